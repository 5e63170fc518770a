package org.plumbline.data.close.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.Words;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.control.internal.OnHold;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/** Puts indices on hold and releases them. Nothing publishes an index that is on hold, not even an acceptance. */
public record Holds(Archive archive) {
    /** Every hold and release up to a state, oldest first. */
    public List<Hold> all(State state) {
        return archive.records().holds(state.entry());
    }

    /** By index. */
    public Map<String, Hold> inForce(State state) {
        Map<String, Hold> held = new LinkedHashMap<>();
        for (Hold hold : all(state)) {
            if (hold.isRelease()) held.remove(hold.index());
            else held.put(hold.index(), hold);
        }
        return held;
    }

    /** All or none. Returns their ids as the catalog spells them. */
    public List<String> put(List<String> indices, String by, String reason) {
        return store(indices, false, by, reason);
    }

    /** All or none. Returns their ids as the catalog spells them. */
    public List<String> release(List<String> indices, String by, String reason) {
        return store(indices, true, by, reason);
    }

    /**
     * Why no acceptance publishes an index. An overlay would publish the very level that is in doubt, so it waits too.
     *
     * @param restingOn the index, and then those under it
     */
    public static Optional<Problem> obstacle(Map<String, Hold> holds, List<String> restingOn) {
        return restingOn.stream()
                .filter(holds::containsKey)
                .findFirst()
                .map(held -> (held.equals(restingOn.get(0))
                                ? Problem.of(Fault.NOT_ALLOWED, "it stays on hold until it is released.")
                                : Problem.of(
                                        Fault.NOT_ALLOWED,
                                        "it rests on {index}, which stays on hold until it is released.",
                                        held))
                        .at(Place.ofIndex(held))
                        .instruct(Action.RELEASE_HOLD, "Use hold {index} --release once the doubt is settled.", held));
    }

    /** Refuses to publish an index that is on hold, or that rests on one. */
    public void requireNone(State state, String index) {
        Map<String, Hold> holds = inForce(state);
        for (String id : state.restingOn(index)) {
            Hold hold = holds.get(id);
            if (hold != null)
                throw Problem.of(
                                Fault.NOT_ALLOWED,
                                "{index} is on hold, so nothing was published. {hold}",
                                id,
                                OnHold.said(hold))
                        .at(Place.ofIndex(id))
                        .instruct(Action.RELEASE_HOLD, "Use hold {index} --release once the doubt is settled.", id)
                        .refusal();
        }
    }

    private List<String> store(List<String> indices, boolean isRelease, String by, String reason) {
        Archive.requireText(String.join("", indices), "an index");
        Archive.requireText(by, "a name");
        Archive.requireText(reason, "a reason");
        return archive.exclusively(() -> {
            State state = archive.state();
            List<String> ids =
                    indices.stream().map(state.catalog()::require).distinct().toList();
            Map<String, Hold> held = inForce(state);
            for (String id : ids) {
                Hold hold = held.get(id);
                if (isRelease && hold == null) throw notHeld(id, held).refusal();
                if (!isRelease && hold != null)
                    throw Problem.of(
                                    Fault.NOT_ALLOWED,
                                    "{index} is on hold already. {hold} Nothing was stored.",
                                    id,
                                    OnHold.said(hold))
                            .at(Place.ofIndex(id))
                            .refusal();
            }
            archive.records().addHold(ids, isRelease, by.strip(), reason.strip());
            return ids;
        });
    }

    private static Problem notHeld(String index, Map<String, Hold> held) {
        Problem problem = Problem.of(Fault.NOT_FOUND, "no one has put {index} on hold, so nothing was released.", index)
                .at(Place.ofIndex(index));
        return held.isEmpty()
                ? problem.advise("If a check holds it, mend the cause or accept it at the close.")
                : problem.advise("On hold: {indices}.", Words.some(held.keySet(), 12));
    }
}
