package org.plumbline.model.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.onFriday;
import static org.plumbline.model.testing.Indices.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.testing.BasketBuilder;
import org.plumbline.model.testing.MarketBuilder;

/** Files for the rebalance of Friday 2024-01-12, which is selected on Wednesday. The default weights are 50, 30 and 20%. */
class WeightChecksTest {
    private static final BasketBuilder INDEX = basket("OWN")
            .schedule(onFriday().lead(2))
            .component("A", 0.5, "", 0, 0.001)
            .component("B", 0.3, "", 0, 0.002)
            .component("C", 0.2);
    private static final WeightChecks.Before NOTHING = new WeightChecks.Before(Map.of(), Map.of());

    private final MarketBuilder market = new MarketBuilder()
            .instrument("A", "USD", "name=Alder Homes plc", "isin=US0000000119", "ric=ALD.N")
            .instrument("B", "USD", "name=Birch Estates", "isin=US0000000226")
            .usShares("C", "OUTSIDER")
            .closes("A", MONDAY, 1)
            .closes("B", MONDAY, 1)
            .closes("C", MONDAY, 1);

    /** Rows from 2 on, written as "A 0.5, B 0.3". */
    private static List<WeightRow> rows(String text) {
        List<WeightRow> rows = new ArrayList<>();
        for (String row : text.split(", ", -1)) {
            String[] cells = row.split(" ", 2);
            rows.add(new WeightRow(
                    rows.size() + 2, List.of(cells[0]), "", null, Double.parseDouble(cells[1]), "", false));
        }
        return rows;
    }

    private WeightChecks checks(@Nullable String rebalanceDay) {
        return new WeightChecks(
                INDEX.definition(), market.build(), "w.csv", rebalanceDay == null ? null : date(rebalanceDay));
    }

    private WeightReview review(String rows) {
        return checks(FRIDAY).review(rows(rows), NOTHING, null);
    }

    private static void assertOnly(WeightReview review, Finding.Severity severity, String... words) {
        assertThat(review.findings()).extracting(Finding::severity).containsExactly(severity);
        assertThat(review.findings().get(0).text()).contains(words);
        assertThat(review.hasErrors()).isEqualTo(severity == Finding.Severity.ERROR);
    }

    @Test
    void aSoundFileHasItsTurnoverAndItsCost() {
        WeightReview review = review("A 0.55, B 0.27, C 0.18");
        assertThat(review.findings()).isEmpty();
        assertThat(review.turnover()).isCloseTo(0.05, within(1e-12));
        // 5% at 0.1%, and 3% at 0.2%.
        assertThat(review.estimatedCost()).isCloseTo(0.00011, within(1e-12));
    }

    @Test
    void aSumWithinFiveBasisPointsIsScaledAndOneFurtherOffIsAnError() {
        WeightReview near = review("A 0.5005, B 0.3, C 0.2");
        assertOnly(near, Finding.Severity.WARNING, "100.05%", "scaled");
        assertThat(near.lines().get(1).weight()).isCloseTo(0.3 / 1.0005, within(1e-12));
        assertOnly(review("A 0.5006, B 0.3, C 0.2"), Finding.Severity.ERROR, "100.06%");
        assertOnly(review("A 0.5, B 0.3"), Finding.Severity.ERROR, "80%", "Not in the file: C.");
    }

    @Test
    void aLargeMoveOrTurnoverNeedsAReasonAndAnOmittedComponentIsSold() {
        WeightReview review = review("A 0.75, B 0.25");
        assertThat(review.hasErrors()).isFalse();
        assertThat(review.findings()).extracting(Finding::id).containsExactly("A", "C", "");
        assertThat(review.findings().get(2).text()).contains("turnover", "25.00%");
        assertThat(review.lines())
                .extracting(
                        WeightReview.Line::row,
                        line -> Decimals.round(line.change(), 9),
                        line -> review.findingsOf(line).size())
                .containsExactly(tuple(2, 0.25, 1), tuple(3, -0.05, 0), tuple(0, -0.2, 1));
        assertThat(review("A 0.7, B 0.3").findings()).extracting(Finding::id).containsExactly("A", "C");
    }

    @Test
    void changesAreFromTheCurrentWeightsOrElseTheLastApproved() {
        Map<String, Double> current = Map.of("A", 0.49, "B", 0.31, "C", 0.2);
        Map<String, Double> approved = Map.of("A", 0.47, "B", 0.33, "C", 0.2);
        List<WeightRow> rows = rows("A 0.5, B 0.3, C 0.2");
        WeightReview.Line line = checks(FRIDAY)
                .review(rows, new WeightChecks.Before(current, approved), null)
                .lines()
                .get(0);
        assertThat(new double[] {line.current(), line.lastApproved(), line.standard(), line.change()})
                .containsExactly(new double[] {0.49, 0.47, 0.5, 0.01}, within(1e-12));
        assertThat(checks(FRIDAY)
                        .review(rows, new WeightChecks.Before(Map.of(), approved), null)
                        .turnover())
                .isCloseTo(0.03, within(1e-12));
    }

    @Test
    void aFileIsLateAfterTheSelectionDay() {
        List<WeightRow> rows = rows("A 0.5, B 0.3, C 0.2");
        assertThat(checks(FRIDAY).review(rows, NOTHING, date(WEDNESDAY)).findings())
                .isEmpty();
        assertOnly(
                checks(FRIDAY).review(rows, NOTHING, date(THURSDAY)),
                Finding.Severity.WARNING,
                "received on 2024-01-11",
                "2024-01-10");
    }

    @Test
    void theDayMustBeTheStartOrARebalanceDayAndTheFilesOwn() {
        List<WeightRow> rows = rows("A 0.5, B 0.3, C 0.2");
        assertThat(checks(MONDAY).review(rows, NOTHING, null).findings()).isEmpty();
        assertOnly(
                checks(THURSDAY).review(rows, NOTHING, null),
                Finding.Severity.ERROR,
                "no rebalance day of OWN",
                "The next one is 2024-01-12");
        assertOnly(checks(null).review(rows, NOTHING, null), Finding.Severity.ERROR, "no rebalance day is named");
        rows.set(0, new WeightRow(2, List.of("A"), "", date(MONDAY), 0.5, "", false));
        assertOnly(
                checks(FRIDAY).review(rows, NOTHING, null), Finding.Severity.ERROR, "dated 2024-01-08, not 2024-01-12");
    }

    /** The first row stands for A, whose ISIN ends in 119 and whose RIC is ALD.N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # identifiers      | name             | error
            us0000000119       | ''               |
            ALD.N              | Some other name  |
            ''                 | The Alder Homes  |
            A ALDR             | ''               |
            US0000000118       | Alder Homes      | has a bad check digit and is not in the universe of OWN. Did you mean A (Alder Homes plc)?
            ''                 | Alder            | Did you mean A (Alder Homes plc)?
            OUTSIDER           | ''               | OUTSIDER is not in the universe of OWN
            ALD.N US0000000226 | ''               | the identifiers disagree
            A XYZ.N            | ''               | the identifiers disagree
            A                  | Birch Estates    | the identifiers disagree
            ''                 | ''               | belongs to no instrument
            """)
    void aRowNamesOneComponent(String identifiers, String name, String error) {
        List<WeightRow> rows = rows("A 0.5, B 0.3, C 0.2");
        rows.set(
                0,
                new WeightRow(
                        2,
                        identifiers.isEmpty() ? List.of() : List.of(identifiers.split(" ")),
                        name,
                        null,
                        0.5,
                        "",
                        false));
        WeightReview review = checks(FRIDAY).review(rows, NOTHING, null);
        assertThat(review.lines().get(0).known()).isEqualTo(error == null);
        if (error == null) assertThat(review.findings()).isEmpty();
        else assertOnly(review, Finding.Severity.ERROR, error);
    }

    @Test
    void aComponentMayNotBeThereTwiceRemovedOrUnpriced() {
        assertOnly(
                review("A 0.25, ALD.N 0.25, B 0.3, C 0.2"), Finding.Severity.ERROR, "is there twice", "row 2", "row 3");
        market.removal("C", FRIDAY, EventType.TAKEOVER);
        assertOnly(review("A 0.5, B 0.3, C 0.2"), Finding.Severity.ERROR, "removed by takeover on 2024-01-12");
        assertThat(review("A 0.5, B 0.5, C 0").hasErrors()).isFalse();
        assertThat(checks(FRIDAY).eligible()).extracting(Instrument::id).containsExactly("A", "B");

        market.closes("OUTSIDER", "2024-01-15", 1);
        WeightChecks wider =
                new WeightChecks(INDEX.component("OUTSIDER", 0).definition(), market.build(), "w.csv", date(FRIDAY));
        assertOnly(
                wider.review(rows("A 0.5, OUTSIDER 0.5"), NOTHING, null),
                Finding.Severity.ERROR,
                "no close on or before 2024-01-12");
    }

    @Test
    void aNegativeWeightIsAWarningAnUnreadableOneAnErrorAndAFooterIsPassedOver() {
        assertThat(review("A 0.71, B 0.3, C -0.01").findings())
                .anySatisfy(finding -> assertThat(finding.message())
                        .startsWith("warning: w.csv, row 4")
                        .contains("negative weight"));
        List<WeightRow> rows = rows("A 0.5, B 0.3");
        rows.add(new WeightRow(4, List.of("C"), "", null, NONE, "the weight cannot be read", false));
        rows.add(new WeightRow(5, List.of("Total"), "", null, 1, "", true));
        assertOnly(checks(FRIDAY).review(rows, NOTHING, null), Finding.Severity.ERROR, "the weight cannot be read");
    }

    @Test
    void anIndexWithOtherWeightsTakesNoFile() {
        assertThatThrownBy(() -> new WeightChecks(pair().definition(), market.build(), "w.csv", date(FRIDAY)))
                .hasMessageContaining("PAIR takes no weight files");
    }

    @Test
    void anIsinHasItsCheckDigit() {
        // Two of the guidelines' own, and the first with two digits swapped and with a letter O for a 0.
        assertThat(Stream.of("GB0002869419", "DE000SLA9UU0", "GB0002869491", "GBO002869419", "GB000286941")
                        .filter(Isin::isValid))
                .containsExactly("GB0002869419", "DE000SLA9UU0");
    }
}
