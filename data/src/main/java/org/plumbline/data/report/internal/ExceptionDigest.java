package org.plumbline.data.report.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.HappeningSheets.Shared;
import org.plumbline.data.report.internal.HappeningTable.Line;
import org.plumbline.model.Words;

/**
 * Fits a report's happenings to its first page. Every kind that occurred has a row. The kinds are then given in full, from the most
 * serious down, while there is room, and each of the others is counted in its row.
 */
public final class ExceptionDigest {
    /** The columns are those of {@link RecordTable#widths}. */
    private static final HappeningTable TABLE = new HappeningTable(1, 2, 6, 1);

    private static final int MOST_NAMED = 3;

    private final Map<Topic, List<Shared>> byTopic;
    private final int indices;

    /** Takes how many indices the report has. */
    public ExceptionDigest(List<Shared> rows, int indices) {
        this.indices = indices;
        byTopic = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.happening().topic(), () -> new EnumMap<>(Topic.class), Collectors.toList()));
    }

    /** Takes at most so many points, unless one row for each kind needs more. */
    public void write(PrintedSheet page, double points) {
        write(page, TABLE, points);
    }

    /** The same on a page with other columns. */
    public void write(PrintedSheet page, HappeningTable table, double points) {
        Map<Topic, List<Line>> lines = new EnumMap<>(Topic.class);
        byTopic.forEach((topic, rows) -> lines.put(topic, List.of(counted(topic, rows))));
        boolean isWhole = true;
        for (Map.Entry<Topic, List<Shared>> kind : byTopic.entrySet()) {
            Map<Topic, List<Line>> wider = new EnumMap<>(lines);
            wider.put(kind.getKey(), kind.getValue().stream().map(this::inFull).toList());
            if (table.points(page, flat(wider)) <= points) lines.putAll(wider);
            else isWhole = false;
        }
        table.write(page, flat(lines));
        if (!isWhole)
            page.line(
                    "What is only counted here follows in full on the sheet " + HappeningSheets.EXCEPTIONS
                            + ", with its reason and who recorded it.",
                    Styles.Look.NOTE);
    }

    private static List<Line> flat(Map<Topic, List<Line>> lines) {
        return lines.values().stream().flatMap(List::stream).toList();
    }

    private Line inFull(Shared row) {
        return Line.of(row.happening(), named(row.indices()));
    }

    private Line counted(Topic topic, List<Shared> rows) {
        List<Happening> all = rows.stream().map(Shared::happening).toList();
        Happening whole = Happening.of(
                topic,
                all.stream().map(Happening::from).min(Comparator.naturalOrder()).orElseThrow(),
                all.stream().map(Happening::to).max(Comparator.naturalOrder()).orElseThrow(),
                "");
        List<String> people = all.stream()
                .map(Happening::by)
                .filter(by -> !by.isEmpty())
                .distinct()
                .toList();
        List<String> ids =
                rows.stream().flatMap(row -> row.indices().stream()).distinct().toList();
        return new Line(
                topic,
                "",
                named(ids),
                Words.count(all.size(), "case") + ". " + whole.days() + ".",
                people.size() > 2 ? people.size() + " people" : String.join(", ", people));
    }

    private String named(List<String> ids) {
        if (ids.isEmpty()) return "None of these";
        if (ids.size() == indices && indices > 2) return "All " + indices;
        return ids.size() > MOST_NAMED ? ids.size() + " of " + indices : String.join(", ", ids);
    }
}
