package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;

/**
 * One row of a schedule.
 *
 * @param days the closes after which it is implemented; the first is the adjustment day
 * @param review a dividend-cut review of the components, not a full selection
 * @param rulesDay a day on which the rules that it follows were in force: nearly always the selection day
 * @param reweighting the members are weighted anew, with no selection
 * @param fixingDay the day that weights are worked out on: the selection day, unless a lead says otherwise
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Adjustment(
        LocalDate selectionDay,
        List<LocalDate> days,
        boolean review,
        LocalDate rulesDay,
        boolean reweighting,
        LocalDate fixingDay) {
    public Adjustment(LocalDate selectionDay, List<LocalDate> days, boolean review) {
        this(selectionDay, days, review, selectionDay, false, selectionDay);
    }

    /** The same, implemented after other closes. */
    public Adjustment on(List<LocalDate> closes) {
        return new Adjustment(selectionDay, closes, review, rulesDay, reweighting, fixingDay);
    }

    public Adjustment underRulesOf(LocalDate date) {
        return new Adjustment(selectionDay, days, review, date, reweighting, fixingDay);
    }

    /** Whether it selects from the whole universe. */
    public boolean isFull() {
        return !review && !reweighting;
    }

    /** "Selection", "Review" or "Reweighting". */
    public String title() {
        return review ? "Review" : reweighting ? "Reweighting" : "Selection";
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
        return review ? "review" : reweighting ? "reweight" : "full";
    }
}
