package org.plumbline.model.analysis.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Rebalance;

/** One-way turnover, of rebalances and of every other change of members. The first composition has none. */
public final class Turnover {
    private Turnover() {}

    /** Those who enter and leave at one moment outside a rebalance: before a day's open, or after its close. */
    public record Swap(LocalDate date, List<MemberChange> changes) {
        /**
         * Half the sum of all changes in weight. Leavers lose L, entrants gain E, and the others make up the difference between
         * them in proportion, so it is (L + E + |L − E|) / 2: the greater of the two.
         */
        public double turnover() {
            return Math.max(weight(true), weight(false));
        }

        public boolean isAfterClose() {
            return changes.get(0).why().isAfterClose();
        }

        private double weight(boolean enters) {
            return changes.stream()
                    .filter(change -> change.enters() == enters)
                    .mapToDouble(change -> Math.abs(change.weight()))
                    .sum();
        }
    }

    /** From one position to another, both included, as a fraction of the index. */
    public static double of(Run run, int first, int last) {
        int from = Math.max(1, first);
        if (from > last) return 0;
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        run.replay(
                from,
                last,
                run::rebalances,
                day -> all.accept(requireNonNull(day.rebalance()).turnover()));
        swaps(run, from, last).forEach(swap -> all.accept(swap.turnover()));
        return all.getSum();
    }

    /** Oldest first. A change that its day's rebalance trades is that rebalance's, and is left out. */
    public static List<Swap> swaps(Run run, int first, int last) {
        Map<List<Object>, List<MemberChange>> byMoment =
                MemberChanges.outsideRebalances(run, run.date(first), run.date(last)).stream()
                        .filter(change -> !isTraded(run, change))
                        .collect(Collectors.groupingBy(
                                change -> List.of(change.date(), change.why().isAfterClose()),
                                LinkedHashMap::new,
                                Collectors.toList()));
        return byMoment.values().stream()
                .map(changes -> new Swap(changes.get(0).date(), changes))
                .toList();
    }

    private static boolean isTraded(Run run, MemberChange change) {
        int position = run.indexOf(change.date());
        if (!change.why().isAfterClose() || !run.rebalances(position)) return false;
        Rebalance rebalance = requireNonNull(run.day(position).rebalance());
        return (change.enters() ? rebalance.entrants() : rebalance.leavers()).contains(change.id());
    }
}
