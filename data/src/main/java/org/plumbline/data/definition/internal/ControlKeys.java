package org.plumbline.data.definition.internal;

/** The keys that hold the thresholds of the checks before publishing. */
public final class ControlKeys {
    static final Section SECTION = new Section("Checks before publishing", Feature.LEVEL);

    public static final Declared<Double> MISSING_CLOSES = SECTION.number("controls.missing_closes")
            .label("Missing closes", Unit.PERCENT)
            .byDefault("0.01")
            .range(0, 1)
            .means("The index is held when more of its weight has no close.");

    public static final Declared<Integer> RATE_AGE_DAYS = SECTION.whole("controls.rate_age_days")
            .label("Age of a rate", Unit.DAYS)
            .byDefault("7")
            .range(0, 10_000)
            .means("The index is held when an interest rate is older.");

    public static final Declared<Double> PRICE_MOVE = SECTION.number("controls.price_move")
            .label("Price move", Unit.PERCENT)
            .byDefault("0.15")
            .range(0, 4)
            .means("The index is held when a component moves more, after its events.");

    public static final Declared<Double> PRICE_MOVE_BP = SECTION.number("controls.price_move_bp")
            .label("With a level move of", Unit.BASIS_POINTS)
            .byDefault("5")
            .range(0, 10_000)
            .hint("But only if that moves the level by more than this.")
            .means("A price move holds the index only if it moves the level by more basis points than this.");

    public static final Declared<Double> LEVEL_MOVE = SECTION.number("controls.level_move")
            .label("Level move", Unit.PERCENT)
            .byDefault("0.05")
            .range(0, 4)
            .means("The index is held when its level moves more.");

    private ControlKeys() {}
}
