package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Words;

/** The pack's row for each index: how its days went out, and what its levels rest on. Only what is wrong has colour. */
public final class RecordTable {
    public static final String SHEET = "Publication";

    /** Of more indices than this, the first page has only the worst, and a sheet of its own has them all. */
    private static final int MOST_ON_FIRST_PAGE = 8;

    private static final String DEFINITIONS =
            "Held: not out clean at its own close, but overridden, late, waiting for a changed input, or"
                    + " still unpublished. Restated: levels, earlier ones included. Carried: closes that were missing on an open exchange."
                    + " Confirmed: by a second source. Reconciled: the last published day with an official level.";

    private final List<IndexRecord> records;

    public RecordTable(List<IndexRecord> records) {
        this.records = List.copyOf(records);
    }

    /** The columns that the table needs, in characters. The index takes the first two. */
    public static int[] widths() {
        return new int[] {27, 8, 10, 12, 7, 13, 11, 10, 13, 13};
    }

    public void writeFirstPage(PrintedSheet page) {
        if (records.size() <= MOST_ON_FIRST_PAGE) {
            write(page, records.stream().map(RecordTable::row).toList());
            return;
        }
        List<IndexRecord> worst = records.stream()
                .filter(index -> !index.isFaultless())
                .sorted(Comparator.comparingInt((IndexRecord index) -> -index.behind())
                        .thenComparing(index -> !index.hasBreak())
                        .thenComparingInt(index -> -index.days().restated())
                        .thenComparingInt(index -> -index.days().held())
                        .thenComparingLong(index -> -index.closes().carried()))
                .limit(MOST_ON_FIRST_PAGE - 3)
                .toList();
        List<IndexRecord> rest =
                records.stream().filter(index -> !worst.contains(index)).toList();
        List<List<Entry>> rows =
                new ArrayList<>(worst.stream().map(RecordTable::row).toList());
        rows.add(sum(
                (worst.isEmpty() ? "All " : "The other ") + rest.size() + " together. Each has its row on the sheet "
                        + SHEET + ".",
                rest));
        write(page, rows);
    }

    /** Left out if the first page has every row. */
    public void writeSheet(Spreadsheet spreadsheet) {
        if (records.size() <= MOST_ON_FIRST_PAGE) return;
        PrintedSheet page = new PrintedSheet(spreadsheet, SHEET, widths());
        page.narrowMargins();
        page.line(SHEET + ": " + spreadsheet.subject, Look.TITLE);
        if (!spreadsheet.mark.isEmpty()) page.line(spreadsheet.mark, Look.MARK);
        page.line(DEFINITIONS, Look.NOTE);
        page.add(header());
        page.repeatRowsSoFar();
        records.forEach(index -> page.add(row(index)));
    }

    private static void write(PrintedSheet page, List<List<Entry>> rows) {
        page.table(List.of(header()), rows);
        page.line(DEFINITIONS, Look.NOTE);
    }

    private static List<Entry> header() {
        List<Entry> header = new ArrayList<>(List.of(Entry.header("Index").across(2)));
        for (String title : List.of(
                "Days due",
                "Published",
                "Held",
                "Overridden",
                "Restated",
                "Carried prices",
                "Closes confirmed",
                "Last reconciled")) header.add(Entry.text(title, Look.HEADER_RIGHT));
        return header;
    }

    private static List<Entry> row(IndexRecord index) {
        String remark = index.behind() > 0
                ? ": not published for " + Words.count(index.behind(), "day")
                : index.hasEnded() ? ": ended" : "";
        return cells(
                Entry.ruled(index.title() + remark),
                index.days(),
                index.closes(),
                index.reconciled().map(LocalDate::toString).orElse("Never"),
                index.hasBreak());
    }

    private static List<Entry> sum(String title, List<IndexRecord> some) {
        long reconciled = some.stream()
                .map(IndexRecord::reconciled)
                .filter(Optional::isPresent)
                .count();
        return cells(
                Entry.ruled(title),
                some.stream().map(IndexRecord::days).reduce(DayCounts.NONE, DayCounts::plus),
                some.stream().map(IndexRecord::closes).reduce(CloseCounts.NONE, CloseCounts::plus),
                reconciled == 0 ? "Never" : reconciled + " of " + some.size(),
                some.stream().anyMatch(IndexRecord::hasBreak));
    }

    private static List<Entry> cells(
            Entry index, DayCounts days, CloseCounts closes, String reconciled, boolean hasBreak) {
        return List.of(
                index.across(2),
                count(days.due(), Look.RULED),
                count(days.published(), days.published() < days.due() ? Look.TINTED_ERROR : Look.RULED),
                fault(days.held()),
                fault(days.overridden()),
                fault(days.restated()),
                closes.due() == 0 ? word("–", Look.RULED) : fault(closes.carried()),
                // Rounded down, so that 100% means every one.
                closes.confirmed() == 0
                        ? word(closes.due() == 0 ? "–" : "None", Look.RULED)
                        : Entry.figure(
                                Math.floor(1000.0 * closes.confirmed() / closes.due()) / 1000, Look.RULED, "0.0%"),
                word(reconciled + (hasBreak ? "\nwith breaks" : ""), hasBreak ? Look.TINTED_ERROR : Look.RULED));
    }

    private static Entry word(String text, Look look) {
        return new Entry(text, look, Styles.WHOLE_OR_TEXT, 1);
    }

    private static Entry fault(long count) {
        return count(count, count > 0 ? Look.TINTED_WARNING : Look.RULED);
    }

    private static Entry count(long count, Look look) {
        return new Entry(count, look, Styles.WHOLE, 1);
    }
}
