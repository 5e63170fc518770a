package org.plumbline.data.definition.internal;

import java.util.List;

/** The keys that say which instruments are candidates, and how their industries are grouped. */
public final class UniverseKeys {
    static final Section SECTION = new Section("Universe", Feature.SELECTION, WeightKeys.NOT_FIXED);
    static final Section INDUSTRY_GROUP_SECTION =
            new Section("Industry group *", Feature.SELECTION, WeightKeys.NOT_FIXED);

    public static final Declared<String> LIST = SECTION.text("selection.list")
            .label("List")
            .hint(
                    "Without a list, the candidates are the named components, or else all instruments. With submitted weights, named components take precedence.")
            .means(
                    "The list whose members are the candidates. Without a list, the candidates are the named components or, if there are none, all instruments. With submitted weights, named components take precedence over the list.");

    public static final Declared<Boolean> FOLLOW_LIST = SECTION.flag("selection.follow_list")
            .label("Follow the list")
            .when(WeightKeys.NOT_STATED)
            .byDefault("false")
            .needs(LIST)
            .means("Whether the components change whenever the list changes, without waiting for a rebalance.");

    public static final Declared<String> EXCLUDE_LIST = SECTION.text("selection.exclude_list")
            .label("Exclusion list")
            .when(WeightKeys.NOT_STATED)
            .means("A company is left out, with all its instruments, if one of them is on this list.");

    public static final Declared<Unpriced> UNPRICED = SECTION.choice("selection.unpriced", Unpriced.class)
            .label("Without a close")
            .when(WeightKeys.NOT_STATED)
            .option(Unpriced.SKIP, "It is passed over")
            .option(Unpriced.ERROR, "The calculation stops")
            .byDefault("skip")
            .means("Whether a candidate that has no close yet is passed over, or stops the calculation.");

    public static final Declared<String> UNTAXED_COUNTRY = SECTION.text("selection.untaxed_country")
            .label("Untaxed country")
            .hint("Dividends from this country count in the dividend yield without withholding tax.")
            .means("Dividends from this country count in the figure `dividend_yield` without withholding tax.");

    public static final Declared<List<String>> INDUSTRY_GROUP = INDUSTRY_GROUP_SECTION
            .texts("industry_groups.*")
            .label("Subindustries")
            .hint("Separate the subindustries by commas.")
            .means(
                    "The subindustries that belong to this industry group. The group's name becomes their figure `industry_group`.");

    /** What happens when a member of the universe has no close. */
    public enum Unpriced {
        SKIP,
        ERROR
    }

    private UniverseKeys() {}
}
