package org.plumbline.views.rebalances;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.formula.internal.ExposureStyle;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;

/** The three charts of an index with one underlying. The last two are empty if it never had a volatility target. */
record ExposurePlots(Plot levels, Plot volatility, Plot exposures) {
    static ExposurePlots of(Run run) {
        ExposureStyle style = Formula.describe(run.definition()).exposure().orElseThrow();
        List<ExposureDecision> decisions = new ArrayList<>();
        run.replay(
                0,
                run.size() - 1,
                position -> true,
                day -> decisions.add(
                        style.decision(day, run.definition().on(day.date()).terms())));
        Painter painter = new Painter(run, style, decisions);
        return decisions.stream().anyMatch(decision -> decision.targeting().isPresent())
                ? new ExposurePlots(painter.levels(), painter.volatility(), painter.exposures())
                : new ExposurePlots(painter.levels(), Plot.EMPTY, Plot.EMPTY);
    }

    /** Has one decision for each of the run's days. */
    private record Painter(Run run, ExposureStyle style, List<ExposureDecision> decisions) {
        Plot levels() {
            return new Plot(
                            List.of(
                                    Plot.Curve.of(run),
                                    Plot.Curve.of(style.names().underlying(), run.dates(), rebasedUnderlying())),
                            List.of(),
                            List.of(),
                            level -> Formats.number(level, run.definition().publishedDecimals()),
                            false,
                            true)
                    .launchedAs(run);
        }

        Plot volatility() {
            return Plot.of(
                    Formats::percent,
                    curve(
                            style.names().underlying() + "'s volatility",
                            (decision, terms) -> decision.targeting()
                                    .map(ExposureDecision.Targeting::volatility)
                                    .orElse(Double.NaN)),
                    curve("Target", (decision, terms) -> terms.target()));
        }

        Plot exposures() {
            ExposureStyle.Names names = style.names();
            return new Plot(
                    List.of(
                            curve(names.wanted(), (decision, terms) -> decision.wanted()),
                            curve(names.held(), (decision, terms) -> decision.after())
                                    .asSteps()),
                    List.of(
                            curve(
                                    names.tolerance(),
                                    (decision, terms) -> terms.restsBetween(decision.wanted())
                                            .getMin()),
                            curve(
                                    names.tolerance(),
                                    (decision, terms) -> terms.restsBetween(decision.wanted())
                                            .getMax())),
                    Stream.of(
                                    Plot.Marks.of("Rebalances", run, run::rebalances),
                                    Plot.Marks.of("Delayed ones", run, run::isHeldBack))
                            .filter(marks -> marks.days().length > 0)
                            .toList(),
                    Formats::percent,
                    false,
                    false);
        }

        /** Chained from the index's first level, so that a change of underlying makes no jump. */
        private double[] rebasedUnderlying() {
            double[] path = new double[decisions.size()];
            path[0] = run.level(0);
            for (int at = 1; at < path.length; at++) {
                ExposureDecision today = decisions.get(at);
                ExposureDecision before = decisions.get(at - 1);
                boolean comparable = style.valuesOldUnderlyingOnChange()
                        || today.underlying().equals(before.underlying());
                path[at] = comparable ? path[at - 1] * today.valueInLevel() / before.value() : path[at - 1];
            }
            return path;
        }

        private Plot.Curve curve(String name, ToDoubleBiFunction<ExposureDecision, Terms> figure) {
            return Plot.Curve.of(
                    name,
                    run.dates(),
                    IntStream.range(0, decisions.size())
                            .mapToDouble(at -> figure.applyAsDouble(
                                    decisions.get(at), run.rules(at).terms()))
                            .toArray());
        }
    }
}
