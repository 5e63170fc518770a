package org.plumbline.data.internal.restating;

import java.util.Arrays;
import java.util.List;
import org.plumbline.data.Restatement;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.model.formula.Run;

/**
 * What one calculation gives on each of the days that differ. NaN stands for no level.
 */
final class DayLevels {
    /** A relative change below this is the noise of floating point. */
    private static final double NOISE = 1e-11;

    private final double[] exact;
    private final double[] rounded;

    private DayLevels(double[] exact, double[] rounded) {
        this.exact = exact;
        this.rounded = rounded;
    }

    static DayLevels of(Run run, List<Restatement.Change> changes) {
        int[] positions =
                changes.stream().mapToInt(change -> run.indexOf(change.date())).toArray();
        return new DayLevels(
                Arrays.stream(positions)
                        .mapToDouble(at -> at < 0 ? Double.NaN : run.level(at))
                        .toArray(),
                Arrays.stream(positions)
                        .mapToDouble(at -> PublishedLevels.rounded(run, at))
                        .toArray());
    }

    /** What moves these levels to the later ones. */
    Shift to(DayLevels later) {
        return Shift.of(exact.length, day -> {
            if (Double.isNaN(exact[day]) || Double.isNaN(later.exact[day]))
                return Double.isNaN(exact[day]) == Double.isNaN(later.exact[day]) ? 0 : Double.NaN;
            double points = later.exact[day] - exact[day];
            // Where only the published precision has changed, that is the shift.
            return Math.abs(points) > NOISE * Math.abs(exact[day]) ? points : later.rounded[day] - rounded[day];
        });
    }

    /** What moves the published levels to these. */
    Shift fromPublished(List<Restatement.Change> changes) {
        return Shift.of(exact.length, day -> {
            double published = changes.get(day).published();
            return Double.compare(published, rounded[day]) == 0 ? 0 : rounded[day] - published;
        });
    }
}
