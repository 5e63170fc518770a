package org.plumbline.model.formula.internal.basket;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.formula.internal.basket.BasketWalk.Constituent;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.model.working.internal.DayFacts;
import org.plumbline.model.working.internal.Subject;

/** Writes down one day of {@link BasketWalk}. It calculates no level. */
final class BasketJournal {
    private static final String FORMULA = "§4.1";

    /** Prices, FX and dividends, with which the waterfall begins. */
    private static final int INSTRUMENT_BARS = 3;

    private final Context context;
    private final Terms.Basket terms;
    private final int previousDay;
    private final int day;
    private final double previousLevel;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private Exits exits = Exits.NONE;
    private double fee;
    private @Nullable Basis basis;
    private String rules = "";

    /** A component's day, and its state after the close. */
    private record Entry(
            BasketLeg leg, Constituent after, @Nullable Source weightSource) {}

    BasketJournal(Context context, Terms.Basket terms, int previousDay, int day, double previousLevel) {
        this.context = context;
        this.terms = terms;
        this.previousDay = previousDay;
        this.day = day;
        this.previousLevel = previousLevel;
    }

    void opened(Exits beforeOpen) {
        exits = beforeOpen;
    }

    void moved(Constituent constituent, BasketLeg leg) {
        entries.put(constituent.history.id(), new Entry(leg, constituent.copy(), null));
    }

    void under(String rulesNote) {
        rules = rulesNote;
    }

    void charged(double dailyFee) {
        fee = dailyFee;
    }

    void rebalanced(Constituent constituent, Basis weights, @Nullable Source source) {
        basis = weights;
        BasketLeg leg = requireNonNull(entries.get(constituent.history.id())).leg();
        entries.put(
                constituent.history.id(),
                new Entry(leg.rebalanced(constituent.target, constituent.transactionCost), constituent.copy(), source));
    }

    Day day(double level) {
        List<Holding> valued = new ArrayList<>();
        List<Holding> holdings = new ArrayList<>();

        List<AppliedEvent> events = new ArrayList<>();
        double cost = 0;
        for (Entry entry : entries.values()) {
            Holding before = holding(entry, entry.leg().shares(), level);
            Holding after = holding(entry, entry.after().shares, level);
            if (leaves(entry)) {
                events.add(removal(entry, entry.after().history.removal().orElseThrow(), 0));
            } else if (before.shares() != 0) {
                valued.add(before);
                events.addAll(events(entry));
            }
            if (after.shares() != 0) holdings.add(after);

            cost += entry.leg().points(entry.after().transactionCost);
        }
        Basis origin = basis;
        Rebalance rebalance = origin == null
                ? null
                : new Rebalance(
                        origin.words().toString(),
                        1,
                        1,
                        Rebalance.trades(valued, holdings),
                        cost,
                        Double.NaN,
                        Double.NaN);
        List<BasketLeg> legs = entries.values().stream().map(Entry::leg).toList();
        return new Day(
                Days.date(day),
                level,
                previousLevel,
                waterfall(level),
                valued,
                holdings,
                Double.NaN,
                events,
                rebalance,
                null,
                legs,
                new DayFacts(INSTRUMENT_BARS, Optional.ofNullable(origin), Phrase.EMPTY).attachedTo(() -> steps(level)),
                legs.stream()
                        .filter(leg -> leg.shares() != 0)
                        .map(leg -> new Contribution(leg.instrument(), leg.profit()))
                        .toList(),
                "",
                null,
                List.of());
    }

    private List<Step> steps(double level) {
        List<Step> steps = new ArrayList<>(List.of(levelStep(level)));
        if (!exits.leavers().isEmpty()) steps.add(new ExitWorking(exits, previousDay).raise());
        if (basis != null) steps.add(rebalanceStep(basis, level));
        return steps;
    }

    private boolean leaves(Entry entry) {
        return exits.leaver(entry.after().history).isPresent();
    }

    private static AppliedEvent removal(Entry entry, CorporateEvent removal, double sharesAfter) {
        BasketLeg leg = entry.leg();
        return new AppliedEvent(
                leg.instrument().id(),
                removal.terms(),
                false,
                leg.previousClose(),
                leg.close(),
                leg.shares(),
                sharesAfter,
                removal.source());
    }

    private Holding holding(Entry entry, double shares, double level) {
        BasketLeg leg = entry.leg();
        double weight = shares == 0 ? 0 : shares * leg.level() * leg.fx() / level;
        double contribution = leg.profit() - leg.points(leg.replicationCost()) - leg.points(leg.transactionCost());
        return new Holding(
                leg.instrument(),
                shares,
                leg.level(),
                leg.fx(),
                weight,
                entry.after().target,
                contribution,
                entry.after().history.carriedNote(day));
    }

    private List<AppliedEvent> events(Entry entry) {
        History history = entry.after().history;
        double shares = entry.leg().shares();
        List<AppliedEvent> events = new ArrayList<>();
        for (Effect effect : effects(history)) {
            events.add(new AppliedEvent(
                    history.id(),
                    effect.event().terms(),
                    effect.type().isDividend(),
                    effect.before(),
                    effect.after(),
                    shares,
                    shares,
                    effect.event().source()));
        }
        history.removal()
                .filter(removal -> removal.day() > previousDay && removal.day() <= day)
                .ifPresent(removal -> events.add(removal(entry, removal, shares)));
        if (!history.unitOn(day).equals(history.unitOn(previousDay)))
            events.add(new AppliedEvent(
                    history.id(),
                    "quoted in " + history.unitOn(day) + ", not " + history.unitOn(previousDay)
                            + ": P/P′ converts its close, and NOSH is converted too",
                    false,
                    entry.leg().previousClose(),
                    entry.leg().close(),
                    Double.NaN,
                    shares,
                    history.closes().source(history.closes().floor(day))));
        return events;
    }

    private List<Effect> effects(History history) {
        return IntStream.range(history.firstEffectAfter(previousDay), history.firstEffectAfter(day))
                .mapToObj(history::effect)
                .toList();
    }

    /** FX scales only the day's profit, so its bar is the part of that profit which the day's move in FX made. */
    private List<Day.Change> waterfall(double level) {
        double dividends = 0;
        double fx = 0;
        for (Entry entry : entries.values()) {
            BasketLeg leg = entry.leg();
            if (leg.shares() == 0) continue;
            double previousFx = entry.after().conversion.find(previousDay);
            if (Double.isNaN(previousFx)) previousFx = leg.fx();
            if (leg.dividends() != 0)
                dividends += leg.shares() * leg.previousLevel() * leg.dividends() / leg.previousClose() * previousFx;
            fx += leg.profit() * (1 - previousFx / leg.fx());
        }
        return Day.waterfall(
                previousLevel,
                level,
                List.of(
                        new Day.Change("Prices", sum(BasketLeg::profit) - dividends - fx),
                        new Day.Change("FX", fx),
                        new Day.Change("Dividends", dividends),
                        new Day.Change("Replication cost", 0 - replication()),
                        new Day.Change("Transaction cost", 0 - transaction()),
                        new Day.Change("Fee", -fee)));
    }

    private double sum(ToDoubleFunction<BasketLeg> figure) {
        return entries.values().stream().map(Entry::leg).mapToDouble(figure).sum();
    }

    private double replication() {
        return sum(leg -> leg.points(leg.replicationCost()));
    }

    private double transaction() {
        return sum(leg -> leg.points(leg.transactionCost()));
    }

    private Supplier<List<Step>> each(Predicate<Entry> counts, Function<Entry, Step> step) {
        return () -> entries.values().stream().filter(counts).map(step).toList();
    }

    private Step levelStep(double level) {
        if (Double.isNaN(previousLevel))
            return Inputs.baseLevel(context.definition()).section("§1.3");
        Predicate<Entry> held = entry -> entry.leg().shares() != 0;
        return Step.of("Level", level)
                .section(FORMULA)
                .formula(
                        "Index_t = Index_{t−1} + Profit_t − RepCost_t − TransCost_{t−1} − Fee_t",
                        "# + # − # − # − #",
                        previousLevel,
                        sum(BasketLeg::profit),
                        replication(),
                        transaction(),
                        fee)
                .with(
                        Inputs.previousLevel(context.rules(previousDay), previousDay, previousLevel),
                        Step.of("Profit", sum(BasketLeg::profit))
                                .section(FORMULA)
                                .formula("Σ NOSH_{t−1} × (TRICCL_t − TRICCL_{t−1}) × FX_t", "")
                                .with(each(held, this::profitStep)),
                        Step.of("Replication cost", replication())
                                .section(FORMULA)
                                .resting(true, Reading.OWN_RATE)
                                .formula("Σ |NOSH_{t−1}| × TRICCL_{t−1} × (rate + spread) × days/360 × FX_t", "")
                                .with(each(held.and(entry -> !leaves(entry)), this::replicationStep)),
                        Step.of("Transaction cost of the day before", transaction())
                                .section(FORMULA)
                                .formula("Σ TransCost_{t−1} × FX_t", "")
                                .with(each(
                                        entry -> entry.leg().transactionCost() != 0, BasketJournal::transactionStep)),
                        Step.of("Fee", fee)
                                .section(FORMULA)
                                .formula(
                                        "Fee_t = Index_{t−1} × fee × days/360",
                                        "# × # × #/360",
                                        previousLevel,
                                        terms.fee(),
                                        day - previousDay));
    }

    private static Step transactionStep(Entry entry) {
        BasketLeg leg = entry.leg();
        return termOfSum(leg, leg.points(leg.transactionCost())).formula("", "# × #", leg.transactionCost(), leg.fx());
    }

    private static Step termOfSum(BasketLeg leg, double points) {
        return Step.of(leg.instrument().title(), points)
                .about(Subject.termOfSum(leg.instrument().id()));
    }

    private Step totalReturnStep(Entry entry) {
        BasketLeg leg = entry.leg();
        History history = entry.after().history;
        return Step.of("TRICCL", leg.level())
                .section(FORMULA)
                .formula(
                        "TRICCL_t = (ICCL_t × P/P′ + Div_t) / ICCL_{t−1} × TRICCL_{t−1}",
                        leg.previousClose() == 0 ? "" : "(# × # + #) / # × #",
                        leg.close(),
                        leg.factor(),
                        leg.dividends(),
                        leg.previousClose(),
                        leg.previousLevel())
                .with(() -> Stream.concat(
                                Stream.of(
                                        Inputs.price("Close", history, day),
                                        Inputs.price("Close", history, previousDay)),
                                effects(history).stream()
                                        .map(effect -> Inputs.effect(context, history, effect)
                                                .section("§4.4")))
                        .toList());
    }

    private Step profitStep(Entry entry) {
        BasketLeg leg = entry.leg();
        History history = entry.after().history;
        Step totalReturn = exits.leaver(history)
                .map(leaver -> new ExitWorking(exits, previousDay).level(leaver, leg))
                .orElseGet(() -> totalReturnStep(entry));
        return termOfSum(leg, leg.profit())
                .formula("", "# × (# − #) × #", leg.shares(), leg.level(), leg.previousLevel(), leg.fx())
                .marked(leaves(entry) ? "" : history.carriedNote(day))
                .with(() -> Stream.concat(
                                Stream.of(totalReturn),
                                Inputs.fx(
                                        entry.after().conversion,
                                        context.definition().currency(),
                                        day)
                                        .stream())
                        .toList());
    }

    private Step replicationStep(Entry entry) {
        BasketLeg leg = entry.leg();
        RateSeries rate = entry.after().rate;
        List<Step> fixing = rate == null ? List.of() : List.of(Inputs.rate(rate, previousDay));
        return termOfSum(leg, leg.points(leg.replicationCost()))
                .formula(
                        "",
                        "# × # × (#% + #%) × #/360 × #",
                        Math.abs(leg.shares()),
                        leg.previousLevel(),
                        leg.ratePercent(),
                        leg.terms().spread() * 100,
                        day - previousDay,
                        leg.fx())
                .marked(fixing.isEmpty() ? "" : fixing.get(0).mark())
                .with(() -> fixing);
    }

    private Step rebalanceStep(Basis origin, double level) {
        return Step.remark(Phrase.of("Rebalance after the close, to {basis}{rules}", origin.words(), rules))
                .section("§3.1")
                .resting(origin.kind() == Basis.Kind.DEFAULT_WEIGHTS, Reading.DEFAULT_WEIGHTS)
                .formula("NOSH_t = Weight × Index_t / (FX_t × TRICCL_t)", "")
                .with(each(
                        entry -> !leaves(entry) && (entry.leg().shares() != 0 || entry.after().shares != 0),
                        entry -> sharesStep(entry, level)));
    }

    private Step sharesStep(Entry entry, double level) {
        BasketLeg leg = entry.leg();
        Constituent after = entry.after();
        List<Step> parts = new ArrayList<>(List.of(
                Step.of("Weight", after.target).from(entry.weightSource()), Inputs.price("Close", after.history, day)));
        parts.addAll(Inputs.fx(after.conversion, context.definition().currency(), day));
        if (!Double.isNaN(previousLevel)) {
            parts.add(Step.of("Transaction cost, charged on the next day", after.transactionCost)
                    .section(FORMULA)
                    .resting(true, Reading.PRINTED_COSTS)
                    .formula(
                            "TransCost_t = |NOSH_t − NOSH_{t−1}| × TRICCL_t × TCP",
                            "|# − #| × # × #",
                            after.shares,
                            leg.shares(),
                            leg.level(),
                            leg.terms().transactionCost()));
        }
        return Step.of(leg.instrument().title() + ": NOSH", after.shares)
                .about(Subject.of(leg.instrument().id()))
                .formula("", "# × # / (# × #)", after.target, level, leg.fx(), leg.level())
                .with(() -> parts);
    }
}
