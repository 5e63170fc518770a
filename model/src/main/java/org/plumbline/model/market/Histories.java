package org.plumbline.model.market;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the history of an instrument for one index. */
public final class Histories {
    private final Market market;
    private final History.Rules rules;
    private final Map<String, History> shared;
    private final Map<String, History> estimated = new HashMap<>();

    Histories(Market market, History.Rules rules, Map<String, History> shared, List<Decision> estimates) {
        this.market = market;
        this.rules = rules;
        this.shared = shared;
        for (Decision estimate : estimates) {
            History history = find(estimate.id());
            if (history != null) {
                estimated.put(
                        history.id(),
                        history.with(List.of(new Series.Point(estimate.day(), estimate.value(), estimate.source()))));
            }
        }
    }

    public Market market() {
        return market;
    }

    /** Null when no such instrument is known. */
    public @Nullable History find(String identifier) {
        History history = shared.get(identifier);
        if (history == null) {
            Instrument instrument = market.data().instruments().find(identifier).orElse(null);
            if (instrument == null) return null;
            history = shared.computeIfAbsent(
                    instrument.id(),
                    id -> new History(market, instrument, rules, market.data().closes(id)));
        }
        return estimated.isEmpty() ? history : estimated.getOrDefault(history.id(), history);
    }

    /** The history, for a calculation that cannot do without it. */
    public History require(String identifier, String neededAs) {
        History history = find(identifier);
        return history != null
                ? history
                : requireNonNull(find(market.data()
                        .instruments()
                        .require(identifier, neededAs)
                        .id()));
    }
}
