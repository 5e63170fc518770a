package org.plumbline.views.rebalances;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.Span;
import org.plumbline.views.session.Desk;

/** The linked curves of a volatility target, and the selected day's decision. */
public final class VolatilityModel {
    public final ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.ALL);
    public final ObjectProperty<Plot> levels = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Plot> volatility = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Plot> weights = new SimpleObjectProperty<>(Plot.EMPTY);
    public final StringProperty verdict = new SimpleStringProperty("");
    public final ObjectProperty<List<VolatilityDecision.Condition>> conditions = new SimpleObjectProperty<>(List.of());
    public final StringProperty shares = new SimpleStringProperty("");
    public final StringProperty returnsTitle = new SimpleStringProperty("");
    public final ObjectProperty<List<VolatilityDecision.FundReturn>> returns = new SimpleObjectProperty<>(List.of());

    private final Desk desk;

    public VolatilityModel(Desk desk) {
        this.desk = desk;
        desk.date().get().ifPresent(date -> span.set(new Span(Days.of(date) - 240, Days.of(date) + 120)));
        desk.follow(
                View.REBALANCES,
                () -> desk.run().ifPresent(run -> {
                    if (run.definition().schedule().isEmpty()) {
                        desk.tasks.run(
                                this,
                                "Listing the decisions",
                                progress -> plots(run),
                                plots -> {
                                    levels.set(plots.get(0));
                                    volatility.set(plots.get(1));
                                    weights.set(plots.get(2));
                                },
                                problems -> verdict.set(problems.text()));
                    }
                }),
                desk.calculation());
        desk.follow(View.REBALANCES, () -> desk.day().get().map(Day::volatility).ifPresent(this::show), desk.day());
    }

    /** To the next day on which a rebalance was held back, or with -1 the last one before. */
    public void stepToHeldBack(int direction) {
        desk.stepTo(direction, Run::isHeldBack);
    }

    private void show(VolatilityDecision decision) {
        verdict.set(decision.sentence());
        conditions.set(decision.conditions());
        shares.set("It held " + Formats.number(decision.oldShares(), 6) + " shares, and "
                + (Math.abs(decision.newShares()) < 5e-7
                        ? "trades none."
                        : (decision.newShares() > 0 ? "buys " : "sells ")
                                + Formats.number(Math.abs(decision.newShares()), 6) + "."));
        returnsTitle.set(
                decision.returns().isEmpty()
                        ? ""
                        : "The " + decision.returns().size() + " returns of " + decision.fund() + ", lagged by "
                                + Words.count(decision.lag(), "valuation date"));
        List<VolatilityDecision.FundReturn> latestFirst = new ArrayList<>(decision.returns());
        Collections.reverse(latestFirst);
        returns.set(latestFirst);
    }

    private static List<Plot> plots(Run run) {
        List<VolatilityDecision> decisions = new ArrayList<>();
        run.replay(0, run.size() - 1, position -> true, day -> decisions.add(requireNonNull(day.volatility())));
        List<LocalDate> dates = run.dates();
        BiFunction<String, ToDoubleFunction<VolatilityDecision>, Plot.Curve> curve = (name, figure) -> Plot.Curve.of(
                name, dates, decisions.stream().mapToDouble(figure).toArray());
        BiFunction<String, ToDoubleBiFunction<VolatilityDecision, Terms>, Plot.Curve> ruled =
                (name, figure) -> Plot.Curve.of(
                        name,
                        dates,
                        IntStream.range(0, dates.size())
                                .mapToDouble(at -> figure.applyAsDouble(
                                        decisions.get(at), run.rules(at).terms()))
                                .toArray());
        boolean overlay = run.definition().terms().isOverlay();
        boolean targets = decisions.stream().anyMatch(decision -> !Double.isNaN(decision.volatility()));
        // Chained, so that a substitution makes no jump.
        double[] fund = new double[decisions.size()];
        for (int at = 0; at < fund.length; at++)
            fund[at] = at == 0
                    ? run.level(0)
                    : at > 1
                                    && !decisions
                                            .get(at)
                                            .fund()
                                            .equals(decisions.get(at - 1).fund())
                                    && overlay
                            ? fund[at - 1]
                            : fund[at - 1]
                                    * decisions.get(at).levelNav()
                                    / decisions.get(at - 1).nav();
        return List.of(
                new Plot(
                                List.of(
                                        Plot.Curve.of(run),
                                        Plot.Curve.of((overlay ? "Underlying" : "Fund") + ", rebased", dates, fund)),
                                List.of(),
                                List.of(),
                                level -> Formats.number(level, run.definition().publishedDecimals()),
                                false,
                                true)
                        .launchedAs(run),
                !targets
                        ? Plot.EMPTY
                        : Plot.of(
                                Formats::percent,
                                curve.apply(
                                        overlay ? "Underlying's volatility" : "Fund's volatility",
                                        VolatilityDecision::volatility),
                                ruled.apply("Target", (decision, terms) -> terms.target())),
                !targets
                        ? Plot.EMPTY
                        : new Plot(
                                List.of(
                                        curve.apply(
                                                overlay ? "Called for" : "Optimal", VolatilityDecision::optimalWeight),
                                        curve.apply(
                                                        overlay ? "Exposure" : "Effective",
                                                        VolatilityDecision::effectiveWeight)
                                                .asSteps()),
                                List.of(
                                        ruled.apply(
                                                overlay ? "Threshold" : "Band",
                                                (decision, terms) -> terms.restsBetween(decision.optimalWeight())
                                                        .getMin()),
                                        ruled.apply(
                                                "Band",
                                                (decision, terms) -> terms.restsBetween(decision.optimalWeight())
                                                        .getMax())),
                                Stream.of(
                                                Plot.Marks.of("Rebalances", run, run::rebalances),
                                                Plot.Marks.of("Delayed ones", run, run::isHeldBack))
                                        .filter(marks -> marks.days().length > 0)
                                        .toList(),
                                Formats::percent,
                                false,
                                false));
    }
}
