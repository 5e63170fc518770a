package org.plumbline.model.formula.internal.equity;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;

/** Applies a day's removals, dividends and actions before the open, at the previous close's prices and FX. */
record Opening(
        Context context,
        Terms.Equity terms,
        Histories histories,
        Portfolio portfolio,
        EquityFormula formula,
        @Nullable EquityJournal journal) {

    /** Takes the market value at the previous close, and returns the day's flags. */
    int open(int day, double marketValue) {
        List<Position> due = portfolio.dueBy(day);
        if (due.isEmpty()) return 0;
        boolean removals = false;
        for (Position position : due) removals |= position.history.removalDay() <= day;
        int flags = removals ? removals(due, day) : 0;
        double before = removals ? portfolio.value() : marketValue;
        // A spun-off company joins the end of the list.
        for (int at = 0; at < due.size(); at++) {
            Position position = due.get(at);
            for (; position.history.effectDay(position.nextEffect) <= day; position.nextEffect++) {
                Effect effect = context.held(position.history, position.history.effect(position.nextEffect));
                apply(position, effect, due);
                flags |= effect.type().isDividend() ? Walk.DIVIDEND : Walk.ACTION;
            }
            portfolio.reschedule(position);
        }
        if (journal != null) journal.eventsApplied(before);
        formula.afterEvents(before);
        if (journal != null) journal.opened();
        return flags;
    }

    private void apply(Position position, Effect effect, List<Position> due) {
        double sharesBefore = position.shares();
        double priceBefore = journal == null ? Double.NaN : position.price();
        boolean joins = effect.type() == EventType.SPIN_OFF && terms.spinOffsJoin();
        if (effect.applies() && !joins) formula.apply(position, effect);
        position.setPrice(effect.after());
        if (journal != null) journal.applied(position, effect, sharesBefore, priceBefore);
        if (joins) join(position, effect, due);
    }

    /** The child is worth s until its first close. */
    private void join(Position parent, Effect spinOff, List<Position> due) {
        CorporateEvent event = spinOff.event();
        History history =
                histories.require(event.otherId(), "spun off by " + parent.id() + " (" + event.source() + ")");
        Position child = portfolio.find(history.id());
        if (child == null) {
            if (!history.hasPrice(event.day()))
                history = history.with(List.of(new Series.Point(event.day(), event.amount(), event.source())));
            child = portfolio.open(history, event.day());
            child.setPrice(event.amount());
            portfolio.add(child);
            due.add(child);
        }
        double sharesBefore = child.shares();
        child.setShares(formula.roundShares(sharesBefore + parent.shares() * event.ratio()));
        if (journal != null) journal.received(parent, child, event, sharesBefore);
    }

    private int removals(List<Position> due, int day) {
        List<Position> removed = due.stream()
                .filter(position -> position.history.removalDay() <= day)
                .sorted(Comparator.comparingInt(position -> position.history.removalDay()))
                .toList();
        int flags = 0;
        for (Position position : removed) {
            CorporateEvent removal = position.history.removal().orElseThrow();
            if (terms.removalsExit()) {
                due.remove(position);
                exit(position, removal);
                flags = Walk.ACTION;
                continue;
            }
            context.warnOfRemoved(position.history, day);
            if (removal.day() > portfolio.day()) {
                if (journal != null) journal.frozen(position, removal);
                flags = Walk.ACTION;
            }
        }
        return flags;
    }

    /** It leaves at its previous price, or at the row's price, with the index bearing the difference. */
    private void exit(Position position, CorporateEvent removal) {
        double lastPrice = position.price();
        if (!Double.isNaN(removal.amount())) position.setPrice(removal.amount());
        double before = portfolio.value();
        portfolio.remove(position);
        Position acquirer = Double.isNaN(removal.ratio())
                ? null
                : portfolio.find(context.market().data().instruments().idOf(removal.otherId()));
        double acquirerShares = acquirer == null ? 0 : acquirer.shares();
        if (acquirer != null) acquirer.setShares(acquirer.shares() + position.shares() * removal.ratio());
        double after = portfolio.value();
        if (!(after > 0)) {
            throw new Refusal(position.id() + " leaves (" + removal.source()
                    + "), and no component is left. End the calculation before that day.");
        }
        if (journal != null) journal.leaving();
        formula.afterRemoval(portfolio, before, after);
        if (journal != null) journal.left(position, removal, lastPrice, before, after, acquirer, acquirerShares);
    }
}
