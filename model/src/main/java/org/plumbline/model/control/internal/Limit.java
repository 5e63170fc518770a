package org.plumbline.model.control.internal;

/**
 * A threshold of a check, and the key that sets it. A figure must be over it to hold an index.
 *
 * @param usual what it is where a definition does not say
 * @param most the highest that a definition may set; the lowest is 0
 * @param label its name in a form
 * @param meaning a sentence for the form and the list of keys
 */
public record Limit(String key, Unit unit, double usual, double most, String label, String meaning) {
    /** What a limit is counted in. */
    public enum Unit {
        FRACTION,
        BASIS_POINTS,
        DAYS,
        /** Of a usual value. */
        MULTIPLE
    }
}
