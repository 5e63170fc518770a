package org.plumbline.data.internal.published;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.model.Decimals;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.formula.Run;

/**
 * The change between the published levels of two closes, and the part of it that is a correction carried forward.
 *
 * <p>Where a published level stands, it lies some points off the calculation. A span that begins on such a day catches
 * those points up, and one that ends on such a day has them still to come. A span that covers all the standing days
 * needs no step, since its calculated change holds the correction already.
 */
public record PublishedChange(End start, End end) {
    /** The row of an attribution that leads from unrounded levels to published ones. */
    public static final String ROUNDING = "Rounding to published places";

    /**
     * One close. Both levels are at the published precision.
     *
     * @param published the level that stands, or else the calculated one, which is published or is to be
     * @param forward the decision by which the two differ; null where they do not
     */
    public record End(
            LocalDate date,
            double published,
            double calculated,
            @Nullable CarriedForward forward) {
        /** The points of the correction that the published level lacks. */
        public double carried() {
            return Decimals.round(calculated - published, Attribution.PLACES);
        }
    }

    /** A date without a level stands for the last close before it. The run must have begun by {@code from}. */
    public static PublishedChange between(Run run, LevelComparison levels, LocalDate from, LocalDate to) {
        return new PublishedChange(end(run, levels, from), end(run, levels, to));
    }

    /** From the close before a day to that day's; empty unless a correction carried forward bears on it. */
    public static Optional<PublishedChange> ofDay(Run run, LevelComparison levels, LocalDate date) {
        return run.indexOf(date) < 1
                ? Optional.empty()
                : Optional.of(between(run, levels, date.minusDays(1), date)).filter(PublishedChange::touchesCorrection);
    }

    /** Whether a published level stands at either end. */
    public boolean touchesCorrection() {
        return start.forward() != null || end.forward() != null;
    }

    /** The published change less the calculated one, in points. */
    public double step() {
        return Decimals.round(start.carried() - end.carried(), Attribution.PLACES);
    }

    public double fraction() {
        return end.published() / start.published() - 1;
    }

    /** Who carried the corrections at its ends forward, when and why. */
    public String decisions() {
        return Stream.of(start.forward(), end.forward())
                .filter(Objects::nonNull)
                .distinct()
                .map(forward -> LevelDifference.CARRIED_FORWARD + " " + LevelDifference.decision(forward))
                .collect(Collectors.joining(" "));
    }

    /** The attribution of the same span, with the rows that make it add up to the published change. */
    public Attribution applyTo(Attribution calculated) {
        if (!touchesCorrection()) return calculated;
        double rest = end.published()
                - start.published()
                - step()
                - calculated.rows().stream()
                        .mapToDouble(Attribution.Row::points)
                        .sum();
        List<Attribution.Row> rows = new ArrayList<>();
        calculated.rows().forEach(row -> rows.add(row(row.group(), row.points())));
        Stream.of(row(LevelDifference.CARRIED_FORWARD, step()), row(ROUNDING, rest))
                .filter(row -> row.points() != 0)
                .forEach(rows::add);
        rows.sort(Comparator.comparingDouble(row -> 0 - row.points()));
        return new Attribution(start.date(), end.date(), start.published(), end.published(), List.copyOf(rows));
    }

    private Attribution.Row row(String group, double points) {
        return new Attribution.Row(group, Decimals.round(points, Attribution.PLACES), points / start.published());
    }

    /** A correction may have added or dropped days, so the last published close need not be the last calculated one. */
    private static End end(Run run, LevelComparison levels, LocalDate date) {
        double calculated = PublishedLevels.rounded(run, run.floor(date));
        CarriedForward forward = null;
        for (LocalDate day = date; !day.isBefore(run.date(0)); day = day.minusDays(1)) {
            LevelDifference standing =
                    levels.on(day).filter(LevelDifference::stands).orElse(null);
            if (standing != null && forward == null) forward = standing.forward();
            double published = standing != null ? standing.published() : PublishedLevels.rounded(run, run.indexOf(day));
            if (!Double.isNaN(published)) return new End(day, published, calculated, forward);
        }
        return new End(run.date(0), calculated, calculated, null);
    }
}
