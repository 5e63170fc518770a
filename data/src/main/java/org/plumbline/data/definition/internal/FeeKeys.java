package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.formula.Formula;

/** The keys of fees, and of the interest on cash. */
public final class FeeKeys {
    static final Section SECTION = new Section("Fees and funding", Scope.of(Formula.OVERLAY));

    public static final Declared<Double> FEE = SECTION.number("fee")
            .label("Fee or decrement", Unit.PERCENT)
            .onlyFor(Feature.FEE)
            .byDefault("0")
            .range(0, 0.2)
            .range(Formula.OVERLAY, -0.5, 0.5)
            .hint("The fee is given for a year.")
            .means(
                    "The yearly fee that is taken from the level, such as 0.01 for 1%. A volatility target charges it on the base level.");

    public static final Declared<Double> FEE_POINTS = SECTION.number("fee_points")
            .label("Decrement in points", Unit.POINTS)
            .byDefault("0")
            .range(-1e6, 1e6)
            .means("The number of index points that are taken from the level in a year.");

    public static final Declared<Integer> FEE_DAY_COUNT = SECTION.whole("fee_day_count")
            .label("Fee year", Unit.DAYS)
            .byDefault("365")
            .range(200, 366)
            .alternatives("360", "365")
            .means("The number of days in a year, for accruing the fee and the decrement.");

    public static final Declared<String> RATE = SECTION.text("rate")
            .label("Interest rate")
            .onlyFor(Feature.CASH)
            .means("The id of the interest rate that cash earns and that borrowed money costs.");

    public static final Declared<Boolean> FUNDED = SECTION.flag("funded")
            .label("Funded")
            .byDefault("true")
            .alternatives("true", "false")
            .hint(
                    "With Yes, the part of the level that is not invested earns interest. With No, the whole exposure is borrowed, which gives an excess return.")
            .means(
                    "With `true`, the part of the level that is not invested earns the interest rate. With `false`, the whole exposure is borrowed, which gives an excess return.");

    public static final Declared<Double> SPREAD = SECTION.number("spread")
            .label("Funding spread", Unit.PERCENT)
            .byDefault("0")
            .range(-0.2, 0.5)
            .means("The yearly rate that is paid on borrowed money, on top of the interest rate.");

    public static final Declared<Double> BORROW_COST = SECTION.number("borrow_cost")
            .label("Borrowing cost", Unit.PERCENT)
            .byDefault("0")
            .range(0, 0.5)
            .means("The yearly rate that is paid on the value sold short.");

    public static final Declared<Integer> RATE_DAY_COUNT = SECTION.whole("rate_day_count")
            .label("Interest year", Unit.DAYS)
            .byDefault("360")
            .range(200, 366)
            .alternatives("360", "365")
            .means("The number of days in a year, for accruing interest.");

    private FeeKeys() {}
}
