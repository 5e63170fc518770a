package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.plumbline.model.Days;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Source;

/**
 * One line of the workspace's list of events: a dividend, a corporate action, or a change of a list.
 *
 * @param event empty for a change of a list
 * @param change empty for the others
 * @param fate what became of an event that is in force no longer, such as "moved to 2024-03-08"; else empty
 */
public record EventLine(
        int day,
        String id,
        Optional<CorporateEvent> event,
        Optional<ListChange> change,
        Phrase terms,
        EventPrices prices,
        Source source,
        Phrase fate) {

    /** By ex-date, instrument and the order in which they apply. */
    public static final Comparator<EventLine> ORDER = Comparator.comparingInt(EventLine::day)
            .thenComparing(EventLine::id)
            .thenComparing(line -> line.event.isPresent())
            .thenComparing(line -> line.event.map(CorporateEvent::type).orElse(EventType.REGULAR_DIVIDEND));

    static EventLine of(MarketData data, String id, CorporateEvent event, EventPrices prices, Phrase fate) {
        return new EventLine(
                event.day(),
                id,
                Optional.of(event),
                Optional.empty(),
                EventTerms.of(data, id, event),
                prices,
                event.source(),
                fate);
    }

    /** Without its prices. */
    public static EventLine of(MarketData data, String id, CorporateEvent event) {
        return of(data, id, event, EventPrices.NONE, Phrase.EMPTY);
    }

    public static EventLine of(ListChange change, Source source) {
        return new EventLine(
                change.day(),
                change.id(),
                Optional.empty(),
                Optional.of(change),
                change.terms(),
                EventPrices.NONE,
                source,
                Phrase.EMPTY);
    }

    public LocalDate date() {
        return Days.date(day);
    }

    public boolean isInForce() {
        return fate.equals(Phrase.EMPTY);
    }

    public String kind() {
        return event.map(EventTerms::name).orElse("List change");
    }

    /** Whether it is an instrument's own, or has that one as its child or acquirer. */
    public boolean concerns(String instrument) {
        return id.equals(instrument)
                || event.filter(known -> known.otherId().equals(instrument)).isPresent();
    }
}
