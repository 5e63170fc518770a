package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/** Picks the calculation's warnings that bear on the days of one close. */
final class CalculationWarnings {
    private CalculationWarnings() {}

    /** Those of the days from a date on, with those of the selections that these days implement, and of any underlying. */
    static List<Problem> since(Run run, LocalDate from) {
        Set<LocalDate> selectionDays = new HashSet<>();
        for (Adjustment due : run.adjustments()) {
            if (due.lastDay().isBefore(from) || due.adjustmentDay().isAfter(run.lastDate())) continue;
            selectionDays.add(due.selectionDay());
            selectionDays.add(due.fixingDay());
        }
        List<Problem> found = new ArrayList<>();
        for (Problem warning : run.latestWarnings()) {
            LocalDate date = requireNonNull(warning.place().date());
            if (selectionDays.contains(date) || (!date.isBefore(from) && !date.isAfter(run.lastDate())))
                found.add(warning.at(place -> place.index(run.definition().id())));
        }
        run.underlying(run.size() - 1)
                .ifPresent(below -> since(below, from)
                        .forEach(warning -> found.add(warning.after(
                                "in {underlying}, ", below.definition().id()))));
        return found;
    }

    /** For a first publication, which freezes days that no check has looked at. */
    static List<Problem> ofFirstPublication(Run run, LocalDate from) {
        List<Problem> found = new ArrayList<>(since(run, from));
        long earlier = run.warningProblems().stream()
                .filter(warning -> requireNonNull(warning.place().date()).isBefore(from))
                .count();
        if (earlier > 0)
            found.add(Problem.of(
                            Fault.ASSUMED,
                            "the calculation has {warnings} about earlier days, which this first publication freezes too.",
                            Measure.count(earlier, "warning"))
                    .at(Place.ofIndex(run.definition().id()).date(run.lastDate()))
                    .instruct(Remedy.Action.SHOW_FINDINGS, "The levels command lists them."));
        return found;
    }
}
