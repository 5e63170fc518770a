package org.plumbline.data.report.internal;

import org.plumbline.model.definition.Definition;

/**
 * An Excel formula that Plumbline wrote, with the value that it gives, which a file's preview shows. Only this type ever becomes a formula, so a
 * user's text cannot.
 */
public record FormulaCell(String formula, double value) {
    public static final FormulaCell ZERO = new FormulaCell("0", 0);

    /** Each {@code #} in the pattern is one row number, and each {@code @} another. */
    public static FormulaCell of(String pattern, int row, int otherRow, double value) {
        return new FormulaCell(pattern.replace("#", String.valueOf(row)).replace("@", String.valueOf(otherRow)), value);
    }

    /** This level, rounded to its published places if the calculation goes on from the rounded level. */
    public FormulaCell carried(Definition definition) {
        return definition.carryRounded()
                ? new FormulaCell("ROUND(" + formula + "," + definition.publishedDecimals() + ")", value)
                : this;
    }
}
