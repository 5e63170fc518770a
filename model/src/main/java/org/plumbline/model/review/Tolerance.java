package org.plumbline.model.review;

import java.util.Locale;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The gap between two levels that is no break: so many points, or so many basis points.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Tolerance(double points, double basisPoints) {
    public static final Tolerance NONE = new Tolerance(0, 0);

    /** "0.02" or "3 bp"; blank for none. */
    public static Tolerance parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        if (text.isEmpty()) return NONE;
        if (!text.matches("\\d*\\.?\\d+ ?(bp)?"))
            throw Problem.of(Fault.INVALID, "\"{typed}\" is no tolerance.", typed)
                    .advise("Give index points, like 0.02, or basis points, like 3bp.")
                    .refusal();
        double number = Double.parseDouble(text.replace("bp", ""));
        return text.endsWith("bp") ? new Tolerance(0, number) : new Tolerance(number, 0);
    }

    /** In points. */
    public double at(double level) {
        return points + basisPoints * Math.abs(level) / 1e4;
    }

    @Override
    public String toString() {
        return basisPoints > 0 ? Decimals.plain(basisPoints) + " bp" : Decimals.plain(points) + " points";
    }
}
