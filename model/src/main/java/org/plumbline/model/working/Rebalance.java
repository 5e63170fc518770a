package org.plumbline.model.working;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Instrument;

/**
 * The trades after one close.
 *
 * @param basis where the weights came from, such as "the default weights"
 * @param dayNumber which of the {@code dayCount} closes of the rebalance this is, from 1
 * @param cost transaction cost in index points, charged on the next day
 * @param divisorBefore NaN without a divisor
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Rebalance(
        String basis,
        int dayNumber,
        int dayCount,
        List<Trade> trades,
        double cost,
        double divisorBefore,
        double divisorAfter) {

    /** One instrument before and after; weights are fractions. */
    public record Trade(
            Instrument instrument, double sharesBefore, double sharesAfter, double weightBefore, double weightAfter) {
        public boolean enters() {
            return sharesBefore == 0 && sharesAfter != 0;
        }

        public boolean leaves() {
            return sharesBefore != 0 && sharesAfter == 0;
        }
    }

    /** The trades that lead from one set of holdings to another, in the order of ids. */
    public static List<Trade> trades(List<Holding> before, List<Holding> after) {
        Map<String, Trade> trades = new TreeMap<>();
        before.forEach(held -> trades.put(held.id(), new Trade(held.instrument(), held.shares(), 0, held.weight(), 0)));
        for (Holding held : after) {
            Trade old = trades.getOrDefault(held.id(), new Trade(held.instrument(), 0, 0, 0, 0));
            trades.put(
                    held.id(),
                    new Trade(held.instrument(), old.sharesBefore(), held.shares(), old.weightBefore(), held.weight()));
        }
        return List.copyOf(trades.values());
    }

    /** One-way: half the sum of the changes in weight, or all of it for a first composition. */
    public double turnover() {
        double changes = trades.stream()
                .mapToDouble(trade -> Math.abs(trade.weightAfter() - trade.weightBefore()))
                .sum();
        return trades.stream().allMatch(trade -> trade.sharesBefore() == 0) ? changes : changes / 2;
    }

    public List<String> entrants() {
        return trades.stream()
                .filter(Trade::enters)
                .map(trade -> trade.instrument().id())
                .toList();
    }

    public List<String> leavers() {
        return trades.stream()
                .filter(Trade::leaves)
                .map(trade -> trade.instrument().id())
                .toList();
    }

    public String sentence() {
        return sentence(Phrase.verbatim(basis)).toString();
    }

    Phrase sentence(Phrase basisWords) {
        List<String> in = entrants();
        List<String> out = leavers();
        return Phrase.of(
                "After the close it rebalanced to {basis}{phase}: turnover {turnover}{entrants}{leavers}.",
                basisWords,
                dayCount > 1 ? ", day " + dayNumber + " of " + dayCount : "",
                Measure.percent(turnover(), 2),
                in.isEmpty() ? "" : "; in: " + Words.some(in, 5),
                out.isEmpty() ? "" : "; out: " + Words.some(out, 5));
    }
}
