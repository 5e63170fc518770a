package org.plumbline.data.read.internal.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.internal.disk.FormulaGuard;
import org.plumbline.model.Decimals;

/**
 * Cells are texts. A workbook's typed cells need no guessing, so its dates are written as ISO dates and its numbers
 * carry a mark that no file's text can have.
 */
public final class Cells {
    private static final char NUMBER = '\uFFFE';
    private static final char PERCENT = '\uFFFF';
    private static final Set<String> NO_VALUE = Set.of(
            ".",
            "..",
            "-",
            "--",
            "---",
            "–",
            "—",
            "N/A",
            "NA",
            "N.A.",
            "#N/A",
            "#N/A N/A",
            "#N/A FIELD NOT APPLICABLE",
            "#NV",
            "#N/D",
            "NAN",
            "NULL",
            "NONE",
            "ND",
            "N.D.",
            "N/D",
            "K.A.",
            "N.V.");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    /** Excel's errors in four languages, and the vendors' add-ins'. */
    private static final Pattern ERROR =
            Pattern.compile("(?is)#(N/A|N/D|NV|ERROR|GETTING_DATA)\\b.*|#[\\p{L}/0]+[!?]|#{3,}");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private Cells() {}

    /** In lower case, without accents. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .strip();
    }

    /** A number shown as a percentage is held as the fraction that it is. */
    public static String number(double value, boolean percent) {
        return (percent ? PERCENT : NUMBER) + Decimals.plain(value);
    }

    /** A number that its format writes with a decimal point, with its digits as they stand. */
    static String number(String digits) {
        return NUMBER + digits;
    }

    public static boolean isNumber(String cell) {
        return !cell.isEmpty() && cell.charAt(0) >= NUMBER;
    }

    public static boolean isPercent(String cell) {
        return !cell.isEmpty() && (cell.charAt(0) == PERCENT || cell.indexOf('%') >= 0);
    }

    public static double value(String numberCell) {
        return Double.parseDouble(numberCell.substring(1));
    }

    public static boolean isError(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == '#' && ERROR.matcher(cell).matches();
    }

    /** As a workbook escapes what XML cannot hold: _x000D_ is a carriage return. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
    }

    public static boolean isNoValue(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && NO_VALUE.contains(cell.toUpperCase(Locale.ROOT)));
    }

    /** As a reader would see it. */
    public static String text(String cell) {
        if (!isNumber(cell)) return cell;
        return cell.charAt(0) == PERCENT ? Decimals.brief(value(cell) * 100) + "%" : cell.substring(1);
    }

    /** Without surrounding space of any kind, and without the guards that keep a text a text in a spreadsheet. */
    public static String clean(String raw) {
        int from = 0;
        int to = raw.length();
        while (from < to && isSpace(raw.charAt(from))) from++;
        while (to > from && isSpace(raw.charAt(to - 1))) to--;
        if (to - from > 1 && raw.charAt(from) == '\'' && FormulaGuard.isNeeded(raw.substring(from + 1, to))) from++;
        else if (to - from > 2 && raw.startsWith("=\"", from) && raw.indexOf('"', from + 2) == to - 1)
            return raw.substring(from + 2, to - 1);
        return raw.substring(from, to);
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF' || c >= NUMBER));
    }

    /** For a message: in quotes, on one line, and not too long. */
    public static String quoted(String cell) {
        String text = text(cell).replaceAll("\\p{Cntrl}+", " ");
        return '"' + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + '"';
    }
}
