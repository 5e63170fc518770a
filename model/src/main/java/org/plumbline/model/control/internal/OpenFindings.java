package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.review.internal.Doubt;

/** A data finding that no one has acknowledged concerns one of the day's inputs, or has just come to light about a published day. */
public final class OpenFindings implements CloseCheck {
    @Override
    public String subject() {
        return "Data findings";
    }

    @Override
    public boolean repeatsItself() {
        return true;
    }

    @Override
    public Verdict judge(DayEvidence day) {
        return Verdict.of(
                day.openFindings().stream()
                        .filter(doubt -> day.inputs().isDoubtedBy(doubt)
                                && !day.secondSource().explains(doubt))
                        .map(doubt -> day.unmet(List.of(doubt.id()), problem(doubt, whyItCounts(day.inputs(), doubt))))
                        .toList(),
                () -> Phrase.of("No open finding concerns the day's inputs."));
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return Verdict.of(close.lateFindings().stream()
                .map(doubt -> Unmet.of(
                        close.run(),
                        close.date(),
                        List.of(doubt.id()),
                        problem(
                                doubt,
                                Phrase.of(
                                        " It is of {date}, and came to light after that day was published.",
                                        requireNonNull(doubt.date())))))
                .toList());
    }

    @Override
    public Object causeOf(Problem problem) {
        return List.of(problem.place(), problem.figure("finding"));
    }

    private static Phrase whyItCounts(InputsOfDay inputs, Doubt doubt) {
        return inputs.isOwnInputDoubtedBy(doubt)
                ? Phrase.EMPTY
                : Phrase.of(
                        " It is of {date}, and the selection of {selectionDay} rests on it.",
                        requireNonNull(doubt.date()),
                        inputs.selection().orElseThrow().adjustment().selectionDay());
    }

    /** Whether one of this check's problems reports that finding. */
    public static boolean isAbout(Problem breach, Doubt doubt) {
        return breach.place().index("").equals(doubt.problem().place())
                && breach.figure("finding").equals(Optional.of(doubt.problem().statement()));
    }

    private Problem problem(Doubt doubt, Phrase why) {
        Problem found = doubt.problem();
        Term id = Term.instrument(doubt.id());
        Phrase statement = found.place().file().isEmpty()
                ? Phrase.of("{id}: {finding}{why}", id, found.statement(), why)
                : Phrase.of("{id}, {source}: {finding}{why}", id, found.place(), found.statement(), why);
        // The finding's other buttons are on the page that "look at it" leads to.
        List<Remedy> advice = found.remedies().stream()
                .filter(remedy -> remedy.action() == Action.ADVICE || remedy.action() == Action.RECORD_EVENT)
                .toList();
        return new Problem(this, found.place(), statement, advice)
                .advise("If it is right, acknowledge the finding.")
                .offer(Action.SHOW_SUBJECT)
                .offer(Action.ACKNOWLEDGE);
    }
}
