package org.plumbline.model.market;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A snapshot together with what is derived from it, worked out once for all the indices that use it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Market {
    private final MarketData data;
    private final Map<Unit, Map<Unit, Conversion>> conversions = new ConcurrentHashMap<>();
    private final Map<List<Unit>, Conversion> secondConversions = new ConcurrentHashMap<>();
    private final Map<History.Rules, Map<String, History>> histories = new ConcurrentHashMap<>();

    public Market(MarketData data) {
        this.data = data;
    }

    public MarketData data() {
        return data;
    }

    public Conversion conversion(Unit from, Unit to) {
        Conversion known = conversions.getOrDefault(from, Map.of()).get(to);
        return known != null
                ? known
                : conversions
                        .computeIfAbsent(from, key -> new ConcurrentHashMap<>())
                        .computeIfAbsent(to, key -> new Conversion(data::fixings, from, to));
    }

    /** The same by the second source's fixings alone, to compare with. */
    public Conversion secondConversion(Unit from, Unit to) {
        return secondConversions.computeIfAbsent(
                List.of(from, to), key -> new Conversion(data.secondSource()::fixings, from, to));
    }

    /** Histories as one index reads them: under its price rules, and with its administrator's estimates. */
    public Histories histories(History.Rules rules, Rulings rulings) {
        return new Histories(this, rules, histories.computeIfAbsent(rules, key -> new ConcurrentHashMap<>()), rulings);
    }

    /** The history of an id that no instruments file has yet, taking every amount to be in its unknown listing unit. */
    public History provisionalHistory(String id) {
        return new History(
                this,
                new Instrument(id, Unit.UNKNOWN, Map.of(), Source.BUILT_IN),
                History.Rules.PLAIN,
                data.closes(id));
    }
}
