package org.plumbline.model.formula.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.working.VolatilityDecision;

/**
 * The exposure that one close sets.
 *
 * @param estimates of the daily variance; none without a risk control
 * @param last the position of the last return that they take
 * @param volatility σ; NaN without a risk control
 * @param wanted what the rules call for, which a threshold may hold back
 */
record Exposure(
        VolatilityDecision.Verdict verdict,
        List<Estimate> estimates,
        int last,
        double volatility,
        double wanted,
        double value) {
    /** An estimate of the daily variance: over a window of returns, or exponentially weighted if the window is 0. */
    record Estimate(int window, double decay, double variance) {}

    /** The decision at a position of the underlying. The exposure held so far is NaN on the first day. */
    static Exposure at(Terms.Overlay terms, Underlying underlying, int position, double held, boolean amended) {
        Terms.RiskControl control = terms.control();
        List<Estimate> estimates = new ArrayList<>();
        int last = position;
        double volatility = Double.NaN;
        double wanted = terms.exposure();
        if (control != null) {
            last -= control.lag();
            for (int window : control.windows())
                estimates.add(new Estimate(window, 0, underlying.windowVariance(last, window)));
            for (double decay : control.decays())
                estimates.add(new Estimate(0, decay, underlying.decayedVariance(last, decay, control.from())));
            volatility = Math.sqrt(252
                    * estimates.stream().mapToDouble(Estimate::variance).max().orElseThrow());
            wanted = volatility == 0
                    ? control.maximumWeight()
                    : Math.min(control.maximumWeight(), control.target() / volatility);
        }
        VolatilityDecision.Verdict verdict = Double.isNaN(held)
                ? VolatilityDecision.Verdict.INITIAL
                : amended
                        ? VolatilityDecision.Verdict.NEW_TARGET
                        : Decimals.compare(Math.abs(wanted - held), control == null ? 0 : control.threshold()) > 0
                                ? VolatilityDecision.Verdict.REBALANCE
                                : VolatilityDecision.Verdict.INSIDE_BAND;
        return new Exposure(verdict, estimates, last, volatility, wanted, verdict.rebalances() ? wanted : held);
    }
}
