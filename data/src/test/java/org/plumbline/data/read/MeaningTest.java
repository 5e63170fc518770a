package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** Whatever could change the meaning of a number is used, named or refused. In the tables, a semicolon ends a line. */
class MeaningTest extends Lab {
    @BeforeEach
    void instruments() {
        load("id,currency,exchange\nAAA,EUR,XETR\nBBB,USD,XNYS\nPPP,GBp,XLON\nLOW,USD,\n0005,HKD,XHKG\n");
    }

    private ImportPlan plan(String name, String lines, String flags) {
        ReadOptions options = Flagged.options(flags);
        return workspace.prepare(Map.of(file(name, lines.replace(';', '\n') + "\n"), options), Progress.NONE);
    }

    private String said(ImportPlan plan) {
        workspace.store(plan, "", Progress.NONE);
        return String.join("\n", plan.warnings()) + String.join("\n", plan.notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Price,Close,Close,Volume,Volume;Ticker,AAA,BBB,AAA,BBB;Date,,,,;2024-03-04,1,2,30,40 | ''     | prices | 2024-03-04,AAA,1,30;2024-03-04,BBB,2,40 | ''
            ,X1,,X2,;Date,Open,Close,Open,Close;2024-03-04,9,1,9,2                               | ''     | prices | 2024-03-04,X1,1,;2024-03-04,X2,2,       | ''
            ,Close,Close;,AAA,BBB;2024-03-04,1,2                                                 | id BBB | prices | 2024-03-04,BBB,2,                       | ''
            X1 GY Equity,,,X2 US Equity,;Date,PX_LAST,,Date,PX_LAST;2024-03-04,1,,2024-03-05,2;,,,2024-03-06,3 | '' | prices | 2024-03-04,X1 GY Equity,1,;2024-03-05,X2 US Equity,2,;2024-03-06,X2 US Equity,3, | ''
            Date,AAA,Date,BBB;2024-03-04,1,2024-03-05,2                                          | ''     | prices | 2024-03-04,AAA,1,;2024-03-05,BBB,2,     | ''
            Name,A CO - PRICE,B CO - PRICE;Code,D:A(UP),D:B(UP);2024-03-04,1,2                   | ''     | prices | 2024-03-04,D:A,1,;2024-03-04,D:B,2,     | ''
            Code,PPP(UP);CURRENCY,GBP;2024-03-04,1.5                                             | ''     | prices | 2024-03-04,PPP,150,                     | converted
            Date,AAA.Open,AAA.Close,AAA.Adjusted;2024-03-04,9,1,8                                | ''     | prices | 2024-03-04,AAA,1,                       | AAA Adjusted
            ,Close,Close;;Date,X1,X2;2024-03-04,1,2                                              | ''     | prices | 2024-03-04,X1,1,;2024-03-04,X2,2,       | ''
            Date,AAA,LOW;2024-03-04,1,2                                                          | ''     | prices | 2024-03-04,AAA,1,;2024-03-04,LOW,2,     | ''
            As of,Close;Date,Open,Close;2024-03-04,9,1                                           | id AAA | prices | 2024-03-04,AAA,1,                       | ''
            Level:,Price;;Date,WORLD;2024-03-04,5                                                | kind official, id W | official | 2024-03-04,W,5           | ''
            date,id,close,currency;2024-03-04,PPP,6.123,GBP;2024-03-05,PPP,615,GBX               | ''     | prices | 2024-03-04,PPP,612.3,;2024-03-05,PPP,615, | converted
            Date,Close (GBP);2024-03-04,6.5                                                      | id PPP | prices | 2024-03-04,PPP,650,                     | converted
            date,id,close;2024-03-04,PPP,£6.50                                                   | ''     | prices | 2024-03-04,PPP,650,                     | converted
            date,base,quote,units,rate;2024-03-04,JPY,CHF,100,0.6                                | ''     | fx     | 2024-03-04,JPY,CHF,0.006                | divided
            date,base,quote,rate;2024-03-04,100 JPY,CHF,0.6                                      | ''     | fx     | 2024-03-04,JPY,CHF,0.006                | divided
            date,id,rate (bp);2024-03-04,ESTR,390                                                | ''     | rates  | 2024-03-04,ESTR,3.9                     | basis points
            ticker,date,close,closeunadj;BBB,2024-03-04,125,500                                  | ''     | prices | 2024-03-04,BBB,500,                     | column close
            date,id,close,price factor;2024-03-04,BBB,5,100                                      | ''     | prices | 2024-03-04,BBB,5,                       | without the column price factor
            ex_date,id,amount,pay_date;2024-03-04,BBB,2.5,2024-03-20;2024-03-04,BBB,2.5,2024-06-20;2024-03-04,BBB,2.5,2024-06-20 | '' | dividends | 2024-03-04,BBB,5,,regular | added up to 5
            ex_date,id,amount,source;2024-03-04,BBB,2.5,one;2024-03-04,BBB,2.5,other             | ''     | dividends | 2024-03-04,BBB,2.5,,regular          | ''
            ex_date,id,amount,type;2024-03-04,BBB,1,Return of Capital                            | ''     | dividends | 2024-03-04,BBB,1,,return_of_capital  | ''
            Date,Close,Volume,Dividends,Stock Splits;2024-03-06,26,8,0.5,4;2024-03-05,25,8,0.25,0 | id BBB | prices   | 2024-03-05,BBB,100,2;2024-03-06,BBB,26,8 | was undone
            Date,Close,Volume,Dividends,Stock Splits;2024-03-06,26,8,0.5,4;2024-03-05,25,8,0.25,0 | id BBB | dividends | 2024-03-05,BBB,1,,regular;2024-03-06,BBB,2,,regular | was undone
            Date,Close,Stock Splits;2024-03-05,25,0;2024-03-06,26,4                              | id BBB, closes as-traded | prices | 2024-03-05,BBB,25,;2024-03-06,BBB,26, | ''
            Date,Close,Stock Splits;2024-03-05,100,0;2024-03-06,26,4                             | id BBB | prices | 2024-03-05,BBB,100,;2024-03-06,BBB,26,  | taken as traded
            Date,Close,Split;2024-03-05,25,1;2024-03-06,26,4                                     | id BBB | prices | 2024-03-05,BBB,25,;2024-03-06,BBB,26,   | --closes split-adjusted
            Date,High,Close,Adj Close,Dividends;2024-03-05,9,8,8,0;2024-03-06,9,7,7,1            | id BBB | prices | 2024-03-05,BBB,8,;2024-03-06,BBB,7,     | adjusted for dividends
            Date,Adj Close,Dividends;2024-03-05,8,1                                              | id BBB | dividends | 2024-03-05,BBB,1,,regular            | without the column Adj Close
            date,id,close;2024-03-03T23:00:00Z,AAA,1;2024-03-03T23:00:00Z,BBB,2;2024-03-05T00:00:00Z,BBB,3 | '' | prices | 2024-03-03,BBB,2,;2024-03-04,AAA,1,;2024-03-05,BBB,3, | another date
            date,id,close;2024-03-03T23:00:00Z,LOW,1                                             | zone Asia/Tokyo | prices | 2024-03-04,LOW,1,              | another date
            date,id,close;2024-03-04T12:00:00Z,LOW,1                                             | ''     | prices | 2024-03-04,LOW,1,                       | ''
            ex_date,id,action,ratio;2024-03-04,AAA,split,3-for-2;2024-03-05,AAA,capital_reduction,1 for 10 | '' | actions | 2024-03-04,AAA,split,1.5,,,;2024-03-05,AAA,capital_reduction,10,,, | ''
            PERMNO,DATE,PRC;10001,20240304,-7.5;10001,20240305,0                                 | ''     | prices | 2024-03-04,10001,7.5,                   | bid and ask
            date,id,close;2024-03-04,BBB,1;2024-03-05,BBB,N/A                                    | ''     | prices | 2024-03-04,BBB,1,                       | 1 row with no value was dropped: row 3
            Symbol,Series,Close;BBB,EQ,1;BBB,N1,2                        | fill date=2024-03-04, where series=eq | prices | 2024-03-04,BBB,1,                | left out 1 row
            Date,Spot rate [a] ABCD,Spot rate [a] ABCE;2024-03-04,0.8,1.25 | kind fx, id GBPUSD, column ABCE | fx | 2024-03-04,GBP,USD,1.25                 | ABCD
            date,id,close;2024-03-04,5,1                                                         | ''     | prices | 2024-03-04,0005,1,                      | spells it
            """)
    void isReadRightAndSaysWhatItDid(String lines, String flags, String kind, String stored, String remark) {
        assertThat(said(plan("next.csv", lines, flags))).contains(remark);
        assertThat(export(Kind.parse(kind))).containsExactly(stored.split(";", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,Close,Close;,AAA,BBB;2024-03-04,1,2                        | id SPY, column Close | SPY is none of them
            Date,Close,Close;2024-03-04,1,2                             | id SPY, column Close | could be any of the columns
            Date,Close,,Date,Close;2024-03-04,1,,2024-03-05,2           | id SPY               | 2 columns could be the date
            Date,AAA,AAA;2024-03-04,1,;2024-03-05,,2                    | ''                   | several columns are headed AAA
            Date,AAA,Date,BBB;2024-03-04,1,2024-03-05,2;2024-03-05,1,,3 | ''                   | is not a date
            AAA,Date,BBB,Date;1,2024-03-04,2,2024-03-05                 | ''                   | whose dates are whose
            Code,AAA(NOSH);2024-03-04,1                                 | kind prices          | has no column that holds prices
            Date,Adj Close,Volume;2024-03-04,1,500                      | id AAA, kind prices  | headed Volume
            date,id,close,currency;2024-03-04,AAA,1,EUR;2024-03-05,AAA,1,USD | ''              | is in USD, but AAA is quoted in EUR
            date,id,close;2024-03-04,AAA,$5                             | ''                   | has the sign $
            date,currency,unit,rate;2024-03-04,JPY,100,15               | base CZK             | --fill quote=CODE
            ex_date,id,amount;2024-03-04,BBB,2;2024-03-04,BBB,3         | ''                   | add them up
            date,id,close;2024-03-03T23:00:00Z,LOW,1                    | ''                   | --zone
            date,id,close;2024-03-04,BBB,1;#N/A,BBB,2                   | ''                   | is a spreadsheet's error
            date,id,close;2024-03-04,#REF!,1                            | ''                   | is a spreadsheet's error
            ex_date,id,action,ratio;2024-03-04,BBB,split,01:20          | ''                   | is a time of day
            Symbol,Security;MMM,3M                                      | kind instruments     | --fill currency=VALUE
            date,id,close;2024-03-04,BBB,1                              | where id=CCC         | no row that --where keeps
            """)
    void isRefusedWithWhatToDo(String lines, String flags, String message) {
        assertThat(String.join("\n", plan("next.csv", lines, flags).problems())).contains(message);
    }

    @Test
    void closesThatComeFirstKeepTheirStatedUnit() {
        load("date,id,close,currency\n2024-03-04,NEW,6.5,GBP\n");
        assertThatThrownBy(() -> load("id,currency\nNEW,USD\n")).hasMessageContaining("is in GBP");
        load("id,currency\nNEW,GBp\n");
        assertThat(export(Kind.PRICES)).containsExactly("2024-03-04,NEW,650,");
        assertThat(load("date,id,close,currency\n2024-03-04,NEW,6.5,GBP\n").storesAnything())
                .isFalse();
    }

    @Test
    void aFilesNameOrTitleNamesItsSeriesAndAnIdIsOnlyForThoseThatNameNone() {
        assertThat(said(plan("BBB_2024.csv", "Date,Close;2024-03-04,2", "")))
                .contains("prices of BBB, after which it is named");
        assertThat(said(plan("download.csv", "ISIN:,US0378331005;;Date,NAV;2024-03-04,3", "")))
                .contains("which its title names");
        assertThat(plan("low_prices.csv", "Date,Close;2024-03-04,2", "").problems())
                .singleElement()
                .asString()
                .contains("--id");
        ReadOptions aaa = ReadOptions.NONE.with(ReadOptions.Option.ID, "AAA");
        load(Map.of(
                file("x.csv", "Date,Close\n2024-03-04,1\n"),
                aaa,
                file("y.csv", "date,id,close\n2024-03-04,LOW,4\n"),
                aaa));
        assertThat(export(Kind.PRICES))
                .containsExactly(
                        "2024-03-04,AAA,1,", "2024-03-04,BBB,2,", "2024-03-04,LOW,4,", "2024-03-04,US0378331005,3,");
    }

    @Test
    void whatWasSaidOfAFileHoldsForTheNextOfItsPatternAndNoOther() {
        said(plan("fund1_2024-03-04.csv", "Day,Mid;2024-03-04,1", "kind prices, id AAA"));
        assertThat(said(plan("fund1_2024-03-05 (2).csv", "Day,Mid;2024-03-05,2", "")))
                .contains("with --kind prices --id AAA");
        assertThat(export(Kind.PRICES)).hasSize(2);
        assertThat(plan("fund2_2024-03-06.csv", "Day,Mid;2024-03-06,3", "").problems())
                .isNotEmpty();
        assertThat(plan("fund1_2024-03-06.csv", "Day,Bid;2024-03-06,3", "").problems())
                .isNotEmpty();
        assertThat(plan("fund1_2024-03-06.csv", "Day,Mid;2024-03-06,3", "forget yes")
                        .problems())
                .isNotEmpty();
        said(plan("list_20240304.csv", "Symbol,Close;BBB,1", "fill date=2024-03-04"));
        assertThat(plan("list_20240305.csv", "Symbol,Close;BBB,2", "").problems())
                .isNotEmpty();
    }

    @Test
    void anIdThatIsHeldKeepsItsSpellingAndEachStoredValueCounts() {
        load("date,id,close\n2024-03-04,D:A(UP),1\n2024-03-04,Xyz,1\n");
        ImportPlan plan = plan("next.csv", "Code,D:A(UP),XYZ(UP);2024-03-05,2,3", "");
        assertThat(plan.total().added()).isEqualTo(2);
        said(plan);
        assertThat(export(Kind.PRICES)).endsWith("2024-03-05,D:A(UP),2,", "2024-03-05,Xyz,3,");
    }
}
