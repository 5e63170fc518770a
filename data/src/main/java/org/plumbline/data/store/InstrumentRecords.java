package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.internal.Identifiers;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/**
 * Makes instruments of their stored attributes, on top of the built-in ones.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class InstrumentRecords {
    private final Map<String, Map<String, String>> attributes = new TreeMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<String, String> former = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Instrument.Change>> changes = new HashMap<>();

    /** Known instruments with what an import says of them and of others. */
    public static Instruments added(Instruments known, Map<SeriesKey, Facts> series) {
        InstrumentRecords records = new InstrumentRecords();
        records.former.putAll(known.formerNames());
        for (Instrument instrument : known.all()) {
            instrument
                    .changes()
                    .forEach(change -> change.attributes()
                            .forEach((attribute, value) ->
                                    records.put(instrument.id(), attribute, change.day(), value, change.source())));
            if (instrument.source().equals(Source.BUILT_IN)) continue;
            records.put(instrument.id(), "currency", instrument.unit().code(), instrument.source());
            instrument
                    .attributes()
                    .forEach((attribute, value) -> records.put(instrument.id(), attribute, value, instrument.source()));
        }
        series.forEach((key, facts) -> {
            for (int at = 0; key.kind() == Kind.INSTRUMENTS && at < facts.size(); at++) {
                String value = facts.text(at);
                if (value != null)
                    records.put(
                            known.idOf(key.name()),
                            key.field(),
                            facts.day(at),
                            value,
                            new Source("this import", facts.row(at), 0));
            }
        });
        return records.build();
    }

    /** An ISIN, a RIC or another identifier that an instrument once had. */
    void putFormer(String id, String attribute, String identifier) {
        Identifiers.spellings(attribute, identifier).forEach(spelling -> former.put(spelling, id));
    }

    /** A later value of an attribute replaces an earlier one. */
    public void put(String id, String attribute, String value, Source source) {
        String old = attributes.computeIfAbsent(id, key -> new HashMap<>()).put(attribute, value);
        if (old != null && isIdentifier(attribute)) putFormer(id, attribute, old);
        if (attribute.equals("currency")) sources.put(id, source);
    }

    /** Sets an attribute from a day on. Day 0 means from the beginning. */
    void put(String id, String attribute, int day, String value, Source source) {
        if (day == 0) {
            put(id, attribute, value, source);
            return;
        }
        changes.computeIfAbsent(id, key -> new TreeMap<>()).compute(day, (key, known) -> {
            Map<String, String> changed = new HashMap<>(known == null ? Map.of() : known.attributes());
            changed.put(attribute, value);
            return new Instrument.Change(
                    day, changed, known == null || attribute.equals("currency") ? source : known.source());
        });
    }

    /** An imported instrument with the id or ISIN of a built-in one takes its place, and its attributes as defaults. */
    public Instruments build() {
        return build(BuiltInFacts.CURRENT.instruments());
    }

    Instruments build(List<Instrument> shipped) {
        Map<String, Instrument> builtIn =
                shipped.stream().collect(Collectors.toMap(Instrument::id, instrument -> instrument));
        Map<String, Instrument> all = new HashMap<>(builtIn);
        attributes.forEach((id, stated) -> {
            String currency = stated.get("currency");
            if (currency == null) return;
            Instrument base = builtIn.getOrDefault(id, builtIn.get(stated.getOrDefault("isin", "")));
            Map<String, String> merged = new HashMap<>(base == null ? Map.of() : base.attributes());
            merged.putAll(stated);
            merged.remove("currency");
            if (base != null) {
                all.remove(base.id(), base);
                base.attributes().forEach((attribute, value) -> {
                    if (isIdentifier(attribute)) former.putIfAbsent(value, id);
                });
            }
            all.put(id, new Instrument(id, new Unit(currency), merged, requireNonNull(sources.get(id))));
        });
        changes.forEach((id, byDay) -> {
            List<Instrument.Change> dated = List.copyOf(byDay.values());
            // One that has dated rows only was always in the first currency that they give.
            Optional.ofNullable(all.get(id))
                    .or(() -> dated.stream()
                            .filter(change -> change.attributes().containsKey("currency"))
                            .findFirst()
                            .map(first -> new Instrument(
                                    id,
                                    new Unit(requireNonNull(first.attributes().get("currency"))),
                                    Map.of(),
                                    first.source())))
                    .ifPresent(base ->
                            all.put(id, new Instrument(id, base.unit(), base.attributes(), base.source(), dated)));
        });
        return new Instruments(all.values(), former);
    }

    static boolean isIdentifier(String attribute) {
        return Identifiers.ATTRIBUTES.contains(attribute);
    }
}
