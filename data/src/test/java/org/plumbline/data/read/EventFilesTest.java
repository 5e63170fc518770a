package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** Each line is a file with ; between its rows, its flags, the rows stored for 2024-03-05, and what is said. */
class EventFilesTest extends Lab {
    private ImportPlan plan(String lines, @Nullable String flags) {
        return workspace.prepare(
                Map.of(file("next.csv", lines.replace(';', '\n') + "\n"), Flagged.options(Objects.toString(flags, ""))),
                Progress.NONE);
    }

    private void check(
            Kind kind, String lines, @Nullable String flags, @Nullable String stored, @Nullable String remark) {
        ImportPlan plan = plan(lines, flags);
        workspace.store(plan, "", Progress.NONE);
        assertThat(export(kind))
                .isEqualTo(
                        stored == null
                                ? List.of()
                                : Stream.of(stored.split(";", -1))
                                        .map(row -> "2024-03-05," + row)
                                        .toList());
        if (remark == null) assertThat(plan.warnings()).isEmpty();
        else assertThat(plan.warnings() + " " + plan.notes()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,ex_date,amount,status;A,2024-03-05,0.5,Confirmed;B,2024-03-05,2,Cancelled | | A,0.5,,regular | cancelled is not stored: row 3
            id,ex_date,amount,Bemerkung;A,2024-03-05,0.5,;B,2024-03-05,2,Dividende storniert | | A,0.5,,regular | cancelled
            id,ex_date,amount,isCancelled;A,2024-03-05,0.5,false;B,2024-03-05,2,true | | A,0.5,,regular | cancelled
            id,ex_date,amount,cancel date;A,2024-03-05,0.5,;B,2024-03-05,,2024-02-01 | | A,0.5,,regular | cancelled
            action,id,ex_date,amount;I,A,2024-03-05,0.5;D,B,2024-03-05,2 | | A,0.5,,regular | cancelled
            id,ex_date,amount,action;A,2024-03-05,0.5,Insert;B,2024-03-05,2,Delete | | A,0.5,,regular | cancelled
            id,ex_date,amount,x;A,2024-03-05,0.5,U;B,2024-03-05,2,D | | A,0.5,,regular | cancelled
            id,ex_date,amount,notes;A,2024-03-05,0.5,not cancelled | | A,0.5,,regular | notes
            id,ex_date,amount,status;A,2024-03-05,0.5,Cancelled;A,2024-03-05,0.6,Confirmed | | A,0.6,,regular | cancelled
            id,ex_date,amount,status;A,2024-03-05,0.6,Confirmed;A,2024-03-05,0.5,Void | | A,0.6,,regular | cancelled
            id,ex_date,amount,status;A,2024-03-05,0.5,Rescinded;A,2024-03-05,0.5,Confirmed | | | another row cancels
            id,ex_date,amount,status;A,2024-03-05,0.5,Confirmed;A,2024-03-05,0.5,Withdrawn | | | another row cancels
            id,ex_date,amount,status,updated;A,2024-03-05,0.5,Confirmed,2024-02-02 10:00;A,2024-03-05,0.5,Cancelled,2024-02-02 09:00 | | A,0.5,,regular | cancelled
            id,ex_date,amount,status;A,2024-03-05,0.5,Forecast;B,2024-03-05,2,Pending | | B,2,,regular | estimates are not stored
            id,ex_date,amount,status;A,2024-03-05,0.5,Proposed;A,2024-03-05,0.6,Approved | | A,0.6,,regular | later word
            id,ex_date,amount,status;A,2024-03-05,0.5,Estimated | map status= | A,0.5,,regular | was not used
            id,ex_date,amount,frequency;A,2024-03-05,0.5,Quarterly;B,2024-03-05,15,Special | | A,0.5,,regular;B,15,,special | column frequency
            id,ex_date,amount,is_special;A,2024-03-05,0.5,N;B,2024-03-05,15,Y | | A,0.5,,regular;B,15,,special | is_special
            id,ex_date,amount,type,notes;A,2024-03-05,1,Cash,Return of capital;B,2024-03-05,2,Cash,Long-term capital gain | | A,1,,return_of_capital;B,2,,special | notes
            id,ex_date,amount,description;A,2024-03-05,1,Extra Space Storage Inc.;B,2024-03-05,2,Common Stock | | A,1,,regular;B,2,,regular | description
            id,ex_date,amount,asset type,form;A,2024-03-05,1,Stock,Cash or scrip | | A,1,,regular | form
            id,ex_date,amount,form;A,2024-03-05,1,Scrip | map type= | A,1,,regular | was not used
            date,recordDate,value,unadjustedValue;2024-03-05,2024-03-06,0.2,0.8 | id A, kind dividends | A,0.8,,regular | column
            symbol,date,adjDividend,dividend;A,2024-03-05,0.2,0.8 | | A,0.8,,regular | adjDividend
            symbol,Ex-Div. Date,Amount (net),Amount (gross);A,2024-03-05,0.7,1 | | A,1,,regular | net
            symbol,exDate,amount,Gross Amount;A,2024-03-05,0.7,1 | | A,1,,regular | amount
            symbol,exDate,adjDividend;A,2024-03-05,0.2 | | A,0.2,,regular | too small
            symbol,exDate,Net Dividend;A,2024-03-05,0.7 | | A,0.7,,regular | twice
            Date,Dividends;2024-03-05,0.5;30 | id A, kind dividends | A,0.5,,regular | passed over row 3
            Record Date,Dividend;2024-03-05,0.5 | id A, kind dividends, map ex_date=Record Date | A,0.5,,regular |
            id,ex_date,declaredDate,amount;A,2024-03-05,2024-01-10,0.9;A,2024-03-05,2024-02-12,0.9 | | A,0.9,,regular | counted once
            id,ex_date,Announced,amount;A,2024-03-05,2024-02-12,1;A,2024-03-05,2024-01-10,0.9 | | A,1,,regular | later word, in row 2
            id,ex_date,amount,event_id,version;A,2024-03-05,1,E7,2;A,2024-02-27,1,E7,1 | | A,1,,regular,E7 | later word
            id,ex_date,amount,event_id;A,2024-03-05,1,E7;A,2024-03-05,2,E8 | | A,3,,regular | added up to 3
            id,ex_date,amount,event_id,type;A,2024-03-05,1,E7,regular;A,2024-03-05,2,E7,special | | A,1,,regular,E7;A,2,,special,E7 |
            cash_amount,dividend_type,ex_dividend_date,id,ticker;3,SC,2024-03-05,E8e3c4f794613e9205e2f178a,A | | A,3,,special,E8e3c4f794613e9205e2f178a | column ticker
            id,ex_date,amount,Pay Date Status,DRIP Status;A,2024-03-05,0.5,Estimated,Cancelled | | A,0.5,,regular | Pay Date Status
            id,ex_date,Amount (pence),currency;A,2024-03-05,12.5,GBP | | A,12.5,GBp,regular |
            id,ex_date,amount,File Date;A,2024-03-05,0.25,2024-02-01;A,2024-03-05,0.25,2024-02-02 | | A,0.25,,regular | counted once
            id,ex_date,amount,Exchange;A,2024-03-05,0.5,NYSE;A,2024-03-05,0.5,ARCA | | A,0.5,,regular | Exchange
            id,ex_date,Dividend,Per Shares;A,2024-03-05,5,10 | | A,0.5,,regular | divided by the shares
            """)
    void dividends(String lines, @Nullable String flags, @Nullable String stored, @Nullable String remark) {
        check(Kind.DIVIDENDS, lines, flags, stored, remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,ex_date,action,ratio;A,2024-03-05,Stock Split,4-for-1;B,2024-03-05,Consolidation,0.1 | | A,split,4,,,;B,split,0.1,,, |
            id,ex_date,action,ratio;A,2024-03-05,SPLF,2;B,2024-03-05,BONU,5% | | A,split,2,,,;B,stock_dividend,0.05,,, |
            id,ex_date,action,ratio;A,2024-03-05,Reverse Split,10 | | A,split,0.1,,, | turned round
            id,ex_date,action,ratio,notes;A,2024-03-05,split,10,reverse | | A,split,0.1,,, | turned round
            id,ex_date,action,ratio;A,2024-03-05,split,1:10 reverse | | A,split,0.1,,, |
            id,ex_date,action;A,2024-03-05,Regroupement 1 pour 20;B,2024-03-05,5% Stock Dividend | | A,split,0.05,,,;B,stock_dividend,0.05,,, |
            id,ex_date,action;A,2024-03-05,Aktiensplit im Verhältnis 1:4;B,2024-03-05,Three-for-two stock split | | A,split,4,,,;B,split,1.5,,, | usual in German
            id,ex_date,action;A,2024-03-05,Sub-division of 1 share into 5 | | A,split,5,,, |
            id,ex_date,action,ratio,price,other_id;A,2024-03-05,Demerger,0.5,8,C;B,2024-03-05,Acquisition,,30, | | A,spin_off,0.5,8,,C;B,takeover,,30,, | not the buyer
            id,ex_date,action;A,2024-03-05,Rights Issue 2 for 5 at 12.50 | | A,rights,0.4,12.5,, |
            SYMBOL,PURPOSE,FACE VALUE,EX-DATE;A,Rights 1:5 @ Premium Rs 10/-,2,05-Mar-2024 | | A,rights,0.2,12,, | new shares, then
            SYMBOL,PURPOSE,EX-DATE;A,Bonus 1:2/Face Value Split (Sub-Division) - From Rs 10/- Per Share To Re 1/- Per Share,05-Mar-2024;B,Annual General Meeting,- | | A,split,10,,,;A,stock_dividend,0.5,,, | passed over row 3
            symbol,exDate,ratio,toFactor,fromFactor,description;A,2024-03-05,8,1,8,1-for-8 Reverse Split | kind actions, fill action=split | A,split,0.125,,, | factors were taken
            execution_date,split_from,split_to,ticker;2024-03-05,1,4,A | | A,split,4,,, |
            date,symbol,numerator,denominator;2024-03-05,A,3,2 | kind actions, fill action=split | A,split,1.5,,, |
            ex_date,id,action,ratio,status;2024-03-05,A,split,2,;2024-03-05,B,rights,,Withdrawn | | A,split,2,,, | cancelled
            ex_date,id,action,ratio,announced;2024-03-05,A,split,3,2024-02-01;2024-03-05,A,split,2,2024-01-01 | | A,split,3,,, | later word
            ex_date,id,action,ratio,price;yyyy-mm-dd,,,-,$;2024-03-05,A,split,1.5, | | A,split,1.5,,, | passed over row 2
            id,ex_date,action,terms;A,2024-03-05,Stock Dividend,3-for-2 split effected as a 50% stock dividend | | A,stock_dividend,0.5,,, |
            id,ex_date,action,ratio;A,2024-03-05,Stock Dividend,21 for 20 | | A,stock_dividend,1.05,,, | give 0.05
            id,ex_date,action,Ratio (old:new);A,2024-03-05,Split,1:4;B,2024-03-05,Bonus Issue,10:1 | | A,split,4,,,;B,stock_dividend,0.1,,, |
            id,ex_date,action,ratio;A,2024-03-05,Capital Reduction,10:1 | | A,capital_reduction,10,,, |
            id,ex_date,action,Index Treatment,note;A,2024-03-05,delisting,Delete,Listing withdrawn | | A,delisting,,,, | Index Treatment
            """)
    void actions(String lines, @Nullable String flags, @Nullable String stored, @Nullable String remark) {
        check(Kind.ACTIONS, lines, flags, stored, remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Record Date,Dividend;2024-03-05,0.5 | id A, kind dividends | --map ex_date=Record Date
            id,Pay Date,amount;A,2024-03-05,0.5 | | Pay Date is no ex-date
            Zahltag,A,B;2024-03-05,0.5,1 | kind dividends | Zahltag is no ex-date
            id,ex_date,amount,form;A,2024-03-05,1,Scrip | | paid in shares
            id,ex_date,amount,type;A,2024-03-05,0.05,Stock | | paid in shares
            id,ex_date,amount,event type;A,2024-03-05,2,Stock Split | | --kind actions
            id,ex_date,amount,notes;A,2024-03-05,3,Includes special dividend of 2 | | some of the payment
            id,ex_date,amount,special dividend;A,2024-03-05,3,2.5 | | some of the payment
            id,ex_date,amount,type,frequency;A,2024-03-05,3,regular,Special | | contradicts
            id,ex_date,amount,status;A,2024-03-05,3,C | | --map status=
            id,ex_date,amount,notes;A,2024-03-05,3,Replaces the cancelled one | | whether the event stands
            id,ex_date,amount,active;A,2024-03-05,3,false | | whether the event stands
            id,ex_date,amount,event_id;A,2024-03-05,1,E7;A,2024-03-12,1,E7 | | two ex-dates
            id,ex_date,amount;A,2024-03-05,1;A,2024-03-05,2 | | Keep one
            id,ex_date,action,ratio,description;A,2024-03-05,split,0.25,4-for-1 split | | contradicts
            id,ex_date,action;A,2024-03-05,Split 1:5 | | split or a reverse split
            id,ex_date,action;A,2024-03-05,Rights 1:5 @ Premium Rs 10 | | no face value
            id,ex_date,action;A,2024-03-05,Takeover at 30 | | exit price
            id,ex_date,action;A,2024-03-05,AGM/Scheme of Arrangement | | is unknown
            id,ex_date,amount,description;A,2024-03-05,1,Extra Space Storage | | company's name
            Date,Dividends;2024-03-05,0.5;202 | id A, kind dividends | cut short
            id,ex_date,action;A,2024-03-05,Merger vote | | is unknown
            id,ex_date,action;A,2024-03-05,Acquisition of Beta | | is unknown
            id,ex_date,action;A,2024-03-05,Scheme of Arrangement | | is unknown
            id,ex_date,action;A,2024-03-05,Dividend 50% | | no one clear amount
            id,ex_date,action,new,old;A,2024-03-05,Bonus Issue,11,10 | | how many new shares
            ex_date,id,action;,A,delisting;2024-03-05,B,delisting | | not a date
            id,ex_date,action,ratio;A,2024-03-05,Stock split,100% | | all the shares afterwards
            id,ex_date,action;A,2024-03-05,Bonus Debentures 1:1 | | another security
            id,ex_date,amount,Comment;A,2024-03-05,1,Suspended | | whether the event stands
            """)
    void whatCannotBeToldIsRefused(String lines, @Nullable String flags, String problem) {
        assertThat(plan(lines, flags).problems()).singleElement().asString().contains(problem);
    }

    @Test
    void anExchangesDividendsAmongItsActionsAreStored() {
        check(
                Kind.DIVIDENDS,
                "SYMBOL,PURPOSE,EX-DATE;A,Annual General Meeting/Dividend - Rs 8 Per Share And Special Dividend - Rs 2.50 Per Share,05-Mar-2024;B,Bonus 1:1,05-Mar-2024",
                null,
                "A,8,,regular;A,2.5,,special",
                "stored as dividends");
        assertThat(export(Kind.ACTIONS)).containsExactly("2024-03-05,B,stock_dividend,1,,,");
    }

    @Test
    void aRowOfUnitsIsPassedOverInOtherKindsToo() {
        load("date,list,id\nYYYY-MM-DD,text,text\n2024-03-05,L,A\n", "id,currency\n-,ISO 4217\nA,USD\n");
        assertThat(export(Kind.LISTS)).containsExactly("2024-03-05,L,A");
    }

    @Test
    void anActionsPriceIsTakenIntoTheListingUnitOrRefused() {
        load("id,currency\nA,GBp\n");

        check(
                Kind.ACTIONS,
                "id,ex_date,action,Price (GBP);A,2024-03-05,Takeover,4.05",
                null,
                "A,takeover,,405,,",
                "converted to GBp");
        assertThat(plan("id,ex_date,action,price,currency;A,2024-03-05,Takeover,5,USD", null)
                        .problems())
                .singleElement()
                .asString()
                .contains("is quoted in GBp");
    }
}
