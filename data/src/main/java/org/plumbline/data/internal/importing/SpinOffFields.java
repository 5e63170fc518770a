package org.plumbline.data.internal.importing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.market.EventType;

/**
 * Finds the series for each spin-off of an import, which a reader has filed under its child. A day's first lies in the
 * plain series, as every spin-off of formats 1 and 2 does, and a child keeps the series that it was first stored in.
 */
final class SpinOffFields {
    private static final String PLAIN = EventFields.plain(EventType.SPIN_OFF);

    private final Snapshot stored;

    /** The child that this import gives a parent's plain series on a day. */
    private final Map<Map.Entry<String, Integer>, String> taken = new HashMap<>();

    private SpinOffFields(Snapshot stored) {
        this.stored = stored;
    }

    static void refile(SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        List<SeriesKey> byChild = incoming.keySet().stream()
                .filter(key -> key.kind() == Kind.ACTIONS
                        && !EventFields.childOf(key.field()).isEmpty())
                .toList();
        SpinOffFields fields = new SpinOffFields(stored);
        Map<SeriesKey, Facts> refiled = new HashMap<>();
        for (SeriesKey key : byChild) {
            Facts facts = requireNonNull(incoming.remove(key));
            for (int at = 0; at < facts.size(); at++) {
                String field = fields.of(key.name(), EventFields.childOf(key.field()), facts.day(at));
                refiled.computeIfAbsent(
                                new SeriesKey(
                                        Kind.ACTIONS,
                                        key.name(),
                                        EventFields.isDetails(key.field()) ? EventFields.details(field) : field),
                                first -> new Facts())
                        .add(facts, at);
            }
        }
        refiled.forEach((key, facts) ->
                incoming.computeIfAbsent(key, first -> new Facts()).addAll(facts));
    }

    private String of(String parent, String written, int day) {
        String child = stored.instruments().idOf(written, day);
        for (String field : stored.shelf(Kind.ACTIONS).fields(parent)) {
            if (!EventFields.isDetails(field)
                    && EventFields.typeOf(field) == EventType.SPIN_OFF
                    && lastChild(parent, field, day)
                            .filter(child::equalsIgnoreCase)
                            .isPresent()) return field;
        }
        boolean isFirst = lastChild(parent, PLAIN, day).isEmpty()
                && taken.computeIfAbsent(Map.entry(parent, day), first -> child).equalsIgnoreCase(child);
        return isFirst ? PLAIN : EventFields.of(EventType.SPIN_OFF, child);
    }

    /** The child that a series has on a day, or had before that was withdrawn. */
    private Optional<String> lastChild(String parent, String field, int day) {
        Facts versions = stored.shelf(Kind.ACTIONS).versions(parent, field);
        return IntStream.range(0, versions.size())
                .filter(at -> versions.day(at) == day)
                .mapToObj(versions::text)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .map(text -> stored.instruments()
                        .idOf(EventFields.ActionText.parse(text).otherId(), day));
    }
}
