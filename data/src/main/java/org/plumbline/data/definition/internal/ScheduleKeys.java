package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.calendar.Schedule.LeadUnit;
import org.plumbline.model.definition.internal.ReviewRules;

/** The keys that say when an index selects, reweights and reviews its components. */
public final class ScheduleKeys {
    static final Section SECTION = new Section("Schedule", Feature.COMPONENTS);

    private static final String MONTH_NUMBERS = "months are numbered 1 to 12.";
    private static final List<String> DAY_RULES =
            List.of("first business day", "last business day", "first wednesday", "second friday", "third friday");

    /** A selection day with a rule of its own has no lead. */
    private static final Condition BY_A_LEAD = form -> !form.isSet(ScheduleKeys.SELECTION_DAY);

    public static final Declared<List<Integer>> MONTHS = SECTION.wholes("schedule.months")
            .label("Selection months")
            .eachItem(ScheduleKeys::isMonth, MONTH_NUMBERS)
            .hint("Such as 3, 6, 9, 12. With none, it selects only at the start.")
            .means("Months of a full selection, 1 to 12; never again after the start if absent.");

    public static final Declared<String> DAY = SECTION.text("schedule.day")
            .label("Adjustment day")
            .byDefault("last business day")
            .examples(DAY_RULES)
            .hint("It is postponed if it is no trading day.")
            .means("`first` to `fourth` or `last`, then `business day` or a weekday.");

    public static final Declared<List<LocalDate>> DATES = SECTION.dates("schedule.dates")
            .label("Further dates")
            .means("Further adjustment days with a full selection.");

    public static final Declared<Integer> SELECTION_LEAD = SECTION.whole("schedule.selection_lead")
            .label("Selection earlier by", Unit.DAYS)
            .byDefault("0")
            .range(0, 60)
            .when(BY_A_LEAD)
            .means("How long before the adjustment day the selection day is.");

    public static final Declared<LeadUnit> LEAD_UNIT = SECTION.choice("schedule.lead_unit", LeadUnit.class)
            .label("Counted in")
            .byDefault("weekdays")
            .when(BY_A_LEAD)
            .means("What that lead counts.");

    public static final Declared<LeadFrom> LEAD_FROM = SECTION.choice("schedule.lead_from", LeadFrom.class)
            .label("From the day as")
            .byDefault("scheduled")
            .when(BY_A_LEAD)
            .means("Which adjustment day it counts from.");

    public static final Declared<String> SELECTION_DAY = SECTION.text("schedule.selection_day")
            .label("Or selection on")
            .examples(DAY_RULES)
            .means("The selection day by a rule of its own, written like the adjustment day. It replaces the lead.");

    public static final Declared<Integer> SELECTION_MONTHS_BEFORE = SECTION.whole("schedule.selection_months_before")
            .label("Earlier by", Unit.MONTHS)
            .byDefault("0")
            .range(0, 12)
            .needs(SELECTION_DAY)
            .means("How many months before the adjustment's that day lies.");

    public static final Declared<Integer> REBALANCE_DAYS = SECTION.whole("schedule.rebalance_days")
            .label("Phased in over", Unit.DAYS)
            .onlyFor(Feature.SELECTION)
            .byDefault("1")
            .range(1, 15)
            .means("Trading days over which new weights are phased in.");

    public static final Declared<List<Integer>> REWEIGHT_MONTHS = SECTION.wholes("schedule.reweight_months")
            .label("Reweighting months")
            .onlyFor(Feature.SELECTION)
            .eachItem(ScheduleKeys::isMonth, MONTH_NUMBERS)
            .means("Months in which the members are weighted anew, with no selection.");

    public static final Declared<List<Integer>> REVIEW_MONTHS = SECTION.wholes("schedule.review_months")
            .label("Dividend review months")
            .onlyFor(Feature.SELECTION)
            .eachItem(ScheduleKeys::isMonth, MONTH_NUMBERS)
            .means("Months of a dividend-cut review.");

    public static final Declared<String> REVIEW_RESERVE = SECTION.text("review.reserve")
            .label("Reserve ranking")
            .onlyFor(Feature.SELECTION)
            .needs(REVIEW_MONTHS)
            .means("The ranking whose survivors may enter at a review.");

    public static final Declared<Double> REVIEW_CUT = SECTION.number("review.cut")
            .label("Dividend cut", Unit.PERCENT)
            .onlyFor(Feature.SELECTION)
            .byDefault("0.2")
            .range(0.001, 1)
            .needs(REVIEW_MONTHS)
            .means("The fall in the dividend that counts as a cut.");

    public static final Declared<String> REVIEW_RANK_BY = SECTION.text("review.rank_by")
            .label("Competing by")
            .onlyFor(Feature.SELECTION)
            .byDefault("indicated_yield")
            .names(Declared.Names.FIGURE)
            .needs(REVIEW_MONTHS)
            .means("The figure that candidates compete by at a review, highest first.");

    public static final Declared<Boolean> REVIEW_KEEPS_SPIN_OFFS = SECTION.flag("review.keeps_spin_offs")
            .label("Spin-offs stay at a review")
            .onlyFor(Feature.SELECTION)
            .byDefault("false")
            .passedAs(ReviewRules.KEEPS_SPIN_OFFS)
            .means("Whether a spun-off company is reviewed like any component, and does not leave outright.");

    /** The adjustment day that the selection lead counts back from. */
    public enum LeadFrom {
        SCHEDULED,
        POSTPONED
    }

    private ScheduleKeys() {}

    private static boolean isMonth(double number) {
        return number >= 1 && number <= 12;
    }
}
