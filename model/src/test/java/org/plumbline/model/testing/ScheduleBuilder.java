package org.plumbline.model.testing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.calendar.Schedule;

/** Builds a schedule, giving a new builder at each step. The day is the last business day unless told otherwise. */
public final class ScheduleBuilder implements Cloneable {
    private Set<Integer> months = Set.of();
    private Set<Integer> reviewMonths = Set.of();
    private Set<Integer> reweightMonths = Set.of();
    private Set<LocalDate> dates = Set.of();
    private Schedule.DayRule day = new Schedule.DayRule(-1, null);
    private int lead;
    private Schedule.LeadUnit leadUnit = Schedule.LeadUnit.WEEKDAYS;
    private boolean leadFromPostponed;
    private int rebalanceDays = 1;
    private Schedule.@Nullable SelectionRule selection;
    private int fixingLead = -1;

    ScheduleBuilder() {}

    public ScheduleBuilder months(Integer... numbers) {
        return with(copy -> copy.months = Set.of(numbers));
    }

    public ScheduleBuilder reviewMonths(Integer... numbers) {
        return with(copy -> copy.reviewMonths = Set.of(numbers));
    }

    public ScheduleBuilder reweightMonths(Integer... numbers) {
        return with(copy -> copy.reweightMonths = Set.of(numbers));
    }

    public ScheduleBuilder dates(String... stated) {
        return with(
                copy -> copy.dates = Arrays.stream(stated).map(LocalDate::parse).collect(Collectors.toSet()));
    }

    /** 1 is the month's first such weekday, and -1 its last. */
    public ScheduleBuilder on(int ordinal, DayOfWeek weekday) {
        return with(copy -> copy.day = new Schedule.DayRule(ordinal, weekday));
    }

    public ScheduleBuilder onBusinessDay(int ordinal) {
        return with(copy -> copy.day = new Schedule.DayRule(ordinal, null));
    }

    public ScheduleBuilder lead(int weekdays) {
        return with(copy -> copy.lead = weekdays);
    }

    public ScheduleBuilder lead(int days, Schedule.LeadUnit unit) {
        return with(copy -> {
            copy.lead = days;
            copy.leadUnit = unit;
        });
    }

    public ScheduleBuilder leadFromPostponed() {
        return with(copy -> copy.leadFromPostponed = true);
    }

    public ScheduleBuilder phasedOver(int days) {
        return with(copy -> copy.rebalanceDays = days);
    }

    public ScheduleBuilder selectedOn(Schedule.DayRule rule, int monthsBefore) {
        return with(copy -> copy.selection = new Schedule.SelectionRule(rule, monthsBefore));
    }

    public ScheduleBuilder fixingLead(int businessDays) {
        return with(copy -> copy.fixingLead = businessDays);
    }

    public Schedule build() {
        return new Schedule(
                months,
                reviewMonths,
                day,
                lead,
                leadUnit,
                leadFromPostponed,
                rebalanceDays,
                reweightMonths,
                dates,
                selection,
                fixingLead);
    }

    private ScheduleBuilder with(Consumer<ScheduleBuilder> change) {
        try {
            ScheduleBuilder copy = (ScheduleBuilder) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
