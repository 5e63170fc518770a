package org.plumbline.data.report;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.data.report.internal.PrintedSheet;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.Styles.Look;

/** An index's returns over several periods that end on one day, beside its yardstick's. It takes eight columns. */
record ReturnsTable(String index, Headline headline, Optional<Yardstick> yardstick) {
    private static final String DIFFERENCE = "+0.00%;-0.00%;0.00%";

    /** A return is measured from the last close on or before {@code from}. */
    private record Horizon(String title, LocalDate from) {}

    void write(PrintedSheet page) {
        LocalDate end = headline.end();
        List<Horizon> horizons = List.of(
                new Horizon("This period", headline.base()),
                new Horizon("Month to date", end.withDayOfMonth(1).minusDays(1)),
                new Horizon(
                        "Quarter to date", end.with(IsoFields.DAY_OF_QUARTER, 1).minusDays(1)),
                new Horizon("Year to date", end.withDayOfYear(1).minusDays(1)),
                new Horizon("1 year", end.minusYears(1)),
                new Horizon("3 years", end.minusYears(3)),
                new Horizon("Since the start", headline.track().levels().firstKey()));
        List<Entry> header = new ArrayList<>(List.of(Entry.header("Return")));
        horizons.forEach(horizon -> header.add(Entry.text(horizon.title(), Look.HEADER_RIGHT)));
        List<List<Entry>> rows = new ArrayList<>();
        rows.add(row(index, horizons, this::own, Styles.PERCENT));
        yardstick.ifPresent(other -> {
            rows.add(row(other.title(), horizons, horizon -> of(other, horizon), Styles.PERCENT));
            rows.add(row("Difference", horizons, horizon -> own(horizon) - of(other, horizon), DIFFERENCE));
        });
        page.keepTogether(page.pointsOf(rows) + 90);
        page.heading("Returns to " + end + ", on " + headline.kind() + " levels");
        page.table(List.of(header), rows);
        page.line(
                "Returns are not annualised. A dash stands for a span that begins before the first level."
                        + yardstick
                                .map(other -> " " + other.title() + " is " + other.relation() + ".")
                                .orElse(""),
                Look.NOTE);
    }

    private double own(Horizon horizon) {
        return headline.track().change(horizon.from(), headline.end());
    }

    /** Between the same two closes as the index's. */
    private double of(Yardstick other, Horizon horizon) {
        return headline.track()
                .dayOf(horizon.from())
                .map(from -> other.track().change(from, headline.end()))
                .orElse(Double.NaN);
    }

    private static List<Entry> row(
            String title, List<Horizon> horizons, ToDoubleFunction<Horizon> figure, String format) {
        List<Entry> row = new ArrayList<>(List.of(Entry.ruled(title)));
        horizons.forEach(horizon -> row.add(Entry.figure(figure.applyAsDouble(horizon), Look.RULED, format)));
        return row;
    }
}
