package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.formula.Run;

/**
 * Two level paths side by side, on the days that both have.
 *
 * @param partsOn the first day on which they differ, or on which only one has a level; null if there is none
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Comparison(
        List<LocalDate> dates,
        double[] original,
        double[] changed,
        double[] basisPoints,
        @Nullable LocalDate partsOn) {

    public static Comparison of(Run original, Run changed) {
        List<LocalDate> dates = original.dates().stream()
                .filter(date -> changed.indexOf(date) >= 0)
                .toList();
        double[] one = dates.stream()
                .mapToDouble(date -> original.level(original.indexOf(date)))
                .toArray();
        double[] other = dates.stream()
                .mapToDouble(date -> changed.level(changed.indexOf(date)))
                .toArray();
        double[] gaps = IntStream.range(0, one.length)
                .mapToDouble(at -> (other[at] / one[at] - 1) * 1e4)
                .toArray();
        LocalDate partsOn = Stream.concat(original.dates().stream(), changed.dates().stream())
                .sorted()
                .filter(date -> {
                    int at = Collections.binarySearch(dates, date);
                    return at < 0 || Math.abs(gaps[at]) > 1e-8;
                })
                .findFirst()
                .orElse(null);
        return new Comparison(dates, one, other, gaps, partsOn);
    }
}
