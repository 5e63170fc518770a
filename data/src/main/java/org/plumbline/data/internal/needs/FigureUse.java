package org.plumbline.data.internal.needs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.selection.Figures;
import org.plumbline.model.selection.internal.FigureInputs;

/**
 * A figure that an index's selection or weights read.
 *
 * @param rule such as "the size screen"
 * @param from the first selection day that reads it
 * @param onlyExcludes whether a candidate without it passes, so that it need not be there
 * @param isFlag whether a blank means no, so that few need to have it
 */
record FigureUse(String figure, Phrase rule, int from, boolean onlyExcludes, boolean isFlag) {
    FigureInputs inputs() {
        return FigureInputs.of(figure);
    }

    static boolean testsFlag(SelectionRules.Screen screen) {
        return screen.values().equals(List.of("true"));
    }

    /** Each figure once, with the first rule that cannot do without it. */
    static List<FigureUse> of(Scope scope) {
        Map<String, FigureUse> uses = new LinkedHashMap<>();
        for (Adjustment adjustment : scope.adjustments())
            for (FigureUse use : of(scope.index.rulesOf(adjustment), adjustment))
                if (!use.figure.isEmpty())
                    uses.merge(
                            use.figure,
                            use,
                            (first, other) -> first.onlyExcludes && !other.onlyExcludes ? other : first);
        return List.copyOf(uses.values());
    }

    private static List<FigureUse> of(Definition rules, Adjustment adjustment) {
        List<FigureUse> uses = new ArrayList<>();
        int day = Days.of(adjustment.selectionDay());
        Weighting weighting = rules.weighting().orElseThrow();
        rules.terms().findSelection().ifPresent(selection -> {
            for (SelectionRules.Screen screen : selection.screens())
                uses.add(new FigureUse(
                        screen.figure(),
                        Phrase.of("the {name} screen", Term.figure(screen.name())),
                        day,
                        // Screens only test a selection party's file, and hold back no level.
                        screen.test() == SelectionRules.Test.NONE_OF || weighting.isStated(),
                        testsFlag(screen)));
            for (SelectionRules.Ranking ranking : selection.rankings()) {
                Phrase rule = Phrase.of("the {name} ranking", Term.figure(ranking.name()));
                Stream.concat(
                                Stream.of(ranking.figure(), ranking.groupBy()),
                                ranking.criteria().stream().flatMap(criterion -> criterion.figures().stream()))
                        .forEach(figure -> uses.add(new FigureUse(figure, rule, day, false, false)));
                uses.add(new FigureUse(
                        ranking.tieFigure(), Phrase.of("the tie-break of {rule}", rule), day, true, false));
            }
            SelectionRules.Review review = selection.review();
            if (review != null) uses.add(new FigureUse(review.rankBy(), Phrase.of("the review"), day, false, false));
        });
        String weighed = switch (weighting.scheme()) {
            case FLOAT_CAP -> weighting.isPlainFloat() && weighting.rules().fixed() ? "float_shares" : "float_cap_usd";
            case FIGURE -> weighting.rules().figure();
            case EQUAL, FIXED, SUBMITTED, RANK, PRICE -> "";
        };
        int fixingDay = Days.of(adjustment.fixingDay());
        uses.add(new FigureUse(weighed, Phrase.of("the weighting"), fixingDay, false, false));
        uses.add(new FigureUse(
                weighting.rules().limits().groupBy(),
                Phrase.of("the cap on groups"),
                fixingDay,
                weighting.isStated(),
                false));
        return uses;
    }

    /** A sentence that names the figure where it is not the input itself. */
    Phrase purpose() {
        return Figures.DERIVED.contains(figure)
                ? Phrase.of("It gives the figure “{figure}”, which {rule} reads.", Term.figure(figure), rule)
                : Phrase.of("It is read by {rule}.", rule);
    }
}
