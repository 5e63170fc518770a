package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.internal.formula.Formula;

/** The keys of an index that holds one fund, instrument or index, and cash beside it. */
public final class ExposureKeys {
    static final Section SECTION = new Section("Exposure", Scope.of(Formula.OVERLAY));

    /** A fund always has a target volatility, and an overlay may. */
    private static final Condition HAS_TARGET =
            form -> form.formula() != Formula.OVERLAY || form.isSet(ExposureKeys.TARGET_VOLATILITY);

    public static final Declared<String> UNDERLYING = SECTION.text("underlying")
            .label("Underlying")
            .names(Declared.Names.INDEX)
            .means("Another index, or else an instrument.");

    public static final Declared<Double> EXPOSURE = SECTION.number("exposure")
            .label("Exposure", Unit.PERCENT)
            .byDefault("1")
            .range(-20, 20)
            .when(form -> !form.isSet(ExposureKeys.TARGET_VOLATILITY))
            .hint("200 doubles each day's move, and -100 inverts it.")
            .means("2 doubles each day's move, and -1 inverts it. A target volatility replaces it.");

    public static final Declared<String> FUND = SECTION.text("fund")
            .label("Fund")
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .means("The fund's id, ISIN or RIC.");

    public static final Declared<Integer> NAV_LAG = SECTION.whole("nav_lag")
            .label("NAV lag", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .hint("How late a NAV is known.")
            .means("How many days late the fund's NAV is known: the guideline's L.");

    public static final Declared<Integer> EXECUTION_DELAY = SECTION.whole("execution_delay")
            .label("Execution delay", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .hint("How long an order takes.")
            .means("How many days an order in the fund takes: the guideline's D.");

    public static final Declared<Double> TARGET_VOLATILITY = SECTION.number("target_volatility")
            .label("Target volatility", Unit.PERCENT)
            .onlyFor(Feature.CASH)
            .range(0.0001, 1)
            .hint("A year. With one, the exposure follows the underlying's volatility.")
            .means("A fraction a year.");

    public static final Declared<Double> MAXIMUM_WEIGHT = SECTION.number("maximum_weight")
            .label("Greatest exposure", Unit.PERCENT)
            .onlyFor(Feature.CASH)
            .byDefault("1")
            .range(0.01, 4)
            .range(Formula.OVERLAY, 0.01, 10)
            .when(HAS_TARGET)
            .means("The cap on the weight that the target calls for.");

    public static final Declared<Double> LOWER_BOUND = SECTION.number("lower_bound")
            .label("Band, lower bound", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("1")
            .range(0, 1)
            .hint("It rebalances when the effective weight is below this part of the optimal one.")
            .means("It rebalances when effective ÷ optimal weight is below this.");

    public static final Declared<Double> UPPER_BOUND = SECTION.number("upper_bound")
            .label("Band, upper bound", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("1")
            .range(1, 100)
            .hint("And when it is above this part.")
            .means("It rebalances when effective ÷ optimal weight is above this.");

    public static final Declared<Integer> VOLATILITY_RETURNS = SECTION.whole("volatility_returns")
            .label("Volatility over", Unit.RETURNS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("22")
            .range(2, 1000)
            .means("Daily returns in the volatility.");

    public static final Declared<List<Integer>> VOLATILITY_WINDOWS = SECTION.wholes("volatility_windows")
            .label("Volatility over", Unit.RETURNS)
            .eachItem(returns -> returns >= 1 && returns <= 5000, "a window has 1 to 5000 returns.")
            .when(HAS_TARGET)
            .hint("Such as 20, 60. The greatest of all estimates counts.")
            .means("Numbers of daily returns. The greatest of all estimates counts.");

    public static final Declared<List<Double>> VOLATILITY_DECAYS = SECTION.numbers("volatility_decays")
            .label("Or with decays")
            .eachItem(decay -> decay > 0 && decay < 1, "a decay lies between 0 and 1, such as 0.94.")
            .when(HAS_TARGET)
            .means("Decay factors of exponentially weighted estimates, such as 0.94.");

    public static final Declared<LocalDate> VOLATILITY_FROM = SECTION.date("volatility_from")
            .label("Decays begin on")
            .needs(VOLATILITY_DECAYS)
            .means("The day that those begin on; the underlying's first return if absent.");

    public static final Declared<Integer> VOLATILITY_LAG = SECTION.whole("volatility_lag")
            .label("Volatility lag", Unit.DAYS)
            .byDefault("0")
            .range(0, 30)
            .when(HAS_TARGET)
            .means("The volatility is that of so many of the underlying's days earlier.");

    public static final Declared<Double> THRESHOLD = SECTION.number("threshold")
            .label("Threshold", Unit.PERCENT)
            .byDefault("0")
            .range(0, 4)
            .when(HAS_TARGET)
            .means("The exposure changes only by more than this.");

    public static final Declared<String> SUBSTITUTE_FUND = SECTION.text("substitute.fund")
            .label("Substitute fund")
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .means("The fund that takes over after a fund exposure event.");

    public static final Declared<Integer> SUBSTITUTE_NAV_LAG = SECTION.whole("substitute.nav_lag")
            .label("Its NAV lag", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .needs(SUBSTITUTE_FUND)
            .hint("As for the fund.")
            .means("The substitute fund's NAV lag, in days.");

    public static final Declared<Integer> SUBSTITUTE_EXECUTION_DELAY = SECTION.whole("substitute.execution_delay")
            .label("Its execution delay", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .needs(SUBSTITUTE_FUND)
            .hint("As for the fund.")
            .means("The substitute fund's execution delay, in days.");

    public static final Declared<LocalDate> FINAL = SECTION.date("final")
            .label("Expected final date")
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .endsTheIndex()
            .means("The expected final date; no end if absent.");

    public static final Declared<Integer> CUT_OFF_DAYS = SECTION.whole("cut_off_days")
            .label("Cut-off period", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("6")
            .range(1, 60)
            .means("Business days by which the last NAV must have come.");

    private ExposureKeys() {}
}
