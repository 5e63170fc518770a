package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.control.internal.SecondOpinion.Answer;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Holding;

/** Where the second source departs from the closes and FX of one index's day, and what that is worth. */
final class SourceGaps {
    private final InputsOfDay inputs;
    private final SecondOpinion opinion;
    private final List<Gap> closes = new ArrayList<>();
    private final Map<String, Gap> fixings = new LinkedHashMap<>();
    private final List<String> pairs;
    private boolean hasSecondSource;
    private int closesUsed;
    private int closesCompared;
    private int pairsCompared;

    /**
     * One value on which the sources differ.
     *
     * @param basisPoints by which their value would move the level. An entrant counts at its new weight.
     * @param agrees whether they differ by no more than rounding
     * @param isEstimate whether ours is the administrator's, which no correction of a close would replace
     */
    record Gap(
            TheirValue theirs, double ours, String ourSource, double basisPoints, boolean agrees, boolean isEstimate) {}

    SourceGaps(DayEvidence day) {
        inputs = day.inputs();
        opinion = day.secondSource();
        inputs.components.values().forEach(this::compareClose);
        if (hasSecondSource) compareCarried(day);
        pairs = inputs.exchanges.stream()
                .filter(exchange -> exchange.day() == inputs.today)
                .map(InputsOfDay.Exchange::pair)
                .distinct()
                .toList();
        pairs.forEach(this::compareFx);
    }

    /** Whether it has ever had any of the day's instruments or pairs. */
    boolean hasSecondSource() {
        return hasSecondSource;
    }

    /** The largest first. */
    List<Gap> closes() {
        return largestFirst(closes.stream());
    }

    /** The largest first, and only those beyond the tolerance. */
    List<Gap> fixings() {
        return largestFirst(fixings.values().stream());
    }

    int closesUsed() {
        return closesUsed;
    }

    int closesCompared() {
        return closesCompared;
    }

    int pairsUsed() {
        return pairs.size();
    }

    int pairsCompared() {
        return pairsCompared;
    }

    private void compareClose(InputsOfDay.Component component) {
        String id = component.id();
        hasSecondSource |= !opinion.market().data().secondSource().closes(id).isEmpty();
        Series used = component.history().closes();
        int at = used.indexOf(inputs.today);
        if (at < 0) return;
        closesUsed++;
        opinion.theirValue(id, inputs.date()).ifPresent(theirs -> {
            closesCompared++;
            // The index may round what is stored, and that is no difference between the sources.
            Series stored = opinion.market().data().closes(id);
            int own = stored.indexOf(inputs.today);
            boolean isEstimate = own < 0 || !stored.source(own).equals(used.source(at));
            double ours = isEstimate ? used.value(at) : stored.value(own);
            add(component, theirs, ours, used.source(at).toString(), isEstimate);
        });
    }

    /** A close that is missing with too little weight to hold the index may still have moved far. */
    private void compareCarried(DayEvidence day) {
        ClosesDue due = new ClosesDue(inputs);
        if (Decimals.compare(due.weight(), day.limit(MissingCloses.WEIGHT)) > 0) return;
        for (String id : due.missingIds()) {
            InputsOfDay.Component component = requireNonNull(inputs.components.get(id));
            History history = component.history();
            double carried = history.priceOn(inputs.today);
            opinion.theirValue(id, inputs.date())
                    .filter(theirs -> carried > 0)
                    .ifPresent(theirs -> add(component, theirs, carried, history.carriedNote(inputs.today), false));
        }
    }

    private void add(
            InputsOfDay.Component component, TheirValue theirs, double ours, String source, boolean isEstimate) {
        if (ours == 0 || Decimals.compare(ours, theirs.value()) == 0) return;
        double valued = component.valued() == null ? 0 : component.valued().weight();
        double after = component.after() == null ? 0 : component.after().weight();
        double weight = Math.abs(after) > Math.abs(valued) ? after : valued;
        double effect = weight * (theirs.value() / ours - 1) * 1e4;
        closes.add(new Gap(theirs, ours, source, effect, SecondOpinion.agree(ours, theirs.value()), isEstimate));
    }

    private void compareFx(String pair) {
        Conversion ours = SecondOpinion.between(pair, opinion.market()::conversion);
        Conversion theirs = SecondOpinion.between(pair, opinion.market()::secondConversion);
        hasSecondSource |= !theirs.fixings(Days.NEVER - 1).isEmpty();
        Answer answer = opinion.fixing(pair, inputs.today);
        if (answer != Answer.LACKS) pairsCompared++;
        if (answer != Answer.CONTRADICTS) return;
        double effect = exposure(ours.from().currency()) * (theirs.on(inputs.today) / ours.on(inputs.today) - 1) * 1e4;
        // The fixing to correct is the stored one that is wrong. Failing that, the pair itself outranks any cross.
        Optional<Conversion.Fixing> wrong = ours.fixings(inputs.today).stream()
                .filter(leg -> opinion.fixing(leg.pair(), inputs.today) == Answer.CONTRADICTS)
                .findFirst();
        TheirValue value = opinion.theirValue(wrong.map(Conversion.Fixing::pair).orElse(pair), inputs.date())
                .orElseThrow();
        Gap earlier = fixings.get(value.id());
        fixings.put(
                value.id(),
                new Gap(
                        value,
                        wrong.map(Conversion.Fixing::rate).orElse(SecondOpinion.quoted(ours.on(inputs.today))),
                        wrong.map(leg -> leg.source().toString()).orElse(SecondOpinion.sources(ours, inputs.today)),
                        effect + (earlier == null ? 0 : earlier.basisPoints()),
                        false,
                        false));
    }

    /** The share of the level that a currency's rate scales. A basket converts only its profits, unless it rebalances. */
    private double exposure(String currency) {
        if (!inputs.day.basket().isEmpty() && inputs.day.rebalance() == null)
            return inputs.day.basket().stream()
                            .filter(leg -> leg.instrument().unit().currency().equals(currency))
                            .mapToDouble(BasketLeg::profit)
                            .sum()
                    / inputs.day.level();
        double valued = weightIn(currency, inputs.day.valued());
        double after = weightIn(currency, inputs.day.holdings());
        return Math.abs(after) > Math.abs(valued) ? after : valued;
    }

    private static double weightIn(String currency, List<Holding> holdings) {
        return holdings.stream()
                .filter(held ->
                        !held.isCash() && held.instrument().unit().currency().equals(currency))
                .mapToDouble(Holding::weight)
                .sum();
    }

    private static List<Gap> largestFirst(Stream<Gap> gaps) {
        return gaps.sorted(Comparator.comparingDouble(gap -> -Math.abs(gap.basisPoints())))
                .toList();
    }
}
