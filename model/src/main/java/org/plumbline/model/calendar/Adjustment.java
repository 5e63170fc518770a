package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;

/**
 * One row of a schedule.
 *
 * @param days the closes after which it is implemented; the first is the adjustment day
 * @param review a dividend-cut review of the components, not a full selection
 * @param rulesDay a day on which the rules that it follows were in force: nearly always the selection day
 */
public record Adjustment(LocalDate selectionDay, List<LocalDate> days, boolean review, LocalDate rulesDay) {
    public Adjustment(LocalDate selectionDay, List<LocalDate> days, boolean review) {
        this(selectionDay, days, review, selectionDay);
    }

    /** The same, implemented after other closes. */
    public Adjustment on(List<LocalDate> closes) {
        return new Adjustment(selectionDay, closes, review, rulesDay);
    }

    public Adjustment underRulesOf(LocalDate date) {
        return new Adjustment(selectionDay, days, review, date);
    }

    public Adjustment {
        days = List.copyOf(days);
    }

    public LocalDate adjustmentDay() {
        return days.get(0);
    }

    public LocalDate lastDay() {
        return days.get(days.size() - 1);
    }

    public String kind() {
        return review ? "review" : "full";
    }
}
