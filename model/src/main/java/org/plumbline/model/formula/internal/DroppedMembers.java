package org.plumbline.model.formula.internal;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;

/**
 * Warns where a definition or a weight file names an instrument that a rebalance passes over. One that an earlier
 * rebalance bought needs no warning, since its removal is among the index's events.
 */
public final class DroppedMembers {
    private final Context context;
    private final Histories histories;

    /** The ids that an earlier rebalance could buy. */
    private final Set<String> bought = new HashSet<>();

    private DroppedMembers(Context context) {
        this.context = context;
        histories = context.market().histories(context.definition().prices(), context.rulings());
    }

    /** Looks at the adjustments that a finished walk began by its last day. */
    public static void warn(Context context, int lastDay) {
        if (context.definition().weighting().isEmpty()) return;
        DroppedMembers members = new DroppedMembers(context);
        for (Adjustment adjustment : context.plan()) {
            if (Days.of(adjustment.adjustmentDay()) <= lastDay) members.check(adjustment);
        }
    }

    private void check(Adjustment adjustment) {
        Definition rules = context.definition().rulesOf(adjustment);
        Weighting weighting = rules.weighting().orElseThrow();
        LocalDate date = adjustment.adjustmentDay();
        Map<LocalDate, ApprovedWeights> files = context.rulings().weights();
        Optional<SelectionParty> party = SelectionParty.of(rules);
        ApprovedWeights file = party.isPresent() ? files.get(date) : null;
        if (file != null) checkFile(file, Days.of(date));
        else if (!weighting.isStated()) checkUniverse(adjustment, rules, weighting);
        else if (party.isEmpty()
                || party.get().fallbackOn(date, rules.start(), files.keySet()).equals(Optional.of(Fallback.DEFAULT)))
            checkTable(weighting, Days.of(date));
    }

    private void checkFile(ApprovedWeights file, int day) {
        file.weights().forEach((id, weight) -> {
            History history = histories.find(id);
            if (history == null || weight == 0) return;
            if (histories.isRemoved(history, day))
                context.warnings().warn(day, lostWeight(history, weight, Phrase.verbatim(file.approval()), day));
            else bought.add(history.id());
        });
    }

    private void checkTable(Weighting weighting, int day) {
        for (Weighting.Component component : weighting.components()) {
            History history = histories.find(component.id());
            if (history == null || component.weight() == 0 || bought.contains(history.id())) continue;
            if (histories.isRemoved(history, day))
                once(
                        history,
                        day,
                        lostWeight(history, component.weight(), Phrase.of("the definition"), day)
                                .advise(
                                        "If that is not meant, change the components or the start, or correct the removal."));
            else bought.add(history.id());
        }
    }

    /** Components without weights are the universe of a selection, unless a list is. */
    private void checkUniverse(Adjustment adjustment, Definition rules, Weighting weighting) {
        if (!adjustment.isFull()
                || rules.terms()
                        .findSelection()
                        .filter(selection -> selection.list().isEmpty())
                        .isEmpty()) return;
        int day = Days.of(adjustment.adjustmentDay());
        for (Weighting.Component component : weighting.components()) {
            History history = histories.find(component.id());
            if (history == null || bought.contains(history.id())) continue;
            Term instrument = Term.instrument(history.id());
            if (histories.isRemoved(history, day))
                once(
                        history,
                        day,
                        Problem.of(
                                Fault.PASSED_OVER,
                                "{instrument} is named in the definition, but {removal}, so it is left out.",
                                instrument,
                                removal(history, day)));
            else if (!history.hasPrice(Days.of(adjustment.selectionDay())))
                once(
                        history,
                        day,
                        Problem.of(
                                        Fault.PASSED_OVER,
                                        "{instrument} is named in the definition, but has no close on or before {date}, the selection day, so it is left out.",
                                        instrument,
                                        adjustment.selectionDay())
                                .advise("Import its closes if it traded by then.")
                                .offer(Remedy.Action.IMPORT));
            else bought.add(history.id());
        }
    }

    private void once(History history, int day, Problem problem) {
        context.warnings().warn("dropped " + history.id(), day, () -> problem.at(place -> place.subject(history.id())));
    }

    private Problem lostWeight(History history, double weight, Phrase where, int day) {
        return Problem.of(
                        Fault.PASSED_OVER,
                        "{instrument} has a weight of {weight} in {where}, but {removal}, so that weight goes to the others.",
                        Term.instrument(history.id()),
                        Measure.briefPercent(weight),
                        where,
                        removal(history, day))
                .at(place -> place.subject(history.id()));
    }

    private Phrase removal(History history, int day) {
        Optional<Decision> decided = histories.removalDecided(history, day);
        if (decided.isPresent())
            return Phrase.of(
                    "was removed by the committee from {date} ({source})",
                    Days.date(decided.get().day()),
                    decided.get().source());
        CorporateEvent event = history.removal().orElseThrow();
        return Phrase.of(
                "was removed by {event} on {date} ({source})",
                Words.label(event.type()),
                Days.date(event.day()),
                event.source());
    }
}
