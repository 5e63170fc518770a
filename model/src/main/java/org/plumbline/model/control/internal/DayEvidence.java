package org.plumbline.model.control.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.working.Day;

/**
 * What a check may look at for one day.
 *
 * @param limits as the index's definition sets them on that day
 * @param openFindings the data findings that no one has acknowledged
 * @param deeds what the person who closes has entered or approved among the day's inputs; none while four eyes is off
 * @param mayConfirm whether a second source that agrees with a move releases it
 */
public record DayEvidence(
        InputsOfDay inputs,
        ToDoubleFunction<Limit> limits,
        List<Doubt> openFindings,
        List<Deed> deeds,
        boolean mayConfirm) {
    public DayEvidence(InputsOfDay inputs, ToDoubleFunction<Limit> limits, List<Doubt> openFindings, List<Deed> deeds) {
        this(inputs, limits, openFindings, deeds, true);
    }

    /** The same day, as if the second source confirmed nothing. */
    public DayEvidence unconfirmed() {
        return new DayEvidence(inputs, limits, openFindings, deeds, false);
    }

    /**
     * Something that a person did.
     *
     * @param what written to follow the name, as in "recorded amendment 3"
     */
    public record Deed(String by, Phrase what, List<String> ids) {}

    Run run() {
        return inputs.run;
    }

    Day day() {
        return inputs.day;
    }

    SecondOpinion secondSource() {
        return new SecondOpinion(
                run().market(),
                limit(SourcesDiffer.FX_TOLERANCE),
                () -> inputs.components.values().stream()
                        .map(InputsOfDay.Component::history)
                        .toList(),
                mayConfirm);
    }

    double limit(Limit limit) {
        return limits.applyAsDouble(limit);
    }

    Unmet unmet(List<String> ids, Problem problem) {
        return Unmet.of(inputs.run, inputs.date(), ids, problem);
    }
}
