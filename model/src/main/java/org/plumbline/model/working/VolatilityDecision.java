package org.plumbline.model.working;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.market.Source;

/**
 * Target Volatility §2.3 and §2.5 on one calculation date. Weights and volatilities are fractions.
 *
 * @param fund the fund held after the close
 * @param nav its NAV
 * @param levelNav the NAV that the level used: the old fund's on a substitution date
 * @param cash RF, the level of the cash leg
 * @param returns the fund's returns that the volatility is taken over
 * @param heldWeight the effective weight fixed on the last rebalancing date; NaN on the first day
 * @param effectiveWeight the effective weight after today's decision
 * @param laggedLevel I(t − D − L)
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record VolatilityDecision(
        Verdict verdict,
        String sentence,
        String fund,
        double nav,
        double levelNav,
        double cash,
        int lag,
        List<FundReturn> returns,
        double volatility,
        double optimalWeight,
        double heldWeight,
        double effectiveWeight,
        double laggedLevel,
        double oldShares,
        double newShares,
        List<Condition> conditions) {

    /** Why a day does or does not rebalance. */
    public enum Verdict {
        INITIAL,
        REBALANCE,
        SUBSTITUTION,
        INSIDE_BAND,
        AWAITING_EXECUTION,
        TOO_NEAR_THE_END,
        NEW_TARGET;

        public boolean rebalances() {
            return this == NEW_TARGET || this == INITIAL || this == REBALANCE || this == SUBSTITUTION;
        }

        /** The band called for a rebalance, and another rule stopped it. */
        public boolean isHeldBack() {
            return this == AWAITING_EXECUTION || this == TOO_NEAR_THE_END;
        }
    }

    /** The fund's return to a valuation date from the one before, whose NAV is made comparable for any split between. */
    public record FundReturn(
            LocalDate from, LocalDate date, double previousNav, double nav, double logReturn, Source source) {}

    /** One of the conditions of a rebalance, with the day's figures. */
    public record Condition(String text, boolean met) {}
}
