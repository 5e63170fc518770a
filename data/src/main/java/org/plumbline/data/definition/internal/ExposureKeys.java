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
            .means("The id of the index that the overlay follows or, if no index has that id, of an instrument.");

    public static final Declared<Double> EXPOSURE = SECTION.number("exposure")
            .label("Exposure", Unit.PERCENT)
            .byDefault("1")
            .range(-20, 20)
            .when(form -> !form.isSet(ExposureKeys.TARGET_VOLATILITY))
            .hint("200% doubles each day's return, and -100% inverts it.")
            .means(
                    "The multiple of the underlying's daily return that the overlay earns: 2 doubles it, and -1 inverts it. The key is not used if there is a target volatility.");

    public static final Declared<String> FUND = SECTION.text("fund")
            .label("Fund")
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .means("The id, ISIN or RIC of the fund that the index holds.");

    public static final Declared<Integer> NAV_LAG = SECTION.whole("nav_lag")
            .label("NAV lag", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .hint("The number of days after which the fund's net asset value becomes known.")
            .means(
                    "The number of days after which the fund's net asset value (NAV) becomes known. The Target Volatility guideline calls it L.");

    public static final Declared<Integer> EXECUTION_DELAY = SECTION.whole("execution_delay")
            .label("Execution delay", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .hint("The number of days that an order in the fund takes to be executed.")
            .means(
                    "The number of days that an order in the fund takes to be executed. The Target Volatility guideline calls it D.");

    public static final Declared<Double> TARGET_VOLATILITY = SECTION.number("target_volatility")
            .label("Target volatility", Unit.PERCENT)
            .onlyFor(Feature.CASH)
            .range(0.0001, 1)
            .hint(
                    "The yearly volatility to aim at. With a target, the exposure falls as the underlying's volatility rises.")
            .means("The yearly volatility that the index aims at, such as 0.1 for 10%.");

    public static final Declared<Double> MAXIMUM_WEIGHT = SECTION.number("maximum_weight")
            .label("Greatest exposure", Unit.PERCENT)
            .onlyFor(Feature.CASH)
            .byDefault("1")
            .range(0.01, 4)
            .range(Formula.OVERLAY, 0.01, 10)
            .when(HAS_TARGET)
            .means("The greatest exposure that the target volatility may call for.");

    public static final Declared<Double> LOWER_BOUND = SECTION.number("lower_bound")
            .label("Band, lower bound", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("1")
            .range(0, 1)
            .hint(
                    "The index rebalances when the fund's weight is below this percentage of the weight that the target calls for.")
            .means(
                    "The index rebalances when the fund's effective weight, divided by the optimal weight that the target calls for, is below this number.");

    public static final Declared<Double> UPPER_BOUND = SECTION.number("upper_bound")
            .label("Band, upper bound", Unit.PERCENT)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("1")
            .range(1, 100)
            .hint(
                    "The index rebalances when the fund's weight is above this percentage of the weight that the target calls for.")
            .means(
                    "The index rebalances when the fund's effective weight, divided by the optimal weight, is above this number.");

    public static final Declared<Integer> VOLATILITY_RETURNS = SECTION.whole("volatility_returns")
            .label("Volatility over", Unit.RETURNS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("22")
            .range(2, 1000)
            .means("The number of daily returns from which the fund's volatility is measured.");

    public static final Declared<List<Integer>> VOLATILITY_WINDOWS = SECTION.wholes("volatility_windows")
            .label("Volatility over", Unit.RETURNS)
            .eachItem(returns -> returns >= 1 && returns <= 5000, "a window has 1 to 5000 returns.")
            .when(HAS_TARGET)
            .hint(
                    "Each number, as in 20, 60, gives one estimate from that many daily returns. The greatest estimate is used.")
            .means(
                    "Each number gives one estimate of the volatility, from that many daily returns. The greatest of all the estimates is used.");

    public static final Declared<List<Double>> VOLATILITY_DECAYS = SECTION.numbers("volatility_decays")
            .label("Or with decays")
            .eachItem(decay -> decay > 0 && decay < 1, "a decay lies between 0 and 1, such as 0.94.")
            .when(HAS_TARGET)
            .means("Each decay factor, such as 0.94, gives one exponentially weighted estimate of the volatility.");

    public static final Declared<LocalDate> VOLATILITY_FROM = SECTION.date("volatility_from")
            .label("Decays begin on")
            .needs(VOLATILITY_DECAYS)
            .means(
                    "The day on which the exponentially weighted estimates begin. Without it, they begin with the underlying's first return.");

    public static final Declared<Integer> VOLATILITY_LAG = SECTION.whole("volatility_lag")
            .label("Volatility lag", Unit.DAYS)
            .byDefault("0")
            .range(0, 30)
            .when(HAS_TARGET)
            .means("The exposure is set from the volatility as it was this many of the underlying's days earlier.");

    public static final Declared<Double> THRESHOLD = SECTION.number("threshold")
            .label("Threshold", Unit.PERCENT)
            .byDefault("0")
            .range(0, 4)
            .when(HAS_TARGET)
            .means("The exposure is changed only if the new exposure differs from the old one by more than this.");

    public static final Declared<String> SUBSTITUTE_FUND = SECTION.text("substitute.fund")
            .label("Substitute fund")
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .means("The fund that takes over once a fund exposure event is recorded as a decision.");

    public static final Declared<Integer> SUBSTITUTE_NAV_LAG = SECTION.whole("substitute.nav_lag")
            .label("Its NAV lag", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .needs(SUBSTITUTE_FUND)
            .means("The number of days after which the substitute fund's net asset value becomes known.");

    public static final Declared<Integer> SUBSTITUTE_EXECUTION_DELAY = SECTION.whole("substitute.execution_delay")
            .label("Its execution delay", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("0")
            .range(0, 30)
            .needs(SUBSTITUTE_FUND)
            .means("The number of days that an order in the substitute fund takes to be executed.");

    public static final Declared<LocalDate> FINAL = SECTION.date("final")
            .label("Expected final date")
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .endsTheIndex()
            .means("The day on which the index is expected to end. Without it, the index runs on.");

    public static final Declared<Integer> CUT_OFF_DAYS = SECTION.whole("cut_off_days")
            .label("Cut-off period", Unit.DAYS)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .byDefault("6")
            .range(1, 60)
            .means(
                    "The number of business days that the index waits at its final date for the fund's last net asset value.");

    private ExposureKeys() {}
}
