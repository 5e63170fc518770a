package org.plumbline.model.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;

/** The formula of an index, with the terms that it needs. Rates are fractions a year. */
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

    /** The rate that its cash earns; empty without cash. */
    default String rate() {
        return "";
    }

    /** Its target volatility; NaN without one. */
    default double target() {
        return Double.NaN;
    }

    /** The one instrument or index that it is exposed to; empty where it has components. */
    default String underlying() {
        return "";
    }

    /** Whether its holdings are in total-return levels, which cost something to hold and to trade. */
    default boolean holdsTotalReturnLevels() {
        return false;
    }

    /** Target Real Estate §4.1: a basket of total-return levels, less costs and a fee. */
    record Basket(Schedule schedule, Weighting weighting, double fee) implements Terms {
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
    }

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
            boolean removalsExit)
            implements Terms {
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
