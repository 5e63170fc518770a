package org.plumbline.data.definition.internal;

/** What a form shows after a number. */
public enum Unit {
    NONE(""),
    /** The key holds a fraction, and the form shows it as a percentage. */
    PERCENT("%"),
    BASIS_POINTS("bp"),
    POINTS("points"),
    TIMES("times"),
    DAYS("days"),
    MONTHS("months"),
    RETURNS("returns"),
    RANKS("ranks"),
    PLACES("places");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
