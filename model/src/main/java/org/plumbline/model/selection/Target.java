package org.plumbline.model.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Basis;

/**
 * What a rebalance aims at, in the order of ids.
 *
 * @param inShares whether the amounts are numbers of shares, not weights
 * @param basis where they came from, such as "equal weights"
 * @param proportional whether such shares count only in proportion to each other
 * @param working how each amount came about
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Target(
        List<Part> parts, boolean inShares, String basis, boolean proportional, Function<History, List<Step>> working) {

    public Target(List<Part> parts, boolean inShares, String basis) {
        this(parts, inShares, basis, false, history -> List.of());
    }

    /** A working with the basis attached, since this released record cannot gain a component. */
    private record BasedWorking(Basis basis, Function<History, List<Step>> steps)
            implements Function<History, List<Step>> {
        @Override
        public List<Step> apply(History history) {
            return steps.apply(history);
        }
    }

    /** This target with another basis. */
    public Target basedOn(Basis origin) {
        return new Target(parts, inShares, origin.words().toString(), proportional, new BasedWorking(origin, working));
    }

    /** Its basis as data, for Plumbline's own modules. */
    public Basis origin() {
        return working instanceof BasedWorking based ? based.basis() : Basis.of(basis);
    }

    /** The same basis and working for other weights. */
    public Target asWeights(List<Part> weights) {
        return new Target(weights, false, basis, false, working);
    }

    /** One component, with its weight or its number of shares. */
    public record Part(
            History history, double amount, @Nullable Source source) {}

    /** Drops what was removed on or before the day, unless it is to be kept, and scales up the other weights. */
    public Target withoutRemoved(int day, Predicate<History> kept) {
        return without(history -> history.removalDay() <= day && !kept.test(history), day);
    }

    /** Drops those that are gone, and scales up the other weights. */
    public Target without(Predicate<History> gone, int day) {
        List<Part> left = new ArrayList<>(parts.size());
        double sum = 0;
        for (Part part : parts) {
            if (gone.test(part.history())) continue;
            left.add(part);
            sum += part.amount();
        }
        if (!(sum > 0)) {
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "nothing is left to hold on {date}: no component with a weight was selected, or all were removed.",
                            Days.date(day))
                    .instruct(
                            Remedy.Action.EXPLAIN_SELECTION,
                            "Run explain on the selection day to see why, and import the instruments, prices or fundamentals that are missing.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        }
        if (inShares || Decimals.compare(sum, 1) == 0) return new Target(left, inShares, basis, proportional, working);
        double total = sum;
        return asWeights(left.stream()
                .map(part -> new Part(part.history(), part.amount() / total, part.source()))
                .toList());
    }

    /** Refuses a target that gives a weight to an instrument with no close yet. */
    public Target priced(int day, String advice) {
        List<String> unpriced = new ArrayList<>(0);
        for (Part part : parts) {
            if (part.amount() != 0 && !part.history().hasPrice(day))
                unpriced.add(part.history().id());
        }
        if (unpriced.isEmpty()) return this;
        throw Problem.of(
                        Fault.MISSING_DATA,
                        "there is no close on or before {date} for {instruments}, which the rebalance to {basis} needs.",
                        Days.date(day),
                        Words.some(unpriced, 14),
                        origin().words())
                .advise("Import a prices file with closes from that day on{alternatives}.", advice)
                .offer(Remedy.Action.IMPORT)
                .refusal();
    }
}
