package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.control.internal.DayEvidence;
import org.plumbline.model.control.internal.EventTerms;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.Limit;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.EventType;

class EventTermsTest extends OnSixShares {
    private void paidBefore(double amount) {
        market.dividend("A", "2023-09-04", amount).dividend("A", "2023-12-04", amount);
    }

    /** A closed at 100, and usually moves by 1. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 99, false",
        "1, 10, 99, true",
        "1, 10, 90.5, false",
        "1, 30, 99, true",
        "0.15, 1.5, 99.9, true",
        "0.15, 0.45, 99.9, false",
        "1, 0.01, 99, true",
        "4, 0.4, 96, true",
        "4, 0.4, 99.6, false"
    })
    void aDividendFarFromTheLastOnesMustShowInThePrice(double last, double amount, double close, boolean holds) {
        paidBefore(last);
        market.dividend("A", DAY, amount).closes("A", DAY, close);
        assertThat(held()).isEqualTo(holds ? List.of("event_terms A") : List.of());
    }

    @ParameterizedTest
    @CsvSource({"0.5, 100.5, false", "5, 99.5, true", "5, 95.5, false"})
    void aFirstOrASpecialDividendIsJudgedByThePriceAlone(double amount, double close, boolean holds) {
        paidBefore(0.01);
        market.dividend("A", DAY, EventType.SPECIAL_DIVIDEND, amount, "").closes("A", DAY, close);
        market.dividend("B", DAY, amount * 1.12).closes("B", DAY, close * 1.12);
        assertThat(held()).isEqualTo(holds ? List.of("event_terms A", "event_terms B") : List.of());
    }

    @Test
    void theLastOnesAreCountedPerShareAsItIsNow() {
        paidBefore(10);
        market.split("A", "2024-01-02", 10).dividend("A", DAY, 1).closes("A", DAY, 95);
        assertThat(held()).isEmpty();
    }

    @Test
    void aWrongRegularDividendDoesNotHoldAPriceIndex() {
        market.dividend("A", DAY, 30);
        assertThat(held(six().returning(ReturnType.PRICE), DAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "5, 25, a ratio of about 4",
        "0.25, 25, upside down",
        "2, 100, adjusted already",
        "1.6, 66.7, a ratio of about 1.5"
    })
    void aSplitMustFitThePrices(double ratio, double close, String advice) {
        market.split("A", DAY, ratio).closes("A", DAY, close);
        assertThat(held()).containsExactly("event_terms A");
        assertThat(words()).contains(advice);
    }

    /** One new share for each at 60 takes the price from 100 to 80. */
    @ParameterizedTest
    @CsvSource({"1, 60, 80, false", "1, 6, 80, true", "1, 6000, 80, true", "0.02, 0.6, 99, true"})
    void aRightsIssueMustFitThePrices(double ratio, double price, double close, boolean holds) {
        market.rights("A", DAY, ratio, price, 0).closes("A", DAY, close);
        assertThat(held()).isEqualTo(holds ? List.of("event_terms A") : List.of());
    }

    /** A closed at 100 and C at 50. */
    @ParameterizedTest
    @CsvSource({"2, false", "1, false", "0.5, true", "20, true"})
    void aMergersRatioMustFitTheTwoPrices(double ratio, boolean holds) {
        market.action("A", DAY, EventType.MERGER, ratio, NONE, "C");
        assertThat(held()).isEqualTo(holds ? List.of("event_terms A") : List.of());
    }

    @Test
    void theProblemLeadsToTheEvent() {
        market.split("A", "2024-03-02", 5).closes("A", DAY, 25);
        Run run = six().run(market, DAY);
        Problem problem = new EventTerms()
                .judge(new DayEvidence(new InputsOfDay(run, day(run, DAY)), Limit::usual, List.of(), List.of()))
                .unmet()
                .get(0)
                .problem();
        assertThat(problem.place().subject()).isEqualTo("A");
        assertThat(problem.place().date()).isEqualTo(date("2024-03-02"));
        assertThat(EventFigure.eventOf(problem).map(named -> named.event().type()))
                .contains(EventType.SPLIT);
        assertThat(problem.remedies())
                .extracting(Remedy::action)
                .contains(Remedy.Action.RECORD_EVENT)
                .doesNotContain(Remedy.Action.CORRECT_CLOSE);
    }
}
