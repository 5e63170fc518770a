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
                    "Without one: the named components, or else every instrument. For a selection party, components come first.")
            .means(
                    "The list that is the universe; else the components; else every instrument. With submitted weights, the components come before the list.");

    public static final Declared<Boolean> FOLLOW_LIST = SECTION.flag("selection.follow_list")
            .label("Follow the list")
            .when(WeightKeys.NOT_STATED)
            .byDefault("false")
            .needs(LIST)
            .means("Whether the components change whenever that list does.");

    public static final Declared<String> EXCLUDE_LIST = SECTION.text("selection.exclude_list")
            .label("Exclusion list")
            .when(WeightKeys.NOT_STATED)
            .means("Companies with an instrument on this list are left out.");

    public static final Declared<Unpriced> UNPRICED = SECTION.choice("selection.unpriced", Unpriced.class)
            .label("Without a close")
            .when(WeightKeys.NOT_STATED)
            .option(Unpriced.SKIP, "It is passed over")
            .option(Unpriced.ERROR, "The calculation stops")
            .byDefault("skip")
            .means("What a member without a close does.");

    public static final Declared<String> UNTAXED_COUNTRY = SECTION.text("selection.untaxed_country")
            .label("Untaxed country")
            .hint("Its dividends count in full in the dividend yield.")
            .means("Its dividends count in full in `dividend_yield`.");

    public static final Declared<List<String>> INDUSTRY_GROUP = INDUSTRY_GROUP_SECTION
            .texts("industry_groups.*")
            .label("Subindustries")
            .hint("Separated by commas.")
            .means("The subindustries of the group named; gives the figure `industry_group`.");

    /** What happens when a member of the universe has no close. */
    public enum Unpriced {
        SKIP,
        ERROR
    }

    private UniverseKeys() {}
}
