package org.plumbline.data.close.internal;

import java.util.List;
import java.util.Set;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Cuts a problem that names several series down to one of them. It follows the phrases' figures, and never their words. */
record Narrowing(String id, List<String> all) {
    /**
     * The problem is then placed at that series, so that its remedies lead there.
     *
     * @param move the series' own, for where the problem words only the worst few; NaN if it is not known
     */
    Problem of(Problem problem, double move) {
        Problem placed = problem.at(place -> place.subject(id));
        if (all.size() == 1 || all.stream().noneMatch(any -> names(problem.statement(), any))) return placed;
        Phrase part = names(problem.statement(), id)
                ? within(problem.statement())
                : Phrase.of(
                        "{id}{move} is one of {count} that do not meet this check.",
                        Term.instrument(id),
                        Double.isNaN(move)
                                ? Phrase.EMPTY
                                : Phrase.of(", which moves {move},", Measure.signedPercent(move)),
                        all.size());
        return new Problem(placed.kind(), placed.place(), part, placed.remedies());
    }

    /** Drops the items of a list that are about the others. A phrase that names this one beside another stays whole. */
    private Phrase within(Phrase phrase) {
        if (phrase.figures().stream().anyMatch(figure -> is(figure, id))) return phrase;
        boolean isList =
                phrase.figures().size() > 1 && Set.copyOf(phrase.gaps()).size() == 1;
        if (isList)
            return Phrase.joined(
                    "; ",
                    phrase.figures().stream().filter(item -> names(item, id)).toList());
        return new Phrase(
                phrase.template(),
                phrase.figures().stream()
                        .map(figure -> figure instanceof Phrase inner && names(inner, id) ? within(inner) : figure)
                        .toList());
    }

    private static boolean names(Object figure, String wanted) {
        return figure instanceof Phrase phrase
                ? phrase.figures().stream().anyMatch(inner -> names(inner, wanted))
                : is(figure, wanted);
    }

    private static boolean is(Object figure, String wanted) {
        return figure instanceof Term term ? term.name().equals(wanted) : figure.equals(wanted);
    }
}
