package org.plumbline.data.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.internal.StoredEvent;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Series;

/** Reads an instrument's dividends and actions out of their series, as {@link EventFields} lays them out. */
final class EventRecords {
    private EventRecords() {}

    static Map<CorporateEvent, StoredEvent> read(Shelf dividends, Shelf actions, String id) {
        Map<CorporateEvent, StoredEvent> found = new LinkedHashMap<>();
        read(Kind.DIVIDENDS, dividends, id, found);
        read(Kind.ACTIONS, actions, id, found);
        return found;
    }

    private static void read(Kind kind, Shelf shelf, String id, Map<CorporateEvent, StoredEvent> found) {
        List<String> fields = shelf.fields(id);
        for (String field : fields) {
            if (EventFields.isDetails(field)) continue;
            SeriesKey key = new SeriesKey(kind, id, field);
            EventType type = EventFields.typeOf(field);
            Series values = shelf.series(id, field);
            Series beside = fields.contains(EventFields.details(field))
                    ? shelf.series(id, EventFields.details(field))
                    : Series.EMPTY;
            for (int at = 0; at < values.size(); at++) {
                int day = values.day(at);
                CorporateEvent event =
                        EventFields.event(type, day, values.value(at), values.text(at), values.source(at));
                int noted = beside.indexOf(day);
                found.put(
                        event,
                        new StoredEvent(
                                key,
                                event,
                                EventFields.parseDetails(
                                        EventFields.onCumBasis(type, values.text(at)),
                                        noted < 0 ? "" : beside.text(noted))));
            }
        }
    }
}
