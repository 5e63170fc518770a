package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Selections;
import org.plumbline.model.selection.Target;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

/** A day of the shares or the divisor formula: events before the open, the level at the close, then any rebalance. */
final class EquityWalk implements Walk {
    private final Context context;

    private final List<Definition> variants;
    private final Histories histories;
    private final Selections selections;
    private final Portfolio portfolio;

    private final Rebalancer rebalancer;
    private final ListFollower follower;
    private final double[] levels;
    private boolean started;

    /** The terms of the day being calculated. An amendment replaces them, and the formula with them. */
    private Terms.Equity terms;

    private EquityFormula formula;
    /** The portfolio's value in the index currency at the last close, after any rebalance. */
    private double marketValue;

    EquityWalk(Context context, Terms.Equity terms, List<Definition> variants) {
        this.context = context;
        this.terms = terms;
        this.variants = variants;
        histories = context.market().histories(context.definition().prices(), context.rulings());
        selections = new Selections(context.definition(), terms, context.plan(), histories, context.warnings());
        portfolio = new Portfolio(context, context.start());
        List<DividendFactor> dividendFactors = dividendFactors(terms);
        formula = terms.divisor()
                ? new DivisorFormula(dividendFactors, terms)
                : new SharesFormula(dividendFactors.get(0), terms.shareDecimals());
        rebalancer = new Rebalancer(context, histories, selections);
        follower = new ListFollower();
        levels = new double[variants.size()];
        Arrays.fill(levels, context.definition().baseLevel());
    }

    private EquityWalk(EquityWalk other) {
        context = other.context;
        terms = other.terms;
        variants = other.variants;
        histories = other.histories;
        selections = other.selections;
        portfolio = other.portfolio.copy();
        formula = other.formula.copy();
        rebalancer = other.rebalancer.copy();
        follower = other.follower;
        levels = other.levels.clone();
        started = other.started;
        marketValue = other.marketValue;
    }

    @Override
    public int nextDay() {
        return started ? context.businessDayAfter(portfolio.day()) : context.start();
    }

    @Override
    public int lastClose() {
        return portfolio.lastClose();
    }

    @Override
    public double level(int variant) {
        return levels[variant];
    }

    @Override
    public Walk copy() {
        return new EquityWalk(this);
    }

    @Override
    public Optional<ExplainedSelection> selection(Adjustment adjustment) {
        return selections.explainInPhrases(adjustment);
    }

    @Override
    public boolean passes(Adjustment adjustment) {
        return selections.passes(adjustment);
    }

    @Override
    public List<Selection.Candidate> alteredTargets(Adjustment adjustment) {
        return rebalancer.alteredTargets(adjustment, portfolio.day());
    }

    @Override
    public int step() {
        adoptRules();
        return calculate(null);
    }

    @Override
    public Day record(int variant) {
        adoptRules();
        EquityJournal journal = new EquityJournal(
                context,
                variants.get(variant).on(Days.date(nextDay())),
                variant,
                portfolio,
                formula,
                nextDay(),
                started ? levels[variant] : Double.NaN);
        calculate(journal);
        return journal.day();
    }

    @Override
    public Optional<Day> open(int variant, int day) {
        adoptRules();
        EquityJournal journal = new EquityJournal(
                context,
                variants.get(variant).on(Days.date(nextDay())),
                variant,
                portfolio,
                formula,
                day,
                levels[variant]);
        opening(journal).open(day, marketValue, false);
        marketValue = portfolio.value();
        value(portfolio.day(), level -> level, journal);
        return Optional.of(journal.day());
    }

    @Override
    public List<Holding> proForma(Adjustment adjustment) {
        int day = portfolio.day();
        Target target = selections.proForma(adjustment, day).orElse(new Target(List.of(), false, ""));
        List<Holding> holdings = new ArrayList<>();
        for (Target.Part part : target.parts()) {
            History history = part.history();
            double price = history.priceOn(day);
            double fx = context.toIndexCurrency(history.unitOn(day)).find(day);
            double shares = target.inShares() ? part.amount() : part.amount() * marketValue / (price * fx);
            double weight = target.inShares() ? shares * price * fx : part.amount();
            holdings.add(new Holding(
                    history.instrumentOn(day), shares, price, fx, weight, Double.NaN, 0, history.carriedNote(day)));
        }
        double total = holdings.stream()
                .mapToDouble(Holding::weight)
                .filter(Double::isFinite)
                .sum();
        return holdings.stream()
                .map(held -> new Holding(
                        held.instrument(),
                        formula.roundShares(held.shares()
                                * (target.inShares() && (target.proportional() || !terms.divisor())
                                        ? marketValue / total
                                        : 1)),
                        held.price(),
                        held.fx(),
                        held.weight() / total,
                        held.weight() / total,
                        0,
                        held.note()))
                .toList();
    }

    /** Takes up the rules of the next day. */
    private void adoptRules() {
        if (context.definition().life().amendments().isEmpty()) return;
        terms = (Terms.Equity) context.rules(nextDay()).terms();
        formula = formula.amended(dividendFactors(terms), terms);
    }

    private List<DividendFactor> dividendFactors(Terms.Equity under) {
        return variants.stream()
                .map(variant -> DividendFactor.of(variant, under))
                .toList();
    }

    private Opening opening(@Nullable EquityJournal journal) {
        return new Opening(
                new OpeningState(context, terms, histories, selections, rebalancer, portfolio, formula, journal),
                follower);
    }

    /** Sets the levels from the market value, and from any dividends that are reinvested at the close. */
    private void value(int day, DoubleUnaryOperator carried, @Nullable EquityJournal journal) {
        ToDoubleFunction<Conversion> fx = conversion -> context.fx(conversion, day);
        for (int variant = 0; variant < levels.length; variant++)
            levels[variant] = carried.applyAsDouble(formula.level(variant, marketValue + formula.income(variant, fx)));
        if (journal != null) journal.closed(marketValue, formula.income(journal.variant, fx), levels);
        formula.afterClose(marketValue, levels);
        if (journal != null) journal.reinvested();
    }

    private int calculate(@Nullable EquityJournal journal) {
        int day = nextDay();
        int previousDay = started ? portfolio.day() : day - 1;
        int flags = 0;
        if (started) {
            rebalancer.beforeOpen(portfolio, day);
            flags = opening(journal).open(day, marketValue, true);
            marketValue = portfolio.close(day);
            value(day, context.rules(day)::carried, journal);
        } else if (journal != null) {
            journal.closed(marketValue, 0, levels);
        }
        started = true;
        int afterClose = rebalancer.afterClose(portfolio, formula, levels, previousDay, journal);
        if (afterClose != 0) marketValue = portfolio.value();
        return flags | afterClose;
    }
}
