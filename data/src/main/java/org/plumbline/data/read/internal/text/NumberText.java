package org.plumbline.data.read.internal.text;

import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;

/**
 * What a text can mean as a number. A percent sign is dropped here and left to the caller.
 *
 * @param withPoint its value if the decimal mark is a point, or NaN if it cannot be
 * @param withComma likewise for a comma
 */
public record NumberText(double withPoint, double withComma) {
    private static final Pattern DRESSING = Pattern.compile("[%$€£¥]");
    private static final Pattern SPACE_IN_THOUSANDS =
            Pattern.compile("(?<=\\d)[ \u00A0\u202F\u2009'’](?=\\d{3}(\\D|$))");
    private static final Pattern POINT = form(",", "\\.");
    private static final Pattern COMMA = form("\\.", ",");

    public static NumberText of(String cell) {
        if (Cells.isNumber(cell)) return new NumberText(Cells.value(cell), Cells.value(cell));
        if (cell.length() > 64) return new NumberText(Double.NaN, Double.NaN);
        String text = SPACE_IN_THOUSANDS
                .matcher(Cells.clean(DRESSING.matcher(cell).replaceAll("")))
                .replaceAll("")
                .replace('−', '-')
                .replace('–', '-');
        if (text.startsWith("(") && text.endsWith(")")) text = "-" + text.substring(1, text.length() - 1);
        else if (text.length() > 1 && text.endsWith("-")) text = "-" + text.substring(0, text.length() - 1);
        return new NumberText(
                value(POINT.matcher(text).matches(), text.replace(",", "")),
                value(COMMA.matcher(text).matches(), text.replace(".", "").replace(',', '.')));
    }

    public static boolean isNumber(String cell) {
        return of(cell).isNumber();
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** The decimal mark that it must have, or 0 if it could have either. */
    public char mark() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) return 0;
        return Double.isNaN(withComma) ? '.' : ',';
    }

    private static double value(boolean matches, String plain) {
        double value = matches ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    private static Pattern form(String thousands, String decimal) {
        return Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:" + thousands + "\\d{3})+)(?:" + decimal + "\\d*)?|"
                + decimal + "\\d+)(?:[eE][-+]?\\d{1,3})?");
    }
}
