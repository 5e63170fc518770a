package org.plumbline.model.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.model.selection.internal.PartyUniverse;
import org.plumbline.model.selection.internal.Screened;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Basis;

/** One adjustment of an equity index whose weights are submitted: the approved file, or else what the index falls back on. */
final class PartySelection {
    private final Definition rules;
    private final SelectionParty party;
    private final Adjustment adjustment;
    private final Rulings rulings;
    private final Histories histories;
    private final int day;

    /** Takes the rules that the adjustment follows. */
    PartySelection(
            Definition rules, SelectionParty party, Adjustment adjustment, Rulings rulings, Histories histories) {
        this.rules = rules;
        this.party = party;
        this.adjustment = adjustment;
        this.rulings = rulings;
        this.histories = histories;
        this.day = Days.of(adjustment.adjustmentDay());
    }

    /** Whether there is no rebalance, for want of a file and of weights to fall back on. */
    boolean keepsHoldings() {
        return fallback().equals(Optional.of(Fallback.KEEP));
    }

    /** Whether a file makes the day an adjustment day, whatever a trigger says. */
    boolean isForced() {
        return party.takesExtraordinary() && fallback().isEmpty();
    }

    /** Empty if the holdings are kept. Quantities are carried through the events up to a day. */
    Optional<Target> target(int until) {
        requireFirstFile();
        return weights().map(weights -> party.weighting().rules().fixed() ? fixed(weights, until) : weights);
    }

    /** Notes on the round why each instrument is in or out, and returns the weights by id. */
    Map<String, Double> explain(Round round, List<Target.Part> members) {
        requireFirstFile();
        Target target = weights().orElse(null);
        if (target == null) return explainKept(round, members);
        Map<String, Double> weights = new HashMap<>();
        target.parts().forEach(part -> weights.put(part.history().id(), part.amount()));
        Set<History> considered = new LinkedHashSet<>();
        Optional<PartyUniverse> universe = universe(round.day);
        universe.ifPresent(known -> {
            considered.addAll(known.members());
            round.stage(known.name(), known.members().size());
        });
        Set<History> inside = Set.copyOf(considered);
        target.parts().forEach(part -> considered.add(part.history()));
        Map<String, Double> sent =
                file().map(Map.Entry::getValue).map(ApprovedWeights::weights).orElse(Map.of());
        sent.keySet().stream()
                .sorted()
                .flatMap(id -> Stream.ofNullable(histories.find(id)))
                .forEach(considered::add);

        Phrase basis = target.origin().words();
        for (History history : considered) {
            Candidate candidate = round.consider(history);
            if (weights.containsKey(history.id()))
                explainChosen(candidate, basis, universe.isEmpty() || inside.contains(history));
            else if (round.isListed(candidate))
                candidate.because(() -> whyOut(history, sent.getOrDefault(history.id(), 0.0), basis));
        }
        round.stage(Phrase.of("in {basis}", basis), weights.size());
        return weights;
    }

    private Phrase whyOut(History history, double sent, Phrase basis) {
        if (histories.isRemoved(history, day)) return Phrase.of("is removed by the adjustment day");
        return sent == 0
                ? Phrase.of("has no weight in {basis}", basis)
                : Phrase.of("has a weight in {basis}, but is no longer a component", basis);
    }

    /** The universe and the screens only test a file, so one that fails them is in all the same. */
    private void explainChosen(Candidate candidate, Phrase basis, boolean inUniverse) {
        List<Phrase> failures = new ArrayList<>();
        if (!inUniverse) failures.add(Phrase.of("is outside the universe"));
        for (SelectionRules.Screen screen :
                rules.terms().findSelection().orElseThrow().screens()) {
            try {
                Screened result = Screens.test(screen, candidate);
                if (!result.passes()) failures.add(Screens.failure(screen, result.shown()));
            } catch (Refusal noFigure) {
                failures.add(Screens.failure(screen, "missing"));
            }
        }
        candidate.because(() -> failures.isEmpty()
                ? Phrase.of("has a weight in {basis}", basis)
                : Phrase.of(
                        "has a weight in {basis}, which counts although it {failures}",
                        basis,
                        Phrase.joined(", and ", failures)));
    }

    private Map<String, Double> explainKept(Round round, List<Target.Part> members) {
        Map<String, Double> weights = new HashMap<>();
        for (Target.Part member : members) {
            round.consider(member.history())
                    .because(() -> Phrase.of("keeps its shares, since no weight file is approved"));
            weights.put(member.history().id(), member.amount());
        }
        round.stage(Phrase.of("members"), weights.size());
        round.stage(Phrase.of("in an approved weight file"), 0);
        return weights;
    }

    /** Empty if its list is not on file. The close reports that, and the weights count all the same. */
    private Optional<PartyUniverse> universe(int selectionDay) {
        try {
            return Optional.of(PartyUniverse.of(rules, histories, selectionDay));
        } catch (Refusal noList) {
            return Optional.empty();
        }
    }

    private void requireFirstFile() {
        if (adjustment.adjustmentDay().equals(rules.start()) && keepsHoldings())
            throw FirstFile.missing(rules).refusal();
    }

    /** Empty if a file is approved. */
    private Optional<Fallback> fallback() {
        return party.fallbackOn(
                adjustment.adjustmentDay(), rules.start(), rulings.weights().keySet());
    }

    private Optional<Map.Entry<LocalDate, ApprovedWeights>> lastFile() {
        return rulings.weights().entrySet().stream()
                .filter(file -> !file.getKey().isAfter(adjustment.adjustmentDay()))
                .max(Map.Entry.comparingByKey());
    }

    /** The file that gives the weights, with the day that it was approved for. */
    private Optional<Map.Entry<LocalDate, ApprovedWeights>> file() {
        return fallback().orElse(Fallback.LAST) == Fallback.LAST ? lastFile() : Optional.empty();
    }

    /** As sent, less those removed by the adjustment day. */
    private Optional<Target> weights() {
        if (keepsHoldings()) return Optional.empty();
        boolean isOpen = party.weighting().components().isEmpty();
        boolean fallsBackOnLast = fallback().equals(Optional.of(Fallback.LAST));
        if (!isOpen && !fallsBackOnLast)
            return Optional.of(StatedWeights.on(adjustment.adjustmentDay(), party.weighting(), rulings, histories));

        Map.Entry<LocalDate, ApprovedWeights> file = lastFile().orElseThrow();
        ApprovedWeights approved = file.getValue();
        List<Target.Part> parts = approved.weights().entrySet().stream()
                .filter(weight -> weight.getValue() != 0)
                .map(weight -> new Target.Part(
                        histories.require(weight.getKey(), "in " + approved.approval()),
                        weight.getValue(),
                        approved.sources().get(weight.getKey())))
                .sorted(Comparator.comparing(part -> part.history().id()))
                .toList();
        Basis basis = fallsBackOnLast
                ? new Basis(
                        Basis.Kind.LAST_WEIGHTS,
                        Phrase.of("the last approved weights, those for {date}", file.getKey()))
                : Basis.of(approved.approval());
        Set<String> named = party.weighting().components().stream()
                .map(component -> histories.market().data().instruments().idOf(component.id()))
                .collect(Collectors.toSet());
        return Optional.of(new Target(parts, false, "")
                .basedOn(basis)
                .without(
                        history -> histories.isRemoved(history, day) || !(isOpen || named.contains(history.id())),
                        day));
    }

    /** Each weight becomes a quantity on the fixing day, and drifts from there. */
    private Target fixed(Target weights, int until) {
        Fixing fixing = new Fixing(rules, histories.market(), adjustment);
        if (fixing.day() == day) return weights;
        List<Target.Part> quantities = weights.parts().stream()
                .map(part -> new Target.Part(
                        part.history(), fixing.quantity(part.history(), part.amount(), until), part.source()))
                .toList();
        Function<History, List<Step>> working = history -> weights.parts().stream()
                .filter(part -> part.history().id().equals(history.id()))
                .flatMap(part -> Stream.of(
                        Step.of("Weight on " + adjustment.fixingDay(), part.amount())
                                .from(part.source()),
                        fixing.working(history, part.amount(), until)))
                .toList();
        Basis basis = weights.origin();
        return new Target(quantities, true, "", true, working)
                .basedOn(new Basis(
                        basis.kind(), Phrase.of("{basis}, fixed on {date}", basis.words(), adjustment.fixingDay())));
    }
}
