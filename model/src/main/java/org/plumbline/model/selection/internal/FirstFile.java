package org.plumbline.model.selection.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.ProblemKind;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Rulings;

/** The weight file without which an index that has nothing to fall back on cannot start. */
public enum FirstFile implements ProblemKind {
    NOT_APPROVED;

    /** Empty unless the index waits for its first file. It needs no prices. */
    public static Optional<Problem> awaited(Definition index, Calendars calendars, Rulings rulings) {
        if (index.versions().stream().allMatch(rules -> SelectionParty.of(rules).isEmpty())) return Optional.empty();
        LocalDate start = index.start();
        return new Timetable(index, calendars, rulings)
                .adjustmentFor(start)
                .flatMap(first -> SelectionParty.of(index.rulesOf(first)))
                .flatMap(party ->
                        party.fallbackOn(start, start, rulings.weights().keySet()))
                .filter(fallback -> fallback == Fallback.KEEP)
                .map(nothing -> missing(index));
    }

    public static Problem missing(Definition index) {
        return Problem.of(
                        NOT_APPROVED, "its start needs a weight file, and none is approved for {date}.", index.start())
                .at(place -> place.index(index.id()).date(index.start()))
                .instruct(
                        Remedy.Action.REVIEW_WEIGHTS,
                        "Approve the selection party's first file: weights approve FILE --index {index} --rebalance {date}.",
                        index.id(),
                        index.start());
    }

    public static boolean isAmong(List<Problem> problems) {
        return problems.stream().anyMatch(problem -> problem.is(NOT_APPROVED));
    }
}
