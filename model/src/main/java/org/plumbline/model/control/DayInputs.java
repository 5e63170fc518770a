package org.plumbline.model.control;

import java.time.LocalDate;
import java.util.OptionalInt;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Finding;
import org.plumbline.model.working.Day;

/**
 * The closes, fixings and rates that one day's level and rebalance rest on.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class DayInputs {
    private final InputsOfDay inputs;

    public DayInputs(Run run, Day day) {
        inputs = new InputsOfDay(run, day);
    }

    public LocalDate date() {
        return inputs.date();
    }

    /** See {@link InputsOfDay#spans}. */
    public boolean spans(int date) {
        return inputs.spans(date);
    }

    /** See {@link InputsOfDay#holds}. */
    public boolean holds(String id) {
        return inputs.holds(id);
    }

    /** See {@link InputsOfDay#dateUsed}. */
    public OptionalInt dateUsed(String name) {
        return inputs.dateUsed(name);
    }

    /** See {@link InputsOfDay#isDoubtedBy}. */
    public boolean isDoubtedBy(Finding finding) {
        return inputs.isDoubtedBy(finding.asDoubt());
    }
}
