package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/** Makes instruments of their stored attributes, on top of the built-in ones. */
public final class InstrumentRecords {
    private final Map<String, Map<String, String>> attributes = new TreeMap<>();
    private final Map<String, Source> sources = new HashMap<>();

    /** A later value of an attribute replaces an earlier one. */
    public void put(String id, String attribute, String value, Source source) {
        attributes.computeIfAbsent(id, key -> new HashMap<>()).put(attribute, value);
        if (attribute.equals("currency")) sources.put(id, source);
    }

    /** An imported instrument with the id or ISIN of a built-in one takes its place, and its attributes as defaults. */
    public Instruments build() {
        Map<String, Instrument> builtIn =
                BuiltIns.instruments().stream().collect(Collectors.toMap(Instrument::id, instrument -> instrument));
        Map<String, Instrument> all = new HashMap<>(builtIn);
        attributes.forEach((id, stated) -> {
            String currency = stated.get("currency");
            if (currency == null) return;
            Instrument base = builtIn.getOrDefault(id, builtIn.get(stated.getOrDefault("isin", "")));
            Map<String, String> merged = new HashMap<>(base == null ? Map.of() : base.attributes());
            merged.putAll(stated);
            merged.remove("currency");
            if (base != null) all.remove(base.id(), base);
            all.put(id, new Instrument(id, new Unit(currency), merged, requireNonNull(sources.get(id))));
        });
        return new Instruments(all.values());
    }
}
