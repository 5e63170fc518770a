package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.data.close.internal.Cause.About;
import org.plumbline.data.close.internal.Causes;
import org.plumbline.data.close.internal.ClosePlan;
import org.plumbline.data.close.internal.ClosePlan.Fate;
import org.plumbline.data.close.internal.Mover;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Problem;

/** PAIR is half A and half B, OTHER half B and half C, and TOP an overlay on PAIR. All stand at 100 on Monday. */
class CausesTest extends Closing {
    @BeforeEach
    void publishThree() {
        publishPair();
        define("OTHER", "USD", "B", "C");
        workspace.define("top.toml", """
                id = "TOP"
                formula = "overlay"
                underlying = "PAIR"
                currency = "USD"
                start = 2024-01-08
                return = "gross"
                """);
        close(MONDAY, "OTHER", "TOP");
    }

    private void define(String id, String currency, String... components) {
        workspace.define(
                id + ".toml",
                """
                id = "%s"
                formula = "divisor"
                currency = "%s"
                return = "gross"
                start = 2024-01-08
                weighting = "fixed"
                """.formatted(id, currency)
                        + Stream.of(components)
                                .map(each -> "components." + each + ".weight = " + 1.0 / components.length + "\n")
                                .collect(Collectors.joining()));
    }

    private Board tuesday(double a, double b, double c) {
        load(closes("A", TUESDAY, a), closes("B", TUESDAY, b), closes("C", TUESDAY, c));
        return board(TUESDAY, "closer");
    }

    /** The causes, once it is seen that nothing has dropped out of them. */
    private static List<Cause> causes(Board board) {
        List<Cause> causes = Causes.of(board);
        for (Standing standing : board.standings()) {
            List<Cause.Symptom> own = causes.stream()
                    .flatMap(cause -> cause.symptoms().stream())
                    .filter(symptom -> symptom.index().equals(standing.index()))
                    .toList();
            assertThat(own.isEmpty()).isEqualTo(!standing.status().needsAttention());
            standing.grounds()
                    .failures()
                    .forEach(failure ->
                            assertThat(own).anyMatch(symptom -> symptom.check().equals(Optional.of(failure.check()))));
        }
        return causes;
    }

    private static Cause about(String subject, List<Cause> causes) {
        return causes.stream()
                .filter(cause -> cause.key().subject().equals(subject))
                .findFirst()
                .orElseThrow();
    }

    private static ClosePlan plan(Board board, Set<String> wanted, String... acceptedSubjects) {
        List<Cause> causes = causes(board);
        return ClosePlan.of(
                board,
                causes,
                Stream.of(acceptedSubjects)
                        .map(subject -> about(subject, causes).key())
                        .collect(Collectors.toSet()),
                wanted);
    }

    private static Map<String, Fate> fates(ClosePlan plan) {
        return plan.lines().stream().collect(Collectors.toMap(ClosePlan.Line::index, ClosePlan.Line::fate));
    }

    private List<String> carryOut(ClosePlan plan) {
        return workspace
                .dailyClose()
                .close(plan.going(), plan.overridden(), "Confirmed", Progress.NONE)
                .publications()
                .stream()
                .map(Publication::index)
                .toList();
    }

    @Test
    void oneWrongCloseIsOneCauseHoweverItShows() {
        List<Cause> causes = causes(tuesday(100, 10_000, 100));
        assertThat(causes).hasSize(1);
        Cause cause = causes.get(0);
        assertThat(cause.key())
                .isEqualTo(new Cause.Key(About.INSTRUMENT, Optional.empty(), "B", LocalDate.parse(TUESDAY)));
        assertThat(cause.indices()).containsExactlyInAnyOrder("PAIR", "OTHER", "TOP");
        assertThat(cause.symptoms())
                .extracting(symptom -> symptom.check().orElseThrow())
                .contains(Check.PRICE_MOVE, Check.LEVEL_MOVE, Check.OPEN_FINDING, Check.UNDERLYING);
        // Half a share, up by 9,900.
        assertThat(cause.points().get("PAIR")).isCloseTo(4950, within(1e-6));
    }

    @Test
    void eachCloseThatACheckNamesIsACauseWithItsOwnFiguresAndRemedy() {
        List<Cause> causes = causes(tuesday(120, 80, 120));
        assertThat(causes).extracting(cause -> cause.key().subject()).containsExactly("B", "A", "C");
        assertThat(about("A", causes).indices()).containsExactlyInAnyOrder("PAIR", "TOP");
        assertThat(about("B", causes).indices()).containsExactlyInAnyOrder("PAIR", "OTHER", "TOP");
        Problem ofA = about("A", causes).chief().problem();
        assertThat(ofA.place().subject()).isEqualTo("A");
        assertThat(ofA.toString()).contains("A +20.00%").doesNotContain("B -20.00%");
    }

    @Test
    void aFallOfTheMarketIsNotBlamedOnOneClose() {
        // B gives 15 of PAIR's 22 points, but the other 7 are beyond the limit too.
        List<Cause> causes = causes(tuesday(86, 70, 86));
        assertThat(about("B", causes).symptoms())
                .noneMatch(symptom -> symptom.check().equals(Optional.of(Check.LEVEL_MOVE)));
        assertThat(about("", causes).key().check()).contains(Check.LEVEL_MOVE);
        assertThat(about("", causes).indices()).containsExactlyInAnyOrder("PAIR", "OTHER", "TOP");
    }

    @Test
    void aFewMissingClosesAreEachACauseAndManyAreOne() {
        load(
                "id,currency,country,exchange\nD,USD,US,XNYS\nE,USD,US,XNYS\n",
                closes("D", MONDAY, 100),
                closes("E", MONDAY, 100));
        define("MORE", "USD", "D", "E");
        close(MONDAY, "MORE");
        load(closes("A", TUESDAY, 101));
        assertThat(causes(board(TUESDAY, "closer"))).singleElement().satisfies(cause -> {
            assertThat(cause.key().check()).contains(Check.MISSING_CLOSES);
            assertThat(cause.indices()).containsExactlyInAnyOrder("PAIR", "OTHER", "MORE", "TOP");
        });
        load(closes("B", TUESDAY, 101), closes("D", TUESDAY, 101));
        assertThat(causes(board(TUESDAY, "closer")))
                .extracting(cause -> cause.key().subject())
                .containsExactlyInAnyOrder("C", "E");
    }

    @Test
    void aWrongFixingIsBlamedOnItsPairAndTheMoversShowItsPart() {
        load("date,base,quote,rate\n2024-01-08,EUR,USD,1.25\n");
        define("EURO", "EUR", "A", "B");
        close(MONDAY, "EURO");
        load("date,base,quote,rate\n2024-01-09,EUR,USD,1\n");
        Board board = tuesday(102, 99, 101);
        // EURO holds 0.625 of each. The dollar goes from 0.8 to 1 euro, so FX gives 0.625 × 102 × 0.2 of A's 13.75
        // points.
        Standing euro = board.in(Standing.Status.HELD).get(0);
        Mover first = Mover.of(euro.run(), euro.day()).get(0);
        assertThat(first.id()).isEqualTo("A");
        assertThat(new double[] {first.weight(), first.move(), first.points(), first.fxPoints()})
                .containsExactly(new double[] {102 / 201.0, 0.02, 13.75, 12.75}, within(1e-5));
        assertThat(causes(board)).singleElement().satisfies(cause -> {
            assertThat(cause.key().about()).isEqualTo(About.CURRENCY_PAIR);
            assertThat(cause.title()).isEqualTo("EUR/USD");
            assertThat(cause.move()).isCloseTo(-0.2, within(1e-9));
            assertThat(cause.points().get("EURO")).isCloseTo(0.625 * 201 * 0.2, within(1e-4));
        });
    }

    @Test
    void acceptingOneCauseReleasesNoIndexThatAnotherHolds() {
        Board board = tuesday(120, 80, 100);
        Set<String> all = Set.of("PAIR", "OTHER", "TOP");
        assertThat(fates(plan(board, all, "A", "B")))
                .isEqualTo(Map.of("PAIR", Fate.OVERRIDDEN, "OTHER", Fate.OVERRIDDEN, "TOP", Fate.GOES_OUT));
        ClosePlan plan = plan(board, all, "B");
        assertThat(fates(plan)).isEqualTo(Map.of("PAIR", Fate.HELD, "OTHER", Fate.OVERRIDDEN, "TOP", Fate.HELD));
        assertThat(carryOut(plan)).containsExactly("OTHER");
        assertThat(carryOut(plan(board(TUESDAY, "closer"), all, "A", "B"))).containsExactlyInAnyOrder("PAIR", "TOP");
    }

    @Test
    void anOverlayStaysWithTheIndexThatIsLeftOut() {
        ClosePlan plan = plan(tuesday(101, 102, 103), Set.of("OTHER", "TOP"));
        assertThat(fates(plan)).isEqualTo(Map.of("PAIR", Fate.LEFT_OUT, "OTHER", Fate.GOES_OUT, "TOP", Fate.WAITS));
        assertThat(carryOut(plan)).containsExactly("OTHER");
    }

    @Test
    void aHoldIsOneCauseThatNoReasonOverrides() {
        workspace.holds().put(List.of("PAIR"), "Ann", "The vendor is looking into it");
        Board board = tuesday(101, 102, 103);
        assertThat(causes(board)).singleElement().satisfies(cause -> {
            assertThat(cause.indices()).containsExactlyInAnyOrder("PAIR", "TOP");
            assertThat(cause.isAcceptable()).isFalse();
        });
        assertThat(carryOut(plan(board, Set.of("PAIR", "OTHER", "TOP"), ""))).containsExactly("OTHER");
    }

    @Test
    void anOverlayWhoseUnderlyingIsNotOnTheBoardHasThatForItsCause() {
        tuesday(120, 80, 100);
        assertThat(causes(board(TUESDAY, "closer", "TOP")))
                .extracting(Cause::title)
                .containsExactly("Underlying: PAIR");
    }
}
