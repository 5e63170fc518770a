package org.plumbline.data.internal.disk;

import java.util.regex.Pattern;

/** Keeps a user's text from running as a formula: it is written behind an apostrophe, which an import drops. */
public final class FormulaGuard {
    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private FormulaGuard() {}

    /** Whether a spreadsheet would take the text for a formula. */
    public static boolean isNeeded(String text) {
        int from = 0;
        while (from < text.length() && text.charAt(from) == '\'') from++;
        if (from == text.length()) return false;
        char first = text.charAt(from);
        return first == '='
                || first == '+'
                || first == '@'
                || first == '\t'
                || first == '\r'
                || (first == '-' && !NUMBER.matcher(text.substring(from)).matches());
    }
}
