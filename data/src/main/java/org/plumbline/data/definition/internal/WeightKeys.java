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
            .means(
                    "How the components are weighted: equally, by free-float market value, by a figure, by rank, by price (one share each), as the definition states, or as a weight file states. `fixed` needs named components. A basket takes only `fixed` and `submitted`, and needs named components for both.");

    public static final Declared<String> FIGURE = SECTION.text("weights.figure")
            .label("Figure")
            .names(Declared.Names.FIGURE)
            .when(BY_A_FIGURE)
            .means("The figure to which each weight is proportional, before any cap or floor.");

    public static final Declared<Boolean> INVERSE = SECTION.flag("weights.inverse")
            .label("Use 1 over the figure")
            .byDefault("false")
            .when(BY_A_FIGURE)
            .hint("With Yes, low values of the figure get the large weights.")
            .means(
                    "With `true`, each weight is proportional to the reciprocal of the figure, so that low values get large weights.");

    public static final Declared<List<Double>> BY_RANK = SECTION.numbers("weights.by_rank")
            .label("Weights by rank")
            .eachItem(weight -> weight > 0, "every number must be above 0.")
            .when(form -> form.is(WEIGHTING, Scheme.RANK))
            .means("The raw weight of each place in the last ranking, with the best place first.");

    public static final Declared<Double> CAP = SECTION.number("weights.cap")
            .label("Cap", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(1e-6, 1)
            .when(LIMITED)
            .means("The most that one component may weigh, at the time when weights are worked out or submitted.");

    public static final Declared<Double> FLOOR = SECTION.number("weights.floor")
            .label("Floor", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(0, 1)
            .when(LIMITED)
            .means("The least that one component may weigh.");

    public static final Declared<String> GROUP_BY = SECTION.text("weights.group_by")
            .label("Groups by")
            .onlyFor(Feature.COMPONENTS)
            .names(Declared.Names.FIGURE)
            .when(LIMITED)
            .means("The figure, such as the country, that puts the components into groups for the group cap.");

    public static final Declared<Double> GROUP_CAP = SECTION.number("weights.group_cap")
            .label("Group cap", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(1e-6, 1)
            .needs(GROUP_BY)
            .means("The most that the components of one group may weigh together.");

    public static final Declared<Double> LARGE_ABOVE = SECTION.number("weights.large_above")
            .label("Large above", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(1e-6, 1)
            .when(LIMITED)
            .means("A weight above this counts as large. In the 5/10/40 rule it is 5%.");

    public static final Declared<Double> LARGE_TOTAL = SECTION.number("weights.large_total")
            .label("Large ones in all", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .range(0, 1)
            .needs(LARGE_ABOVE)
            .means("The most that the large weights may add up to. In the 5/10/40 rule it is 40%.");

    public static final Declared<Double> REST_CAP = SECTION.number("weights.rest_cap")
            .label("Cap of the others", Unit.PERCENT)
            .when(NOT_STATED)
            .range(1e-6, 1)
            .needs(LARGE_ABOVE)
            .means(
                    "The cap on the other components when the large weights have had to be cut. Without it, their cap is the weight above which one counts as large.");

    public static final Declared<FixedOn> FIXED_ON = SECTION.choice("weights.fixed_on", FixedOn.class)
            .label("Fixed on")
            .option(FixedOn.SELECTION, "The selection day")
            .option(FixedOn.ADJUSTMENT, "The adjustment day")
            .hint(
                    "From the selection day, weights drift with prices until the adjustment. If not chosen, only free-float weights drift.")
            .when(LIMITED)
            .means(
                    "The day whose closes turn the weights into shares. With `selection`, the weights drift with prices until the adjustment day. With `adjustment`, they are implemented as they were worked out. The default is `selection` for `float_cap`, and otherwise `adjustment`.");

    public static final Declared<Integer> FIXING_LEAD = SECTION.whole("weights.fixing_lead")
            .label("Or fixed earlier by", Unit.DAYS)
            .range(0, 60)
            .when(LIMITED)
            .means(
                    "The weights are turned into shares this many business days before the scheduled adjustment day, and drift from then on.");

    public static final Declared<Double> TRIGGER = SECTION.number("weights.trigger")
            .label("Reweight above", Unit.PERCENT)
            .range(0, 1)
            .needs(ScheduleKeys.REWEIGHT_MONTHS)
            .means("A reweighting takes place only if some weight is above this on its selection day.");

    public static final Declared<Integer> MIN_COUNT = SECTION.whole("weights.min_count")
            .label("Fewest instruments")
            .onlyFor(Feature.COMPONENTS)
            .range(1, 100_000)
            .when(SUBMITTED)
            .passedAs(SelectionParty.MIN_COUNT)
            .means("A weight file must give a weight to at least this many instruments.");

    public static final Declared<Integer> MAX_COUNT = SECTION.whole("weights.max_count")
            .label("Most instruments")
            .onlyFor(Feature.COMPONENTS)
            .range(1, 100_000)
            .when(SUBMITTED)
            .passedAs(SelectionParty.MAX_COUNT)
            .means("A weight file may give a weight to at most this many instruments.");

    public static final Declared<Fallback> FALLBACK = SECTION.choice("weights.fallback", Fallback.class)
            .label("With no approved file")
            .option(Fallback.DEFAULT, "The default weights")
            .option(Fallback.LAST, "The last approved weights")
            .option(Fallback.KEEP, "Keep the holdings")
            .when(SUBMITTED)
            .passedAs(SelectionParty.FALLBACK)
            .hint(
                    "If you choose nothing, the components' default weights are used. If they have none, the holdings are kept.")
            .means(
                    "What a rebalance does without an approved weight file: it takes the components' default weights, takes the last approved weights, or keeps the holdings. The default is `default` if the components have weights, and otherwise `keep`.");

    public static final Declared<Boolean> EXTRAORDINARY = SECTION.flag("weights.extraordinary")
            .label("Extraordinary rebalances")
            .byDefault("false")
            .when(SUBMITTED)
            .passedAs(SelectionParty.EXTRAORDINARY)
            .means(
                    "Whether a weight file may be approved for any calculation day, which then becomes an adjustment day.");

    public static final Declared<Double> CHANGE_WARNING = SECTION.number("weight_review.change_warning")
            .label("Question a change of", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .byDefault("0.05")
            .range(0, 2)
            .when(SUBMITTED)
            .means("Approving a weight file needs a reason if it changes a weight by more than this.");

    public static final Declared<Double> TURNOVER_WARNING = SECTION.number("weight_review.turnover_warning")
            .label("Question turnover of", Unit.PERCENT)
            .onlyFor(Feature.COMPONENTS)
            .byDefault("0.2")
            .range(0, 2)
            .when(SUBMITTED)
            .means("Approving a weight file needs a reason if its one-way turnover is above this.");

    /** The day whose closes turn weights into shares. */
    public enum FixedOn {
        SELECTION,
        ADJUSTMENT
    }

    private WeightKeys() {}
}
