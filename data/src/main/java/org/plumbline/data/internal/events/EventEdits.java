package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.internal.importing.TypedEdit;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.StoredEvent;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.internal.EventDetails;

/**
 * Plans what a person does to an event. Each plan is one correction, which the importer checks, previews, stores and undoes
 * as it does a typed row. An event that is stored is named by its instrument's id and its row.
 */
public record EventEdits(Importer importer) {
    /** It is refused where an event of that kind and day is stored, which the refusal names as its figure "event". */
    public ImportPlan add(Announcement added) {
        return importer.edit(data -> {
            requireFreePlace(data, added);
            return entering(added, "Added " + described(data, added) + ", on " + added.date(), List.of());
        });
    }

    /** With another instrument, kind, child or date, the old row is withdrawn in the same entry. */
    public ImportPlan change(String id, CorporateEvent old, Announcement changed) {
        return importer.edit(data -> changing(data, id, old, changed));
    }

    /** Its terms, pay date and id go along. */
    public ImportPlan move(String id, CorporateEvent event, LocalDate to) {
        return importer.edit(data ->
                changing(data, id, event, Announcement.stored(data, id, event).on(to)));
    }

    public ImportPlan cancel(String id, CorporateEvent event) {
        return importer.edit(data -> {
            Announcement old = Announcement.stored(data, id, event);
            return withdrawing(data, old, "Cancelled " + described(data, old) + ", of " + old.date());
        });
    }

    /** For one event that is stored twice. */
    public ImportPlan replace(String id, CorporateEvent stays, CorporateEvent goes) {
        return importer.edit(data -> {
            Announcement kept = Announcement.stored(data, id, stays);
            Announcement old = Announcement.stored(data, id, goes);
            if (kept.equals(old))
                throw Problem.of(Fault.INVALID, "an event cannot replace itself.")
                        .advise("Choose two events.")
                        .refusal();
            return withdrawing(
                    data,
                    old,
                    "Withdrew " + described(data, old) + ", of " + old.date() + ", which is replaced by "
                            + described(data, kept) + ", of " + kept.date());
        });
    }

    private static TypedEdit changing(Snapshot data, String id, CorporateEvent event, Announcement changed) {
        Announcement old = Announcement.stored(data, id, event);
        if (old.cells().equals(changed.cells()))
            throw Problem.of(Fault.NO_CHANGE, "that is what is stored already.")
                    .advise("Change its terms or its date.")
                    .refusal();
        boolean staysInPlace = changed.takesPlaceOf(data.instruments(), id, old.event());
        if (!staysInPlace) requireFreePlace(data, changed);
        return entering(changed, summary(data, old, changed), staysInPlace ? List.of() : List.of(row(data, old)));
    }

    private static void requireFreePlace(Snapshot data, Announcement wanted) {
        String id = data.instruments().idOf(wanted.id(), wanted.event().day());
        for (StoredEvent stored : data.storedEvents(id)) {
            if (!wanted.takesPlaceOf(data.instruments(), id, stored.event())) continue;
            throw Problem.of(
                            Fault.CONFLICT,
                            "{id} has a {event} on {date} already: {terms}, from {source}.",
                            Term.instrument(id),
                            new EventFigure(id, stored.event(), Announcement.noun(stored.event())),
                            wanted.date(),
                            EventTerms.of(data, id, stored.event()),
                            stored.event().source().toString())
                    .advise("Change or cancel that one.")
                    .refusal();
        }
    }

    private static TypedEdit entering(Announcement entered, String summary, List<TypedEdit.Withdrawn> old) {
        CorporateEvent event = entered.event();
        Kind kind = EventFields.kindOf(event.type());
        List<TypedEdit.Withdrawn> withdrawn = new ArrayList<>(old);
        // A pay date and an id lie beside their event, and one that is entered without them must not inherit any.
        if (entered.details().payDate() == null && entered.details().eventId().isEmpty())
            withdrawn.add(new TypedEdit.Withdrawn(
                    new SeriesKey(
                            kind, entered.id(), EventFields.details(EventFields.of(event.type(), event.otherId()))),
                    event.day()));
        return new TypedEdit(summary, kind, entered.cells(), withdrawn);
    }

    private static TypedEdit withdrawing(Snapshot data, Announcement old, String summary) {
        return new TypedEdit(summary, EventFields.kindOf(old.event().type()), Map.of(), List.of(row(data, old)));
    }

    private static TypedEdit.Withdrawn row(Snapshot data, Announcement stored) {
        return new TypedEdit.Withdrawn(
                Announcement.find(data, stored.id(), stored.event()).key(),
                stored.event().day());
    }

    private static String summary(Snapshot data, Announcement old, Announcement changed) {
        if (old.on(changed.date()).cells().equals(changed.cells()))
            return "Moved " + described(data, old) + ", from " + old.date() + " to " + changed.date();
        boolean isOtherEvent = !old.id().equals(changed.id())
                || !Announcement.noun(old.event()).equals(Announcement.noun(changed.event()));
        boolean sameDetails = detailsOf(old).equals(detailsOf(changed));
        return "Changed " + described(data, old) + (sameDetails ? "" : detailsOf(old)) + ", of " + old.date() + " to "
                + (isOtherEvent ? described(data, changed) : changed.terms(data.instruments()))
                + (sameDetails ? "" : detailsOf(changed))
                + (old.date().equals(changed.date()) ? "" : ", on " + changed.date());
    }

    private static String detailsOf(Announcement event) {
        EventDetails details = event.details();
        return (details.payDate() == null ? "" : ", paid on " + details.payDate())
                + (details.eventId().isEmpty() ? "" : ", with the id " + details.eventId());
    }

    /** Such as "the split of AAPL, 4 new shares for 1". */
    private static String described(Snapshot data, Announcement event) {
        return "the " + Announcement.noun(event.event()) + " of " + event.id() + ", " + event.terms(data.instruments());
    }
}
