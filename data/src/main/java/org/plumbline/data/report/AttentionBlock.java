package org.plumbline.data.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.HappeningSheets.Shared;
import org.plumbline.data.report.internal.HappeningTable;
import org.plumbline.data.report.internal.HappeningTable.Line;
import org.plumbline.data.report.internal.PrintedSheet;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Words;

/**
 * "Needs attention", which opens the summary of an index or a family: a verdict that counts every kind, and a table.
 *
 * @param all with the most serious first
 * @param indices how many the report is about
 */
record AttentionBlock(List<Shared> all, int indices) {
    /** About two thirds of a page. Beyond it the most frequent kinds take one row each. */
    private static final int MOST_POINTS = 470;

    private static final int MOST_IDS = 4;

    /** Such as "4 exceptions: not published; input changed (3)." Empty if there is none. */
    static String verdict(List<Happening> happenings) {
        Map<Topic, Long> counts = happenings.stream()
                .filter(AttentionBlock::needsAttention)
                .collect(Collectors.groupingBy(Happening::topic, TreeMap::new, Collectors.counting()));
        long count = counts.values().stream().mapToLong(Long::longValue).sum();
        if (count == 0) return "";
        return counts.entrySet().stream()
                .map(kind -> kind.getKey().title().toLowerCase(Locale.ROOT)
                        + (kind.getValue() > 1 ? " (" + kind.getValue() + ")" : ""))
                .collect(Collectors.joining("; ", Words.count(count, "exception") + ": ", "."));
    }

    /** Takes what to say if no happening needs attention, and what qualifies the levels. */
    void write(SummarySheet summary, HappeningTable table, String otherwise, List<String> caveats) {
        List<Shared> serious =
                all.stream().filter(row -> needsAttention(row.happening())).toList();
        summary.heading("Needs attention");
        String verdict = verdict(serious.stream().map(Shared::happening).toList());
        summary.verdict(
                verdict.isEmpty() ? otherwise : verdict,
                serious.isEmpty()
                        ? Topic.Weight.NOTE
                        : serious.get(0).happening().topic().weight());
        caveats.forEach(caveat -> summary.page().line(caveat, Look.MARK));
        if (!serious.isEmpty()) {
            summary.page().gap();
            table.write(summary.page(), fitted(summary.page(), table, serious));
        }
        int notes = all.size() - serious.size();
        if (notes > 0)
            summary.page()
                    .line(
                            "The sheet Exceptions also has, for the record: "
                                    + all.stream()
                                            .map(Shared::happening)
                                            .filter(made -> !needsAttention(made))
                                            .map(made -> made.topic().title().toLowerCase(Locale.ROOT))
                                            .distinct()
                                            .collect(Collectors.joining("; "))
                                    + ".",
                            Look.NOTE);
    }

    private static boolean needsAttention(Happening made) {
        return made.topic().weight() != Topic.Weight.NOTE;
    }

    /** No kind is ever left out. */
    private List<Line> fitted(PrintedSheet page, HappeningTable table, List<Shared> serious) {
        Map<Topic, List<Shared>> kinds = serious.stream()
                .collect(Collectors.groupingBy(row -> row.happening().topic(), TreeMap::new, Collectors.toList()));
        Map<Topic, List<Line>> lines = new TreeMap<>();
        kinds.forEach((topic, rows) -> lines.put(
                topic,
                rows.stream()
                        .map(row -> Line.of(row.happening(), named(row.indices())))
                        .toList()));
        double room = Math.min(MOST_POINTS, page.room());
        List<List<Shared>> mostFrequentFirst = kinds.values().stream()
                .filter(rows -> rows.size() > 1)
                .sorted(Comparator.comparingInt(rows -> -rows.size()))
                .toList();
        for (List<Shared> rows : mostFrequentFirst)
            if (table.points(page, flat(lines)) > room)
                lines.put(rows.get(0).happening().topic(), List.of(folded(rows)));
        return flat(lines);
    }

    private Line folded(List<Shared> rows) {
        Happening first = rows.get(0).happening();
        Happening last = rows.get(rows.size() - 1).happening();
        List<String> people = rows.stream()
                .map(row -> row.happening().by())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return new Line(
                first.topic(),
                first.from().equals(last.from()) ? first.from().toString() : first.from() + " to " + last.from(),
                named(rows.stream()
                        .flatMap(row -> row.indices().stream())
                        .distinct()
                        .toList()),
                rows.size() + " times, and the sheet Exceptions has each. The latest: " + last.what()
                        + (last.reason().isEmpty() ? "" : "\nReason: " + last.reason()),
                Words.some(people, 3));
    }

    private String named(List<String> ids) {
        return ids.size() == indices && indices > 2 ? "All " + indices : Words.some(ids, MOST_IDS);
    }

    private static List<Line> flat(Map<Topic, List<Line>> lines) {
        return lines.values().stream().flatMap(List::stream).toList();
    }
}
