package org.plumbline.model.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.internal.EventDetails;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.testing.InMemoryMarket;
import org.plumbline.model.testing.MarketBuilder;

/** What an instrument's events say together. A closes at 100 on Monday 2024-01-08 unless a test says otherwise. */
class EventChecksTest {
    private static final String MONDAY = "2024-01-08";
    private static final String TUESDAY = "2024-01-09";
    private static final String WEDNESDAY = "2024-01-10";
    private static final double NONE = Double.NaN;
    private static final EventDetails CUM = new EventDetails(true, null, "");

    private final MarketBuilder market =
            new MarketBuilder().usShares("A", "B", "C").closes("A", MONDAY, 100);

    private List<Doubt> findings() {
        InMemoryMarket data = market.data();
        return Finding.doubtsBehind(
                DataChecks.run(new Market(data), data.inventory(List.of(), List.of()), Progress.NONE));
    }

    private Doubt only(Anomaly kind) {
        List<Doubt> found =
                findings().stream().filter(doubt -> doubt.problem().is(kind)).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private void none(Anomaly kind) {
        assertThat(findings()).noneMatch(doubt -> doubt.problem().is(kind));
    }

    private void action(String exDate, EventType type, double ratio) {
        market.action("A", exDate, type, ratio, NONE, "");
    }

    @Test
    void aSmallSplitUnderANewDateIsFoundAndNamesBothRows() {
        market.split("A", TUESDAY, 1.04).split("A", WEDNESDAY, 1.04);

        Problem found = only(Anomaly.REPEATED_EVENT).problem();
        assertThat(Days.text(EventFigure.eventOf(found).orElseThrow().event().day()))
                .isEqualTo(WEDNESDAY);
        assertThat(Days.text(EventFigure.twinOf(found).orElseThrow().event().day()))
                .isEqualTo(TUESDAY);
    }

    @Test
    void soIsASplitThatAlsoComesAsAStockDividend() {
        market.split("A", TUESDAY, 1.05);
        action(TUESDAY, EventType.STOCK_DIVIDEND, 0.05);

        assertThat(only(Anomaly.REPEATED_EVENT).text()).contains("multiplies the shares by 1.05");
    }

    @Test
    void andAReverseSplitThatAlsoComesAsACapitalReduction() {
        market.split("A", TUESDAY, 0.1).closes("A", TUESDAY, 1000);
        action(TUESDAY, EventType.CAPITAL_REDUCTION, 10);

        assertThat(only(Anomaly.REPEATED_EVENT).text()).contains("by 0.1");
    }

    @Test
    void twoSplitsThatTheClosesBothShowAreTwo() {
        market.split("A", TUESDAY, 2).split("A", WEDNESDAY, 2).closes("A", TUESDAY, 51, 25);

        none(Anomaly.REPEATED_EVENT);
    }

    @Test
    void aMonthlyStockDividendIsNoRepeat() {
        action(TUESDAY, EventType.STOCK_DIVIDEND, 0.01);
        action("2024-02-08", EventType.STOCK_DIVIDEND, 0.01);

        none(Anomaly.REPEATED_EVENT);
    }

    @Test
    void cashAndScripOfTheSameWorthAreOneDividend() {
        market.dividend("A", TUESDAY, 4).closes("A", TUESDAY, 96);
        action(TUESDAY, EventType.STOCK_DIVIDEND, 0.04);

        // 4 of 100, and 1 − 1/1.04.
        assertThat(only(Anomaly.REPEATED_EVENT).text()).contains("4.0% and 3.8% of the price");
    }

    @Test
    void aCashDividendBesideALargerBonusIssueIsNoRepeat() {
        market.dividend("A", TUESDAY, 1).closes("A", TUESDAY, 76);
        action(TUESDAY, EventType.STOCK_DIVIDEND, 0.3);

        none(Anomaly.REPEATED_EVENT);
    }

    @Test
    void aSpinOffThatAlsoComesAsASpecialDividendIsFound() {
        market.spinOff("A", TUESDAY, 1, 20, "B")
                .dividend("A", TUESDAY, EventType.SPECIAL_DIVIDEND, 20, "")
                .closes("A", TUESDAY, 80);

        assertThat(only(Anomaly.REPEATED_EVENT).text()).contains("worth about the same");
    }

    @Test
    void anIdOrAPayDateTiesAMovedDividendToItsFormerRowWhateverItsAmount() {
        market.dividend("A", TUESDAY, 1).details("A", new EventDetails(false, null, "E7"));
        market.dividend("A", "2024-03-01", 1.2).details("A", new EventDetails(false, null, "E7"));
        market.closes("B", MONDAY, 100);
        market.dividend("B", TUESDAY, 1).details("B", new EventDetails(false, LocalDate.of(2024, 3, 28), ""));
        market.dividend("B", "2024-02-20", 1).details("B", new EventDetails(false, LocalDate.of(2024, 3, 28), ""));

        assertThat(findings().stream()
                        .filter(doubt -> doubt.problem().is(Anomaly.REPEATED_EVENT))
                        .map(Doubt::text))
                .satisfiesExactly(
                        text -> assertThat(text).contains("Both are paid on 2024-03-28"),
                        text -> assertThat(text).contains("Both have the id E7"));
    }

    @Test
    void withoutThemTheSameAmountMustComeFarSoonerThanUsual() {
        for (String date : List.of("2023-07-10", "2023-10-09", TUESDAY, "2024-02-06")) market.dividend("A", date, 1);
        market.closes("B", MONDAY, 100);
        for (String date : List.of("2023-11-09", "2023-12-11", TUESDAY, "2024-02-06")) market.dividend("B", date, 1);

        assertThat(only(Anomaly.REPEATED_EVENT).id()).isEqualTo("A");
    }

    @Test
    void aPayerThatGoesOverToMonthlyDividendsRepeatsNothing() {
        market.closes("A", "2023-07-03", 100).dividend("A", "2023-07-10", 3).dividend("A", "2023-10-09", 3);
        market.dividend("A", TUESDAY, 1).dividend("A", "2024-02-06", 1);

        none(Anomaly.REPEATED_EVENT);
    }

    @Test
    void twoRemovalsOfOneDayAreFound() {
        market.action("A", TUESDAY, EventType.MERGER, 1, NONE, "B")
                .action("A", TUESDAY, EventType.TAKEOVER, NONE, 101, "");

        assertThat(only(Anomaly.REPEATED_EVENT).text()).contains("leaves only once");
    }

    /** Per share of the cum-day, (100 + 0.2 × 40) / (1 + 0.3 + 0.2) = 72. In turn, (100/1.3 + 0.2 × 40) / 1.2 = 70.7692. */
    private void bonusAndRights(double close) {
        action(TUESDAY, EventType.STOCK_DIVIDEND, 0.3);
        market.rights("A", TUESDAY, 0.2, 40, NONE).closes("A", TUESDAY, close);
    }

    @Test
    void aCloseThatFitsTheCumBasisNamesIt() {
        bonusAndRights(72);

        assertThat(only(Anomaly.OTHER_BASIS).text())
                .contains("events give 70.7692", "give 72 if the rights", "set its basis to cum");
    }

    @Test
    void withThatBasisTheEventsGiveTheExchangesReferencePrice() {
        bonusAndRights(72);
        market.details("A", CUM);

        History history =
                market.build().histories(History.Rules.PLAIN, Rulings.NONE).find("A");
        assertThat(history.effect(1).after()).isCloseTo(72, within(1e-9));
        assertThat(history.effect(0).shareMultiple() * history.effect(1).shareMultiple())
                .isCloseTo(1.5, within(1e-12));
        none(Anomaly.OTHER_BASIS);
    }

    @Test
    void aCloseThatFitsTheEventsInTurnDoubtsACumBasis() {
        bonusAndRights(70.8);
        none(Anomaly.OTHER_BASIS);

        market.details("A", CUM);
        assertThat(only(Anomaly.OTHER_BASIS).text()).contains("leave its basis blank");
    }

    @Test
    void aMergersCashPartTypedAsItsPriceIsFoundWhicheverPartIsLarger() {
        market.closes("B", MONDAY, 80).closes("C", MONDAY, 100);
        // Half of B is worth 40, so 60 is the cash. All of B is worth 80, so 20 is.
        market.action("A", TUESDAY, EventType.MERGER, 0.5, 60, "B").action("C", TUESDAY, EventType.MERGER, 1, 20, "B");

        assertThat(findings().stream()
                        .filter(doubt -> doubt.problem().is(Anomaly.IMPOSSIBLE_EXIT))
                        .map(Doubt::text))
                .hasSize(2)
                .allMatch(text -> text.contains("give 100,"));
    }

    @Test
    void theWorthOfTheWholeOfferIsNoFinding() {
        market.closes("B", MONDAY, 80).action("A", TUESDAY, EventType.MERGER, 0.5, 101, "B");

        none(Anomaly.IMPOSSIBLE_EXIT);
    }
}
