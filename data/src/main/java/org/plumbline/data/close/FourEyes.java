package org.plumbline.data.close;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.working.Day;

/** Finds what the person who closes has entered, changed or waved through among all that a day rests on. */
final class FourEyes {
    private final Archive archive;
    private final State state;
    private final List<OwnValues.Entered> values;
    private final Closer closer;
    private final OwnRules rules;
    private final OwnVerdicts verdicts;
    private final OwnClearances clearances;

    FourEyes(Archive archive, State state, String by, Progress progress) {
        this.archive = archive;
        this.state = state;
        closer = new Closer(by.strip());
        values = OwnValues.of(state, closer);
        rules = new OwnRules(archive, state, closer);
        verdicts = new OwnVerdicts(state, closer);
        clearances = new OwnClearances(archive, state, closer, progress);
    }

    /**
     * The deeds that each day of a run uses.
     *
     * @param lastClose the index's own, or without one that of an overlay on it
     */
    BiFunction<Day, InputsOfDay, List<Deed>> of(Run run, Optional<LastClose> lastClose) {
        Unpublished unpublished = new Unpublished(lastClose
                .map(last -> archive.records()
                        .publications(state.entry(), last.publication().index()))
                .orElse(List.of()));
        List<Deed> onEveryDay = Stream.concat(
                        rules.fromTheStart(run.definition().id(), unpublished).stream(),
                        clearances.ofTheClose(run, lastClose, unpublished).stream())
                .toList();
        return (day, inputs) -> {
            List<Deed> deeds = new ArrayList<>();
            ValuesInUse inUse = new ValuesInUse(state, run, day, inputs, unpublished);
            for (OwnValues.Entered value : values) {
                if (inUse.includes(value)) deeds.add(value.deed());
            }
            deeds.addAll(rules.dated(run.definition().id(), inputs, unpublished));
            deeds.addAll(verdicts.of(run, day, unpublished));
            deeds.addAll(clearances.ofTheDay(inputs, unpublished));
            deeds.addAll(onEveryDay);
            return deeds;
        };
    }

    /** The closer's imports of a second source for a day. Where they release a check, they count as an acknowledgement does. */
    List<Deed> secondSourcesOf(Day day) {
        return new SecondSourceOrigins(state, day)
                .imports().stream()
                        .filter(made -> closer.is(made.audit().actor()))
                        .map(made -> new Deed(
                                closer.name(),
                                Phrase.of(
                                        "imported the second source that confirms the day's moves (import {number})",
                                        made.number()),
                                List.of()))
                        .toList();
    }
}
