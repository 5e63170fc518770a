package org.plumbline.model.definition;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;

/**
 * The formula of an index, with the terms that it needs. Rates are fractions a year.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public sealed interface Terms {
    /** Empty where rebalances follow the data. */
    default Optional<Schedule> findSchedule() {
        return Optional.empty();
    }

    /** Empty where there are no components to weigh. */
    default Optional<Weighting> findWeighting() {
        return Optional.empty();
    }

    /** Empty where nothing is selected. */
    default Optional<SelectionRules> findSelection() {
        return Optional.empty();
    }

    /** The decisions that the formula acts on, the most usual first. */
    List<Decision.Type> decisionTypes();

    /** How it reads closes and events. */
    default History.Rules prices() {
        return History.Rules.PLAIN;
    }

    default boolean divisor() {
        return false;
    }

    /** Whether a removed component leaves at once. */
    default boolean removalsExit() {
        return false;
    }

    /** What a price index reinvests of a special dividend. */
    default ReturnType specialDividends() {
        return ReturnType.GROSS;
    }

    /** What its author should know, though it is valid; else empty. */
    default String caution() {
        return "";
    }

    /** The last day that its own final date can be postponed to; empty without a final date. */
    default Optional<LocalDate> latestFinalDay(BusinessDays days) {
        return Optional.empty();
    }

    /** The rate that its cash earns; empty without cash. */
    default String rate() {
        return "";
    }

    /** Its target volatility; NaN without one. */
    default double target() {
        return Double.NaN;
    }

    /** The least and the greatest exposure that it leaves alone when this one is called for. */
    default DoubleSummaryStatistics restsBetween(double wanted) {
        return DoubleStream.of(wanted).summaryStatistics();
    }

    /** The one instrument or index that it is exposed to; empty where it has components. */
    default String underlying() {
        return "";
    }

    /** Whether it takes its days from its underlying, which may be another index. */
    default boolean isOverlay() {
        return false;
    }

    /** Whether its holdings are in total-return levels, which cost something to hold and to trade. */
    default boolean holdsTotalReturnLevels() {
        return false;
    }

    /**
     * Target Real Estate §4.1: a basket of total-return levels, less costs and a fee.
     *
     * @param removalsExit whether a removed component leaves at once, or stays at its last price until a rebalance
     */
    record Basket(Schedule schedule, Weighting weighting, double fee, boolean removalsExit) implements Terms {
        public Basket(Schedule schedule, Weighting weighting, double fee) {
            this(schedule, weighting, fee, false);
        }

        @Override
        public Optional<Schedule> findSchedule() {
            return Optional.of(schedule);
        }

        @Override
        public Optional<Weighting> findWeighting() {
            return Optional.of(weighting);
        }

        @Override
        public List<Decision.Type> decisionTypes() {
            return List.of(Decision.Type.RATE_SUCCESSOR, Decision.Type.ESTIMATE, Decision.Type.MARKET_DISRUPTION);
        }

        @Override
        public boolean holdsTotalReturnLevels() {
            return true;
        }
    }

    /**
     * Target Volatility §2: a fund and cash.
     *
     * @param returns how many daily returns the volatility is taken over
     * @param cutOffDays business days in which the final date may be postponed
     * @param levelDecimals places that levels are carried at
     */
    record VolatilityTarget(
            Fund fund,
            @Nullable Fund substitute,
            String rate,
            double target,
            double maximumWeight,
            double lowerBound,
            double upperBound,
            int returns,
            double fee,
            @Nullable LocalDate expectedFinal,
            int cutOffDays,
            int levelDecimals)
            implements Terms {
        @Override
        public List<Decision.Type> decisionTypes() {
            return List.of(
                    Decision.Type.DISRUPTED_DAY,
                    Decision.Type.FUND_EXPOSURE_EVENT,
                    Decision.Type.ESTIMATE,
                    Decision.Type.RATE_SUCCESSOR);
        }

        @Override
        public String underlying() {
            return fund.id();
        }

        @Override
        public Optional<LocalDate> latestFinalDay(BusinessDays days) {
            return Optional.ofNullable(expectedFinal)
                    .map(expected -> days.plus(days.onOrAfter(expected), cutOffDays - 1));
        }

        @Override
        public DoubleSummaryStatistics restsBetween(double wanted) {
            return DoubleStream.of(wanted * lowerBound, wanted * upperBound).summaryStatistics();
        }

        @Override
        public String caution() {
            return maximumWeight == 1
                    ? ""
                    : "the band tests the weight as it was last fixed, so it never acts while that is at the cap of "
                            + Decimals.briefPercent(maximumWeight)
                            + ", however far the holding drifts. For an exposure that is set anew each day, use the formula \"overlay\".";
        }
    }

    /**
     * A decrement, excess-return, leveraged, short or risk-control index on one index or instrument.
     *
     * @param exposure where there is no {@code control}
     * @param feePoints index points a year
     * @param feeDays in a year
     */
    record Overlay(
            String underlying,
            double exposure,
            @Nullable RiskControl control,
            Funding funding,
            double fee,
            double feePoints,
            int feeDays)
            implements Terms {
        @Override
        public List<Decision.Type> decisionTypes() {
            return List.of(Decision.Type.RATE_SUCCESSOR, Decision.Type.ESTIMATE, Decision.Type.MARKET_DISRUPTION);
        }

        @Override
        public boolean isOverlay() {
            return true;
        }

        @Override
        public String rate() {
            return funding.rate();
        }

        @Override
        public DoubleSummaryStatistics restsBetween(double wanted) {
            double threshold = control == null ? 0 : control.threshold();
            return DoubleStream.of(wanted - threshold, wanted + threshold).summaryStatistics();
        }

        @Override
        public double target() {
            return control == null ? Double.NaN : control.target();
        }
    }

    /**
     * What an overlay's cash earns, and its borrowing costs.
     *
     * @param funded false for an excess return
     * @param spread on money that is borrowed
     * @param borrowCost on the underlying that is sold short
     * @param days in a year
     */
    record Funding(String rate, boolean funded, double spread, double borrowCost, int days) {}

    /**
     * An exposure that aims at a volatility, by the greatest of several estimates.
     *
     * @param windows numbers of daily returns
     * @param decays λ of each exponentially weighted estimate, which begins on or after {@code from}
     * @param lag in the underlying's days
     * @param threshold the exposure changes only by more than this
     */
    record RiskControl(
            double target,
            double maximumWeight,
            List<Integer> windows,
            List<Double> decays,
            @Nullable LocalDate from,
            int lag,
            double threshold) {}

    /** A fund, with its NAV lag L and execution delay D in days. */
    record Fund(String id, int navLag, int executionDelay) {
        public int lag() {
            return navLag + executionDelay;
        }
    }

    /**
     * The shares formula or the divisor formula.
     *
     * @param specialDividends what a price index reinvests of a special dividend: PRICE for nothing
     * @param spinOffsJoin whether a spun-off company joins, or is reinvested in its parent
     * @param removalsExit whether a removed component leaves at once, or stays at its last price until a rebalance
     * @param replaces whether its value then buys the best of those left out
     * @param reinvestsAtClose whether regular dividends move the divisor after the close, not before the open
     */
    record Equity(
            boolean divisor,
            Schedule schedule,
            SelectionRules selection,
            Weighting weighting,
            History.Rules prices,
            int shareDecimals,
            int divisorDecimals,
            ReturnType specialDividends,
            boolean spinOffsJoin,
            boolean removalsExit,
            boolean replaces,
            boolean reinvestsAtClose)
            implements Terms {
        public Equity(
                boolean divisor,
                Schedule schedule,
                SelectionRules selection,
                Weighting weighting,
                History.Rules prices,
                int shareDecimals,
                int divisorDecimals,
                ReturnType specialDividends,
                boolean spinOffsJoin,
                boolean removalsExit) {
            this(
                    divisor,
                    schedule,
                    selection,
                    weighting,
                    prices,
                    shareDecimals,
                    divisorDecimals,
                    specialDividends,
                    spinOffsJoin,
                    removalsExit,
                    false,
                    false);
        }

        @Override
        public Optional<Schedule> findSchedule() {
            return Optional.of(schedule);
        }

        @Override
        public Optional<Weighting> findWeighting() {
            return Optional.of(weighting);
        }

        @Override
        public Optional<SelectionRules> findSelection() {
            return Optional.of(selection);
        }

        @Override
        public List<Decision.Type> decisionTypes() {
            return List.of(
                    Decision.Type.SUCCESSOR,
                    Decision.Type.ESTIMATE,
                    Decision.Type.REMOVAL,
                    Decision.Type.REINSTATEMENT,
                    Decision.Type.MARKET_DISRUPTION);
        }
    }
}
