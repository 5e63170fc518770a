package org.plumbline.data.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.data.report.internal.Styles.Look;

/**
 * Where a spreadsheet breaks a text into lines. A merged or streamed cell does not grow with its text, so a row's height
 * has to be worked out. The widths are Arial's, rounded up, since the computer that writes may have no fonts to measure.
 */
final class Wrapping {
    /** A column's width counts in characters of 7 pixels, and a digit of Arial at 10 points takes 7.4. */
    private static final double DIGIT_AT_ONE_POINT = 0.106;

    private Wrapping() {}

    /** The lines, each with the space or line break that ends it, so that together they are the text. */
    static List<String> lines(String text, int columnWidth, Look look) {
        double room = (columnWidth - 1) / (DIGIT_AT_ONE_POINT * look.points() * (look.isBold() ? 1.1 : 1));
        List<String> lines = new ArrayList<>();
        int start = 0;
        int afterSpace = 0;
        double used = 0;
        for (int at = 0; at < text.length(); ) {
            int letter = text.codePointAt(at);
            int next = at + Character.charCount(letter);
            used += digitsWide(letter);
            boolean overflows = used > room && letter != ' ' && at > start;
            if (letter == '\n' || overflows) {
                if (letter != '\n') next = afterSpace > start ? afterSpace : at;
                lines.add(text.substring(start, next));
                start = next;
                used = 0;
            } else if (letter == ' ') afterSpace = next;
            at = next;
        }
        if (start < text.length() || lines.isEmpty()) lines.add(text.substring(start));
        return lines;
    }

    private static double digitsWide(int letter) {
        if ("ijlftI.,:;'|!/[] ".indexOf(letter) >= 0) return 0.5;
        if ("r()-\"".indexOf(letter) >= 0) return 0.65;
        if ("mwMW%@".indexOf(letter) >= 0) return 1.7;
        // From here on are dashes, symbols and the scripts of East Asia, which fill a square.
        if (letter >= 0x1100) return 1.85;
        return Character.isUpperCase(letter) ? 1.35 : 1;
    }
}
