package org.plumbline.model.testing;

import static org.plumbline.model.testing.Fixtures.date;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;

/**
 * Builds an index of a fund and cash. Unless told otherwise it has the terms of the Target Volatility guideline, but no
 * final date: a target of 10%, a band of 0.8 to 1.1, 22 returns, lags of 2 and 1, and levels carried at ten places.
 */
public final class VolatilityTargetBuilder extends IndexBuilder<VolatilityTargetBuilder> {
    private Terms.Fund fund;
    private Terms.@Nullable Fund substitute;
    private String rate;
    private double target = 0.1;
    private double maximumWeight = 1;
    private double lowerBound = 0.8;
    private double upperBound = 1.1;
    private int returns = 22;
    private double fee;
    private @Nullable LocalDate expectedFinal;

    VolatilityTargetBuilder(String id, String fund, String rate) {
        super(id);
        this.fund = new Terms.Fund(fund, 2, 1);
        this.rate = rate;
        returnType = ReturnType.PRICE;
    }

    public VolatilityTargetBuilder lags(int navLag, int executionDelay) {
        return with(copy -> copy.fund = new Terms.Fund(fund.id(), navLag, executionDelay));
    }

    public VolatilityTargetBuilder substitute(String other, int navLag, int executionDelay) {
        return with(copy -> copy.substitute = new Terms.Fund(other, navLag, executionDelay));
    }

    public VolatilityTargetBuilder rate(String other) {
        return with(copy -> copy.rate = other);
    }

    public VolatilityTargetBuilder target(double volatility) {
        return with(copy -> copy.target = volatility);
    }

    public VolatilityTargetBuilder maximumWeight(double weight) {
        return with(copy -> copy.maximumWeight = weight);
    }

    public VolatilityTargetBuilder band(double lower, double upper) {
        return with(copy -> {
            copy.lowerBound = lower;
            copy.upperBound = upper;
        });
    }

    public VolatilityTargetBuilder returns(int count) {
        return with(copy -> copy.returns = count);
    }

    public VolatilityTargetBuilder fee(double aYear) {
        return with(copy -> copy.fee = aYear);
    }

    public VolatilityTargetBuilder finalDate(String date) {
        return with(copy -> copy.expectedFinal = date(date));
    }

    @Override
    Terms terms() {
        return new Terms.VolatilityTarget(
                fund,
                substitute,
                rate,
                target,
                maximumWeight,
                lowerBound,
                upperBound,
                returns,
                fee,
                expectedFinal,
                6,
                10);
    }
}
