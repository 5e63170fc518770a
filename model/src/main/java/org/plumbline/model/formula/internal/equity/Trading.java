package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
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

    /** Makes the whole portfolio these numbers of shares. */
    void holdShares(List<Target.Part> shares) {
        hold(shares, (position, part) -> part.amount());
    }

    /** Makes the whole portfolio these weights of a value in the index currency. */
    void holdWeights(List<Target.Part> weights, double invested) {
        hold(weights, (position, part) -> sharesFor(position, part.amount(), invested));
    }

    private void hold(List<Target.Part> parts, ToDoubleBiFunction<Position, Target.Part> shares) {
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
            position.setShares(formula.roundShares(shares.applyAsDouble(position, part)));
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
                    .warn(
                            day,
                            Problem.of(
                                    Fault.PASSED_OVER,
                                    "the successor decision ({source}) is ignored: {instrument} is no component.",
                                    decision.source(),
                                    Term.instrument(decision.id())));
            return null;
        }
        History history = histories.require(
                context.market().data().instruments().idOf(decision.otherId(), decision.day()),
                "named as a successor (" + decision.source() + ")");
        if (!(history.priceOn(day) > 0) || history.id().equals(leaver.id())) {
            throw Problem.of(
                            Fault.INVALID,
                            "{successor} cannot succeed {leaver} ({source}): it must be another instrument, with a close.",
                            Term.instrument(history.id()),
                            Term.instrument(leaver.id()),
                            decision.source())
                    .at(place -> place.subject(history.id()))
                    .advise("Import its prices, or correct the decision.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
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
                    .warn(
                            portfolio.day(),
                            Problem.of(
                                            Fault.ASSUMED,
                                            "{instrument} is priced at 0, so the rebalance cannot place its weight of {weight}, and the index loses that much.",
                                            Term.instrument(position.id()),
                                            Measure.percent(weight, 2))
                                    .at(place -> place.subject(position.id())));
        }
        return 0;
    }
}
