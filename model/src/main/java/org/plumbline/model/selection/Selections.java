package org.plumbline.model.selection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.Warnings;

/** The selections of one run. Each is made when it is first needed, and made again with notes when it is explained. */
public final class Selections {
    private final Definition definition;
    private final Terms.Equity original;
    private final List<Adjustment> plan;
    private final Histories histories;
    private final Rulings rulings;
    private final Warnings warnings;
    private final Map<Adjustment, Optional<Target>> targets = new ConcurrentHashMap<>();
    private final Map<Adjustment, Map<String, List<History>>> survivors = new ConcurrentHashMap<>();
    private final Map<Adjustment, List<Target.Part>> reviewed = new ConcurrentHashMap<>();

    public Selections(
            Definition definition,
            Terms.Equity terms,
            List<Adjustment> plan,
            Histories histories,
            Rulings rulings,
            Warnings warnings) {
        this.definition = definition;
        this.original = terms;
        this.plan = plan;
        this.histories = histories;
        this.rulings = rulings;
        this.warnings = warnings;
    }

    /** Hands over the components and their weights at the close of a review day. */
    public void atReview(Adjustment review, List<Target.Part> components) {
        reviewed.put(review, components);
    }

    /** What is implemented from the adjustment day on. Empty for a review that changes nothing. */
    public Optional<Target> target(Adjustment adjustment) {
        return targets.computeIfAbsent(adjustment, key -> choose(key, Days.of(key.adjustmentDay())));
    }

    /** The same before its day has come, with shares carried only through the events up to an earlier one. */
    public Optional<Target> proForma(Adjustment adjustment, int day) {
        return adjustment.review() && !reviewed.containsKey(adjustment) ? Optional.empty() : choose(adjustment, day);
    }

    /** Empty for a review whose day the run has not reached. */
    public Optional<Selection> explain(Adjustment adjustment) {
        if (adjustment.review() && !reviewed.containsKey(adjustment)) return Optional.empty();
        Terms.Equity terms = terms(adjustment);
        Round round = new Round(adjustment, histories, terms.selection(), true);
        Map<String, Double> weights = new HashMap<>();
        if (adjustment.review()) {
            review(round).forEach(part -> weights.put(part.history().id(), part.amount()));
        } else if (terms.weighting().isStated()) {
            explainStated(round, weights);
        } else {
            for (Candidate candidate :
                    new FullSelection(terms, histories, warnings).select(round).chosen()) {
                weights.put(
                        candidate.id(),
                        terms.weighting().scheme() == Weighting.Scheme.EQUAL ? 1 : floatCap(candidate, round.day));
            }
        }
        double sum = weights.values().stream()
                .filter(Double::isFinite)
                .mapToDouble(Double::doubleValue)
                .sum();
        weights.replaceAll((id, weight) -> weight / sum);
        return Optional.of(round.explanation(weights, readings(terms.selection())));
    }

    private Optional<Target> choose(Adjustment adjustment, int sharesDay) {
        int day = Days.of(adjustment.adjustmentDay());
        Terms.Equity terms = terms(adjustment);
        Round round = new Round(adjustment, histories, terms.selection(), false);
        if (adjustment.review()) {
            Set<String> held = ids(requireNonNull(reviewed.get(adjustment)));
            List<Target.Part> parts = review(round);
            if (ids(parts).equals(held)) return Optional.empty();
            return Optional.of(new Target(parts, false, "the weights of the review")
                    .without(
                            history -> histories.removalDecided(history, day).isPresent()
                                    || (history.removalDay() <= day
                                            && !(history.isInsolvent() && held.contains(history.id()))),
                            day));
        }
        if (terms.weighting().isStated()) {
            return Optional.of(StatedWeights.on(adjustment.adjustmentDay(), terms.weighting(), rulings, histories));
        }
        FullSelection.Result result = new FullSelection(terms, histories, warnings).select(round);
        survivors.put(adjustment, result.survivors());
        boolean byFloat = terms.weighting().scheme() == Weighting.Scheme.FLOAT_CAP;
        List<Target.Part> parts = new ArrayList<>(result.chosen().size());
        List<String> withoutFloat = new ArrayList<>(0);
        for (Candidate candidate : result.chosen()) {
            // Core §1.5: as known on the selection day, carried through events up to the adjustment day.
            double amount = byFloat ? candidate.figures.shares("float_shares", sharesDay) : 1;
            if (!(amount >= 0) && !histories.isRemoved(candidate.history, day)) withoutFloat.add(candidate.id());
            parts.add(new Target.Part(candidate.history, amount, null));
        }
        if (!withoutFloat.isEmpty()) {
            throw new Refusal("there is no float_shares figure on or before " + adjustment.selectionDay()
                    + ", the selection day, for " + Words.some(withoutFloat, 10)
                    + ". Import a fundamentals file with it.");
        }
        return Optional.of(new Target(parts, byFloat, byFloat ? "free-float shares" : "equal weights")
                .without(history -> histories.isRemoved(history, day), day));
    }

    private List<Target.Part> review(Round round) {
        List<Adjustment> earlier = plan.subList(0, plan.indexOf(round.adjustment));
        Adjustment lastFull = earlier.stream()
                .filter(past -> !past.review())
                .reduce((first, last) -> last)
                .orElseThrow();
        int previousDay = earlier.stream()
                .mapToInt(past -> Days.of(past.selectionDay()))
                .max()
                .orElseThrow();
        SelectionRules rules = terms(round.adjustment).selection();
        return new DividendReview(rules)
                .review(
                        round,
                        requireNonNull(reviewed.get(round.adjustment)),
                        survivors
                                .getOrDefault(lastFull, Map.of())
                                .getOrDefault(requireNonNull(rules.review()).reserve(), List.of()),
                        previousDay);
    }

    private void explainStated(Round round, Map<String, Double> weights) {
        Terms.Equity terms = terms(round.adjustment);
        Target target = StatedWeights.on(round.adjustment.adjustmentDay(), terms.weighting(), rulings, histories);
        target.parts().forEach(part -> weights.put(part.history().id(), part.amount()));
        for (Weighting.Component component : terms.weighting().components()) {
            Candidate candidate = round.consider(histories.require(component.id(), "a component of the index"));
            if (round.isListed(candidate))
                candidate.because(() -> (weights.containsKey(candidate.id()) ? "has a weight in " : "has no weight in ")
                        + target.basis());
        }
        round.stage("named in the definition", terms.weighting().components().size());
        round.stage("in " + target.basis(), weights.size());
    }

    private double floatCap(Candidate candidate, int day) {
        double fx = histories
                .market()
                .conversion(candidate.history.unitOn(day), definition.unit())
                .find(day);
        return candidate.number("float_shares") * candidate.number("price") * fx;
    }

    private Terms.Equity terms(Adjustment adjustment) {
        return definition.life().inForce(adjustment.rulesDay()).isEmpty()
                ? original
                : (Terms.Equity) definition.rulesOf(adjustment).terms();
    }

    private List<Reading> readings(SelectionRules rules) {
        Set<Reading> readings = EnumSet.noneOf(Reading.class);
        for (SelectionRules.Ranking ranking : rules.rankings()) {
            if (ranking.figure().equals("dividend_yield")
                    && rules.untaxedCountry().equals("US")) readings.add(Reading.YIELD_TAX);
            for (SelectionRules.Criterion criterion : ranking.criteria()) {
                if (criterion.positiveOnly()) readings.add(Reading.NON_POSITIVE);
                if (criterion.figures().contains("rsi_30d") && criterion.best() == SelectionRules.Best.LOW)
                    readings.add(Reading.MOMENTUM);
            }
        }
        if (LocalDate.of(2018, 2, 27).equals(definition.calendar().from())) readings.add(Reading.LAUNCH_DATE);
        return List.copyOf(readings);
    }

    private static Set<String> ids(List<Target.Part> parts) {
        return parts.stream().map(part -> part.history().id()).collect(Collectors.toSet());
    }
}
