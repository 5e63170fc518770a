package org.plumbline.data.report.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Disk;
import org.plumbline.data.Product;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecord.Remark;
import org.plumbline.data.internal.weights.ReviewRecord.Sequel;
import org.plumbline.data.internal.weights.ReviewRecord.Verdict;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.FileOrigin;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.Trade;

/**
 * The record of a weight review, to file or to send back to the selection party. The first page has all that fits on it,
 * and a longer list gets a sheet of its own. Every page is headed by how the file stands today.
 */
public final class ReviewWorkbook {
    /** The first page's columns, in characters. The last three have room for a SHA-256 on one line. */
    private static final int[] GRID = {24, 25, 35, 12};

    /** What a heading and a pointer to another sheet take of the first page. */
    private static final int SECTION_POINTS = 38;

    private final ReviewRecord record;
    private final ReviewStatus status;
    private final Spreadsheet spreadsheet;
    private final PrintedSheet front;

    private ReviewWorkbook(ReviewRecord record, Spreadsheet spreadsheet) {
        this.record = record;
        this.spreadsheet = spreadsheet;
        status = new ReviewStatus(record);
        front = sheet("Review", "Record of a weight review", "", List.of(), GRID);
    }

    /** Writes the file whole or not at all. A file of that name is replaced. */
    public static void write(ReviewRecord record, Path file) {
        Spreadsheet.requireClosed(file);
        Disk.writeWhole(file, out -> {
            try (Spreadsheet spreadsheet =
                    new Spreadsheet(record.index(), record.isSynthetic() ? Spreadsheet.SYNTHETIC : "")) {
                new ReviewWorkbook(record, spreadsheet).fill();
                spreadsheet.write(out, List.of());
            }
        });
    }

    private void fill() {
        lapses();
        sequels();
        verdict();
        rebalances();
        file();
        findings();
        notes();
        limits();
        matches();
        trades();
        front.gap();
        front.line(
                "Made by Plumbline " + Product.VERSION + ". It shows how the file stood when this record was written.",
                Look.NOTE);
    }

    private void lapses() {
        if (record.lapses().isEmpty()) return;
        front.heading("Since the approval");
        record.lapses().forEach(lapse -> front.line(lapse.problem().toString(), Look.WRAPPED));
    }

    private void notes() {
        if (record.notes().isEmpty()) return;
        front.heading("Assumed or passed over");
        record.notes().forEach(note -> front.line("• " + note, Look.WRAPPED));
    }

    private void sequels() {
        if (record.sequels().isEmpty()) return;
        List<List<Entry>> rows = new ArrayList<>();
        for (Sequel sequel : record.sequels())
            rows.add(List.of(
                    Entry.text(ReviewStatus.fate(sequel) + " for " + sequel.rebalanceDay(), Look.RULED_ERROR),
                    Entry.ruled(sequel.by() + "\n" + ReviewStatus.moment(sequel.at())),
                    Entry.ruled(sequel.reason()).across(2)));
        List<Entry> header = List.of(
                Entry.header("The approval was"),
                Entry.header("By"),
                Entry.header("Why").across(2));
        // The verdict, the rebalance and the file are worth eight short sections, and four more follow.
        section("Since the approval", "It has ended for " + Words.count(rows.size(), "rebalance"), header, rows, 12);
    }

    private void verdict() {
        front.heading(
                record.sequels().isEmpty() && record.lapses().isEmpty() ? "The verdict" : "The verdict at the time");
        if (record.verdict().isEmpty()) {
            front.line("No verdict yet: the file was checked, and this check has changed no weights.", Look.WRAPPED);
            return;
        }
        Verdict verdict = record.verdict().get();
        front.fact(verdict.isApproved() ? "Approved by" : "Rejected by", verdict.by());
        front.fact("On", ReviewStatus.moment(verdict.at()) + ", as entry " + verdict.entry() + " of the audit trail");
        front.fact("Reason", verdict.reason().isBlank() ? "None was given" : verdict.reason());
    }

    private void rebalances() {
        front.heading(record.days().size() > 1 ? "The rebalances" : "The rebalance");
        front.fact(
                "Index",
                record.indexName().isEmpty() ? record.index() : record.indexName() + " (" + record.index() + ")");
        if (record.days().size() > 1) {
            front.fact(
                    "Rebalance days",
                    record.days().size() + ", from " + span() + ". The sheet Rebalances has the figures of each.");
            rebalanceSheet();
            return;
        }
        front.fact("Rebalance day", span());
        for (DayOutcome day : record.days()) {
            front.fact("Selection day", Objects.toString(day.selectionDay(), ""));
            String summary = TradeList.summary(day);
            if (!summary.isEmpty()) front.fact("Trades", summary + ", from " + day.baseline());
            if (Double.isFinite(day.turnover()))
                front.fact("Turnover, one-way", String.format(Locale.ROOT, "%.2f%%", 100 * day.turnover()));
            if (Double.isFinite(day.cost()))
                front.fact(
                        "Estimated cost",
                        String.format(Locale.ROOT, "%.2f basis points of the level", 1e4 * day.cost()));
        }
    }

    private void rebalanceSheet() {
        List<Entry> header = new ArrayList<>();
        List.of("Rebalance", "Selection", "Standing", "Trades start from")
                .forEach(title -> header.add(Entry.header(title)));
        List.of("Entrants", "Leavers", "Turnover", "Cost, bp")
                .forEach(title -> header.add(Entry.text(title, Look.HEADER_RIGHT)));
        PrintedSheet sheet = sheet(
                "Rebalances",
                "Rebalances",
                "Turnover is one-way. The cost is an estimate, in basis points of the level.",
                header,
                12,
                12,
                14,
                28,
                11,
                11,
                12,
                11);
        for (DayOutcome day : record.days())
            sheet.add(List.of(
                    Entry.date(day.rebalanceDay(), Look.RULED),
                    day.selectionDay() == null ? Entry.ruled("–") : Entry.date(day.selectionDay(), Look.RULED),
                    Entry.text(
                            status.of(day),
                            status.sequel(day).isPresent()
                                            || record.lapseOn(day.rebalanceDay())
                                                    .isPresent()
                                    ? Look.RULED_ERROR
                                    : Look.RULED),
                    Entry.ruled(Words.capital(day.baseline())),
                    Entry.figure(TradeList.count(day, Trade.Kind.ENTRANT), Look.RULED, Styles.WHOLE),
                    Entry.figure(TradeList.count(day, Trade.Kind.LEAVER), Look.RULED, Styles.WHOLE),
                    Entry.figure(day.turnover(), Look.RULED, Styles.PERCENT),
                    Entry.figure(1e4 * day.cost(), Look.RULED, Styles.places(2))));
    }

    private void file() {
        FileOrigin origin = record.origin();
        front.heading("The file, and what was read");
        front.fact("File", record.file());
        front.fact("SHA-256", record.sha256());
        front.fact("Received", Objects.toString(record.received(), "The day is not known"));
        front.fact("Attachment", origin.attachment());
        front.fact("Sheet", origin.sheet());
        String column = origin.column().isEmpty() || origin.letter().isEmpty()
                ? origin.column() + origin.letter()
                : origin.letter() + ", headed \"" + origin.column() + "\"";
        front.fact(
                "Column of weights",
                !column.isEmpty() ? column : record.verdict().isEmpty() ? "None was read" : "Not on record");
        if (origin.headerRow() > 0) front.fact("Table", "The one with its header in row " + origin.headerRow());
    }

    private void findings() {
        if (record.findings().isEmpty()) {
            note("Findings", "None.");
            return;
        }
        List<List<Entry>> rows = record.findings().stream()
                .sorted(Comparator.comparing(Remark::isError).reversed())
                .map(finding -> List.of(
                        Entry.ruled(finding.text()).across(3),
                        finding.isError()
                                ? Entry.text("Error", Look.RULED_ERROR)
                                : Entry.text("Warning", Look.RULED_WARNING)))
                .toList();
        section(
                "Findings",
                status.findings(),
                List.of(Entry.header("Finding").across(3), Entry.header("Severity")),
                rows,
                3);
    }

    private void limits() {
        List<LimitTest> all =
                record.days().stream().flatMap(day -> day.limits().stream()).toList();
        if (all.isEmpty()) {
            note(
                    "Limits",
                    record.verdict().isEmpty()
                            ? "None was tested."
                            : "No test of a limit is on record with this verdict.");
            return;
        }
        String tally = Words.count(all.size(), "test") + ": "
                + Arrays.stream(LimitTest.Outcome.values())
                        .flatMap(outcome -> tally(all, outcome).stream())
                        .collect(Collectors.joining(", "));
        List<Entry> header = Stream.of("Rule", "Limit", "Actual", "Result")
                .map(Entry::header)
                .toList();
        if (record.days().size() == 1) {
            section(
                    "Limits",
                    tally,
                    header,
                    all.stream().map(ReviewWorkbook::row).toList(),
                    2);
            return;
        }
        note("Limits", tally + ". See the sheet Limits.");
        PrintedSheet sheet =
                sheet("Limits", "Limits", "", after(Entry.header("Rebalance"), header), 12, 24, 22, 31, 12);
        for (DayOutcome day : record.days())
            day.limits().forEach(test -> sheet.add(after(Entry.date(day.rebalanceDay(), Look.RULED), row(test))));
    }

    private static Optional<String> tally(List<LimitTest> tests, LimitTest.Outcome outcome) {
        long count = tests.stream().filter(test -> test.outcome() == outcome).count();
        String words = switch (outcome) {
            case PASS -> " passed";
            case WARNING -> " with a warning";
            case FAIL -> " failed";
            case NOT_TESTED -> " not made";
        };
        return count == 0 ? Optional.empty() : Optional.of(count + words);
    }

    private static List<Entry> row(LimitTest test) {
        Look look = switch (test.outcome()) {
            case PASS -> Look.RULED;
            case WARNING, NOT_TESTED -> Look.RULED_WARNING;
            case FAIL -> Look.RULED_ERROR;
        };
        return List.of(
                Entry.ruled(test.rule()),
                Entry.ruled(test.limit()),
                Entry.ruled(test.actual()),
                Entry.text(Words.capital(Words.label(test.outcome())), look));
    }

    private void matches() {
        if (record.matches().isEmpty()) return;
        Map<String, String> names = new HashMap<>();
        record.days().forEach(day -> day.trades().forEach(trade -> names.put(trade.id(), trade.name())));
        List<List<Entry>> rows = new ArrayList<>();
        new TreeMap<>(record.matches()).forEach((written, id) -> {
            String name = names.getOrDefault(id, "");
            rows.add(List.of(
                    Entry.ruled(written).across(2),
                    Entry.ruled(name.isEmpty() || name.equals(id) ? id : name + " (" + id + ")")
                            .across(2)));
        });
        List<Entry> header = List.of(
                Entry.header("The file says").across(2),
                Entry.header("The reviewer took it for").across(2));
        section("Matched names", Words.count(rows.size(), "name"), header, rows, 1);
    }

    private void trades() {
        TradeList trades = new TradeList(record.days());
        if (trades.isEmpty()) {
            note("Trades", "None can be listed, since the file could not be read or its rows have errors.");
            return;
        }
        String note = trades.knowsChanges()
                ? "Entrants and leavers come first. "
                        + (record.days().size() == 1
                                ? "The trades start from "
                                        + record.days().get(0).baseline() + "."
                                : "The sheet Rebalances says what the trades start from.")
                : "The weights that these replaced are not on record with this verdict.";
        long missing =
                record.days().stream().filter(day -> day.trades().isEmpty()).count();
        if (missing > 0) note += " Errors leave " + Words.count(missing, "rebalance") + " without trades to list.";
        note("Trades", "See the sheet Trades.");
        PrintedSheet sheet = sheet("Trades", "Trades", note, trades.header(), trades.widths());
        trades.rows().forEach(sheet::add);
    }

    private void note(String title, String text) {
        front.heading(title);
        front.line(text, Look.WRAPPED);
    }

    /** A table on the first page, if that leaves room for so many more sections. Otherwise its summary, and a sheet. */
    private void section(String title, String summary, List<Entry> header, List<List<Entry>> rows, int sectionsAfter) {
        front.heading(title);
        PrintedSheet sheet = front;
        if (front.hasRoomFor(rows, (sectionsAfter + 1) * SECTION_POINTS)) front.add(header);
        else {
            front.line(summary + ". See the sheet " + title + ".", Look.WRAPPED);
            sheet = sheet(title, title, "", header, GRID);
        }
        rows.forEach(sheet::add);
    }

    /** Begins a sheet with what heads each of its pages, so that none misleads when it is read alone. */
    private PrintedSheet sheet(String name, String title, String note, List<Entry> header, int... widths) {
        PrintedSheet sheet = new PrintedSheet(spreadsheet, name, widths);
        sheet.line(title + ": " + record.index() + (days().isEmpty() ? "" : ", " + span()), Look.TITLE);
        if (!spreadsheet.mark.isEmpty()) sheet.line(spreadsheet.mark, Look.MARK);
        sheet.line(status.headline(), status.look());
        if (!header.isEmpty()) {
            sheet.line(("File: " + record.file() + ". " + note).strip(), Look.NOTE);
            sheet.gap();
            sheet.add(header);
        }
        sheet.repeatRowsSoFar();
        return sheet;
    }

    private List<LocalDate> days() {
        return record.days().stream()
                .map(DayOutcome::rebalanceDay)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
    }

    /** The day, or the first and the last. */
    private String span() {
        List<LocalDate> days = days();
        if (days.size() < 2) return days.isEmpty() ? "Not given" : days.get(0).toString();
        return days.get(0) + " to " + days.get(days.size() - 1);
    }

    private static List<Entry> after(Entry first, List<Entry> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
