package org.plumbline.views.rebalances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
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
        desk.forgetWithIndex(this, levels, volatility, weights, verdict, conditions, shares, returnsTitle, returns);
        desk.date().get().ifPresent(date -> span.set(new Span(Days.of(date) - 240, Days.of(date) + 120)));
        desk.follow(
                View.REBALANCES,
                () -> desk.run().ifPresent(run -> {
                    if (Formula.describe(run.definition()).exposure().isPresent()) {
                        desk.tasks.run(
                                this,
                                "Listing the decisions",
                                progress -> ExposurePlots.of(run),
                                plots -> {
                                    levels.set(plots.levels()
                                            .beside(desk.published().all(), LevelDifference::published));
                                    volatility.set(plots.volatility());
                                    weights.set(plots.exposures());
                                },
                                problems -> verdict.set(problems.text()));
                    }
                }),
                desk.calculation());
        desk.follow(
                View.REBALANCES,
                () -> desk.run()
                        .flatMap(run -> desk.day().get().flatMap(day -> Formula.exposure(run.definition(), day)))
                        .ifPresent(this::show),
                desk.day());
    }

    /** To the next day on which a rebalance was held back, or with -1 the last one before. */
    public void stepToHeldBack(int direction) {
        desk.stepTo(direction, Run::isHeldBack);
    }

    private void show(ExposureDecision decision) {
        Optional<ExposureDecision.Targeting> targeting = decision.targeting();
        double traded = decision.sharesTraded();
        verdict.set(decision.sentence());
        conditions.set(targeting.map(ExposureDecision.Targeting::conditions).orElse(List.of()));
        shares.set("It held " + Formats.number(decision.sharesHeld(), 6) + " shares, and "
                + (Math.abs(traded) < 5e-7
                        ? "trades none."
                        : (traded > 0 ? "buys " : "sells ") + Formats.number(Math.abs(traded), 6) + "."));
        returnsTitle.set(targeting
                .map(made -> "The " + made.returns().size() + " returns of " + decision.underlying() + ", lagged by "
                        + Words.count(made.lag(), "valuation date"))
                .orElse(""));
        List<VolatilityDecision.FundReturn> latestFirst = new ArrayList<>(
                targeting.map(ExposureDecision.Targeting::returns).orElse(List.of()));
        Collections.reverse(latestFirst);
        returns.set(latestFirst);
    }
}
