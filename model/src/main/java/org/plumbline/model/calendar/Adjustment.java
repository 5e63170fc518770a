package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;

/**
 * One row of a schedule.
 *
 * @param days the closes after which it is implemented; the first is the adjustment day
 * @param review a dividend-cut review of the components, not a full selection
 */
public record Adjustment(LocalDate selectionDay, List<LocalDate> days, boolean review) {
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
