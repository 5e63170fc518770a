package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Target;
import org.plumbline.model.working.internal.Basis;

/** Changes a portfolio at a close's prices, so that the level stays. */
record Trading(Context context, Histories histories, Portfolio portfolio, EquityFormula formula) {
    /** Quantities as the weights that they have at this close. */
    Target weighted(Target quantities) {
        List<Target.Part> values = quantities.parts().stream()
                .map(part -> new Target.Part(
                        part.history(), part.amount() * portfolio.valueOfOneShare(part.history()), null))
                .toList();
        return quantities
                .asWeights(values)
                .basedOn(quantities.proportional() ? quantities.origin() : Basis.of("free-float weights"))
                .without(history -> false, portfolio.day());
    }

    /** Makes the parts the whole portfolio. They are weights of the value invested, or with NaN for that, numbers of shares. */
    void hold(List<Target.Part> parts, double invested) {
        portfolio.dropSums();
        List<Position> held = portfolio.positions();
        List<Position> positions = new ArrayList<>(parts.size());
        int at = 0;
        for (Target.Part part : parts) {
            while (at < held.size()
                    && held.get(at).history != part.history()
                    && held.get(at).id().compareTo(part.history().id()) < 0) at++;
            boolean stays = at < held.size() && held.get(at).history == part.history();
            Position position = stays ? held.get(at++) : portfolio.open(part.history(), portfolio.day());
            position.setShares(formula.roundShares(
                    Double.isNaN(invested) ? part.amount() : sharesFor(position, part.amount(), invested)));
            position.target = part.amount();
            position.spunOff = false;
            positions.add(position);
        }
        portfolio.replace(positions);
    }

    /** SuperDividend §2.3: a component's value moves to its successor, which is returned; null if it is no component. */
    @Nullable
    History succeed(String leaverId, Decision decision, boolean oneShare, @Nullable EquityJournal journal) {
        int day = portfolio.day();
        Position leaver = portfolio.find(leaverId);
        if (leaver == null) {
            context.warnings()
                    .add(
                            day,
                            "the successor decision (" + decision.source() + ") is ignored: " + decision.id()
                                    + " is no component.");
            return null;
        }
        History history = histories.require(
                context.market().data().instruments().idOf(decision.otherId(), decision.day()),
                "named as a successor (" + decision.source() + ")");
        if (!(history.priceOn(day) > 0) || history.id().equals(leaver.id())) {
            throw new Refusal(history.id() + " cannot succeed " + leaver.id() + " (" + decision.source()
                    + "): it must be another instrument, with a close. Import its prices, or correct the decision.");
        }
        Position successor = portfolio.find(history.id());
        if (successor == null) {
            successor = portfolio.open(history, day);
            successor.target = 0;
            portfolio.add(successor);
        }
        double sharesBefore = successor.shares();
        double valueBefore = portfolio.value();
        successor.setShares(
                oneShare
                        ? 1
                        : formula.roundShares(
                                sharesBefore + leaver.value() / (successor.price() * successor.fx.value)));
        successor.target += leaver.target;
        portfolio.remove(leaver);
        if (oneShare) formula.afterRemoval(portfolio, valueBefore, portfolio.value());
        if (journal != null) journal.succeeded(leaver, successor, sharesBefore, decision, oneShare);
        return history;
    }

    private double sharesFor(Position position, double weight, double invested) {
        if (position.price() > 0) return weight * invested / (position.price() * position.fx.value);
        if (weight > 0) {
            context.warnings()
                    .add(
                            portfolio.day(),
                            position.id() + " is priced at 0, so the rebalance cannot place its weight of "
                                    + Decimals.percent(weight, 2) + ", and the index loses that much.");
        }
        return 0;
    }
}
