package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** Lists that come as members with their spans, or as additions and deletions. */
class ListFormsTest extends ReadingLab {
    private static final String OF_L = "fill list=L";

    /** Each date of 2024, with its members' one-letter ids. */
    private String history() {
        return export(Kind.LISTS).stream()
                .collect(Collectors.groupingBy(
                        row -> row.substring(5, 10),
                        TreeMap::new,
                        Collectors.mapping(row -> row.substring(13), Collectors.joining())))
                .toString();
    }

    private void begin() {
        stored("whole.csv", "date,id / 2024-01-02,A / 2024-01-02,B", OF_L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ticker,start_date,end_date / A,2024-01-02,2024-03-18 / B,2024-01-02, / C,2024-03-18,9999-12-31 | {01-02=AB, 03-18=BC}
            id,from,thru / A,20240102,20240201 / A,20240301,99991231 / B,20240102,                         | {01-02=AB, 02-01=B, 03-01=AB}
            id,added,removed / A,02/01/2024,18/03/2024 / B,02/01/2024,31/12/2999                           | {01-02=AB, 03-18=B}
            id,date added / A,2024-01-02 / B,2024-02-01                                                    | {01-02=A, 02-01=AB}
            date,id,start,end / 2024-05-02,A,2024-01-02,2024-03-18 / 2024-05-02,B,2024-01-02,              | {05-02=B}
            date,id,end / 2024-01-02,A, / 2024-01-02,B, / 2024-02-01,B,                                    | {01-02=AB, 02-01=B}
            date,id,note / 2024-01-02,A,New / 2024-01-02,B, / 2024-01-02,C,Deleted / 2024-01-02,D,         | {01-02=ABD}
            date,id,class / 2024-01-02,A,A / 2024-01-02,B,A                                                | {01-02=AB}
            """)
    void readsAHistory(String rows, String expected) {
        stored("l.csv", rows, OF_L);
        assertThat(history()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,id,change / 2024-03-18,C,Add / 2024-03-18,A,Delete      | {01-02=AB, 03-18=BC}
            date,id,action / 2024-03-18,C,+ / 2024-04-02,A,-             | {01-02=AB, 03-18=ABC, 04-02=BC}
            date,id,was / 2024-03-18,C,Aufnahme                          | {01-02=AB, 03-18=ABC}
            date,added,removed / 2024-03-18,"C,D",A / 2024-04-02,,C      | {01-02=AB, 03-18=BCD, 04-02=BD}
            """)
    void appliesChangesOnce(String rows, String expected) {
        begin();
        stored("c.csv", rows, OF_L);
        assertThat(history()).isEqualTo(expected);
        assertThat(plan("c.csv", rows, OF_L).warnings()).isEmpty();
        stored("c.csv", rows, OF_L);
        assertThat(history()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,start,end / A,2024-03-02,2024-02-01                          | row 2, column end: "2024-02-01" is before
            id,start,end / A,2024-01-02,2024-02-01                          | would be empty on 2024-02-01
            id,date,slut / A,2024-01-02,2024-02-01 / B,2024-01-02,          | --map until=slut
            date,id,change / 2023-03-18,C,Add                               | has no members by 2023-03-18
            date,id,change / 2024-03-18,A,Delete / 2024-03-18,B,Delete      | would be empty
            date,id,change / 2024-03-18,C,Add / 2024-03-18,C,Delete         | both added and deleted
            date,id,change / 2024-03-18,C,Add / 2024-03-18,A,Rename         | neither an addition nor a deletion
            """)
    void refuses(String rows, String problem) {
        begin();
        assertThat(refusal(rows, OF_L)).contains(problem);
    }

    @Test
    void aLateChangeIsCarriedUpToTheNextWholeList() {
        begin();
        stored("may.csv", "date,id,change / 2024-05-02,D,Add", OF_L);
        stored("june.csv", "date,id / 2024-06-03,A / 2024-06-03,D", OF_L);
        assertThat(stored("march.csv", "date,id,change / 2024-03-18,A,Delete / 2024-03-18,X,Delete", OF_L))
                .contains("was carried into", "A joins again on 2024-06-03", "X is not on the list");
        assertThat(history()).isEqualTo("{01-02=AB, 03-18=B, 05-02=BD, 06-03=AD}");
    }

    @Test
    void aCorrectedSpanRestatesTheDateThatItHad() {
        stored("l.csv", "id,start,end / A,2024-01-02,2024-03-18 / B,2024-01-02,", OF_L);
        stored("l.csv", "id,start,end / A,2024-01-02,2024-03-25 / B,2024-01-02,", OF_L);
        assertThat(history()).isEqualTo("{01-02=AB, 03-18=AB, 03-25=B}");
    }

    @Test
    void anUndoSaysWhichLaterMembershipRestsOnIt() {
        begin();
        stored("march.csv", "date,id,change / 2024-03-18,C,Add", OF_L);
        stored("may.csv", "date,id,change / 2024-05-02,A,Delete", OF_L);
        assertThat(workspace.importer("Ann").undo(2, false, Progress.NONE).warnings())
                .anyMatch(warning -> warning.contains("2024-05-02 was worked out"));
        workspace.store(workspace.importer("Ann").undo(3, false, Progress.NONE), "Sent in error", Progress.NONE);
        assertThat(history()).isEqualTo("{01-02=AB, 03-18=ABC}");
    }
}
