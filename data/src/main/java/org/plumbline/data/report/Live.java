package org.plumbline.data.report;

import org.plumbline.model.definition.Definition;

/**
 * A formula of ours with the value that it gives, which previews show. Only this type ever becomes a formula, so a
 * user's text cannot.
 */
record Live(String formula, double value) {
    static final Live ZERO = new Live("0", 0);

    /** Each {@code #} in the pattern is one row number, and each {@code @} another. */
    static Live of(String pattern, int row, int otherRow, double value) {
        return new Live(pattern.replace("#", String.valueOf(row)).replace("@", String.valueOf(otherRow)), value);
    }

    /** This level, rounded to its published places if the calculation goes on from the rounded level. */
    Live carried(Definition definition) {
        return definition.carryRounded()
                ? new Live("ROUND(" + formula + "," + definition.publishedDecimals() + ")", value)
                : this;
    }
}
