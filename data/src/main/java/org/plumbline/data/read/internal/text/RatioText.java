package org.plumbline.data.read.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;

/**
 * A ratio in words: "3 for 2" is three new shares for two old.
 *
 * @param certain false for 3:2 and 3/2, which some vendors write the other way round
 */
public record RatioText(double fresh, double old, boolean certain) {
    private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,9})?)";
    private static final Pattern FORM = Pattern.compile(NUMBER + "[ -]*(for|fur|pour|per|:|/)[ -]*" + NUMBER);

    public static Optional<RatioText> of(String cell) {
        Matcher found = FORM.matcher(Cells.folded(cell));
        if (!found.matches() || isTime(cell) || cell.matches(".*,\\d{3}(\\D.*)?")) return Optional.empty();
        return Optional.of(new RatioText(
                number(found.group(1)), number(found.group(3)), found.group(2).length() > 1));
    }

    /** What a spreadsheet makes of 1:20. */
    public static boolean isTime(String cell) {
        return cell.matches("(?i)0\\d:\\d\\d|\\d+:0\\d|\\d+:\\d\\d:\\d\\d.*|\\d+:\\d\\d ?[ap]m");
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
