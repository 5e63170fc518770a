package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.StoredEvent;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.internal.EventDetails;

/** An instrument's event with all that its row says, whether it is stored or is about to be. */
public record Announcement(String id, CorporateEvent event, EventDetails details) {
    /** The stored event that a problem or a table names. It is refused if that has been changed or withdrawn since. */
    public static Announcement stored(Snapshot data, String id, CorporateEvent event) {
        StoredEvent found = find(data, id, event);
        return new Announcement(id, found.event(), found.details());
    }

    /** An effect restates a ratio of the cum-day, so an event is known by its row and not by its figures. */
    static StoredEvent find(Snapshot data, String id, CorporateEvent event) {
        return data.storedEvents(id).stream()
                .filter(stored -> stored.event().day() == event.day()
                        && stored.event().type() == event.type()
                        && stored.event().otherId().equals(event.otherId())
                        && stored.event().source().equals(event.source()))
                .findFirst()
                .orElseThrow(() -> Problem.of(
                                Fault.NOT_FOUND,
                                "the {name} of {id} on {date} has been changed or withdrawn in the meantime.",
                                noun(event),
                                Term.instrument(id),
                                Days.date(event.day()))
                        .advise("Look at its events again.")
                        .refusal());
    }

    /** What a sentence calls it, such as "reverse split". */
    public static String noun(CorporateEvent event) {
        return EventTerms.name(event).toLowerCase(Locale.ROOT);
    }

    public LocalDate date() {
        return Days.date(event.day());
    }

    /** The same terms with another ex-date. */
    public Announcement on(LocalDate date) {
        return new Announcement(
                id,
                new CorporateEvent(
                        Days.of(date),
                        event.type(),
                        event.amount(),
                        event.currency(),
                        event.ratio(),
                        event.dividendDisadvantage(),
                        event.otherId(),
                        event.source()),
                details);
    }

    /** Whether the store has one place for the two: an instrument has one event of a type a day, or one spin-off of each child. */
    public boolean takesPlaceOf(Instruments known, String otherId, CorporateEvent other) {
        int day = event.day();
        return known.idOf(id, day).equalsIgnoreCase(otherId)
                && day == other.day()
                && event.type() == other.type()
                && (event.type() != EventType.SPIN_OFF
                        || known.idOf(event.otherId(), day).equalsIgnoreCase(known.idOf(other.otherId(), day)));
    }

    /** Such as "4 new shares for 1". */
    public Phrase terms(Instruments known) {
        String pricedIn = event.type() == EventType.SPIN_OFF ? known.idOf(event.otherId(), event.day()) : id;
        String unit = !event.currency().isEmpty()
                ? event.currency()
                : known.find(pricedIn)
                        .or(() -> known.find(id))
                        .map(instrument -> instrument.unitOn(event.day()).code())
                        .orElse("");
        Phrase terms = EventTerms.of(event, unit);
        return details.onCumBasis() && !event.type().isRemoval()
                ? Phrase.of("{terms}, counted on the shares of the cum-day", terms)
                : terms;
    }

    /** Its row of a clean file, without the blank cells. */
    Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("ex_date", date().toString());
        cells.put("id", id);
        if (event.type().isDividend()) {
            cells.put("amount", Decimals.plain(event.amount()));
            cells.put("currency", event.currency());
            cells.put("type", EventFields.plain(event.type()));
        } else {
            cells.put("action", EventFields.plain(event.type()));
            cells.put("ratio", Decimals.plain(event.ratio()));
            cells.put("price", Decimals.plain(event.amount()));
            cells.put("dividend_disadvantage", Decimals.plain(event.dividendDisadvantage()));
            cells.put("other_id", event.otherId());
            cells.put("basis", details.onCumBasis() ? "cum" : "");
        }
        cells.put("pay_date", Objects.toString(details.payDate(), ""));
        cells.put("event_id", details.eventId());
        cells.values().removeIf(String::isEmpty);
        return cells;
    }
}
