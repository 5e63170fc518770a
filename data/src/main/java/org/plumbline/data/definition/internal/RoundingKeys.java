package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.formula.Formula;

/** The keys that say what is rounded, and to how many places. */
public final class RoundingKeys {
    static final Section SECTION = new Section("Rounding", Feature.LEVEL);

    public static final Declared<Integer> DECIMALS = SECTION.whole("decimals")
            .label("Published levels", Unit.PLACES)
            .byDefault("2")
            .range(0, 10)
            .means("The number of decimal places of a published level.");

    public static final Declared<Boolean> CARRY_ROUNDED = SECTION.flag("carry_rounded")
            .label("Go on from the rounded level")
            .byDefault("false")
            .alternatives("true", "false")
            .means(
                    "Whether the calculation goes on from the rounded level that is published, and not from the unrounded one.");

    public static final Declared<Integer> CARRIED_DECIMALS = SECTION.whole("carried_decimals")
            .label("Carried levels", Unit.PLACES)
            .onlyFor(Scope.of(Formula.VOLATILITY_TARGET))
            .range(0, 12)
            .alternatives("none", "10")
            .means(
                    "The number of decimal places that the level keeps from one day to the next. Without it, the level is not rounded.");

    public static final Declared<Integer> PRICE_DECIMALS = SECTION.whole("price_decimals")
            .label("Closes", Unit.PLACES)
            .onlyFor(Feature.SELECTION)
            .range(0, 12)
            .alternatives("none", "4", "6")
            .hint("If this is blank, closes are not rounded.")
            .means("The number of decimal places to which closes are rounded. Without it, they are not rounded.");

    public static final Declared<Integer> SHARE_DECIMALS = SECTION.whole("share_decimals")
            .label("Shares", Unit.PLACES)
            .onlyFor(Feature.SELECTION)
            .range(0, 12)
            .alternatives("none", "0", "6")
            .hint("If this is blank, shares are not rounded.")
            .means(
                    "The number of decimal places to which the index's shares are rounded. Without it, they are not rounded.");

    public static final Declared<Integer> DIVISOR_DECIMALS = SECTION.whole("divisor_decimals")
            .label("Divisor", Unit.PLACES)
            .onlyFor(Feature.SELECTION)
            .range(0, 12)
            .when(form -> form.formula() == Formula.DIVISOR)
            .alternatives("none", "0", "6")
            .hint("If this is blank, the divisor is not rounded.")
            .means(
                    "The number of decimal places to which the divisor is rounded. Without it, the divisor is not rounded.");

    private RoundingKeys() {}
}
