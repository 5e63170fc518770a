package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Refusal;

class ImportTest extends Lab {
    @Test
    void aCorrectionWinsAndTheOldValueStaysOnRecord() {
        load(closes("A", "2024-01-08", 10, 11));
        assertThat(load(closes("A", "2024-01-08", 10, 11)).storesAnything()).isFalse();
        assertThat(load(closes("A", "2024-01-08", 10, 12, 13)).total()).isEqualTo(new ImportPlan.Counts(1, 1, 1));
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,10,", "2024-01-09,A,12,", "2024-01-10,A,13,");
        assertThat(export(workspace.stateAfterImport(1), Kind.PRICES))
                .containsExactly("2024-01-08,A,10,", "2024-01-09,A,11,");
        assertThat(workspace.state().versions(new SeriesKey(Kind.PRICES, "A", "close")))
                .extracting(version -> version.source().toString(), State.Version::inForce)
                .containsExactly(
                        tuple("file-1.csv, row 2 (import 1)", true),
                        tuple("file-1.csv, row 3 (import 1)", false),
                        tuple("file-3.csv, row 3 (import 2)", true),
                        tuple("file-3.csv, row 4 (import 2)", true));
    }

    @Test
    void aBadRowIsNamedAndNothingOfAnyFileIsStored() {
        assertThatThrownBy(() -> load("id,currency\nA,USD\n", "date,id,close\n2024-01-08,A,10\n2024-01-09,A,1O\n"))
                .hasMessageContaining("file-2.csv, row 3, column close: \"1O\" is not a number");
        assertThat(workspace.state().hasData()).isFalse();
    }

    @Test
    void twoValuesForOneDayAreRefusedWithBothRows() {
        assertThatThrownBy(() -> load("date,id,close\n2024-01-08,A,10\n2024-01-08,A,11\n"))
                .hasMessageContainingAll("row 3", "row 2", "Keep one");
    }

    @Test
    void pricesMayComeUnderAnIsinOrRicAndBeforeTheirInstrument() {
        load("date,id,close\n2024-01-08,ab.n,10\n2024-01-08,SGRO.L,900\n");
        load("id,currency,isin,ric\nA,USD,US0378331005,AB.N\n", "date,id,close\n2024-01-09,US0378331005,11\n");
        assertThat(export(Kind.PRICES))
                .containsExactly("2024-01-08,A,10,", "2024-01-08,GB00B5ZN1N88,900,", "2024-01-09,A,11,");
    }

    @Test
    void aListsRowsOfOneDateReplaceItsWholeMembership() {
        load("date,list,id\n2024-01-08,L,A\n2024-01-08,L,B\n");
        load("date,list,id\n2024-01-08,L,B\n2024-01-08,L,C\n");
        assertThat(export(Kind.LISTS)).containsExactly("2024-01-08,L,B", "2024-01-08,L,C");
    }

    @Test
    void aValueCanBeEnteredOrWithdrawnByHandButOnlyWithAReason() {
        load("ex_date,id,amount\n2024-01-08,A,1\n");
        Map<String, String> row = Map.of("ex_date", "2024-01-09", "id", "A", "amount", "1");
        assertThatThrownBy(() -> workspace.enter(Kind.DIVIDENDS, row, " ")).hasMessageContaining("a reason");
        workspace.enter(Kind.DIVIDENDS, row, "Right day");
        workspace.withdraw(new SeriesKey(Kind.DIVIDENDS, "A", "regular"), LocalDate.of(2024, 1, 8), "Wrong day");
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-09,A,1,,regular");
        assertThat(workspace.auditTrail().get(2).summary()).contains("withdrawn", "Wrong day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            instruments  | id,currency,name,isin,ric,country,listing_country,exchange,company,reit,restricted,subindustry | A,GBp,"Société, plc",,A.L,GB,IE,XLON,Twin,true,false,Home Builders
            prices       | date,id,close,volume                                          | 2024-01-08,007,993.5999755859375,0
            fx           | date,base,quote,rate                                          | 2024-01-08,EUR,JPY,158.123
            rates        | date,id,rate_percent                                          | 2024-01-08,EONIA,-0.505
            dividends    | ex_date,id,amount,currency,type                               | 2024-01-08,A,0.12,GBP,special
            actions      | ex_date,id,action,ratio,price,dividend_disadvantage,other_id  | 2024-01-08,A,merger,0.4,0,,B
            fundamentals | date,id,negative_outlook,roe,sector                           | 2024-01-08,A,true,-0.02,Retail
            lists        | date,list,id                                                  | 2024-01-08,FWPL,A
            withholding  | date,country,rate_percent                                     | 2000-01-01,JP,15.315
            decisions    | date,index,decision,reason,id,other_id,value                  | 2022-01-03,SOLTVS1,rate_successor,"By law, it ended",EONIA,ESTR,0.085
            official     | date,index,level                                              | 2024-01-08,SRET,28430.05
            holidays     | date,calendar,session,reason                                  | 2027-06-07,XLON,closed,Proclaimed
            """)
    void eachKindIsRecognisedAndExportsAsItCame(String kind, String header, String row) {
        load(header + "\n" + row + "\n");
        StringWriter text = new StringWriter();
        workspace.state().export(Kind.parse(kind), "", text);
        assertThat(text).hasToString(header + "\n" + row + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,id,close;2024-01-08,A,-1                              | column close: "-1" is no price
            date,id,close;2024-02-30,A,1                               | row 2, column date: "2024-02-30" is not a date
            date,id,close;2024-01-08,,1                                | column id: the empty cell must be filled in
            date,id,close;2024-01-08,A,12,5                            | is beyond the header's 3 columns
            date,id,close;2024-01-08,A,1;2024-01-09,A                  | row 3, column close: the empty cell is missing
            date,id,close;2024-01-08,A,1;soon,A,x;2024-01-09,A,1       | row 3, column date
            id,currency;A,gbp                                          | GBP for pounds or GBp for pence
            id,currency,name;A,USD,"Open;B,USD,Next;C,USD,Last         | Close or remove its quote
            ex_date,id,action;2024-01-08,A,splitt                      | Did you mean split?
            ex_date,id,action,ratio;2024-01-08,A,split,                | needs a ratio above 0
            date,index,decision,reason;2024-01-08,SOLTV1,fund_exposure_event,x | there is no index SOLTV1
            id,weight;A,1                                              | is a weight file
            date,id,value;2024-01-08,A,1                               | --kind
            date,id,close,currency;2024-01-08,SGRO.L,9,EUR             | is quoted in GBp
            """)
    void badInputSaysWhereAndWhat(String lines, String message) {
        assertThatThrownBy(() -> load(lines.replace(';', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void usersTextStaysTextInSqlAndCsv() {
        load("id,currency,name\nO'Brien; DROP,USD,\"=HYPERLINK(\"\"x\"\")\"\n");
        assertThat(workspace
                        .state()
                        .data()
                        .instruments()
                        .find("O'Brien; DROP")
                        .orElseThrow()
                        .name())
                .isEqualTo("=HYPERLINK(\"x\")");
        String exported = export(Kind.INSTRUMENTS).get(0);
        assertThat(exported).startsWith("O'Brien; DROP,USD,\"'=HYPERLINK(");
        assertThat(load(String.join(",", Kind.INSTRUMENTS.columns()) + "\n" + exported)
                        .storesAnything())
                .isFalse();
    }

    @Test
    void aLargeFileIsReadInHalvesWithItsRowNumbersAndEveryDigit() {
        Random random = new Random(5);
        List<LocalDate> dates = weekdays("2010-01-04", 1000);
        List<String> rows = IntStream.range(0, 120_000)
                .mapToObj(row -> dates.get(row / 120) + ",S" + (100 + row % 120) + ","
                        + BigDecimal.valueOf(1 + random.nextInt(9_999_999), 4)
                                .stripTrailingZeros()
                                .toPlainString() + ",")
                .toList();
        load("date,id,close,volume\r\n" + String.join("\r\n", rows));
        assertThat(export(Kind.PRICES)).isEqualTo(rows);
        assertThat(workspace.state().data().closes("S219").source(999).row()).isEqualTo(120_001);
        assertThatThrownBy(() -> load("date,id,close,volume\n" + String.join("\n", rows) + "\n2024-01-08,A,x,\n"))
                .hasMessageContaining("row 120002, column close");
    }
}
