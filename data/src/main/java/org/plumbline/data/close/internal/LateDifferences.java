package org.plumbline.data.close.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.State;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.DayEvidence;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.Unmet;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/** Warns where a second source contradicts a day that went out without being compared with it. */
public record LateDifferences(Records records, State state, Run run) {
    /** How many of the last published days are compared again. An import warns of earlier ones. */
    private static final int DAYS = 5;

    /** Of the last published days up to a date. */
    public List<Problem> upTo(LocalDate last) {
        return between(run.date(Math.max(0, run.floor(last) - DAYS + 1)), last).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /** By day, of some published days. */
    public SortedMap<LocalDate, List<Problem>> between(LocalDate first, LocalDate last) {
        SortedMap<LocalDate, List<Problem>> warnings = new TreeMap<>();
        int from = run.floor(first.minusDays(1)) + 1;
        int to = run.floor(last);
        if (to < from || state.data().secondSourceEntries().isEmpty()) return warnings;
        Settings settings = state.settings(run.definition().id());
        run.replay(from, to, position -> true, day -> {
            DayEvidence evidence = new DayEvidence(
                    new InputsOfDay(run, day), Assembly.limits(settings.on(day.date())), List.of(), List.of());
            List<Unmet> differences =
                    Check.SOURCES_DIFFER.rule().judge(evidence).unmet();
            if (!differences.isEmpty() && !wasAccepted(day.date()))
                warnings.put(
                        day.date(),
                        differences.stream()
                                .map(unmet -> warning(unmet.problem()))
                                .toList());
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
