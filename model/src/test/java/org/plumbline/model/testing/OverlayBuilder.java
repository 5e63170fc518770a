package org.plumbline.model.testing;

import static org.plumbline.model.testing.Fixtures.date;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Calculator;

/** Builds an overlay. Unless told otherwise it has an exposure of 1, and neither interest nor a fee. */
public final class OverlayBuilder extends IndexBuilder<OverlayBuilder> {
    private String underlying = "";
    private List<IndexBuilder<?>> indices = List.of();
    private double exposure = 1;
    private String rate = "";
    private boolean funded = true;
    private double spread;
    private double borrowCost;
    private int rateDays = 360;
    private double fee;
    private double feePoints;
    private int feeDays = 365;
    private @Nullable Double target;
    private double maximumWeight = 1;
    private List<Integer> windows = List.of();
    private List<Double> decays = List.of();
    private @Nullable LocalDate volatilityFrom;
    private int lag;
    private double threshold;

    OverlayBuilder(String id) {
        super(id);
    }

    public OverlayBuilder on(String instrument) {
        return with(copy -> copy.underlying = instrument);
    }

    public OverlayBuilder on(IndexBuilder<?> index) {
        return with(copy -> {
            copy.underlying = index.id;
            copy.indices = plus(indices, index);
        });
    }

    public OverlayBuilder exposure(double multiple) {
        return with(copy -> copy.exposure = multiple);
    }

    public OverlayBuilder rate(String other) {
        return with(copy -> copy.rate = other);
    }

    public OverlayBuilder excessReturn() {
        return with(copy -> copy.funded = false);
    }

    public OverlayBuilder spread(double aYear) {
        return with(copy -> copy.spread = aYear);
    }

    public OverlayBuilder borrowCost(double aYear) {
        return with(copy -> copy.borrowCost = aYear);
    }

    public OverlayBuilder rateDays(int inAYear) {
        return with(copy -> copy.rateDays = inAYear);
    }

    public OverlayBuilder fee(double aYear) {
        return with(copy -> copy.fee = aYear);
    }

    public OverlayBuilder feePoints(double aYear) {
        return with(copy -> copy.feePoints = aYear);
    }

    public OverlayBuilder feeDays(int inAYear) {
        return with(copy -> copy.feeDays = inAYear);
    }

    public OverlayBuilder target(double volatility) {
        return with(copy -> copy.target = volatility);
    }

    public OverlayBuilder maximumWeight(double weight) {
        return with(copy -> copy.maximumWeight = weight);
    }

    public OverlayBuilder windows(Integer... returns) {
        return with(copy -> copy.windows = List.of(returns));
    }

    public OverlayBuilder decays(Double... factors) {
        return with(copy -> copy.decays = List.of(factors));
    }

    public OverlayBuilder volatilityFrom(String date) {
        return with(copy -> copy.volatilityFrom = date(date));
    }

    public OverlayBuilder lag(int days) {
        return with(copy -> copy.lag = days);
    }

    public OverlayBuilder threshold(double change) {
        return with(copy -> copy.threshold = change);
    }

    @Override
    Terms terms() {
        return new Terms.Overlay(
                underlying,
                exposure,
                target == null
                        ? null
                        : new Terms.RiskControl(target, maximumWeight, windows, decays, volatilityFrom, lag, threshold),
                new Terms.Funding(rate, funded, spread, borrowCost, rateDays),
                fee,
                feePoints,
                feeDays);
    }

    /** Those that its amendments name are among them. */
    @Override
    Map<String, Calculator.Job> underlyings() {
        OverlayBuilder last = this;
        for (Map.Entry<LocalDate, UnaryOperator<OverlayBuilder>> amendment : amendments)
            last = amendment.getValue().apply(last);
        Map<String, Calculator.Job> jobs = new HashMap<>();
        last.indices.forEach(index -> jobs.put(index.id, index.job()));
        return jobs;
    }
}
