package org.plumbline.model.formula.internal.equity;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.selection.Target;

/**
 * Who left and who entered in one change before a day's open, and what that does to the weights of a phased rebalance.
 *
 * @param leavers their ids
 * @param entrants with the weights that they came in with
 */
record MemberChange(int day, List<String> leavers, List<Target.Part> entrants) {
    /**
     * Takes starting or target weights, in the order of ids. Entrants share the leavers' weights equally, and with no
     * entrant the others are scaled up. Entrants that replace no one keep the weights that they came in with, or the next
     * step would sell them. The result is empty if no weight is left.
     */
    List<Target.Part> applyTo(List<Target.Part> weights) {
        Map<String, Target.Part> left = new TreeMap<>();
        weights.forEach(part -> left.put(part.history().id(), part));
        List<Target.Part> gone =
                leavers.stream().map(left::remove).filter(Objects::nonNull).toList();
        if (gone.isEmpty() && !leavers.isEmpty()) return weights;
        List<Target.Part> entering = leavers.isEmpty()
                ? entrants
                : entrants.stream()
                        .map(entrant -> new Target.Part(entrant.history(), sum(gone) / entrants.size(), null))
                        .toList();
        if (leavers.isEmpty() || entrants.isEmpty()) {
            double rest = sum(left.values());
            if (!(rest > 0)) return List.of();
            double scale = (1 - sum(entering)) / rest;
            left.replaceAll((id, part) -> new Target.Part(part.history(), part.amount() * scale, part.source()));
        }
        for (Target.Part entrant : entering)
            left.merge(
                    entrant.history().id(),
                    entrant,
                    (one, other) -> new Target.Part(one.history(), one.amount() + other.amount(), null));
        return List.copyOf(left.values());
    }

    /** For the working of each later step. Takes the weights that it changed, such as "starting weights". */
    Phrase words(String weights) {
        String out = Words.some(leavers, 10);
        String in =
                Words.some(entrants.stream().map(part -> part.history().id()).toList(), 10);
        LocalDate date = Days.date(day);
        if (entrants.isEmpty())
            return Phrase.of("{leavers} left on {date}, so the others' {weights} are scaled up", out, date, weights);
        if (leavers.isEmpty())
            return Phrase.of(
                    "{entrants} joined on {date} in no one's place, so the others' {weights} are scaled down",
                    in,
                    date,
                    weights);
        return Phrase.of("{entrants} took over the {weights} of {leavers} on {date}", in, weights, out, date);
    }

    private static double sum(Collection<Target.Part> parts) {
        return parts.stream().mapToDouble(Target.Part::amount).sum();
    }
}
