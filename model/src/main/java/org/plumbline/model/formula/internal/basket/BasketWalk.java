package org.plumbline.model.formula.internal.basket;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Unit;
import org.plumbline.model.selection.StatedWeights;
import org.plumbline.model.selection.Target;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Target Real Estate §4.1: total-return constituent levels, less replication costs, transaction costs and a fee. */
final class BasketWalk implements Walk {
    private final Context context;
    private final Histories histories;
    private final List<Constituent> constituents;

    /** The terms of the day being calculated. An amendment replaces them. */
    private Terms.Basket terms;

    private int previousDay;
    private int nextAdjustment;
    private double level = Double.NaN;

    /** One component's state after a close. */
    static final class Constituent {
        Weighting.Component terms;
        final History history;
        Conversion conversion;

        @Nullable
        RateSeries rate;

        double close = Double.NaN;
        /** TRICCL per unit of price. It outlasts a price of 0. */
        double units = Double.NaN;
        /** NOSH, the number of shares, each of which is worth one TRICCL. */
        double shares;
        /** The cost of the last rebalance's trade, in the component's currency. It is charged on the next day. */
        double transactionCost;

        double target;

        Constituent(Weighting.Component terms, History history, Conversion conversion, @Nullable RateSeries rate) {
            this.terms = terms;
            this.history = history;
            this.conversion = conversion;
            this.rate = rate;
        }

        /** TRICCL, the component's total-return level. */
        double level() {
            return units * close;
        }

        Constituent copy() {
            Constituent copy = new Constituent(terms, history, conversion, rate);
            copy.close = close;
            copy.units = units;
            copy.shares = shares;
            copy.transactionCost = transactionCost;
            copy.target = target;
            return copy;
        }
    }

    BasketWalk(Context context, Terms.Basket terms) {
        this.context = context;
        this.terms = terms;
        this.histories = context.market().histories(History.Rules.PLAIN, context.rulings());
        this.previousDay = context.start() - 1;
        this.constituents = new ArrayList<>();
        // The first selection day may lie before an amendment that the start does not.
        adopt((Terms.Basket) context.definition().rulesOf(context.plan().get(0)).terms());
        adopt((Terms.Basket) context.rules(context.start()).terms());
        for (Decision decision : context.rulings().of(Decision.Type.SUCCESSOR)) {
            context.warnings()
                    .warn(
                            decision.day(),
                            Problem.of(
                                    Fault.PASSED_OVER,
                                    "the successor decision for {instrument} is ignored: this basket's components are fixed.",
                                    Term.instrument(decision.id())));
        }
    }

    private BasketWalk(BasketWalk other) {
        context = other.context;
        terms = other.terms;
        histories = other.histories;
        constituents =
                other.constituents.stream().map(Constituent::copy).collect(Collectors.toCollection(ArrayList::new));
        previousDay = other.previousDay;
        nextAdjustment = other.nextAdjustment;
        level = other.level;
    }

    @Override
    public int nextDay() {
        return context.businessDayAfter(previousDay);
    }

    @Override
    public int lastClose() {
        int last = Integer.MIN_VALUE;
        for (Constituent constituent : constituents)
            last = Math.max(last, constituent.history.closes().lastDay());
        return last;
    }

    @Override
    public double level(int variant) {
        return level;
    }

    @Override
    public Walk copy() {
        return new BasketWalk(this);
    }

    @Override
    public int step() {
        return calculate(null);
    }

    @Override
    public Day record(int variant) {
        BasketJournal journal = new BasketJournal(
                context, (Terms.Basket) context.rules(nextDay()).terms(), previousDay, nextDay(), level);
        calculate(journal);
        return journal.day(level);
    }

    @Override
    public Day carried(Day close, LocalDate next) {
        Terms.Basket rules = (Terms.Basket) context.rules(Days.of(next)).terms();
        Exits exits = rules.removalsExit() ? Exits.on(Days.of(next), previousDay, constituents, context) : Exits.NONE;
        return exits.opening(close, next);
    }

    @Override
    public List<Holding> proForma(Adjustment adjustment) {
        Map<History, Double> weights = target(adjustment).parts().stream()
                .collect(Collectors.toMap(Target.Part::history, Target.Part::amount));
        return constituents.stream()
                .filter(constituent -> weights.containsKey(constituent.history))
                .map(constituent -> {
                    double weight = weights.getOrDefault(constituent.history, 0.0);
                    double fx = constituent.conversion.find(previousDay);
                    return new Holding(
                            constituent.history.instrumentOn(previousDay),
                            weight * level / (fx * constituent.level()),
                            constituent.level(),
                            fx,
                            weight,
                            weight,
                            0,
                            constituent.history.carriedNote(previousDay));
                })
                .toList();
    }

    /** A component that an amendment drops keeps its last terms, and its shares until a rebalance. */
    private void adopt(Terms.Basket rules) {
        terms = rules;
        Map<String, RateSeries> rates = new HashMap<>();
        for (Weighting.Component component : rules.weighting().components()) {
            History history = histories.require(component.id(), "a component of the index");
            RateSeries rate = component.rate().isEmpty()
                    ? null
                    : rates.computeIfAbsent(
                            component.rate(),
                            id -> new RateSeries(context.market().data(), context.rulings(), id));
            Constituent known = constituents.stream()
                    .filter(held -> held.history.id().equals(history.id()))
                    .findFirst()
                    .orElse(null);
            if (known == null) {
                constituents.add(new Constituent(component, history, conversion(history, previousDay + 1), rate));
            } else {
                known.terms = component;
                known.rate = rate;
            }
        }
        constituents.sort(Comparator.comparing(constituent -> constituent.history.id()));
    }

    /** TRICCL has no unit, so pence convert as pounds. */
    private Conversion conversion(History history, int day) {
        return context.toIndexCurrency(new Unit(history.unitOn(day).currency()));
    }

    private Target target(Adjustment adjustment) {
        return StatedWeights.on(
                adjustment.adjustmentDay(),
                context.definition().rulesOf(adjustment).weighting().orElseThrow(),
                context.rulings(),
                histories);
    }

    /** On a change of currency NOSH is converted at the previous day's FX. Returns the new close's worth in the old unit. */
    private double requote(Constituent constituent, int day) {
        History history = constituent.history;
        Conversion old = constituent.conversion;
        constituent.conversion = conversion(history, day);
        int on = Double.isNaN(constituent.conversion.find(previousDay)) ? day : previousDay;
        double multiple = old.find(previousDay)
                / (constituent.shares == 0 ? constituent.conversion.find(on) : context.fx(constituent.conversion, on));
        if (Double.isNaN(multiple)) return 1;
        constituent.shares *= multiple;
        constituent.transactionCost *= multiple;
        return history.unitOn(day).factor() / history.unitOn(previousDay).factor() / multiple;
    }

    private int calculate(@Nullable BasketJournal journal) {
        int day = nextDay();
        for (Amendment amendment : context.definition().life().amendments()) {
            if (Days.of(amendment.from()) > previousDay && Days.of(amendment.from()) <= day)
                adopt((Terms.Basket) amendment.rules().terms());
        }
        boolean first = Double.isNaN(level);
        double yearFraction = (day - previousDay) / 360.0;
        int flags = 0;
        double change = 0;
        Exits exits = terms.removalsExit() ? Exits.on(day, previousDay, constituents, context) : Exits.NONE;
        if (journal != null) journal.opened(exits);
        double raise = exits.raise();
        for (Constituent constituent : constituents) {
            Exits.Part leaver = exits.leaver(constituent.history).orElse(null);
            if (leaver == null) constituent.shares *= raise;
            else flags |= ACTION;
            BasketLeg leg = leaver == null ? move(constituent, day, yearFraction) : leave(constituent, leaver, day);
            change += leg.profit() - leg.points(leg.replicationCost()) - leg.points(leg.transactionCost());
            if (leg.shares() != 0) flags |= eventFlags(leg, constituent.history, day);
            if (journal != null) journal.moved(constituent, leg);
        }
        double fee = first ? 0 : level * terms.fee() * yearFraction;
        level = first ? context.definition().baseLevel() : context.rules(day).carried(level + change - fee);
        if (journal != null) journal.charged(fee);

        settle(day, due -> Days.of(due.selectionDay()) < day || Days.of(due.adjustmentDay()) == day);
        if (nextAdjustment < context.plan().size()
                && Days.of(context.plan().get(nextAdjustment).adjustmentDay()) == day) {
            rebalance(context.plan().get(nextAdjustment), first, journal);
            nextAdjustment++;
            flags |= REBALANCED;
        }
        settle(day, due -> true);
        previousDay = day;
        return flags;
    }

    /** Gives their real days to those of the adjustments selected by a day that wait for their components' exchanges. */
    private void settle(int day, Predicate<Adjustment> wanted) {
        Plan plan = context.plan();
        for (Adjustment due : plan.selectedBy(day)) {
            if (!wanted.test(due)) continue;
            List<History> members = constituents.stream()
                    .filter(held -> held.shares != 0)
                    .map(held -> held.history)
                    .toList();
            plan.settle(due, members, () -> plan.stated(due, histories));
        }
    }

    /** A leaver gives the difference to its exit price, and pays what it owes for a trade. It bears no replication cost. */
    private BasketLeg leave(Constituent constituent, Exits.Part exit, int day) {
        boolean counts = exit.price() != constituent.close || constituent.transactionCost != 0;
        double fx = counts ? context.fx(constituent.conversion, day) : constituent.conversion.on(day);
        BasketLeg leg = new BasketLeg(
                constituent.history.instrumentOn(previousDay),
                constituent.terms,
                constituent.close,
                exit.price(),
                0,
                1,
                constituent.level(),
                exit.level(),
                fx,
                constituent.shares,
                Double.NaN,
                0,
                constituent.transactionCost,
                Double.NaN,
                0);
        constituent.close = exit.price();
        constituent.shares = 0;
        constituent.transactionCost = 0;
        constituent.target = 0;
        return leg;
    }

    /** Moves TRICCL to the day's close, and works out the day's costs. */
    private BasketLeg move(Constituent constituent, int day, double yearFraction) {
        History history = constituent.history;
        double previousClose = constituent.close;
        double previousLevel = constituent.level();
        double close = constituent.shares == 0 && (day < history.removalDay() || !history.isInsolvent())
                ? history.prices().valueOn(day)
                : history.priceOn(day);
        double dividends = 0;
        double factor = 1;
        double requoting = history.unitOn(day).equals(history.unitOn(previousDay)) ? 1 : requote(constituent, day);
        if (Double.isNaN(previousClose)) {
            constituent.units = close == 0 ? 0 : 100 / close;
        } else {
            for (int at = history.firstEffectAfter(previousDay); history.effectDay(at) <= day; at++) {
                // A fault in a component that is not held only shifts its TRICCL, which no level depends on.
                Effect effect =
                        constituent.shares == 0 ? history.effect(at) : context.held(history, history.effect(at));
                if (effect.problem() != null) continue;
                if (effect.type().isDividend())
                    dividends += effect.amount()
                            * factor
                            * (history.unitOn(effect.day() - 1).equals(history.unitOn(previousDay)) ? 1 : requoting);
                else factor *= effect.before() / effect.after();
            }
            factor *= requoting;
            constituent.units *= close == 0 ? factor : (close * factor + dividends) / close;
        }
        constituent.close = close;

        double shares = constituent.shares;
        double transactionCost = constituent.transactionCost;
        constituent.transactionCost = 0;
        double fx = shares != 0 || transactionCost != 0
                ? context.fx(constituent.conversion, day)
                : constituent.conversion.find(day);
        double ratePercent = Double.NaN;
        double replicationCost = 0;
        if (shares != 0) {
            RateSeries rate = constituent.rate;
            ratePercent = rate == null ? 0 : rate.percent().value(context.fixing(rate, previousDay));
            replicationCost =
                    Math.abs(shares) * previousLevel * (ratePercent / 100 + constituent.terms.spread()) * yearFraction;
            context.warnIfStale(history, day);
            if (day >= history.removalDay()) context.warnOfRemoved(history, day);
        }
        return new BasketLeg(
                history.instrumentOn(day),
                constituent.terms,
                previousClose,
                close,
                dividends,
                factor,
                previousLevel,
                constituent.level(),
                fx,
                shares,
                ratePercent,
                replicationCost,
                transactionCost,
                Double.NaN,
                0);
    }

    private int eventFlags(BasketLeg leg, History history, int day) {
        boolean removed = history.removalDay() > previousDay && history.removalDay() <= day;
        return (leg.dividends() != 0 ? DIVIDEND : 0) | (leg.factor() != 1 || removed ? ACTION : 0);
    }

    private void rebalance(Adjustment adjustment, boolean first, @Nullable BasketJournal journal) {
        int day = Days.of(adjustment.adjustmentDay());
        if (journal != null) journal.under(context.rulesNote(adjustment));
        Target target =
                target(adjustment).priced(day, ", approve weights that leave out what has no close, or start later");
        for (Constituent constituent : constituents) {
            Target.Part part = target.parts().stream()
                    .filter(stated -> stated.history() == constituent.history)
                    .findFirst()
                    .orElse(null);
            double weight = part == null ? 0 : part.amount();
            double shares =
                    weight == 0 ? 0 : weight * level / (context.fx(constituent.conversion, day) * constituent.level());
            double traded = Math.abs(shares - constituent.shares);
            constituent.transactionCost =
                    first || traded == 0 ? 0 : traded * constituent.level() * constituent.terms.transactionCost();
            constituent.shares = shares;
            constituent.target = weight;
            if (journal != null) journal.rebalanced(constituent, target.origin(), part == null ? null : part.source());
        }
    }
}
