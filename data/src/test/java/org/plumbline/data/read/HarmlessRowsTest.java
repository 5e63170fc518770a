package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.facts.Kind;

/** A harmless row is dropped and named, a fault stays one, and the order of day and month is remembered. */
class HarmlessRowsTest extends ReadingLab {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,close,date / B,-,- / A,5,2024-03-04                          | prices    | 2024-03-04,A,5,          | no value was dropped: row 2
            code,nav,date / Open funds / 1,5,2024-03-04 / 2,0.0,2024-03-04  | prices    | 2024-03-04,1,5,          | for 2: row 4
            id,close,date / B,0.00, / A,5,2024-03-04                        | prices    | 2024-03-04,A,5,          | no value was dropped: row 2
            date,id,close / 2024-03-04,B,Suspended / 2024-03-04,A,5         | prices    | 2024-03-04,A,5,          | no value was dropped: row 2
            date,id,close,volume / 2024-03-04,B,0,7 / 2024-03-04,A,5,1      | prices    | 2024-03-04,A,5,1         | 1 close of 0 was dropped, for B: row 2
            date,EURUSD,EURHRK / 2024-03-04,1.1,0                           | fx        | 2024-03-04,EUR,USD,1.1   | for EUR/HRK: row 2
            date,index,level / 2024-03-04,X,0 / 2024-03-05,X,9              | official  | 2024-03-05,X,9           | for X: row 2
            date,id,rate_percent / 2024-03-04,R,0 / 1                       | rates     | 2024-03-04,R,0           | passed over row 3
            ex_date,id,amount / -,B,- / 2024-03-04,A,2 / Records: 2         | dividends | 2024-03-04,A,2,,regular  | passed over row 4
            date,id,close / 2024-03-04,A,5 / 29                             | prices    | 2024-03-04,A,5,          | passed over row 3
            date,id,close / 2024-03-04,A,5 / TRAILER,2,                     | prices    | 2024-03-04,A,5,          | taken to include
            date,list,id / 2024-03-04,L,A / (1 row)                         | lists     | 2024-03-04,L,A           | passed over row 3
            id,date,close / A,2024-03-04,5 / TRL,2024-03-04,1               | prices    | 2024-03-04,A,5,          | taken as the count
            date,id,close / 2024-03-04,A,5 / T,1                            | prices    | 2024-03-04,A,5,          | passed over row 3
            date,id,close / 2024-03-04,A,5 / EOF,0000000001                 | prices    | 2024-03-04,A,5,          | passed over row 3
            date,id,close / 0000-00-00,B,0 / 00000000,C,0.0 / 2024-03-04,A,5 | prices   | 2024-03-04,A,5,          | 2 rows with no value
            date,id,close / 2024-03-04,A,5 / 2024-03-04,COUNT,1             | prices    | 2024-03-04,A,5,          | taken as the count
            """)
    void dropsAndNames(String rows, String kind, String kept, String said) {
        assertThat(stored("f.csv", rows, "")).contains(said);
        assertThat(exported(kind)).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,id,close / 2024-03-04,A,0                                   | "0" is no price
            date,id,close / 2024-03-04,A,0 / 2024-03-04,B,0 / 2024-03-04,C,1 | 0 for 2 of its 3 values
            date,id,close / 2024-03-04,A,-1 / 2024-03-04,B,2 / 2024-03-04,C,1 | "-1" is no price
            id,close,date / B,4,- / A,5,2024-03-04                           | "-" is not a date
            ex_date,id,action,ratio / 2024-03-04,A,split,2 / 2024-03-05,A,rights,1 | f.csv, row 3
            date,id,close / 2024-03-04,A,5 / 7                               | cut short
            date,id,close / 2024-03-04,A,5 / Total rows: 7                   | cut short
            date,id,close / 2024-03-04,A,5 / 2024                            | cut short
            date,id,close / 2024-03-04,A,5 / EOF,0000000005                  | cut short
            date,id,close / 2024-03-04,A,5 / 0000-00-00,B,4                  | is not a date
            """)
    void keepsFaults(String rows, String problem) {
        assertThat(refusal(rows, "")).contains(problem);
    }

    @Test
    void remembersTheOrderForTheSameHeaderAndName() {
        stored("eod_1.csv", "date,id,close / 08/28/2024,A,1", "");
        String unclear = "date,id,close / 09/03/2024,A,2";
        assertThat(plan("other_2.csv", unclear, "").problems()).isNotEmpty();
        assertThat(plan("eod_2.csv", unclear.replace("id", "ticker"), "").problems())
                .isNotEmpty();
        assertThat(plan("eod_2.csv", unclear, "forget yes").problems()).isNotEmpty();
        assertThat(plan("eod_20240309.csv", unclear, "").problems()).isNotEmpty();
        assertThat(stored("eod_2.csv", unclear, "")).contains("read month-first");
        stored("eod_3.csv", "date,id,close / 04/10/2024,A,3 / 14/10/2024,A,4", "");
        assertThat(exported("prices"))
                .isEqualTo("2024-08-28,A,1, / 2024-09-03,A,2, / 2024-10-04,A,3, / 2024-10-14,A,4,");
    }

    @Test
    void aLaterFileOfTheSameImportSettlesTheOrder() {
        Map<Path, ReadOptions> files = new LinkedHashMap<>();
        files.put(file("eod_01.csv", "date,id,close\n01/08/2024,A,1\n"), ReadOptions.NONE);
        files.put(file("eod_13.csv", "date,id,close\n13/08/2024,A,2\n"), ReadOptions.NONE);
        load(files);
        assertThat(exported("prices")).isEqualTo("2024-08-01,A,1, / 2024-08-13,A,2,");
    }

    @Test
    void tiingoIsNotYahoo() {
        assertThat(stored("t.csv", "symbol,date,close,high,low,open,adjClose,adjOpen / A,2024-03-04,4,4,4,4,1,1", ""))
                .doesNotContain("Yahoo");
    }

    @Test
    void aTypedVolumeIsNoInstrument() {
        assertThatThrownBy(
                        () -> workspace.importer("Ann").row(Kind.PRICES, Map.of("date", "2024-03-04", "volume", "10")))
                .hasMessageContaining("has no id");
    }

    @Test
    void aLastRowThatOnlyResemblesATrailerIsStored() {
        stored("f.csv", "id,date,close / A,2024-03-04,5 / T,2024-03-04,1", "");
        stored("g.csv", "id,date,close / A,2024-03-05,5 / TRL,2024-03-05,9", "");
        assertThat(exported("prices")).contains("2024-03-04,T,1,", "2024-03-05,TRL,9,");
    }

    @Test
    void theDatesThemselvesCanSpeakAgainstTheRememberedOrder() {
        stored("fund1.csv", "date,id,close / 08/28/2024,A,1", "");
        assertThat(plan("fund2.csv", "date,id,close / 03/09/2024,B,1 / 04/09/2024,B,2", "")
                        .problems())
                .anyMatch(problem -> problem.contains("--dates"));
        // 9 March 2024 was a Saturday, and 3 September a Tuesday.
        assertThat(plan("fund3.csv", "date,id,close / 03/09/2024,B,1", "").warnings())
                .anyMatch(warning -> warning.contains("on a weekend"));
        assertThat(stored("fund4.csv", "date,id,close / 09/03/2024,B,1 / 09/04/2024,B,2", ""))
                .contains("read month-first")
                .doesNotContain("weekend");
    }
}
