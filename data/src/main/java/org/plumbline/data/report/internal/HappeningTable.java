package org.plumbline.data.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles.Look;

/**
 * Happenings as a table on a report's first page. Each figure is how many of the sheet's columns that part takes. The days stand
 * below the kind, and the reason below what happened, since six columns of text are too narrow on an upright page.
 *
 * @param indices 0 in the report of one index
 */
public record HappeningTable(int kind, int indices, int what, int by) {
    /** One row. {@code indices} is in words, such as "A, B" or "All 12". */
    public record Line(Topic topic, String days, String indices, String what, String by) {
        public static Line of(Happening made, String indices) {
            String hold = made.details().hold();
            return new Line(
                    made.topic(),
                    made.days(),
                    indices,
                    made.what()
                            + (hold.isEmpty() ? "" : "\nHeld before: " + hold)
                            + (made.reason().isEmpty() ? "" : "\nReason: " + made.reason()),
                    made.recorded().map(entry -> entry.by() + "\n" + entry.on()).orElse(""));
        }
    }

    public void write(PrintedSheet page, List<Line> lines) {
        page.table(List.of(header()), lines.stream().map(this::row).toList());
    }

    /** How high the table would be, with its header. */
    public double points(PrintedSheet page, List<Line> lines) {
        return page.pointsOf(List.of(header()))
                + page.pointsOf(lines.stream().map(this::row).toList());
    }

    /** Red while something is wrong still, amber for an exception that is over, and no colour for a note. */
    public static Look lookOf(Topic topic) {
        return switch (topic.weight()) {
            case OPEN -> Look.TINTED_ERROR;
            case EXCEPTION -> Look.RULED_WARNING;
            case NOTE -> Look.RULED;
        };
    }

    private List<Entry> header() {
        return cells(
                Entry.header("Kind and days"),
                Entry.header("Indices"),
                Entry.header("What happened, and why"),
                Entry.header("  Recorded"));
    }

    private List<Entry> row(Line line) {
        return cells(
                Entry.text((line.topic().title() + "\n" + line.days()).strip(), lookOf(line.topic())),
                Entry.ruled(line.indices()),
                Entry.ruled(line.what()),
                Entry.text(line.by(), Look.RULED_APART));
    }

    private List<Entry> cells(Entry first, Entry second, Entry third, Entry fourth) {
        List<Entry> cells = new ArrayList<>(List.of(first.across(kind), third.across(what), fourth.across(by)));
        if (indices > 0) cells.add(1, second.across(indices));
        return cells;
    }
}
