package org.plumbline.model.selection.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/**
 * How many candidates were left after each rule of a selection that found no one. It is a figure of that refusal, so
 * whoever shows the refusal can show the funnel.
 *
 * @param stages the universe first
 */
public record Funnel(LocalDate selectionDay, List<Stage> stages) {
    /**
     * A rule, and the number of candidates that were left after it.
     *
     * @param unknownFigure the figure that a screen tests, if not one of its candidates had it; else empty
     */
    public record Stage(Phrase rule, int left, String unknownFigure) {}

    public static Optional<Funnel> of(List<Problem> problems) {
        return problems.stream()
                .flatMap(problem -> problem.figure("selection").stream())
                .filter(Funnel.class::isInstance)
                .map(Funnel.class::cast)
                .findFirst();
    }

    public boolean hadCandidates() {
        return stages.get(0).left() > 0;
    }

    /** How many the rule at a position left out. */
    public int fellAt(int at) {
        return at == 0 ? 0 : stages.get(at - 1).left() - stages.get(at).left();
    }

    /** The refusal, which names the rule at which the last candidates fell. */
    public Problem nothingToHold() {
        int at = 0;
        while (at < stages.size() - 1 && stages.get(at).left() > 0) at++;
        Stage last = stages.get(at);
        Phrase why = at == 0
                ? Phrase.of("has no candidate")
                : Phrase.of(
                        "loses its last {count} at the rule “{rule}”",
                        Measure.count(fellAt(at), "candidate"),
                        last.rule());
        Problem problem =
                Problem.of(Fault.MISSING_DATA, "nothing is left to hold, since {selection} {why}.", this, why);
        if (at == 0)
            return problem.advise("An id is a candidate only once an instruments file gives its currency.")
                    .offer(Remedy.Action.IMPORT);
        if (last.unknownFigure().isEmpty())
            return problem.instruct(
                            Remedy.Action.EXPLAIN_SELECTION,
                            "Run explain on the selection day to see each candidate's figures.")
                    .offer(Remedy.Action.IMPORT);
        if (last.unknownFigure().equals("price"))
            return problem.advise(
                            "Import closes of that day or earlier, or give the index a later {start}.",
                            Term.key("start"))
                    .offer(Remedy.Action.IMPORT);
        return problem.advise(
                        "That figure is missing for each. It comes from {source}, dated {day} or earlier.",
                        FigureInputs.of(last.unknownFigure()).source(),
                        selectionDay)
                .offer(Remedy.Action.IMPORT);
    }

    @Override
    public String toString() {
        return "the selection of " + selectionDay;
    }
}
