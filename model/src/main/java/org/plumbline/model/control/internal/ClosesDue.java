package org.plumbline.model.control.internal;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.internal.Sessions;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** The components that have a close on a day, or should have since their exchange was open. */
public final class ClosesDue {
    private final InputsOfDay inputs;
    private final List<InputsOfDay.Component> due;
    private final List<InputsOfDay.Component> missing;

    public ClosesDue(InputsOfDay inputs) {
        this.inputs = inputs;
        due = inputs.components.values().stream()
                .filter(component -> hasClose(component) || shouldHaveTraded(component.history()))
                .toList();
        missing = due.stream()
                .filter(component -> !hasClose(component))
                .sorted(Comparator.comparingDouble(
                        component -> -Math.max(weight(component.valued()), weight(component.after()))))
                .toList();
    }

    public static ClosesDue on(Run run, Day day) {
        return new ClosesDue(new InputsOfDay(run, day, true));
    }

    public int count() {
        return due.size();
    }

    public int received() {
        return due.size() - missing.size();
    }

    /** Whether or not they have a close of the day. */
    public List<History> all() {
        return due.stream().map(InputsOfDay.Component::history).toList();
    }

    /** The larger of the shares in the day's level and in the holdings after its rebalance. */
    double weight() {
        return Math.max(
                missing.stream()
                        .mapToDouble(component -> weight(component.valued()))
                        .sum(),
                missing.stream()
                        .mapToDouble(component -> weight(component.after()))
                        .sum());
    }

    /** The heaviest first. */
    List<String> missingIds() {
        return missing.stream().map(InputsOfDay.Component::id).toList();
    }

    private boolean hasClose(InputsOfDay.Component component) {
        return component.history().closes().indexOf(inputs.today) >= 0;
    }

    private boolean shouldHaveTraded(History history) {
        Sessions sessions = history.sessions(inputs.today);
        // An index that is calculated at a weekend needs closes then, unless a calendar says that there are none.
        boolean weekendSession = !Days.isWeekday(inputs.today) && !sessions.isKnown(inputs.today);
        return inputs.today < history.removalDay() && (sessions.isOpen(inputs.today) || weekendSession);
    }

    private static double weight(@Nullable Holding held) {
        return held == null ? 0 : Math.abs(held.weight());
    }
}
