package org.plumbline.data.internal.exporting;

import java.util.List;
import java.util.Objects;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.StoredEvent;
import org.plumbline.model.market.internal.EventDetails;

/** The last columns of a dividends or actions file, each of which is written only if some row has it. */
final class EventColumns {
    private static final List<String> ALL = List.of("basis", "pay_date", "event_id");

    private EventColumns() {}

    static List<String> filled(Snapshot data, Kind kind, List<String> ids) {
        if (kind != Kind.DIVIDENDS && kind != Kind.ACTIONS) return List.of();
        List<EventDetails> details = ids.stream()
                .flatMap(id -> data.storedEvents(id).stream())
                .filter(stored -> stored.key().kind() == kind)
                .map(StoredEvent::details)
                .toList();
        return ALL.stream()
                .filter(column ->
                        details.stream().anyMatch(each -> !cell(each, column).isEmpty()))
                .toList();
    }

    static List<String> cells(Snapshot data, SeriesKey key, int day, List<String> columns) {
        EventDetails details = data.storedEvents(key.name()).stream()
                .filter(stored -> stored.key().equals(key) && stored.event().day() == day)
                .map(StoredEvent::details)
                .findFirst()
                .orElse(EventDetails.NONE);
        return columns.stream().map(column -> cell(details, column)).toList();
    }

    private static String cell(EventDetails details, String column) {
        return switch (column) {
            case "basis" -> details.onCumBasis() ? "cum" : "";
            case "pay_date" -> Objects.toString(details.payDate(), "");
            default -> details.eventId();
        };
    }
}
