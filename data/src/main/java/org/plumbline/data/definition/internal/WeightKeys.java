package org.plumbline.data.definition.internal;

import java.util.List;
import org.plumbline.model.definition.Weighting.Scheme;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;

/** The keys that say how components are weighted, and within which limits. */
public final class WeightKeys {
    static final Section SECTION = new Section("Weights", Feature.SELECTION);

    /** Stated weights name their components, so that nothing is selected. */
    static final Condition NOT_STATED =
            form -> !form.is(WeightKeys.WEIGHTING, Scheme.FIXED) && !form.is(WeightKeys.WEIGHTING, Scheme.SUBMITTED);

    /** A universe and screens find the components, or test those that are submitted. */
    static final Condition NOT_FIXED = form -> !form.is(WeightKeys.WEIGHTING, Scheme.FIXED);

    /** Only weights that are worked out or submitted can have limits or a fixing day. */
    private static final Condition LIMITED =
            form -> NOT_FIXED.holds(form) && !form.is(WeightKeys.WEIGHTING, Scheme.PRICE);

    private static final Condition BY_A_FIGURE = form -> form.is(WeightKeys.WEIGHTING, Scheme.FIGURE);
    private static final Condition SUBMITTED = form -> form.is(WeightKeys.WEIGHTING, Scheme.SUBMITTED);

    public static final Declared<Scheme> WEIGHTING = SECTION.choice("weighting", Scheme.class)
            .label("Weighting")
            .option(Scheme.EQUAL, "Equal")
            .option(Scheme.FLOAT_CAP, "Free-float market value")
            .option(Scheme.FIGURE, "By a figure")
            .option(Scheme.RANK, "By rank")
            .option(Scheme.PRICE, "By price: one share each")
            .option(Scheme.FIXED, "Fixed")
            .option(Scheme.SUBMITTED, "Submitted by a selection party")
            .onlyFor(Feature.COMPONENTS)
            .hint("Fixed weights need named components, and so does a basket. A selection party's files need none.")
            .means("`fixed` needs components. A basket takes only `fixed` and `submitted`, with components.");

    public static final Declared<String> FIGURE = SECTION.text("weights.figure")
            .label("Figure")
            .names(Declared.Names.FIGURE)
            .when(BY_A_FIGURE)
            .means("The figure that gives the raw weight.");

    public static final Declared<Boolean> INVERSE = SECTION.flag("weights.inverse")
            .label("Its reciprocal")
            .byDefault("false")
            .when(BY_A_FIGURE)
            .hint("Yes gives low values the large weights.")
            .means("Whether the figure's reciprocal gives the raw weight.");

    public static final Declared<List<Double>> BY_RANK = SECTION.numbers("weights.by_rank")
            .label("Weights by rank")
            .eachItem(weight -> weight > 0, "every number must be above 0.")
            .when(form -> form.is(WEIGHTING, Scheme.RANK))
            .means("The raw weights by the last ranking, best first.");

    public static final Declared<Double> CAP = SECTION.number("weights.cap")
            .label("Cap", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(1e-6, 1)
            .when(LIMITED)
            .means("The most that a component may weigh when weights are worked out or submitted.");

    public static final Declared<Double> FLOOR = SECTION.number("weights.floor")
            .label("Floor", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(0, 1)
            .when(LIMITED)
            .means("The least that a component may weigh.");

    public static final Declared<String> GROUP_BY = SECTION.text("weights.group_by")
            .label("Groups by")
            .onlyFor(Feature.COMPONENTS)
            .names(Declared.Names.FIGURE)
            .when(LIMITED)
            .means("The figure that names a component's group.");

    public static final Declared<Double> GROUP_CAP = SECTION.number("weights.group_cap")
            .label("Group cap", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(1e-6, 1)
            .needs(GROUP_BY)
            .means("The most that a group may weigh.");

    public static final Declared<Double> LARGE_ABOVE = SECTION.number("weights.large_above")
            .label("Large above", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(1e-6, 1)
            .when(LIMITED)
            .means("A weight above this is a large one: the 5 of 5/10/40.");

    public static final Declared<Double> LARGE_TOTAL = SECTION.number("weights.large_total")
            .label("Large ones in all", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(0, 1)
            .needs(LARGE_ABOVE)
            .means("The most that the large ones may add up to: the 40.");

    public static final Declared<Double> REST_CAP = SECTION.number("weights.rest_cap")
            .label("Cap of the others", Unit.PERCENT)
            .when(NOT_STATED)
            .range(1e-6, 1)
            .needs(LARGE_ABOVE)
            .means("The cap of the others once that rule acts; the bound of a large one if absent.");

    public static final Declared<FixedOn> FIXED_ON = SECTION.choice("weights.fixed_on", FixedOn.class)
            .label("Fixed on")
            .option(FixedOn.SELECTION, "The selection day")
            .option(FixedOn.ADJUSTMENT, "The adjustment day")
            .hint(
                    "From the selection day, weights drift with prices until the adjustment. If not chosen, only free-float weights drift.")
            .when(LIMITED)
            .means(
                    "From the selection day weights drift until the adjustment; else they are implemented as worked out. Only free float is fixed unless this says so.");

    public static final Declared<Integer> FIXING_LEAD = SECTION.whole("weights.fixing_lead")
            .label("Or fixed earlier by", Unit.DAYS)
            .range(0, 60)
            .when(LIMITED)
            .means("Or they are fixed this many business days before the adjustment day as scheduled.");

    public static final Declared<Double> TRIGGER = SECTION.number("weights.trigger")
            .label("Reweight above", Unit.PERCENT)
            .range(0, 1)
            .needs(ScheduleKeys.REWEIGHT_MONTHS)
            .means("A reweighting takes place only if a weight is above this on its selection day.");

    public static final Declared<Integer> MIN_COUNT = SECTION.whole("weights.min_count")
            .label("Fewest instruments")
            .onlyFor(Feature.COMPONENTS)
            .range(1, 100_000)
            .when(SUBMITTED)
            .passedAs(SelectionParty.MIN_COUNT)
            .means("The fewest instruments that a weight file may give a weight.");

    public static final Declared<Integer> MAX_COUNT = SECTION.whole("weights.max_count")
            .label("Most instruments")
            .onlyFor(Feature.COMPONENTS)
            .range(1, 100_000)
            .when(SUBMITTED)
            .passedAs(SelectionParty.MAX_COUNT)
            .means("The most instruments that a weight file may give a weight.");

    public static final Declared<Fallback> FALLBACK = SECTION.choice("weights.fallback", Fallback.class)
            .label("With no approved file")
            .option(Fallback.DEFAULT, "The default weights")
            .option(Fallback.LAST, "The last approved weights")
            .option(Fallback.KEEP, "Keep the holdings")
            .when(SUBMITTED)
            .passedAs(SelectionParty.FALLBACK)
            .hint("If not chosen: the default weights where components have them, and else the holdings are kept.")
            .means(
                    "What a rebalance with no approved file does. If absent, `default` where components have weights, and else `keep`.");

    public static final Declared<Boolean> EXTRAORDINARY = SECTION.flag("weights.extraordinary")
            .label("Extraordinary rebalances")
            .byDefault("false")
            .when(SUBMITTED)
            .passedAs(SelectionParty.EXTRAORDINARY)
            .means("Whether a file may be approved for any calculation day, which is then an adjustment day.");

    public static final Declared<Double> CHANGE_WARNING = SECTION.number("weight_review.change_warning")
            .label("Question a change of", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .byDefault("0.05")
            .range(0, 2)
            .when(SUBMITTED)
            .means("A submitted weight that moves by more needs a reason.");

    public static final Declared<Double> TURNOVER_WARNING = SECTION.number("weight_review.turnover_warning")
            .label("Question turnover of", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .byDefault("0.2")
            .range(0, 2)
            .when(SUBMITTED)
            .means("One-way turnover above this needs a reason.");

    /** The day whose closes turn weights into shares. */
    public enum FixedOn {
        SELECTION,
        ADJUSTMENT
    }

    private WeightKeys() {}
}
