package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.DataChecks;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.internal.Doubt;

/** What the checks of the data say of one instrument's ex-date, without waiting for those of all the others. */
public final class EventFindings {
    private EventFindings() {}

    /** The findings of that day, and those of another day that take one of its events for their twin. */
    public static List<Problem> of(State state, String id, LocalDate exDate) {
        Series closes = state.data().closes(id);
        if (closes.isEmpty() && state.data().instruments().find(id).isEmpty()) return List.of();
        DataChecks.Inventory one =
                new DataChecks.Inventory(List.of(new DataChecks.Named(id, closes)), List.of(), List.of(), List.of());
        return Finding.doubtsBehind(DataChecks.run(state.market(), one, Progress.NONE)).stream()
                .map(Doubt::problem)
                .filter(problem -> exDate.equals(problem.place().date())
                        || EventFigure.twinOf(problem)
                                .filter(twin -> twin.event().day() == Days.of(exDate))
                                .isPresent())
                .toList();
    }
}
