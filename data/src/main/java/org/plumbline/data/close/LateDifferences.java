package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plumbline.data.State;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Unmet;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.working.Day;

/** Warns where a second source contradicts a day that went out without being compared with it. */
record LateDifferences(Records records, State state, Run run) {
    /** How many of the last published days are compared again. An import warns of earlier ones. */
    private static final int DAYS = 5;

    /** Of published days up to a date. {@code comparing} gives the verdict of the check on one of them. */
    List<Problem> upTo(LocalDate last, Function<Day, Verdict> comparing) {
        int to = run.floor(last);
        if (to < 0 || state.data().secondSourceEntries().isEmpty()) return List.of();
        List<Problem> warnings = new ArrayList<>();
        run.replay(Math.max(0, to - DAYS + 1), to, position -> true, day -> {
            List<Unmet> differences = comparing.apply(day).unmet();
            if (!differences.isEmpty() && !wasAccepted(day.date()))
                differences.forEach(unmet -> warnings.add(warning(unmet.problem())));
        });
        return warnings;
    }

    private boolean wasAccepted(LocalDate date) {
        List<Publication> publications =
                records.publications(state.entry(), run.definition().id());
        return publications.stream()
                .filter(made -> !date.isBefore(made.from()) && !date.isAfter(made.to()))
                .flatMap(made -> records.unmet(made).stream())
                .anyMatch(breach ->
                        breach.check() == Check.SOURCES_DIFFER && breach.date().equals(date));
    }

    /** The check's advice is on how to get the day out, and it is out. */
    private static Problem warning(Problem breach) {
        List<Remedy> actions = breach.remedies().stream()
                .filter(remedy -> remedy.action() != Remedy.Action.ADVICE)
                .toList();
        return new Problem(breach.kind(), breach.place(), breach.statement(), actions)
                .after("the day is published, but the sources differ: ");
    }
}
