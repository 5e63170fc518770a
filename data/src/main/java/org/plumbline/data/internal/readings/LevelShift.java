package org.plumbline.data.internal.readings;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;

/**
 * What other rules do to an index's levels, at their published precision.
 *
 * @param days those that either calculation has a level for
 * @param first the first day that differs; null if none does, and so for {@code largestOn}
 * @param largest the difference that is furthest from 0, in basis points
 * @param last the last day that both have, with its {@code current} and {@code revised} level
 */
public record LevelShift(
        String index,
        int days,
        int changed,
        @Nullable LocalDate first,
        double largest,
        @Nullable LocalDate largestOn,
        LocalDate last,
        double current,
        double revised,
        int decimals) {
    static LevelShift between(Run current, Run revised) {
        Set<LocalDate> dates = new TreeSet<>();
        Stream.of(current, revised)
                .forEach(run ->
                        IntStream.range(0, run.size()).mapToObj(run::date).forEach(dates::add));
        LocalDate last = Collections.min(List.of(current.lastDate(), revised.lastDate()));
        List<LocalDate> changed = dates.stream()
                .filter(date -> level(current, date) != level(revised, date))
                .toList();
        ToDoubleFunction<LocalDate> shift = date -> (level(revised, date) / level(current, date) - 1) * 1e4;
        LocalDate largestOn = changed.stream()
                .filter(date -> Double.isFinite(shift.applyAsDouble(date)))
                .max(Comparator.comparingDouble(date -> Math.abs(shift.applyAsDouble(date))))
                .orElse(null);
        return new LevelShift(
                current.definition().id(),
                dates.size(),
                changed.size(),
                changed.isEmpty() ? null : changed.get(0),
                largestOn == null ? 0 : shift.applyAsDouble(largestOn),
                largestOn,
                last,
                level(current, last),
                level(revised, last),
                current.definition().mostDecimals());
    }

    public String sentence() {
        if (changed == 0) return index + ": none of its " + Words.count(days, "level") + " up to " + last + " changes.";
        return index + ": " + Words.count(changed, "level") + (changed == 1 ? " changes" : " change") + ", from "
                + first + " on"
                + (largestOn == null
                        ? ""
                        : ", by at most " + Decimals.fixed(Math.abs(largest), 1) + " basis points (" + largestOn + ")")
                + ". On " + last + " it stands at " + Decimals.fixed(revised, decimals)
                + (revised == current ? " either way." : " in place of " + Decimals.fixed(current, decimals) + ".");
    }

    /** NaN on a day that has none. */
    private static double level(Run run, LocalDate date) {
        return PublishedLevels.rounded(run, run.indexOf(date));
    }
}
