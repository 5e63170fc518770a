package org.plumbline.data;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.internal.restating.Shares;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/**
 * How today's data would change the published levels of one index.
 *
 * @param causes what was stored since, as far as it moves these levels, with the largest first
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Restatement(String index, int decimals, List<Change> changes, List<Cause> causes) {

    /** Both levels are at the published precision; one is NaN when the day has a level on one side only. */
    public record Change(LocalDate date, double published, double recalculated, boolean material) {
        public double basisPoints() {
            return (recalculated / published - 1) * 1e4;
        }
    }

    /** A corrected or late input, a decision, an approval or a new definition, and the day that it is of. */
    public record Cause(LocalDate date, String text) {}

    /** What moved that day, each with its share. Of causes that were not measured, it is the latest up to the day. */
    public String causeOf(Change change) {
        if (causes instanceof Shares shares) return shares.of(change.date());
        return causes.stream()
                .filter(cause -> !cause.date().isAfter(change.date()))
                .reduce((earlier, later) -> later)
                .map(Cause::text)
                .orElse("");
    }

    public String summary() {
        if (changes.isEmpty()) return "No published level of " + index + " would change.";
        double largest = changes.stream()
                .mapToDouble(change -> Math.abs(change.basisPoints()))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        if (Double.isNaN(largest))
            return Words.count(changes.size(), "published level") + " of " + index + " would change, from "
                    + changes.get(0).date() + " on, by being added or dropped.";
        return Words.count(changes.size(), "published level") + " of " + index + " would change, from "
                + changes.get(0).date() + " on, by at most " + Decimals.fixed(largest, 2) + " bp; "
                + changes.stream().filter(Change::material).count() + " of them materially.";
    }
}
