package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Target;

/**
 * A rebalance under way.
 *
 * @param from the weights of the close before its first day
 * @param changes of members since that close, which {@code from} and {@code target} already reflect
 */
record Phase(Adjustment adjustment, List<Target.Part> from, Target target, List<Phrase> changes) {
    int dayCount() {
        return adjustment.days().size();
    }

    /** Which close of the rebalance a day is, counted from 1; 0 if it is none of them. */
    int numberOf(int day) {
        return adjustment.days().indexOf(Days.date(day)) + 1;
    }

    /** SuperDividend §2.2: n/D of the way from the starting weights to the targets. Leavers fade out. */
    List<Target.Part> partsOn(int dayNumber) {
        if (dayCount() == 1) return target.parts();
        Map<String, History> all = new TreeMap<>();
        if (dayNumber < dayCount()) from.forEach(part -> all.put(part.history().id(), part.history()));
        target.parts().forEach(part -> all.put(part.history().id(), part.history()));
        List<Target.Part> parts = new ArrayList<>();
        for (History history : all.values()) {
            double start = amountOf(from, history);
            parts.add(new Target.Part(
                    history, start + dayNumber * (amountOf(target.parts(), history) - start) / dayCount(), null));
        }
        return parts;
    }

    /** The same with its quantities as weights. */
    Phase aimingAt(Target weights) {
        return new Phase(adjustment, from, weights, changes);
    }

    /** If no starting weight is left, the remaining steps go straight to the targets. */
    Phase withStart() {
        return from.isEmpty() ? new Phase(adjustment, target.parts(), target, changes) : this;
    }

    /** The remaining steps after a change of members. */
    Phase after(MemberChange change) {
        List<Target.Part> starts = change.applyTo(from);
        List<Target.Part> targets = change.applyTo(target.parts());
        if (starts.equals(from) && targets.equals(target.parts())) return this;
        return changed(starts, targets, change.words("starting and target weights"));
    }

    /** The successor takes over the leaver's part. */
    Phase succeeded(String leaver, History successor, int day) {
        return changed(
                moved(from, leaver, successor),
                moved(target.parts(), leaver, successor),
                Phrase.of(
                        "{successor} took over the starting and target weights of {leaver} after the close of {date}",
                        Term.instrument(successor.id()),
                        Term.instrument(leaver),
                        Days.date(day)));
    }

    /** What a step's working must add to its formula: the changes of members, and what becomes of each spun-off company. */
    List<Phrase> notes(List<Position> held) {
        List<Phrase> notes = new ArrayList<>(changes);
        for (Position position : held) {
            if (dayCount() == 1 || !position.spunOff || amountOf(target.parts(), position.history) != 0) continue;
            Term child = Term.instrument(position.id());
            notes.add(
                    amountOf(from, position.history) != 0
                            ? Phrase.of(
                                    "{child} was spun off before the first day, so it fades out to a target of 0",
                                    child)
                            : Phrase.of(
                                    "{child} was spun off during the rebalance and has no weight in it, so it is sold now",
                                    child));
        }
        return notes;
    }

    private Phase changed(List<Target.Part> starts, List<Target.Part> targets, Phrase why) {
        return new Phase(
                adjustment,
                starts,
                target.asWeights(targets),
                Stream.concat(changes.stream(), Stream.of(why)).toList());
    }

    /** An instrument's amount among parts that are in the order of their ids; 0 if it is not among them. */
    static double amountOf(List<Target.Part> parts, History history) {
        int at = Collections.binarySearch(
                parts,
                new Target.Part(history, 0, null),
                Comparator.comparing(part -> part.history().id()));
        return at < 0 ? 0 : parts.get(at).amount();
    }

    private static List<Target.Part> moved(List<Target.Part> parts, String leaver, History successor) {
        Map<String, Target.Part> merged = new TreeMap<>();
        for (Target.Part part : parts) {
            History history = part.history().id().equals(leaver) ? successor : part.history();
            merged.merge(
                    history.id(),
                    new Target.Part(history, part.amount(), null),
                    (one, other) -> new Target.Part(history, one.amount() + other.amount(), null));
        }
        return List.copyOf(merged.values());
    }
}
