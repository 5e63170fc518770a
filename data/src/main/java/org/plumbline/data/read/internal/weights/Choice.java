package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.read.internal.weights.Timing.Fit;

/**
 * Which of the columns that could hold the weights is read.
 *
 * @param ranked the likeliest first
 * @param chosen empty where only the reviewer can say
 * @param isSettled whether the others leave no doubt: it is headed by the rebalance's date, or they say the same
 */
record Choice(List<WeightColumn> ranked, Optional<WeightColumn> chosen, boolean isSettled) {
    static Choice among(List<WeightColumn> columns) {
        Map<WeightColumn, Integer> likelihood =
                columns.stream().collect(Collectors.toMap(column -> column, WeightColumn::likelihood));
        List<WeightColumn> ranked = new ArrayList<>(columns);
        ranked.sort(Comparator.comparing(WeightColumn::isHidden)
                .thenComparing(WeightColumn::repeatsWeightsInForce)
                .thenComparing(likelihood::get, Comparator.reverseOrder()));

        for (WeightColumn column : columns) {
            if (isSettledByDate(column, columns)) {
                ranked.remove(column);
                ranked.add(0, column);
                return new Choice(ranked, Optional.of(column), true);
            }
        }
        WeightColumn best = ranked.get(0);
        List<WeightColumn> rivals = rivals(best, ranked);
        boolean isTied = rivals.stream()
                .anyMatch(rival -> rival.isHidden() == best.isHidden()
                        && rival.repeatsWeightsInForce() == best.repeatsWeightsInForce()
                        && Objects.equals(likelihood.get(rival), likelihood.get(best)));
        boolean isStale =
                best.repeatsWeightsInForce() && !rivals.stream().allMatch(WeightColumn::repeatsWeightsInForce);
        boolean isLastResort = rivals.stream()
                .anyMatch(rival -> rival.repeatsWeightsInForce() && !rival.isHidden() && !mayReplace(best, rival));
        return isTied || isStale || isLastResort
                ? new Choice(ranked, Optional.empty(), false)
                : new Choice(ranked, Optional.of(best), rivals.isEmpty());
    }

    /** Unchanged weights may be meant, so they do not give way to a column that has nothing else in its favour. */
    private static boolean mayReplace(WeightColumn column, WeightColumn unchanged) {
        if (column.saysOld()
                || column.oldHeading().isPresent()
                || column.timing().is(Fit.OTHER)) return false;
        if (column.saysNew()) return !unchanged.saysNew() || column.likelihood() >= unchanged.likelihood();
        return !unchanged.saysNew() && (column.isNamed() || column.read.addsUp());
    }

    /** A date does not settle it against a column that says "revised", nor for one that says "current". */
    private static boolean isSettledByDate(WeightColumn column, List<WeightColumn> all) {
        if (column.isHidden() || column.saysOld() || !column.block.hasNumbers(column.column)) return false;
        List<WeightColumn> rivals = rivals(column, all);
        if (rivals.isEmpty()) return false;
        if (column.namesAnotherIndex() && !rivals.stream().allMatch(WeightColumn::namesAnotherIndex)) return false;
        if (column.timing().is(Fit.OWN_DAY) || column.timing().is(Fit.SELECTION_DAY)) {
            if (rivals.stream().allMatch(rival -> rival.timing().is(Fit.OTHER))) return true;
        }
        return column.nameTiming().is(Fit.OWN_DAY)
                && !column.repeatsWeightsInForce()
                && rivals.stream()
                        .allMatch(rival -> rival.nameTiming().is(Fit.OTHER)
                                || (!rival.nameTiming().is(Fit.OWN_DAY) && givesWay(rival, column)));
    }

    /** A sheet or a market cap weight may bear the date too, so a rival that says nothing of itself may be meant. */
    private static boolean givesWay(WeightColumn rival, WeightColumn dated) {
        if (rival.saysNewerThan(dated)) return false;
        return dated.isPlainlyDated() || rival.isHidden() || rival.saysOld() || rival.repeatsWeightsInForce();
    }

    private static List<WeightColumn> rivals(WeightColumn column, List<WeightColumn> all) {
        return all.stream().filter(other -> !other.agreesWith(column)).toList();
    }
}
