package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;

/** The event that may be behind a price's move, so that a check leads to it before anyone overwrites a right close. */
final class SuspectEvent {
    /** Calendar days by which an ex-date may be mistyped, or have been moved. */
    private static final int MOST_MISDATED = 10;

    private SuspectEvent() {}

    /** Named by its type. */
    static EventFigure named(String id, CorporateEvent event) {
        return new EventFigure(
                id, event, event.type() == EventType.RIGHTS ? "rights issue" : Words.label(event.type()));
    }

    /** A sentence that names it, with a space before it. */
    static Optional<Phrase> behind(InputsOfDay inputs, PriceMove move) {
        History history = move.history();
        Effect misdated = null;
        for (int at = history.firstEffectAfter(inputs.previous - MOST_MISDATED);
                history.effectDay(at) <= inputs.today + MOST_MISDATED;
                at++) {
            Effect effect = history.effect(at);
            double size = Math.log(effect.after() / effect.before());
            boolean isOfDay = inputs.spans(effect.day());
            // A dividend that is small beside the move cannot be its cause. An action's terms can be wrong by any
            // amount.
            if (isOfDay && (!effect.type().isDividend() || Math.abs(size) > Math.abs(move.logSize()) / 2))
                return Optional.of(Phrase.of(
                        " The {event} of {id} goes ex on this day, and its terms may be wrong.",
                        named(history.id(), history.stated(effect)),
                        Term.instrument(history.id())));
            if (!isOfDay && Math.abs(move.logSize() - size) < Math.abs(size) / 4) misdated = effect;
        }
        return Optional.ofNullable(misdated)
                .map(effect -> Phrase.of(
                        " The {event} that is on file for {date} is of about that size, and its ex-date may be wrong.",
                        named(history.id(), history.stated(effect)),
                        Days.date(effect.day())));
    }

    /** The problem with that sentence after its own, and the event as its first remedy. */
    static Problem blaming(Problem problem, Phrase suspect) {
        List<Remedy> remedies = new ArrayList<>(problem.remedies());
        remedies.removeIf(remedy -> remedy.action() == Remedy.Action.RECORD_EVENT);
        remedies.add(0, new Remedy(Remedy.Action.RECORD_EVENT, Phrase.EMPTY));
        return new Problem(
                problem.kind(), problem.place(), Phrase.of("{move}{suspect}", problem.statement(), suspect), remedies);
    }
}
