package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EventsCommandTest extends Typing {
    @Test
    void itListsEventsAndTheChangeOfAList() {
        definePair();
        write("more/actions.csv", "ex_date,id,action,ratio\n2024-01-10,B,split,2\n");
        write("more/lists.csv", "date,list,id\n2024-01-08,L,A\n");
        done("import ./more");
        done("member L --add B --from 2024-01-15 --reason Minutes --by Ada");
        exits(2, "member L --from 2024-01-15 --reason Minutes");
        // 51 against 49 / 2 is 108.1633% more.
        assertThat(done("events --id B").out())
                .contains(
                        "2024-01-10,B,Beta,split,2 new shares for 1,49,24.5,51,1.081633,PAIR,",
                        "2024-01-15,B,Beta,list_addition,joins the list L,,,,,,entered by Ada");
        assertThat(done("events --index PAIR --from 2024-01-11").out().lines()).hasSize(1);
    }
}
