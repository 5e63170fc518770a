package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Selections;
import org.plumbline.model.selection.Target;
import org.plumbline.model.working.Selection;

/** What happens to a portfolio after a close: rebalances, at once or over several days, and successor decisions. */
final class Rebalancer {
    private final Context context;

    private final Histories histories;
    private final Selections selections;
    private final List<Decision> successors;

    /** The adjustments that need the members of their selection day, in the order of those days. */
    private final List<Adjustment> asking;

    private int next;
    private int nextAsking;
    private @Nullable Phase phase;

    /** The weights of the close before an adjustment that is phased in. */
    private List<Target.Part> opening = List.of();

    /** The changes of members before the open of that adjustment's first day. Its targets allow for them already. */
    private final List<MemberChange> firstChanges = new ArrayList<>(0);

    /** The successor decisions that were carried out since the last adjustment began. */
    private final List<Decision> succeeded = new ArrayList<>(0);

    /** The last adjustment that took place, and the last with a full selection. */
    private Adjustment last;

    private Adjustment lastFull;

    Rebalancer(Context context, Histories histories, Selections selections) {
        this.context = context;

        this.histories = histories;
        this.selections = selections;
        this.successors = context.rulings().of(Decision.Type.SUCCESSOR);
        asking = context.plan().stream()
                .skip(1)
                .filter(adjustment ->
                        selections.needsMembers(adjustment) && Days.of(adjustment.selectionDay()) >= context.start())
                .sorted(Comparator.comparing(Adjustment::selectionDay))
                .toList();
        last = context.plan().get(0);
        lastFull = last;
    }

    private Rebalancer(Rebalancer other) {
        context = other.context;
        histories = other.histories;
        selections = other.selections;
        successors = other.successors;
        asking = other.asking;
        next = other.next;
        nextAsking = other.nextAsking;
        phase = other.phase;
        last = other.last;
        lastFull = other.lastFull;
        succeeded.addAll(other.succeeded);
    }

    Rebalancer copy() {
        return new Rebalancer(this);
    }

    /** The weighting in force. An amended one begins with the first adjustment under it. */
    Weighting weighting() {
        return context.definition().rulesOf(last).weighting().orElseThrow();
    }

    /** Who may replace a leaver, best first. */
    List<History> reserve() {
        return selections.ranked(lastFull);
    }

    /** Called with the portfolio as it stood at the previous close. */
    void beforeOpen(Portfolio portfolio, int day) {
        firstChanges.clear();
        settle(portfolio, day - 1, due -> true);
        opening = isPhasedFrom(day) ? portfolio.weights() : List.of();
    }

    /** Carries a change of members before the open into the remaining steps of a phased rebalance. */
    void membersChanged(Portfolio portfolio, int day, List<Position> leavers, List<Position> entrants) {
        if (phase == null && opening.isEmpty()) return;
        double value = portfolio.value();
        MemberChange change = new MemberChange(
                day,
                leavers.stream().map(Position::id).toList(),
                entrants.stream()
                        .map(entrant -> new Target.Part(entrant.history, entrant.value() / value, null))
                        .toList());
        if (!opening.isEmpty()) firstChanges.add(change);
        if (phase == null) return;
        phase = phase.after(change);
        for (Position position : portfolio.positions())
            position.target = Phase.amountOf(phase.target().parts(), position.history);
    }

    /** Makes any rebalance and succession of the day, and returns the {@link Walk} flags of what it did. */
    int afterClose(
            Portfolio portfolio,
            EquityFormula formula,
            double[] levels,
            int previousDay,
            @Nullable EquityJournal journal) {
        int day = portfolio.day();
        settle(portfolio, day, due -> Days.of(due.adjustmentDay()) == day);
        if (isDue(day)) begin(portfolio, journal);
        int flags = 0;
        Trading trading = new Trading(context, histories, portfolio, formula);
        if (phase != null && phase.numberOf(day) > 0) {
            phase = implement(phase, trading, levels, journal);
            flags = Walk.REBALANCED;
        }
        for (Decision decision : successors) {
            if (decision.day() <= previousDay || decision.day() > day) continue;
            String leaver = histories.idOf(decision);
            History successor = trading.succeed(leaver, decision, weighting().isOneShareEach(), journal);
            if (successor == null) continue;
            if (phase != null) phase = phase.succeeded(leaver, successor, day);
            succeeded.add(decision);
            selections.replaced(day + 1, leaver, successor);
            flags |= Walk.ACTION;
        }
        for (;
                nextAsking < asking.size()
                        && Days.of(asking.get(nextAsking).selectionDay()) < context.businessDayAfter(day);
                nextAsking++) {
            Adjustment asked = context.plan().real(asking.get(nextAsking));
            if (Days.of(asked.adjustmentDay()) > day) tellMembers(asked, portfolio);
        }
        settle(portfolio, day, due -> true);
        return flags;
    }

    /** Gives their real days to those of the adjustments selected by a day that wait for their components' exchanges. */
    private void settle(Portfolio portfolio, int day, Predicate<Adjustment> wanted) {
        for (Adjustment due : context.plan().selectedBy(day)) {
            if (!wanted.test(due)) continue;
            if (due.selectionDay().equals(due.adjustmentDay()) && selections.needsMembers(due))
                tellMembers(due, portfolio);
            selections.settle(
                    context.plan(),
                    due,
                    portfolio.positions().stream()
                            .map(position -> position.history)
                            .toList());
        }
    }

    /** One that is selected on the day itself may yet overtake the next, which is postponed. */
    private boolean isPhasedFrom(int day) {
        return (isDue(day) && context.plan().get(next).days().size() > 1)
                || context.plan().selectedBy(day).stream()
                        .anyMatch(due -> Days.of(due.adjustmentDay()) == day
                                && due.days().size() > 1);
    }

    /** The targets of an adjustment that is under way, if a change of members has altered them; else empty. */
    List<Selection.Candidate> alteredTargets(Adjustment adjustment, int day) {
        if (phase == null
                || !phase.adjustment().equals(adjustment)
                || phase.changes().isEmpty()) return List.of();
        List<Target.Part> parts = phase.target().parts();
        double sum = parts.stream().mapToDouble(Target.Part::amount).sum();
        return parts.stream()
                .map(part -> new Selection.Candidate(
                        part.history().id(),
                        part.history().instrument().on(day).name(),
                        true,
                        part.amount() / sum,
                        "Is a target of the remaining steps",
                        Map.of(),
                        Map.of()))
                .toList();
    }

    private boolean isDue(int day) {
        return next < context.plan().size() && Days.of(context.plan().get(next).adjustmentDay()) == day;
    }

    private void tellMembers(Adjustment adjustment, Portfolio portfolio) {
        selections.atSelection(
                adjustment,
                portfolio.weights(),
                portfolio.positions().stream()
                        .filter(position -> position.spunOff)
                        .map(Position::id)
                        .collect(Collectors.toSet()));
    }

    private void begin(Portfolio portfolio, @Nullable EquityJournal journal) {
        Adjustment adjustment = context.plan().get(next++);
        if (adjustment.selectionDay().equals(adjustment.adjustmentDay()) && selections.needsMembers(adjustment))
            tellMembers(adjustment, portfolio);
        Target target = selections.target(adjustment).orElse(null);
        if (target == null) {
            if (journal == null) return;
            if (selections.keepsHoldings(adjustment)) journal.kept();
            else journal.passed(adjustment);
            return;
        }
        int day = portfolio.day();
        // A review keeps an insolvent component, which is gone by now where removals leave at once.
        if (adjustment.review() && terms(day).removalsExit())
            target = target.without(history -> histories.isRemoved(history, day), day);
        warnOfBuyingBack(target, day);
        List<Target.Part> from = opening;
        for (MemberChange change : firstChanges) from = change.applyTo(from);
        phase = new Phase(
                adjustment,
                from,
                target.priced(day, ""),
                firstChanges.stream()
                        .map(change -> change.words("starting weights"))
                        .toList());
        if (!adjustment.review()) last = adjustment;
        if (adjustment.isFull()) lastFull = adjustment;
    }

    /** A successor decision does not bar its leaver, so the next selection or stated weights may name it again. */
    private void warnOfBuyingBack(Target target, int day) {
        for (Decision decision : succeeded) {
            String leaver = histories.idOf(decision);
            if (target.parts().stream().noneMatch(part -> part.history().id().equals(leaver))) continue;
            context.warnings()
                    .warn(
                            day,
                            Problem.of(
                                            Fault.ASSUMED,
                                            "the rebalance buys {leaver} again, although {successor} succeeded it on {date} ({source}).",
                                            Term.instrument(leaver),
                                            Term.instrument(decision.otherId()),
                                            Days.date(decision.day()),
                                            decision.source())
                                    .at(place -> place.subject(leaver))
                                    .advise(
                                            "If it should stay out, record its removal, or a successor decision for this day too.")
                                    .offer(Remedy.Action.RECORD_DECISION));
        }
        succeeded.clear();
    }

    private Terms.Equity terms(int day) {
        return (Terms.Equity) context.rules(day).terms();
    }

    /** Drops a spun-off company or a successor that counted as removed when it came in, and so never had an exit. */
    private Phase withoutRemoved(Phase running, int day) {
        boolean exits = terms(day).removalsExit();
        List<String> gone = Stream.concat(running.from().stream(), running.target().parts().stream())
                .map(Target.Part::history)
                .filter(history -> exits
                        ? histories.isRemoved(history, day)
                        : histories.removalDecided(history, day).isPresent())
                .map(History::id)
                .distinct()
                .toList();
        return gone.isEmpty() ? running : running.after(new MemberChange(day, gone, List.of()));
    }

    private static void requireTarget(Phase running, int day) {
        if (running.target().parts().isEmpty())
            throw Problem.of(
                            Fault.CONFLICT,
                            "the rebalance that began on {first} has nothing left to buy on {date}: every component with a target weight has left.",
                            running.adjustment().adjustmentDay(),
                            Days.date(day))
                    .advise(
                            "Record a successor decision for the last of them before it leaves, or end the calculation before that day.")
                    .offer(Remedy.Action.RECORD_DECISION)
                    .refusal();
    }

    /** Trades one close of a rebalance, and returns what is left of it. */
    private @Nullable Phase implement(Phase begun, Trading trading, double[] levels, @Nullable EquityJournal journal) {
        Portfolio portfolio = trading.portfolio();
        int day = portfolio.day();
        Terms.Equity terms = terms(day);
        int dayNumber = begun.numberOf(day);
        boolean keepsShares =
                begun.target().inShares() && !begun.target().proportional() && terms.divisor() && begun.dayCount() == 1;
        Phase running =
                begun.target().inShares() && !keepsShares ? begun.aimingAt(trading.weighted(begun.target())) : begun;
        if (running.dayCount() > 1) running = withoutRemoved(running, day).withStart();
        requireTarget(running, day);
        List<Target.Part> parts = running.partsOn(dayNumber);
        List<Phrase> notes = journal == null ? List.of() : running.notes(portfolio.positions());
        double invested = keepsShares ? Double.NaN : trading.formula().valueToInvest(portfolio, levels[0]);
        if (keepsShares) trading.holdShares(parts);
        else trading.holdWeights(parts, invested);
        double marketValue = portfolio.value();
        for (Position position : portfolio.positions()) {
            if (keepsShares) position.target = position.value() / marketValue;
            else if (running.dayCount() > 1)
                position.target = Phase.amountOf(running.target().parts(), position.history);
        }
        trading.formula().afterRebalance(marketValue, levels);
        if (journal != null)
            journal.rebalanced(
                    new Traded(
                            running.target(),
                            running.from(),
                            notes,
                            parts,
                            keepsShares,
                            dayNumber,
                            running.dayCount(),
                            invested,
                            marketValue),
                    running.adjustment());
        return dayNumber == running.dayCount() ? null : running;
    }
}
