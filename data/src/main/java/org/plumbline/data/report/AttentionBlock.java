package org.plumbline.data.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.ExceptionDigest;
import org.plumbline.data.report.internal.HappeningSheets.Shared;
import org.plumbline.data.report.internal.HappeningTable;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Words;

/**
 * "Needs attention", which opens the summary of an index or a family: a verdict that counts every kind, and a table.
 *
 * @param all with the most serious first
 * @param indices how many the report is about
 */
record AttentionBlock(List<Shared> all, int indices) {
    /** Most of a page, with room left for the returns. Beyond it, some kinds are only counted. */
    private static final int MOST_POINTS = 560;

    /** For the lines that may follow the table. */
    private static final int NOTES_POINTS = 40;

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
            new ExceptionDigest(serious, indices)
                    .write(
                            summary.page(),
                            table,
                            Math.min(MOST_POINTS, summary.page().room() - NOTES_POINTS));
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
}
