package org.plumbline.model.market;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the history of an instrument for one index.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Histories {
    private final Market market;
    private final History.Rules rules;
    private final Map<String, History> shared;
    private final Map<String, History> estimated = new HashMap<>();

    /** The committee's removals and reinstatements of each instrument, by day. */
    private final Map<String, List<Decision>> barred = new HashMap<>();

    Histories(Market market, History.Rules rules, Map<String, History> shared, Rulings rulings) {
        this.market = market;
        this.rules = rules;
        this.shared = shared;
        Stream.concat(rulings.of(Decision.Type.REMOVAL).stream(), rulings.of(Decision.Type.REINSTATEMENT).stream())
                .sorted(Comparator.comparingInt(Decision::day))
                .forEach(decision -> barred.computeIfAbsent(idOf(decision), id -> new ArrayList<>())
                        .add(decision));
        for (Decision estimate : rulings.of(Decision.Type.ESTIMATE)) {
            History history = find(idOf(estimate));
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

    /** The id of the instrument that a decision is about. */
    public String idOf(Decision decision) {
        return market.data().instruments().idOf(decision.id(), decision.day());
    }

    /** The committee's removal that holds for an instrument on a day. */
    public Optional<Decision> removalDecided(History history, int day) {
        return barred.isEmpty()
                ? Optional.empty()
                : barred.getOrDefault(history.id(), List.of()).stream()
                        .filter(decision -> decision.day() <= day)
                        .reduce((earlier, later) -> later)
                        .filter(decision -> decision.type() == Decision.Type.REMOVAL);
    }

    /** By a corporate action, or for this index by its committee. */
    public boolean isRemoved(History history, int day) {
        return history.removalDay() <= day || removalDecided(history, day).isPresent();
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
