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
            .hint("Missing values rank last.")
            .means("The figure to rank by. Missing values rank last.");

    public static final Declared<List<String>> CRITERIA = SECTION.texts("rankings.*.criteria")
            .label("Or criteria")
            .when(form -> form.isSet(form.key()) || !form.isSet(FIGURE))
            .hint("The mean rank of these.")
            .means("The criteria to rank by, by their mean rank, in place of a figure.");

    public static final Declared<Best> BEST = SECTION.choice("rankings.*.best", Best.class)
            .label("Best is")
            .byDefault("high")
            .when(BY_A_FIGURE)
            .means("Which end of the figure is best.");

    public static final Declared<Integer> COUNT =
            SECTION.whole("rankings.*.count").label("Places").range(1, 100_000).means("How many go on.");

    public static final Declared<Integer> ENTER_WITHIN = SECTION.whole("rankings.*.enter_within")
            .label("Buffer: enter within", Unit.RANKS)
            .range(0, 100_000)
            .hint("These ranks are taken first.")
            .means("A buffer: ranks up to this are taken first.");

    public static final Declared<Integer> STAY_WITHIN = SECTION.whole("rankings.*.stay_within")
            .label("Buffer: stay within", Unit.RANKS)
            .range(1, 100_000)
            .hint("Members ranked up to here come next, and then the rest.")
            .means("A buffer: members ranked up to this come next, and then the best of the rest.");

    public static final Declared<String> TIE_FIGURE = SECTION.text("rankings.*.tie_figure")
            .label("Ties go by")
            .names(Declared.Names.FIGURE)
            .means("Settles ties; the lower id settles the rest.");

    public static final Declared<Best> TIE_BEST = SECTION.choice("rankings.*.tie_best", Best.class)
            .label("Best of that is")
            .byDefault("high")
            .needs(TIE_FIGURE)
            .means("Which end of that is best.");

    public static final Declared<String> GROUP_BY = SECTION.text("rankings.*.group_by")
            .label("Groups by")
            .names(Declared.Names.FIGURE)
            .means("The figure that names a candidate's group.");

    public static final Declared<Integer> GROUP_CAP = SECTION.whole("rankings.*.group_cap")
            .label("Places for a group")
            .range(1, 100_000)
            .needs(GROUP_BY)
            .means("The most that one group may have.");

    public static final Declared<Boolean> ENABLED =
            SECTION.enabling("rankings.*.enabled", "`false` drops an inherited ranking.");

    public static final Declared<List<String>> CRITERION_FIGURES = CRITERION_SECTION
            .texts("criteria.*.figures")
            .label("Figures")
            .means("Its inputs. A candidate that lacks one ranks last.");

    public static final Declared<Best> CRITERION_BEST = CRITERION_SECTION
            .choice("criteria.*.best", Best.class)
            .label("Best is")
            .byDefault("high")
            .means("Which end of them is best.");

    public static final Declared<Combine> CRITERION_COMBINE = CRITERION_SECTION
            .choice("criteria.*.combine", Combine.class)
            .label("Combined by")
            .byDefault("mean_rank")
            .means("How they make one rank.");

    public static final Declared<Boolean> CRITERION_POSITIVE_ONLY = CRITERION_SECTION
            .flag("criteria.*.positive_only")
            .label("Positive only")
            .byDefault("false")
            .means("Whether 0 or less counts as missing.");

    /** How the figures of a criterion make one rank. */
    public enum Combine {
        MEAN_RANK,
        GREATEST
    }

    private RankingKeys() {}
}
