package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
            id,start,last day in index / A,2024-01-02,2024-03-15 / B,2024-01-02, / C,2024-03-18,           | {01-02=AB, 03-18=BC}
            id,start,end (inclusive) / A,2024-01-02,2024-03-12 / B,2024-01-02,                             | {01-02=AB, 03-13=B}
            Members after deletions / date,id / 2024-01-02,A                                               | {01-02=A}
            date,effective date,id / 2024-03-01,2024-01-02,A                                               | {03-01=A}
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
            Date,Effective Date,id,Action / 2024-03-01,2024-03-18,C,Add  | {01-02=AB, 03-18=ABC}
            Date,Effective,added,removed / 2024-03-01,2024-03-18,C,A     | {01-02=AB, 03-18=BC}
            Deletions from the index / date,id / 2024-03-18,A            | {01-02=AB, 03-18=B}
            Additions / date,id / 2024-03-18,C /  / Deletions / date,id / 2024-03-18,A | {01-02=AB, 03-18=BC}
            date,id,is_member / 2024-03-18,C,true / 2024-03-18,B,true / 2024-03-18,A,false | {01-02=AB, 03-18=BC}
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
            id,added,removed / A,2024-01-02, / C,,2024-02-01                | "C" has no date
            date,id,x / 2024-03-18,C,Promoted / 2024-03-18,A,Demoted        | neither an addition nor a deletion
            date,id,movement / 2024-03-18,C,Up / 2024-03-18,A,Down          | neither an addition nor a deletion
            date,id,change,status / 2024-03-18,C,Add,Postponed              | whether the change stands
            Additions and deletions / date,id / 2024-03-18,C                | the heading above this row
            Additions / date,id / 2024-03-18,C / Reserves / 2024-03-18,D    | the heading above this row
            date,effective date,id / 2024-03-01,2024-03-18,A                | unclear from when the list holds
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,id,action,status / 2024-03-18,C,Add,Cancelled / 2024-03-18,D,Add,Confirmed | was left out       | {01-02=AB, 03-18=ABD}
            date,id,in index / 2024-03-18,C,1 / 2024-03-18,A,0                              | loses B too        | {01-02=AB, 03-18=C}
            date,id,active / 2024-03-18,B,Y / 2024-03-18,C,N                                | as members too     | {01-02=AB, 03-18=BC}
            id,from,thru / A,2024-01-02,2024-03-15 / B,2024-01-02,                          | the last day in    | {01-02=AB, 03-15=B}
            """)
    void warns(String rows, String warning, String expected) {
        begin();
        assertThat(plan("c.csv", rows, OF_L).warnings()).anyMatch(each -> each.contains(warning));
        stored("c.csv", rows, OF_L);
        assertThat(history()).isEqualTo(expected);
    }

    @Test
    void aFileThatIsNamedForDeletionsIsNotTheWholeList() {
        begin();
        String rows = "date,list,id / 2024-03-18,L,A";
        assertThat(plan("march_deletions.csv", rows, "").problems()).anyMatch(each -> each.contains("change=Delete"));
        assertThat(plan("march_deletions.csv", rows, "map change=").problems()).isEmpty();
        stored("march_deletions.csv", rows, "fill change=Delete");
        assertThat(history()).isEqualTo("{01-02=AB, 03-18=B}");
    }

    @Test
    void aFileThatMayReplaceAnotherSaysWhatStays() {
        begin();
        stored("c.csv", "date,id,change / 2024-03-18,C,Add / 2024-03-18,A,Delete", OF_L);
        assertThat(stored("c.csv", "date,id,change / 2024-03-18,D,Add / 2024-03-18,A,Delete", OF_L))
                .contains("but not those of C, which stay");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-18", "2024-05-02"})
    void changesAreUndoneBeforeTheMembershipThatTheyRestOn(String day) {
        begin();
        stored("add.csv", "date,id,change / 2024-03-18,C,Add", OF_L);
        stored("delete.csv", "date,id,change / " + day + ",A,Delete", OF_L);
        assertThatThrownBy(() -> undo(2)).hasMessageContaining("First undo import 3.");
        assertThatThrownBy(() -> undo(1)).hasMessageContainingAll("First undo import 3", "import 2.");
        undo(3);
        assertThat(history()).isEqualTo("{01-02=AB, 03-18=ABC}");
        undo(2);
        assertThat(history()).isEqualTo("{01-02=AB}");
        assertThatThrownBy(() -> undo(4)).hasMessageContaining("would bring back import 3");
    }

    @Test
    void aWholeListBetweenThemFreesTheEarlierChange() {
        begin();
        stored("add.csv", "date,id,change / 2024-03-18,C,Add", OF_L);
        stored("april.csv", "date,id / 2024-04-02,A / 2024-04-02,D", OF_L);
        stored("delete.csv", "date,id,change / 2024-05-02,A,Delete", OF_L);
        undo(2);
        assertThat(history()).isEqualTo("{01-02=AB, 04-02=AD, 05-02=D}");
    }

    private void undo(int number) {
        workspace.store(workspace.importer("Ann").undo(number, false, Progress.NONE), "Sent in error", Progress.NONE);
    }
}
