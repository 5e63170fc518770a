package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;

/** The last columns of the sheet Levels, which say where the published levels part from the calculated ones. */
final class PublishedColumns {
    private final Run run;
    private final LevelComparison levels;
    private final boolean differs;
    private final boolean steps;
    private final boolean remarks;

    /** Published days that the calculation no longer has, and so have no row. */
    private final List<String> dropped;

    PublishedColumns(Period period, LevelComparison levels) {
        this.run = period.run();
        this.levels = levels;
        differs = !levels.between(period.from(), period.to()).isEmpty();
        steps = levels.between(run.date(period.base()), period.to()).stream().anyMatch(LevelDifference::stands);
        dropped = levels.between(period.from(), period.to()).stream()
                .filter(day -> run.indexOf(day.date()) < 0)
                .map(day -> run.definition().on(day.date()).published(day.published()) + " on " + day.date())
                .toList();
        remarks = differs || steps || (levels.publishedTo().isPresent() && levels.isUnpublished(period.to()));
    }

    /** Only those that have something to show. */
    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        if (differs) columns.add(Column.number("Against published, bp", 2));
        if (steps) {
            columns.add(Column.number("Published change, bp", 2));
            columns.add(Column.number(
                    LevelDifference.CARRIED_FORWARD, run.definition().mostDecimals()));
        }
        if (remarks) columns.add(Column.text("Status"));
        return columns;
    }

    List<Object> cells(LocalDate date) {
        List<Object> cells = new ArrayList<>();
        Optional<LevelDifference> difference = levels.on(date);
        boolean isAdded = difference
                .filter(found -> found.stands() && Double.isNaN(found.published()))
                .isPresent();
        Optional<PublishedChange> change =
                steps && !isAdded ? PublishedChange.ofDay(run, levels, date) : Optional.empty();
        if (differs)
            cells.add(difference.map(found -> found.change().basisPoints()).orElse(Double.NaN));
        if (steps) {
            cells.add(change.map(found -> found.fraction() * 1e4).orElse(Double.NaN));
            cells.add(change.map(PublishedChange::step).orElse(Double.NaN));
        }
        if (!remarks) return cells;
        if (isAdded) cells.add("No level is published, and that stands");
        else if (difference.filter(LevelDifference::stands).isPresent()) cells.add("The published level stands");
        else
            cells.add(Stream.concat(Stream.of(levels.status(date)), change.map(PublishedChange::decisions).stream())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(". ")));
        return cells;
    }

    /** To follow the sheet's own note. */
    String note() {
        return (differs ? " Level is as calculated, and on some days is not what was published." : "")
                + (dropped.isEmpty()
                        ? ""
                        : " Published, but no longer a day of the calculation: " + Words.some(dropped, 6) + ".")
                + (steps
                        ? " " + LevelDifference.CARRIED_FORWARD
                                + " is the published change less the calculated one, in points."
                        : "");
    }
}
