package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Target;

/** A rebalance under way, from the weights of the close before its first day. */
record Phase(Adjustment adjustment, List<Target.Part> from, Target target) {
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

    /** The successor takes over the leaver's part. */
    Phase succeeded(String leaver, History successor) {
        return new Phase(
                adjustment, moved(from, leaver, successor), target.asWeights(moved(target.parts(), leaver, successor)));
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
