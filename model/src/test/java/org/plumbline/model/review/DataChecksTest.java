package org.plumbline.model.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.numbers;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.shares;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** A is a British share in pence, listed in London. */
class DataChecksTest {
    private final MarketBuilder market = new MarketBuilder()
            .instrument("A", "GBp", "country=GB", "exchange=XLON")
            .withholding("GB", "2000-01-01", 20);

    private List<Finding> findings(IndexBuilder<?>... inUse) {
        List<Decision> decisions = Stream.of(inUse)
                .flatMap(index -> index.rulings().decisions().stream())
                .toList();
        return DataChecks.run(
                market.build(),
                market.data()
                        .inventory(
                                decisions,
                                Stream.of(inUse).map(IndexBuilder::definition).toList()),
                Progress.NONE);
    }

    /** Each as its date, its subject and the name of its check, which together identify it. */
    private List<String> found(IndexBuilder<?>... inUse) {
        return findings(inUse).stream()
                .map(finding -> finding.date() + " " + finding.id() + " " + finding.check())
                .toList();
    }

    /** Closes that creep up, and so give no finding. */
    private static double[] quiet(int days) {
        return IntStream.range(0, days).mapToDouble(at -> 100 + at / 100.0).toArray();
    }

    @ParameterizedTest(name = "{6}")
    @CsvSource(delimiter = '|', textBlock = """
            # closes from Monday            | split | dividend | severity | check | date | text
            612.2 609.6 5.854               |   |      | ERROR   | hundredfold               | 2024-01-10 | Hundredfold break
            612.2 609.6 6.1 610 611         |   |      | ERROR   | hundredfold               | 2024-01-10 | Hundredfold break: a close of 6.1
            50 50                           | 2 |      | ERROR   | no move                   | 2024-01-09 | No price move to match the split
            100 50                          |   |      | WARNING | no split                  | 2024-01-09 | Missing split?
            100 100.5 301 302               |   |      | WARNING | no split                  | 2024-01-10 | Missing split?
            100 100.5 40 40.1               |   |      | WARNING | jump                      | 2024-01-10 | Jump
            1964 1965 1.31 1966 1967        |   |      | ERROR   | spike                     | 2024-01-10 | Spike
            100 100.1 105.2 100.2 100.1     |   |      | WARNING | spike                     | 2024-01-10 | Spike
            3.2 3.19                        |   | 0.48 | WARNING | regular dividend          | 2024-01-09 | Implausible dividend
            5 5.1                           |   | 12   | ERROR   | unusable REGULAR_DIVIDEND | 2024-01-09 | The regular dividend of 12
            10 NaN NaN NaN 10.1             |   |      | WARNING | gap                       | 2024-01-12 | Gap
            9.9 10 10 10 10 10 10 10        |   |      | WARNING | stale                     | 2024-01-09 | Stale price
            """)
    void findsTheFault(
            String closes,
            Double split,
            Double dividend,
            Finding.Severity severity,
            String check,
            LocalDate date,
            String text) {
        market.closes("A", MONDAY, numbers(closes));
        if (split != null) market.split("A", TUESDAY, split);
        if (dividend != null) market.dividend("A", TUESDAY, dividend);
        assertThat(findings())
                .extracting(Finding::severity, Finding::check, Finding::date, Finding::id)
                .containsExactly(tuple(severity, check, date, "A"));
        assertThat(findings().get(0).text()).startsWith(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100 100.1 103.9 100.2 100.1",
                "100 102 107 102 100",
                "10 NaN NaN 10.1",
                "10 10.1 10 NaN NaN 10.1",
                "9.9 10 10 10 10 10 10",
                "100 100.1 75 75.1"
            })
    void whatFallsJustShortIsNoFault(String closes) {
        market.closes("A", MONDAY, numbers(closes));
        assertThat(found()).isEmpty();
    }

    @Test
    void aCrashARealSplitAndARealDistributionAreNoFaults() {
        market.closes("A", MONDAY, 100, 88, 97, 80, 71, 85, 42, 55, 47, 62, 54, 27.5, 22)
                .split("A", "2024-01-23", 2)
                .dividend("A", "2024-01-24", 5);
        assertThat(found()).isEmpty();
    }

    @Test
    void aGapCountsSessionsOrWithoutACalendarSevenWeekdays() {
        // Of these three weekdays, Good Friday and Easter Monday are no sessions.
        market.closes("A", "2024-03-27", 10, NONE, NONE, NONE, 10.1)
                .instrument("B", "GBp")
                .closes("B", "2024-03-22", flat(10, 1, flat(NONE, 6, 10.1)))
                .instrument("C", "GBp")
                .closes("C", "2024-03-21", flat(10, 1, flat(NONE, 7, 10.1)));
        assertThat(found()).containsExactly("2024-04-02 C gap");
    }

    @Test
    void aSeriesThatEndsMoreThanTwoWeeksBeforeTheOthersIsStaleUnlessItWasRemoved() {
        market.closes("A", MONDAY, quiet(12))
                .instrument("B", "GBp")
                .closes("B", MONDAY, 1)
                .instrument("C", "GBp")
                .closes("C", TUESDAY, 1)
                .fx("GBP/USD", MONDAY, 1.3)
                .rates("R", MONDAY, 1)
                .fx("EUR/JPY", MONDAY, 150);
        assertThat(found()).containsExactly("2024-01-08 B ended", "2024-01-08 GBP/USD ended", "2024-01-08 R ended");
        market.removal("B", TUESDAY, EventType.DELISTING).rates("NEW", TUESDAY, 1);
        assertThat(found(basket("OWN").decided(TUESDAY, Decision.Type.RATE_SUCCESSOR, "R", "NEW", 0)))
                .containsExactly("2024-01-08 GBP/USD ended");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # days apart | amounts | finding
            7  | 1 1     | 2024-01-16 Doubled dividend
            8  | 1 1     | 2024-01-17 Counted twice
            28 | 1 1     |
            7  | 1 1.1   |
            30 | 1 2 1   | 2024-02-08 Doubled dividend
            30 | 1 2 2   |
            30 | 1 0.01  | 2024-02-08 Implausible dividend
            30 | 1 0.1   |
            """)
    void comparesADividendWithItsNeighbours(int daysApart, String amounts, String finding) {
        market.closes("A", MONDAY, quiet(60));
        double[] paid = numbers(amounts);
        for (int at = 0; at < paid.length; at++)
            market.dividend("A", date(TUESDAY).plusDays((long) at * daysApart).toString(), paid[at]);
        assertThat(findings())
                .extracting(each -> each.date() + " " + each.text().split("[:?]", 2)[0])
                .isEqualTo(Stream.ofNullable(finding).toList());
    }

    @Test
    void findsWhatIsDoubledUnknownOrMissingWithErrorsFirst() {
        market.instrument("B", "JPY", "country=JP")
                .instrument("C", "GBp", "country=GB")
                .closes("A", MONDAY, 100, 99, 98)
                .closes("B", MONDAY, 100, 99, 98)
                .closes("C", MONDAY, 1)
                .closes("STRAY", MONDAY, 1, 1, 100)
                .dividend("A", TUESDAY, 1)
                .dividend("A", WEDNESDAY, 1)
                .dividend("B", TUESDAY, 1);
        assertThat(found())
                .containsExactly(
                        "2024-01-10 STRAY hundredfold",
                        "2024-01-08 JPY/GBP fx",
                        "2024-01-08 STRAY unknown",
                        "2024-01-10 A regular dividend");
        assertThat(findings(
                        shares("NET").currency("JPY").returning(ReturnType.NET).component("B", 1)))
                .extracting(Finding::text)
                .hasSize(5)
                .anyMatch(text -> text.contains("Doubled dividend"))
                .anyMatch(text -> text.contains("Unknown instrument"))
                .anyMatch(text -> text.contains("Missing FX: B is quoted in JPY"))
                .anyMatch(text -> text.contains("no rate for JP"));
    }

    @Test
    void anIndexNeedsFxForWhatItNames() {
        market.closes("A", MONDAY, 1).list("L", MONDAY, "A");
        assertThat(found(shares("OTHERS").component("B", 1))).isEmpty();
        assertThat(found(
                        shares("NAMED").component("A", 1),
                        shares("LISTED").currency("EUR").list("L")))
                .containsExactly("2024-01-08 GBP/EUR fx", "2024-01-08 GBP/USD fx");
    }

    @Test
    void aWithholdingRateIsAskedForOnlyWhereAnIndexWouldNeedIt() {
        market.instrument("A", "USD", "country=JP")
                .closes("A", MONDAY, 100, 99, 97)
                .dividend("A", TUESDAY, 1)
                .dividend("A", WEDNESDAY, EventType.SPECIAL_DIVIDEND, 2, "");
        EquityBuilder net = shares("OWN").returning(ReturnType.NET);
        assertThat(found(net)).containsExactly("2024-01-09 JP withholding");
        assertThat(found(net.returning(ReturnType.PRICE).specialDividends(ReturnType.NET)))
                .containsExactly("2024-01-10 JP withholding");
        assertThat(found(
                        shares("GROSS"),
                        net.returning(ReturnType.PRICE),
                        net.start(WEDNESDAY),
                        net.component("B", 1),
                        net.list("L")))
                .isEmpty();
    }

    @Test
    void findsAnEventAfterARemovalAndADecisionAboutNothing() {
        market.closes("A", MONDAY, 100, 101)
                .removal("A", TUESDAY, EventType.DELISTING)
                .split("A", WEDNESDAY, 2);
        assertThat(found(basket("OWN").decided(THURSDAY, Decision.Type.SUCCESSOR, "A", "TYPO", NONE)))
                .containsExactly("2024-01-10 A after removal SPLIT", "2024-01-11 TYPO decision");
    }

    @Test
    void twentySessionsWithoutACloseRaiseAFindingThatPointsToARemoval() {
        market.usShares("A", "B").closes("A", MONDAY, quiet(25)).closes("B", MONDAY, 50);
        // New York was shut on 15 January.
        assertThat(found(pair())).containsExactly("2024-01-08 B ended", "2024-02-06 B halted");
        assertThat(findings(pair()).get(1).text()).contains("removal decision");
        assertThat(found(pair().decided("2024-01-22", Decision.Type.REMOVAL, "B")))
                .containsExactly("2024-01-08 B ended");
        assertThat(found(shares("ONE").component("A", 1), shares("LISTED").list("L"), pair().start("2024-02-07")))
                .containsExactly("2024-01-08 B ended");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.25 1.26 0.8 0.8   | step  | turned round
            1.25 1.26 125 125   | step  | its units
            1.25 1.26 1.4 1.4   | step  | its units
            1.25 1.26 1.38 1.26 | spike | between 1.26 and 1.26
            """)
    void findsAStepOrASpikeInAnFxRate(String rates, String check, String text) {
        market.fx("GBP/USD", MONDAY, numbers(rates));
        assertThat(found()).containsExactly("2024-01-10 GBP/USD " + check);
        assertThat(findings().get(0).text()).contains(text);
    }

    @Test
    void aDevaluationARateRiseAndASpikeInAnUnusedCurrencyAreNoFaults() {
        market.fx("GBP/USD", MONDAY, 1.48, 1.36, 1.35)
                .rates("R", MONDAY, 1, 5, 5, 6.9, 5)
                .fx("EUR/TRY", MONDAY, 30, 40, 30);
        assertThat(found()).isEmpty();
    }

    @Test
    void findsASpikeAndAGapInAnInterestRate() {
        // Friday 01-19 to Tuesday 01-30 is eleven days.
        market.rates("R", MONDAY, flat(1, 2, 3.1, 1, 1, 1, 1, 1, 1, 1)).rates("R", "2024-01-30", 1);
        assertThat(found()).containsExactly("2024-01-10 R spike", "2024-01-30 R gap");
    }
}
