package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;

/** The rows of words around a table of exchange rates, however far below the rates they stand. */
record RateRemarks(List<Line> lines) {
    private static final int MOST = 500;
    private static final Pattern MARK = Pattern.compile("[*†‡]+");

    static RateRemarks of(Grid grid) {
        List<Line> lines = new ArrayList<>();
        grid.scan(line -> {
            if (isOfWords(line)) lines.add(line);
            return lines.size() < MOST;
        });
        return new RateRemarks(lines);
    }

    private static boolean isOfWords(Line line) {
        for (int column = line.width() - 1; column >= 0; column--) {
            if (NumberText.isNumber(line.cell(column))) return false;
        }
        return !line.isBlank() && !DateText.isDate(line.cell(0));
    }

    /** Titles and footnotes, which stand above or below no column in particular. */
    List<Line> titles(Table table) {
        return lines.stream()
                .filter(line -> line.filled().size() <= 2 && !table.repeatsHeader(line))
                .toList();
    }

    static String text(Line line) {
        return String.join(" ", line.filled());
    }

    /** The stars that begin a footnote, if a heading of the table ends in them; else empty. */
    static String markOf(Line footnote, Table table) {
        Matcher mark = MARK.matcher(text(footnote));
        return mark.lookingAt()
                        && table.titles().stream()
                                .anyMatch(title -> markAfter(title).equals(mark.group()))
                ? mark.group()
                : "";
    }

    static String markAfter(String heading) {
        return heading.substring(unmarked(heading).length());
    }

    static String unmarked(String heading) {
        int end = heading.length();
        while (end > 0 && "*†‡".indexOf(heading.charAt(end - 1)) >= 0) end--;
        return heading.substring(0, end);
    }
}
