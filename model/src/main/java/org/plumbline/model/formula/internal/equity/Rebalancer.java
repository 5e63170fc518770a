package org.plumbline.model.formula.internal.equity;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Terms;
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
    private int next;
    private @Nullable Phase phase;

    Rebalancer(Context context, Histories histories, Selections selections) {
        this.context = context;

        this.histories = histories;
        this.selections = selections;
        this.successors = context.rulings().of(Decision.Type.SUCCESSOR);
    }

    Rebalancer copy() {
        Rebalancer copy = new Rebalancer(context, histories, selections);
        copy.next = next;
        copy.phase = phase;
        return copy;
    }

    /** Called with the portfolio as it stood at the previous close. */
    void beforeOpen(Portfolio portfolio, int day) {
        if (next >= context.plan().size()) return;
        Adjustment adjustment = context.plan().get(next);
        int selectionDay = Days.of(adjustment.selectionDay());
        if (adjustment.review() && selectionDay > portfolio.day() && selectionDay < day)
            selections.atReview(adjustment, portfolio.weights());
        if (Days.of(adjustment.adjustmentDay()) == day) begin(portfolio, day);
    }

    /** Returns the flags of what it did. */
    int afterClose(
            Portfolio portfolio,
            EquityFormula formula,
            double[] levels,
            int previousDay,
            @Nullable EquityJournal journal) {
        int day = portfolio.day();
        if (next == 0) begin(portfolio, day);
        int flags = 0;
        Trading trading = new Trading(context, histories, portfolio, formula);
        if (phase != null && phase.numberOf(day) > 0) {
            phase = implement(phase, trading, levels, journal);
            flags = Walk.REBALANCED;
        }
        for (Decision decision : successors) {
            if (decision.day() <= previousDay || decision.day() > day) continue;
            String leaver = histories.idOf(decision);
            History successor = trading.succeed(leaver, decision, journal);
            if (successor == null) continue;
            if (phase != null) phase = phase.succeeded(leaver, successor);
            flags |= Walk.ACTION;
        }
        if (next < context.plan().size()) {
            Adjustment coming = context.plan().get(next);
            if (coming.review() && Days.of(coming.selectionDay()) == day)
                selections.atReview(coming, portfolio.weights());
        }
        return flags;
    }

    private void begin(Portfolio portfolio, int day) {
        Adjustment adjustment = context.plan().get(next++);
        selections
                .target(adjustment)
                .ifPresent(target -> phase = new Phase(
                        adjustment,
                        adjustment.days().size() > 1 ? portfolio.weights() : List.of(),
                        target.priced(day, "")));
    }

    /** Trades one close of a rebalance, and returns what is left of it. */
    private @Nullable Phase implement(Phase begun, Trading trading, double[] levels, @Nullable EquityJournal journal) {
        Portfolio portfolio = trading.portfolio();
        int day = portfolio.day();
        Terms.Equity terms = (Terms.Equity) context.rules(day).terms();
        int dayNumber = begun.numberOf(day);
        boolean keepsShares = begun.target().inShares() && terms.divisor() && begun.dayCount() == 1;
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
        trading.hold(parts, invested);
        double marketValue = portfolio.value();
        for (Position position : portfolio.positions()) {
            if (keepsShares) position.target = position.value() / marketValue;
            else if (running.dayCount() > 1)
                position.target = Phase.amountOf(running.target().parts(), position.history);
        }
        trading.formula().afterRebalance(marketValue, levels);
        if (journal != null)
            journal.rebalanced(
                    new EquityJournal.Traded(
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
