package org.plumbline.model.formula.internal.equity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;

/** Applies a day's removals, dividends and actions before the open, at the previous close's prices and FX. */
final class Opening {
    private final OpeningState state;
    private final Context context;
    private final Portfolio portfolio;
    private final EquityFormula formula;
    private final ListFollower follower;
    private final @Nullable EquityJournal journal;

    Opening(OpeningState state, ListFollower follower) {
        this.state = state;
        this.follower = follower;
        context = state.context();
        portfolio = state.portfolio();
        formula = state.formula();
        journal = state.journal();
    }

    /**
     * Takes the market value at the previous close, and returns the day's flags.
     *
     * @param closes whether the day's closes follow, which may be in another currency
     */
    int open(int day, double marketValue, boolean closes) {
        List<Position> due = portfolio.dueBy(day);
        boolean removals = new Removals(state).apply(due, day);
        if (state.terms().selection().followsList()) removals |= follower.follow(state, due, day);
        if (due.isEmpty() && !removals) return 0;
        int flags = removals ? Walk.ACTION : 0;
        double before = removals ? portfolio.value() : marketValue;
        // A spun-off company joins the end of the list.
        for (int at = 0; at < due.size(); at++) {
            Position position = due.get(at);
            for (; position.history.effectDay(position.nextEffect) <= day; position.nextEffect++) {
                Effect effect = context.held(position.history, position.history.effect(position.nextEffect));
                while (position.requoted < effect.day()) requote(position);
                apply(position, effect, due);
                flags |= effect.type().isDividend() ? Walk.DIVIDEND : Walk.ACTION;
            }
            for (; closes && position.requoted <= day; flags |= Walk.ACTION) requote(position);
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
        boolean oneShare = !effect.type().isDividend() && state.isOneShareEach();
        boolean joins = effect.type() == EventType.SPIN_OFF && state.terms().spinOffsJoin() && !oneShare;
        if (effect.applies() && !joins) formula.apply(position, effect, oneShare);
        position.setPrice(effect.after());
        if (journal != null) journal.applied(position, effect, sharesBefore, priceBefore, oneShare);
        if (joins) join(position, effect, due);
    }

    /** A spun-off company joins the index, at the worth that the event states until its first close. */
    private void join(Position parent, Effect spinOff, List<Position> due) {
        CorporateEvent event = spinOff.event();
        History history = state.histories()
                .require(
                        context.market().data().instruments().idOf(event.otherId(), event.day()),
                        "spun off by " + parent.id() + " (" + event.source() + ")");
        Position child = portfolio.find(history.id());
        if (child == null) {
            if (!history.hasPrice(event.day()))
                history = history.with(List.of(new Series.Point(event.day(), event.amount(), event.source())));
            child = portfolio.open(history, event.day());
            child.setPrice(event.amount());
            child.spunOff = true;
            portfolio.add(child);
            due.add(child);
        }
        double sharesBefore = child.shares();
        child.setShares(formula.roundShares(sharesBefore + parent.shares() * event.ratio()));
        if (journal != null) journal.members.spunOff(parent, child, event, sharesBefore);
    }

    private void requote(Position position) {
        PositionSnapshot before = PositionSnapshot.of(position);
        portfolio.requote(position);
        if (journal != null) journal.requoted(before, position);
    }
}
