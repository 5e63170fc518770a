package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.data.happenings.internal.FileDue.Arrival;
import org.plumbline.data.happenings.internal.IndexCompliance;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.compliance.Compliance;
import org.plumbline.model.review.internal.compliance.ExposureRecord;
import org.plumbline.model.review.internal.compliance.LimitLine;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;
import org.plumbline.model.review.internal.compliance.RealisedVolatility;

/** The sheet Compliance: a row for each index on its limits, its target volatility and its selection party. Only what is wrong has a colour. */
final class ComplianceOverview {
    private final PrintedSheet sheet;

    private ComplianceOverview(Spreadsheet spreadsheet, List<IndexCompliance> indices) {
        // Capitals are half as wide again as the digits that a column is measured in.
        int idWidth = indices.stream()
                .mapToInt(index -> 2 + index.index().length() * 3 / 2)
                .reduce(10, Math::max);
        sheet = new PrintedSheet(spreadsheet, "Compliance", Math.min(idWidth, 30), 56, 10, 11, 11, 11, 12, 11);
        sheet.breakPages();
        sheet.line("Compliance: " + spreadsheet.subject, Look.TITLE);
        if (!spreadsheet.mark.isEmpty()) sheet.line(spreadsheet.mark, Look.MARK);
    }

    /** Takes each index's published level of a day, or NaN. */
    static void write(
            Spreadsheet spreadsheet,
            List<IndexCompliance> indices,
            List<String> uncalculated,
            Function<String, ToDoubleFunction<LocalDate>> published) {
        List<IndexCompliance> parties = indices.stream()
                .filter(index -> !index.files().isEmpty() || index.rejectedFiles() > 0)
                .toList();
        if (parties.isEmpty()
                && indices.stream().allMatch(index -> index.limits().lines().isEmpty())) return;
        ComplianceOverview overview = new ComplianceOverview(spreadsheet, indices);
        overview.verdict(indices, uncalculated);
        overview.volatility(indices, published);
        overview.parties(parties);
        overview.limits(indices);
    }

    private void verdict(List<IndexCompliance> indices, List<String> uncalculated) {
        long breached = total(indices, Result.BREACHED);
        long unmet = total(indices, Result.OUT_OF_REACH, Result.UNFILLED);
        long untested = total(indices, Result.NOT_TESTED);
        long drifted = total(indices, Result.DRIFTED);
        long tested = breached + unmet + drifted + total(indices, Result.MET);
        String verdict = tested + untested == 0
                ? "No limit applied in the period."
                : Words.count(tested, "test") + " of limits found "
                        + (breached == 0 ? "no breach" : breached == 1 ? "1 breach" : breached + " breaches") + "."
                        + (unmet == 0 ? "" : " In " + unmet + " the limit could not be met.")
                        + (drifted == 0 ? "" : " In " + drifted + " a figure drifted, as the rules allow.")
                        + (untested == 0 ? "" : " Another " + untested + " could not be made.");
        if (!uncalculated.isEmpty())
            verdict += " " + Words.some(uncalculated, 6)
                    + " cannot be calculated, and so not tested, to the period's end.";
        sheet.gap();
        sheet.line(
                verdict,
                breached > 0
                        ? Look.BANNER_ALERT
                        : unmet + untested + uncalculated.size() > 0 ? Look.BANNER_OPEN : Look.BANNER);
    }

    private void limits(List<IndexCompliance> indices) {
        sheet.heading("Limits");
        sheet.line(
                "Each limit counts once for each rebalance, and an exposure's once for the period. It binds when the weights are set. Drifted means that it was met then, and was"
                        + " passed later in a way that the rules allow, such as by prices. The sheet Limits has the figures.",
                Look.NOTE);
        sheet.table(
                header("Name", "Tested", "Met", "Drifted", "Could not be met", "Breached", "Not tested"),
                indices.stream()
                        .sorted(Comparator.comparing(index -> index.limits().lines().stream()
                                .map(LimitLine::result)
                                .filter(Result::needsAttention)
                                .min(Comparator.naturalOrder())
                                .orElse(Result.MET)))
                        .map(index -> {
                            Compliance limits = index.limits();
                            return List.of(
                                    Entry.ruled(index.index()),
                                    Entry.ruled(index.name()),
                                    count(
                                            limits.lines().size() - limits.count(Result.NO_TRADE, Result.NOT_TESTED),
                                            Look.RULED),
                                    count(limits.count(Result.MET), Look.RULED),
                                    count(limits.count(Result.DRIFTED), Look.RULED),
                                    count(limits.count(Result.OUT_OF_REACH, Result.UNFILLED), Look.TINTED_WARNING),
                                    count(limits.count(Result.BREACHED), Look.TINTED_ERROR),
                                    count(limits.count(Result.NOT_TESTED), Look.TINTED_WARNING));
                        })
                        .toList());
    }

    private void volatility(List<IndexCompliance> indices, Function<String, ToDoubleFunction<LocalDate>> published) {
        List<List<Entry>> rows = new ArrayList<>();
        for (IndexCompliance index : indices)
            index.limits()
                    .exposure()
                    .ifPresent(exposure -> RealisedVolatility.of(index.run(), exposure, published.apply(index.index()))
                            .ifPresent(realised -> rows.add(List.of(
                                    Entry.ruled(index.index()),
                                    Entry.ruled(note(realised, exposure)),
                                    percent(realised.target()),
                                    percent(realised.period()),
                                    percent(realised.lastYear()),
                                    percent(exposure.least()),
                                    percent(exposure.most()),
                                    count(exposure.daysAtCap(), Look.RULED)))));
        if (rows.isEmpty()) return;
        sheet.heading("Volatility against its target");
        sheet.line(
                "Realised volatility is the standard deviation of the levels' log returns, as a rate a year. A target is an aim, and no limit.",
                Look.NOTE);
        sheet.table(
                header(
                        "Measured on",
                        "Target",
                        "Realised, period",
                        "Realised, last year",
                        "Least exposure",
                        "Most exposure",
                        "Days at cap"),
                rows);
    }

    private static String note(RealisedVolatility realised, ExposureRecord exposure) {
        List<String> notes = new ArrayList<>();
        notes.add((realised.calculatedLevels() == realised.levels() ? "Calculated" : "Published") + " levels to "
                + exposure.to()
                + (realised.calculatedLevels() == 0 || realised.calculatedLevels() == realised.levels()
                        ? "."
                        : ", with " + realised.calculatedLevels() + " that are only calculated."));
        notes.add("The period has " + Words.count(exposure.days(), "day") + ", and the cap is "
                + Decimals.briefPercent(exposure.cap()) + ".");
        if (Double.isNaN(realised.lastYear())) notes.add("The index is less than a year old.");
        if (realised.period() < realised.target() && exposure.daysAtCap() > 0)
            notes.add("At the cap, the exposure cannot rise to reach the target.");
        if (!realised.otherTargets().isEmpty())
            notes.add("The target was earlier "
                    + Words.some(
                            realised.otherTargets().stream()
                                    .map(Decimals::briefPercent)
                                    .toList(),
                            3) + ".");
        return String.join(" ", notes);
    }

    private void parties(List<IndexCompliance> parties) {
        if (parties.isEmpty()) return;
        sheet.heading("Selection parties");
        sheet.line(
                "A file is due by the selection day of each rebalance. Undated means that it is not on record when it came. The sheet Files due has each one.",
                Look.NOTE);
        sheet.table(
                header("Name", "Files due", "On time", "Late", "Undated", "Without a file", "Rejected"),
                parties.stream()
                        .map(index -> List.of(
                                Entry.ruled(index.index()),
                                Entry.ruled(index.name()),
                                count(index.files().size(), Look.RULED),
                                count(index.count(Arrival.ON_TIME), Look.RULED),
                                count(index.count(Arrival.LATE), Look.TINTED_WARNING),
                                count(index.count(Arrival.UNDATED), Look.RULED),
                                count(index.count(Arrival.NONE), Look.TINTED_WARNING),
                                count(index.rejectedFiles(), Look.TINTED_WARNING)))
                        .toList());
    }

    private static List<List<Entry>> header(String second, String... figures) {
        return List.of(Stream.concat(
                        Stream.of("Index", second).map(Entry::header),
                        Stream.of(figures).map(title -> Entry.text(title, Look.HEADER_RIGHT)))
                .toList());
    }

    private static Entry count(long count, Look unlessNone) {
        return Entry.figure((double) count, count == 0 ? Look.RULED : unlessNone, Styles.WHOLE);
    }

    private static Entry percent(double fraction) {
        return Entry.figure(fraction, Look.RULED, Styles.PERCENT);
    }

    private static long total(List<IndexCompliance> indices, Result... results) {
        return indices.stream()
                .mapToLong(index -> index.limits().count(results))
                .sum();
    }
}
