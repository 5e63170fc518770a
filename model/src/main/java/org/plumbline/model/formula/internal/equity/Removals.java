package org.plumbline.model.formula.internal.equity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;

/** Takes components out before the open, at the previous close's prices and FX. */
final class Removals {
    private final OpeningState state;
    private final Context context;
    private final Terms.Equity terms;
    private final Portfolio portfolio;
    private final @Nullable EquityJournal journal;

    Removals(OpeningState state) {
        this.state = state;
        context = state.context();
        terms = state.terms();
        portfolio = state.portfolio();
        journal = state.journal();
    }
    /** Returns whether anything happened. It also drops the leavers from {@code due}, the positions that have events today. */
    boolean apply(List<Position> due, int day) {
        Map<Position, Exit> exits = new LinkedHashMap<>();
        for (Decision decision : context.rulings().decisions()) {
            if (decision.type() != Decision.Type.REMOVAL || decision.day() <= portfolio.day() || decision.day() > day)
                continue;
            Position position = portfolio.find(state.histories().idOf(decision));
            if (position != null) exits.putIfAbsent(position, Exit.of(decision));
        }
        boolean froze = false;
        for (Position position : due) {
            if (position.history.removalDay() > day || exits.containsKey(position)) continue;
            CorporateEvent removal = position.history.removal().orElseThrow();
            if (terms.removalsExit()) exits.put(position, Exit.of(removal));
            else froze |= freeze(position, removal, day);
        }
        if (exits.isEmpty()) return froze;
        due.removeAll(exits.keySet());
        exits.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Position, Exit>>comparingInt(
                                exit -> terms.replaces() ? 0 : exit.getValue().day())
                        .thenComparing(exit -> exit.getKey().id()))
                .forEach(exit -> exit(exit.getKey(), exit.getValue(), due, day));
        return true;
    }

    private boolean freeze(Position position, CorporateEvent removal, int day) {
        context.warnOfRemoved(position.history, day);
        if (removal.day() <= portfolio.day()) return false;
        if (journal != null) journal.members.frozen(position, removal);
        return true;
    }

    /** A component leaves at its previous price, or at a stated one, in which case the index bears the difference. */
    private void exit(Position position, Exit exit, List<Position> due, int day) {
        double lastPrice = position.price();
        if (!Double.isNaN(exit.price()))
            position.setPrice(exit.price()
                    * context.market()
                            .conversion(position.history.instrument().unitOn(exit.day()), position.fx.conversion.from())
                            .on(exit.day() - 1));
        double before = portfolio.value();
        portfolio.remove(position);
        if (terms.replaces() && position.value() > 0 && replace(position, exit, lastPrice, before, due, day)) return;
        Position acquirer = Double.isNaN(exit.ratio()) || state.isOneShareEach()
                ? null
                : portfolio.find(context.market().data().instruments().idOf(exit.acquirer(), exit.day()));
        double acquirerShares = acquirer == null ? 0 : acquirer.shares();
        if (acquirer != null) acquirer.setShares(acquirer.shares() + position.shares() * exit.ratio());
        double after = portfolio.value();
        if (!(after > 0))
            throw Problem.of(
                            Fault.CONFLICT,
                            "{instrument} leaves ({source}), and no component is left.",
                            Term.instrument(position.id()),
                            exit.source())
                    .at(place -> place.subject(position.id()))
                    .advise("End the calculation before that day.")
                    .refusal();
        if (journal != null) journal.members.beforeRescaling();
        state.formula().afterRemoval(portfolio, before, after);
        state.rebalancer().membersChanged(portfolio, day, List.of(position), List.of());
        if (journal == null) return;
        Rescaling rescaling = new Rescaling(before, after);
        if (acquirer == null) journal.members.left(position, exit, lastPrice, rescaling);
        else journal.members.acquired(position, exit, lastPrice, rescaling, acquirer, acquirerShares);
    }

    /** Buys the best available instrument of the last ranking with the leaver's value. Returns whether there was one. */
    private boolean replace(Position leaver, Exit exit, double lastPrice, double before, List<Position> due, int day) {
        List<History> reserve = state.rebalancer().reserve();
        History best = reserve.stream()
                .filter(history -> !history.id().equals(leaver.id())
                        && portfolio.find(history.id()) == null
                        && !state.histories().isRemoved(history, day)
                        && history.priceOn(portfolio.day()) > 0)
                .findFirst()
                .orElse(null);
        if (best == null) return false;
        Position entrant = state.enter(best, due, day);
        entrant.setShares(
                state.isOneShareEach()
                        ? 1
                        : state.formula().roundShares(leaver.value() / (entrant.price() * entrant.fx.value)));
        entrant.target = leaver.target;
        state.selections().replaced(day, leaver.id(), best);
        state.rebalancer().membersChanged(portfolio, day, List.of(leaver), List.of(entrant));
        double after = portfolio.value();
        if (journal != null) journal.members.beforeRescaling();
        if (state.isOneShareEach()) state.formula().afterRemoval(portfolio, before, after);
        if (journal != null)
            journal.members.replaced(
                    leaver,
                    exit,
                    lastPrice,
                    entrant,
                    reserve.indexOf(best) + 1,
                    state.isOneShareEach() ? new Rescaling(before, after) : null);
        return true;
    }
}
