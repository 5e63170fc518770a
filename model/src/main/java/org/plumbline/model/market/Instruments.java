package org.plumbline.model.market;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Refusal;

/** The known instruments, found by id, ISIN or RIC. */
public final class Instruments {
    private final Map<String, Instrument> byId = new HashMap<>();
    private final Map<String, List<Instrument>> byAlias = new HashMap<>();
    private final List<Instrument> all;

    private final Map<String, String> former;

    public Instruments(Collection<Instrument> instruments) {
        this(instruments, Map.of());
    }

    /** Takes the id for each ISIN or RIC that an instrument once had. It still names it, unless another has it now. */
    public Instruments(Collection<Instrument> instruments, Map<String, String> formerNames) {
        former = Map.copyOf(formerNames);
        all = instruments.stream().sorted(Comparator.comparing(Instrument::id)).toList();
        for (Instrument instrument : all) {
            byId.put(instrument.id(), instrument);
            for (String alias : List.of(instrument.id(), instrument.attribute("isin"), instrument.attribute("ric"))) {
                if (alias.isEmpty()) continue;
                List<Instrument> named =
                        byAlias.computeIfAbsent(alias.toUpperCase(Locale.ROOT), key -> new ArrayList<>(1));
                if (!named.contains(instrument)) named.add(instrument);
            }
        }
        former.forEach((alias, id) -> {
            if (byId.containsKey(id)) byAlias.putIfAbsent(alias.toUpperCase(Locale.ROOT), List.of(byId.get(id)));
        });
    }

    /** The id for each ISIN or RIC that an instrument once had. */
    public Map<String, String> formerNames() {
        return former;
    }

    /** By id. */
    public List<Instrument> all() {
        return all;
    }

    /** Every instrument that the text could name: more than one when two listings share an ISIN. */
    public List<Instrument> matching(String identifier) {
        Instrument exact = byId.get(identifier);
        if (exact != null) return List.of(exact);
        return List.copyOf(byAlias.getOrDefault(identifier.toUpperCase(Locale.ROOT), List.of()));
    }

    public Optional<Instrument> find(String identifier) {
        List<Instrument> named = matching(identifier);
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The id of the instrument named, or the text as written when there is none. */
    public String idOf(String identifier) {
        return find(identifier).map(Instrument::id).orElse(identifier);
    }

    /** The instrument, for a calculation that cannot do without its currency. */
    public Instrument require(String identifier, String neededAs) {
        return find(identifier)
                .orElseThrow(() -> new Refusal(identifier + " is " + neededAs
                        + ", but its currency is unknown. Import an instruments file with its id and currency."));
    }
}
