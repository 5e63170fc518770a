package org.plumbline.views.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.market.Instrument;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.events.TypedEvent.Field;
import org.plumbline.views.session.Outcome;

/** On Friday, Alpha closes at 90 and Beta at 100. */
class EventFormModelTest extends AtDesk {
    private static final LocalDate MONDAY = FRIDAY.plusDays(3);

    @BeforeEach
    void showToday() {
        show("SFWUSG", View.OVERVIEW);
    }

    /** Takes the fields as GIVEN=4 PER=1. */
    private EventFormModel typed(EventKind kind, String fields) {
        EventFormModel model = EventFormModel.adding(desk, "B", MONDAY, kind);
        for (String field : fields.split(" +", -1)) {
            String[] parts = field.split("=", 2);
            model.text(Field.valueOf(parts[0])).set(parts[1]);
        }
        return model;
    }

    private EventFormModel changing() {
        Snapshot data = workspace.state().data();
        return EventFormModel.changing(
                desk, Announcement.stored(data, "B", data.events("B").get(0)));
    }

    /** Returns Beta's rows afterwards. */
    private List<String> store(EventFormModel model) {
        Outcome outcome = new Outcome();
        model.edit.reason.set("Notice");
        model.store(outcome, () -> {});
        assertThat(outcome.problem.get()).isEmpty();
        StringWriter text = new StringWriter();
        workspace.state().export(model.kind.get().type.isDividend() ? Kind.DIVIDENDS : Kind.ACTIONS, "B", text);
        return text.toString().lines().skip(1).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPLIT             | GIVEN=4 PER=1                          | split,4,,,             | 25
            REVERSE_SPLIT     | GIVEN=1 PER=10                         | split,0.1,,,           | 1000
            BONUS             | GIVEN=1 PER=4                          | stock_dividend,0.25,,, | 80
            BONUS             | PERCENT=25                             | stock_dividend,0.25,,, | 80
            CAPITAL_REDUCTION | GIVEN=2 PER=5                          | capital_reduction,2.5,,, | 250
            RIGHTS            | GIVEN=1 PER=4 PRICE=48 DISADVANTAGE=2  | rights,0.25,48,2,      | 90
            BUYBACK           | PERCENT=20 PRICE=120                   | buyback,0.2,120,,      | 95
            SPIN_OFF          | GIVEN=1 PER=2 OTHER=Gamma PRICE=30     | spin_off,0.5,30,,C     | 85
            DIVIDEND          | AMOUNT=1.5                             | 1.5,,regular           | 98.5
            SPECIAL_DIVIDEND  | AMOUNT=5 CURRENCY=USD                  | 5,USD,special          | 95
            RETURN_OF_CAPITAL | AMOUNT=7                               | 7,,return_of_capital   | 93
            MERGER            | GIVEN=1 PER=2 OTHER=Alpha CASH=57      | merger,0.5,102,,A      | 102
            MERGER            | GIVEN=1 PER=1 OTHER=A                  | merger,1,,,A           | 100
            TAKEOVER          | PRICE=105                              | takeover,,105,,        | 105
            DELISTING         | PRICE=                                 | delisting,,,,          | 100
            NATIONALISATION   | PRICE=40                               | nationalisation,,40,,  | 40
            INSOLVENCY        | PRICE=0                                | insolvency,,0,,        | 0
            """)
    void eachKindBecomesItsRowAndOpensAsItWasStored(EventKind kind, String fields, String row, double theoretical) {
        EventFormModel model = typed(kind, fields);
        assertThat(model.edit.effects.get().orElseThrow().prices().theoretical())
                .isEqualTo(theoretical);
        assertThat(store(model)).containsExactly("2012-05-07,B," + row);

        EventFormModel again = changing();
        assertThat(again.kind.get()).isEqualTo(kind);
        again.date.set(MONDAY.plusDays(1));
        assertThat(store(again)).containsExactly("2012-05-08,B," + row);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPLIT         | GIVEN=1 PER=4                | choose Reverse split
            REVERSE_SPLIT | GIVEN=10 PER=1               | choose Split
            SPLIT         | GIVEN=4 PER=0                | above 0
            SPLIT         | GIVEN=4                      | Give the number of shares held
            DIVIDEND      | AMOUNT=1,5                   | decimal point
            DIVIDEND      | AMOUNT=1 CURRENCY=dollars    | currency
            DIVIDEND      | AMOUNT=1 INSTRUMENT=Zeta     | No instrument is called
            BUYBACK       | PERCENT=100 PRICE=5          | less than 100%
            MERGER        | GIVEN=1 PER=1 OTHER=C CASH=5 | has no price
            """)
    void whatCannotBeIsRefusedAsItIsTyped(EventKind kind, String fields, String why) {
        EventFormModel model = typed(kind, fields);
        assertThat(model.edit.refusal.get().text()).contains(why);
        assertThat(model.edit.effects.get()).isEmpty();
    }

    @Test
    void aMergersExitPriceShowsItsWorking() {
        assertThat(typed(EventKind.MERGER, "GIVEN=1 PER=2 OTHER=A CASH=57")
                        .hints
                        .get()
                        .working())
                .startsWith(
                        "Exit price = 0.5 × 90 (the acquirer's price, from its close of 2012-05-04) + 57 in cash = 102 USD.");
    }

    @Test
    void aRatioThatIsUpsideDownIsTurnedWithOneClick() {
        load("date,id,close\n2012-05-07,B,990\n");
        load("ex_date,id,action,ratio\n2012-05-07,B,split,10\n");
        EventFormModel model = changing();
        assertThat(model.fittingTerms()).isEqualTo("The close fits 1 for 10");
        model.takeFittingTerms();
        assertThat(model.fittingTerms()).isEmpty();
        assertThat(store(model)).containsExactly("2012-05-07,B,split,0.1,,,");
    }

    @Test
    void aRatioThatWasNotTouchedKeepsItsDigits() {
        load("ex_date,id,action,ratio\n2012-05-07,B,split,0.3333333\n");
        EventFormModel model = changing();
        assertThat(model.text(Field.PER).get()).isEqualTo("3");
        model.date.set(MONDAY.plusDays(1));
        assertThat(store(model)).containsExactly("2012-05-08,B,split,0.3333333,,,");
    }

    @ParameterizedTest
    @CsvSource({"2012-05-07", "2012-05-09"})
    void anEventThatIsStoredAlreadyCanBeReplaced(String storedOn) {
        load("ex_date,id,amount,pay_date\n" + storedOn + ",B,2,2012-06-01\n");
        EventFormModel model = typed(EventKind.DIVIDEND, "AMOUNT=2 EVENT_ID=X1");
        assertThat(model.rival()).isPresent();
        model.replaceRival();
        assertThat(store(model)).containsExactly("2012-05-07,B,2,,regular,2012-06-01,X1");
    }

    @Test
    void theBasisIsAskedOnlyAfterAChangeOfSharesOnTheSameDay() {
        load("ex_date,id,action,ratio\n2012-05-07,B,split,2\n");
        assertThat(typed(EventKind.DIVIDEND, "AMOUNT=1").hints.get().earlier()).isEmpty();
        EventFormModel model = typed(EventKind.RIGHTS, "GIVEN=1");
        assertThat(model.hints.get().earlier()).isEqualTo("split");
        model.date.set(MONDAY.plusDays(1));
        assertThat(model.hints.get().earlier()).isEmpty();
    }

    @Test
    void anInstrumentIsCompletedFromPartOfItsName() {
        assertThat(new InstrumentNames(workspace.state().data()).completions("amm"))
                .extracting(Instrument::id)
                .containsExactly("C");
    }

    @Test
    void aRemovalSaysThatLaterEventsAreIgnored() {
        load("ex_date,id,amount\n2012-06-01,B,2\n");
        assertThat(typed(EventKind.DELISTING, "PRICE=").edit.findings.get().text())
                .isEqualTo("It has 1 event after that day, which will be ignored.");
    }
}
