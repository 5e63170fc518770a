package org.plumbline.data.internal.weights;

import java.util.Map;
import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Stopped;
import org.plumbline.model.selection.internal.ComponentSessions;
import org.plumbline.model.selection.internal.Plan;

/** The real days of an index whose adjustments wait for its components' exchanges, which only a calculation can give. */
public final class SettledDays {
    private SettledDays() {}

    /** Its plan as far as it can be calculated. Empty if it cannot start, or if the timetable has the real days anyway. */
    public static Optional<Plan> of(State state, String index, Map<String, String> whatIf) {
        if (!ComponentSessions.isEverOn(state.definition(index, whatIf))) return Optional.empty();
        try {
            try {
                return Optional.of(state.run(index, whatIf, null).plan());
            } catch (Stopped stopped) {
                return Optional.of(
                        state.run(index, whatIf, stopped.date().minusDays(1)).plan());
            }
        } catch (Refusal noLevel) {
            return Optional.empty();
        }
    }
}
