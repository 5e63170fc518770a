package org.plumbline.model.selection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.ReviewRules;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.Warnings;

/**
 * The selections of one run. Each is made when it is first needed, and made again with notes when it is explained.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Selections {
    private final Definition definition;
    private final Terms.Equity original;
    private final List<Adjustment> plan;
    private final Histories histories;
    private final Supplier<Rulings> rulings;
    private final Warnings warnings;
    private final Map<Adjustment, Optional<Target>> targets = new ConcurrentHashMap<>();
    private final Map<Adjustment, FullSelection.Result> results = new ConcurrentHashMap<>();
    private final Map<Adjustment, Set<String>> spunOff = new ConcurrentHashMap<>();
    private final Set<Replacement> replacements = new ConcurrentSkipListSet<>(
            Comparator.comparingInt(Replacement::day).thenComparing(Replacement::leaver));
    private final Map<Adjustment, List<Target.Part>> reviewed = new ConcurrentHashMap<>();

    /** Full selections that were made on their selection day to settle their days, until they are implemented. */
    private final Map<Adjustment, FullSelection.Result> madeEarly = new ConcurrentHashMap<>();

    private record Replacement(int day, String leaver, History entrant) {}

    public Selections(
            Definition definition,
            Terms.Equity terms,
            List<Adjustment> plan,
            Histories histories,
            Rulings rulings,
            Warnings warnings) {
        this(definition, terms, plan, histories, () -> rulings, warnings);
    }

    /** For a plan whose days, and the weight files with them, may still move. */
    public Selections(Definition definition, Terms.Equity terms, Plan plan, Histories histories, Warnings warnings) {
        this(definition, terms, plan, histories, plan::rulings, warnings);
    }

    private Selections(
            Definition definition,
            Terms.Equity terms,
            List<Adjustment> plan,
            Histories histories,
            Supplier<Rulings> rulings,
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

    /** Whether an adjustment must be told the components of its selection day. */
    public boolean needsMembers(Adjustment adjustment) {
        return !adjustment.isFull() || terms(adjustment).selection().favoursMembers() || keepsHoldings(adjustment);
    }

    /** Whether an adjustment that was called for does not take place, because no weight file is approved for it. */
    public boolean keepsHoldings(Adjustment adjustment) {
        return party(adjustment).filter(PartySelection::keepsHoldings).isPresent() && isTriggered(adjustment);
    }

    /** Hands over the components of any adjustment's selection day, and those that were spun off since the last adjustment. */
    public void atSelection(Adjustment adjustment, List<Target.Part> components, Set<String> spunOffSince) {
        spunOff.put(adjustment, spunOffSince);
        atReview(adjustment, components);
    }

    /** Settles an adjustment's days in the plan, given the components of its selection day. */
    public void settle(Plan days, Adjustment due, List<History> members) {
        Adjustment real = days.settle(due, members, () -> selected(days, due));
        if (real.equals(due)) return;
        rekey(reviewed, due, real);
        rekey(spunOff, due, real);
        rekey(madeEarly, due, real);
    }

    private static <T> void rekey(Map<Adjustment, T> known, Adjustment due, Adjustment real) {
        T value = known.remove(due);
        if (value != null) known.put(real, value);
    }

    /** Who is chosen, as far as the selection day knows. */
    private List<History> selected(Plan days, Adjustment due) {
        Terms.Equity terms = terms(due);
        if (due.review())
            return review(round(due, false)).stream().map(Target.Part::history).toList();
        if (!isTriggered(due)) return List.of();
        if (terms.weighting().isStated()) return days.stated(due, histories);
        boolean followsList = terms.selection().followsList();
        if (!due.isFull() && !followsList) return List.of();
        // A list that is followed is read again on the adjustment day.
        FullSelection.Result result = select(
                new Round(due.on(List.of(due.selectionDay())), histories, terms.selection(), ids(members(due)), false));
        if (!followsList) madeEarly.put(due, result);
        return result.chosen().stream().map(candidate -> candidate.history).toList();
    }

    /** Notes that an instrument took a component's place before the open of a day. */
    public void replaced(int day, String leaver, History entrant) {
        replacements.add(new Replacement(day, leaver, entrant));
    }

    /** Every candidate of an implemented selection's last ranking, best first. */
    public List<History> ranked(Adjustment adjustment) {
        FullSelection.Result result = results.get(adjustment);
        return result == null ? List.of() : result.ranked();
    }

    /** Free-float shares as they are known on a day; NaN without a figure. */
    public double floatShares(History history, int day) {
        return new Figures(histories.market(), original.selection(), history, day).shares("float_shares", day);
    }

    /** What is implemented from the adjustment day on. Empty for a review that changes nothing, a reweighting that is not triggered, or holdings that are kept. */
    public Optional<Target> target(Adjustment adjustment) {
        return targets.computeIfAbsent(adjustment, key -> choose(key, Days.of(key.adjustmentDay())));
    }

    /** As {@link #target}, seen from a day before the adjustment: shares are carried only through the events up to that day. */
    public Optional<Target> proForma(Adjustment adjustment, int day) {
        return isAhead(adjustment) ? Optional.empty() : choose(adjustment, day);
    }

    /** Whether it is a review that changes no component, or a reweighting that is not triggered. False while that is not known. */
    public boolean passes(Adjustment adjustment) {
        if (isAhead(adjustment)) return false;
        return adjustment.review()
                ? ids(review(round(adjustment, false))).equals(ids(members(adjustment)))
                : !isTriggered(adjustment);
    }

    /** Why each candidate is in or out; empty if that needs the members of a day that the run has not reached. */
    public Optional<Selection> explain(Adjustment adjustment) {
        return explainInPhrases(adjustment).map(ExplainedSelection::selection);
    }

    /** The same, for the window to word. */
    public Optional<ExplainedSelection> explainInPhrases(Adjustment adjustment) {
        if (isAhead(adjustment)) return Optional.empty();
        Terms.Equity terms = terms(adjustment);
        Round round = round(adjustment, true);
        Optional<PartySelection> party = party(adjustment);
        Map<String, Double> weights = new HashMap<>();
        if (adjustment.review())
            review(round).forEach(part -> weights.put(part.history().id(), part.amount()));
        else if (!isTriggered(adjustment)) explainUntriggered(round, weights);
        else if (party.isPresent()) weights.putAll(party.get().explain(round, members(adjustment)));
        else if (terms.weighting().isStated()) explainStated(round, weights);
        else explainWeighed(round, weights);
        double sum = weights.values().stream()
                .filter(Double::isFinite)
                .mapToDouble(Double::doubleValue)
                .sum();
        weights.replaceAll((id, weight) -> weight / sum);
        return Optional.of(round.explanation(weights, readings(terms.selection())));
    }

    private boolean isAhead(Adjustment adjustment) {
        return needsMembers(adjustment)
                && !reviewed.containsKey(adjustment)
                && adjustment.selectionDay().isAfter(definition.start());
    }

    private List<Target.Part> members(Adjustment adjustment) {
        return reviewed.getOrDefault(adjustment, List.of());
    }

    private Round round(Adjustment adjustment, boolean explained) {
        return new Round(adjustment, histories, terms(adjustment).selection(), ids(members(adjustment)), explained);
    }

    private boolean isTriggered(Adjustment adjustment) {
        double trigger = terms(adjustment).weighting().rules().trigger();
        return !adjustment.reweighting()
                || party(adjustment).filter(PartySelection::isForced).isPresent()
                || members(adjustment).stream().anyMatch(member -> Decimals.compare(member.amount(), trigger) > 0);
    }

    private Optional<Target> choose(Adjustment adjustment, int sharesDay) {
        int day = Days.of(adjustment.adjustmentDay());
        Terms.Equity terms = terms(adjustment);
        Round round = round(adjustment, false);
        if (adjustment.review()) {
            Set<String> held = ids(members(adjustment));
            List<Target.Part> parts = review(round);
            if (ids(parts).equals(held)) return Optional.empty();
            return Optional.of(new Target(parts, false, "the weights of the review")
                    .without(
                            history -> histories.removalDecided(history, day).isPresent()
                                    || (history.removalDay() <= day
                                            && !(history.isInsolvent() && held.contains(history.id()))),
                            day));
        }
        if (!isTriggered(adjustment)) return Optional.empty();
        Optional<PartySelection> party = party(adjustment);
        if (party.isPresent()) return party.get().target(sharesDay);
        if (terms.weighting().isStated())
            return Optional.of(
                    StatedWeights.on(adjustment.adjustmentDay(), terms.weighting(), rulings.get(), histories));
        FullSelection.Result result = Objects.requireNonNullElseGet(madeEarly.remove(adjustment), () -> select(round));
        if (result.chosen().isEmpty()) {
            Round explained = round(adjustment, true);
            select(explained);
            throw explained.funnel().nothingToHold().refusal();
        }
        results.put(adjustment, new FullSelection.Result(List.of(), result.survivors(), result.ranked()));
        return Optional.of(new Weigher(definition, terms, histories, adjustment, result.chosen(), result.ranked())
                .target(sharesDay)
                .without(history -> histories.isRemoved(history, day), day));
    }

    /** A reweighting takes the members, less those spun off, and with each later replacement in its leaver's place. */
    private FullSelection.Result select(Round round) {
        Terms.Equity terms = terms(round.adjustment);
        if (round.adjustment.isFull() || terms.selection().followsList())
            return new FullSelection(terms, histories, warnings).select(round);
        Map<String, Candidate> members = new TreeMap<>();
        round.stage(Phrase.of("members"), members(round.adjustment).size());
        for (Target.Part member : members(round.adjustment)) {
            Candidate candidate = round.consider(member.history());
            boolean joined = spunOff.getOrDefault(round.adjustment, Set.of()).contains(candidate.id());
            candidate.because(
                    () -> joined ? Phrase.of("was spun off since the last adjustment") : Phrase.of("is a member"));
            if (!joined && round.isListed(candidate)) members.put(candidate.id(), candidate);
        }
        for (Replacement made : replacements) {
            Candidate leaver = made.day() > round.day && made.day() <= Days.of(round.adjustment.adjustmentDay())
                    ? members.remove(made.leaver())
                    : null;
            if (leaver == null) continue;
            leaver.because(() -> Phrase.of(
                    "was replaced by {entrant} on {date}",
                    Term.instrument(made.entrant().id()),
                    Days.date(made.day())));
            members.computeIfAbsent(made.entrant().id(), id -> round.consider(made.entrant()))
                    .because(() -> Phrase.of(
                            "replaced {leaver} on {date}", Term.instrument(made.leaver()), Days.date(made.day())));
        }
        round.stage(Phrase.of("not spun off, and not removed"), members.size());
        List<Candidate> chosen = List.copyOf(members.values());
        List<SelectionRules.Ranking> rankings = terms.selection().rankings();
        return new FullSelection.Result(
                chosen,
                Map.of(),
                terms.weighting().scheme() != Weighting.Scheme.RANK
                        ? List.of()
                        : Rankings.ordered(rankings.get(rankings.size() - 1), chosen).stream()
                                .map(candidate -> candidate.history)
                                .toList());
    }

    private void explainWeighed(Round round, Map<String, Double> weights) {
        FullSelection.Result result = select(round);
        try {
            weights.putAll(new Weigher(
                            definition,
                            terms(round.adjustment),
                            histories,
                            round.adjustment,
                            result.chosen(),
                            result.ranked())
                    .explain());
        } catch (Refusal unweighable) {
            // The calculation says why. Who was chosen is still worth seeing.
            result.chosen().forEach(candidate -> weights.put(candidate.id(), Double.NaN));
        }
        result.chosen().stream()
                .filter(candidate -> !weights.containsKey(candidate.id()))
                .forEach(candidate -> candidate.suffix(() -> Phrase.of("; it was removed by the fixing day")));
    }

    private void explainUntriggered(Round round, Map<String, Double> weights) {
        Measure trigger =
                Measure.briefPercent(terms(round.adjustment).weighting().rules().trigger());
        for (Target.Part member : members(round.adjustment)) {
            round.consider(member.history())
                    .because(() -> Phrase.of(
                            "keeps its shares: it weighs {weight}, and no weight is above the trigger of {trigger}",
                            Measure.percent(member.amount(), 2),
                            trigger));
            weights.put(member.history().id(), member.amount());
        }
        round.stage(Phrase.of("members"), weights.size());
        round.stage(Phrase.of("above the trigger of {trigger}, so nothing is reweighted", trigger), 0);
    }

    private List<Target.Part> review(Round round) {
        List<Adjustment> earlier = plan.subList(0, plan.indexOf(round.adjustment)).stream()
                .filter(past -> !past.reweighting())
                .toList();
        Adjustment lastFull = earlier.stream()
                .filter(past -> !past.review())
                .reduce((first, last) -> last)
                .orElseThrow();
        int previousDay = earlier.stream()
                .mapToInt(past -> Days.of(past.selectionDay()))
                .max()
                .orElseThrow();
        SelectionRules rules = terms(round.adjustment).selection();
        FullSelection.Result last = results.get(lastFull);
        List<History> reserve = last == null
                ? List.of()
                : last.survivors().getOrDefault(requireNonNull(rules.review()).reserve(), List.of());
        return new DividendReview(rules)
                .review(
                        round,
                        members(round.adjustment),
                        ReviewRules.KEEPS_SPIN_OFFS
                                        .in(definition.rulesOf(round.adjustment))
                                        .orElse(false)
                                ? Set.of()
                                : spunOff.getOrDefault(round.adjustment, Set.of()),
                        reserve,
                        previousDay);
    }

    private void explainStated(Round round, Map<String, Double> weights) {
        Terms.Equity terms = terms(round.adjustment);
        Target target = StatedWeights.on(round.adjustment.adjustmentDay(), terms.weighting(), rulings.get(), histories);
        target.parts().forEach(part -> weights.put(part.history().id(), part.amount()));
        for (Weighting.Component component : terms.weighting().components()) {
            Candidate candidate = round.consider(histories.require(component.id(), "a component of the index"));
            if (round.isListed(candidate))
                candidate.because(() -> Phrase.of(
                        "has {some} weight in {basis}",
                        weights.containsKey(candidate.id()) ? "a" : "no",
                        target.origin().words()));
        }
        round.stage(
                Phrase.of("named in the definition"),
                terms.weighting().components().size());
        round.stage(Phrase.of("in {basis}", target.origin().words()), weights.size());
    }

    /** Empty unless the adjustment's weights are submitted. */
    private Optional<PartySelection> party(Adjustment adjustment) {
        Definition rules = definition.rulesOf(adjustment);
        return SelectionParty.of(rules)
                .map(party -> new PartySelection(rules, party, adjustment, rulings.get(), histories));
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
