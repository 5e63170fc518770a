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
            .hint("A year.")
            .means("A fraction a year.");

    public static final Declared<Double> FEE_POINTS = SECTION.number("fee_points")
            .label("Decrement in points", Unit.POINTS)
            .byDefault("0")
            .range(-1e6, 1e6)
            .hint("A year.")
            .means("A decrement in index points a year.");

    public static final Declared<Integer> FEE_DAY_COUNT = SECTION.whole("fee_day_count")
            .label("Fee year", Unit.DAYS)
            .byDefault("365")
            .range(200, 366)
            .alternatives("360", "365")
            .means("Days in a year of fees.");

    public static final Declared<String> RATE = SECTION.text("rate")
            .label("Interest rate")
            .onlyFor(Feature.CASH)
            .means("The rate that cash earns and borrowing costs.");

    public static final Declared<Boolean> FUNDED = SECTION.flag("funded")
            .label("Funded")
            .byDefault("true")
            .alternatives("true", "false")
            .hint("Yes if the whole level earns the rate; no for an excess return.")
            .means("Whether the whole level earns that rate; `false` gives an excess return.");

    public static final Declared<Double> SPREAD = SECTION.number("spread")
            .label("Funding spread", Unit.PERCENT)
            .byDefault("0")
            .range(-0.2, 0.5)
            .means("Paid a year on borrowed money, besides the rate.");

    public static final Declared<Double> BORROW_COST = SECTION.number("borrow_cost")
            .label("Borrowing cost", Unit.PERCENT)
            .byDefault("0")
            .range(0, 0.5)
            .means("Paid a year on what is sold short.");

    public static final Declared<Integer> RATE_DAY_COUNT = SECTION.whole("rate_day_count")
            .label("Interest year", Unit.DAYS)
            .byDefault("360")
            .range(200, 366)
            .alternatives("360", "365")
            .means("Days in a year of interest.");

    private FeeKeys() {}
}
