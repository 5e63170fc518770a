package org.plumbline.data.definition.internal;

import java.util.List;
import org.plumbline.model.definition.SelectionRules.Best;

/** The keys of a ranking, and of the criteria that it may rank by. */
public final class RankingKeys {
    static final Section SECTION = new Section("Ranking *", Feature.SELECTION, WeightKeys.NOT_STATED);
    static final Section CRITERION_SECTION = new Section("Criterion *", Feature.SELECTION, WeightKeys.NOT_STATED);

    private static final Condition BY_A_FIGURE =
            form -> form.isSet(RankingKeys.FIGURE) || !form.isSet(RankingKeys.CRITERIA);

    public static final Declared<String> FIGURE = SECTION.text("rankings.*.figure")
            .label("Figure")
            .names(Declared.Names.FIGURE)
            .when(BY_A_FIGURE)
            .hint("A candidate without the figure ranks last.")
            .means("The figure by which the candidates are ranked. A candidate without the figure ranks last.");

    public static final Declared<List<String>> CRITERIA = SECTION.texts("rankings.*.criteria")
            .label("Or criteria")
            .when(form -> form.isSet(form.key()) || !form.isSet(FIGURE))
            .hint("Candidates are ranked by the mean of their ranks under these criteria.")
            .means(
                    "The names of criteria to use in place of a figure. Candidates are ranked by the mean of their ranks under these criteria.");

    public static final Declared<Best> BEST = SECTION.choice("rankings.*.best", Best.class)
            .label("Best is")
            .byDefault("high")
            .when(BY_A_FIGURE)
            .means("Whether a high or a low value of the figure ranks first.");

    public static final Declared<Integer> COUNT = SECTION.whole("rankings.*.count")
            .label("Places")
            .range(1, 100_000)
            .means("The number of candidates that the ranking lets through.");

    public static final Declared<Integer> ENTER_WITHIN = SECTION.whole("rankings.*.enter_within")
            .label("Buffer: enter within", Unit.RANKS)
            .range(0, 100_000)
            .hint("Candidates up to this rank are taken first, whether or not they are members.")
            .means("In a buffer, the candidates up to this rank are taken first, whether or not they are members.");

    public static final Declared<Integer> STAY_WITHIN = SECTION.whole("rankings.*.stay_within")
            .label("Buffer: stay within", Unit.RANKS)
            .range(1, 100_000)
            .hint("Current members up to this rank are taken next, and then the best of the rest.")
            .means(
                    "In a buffer, current members up to this rank are taken next. The best of the other candidates fill the places that remain.");

    public static final Declared<String> TIE_FIGURE = SECTION.text("rankings.*.tie_figure")
            .label("Ties go by")
            .names(Declared.Names.FIGURE)
            .means(
                    "The figure that decides between candidates who are tied. If they are still tied, the lower id wins.");

    public static final Declared<Best> TIE_BEST = SECTION.choice("rankings.*.tie_best", Best.class)
            .label("Best in a tie is")
            .byDefault("high")
            .needs(TIE_FIGURE)
            .means("Whether a high or a low value of the tie-breaking figure wins.");

    public static final Declared<String> GROUP_BY = SECTION.text("rankings.*.group_by")
            .label("Groups by")
            .names(Declared.Names.FIGURE)
            .means("The figure, such as the country, that puts the candidates into groups.");

    public static final Declared<Integer> GROUP_CAP = SECTION.whole("rankings.*.group_cap")
            .label("Places for a group")
            .range(1, 100_000)
            .needs(GROUP_BY)
            .means("The most places that the candidates of one group may take.");

    public static final Declared<Boolean> ENABLED = SECTION.enabling(
            "rankings.*.enabled", "With `false`, a ranking that was inherited from another index is dropped.");

    public static final Declared<List<String>> CRITERION_FIGURES = CRITERION_SECTION
            .texts("criteria.*.figures")
            .label("Figures")
            .means(
                    "The figures that make up the criterion. A candidate that lacks one of them ranks last under the criterion.");

    public static final Declared<Best> CRITERION_BEST = CRITERION_SECTION
            .choice("criteria.*.best", Best.class)
            .label("Best is")
            .byDefault("high")
            .means("Whether high or low values of the criterion's figures rank first.");

    public static final Declared<Combine> CRITERION_COMBINE = CRITERION_SECTION
            .choice("criteria.*.combine", Combine.class)
            .label("Combined by")
            .byDefault("mean_rank")
            .means(
                    "Whether a candidate is ranked by the mean of its ranks in the figures, or by the greatest of its figures.");

    public static final Declared<Boolean> CRITERION_POSITIVE_ONLY = CRITERION_SECTION
            .flag("criteria.*.positive_only")
            .label("Positive only")
            .byDefault("false")
            .means("Whether a figure of 0 or less counts as missing.");

    /** How the figures of a criterion make one rank. */
    public enum Combine {
        MEAN_RANK,
        GREATEST
    }

    private RankingKeys() {}
}
