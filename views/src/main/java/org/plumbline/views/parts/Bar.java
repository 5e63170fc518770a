package org.plumbline.views.parts;

/**
 * One row of {@link Bars}, drawn from one value to another.
 *
 * @param text the figure beside it
 * @param total whether it is a sum, shown in bold with no bar
 */
public record Bar(String label, double from, double to, String text, boolean total) {
    public static Bar of(String label, double value, String text) {
        return new Bar(label, 0, value, text, false);
    }
}
