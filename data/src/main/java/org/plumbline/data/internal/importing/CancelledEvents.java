package org.plumbline.data.internal.importing;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.Cancellation;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.StoredEvent;
import org.plumbline.model.Days;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.EventType;

/** Withdraws the stored events that an import's files cancel, and keeps out those that its other files bring. */
final class CancelledEvents {
    private final PendingImport plan;
    private final SortedMap<SeriesKey, Facts> incoming;
    private final Snapshot stored;
    private final Set<StoredEvent> withdrawn = new HashSet<>();

    CancelledEvents(PendingImport plan, SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        this.plan = plan;
        this.incoming = incoming;
        this.stored = stored;
    }

    /** {@code id} is the instrument as the store spells it. */
    void apply(Cancellation cancelled, String id) {
        Place place = Place.inFile(plan.files.get(cancelled.file()).name()).row(cancelled.row());
        keepOut(cancelled, id, place);
        List<StoredEvent> ofItsDay = stored.storedEvents(id).stream()
                .filter(event -> event.event().day() == cancelled.day()
                        && isAlike(
                                cancelled, event.event().type(), event.event().otherId()))
                .toList();
        // A row that does not say "special" may still cancel a special dividend of its very amount.
        boolean hasItsType = ofItsDay.stream().anyMatch(event -> event.event().type() == cancelled.type());
        for (StoredEvent event : ofItsDay) {
            if (withdrawn.contains(event)
                    || isRestated(event)
                    || (hasItsType && event.event().type() != cancelled.type())) continue;
            double value = cancelled.type().isDividend()
                    ? event.event().amount()
                    : event.event().ratio();
            if (cancelled.means(value, event.details().eventId())
                    && (hasItsType || cancelled.value() > 0 || ofItsDay.size() == 1)) withdraw(cancelled, event, place);
            else
                plan.warn(Problem.of(
                                Fault.CONFLICT,
                                "the cancelled row has other terms or another id than the stored {event} of {id} on {date}, which stays.",
                                EventFigure.of(id, event.event()),
                                Term.instrument(id),
                                Days.date(cancelled.day()))
                        .at(place)
                        .advise("Withdraw that if it is the one meant."));
        }
        if (!ofItsDay.isEmpty() || cancelled.eventId().isEmpty()) return;
        stored.storedEvents(id).stream()
                .filter(event -> event.details().eventId().equals(cancelled.eventId())
                        && !isRestated(event)
                        && !withdrawn.contains(event))
                .findFirst()
                .ifPresent(event -> plan.warn(Problem.of(
                                Fault.CONFLICT,
                                "the cancelled row has the id of the stored {event} of {id} on {date}, but another ex-date. That stays.",
                                EventFigure.of(id, event.event()),
                                Term.instrument(id),
                                Days.date(event.event().day()))
                        .at(place)
                        .advise("Withdraw that if it is the one meant.")));
    }

    private void withdraw(Cancellation cancelled, StoredEvent event, Place place) {
        withdrawn.add(event);
        incoming.computeIfAbsent(event.key(), first -> new Facts())
                .add(cancelled.day(), Double.NaN, null, Facts.place(cancelled.file(), cancelled.row()));
        plan.warn(Problem.of(
                        Fault.ASSUMED,
                        "this row withdraws the stored {event} of {id} on {date}, from {source}.",
                        EventFigure.of(event.key().name(), event.event()),
                        Term.instrument(event.key().name()),
                        Days.date(cancelled.day()),
                        event.event().source())
                .at(place));
    }

    /** Nothing says which of two files is the later, and events are cancelled far more often than reinstated. */
    private void keepOut(Cancellation cancelled, String id, Place place) {
        String plain = EventFields.plain(cancelled.type());
        for (String field :
                new LinkedHashSet<>(List.of(plain, EventFields.of(cancelled.type(), cancelled.otherId())))) {
            SeriesKey key = new SeriesKey(EventFields.kindOf(cancelled.type()), id, field);
            Facts facts = incoming.get(key);
            if (facts == null) continue;
            Facts kept = facts.filter(at -> {
                if (facts.day(at) != cancelled.day() || facts.file(at) == cancelled.file() || facts.isWithdrawal(at))
                    return true;
                String other = cancelled.type().isDividend()
                        ? ""
                        : EventFields.ActionText.parse(Objects.requireNonNull(facts.text(at)))
                                .otherId();
                if (!isAlike(cancelled, cancelled.type(), other)
                        || !cancelled.means(facts.value(at), eventId(key, facts, at))) return true;
                plan.warn(Problem.of(
                        Fault.PASSED_OVER,
                        "{place}: this event is not stored, since {other} cancels it.",
                        plan.placeOf(facts, at),
                        place));
                return false;
            });
            if (kept.size() == 0) incoming.remove(key);
            else incoming.put(key, kept);
        }
    }

    private String eventId(SeriesKey key, Facts events, int event) {
        Facts details = incoming.getOrDefault(
                new SeriesKey(key.kind(), key.name(), EventFields.details(key.field())), new Facts());
        return IntStream.range(0, details.size())
                .filter(at -> details.day(at) == events.day(event) && details.file(at) == events.file(event))
                .mapToObj(at -> EventFields.parseDetails(false, Objects.requireNonNull(details.text(at)))
                        .eventId())
                .findFirst()
                .orElse("");
    }

    private boolean isAlike(Cancellation cancelled, EventType type, String otherId) {
        if (cancelled.type() == EventType.REGULAR_DIVIDEND) return type.isDividend();
        return type == cancelled.type()
                && (type != EventType.SPIN_OFF
                        || cancelled.otherId().isEmpty()
                        || stored.instruments()
                                .idOf(otherId, cancelled.day())
                                .equalsIgnoreCase(stored.instruments().idOf(cancelled.otherId(), cancelled.day())));
    }

    /** Whether the import gives a value that takes the stored one's place anyway. */
    private boolean isRestated(StoredEvent event) {
        Facts facts = incoming.get(event.key());
        return facts != null
                && IntStream.range(0, facts.size())
                        .anyMatch(at -> facts.day(at) == event.event().day());
    }
}
