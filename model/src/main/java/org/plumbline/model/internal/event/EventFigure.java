package org.plumbline.model.internal.event;

import java.util.Comparator;
import java.util.Optional;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;

/**
 * An event as a figure of a problem, so that the problem can lead to it. A problem calls the event that it is about
 * "event", and one that may be the same "twin".
 *
 * @param event as it is stored
 * @param shown how the sentence names it
 */
public record EventFigure(String id, CorporateEvent event, String shown) {
    /** By import and row. Of two rows for one event, the later is likelier to hold. */
    public static final Comparator<CorporateEvent> STORED_ORDER = Comparator.comparingInt(
                    // An import that is not stored yet has no number.
                    (CorporateEvent event) -> event.source().importNumber() == 0
                            ? Integer.MAX_VALUE
                            : event.source().importNumber())
            .thenComparingInt(event -> event.source().row());

    /** Named by its terms. */
    public static EventFigure of(String id, CorporateEvent event) {
        return new EventFigure(id, event, event.terms());
    }

    public static Optional<EventFigure> eventOf(Problem problem) {
        return named("event", problem);
    }

    public static Optional<EventFigure> twinOf(Problem problem) {
        return named("twin", problem);
    }

    private static Optional<EventFigure> named(String gap, Problem problem) {
        return problem.figure(gap).filter(EventFigure.class::isInstance).map(EventFigure.class::cast);
    }

    @Override
    public String toString() {
        return shown;
    }
}
