package org.plumbline.data.definition.internal;

import java.util.List;
import org.plumbline.model.definition.Weighting.Scheme;

/** The keys that say how components are weighted, and within which limits. */
public final class WeightKeys {
    static final Section SECTION = new Section("Weights", Feature.SELECTION);

    /** Stated weights name their components, so that nothing is selected. */
    static final Condition NOT_STATED =
            form -> !form.is(WeightKeys.WEIGHTING, Scheme.FIXED) && !form.is(WeightKeys.WEIGHTING, Scheme.SUBMITTED);

    /** Only weights that Plumbline works out can have limits or a fixing day. */
    private static final Condition WORKED_OUT =
            form -> NOT_STATED.holds(form) && !form.is(WeightKeys.WEIGHTING, Scheme.PRICE);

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
            .hint("Fixed and submitted weights need named components.")
            .means("`fixed` and `submitted` need components; a basket takes only these.");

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
            .range(1e-6, 1)
            .when(WORKED_OUT)
            .means("The most that a component may weigh when weights are worked out.");

    public static final Declared<Double> FLOOR = SECTION.number("weights.floor")
            .label("Floor", Unit.PERCENT)
            .range(0, 1)
            .when(WORKED_OUT)
            .means("The least that a component may weigh.");

    public static final Declared<String> GROUP_BY = SECTION.text("weights.group_by")
            .label("Groups by")
            .names(Declared.Names.FIGURE)
            .when(WORKED_OUT)
            .means("The figure that names a component's group.");

    public static final Declared<Double> GROUP_CAP = SECTION.number("weights.group_cap")
            .label("Group cap", Unit.PERCENT)
            .range(1e-6, 1)
            .needs(GROUP_BY)
            .means("The most that a group may weigh.");

    public static final Declared<Double> LARGE_ABOVE = SECTION.number("weights.large_above")
            .label("Large above", Unit.PERCENT)
            .range(1e-6, 1)
            .when(WORKED_OUT)
            .means("A weight above this is a large one: the 5 of 5/10/40.");

    public static final Declared<Double> LARGE_TOTAL = SECTION.number("weights.large_total")
            .label("Large ones in all", Unit.PERCENT)
            .range(0, 1)
            .needs(LARGE_ABOVE)
            .means("The most that the large ones may add up to: the 40.");

    public static final Declared<Double> REST_CAP = SECTION.number("weights.rest_cap")
            .label("Cap of the others", Unit.PERCENT)
            .range(1e-6, 1)
            .needs(LARGE_ABOVE)
            .means("The cap of the others once that rule acts; the bound of a large one if absent.");

    public static final Declared<FixedOn> FIXED_ON = SECTION.choice("weights.fixed_on", FixedOn.class)
            .label("Fixed on")
            .option(FixedOn.SELECTION, "The selection day")
            .option(FixedOn.ADJUSTMENT, "The adjustment day")
            .when(WORKED_OUT)
            .means(
                    "From the selection day weights drift until the adjustment; else they are implemented as worked out. Only free float is fixed unless this says so.");

    public static final Declared<Integer> FIXING_LEAD = SECTION.whole("weights.fixing_lead")
            .label("Or fixed earlier by", Unit.DAYS)
            .range(0, 60)
            .when(WORKED_OUT)
            .means("Or they are fixed this many business days before the adjustment day as scheduled.");

    public static final Declared<Double> TRIGGER = SECTION.number("weights.trigger")
            .label("Reweight above", Unit.PERCENT)
            .range(0, 1)
            .needs(ScheduleKeys.REWEIGHT_MONTHS)
            .means("A reweighting takes place only if a weight is above this on its selection day.");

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
