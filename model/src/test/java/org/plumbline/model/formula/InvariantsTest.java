package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plumbline.model.testing.Fixtures.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Market;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.RandomMarket;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Step;

/** What must hold for every formula on any market, tried on a seeded one with every kind of event. */
class InvariantsTest {
    private static final Market MARKET = RandomMarket.market().build();

    static Stream<Named<Run>> runs() {
        return RandomMarket.indices()
                .map(index -> Named.of(index.getName(), index.getPayload().run(MARKET, null)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void everyDaysWorkingGivesTheRunsLevelAndItsWaterfallLeavesOnlyRounding(Run run) {
        assertThat(run.size()).isGreaterThan(256);
        run.replay(1, run.size() - 1, position -> true, day -> {
            String where = day.date().toString();
            int position = run.indexOf(day.date());
            double change = run.level(position) - run.level(position - 1);
            assertThat(day.level()).as(where).isEqualTo(run.level(position));
            assertThat(day.working().get().get(0).value()).as(where).isEqualTo(day.level());
            assertThat(points(day.waterfall())).as(where).isCloseTo(change, within(1e-9));
            assertThat(day.waterfall().get(day.waterfall().size() - 1).points())
                    .as(where)
                    .isCloseTo(0, within(day.level() * 5e-5));
            assertThat(day.contributions().stream()
                                    .mapToDouble(Contribution::points)
                                    .sum()
                            + points(day.overheads()))
                    .as(where)
                    .isCloseTo(change, within(1e-9));
            assertThat(day.rebalance() != null).as(where).isEqualTo(run.rebalances(position));
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void theFiguresOfEveryStepWorkOutToItsValue(Run run) {
        // Figures are shown rounded. Where shares are rounded too, a step may leave that out.
        boolean roundsShares =
                run.definition().terms() instanceof Terms.Equity terms && terms.shareDecimals() != Decimals.UNROUNDED;
        double tolerance = roundsShares ? 1e-5 : 1e-7;
        List<Step> worked = new ArrayList<>();
        run.replay(
                0,
                run.size() - 1,
                at -> run.hasAction(at)
                        || at % 10 < 3
                        || (run.rebalances(at) && !run.adjustments().isEmpty()),
                day -> {
                    assertThat(day.summary()).doesNotContain("missing", "NaN");
                    day.working()
                            .get()
                            .forEach(top -> top.survey(step -> {
                                assertThat(step.label() + step.figures())
                                        .as("%s", day.date())
                                        .doesNotContain("missing", "NaN");
                                if (!Arithmetic.isFigures(step.figures()) || Double.isNaN(step.value())) return;
                                worked.add(step);

                                assertThat(Arithmetic.of(step.figures()))
                                        .as("%s, %s: %s", day.date(), step.label(), step.figures())
                                        .isCloseTo(step.value(), within(tolerance * (1 + Math.abs(step.value()))));
                            }));
                });
        assertThat(worked).hasSizeGreaterThan(100);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void aDayIsTheSameFromACheckpointAsInOnePass(Run run) {
        new Random(3)
                .ints(40, 0, run.size())
                .forEach(position -> assertThat(run.day(position).level()).isEqualTo(run.level(position)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void aRebalanceKeepsTheLevelAndItsWeightsAddUpToOne(Run run) {
        run.replay(0, run.size() - 1, run::rebalances, day -> {
            double divisor = Double.isNaN(day.rebalance().divisorAfter())
                    ? 1
                    : day.rebalance().divisorAfter();
            assertThat(day.holdings().stream()
                                    .mapToDouble(held -> held.shares() * held.price() * held.fx())
                                    .sum()
                            / divisor)
                    .isCloseTo(day.level(), withinPercentage(0.005));
            assertThat(day.holdings().stream().mapToDouble(Holding::weight).sum())
                    .isCloseTo(1, within(1e-9));
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void anAttributionAddsUpOverAnySpanAndLeavesLittleToRounding(Run run) {
        Random random = new Random(6);
        for (Attribution.By by : Attribution.By.values()) {
            int from = random.nextInt(run.size() - 100);
            int to = from + random.nextInt(100);
            List<Attribution.Row> rows = Attribution.of(run, run.date(from), run.date(to), by, Progress.NONE)
                    .rows();
            assertThat(rows.stream().mapToDouble(Attribution.Row::points).sum())
                    .isCloseTo(run.level(to) - run.level(from), within(1e-9));
            assertThat(rows.stream().mapToDouble(Attribution.Row::fraction).sum())
                    .isCloseTo(run.level(to) / run.level(from) - 1, within(1e-9));
            assertThat(rows)
                    .filteredOn(row -> row.group().equals("Rounding"))
                    .allMatch(row -> Math.abs(row.fraction()) < 1e-4);
        }
    }

    @Test
    void returnVariantsCalculatedTogetherEqualEachAlone() {
        List<EquityBuilder> variants = Stream.of(ReturnType.values())
                .map(type -> RandomMarket.floatWeighted().id(type.name()).returning(type))
                .toList();
        List<Run> together =
                Calculator.run(variants.stream().map(EquityBuilder::job).toList(), MARKET, null, Progress.NONE);
        for (int at = 0; at < variants.size(); at++) {
            Run alone = variants.get(at).run(MARKET, null);
            assertThat(together.get(at).levels()).containsExactly(alone.levels());
            assertThat(working(together.get(at), "2023-07-12")).isEqualTo(working(alone, "2023-07-12"));
        }
        // Price, then net, then gross.
        assertThat(together.stream().map(run -> run.level(run.size() - 1)).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    private static double points(List<Day.Change> bars) {
        return bars.stream().mapToDouble(Day.Change::points).sum();
    }
}
