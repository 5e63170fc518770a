package org.plumbline.data.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.model.Decimals;
import org.plumbline.model.formula.Run;

/** One index's levels in force, to hold a calculation against. */
public record PublishedLevels(NavigableMap<LocalDate, Oversight.Published> levels, double materiality) {
    public static PublishedLevels of(Oversight oversight, State state, String index) {
        return new PublishedLevels(oversight.published(state, index), oversight.materiality());
    }

    public Optional<LocalDate> lastDate() {
        return levels.isEmpty() ? Optional.empty() : Optional.of(levels.lastKey());
    }

    /** The published days up to a date that the run gives another level, or none, and days between them that it adds. */
    public List<Restatement.Change> changes(Run run, LocalDate to) {
        if (levels.isEmpty()) return List.of();
        LocalDate last = levels.lastKey().isBefore(to) ? levels.lastKey() : to;
        List<Restatement.Change> changes = new ArrayList<>();
        int at = 0;
        for (Map.Entry<LocalDate, Oversight.Published> then :
                levels.headMap(last, true).entrySet()) {
            for (; at < run.size() && run.date(at).isBefore(then.getKey()); at++)
                change(run.date(at), Double.NaN, rounded(run, at), materiality).ifPresent(changes::add);
            double now = at < run.size() && run.date(at).equals(then.getKey()) ? rounded(run, at++) : Double.NaN;
            change(then.getKey(), then.getValue().level(), now, materiality).ifPresent(changes::add);
        }
        for (; at < run.size() && !run.date(at).isAfter(last); at++)
            change(run.date(at), Double.NaN, rounded(run, at), materiality).ifPresent(changes::add);
        return changes;
    }

    /** At the published precision. */
    public static double rounded(Run run, int position) {
        return position < 0
                ? Double.NaN
                : Decimals.round(run.level(position), run.rules(position).publishedDecimals());
    }

    public static Optional<Restatement.Change> change(LocalDate date, double before, double now, double materiality) {
        return before == now
                ? Optional.empty()
                : Optional.of(new Restatement.Change(
                        date, before, now, !(Math.abs(now / before - 1) * 1e4 < materiality - 1e-9)));
    }
}
