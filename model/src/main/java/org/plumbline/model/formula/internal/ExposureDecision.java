package org.plumbline.model.formula.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.VolatilityDecision;

/**
 * What one close decided about the exposure to a fund or an underlying. Exposures and volatilities are fractions.
 *
 * @param underlying the id of what is held after the close
 * @param value its NAV, close or level, in the index currency
 * @param valueInLevel the value that the day's level used, which is comparable with that of the day before
 * @param wanted the exposure that the rules call for
 * @param before the exposure that the last rebalance fixed; empty on the first day
 * @param after the exposure after the decision
 * @param sharesTraded positive for a purchase
 * @param targeting empty where the exposure is a constant of the definition
 */
public record ExposureDecision(
        VolatilityDecision.Verdict verdict,
        String sentence,
        String underlying,
        double value,
        double valueInLevel,
        double wanted,
        OptionalDouble before,
        double after,
        double sharesHeld,
        double sharesTraded,
        Optional<Targeting> targeting) {

    /**
     * How a volatility target led to the exposure.
     *
     * @param lag how many of the underlying's days the returns end before the day
     */
    public record Targeting(
            double volatility,
            int lag,
            List<VolatilityDecision.FundReturn> returns,
            List<VolatilityDecision.Condition> conditions) {}

    /** From the record that the released {@link Day#volatility} promises for every such formula. */
    public static ExposureDecision of(Day day, boolean targetsVolatility) {
        VolatilityDecision made = requireNonNull(day.volatility());
        return new ExposureDecision(
                made.verdict(),
                made.sentence(),
                made.fund(),
                made.nav(),
                made.levelNav(),
                made.optimalWeight(),
                made.verdict() == VolatilityDecision.Verdict.INITIAL
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(made.heldWeight()),
                made.effectiveWeight(),
                made.oldShares(),
                made.newShares(),
                targetsVolatility
                        ? Optional.of(new Targeting(made.volatility(), made.lag(), made.returns(), made.conditions()))
                        : Optional.empty());
    }
}
