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
            .hint(
                    "Give numbers, such as 3, 6, 9, 12. Without months or further dates, the index selects only at its start.")
            .means(
                    "The months, from 1 to 12, that have an adjustment with a full selection. Without months or further dates, the index selects only at its start.");

    public static final Declared<String> DAY = SECTION.text("schedule.day")
            .label("Adjustment day")
            .byDefault("last business day")
            .examples(DAY_RULES)
            .hint("The adjustment is postponed if this day is not a trading day.")
            .means(
                    "The adjustment day within the month. Write `first`, `second`, `third`, `fourth` or `last`, and then `business day` or a weekday, as in `third friday`.");

    public static final Declared<List<LocalDate>> DATES = SECTION.dates("schedule.dates")
            .label("Further dates")
            .means("The dates of further adjustment days, each with a full selection.");

    public static final Declared<Integer> SELECTION_LEAD = SECTION.whole("schedule.selection_lead")
            .label("Selection earlier by", Unit.DAYS)
            .byDefault("0")
            .range(0, 60)
            .when(BY_A_LEAD)
            .means("The number of days by which the selection day precedes the adjustment day.");

    public static final Declared<LeadUnit> LEAD_UNIT = SECTION.choice("schedule.lead_unit", LeadUnit.class)
            .label("Counted in")
            .byDefault("weekdays")
            .when(BY_A_LEAD)
            .means("The kind of day that is counted from the adjustment day back to the selection day.");

    public static final Declared<LeadFrom> LEAD_FROM = SECTION.choice("schedule.lead_from", LeadFrom.class)
            .label("Lead counts from the day")
            .byDefault("scheduled")
            .when(BY_A_LEAD)
            .means(
                    "Whether the selection day is counted back from the adjustment day as it was scheduled, or as it was postponed.");

    public static final Declared<String> SELECTION_DAY = SECTION.text("schedule.selection_day")
            .label("Or selection on")
            .examples(DAY_RULES)
            .means(
                    "A rule for the selection day, written like the rule for the adjustment day. It is used instead of counting days back.");

    public static final Declared<Integer> SELECTION_MONTHS_BEFORE = SECTION.whole("schedule.selection_months_before")
            .label("Earlier by", Unit.MONTHS)
            .byDefault("0")
            .range(0, 12)
            .needs(SELECTION_DAY)
            .means(
                    "The rule for the selection day applies to the month that lies this many months before the adjustment's month.");

    public static final Declared<Integer> REBALANCE_DAYS = SECTION.whole("schedule.rebalance_days")
            .label("Phased in over", Unit.DAYS)
            .onlyFor(Feature.SELECTION)
            .byDefault("1")
            .range(1, 15)
            .means("The number of trading days over which new weights are phased in.");

    public static final Declared<List<Integer>> REWEIGHT_MONTHS = SECTION.wholes("schedule.reweight_months")
            .label("Reweighting months")
            .onlyFor(Feature.SELECTION)
            .eachItem(ScheduleKeys::isMonth, MONTH_NUMBERS)
            .means("The months in which the current members are weighted anew, without a selection.");

    public static final Declared<List<Integer>> REVIEW_MONTHS = SECTION.wholes("schedule.review_months")
            .label("Dividend review months")
            .onlyFor(Feature.SELECTION)
            .eachItem(ScheduleKeys::isMonth, MONTH_NUMBERS)
            .means(
                    "The months that have a dividend review, at which components that have cut their dividend may be replaced.");

    public static final Declared<String> REVIEW_RESERVE = SECTION.text("review.reserve")
            .label("Reserve ranking")
            .onlyFor(Feature.SELECTION)
            .needs(REVIEW_MONTHS)
            .means(
                    "The name of a ranking. The candidates that it let through at the last full selection may enter at a dividend review.");

    public static final Declared<Double> REVIEW_CUT = SECTION.number("review.cut")
            .label("Dividend cut", Unit.PERCENT)
            .onlyFor(Feature.SELECTION)
            .byDefault("0.2")
            .range(0.001, 1)
            .needs(REVIEW_MONTHS)
            .means("A dividend that has fallen by this much or more counts as cut.");

    public static final Declared<String> REVIEW_RANK_BY = SECTION.text("review.rank_by")
            .label("Review ranks by")
            .onlyFor(Feature.SELECTION)
            .byDefault("indicated_yield")
            .names(Declared.Names.FIGURE)
            .needs(REVIEW_MONTHS)
            .means(
                    "The figure by which candidates compete for the free places at a dividend review. The highest value wins.");

    public static final Declared<Boolean> REVIEW_KEEPS_SPIN_OFFS = SECTION.flag("review.keeps_spin_offs")
            .label("Spin-offs stay at a review")
            .onlyFor(Feature.SELECTION)
            .byDefault("false")
            .passedAs(ReviewRules.KEEPS_SPIN_OFFS)
            .means(
                    "Whether a spun-off company is reviewed like any other component. Otherwise it leaves at the review.");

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
