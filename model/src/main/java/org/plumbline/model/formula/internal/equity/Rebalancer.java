package org.plumbline.model.formula.internal.equity;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Selections;
import org.plumbline.model.selection.Target;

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
        settle(portfolio, day - 1, due -> true);
        opening = isPhasedFrom(day) ? portfolio.weights() : List.of();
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
            if (phase != null) phase = phase.succeeded(leaver, successor);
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
        phase = new Phase(adjustment, opening, target.priced(portfolio.day(), ""));
        if (!adjustment.review()) last = adjustment;
        if (adjustment.isFull()) lastFull = adjustment;
    }

    /** Trades one close of a rebalance, and returns what is left of it. */
    private @Nullable Phase implement(Phase begun, Trading trading, double[] levels, @Nullable EquityJournal journal) {
        Portfolio portfolio = trading.portfolio();
        int day = portfolio.day();
        Terms.Equity terms = (Terms.Equity) context.rules(day).terms();
        int dayNumber = begun.numberOf(day);
        boolean keepsShares =
                begun.target().inShares() && !begun.target().proportional() && terms.divisor() && begun.dayCount() == 1;
        Phase running = begun.target().inShares() && !keepsShares
                ? new Phase(begun.adjustment(), begun.from(), trading.weighted(begun.target()))
                : begun;
        List<Target.Part> parts = running.partsOn(dayNumber);
        Predicate<History> gone = history -> terms.removalsExit()
                ? histories.isRemoved(history, day)
                : histories.removalDecided(history, day).isPresent();
        if (running.dayCount() > 1
                && (terms.removalsExit()
                        || parts.stream().map(Target.Part::history).anyMatch(gone)))
            parts = new Target(parts, false, "").without(gone, day).parts();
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
