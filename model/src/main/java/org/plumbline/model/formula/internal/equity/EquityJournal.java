package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.model.working.internal.DayFacts;

/** Writes down one day of {@link EquityWalk}. It calculates no level. */
final class EquityJournal {
    private final Definition definition;
    final int variant;
    private final Portfolio portfolio;
    private final EquityFormula formula;
    private final int day;
    private final double previousLevel;
    private final EquityWorking words;
    final MembershipJournal members;
    private final DividendFactor dividendFactor;
    private final JournalEntries entries = new JournalEntries();

    /** Why an adjustment that was due did not take place; otherwise empty. */
    private String passed = "";

    private boolean keepsHoldings;

    /** The points that are lost because the last rebalance could not buy a component that is priced at 0. */
    private final double unplacedPoints;

    private List<PositionSnapshot> opening;
    private List<PositionSnapshot> closing = List.of();
    private double level;
    private double marketValue;
    private double divisor;

    /** ΔM: what the events before the open add to the market value. */
    private double change;

    private double valueBeforeEvents;

    /** The payers of dividends that wait for the close, with the reinvested dividend as the price and the previous day's FX. */
    private final List<PositionSnapshot> waiting = new ArrayList<>(0);

    /** The sum of those dividends, at the FX of the day. */
    private double income;

    /** The divisor under which the market value alone gives the level. */
    private double closingDivisor = Double.NaN;

    private @Nullable Rebalance rebalance;
    private @Nullable Basis basis;

    EquityJournal(
            Context context,
            Definition definition,
            int variant,
            Portfolio portfolio,
            EquityFormula formula,
            int day,
            double previousLevel) {
        this.definition = definition;
        this.variant = variant;
        this.portfolio = portfolio;
        this.formula = formula;
        this.day = day;
        this.previousLevel = previousLevel;
        dividendFactor = DividendFactor.of(definition, (Terms.Equity) definition.terms());
        words = new EquityWorking(context, definition, dividendFactor, portfolio.day(), day);
        members = new MembershipJournal(entries, words, () -> formula.divisor(variant));
        opening = lines();
        divisor = formula.divisor(variant);
        // Rounding shares moves a level by far less than this; a weight that a rebalance could not place, by more.
        double gap = points(portfolio.value()) - previousLevel;
        unplacedPoints =
                opening.stream().anyMatch(line -> line.price() == 0) && Math.abs(gap) > 1e-4 * previousLevel ? gap : 0;
    }

    /** Takes the position as a dividend or an action has left it. */
    void applied(Position position, Effect effect, double sharesBefore, double priceBefore, boolean oneShare) {
        double fx = position.fx.value;
        boolean dividend = effect.type().isDividend();
        double factor = dividend ? dividendFactor.factor(position.history, effect) : Double.NaN;
        boolean waits = DivisorFormula.waitsForTheClose(words.terms(), effect);
        if (waits)
            waiting.add(new PositionSnapshot(
                    position.history, position.fx.conversion, sharesBefore, factor * effect.amount(), fx, Double.NaN));
        attribute(position, effect, sharesBefore, priceBefore);
        entries.events.add(new AppliedEvent(
                position.id(),
                effect.event().terms() + (effect.applies() ? "" : ", out of the money"),
                dividend,
                effect.before(),
                effect.after(),
                sharesBefore,
                position.shares(),
                effect.event().source()));
        entries.shareChanges.event(
                kindOf(effect, oneShare), position, effect, factor, waits ? position.fx.conversion.find(day) : fx);
        entries.beforeOpen.add(words.event(PositionSnapshot.of(position), effect, sharesBefore, oneShare));
    }

    private void attribute(Position position, Effect effect, double sharesBefore, double priceBefore) {
        double fx = position.fx.value;
        // A close on a day without a calculation may lie between the previous price and P.
        double price = sharesBefore * (effect.before() - priceBefore) * fx;
        double dividend = 0;
        if (effect.type().isDividend()) {
            price -= sharesBefore * effect.amount() * fx;
            dividend = words.terms().divisor()
                    ? sharesBefore * dividendFactor.factor(position.history, effect) * effect.amount() * fx
                    : (position.shares() - sharesBefore) * effect.after() * fx;
        }
        entries.attribution.event(position.id(), price, dividend);
    }

    private Booking.Kind kindOf(Effect effect, boolean oneShare) {
        boolean childJoins =
                effect.type() == EventType.SPIN_OFF && words.terms().spinOffsJoin() && !oneShare;
        if (!effect.applies() || childJoins) return Booking.Kind.NO_CHANGE;
        if (DivisorFormula.waitsForTheClose(words.terms(), effect)) return Booking.Kind.INCOME;
        return oneShare ? Booking.Kind.EVENT_ON_ONE_SHARE : Booking.Kind.EVENT;
    }

    void requoted(PositionSnapshot before, Position position) {
        Step step = Inputs.requoted(
                position.history, day, before.conversion().from(), before.price(), before.fx(), position.fx.value);
        entries.events.add(new AppliedEvent(
                position.id(),
                "quoted in " + position.fx.conversion.from() + ", not "
                        + before.conversion().from(),
                false,
                before.price(),
                position.price(),
                position.shares(),
                position.shares(),
                Objects.requireNonNullElse(step.source(), Source.BUILT_IN)));
        entries.beforeOpen.add(step);
    }

    /** An adjustment that does not take place. */
    void passed(Adjustment adjustment) {
        passed = adjustment.review()
                ? "The review of " + adjustment.selectionDay() + " changed no component, so there is no rebalance."
                : "No weight was above the trigger on " + adjustment.selectionDay() + ", so there is no reweighting.";
    }

    /** A rebalance that does not take place, for want of a weight file. */
    void kept() {
        keepsHoldings = true;
        passed = "No weight file is approved for the rebalance of this day, so the holdings are kept.";
    }

    void eventsApplied(double marketValueBefore) {
        valueBeforeEvents = marketValueBefore;
        divisor = formula.divisor(variant);
        change = formula instanceof DivisorFormula divided ? divided.change(variant) : 0;
    }

    void opened() {
        opening = lines();
        if (entries.beforeOpen.isEmpty()) return;
        if (!Double.isNaN(divisor))
            entries.beforeOpen.add(
                    words.divisorAfterEvents(divisor, valueBeforeEvents, change, formula.divisor(variant)));
        entries.beforeOpen.add(words.levelAfterEvents(
                points(portfolio.value()
                        + waiting.stream().mapToDouble(PositionSnapshot::value).sum()),
                previousLevel + unplacedPoints,
                points(entries.attribution.eventMoney()),
                entries.attribution.exitPoints()));
    }

    void reinvested() {
        closingDivisor = formula.divisor(variant);
    }

    void closed(double value, double dividends, double[] levels) {
        entries.shareChanges.close();
        income = dividends;
        for (PositionSnapshot paid : waiting) {
            double byFx = paid.shares() * paid.price() * (paid.conversion().on(portfolio.day()) - paid.fx());
            entries.attribution.event(paid.history().id(), 0, byFx);
        }
        marketValue = value;
        level = levels[variant];
        divisor = formula.divisor(variant);
        closing = lines();
    }

    void rebalanced(Traded traded, Adjustment adjustment) {
        List<PositionSnapshot> after = lines();
        entries.shareChanges.rebalance(traded, after);
        basis = traded.target().origin();
        rebalance = new Rebalance(
                traded.target().basis(),
                traded.dayNumber(),
                traded.dayCount(),
                Rebalance.trades(holdings(closing, Map.of()), holdings(after, Map.of())),
                0,
                closingDivisor,
                formula.divisor(variant));
        entries.afterClose.add(
                words.rebalance(traded, adjustment, after, level, closingDivisor, formula.divisor(variant)));
    }

    void succeeded(Position leaver, Position successor, double sharesBefore, Decision decision, boolean oneShare) {
        Step step = members.succeeded(leaver, successor, sharesBefore, decision, oneShare);
        entries.afterClose.add(
                oneShare
                        ? step.formula("x = 1", "")
                                .with(Step.of("Divisor", formula.divisor(variant))
                                        .formula("D = M / Index_t", "# / #", portfolio.value(), level))
                        : step);
    }

    Day day() {
        LevelAttribution.Split split =
                entries.attribution.split(opening, closing, Double.isNaN(divisor) ? 1 : 1 / divisor);
        Map<String, Double> contributions = split.byId();
        List<Day.Change> bars = new ArrayList<>(split.causes());
        if (unplacedPoints != 0) bars.add(new Day.Change("Weight not placed", unplacedPoints));

        List<Holding> valued = holdings(closing, contributions);
        return new Day(
                Days.date(day),
                level,
                previousLevel,
                Day.waterfall(previousLevel, level, bars),
                valued,
                entries.afterClose.isEmpty() ? valued : holdings(lines(), contributions),
                closingDivisor,
                entries.events,
                rebalance,
                null,
                List.of(),
                new DayFacts(split.causes().size(), Optional.ofNullable(basis), Phrase.verbatim(passed), keepsHoldings)
                        .attachedTo(this::working),
                Stream.concat(
                                valued.stream().map(held -> new Contribution(held.instrument(), held.contribution())),
                                split.exits().stream())
                        .toList(),
                passed,
                null,
                entries.shareChanges.all);
    }

    private List<Step> working() {
        List<Step> steps = new ArrayList<>();
        steps.add(
                Double.isNaN(previousLevel)
                        ? Inputs.baseLevel(definition)
                        : words.level(level, marketValue, income, waiting, divisor, closing));
        if (!entries.beforeOpen.isEmpty())
            steps.add(Step.remark("Before the open").with(() -> entries.beforeOpen));
        if (income != 0)
            steps.add(Step.of("Divisor after the close, with the dividends reinvested", closingDivisor)
                    .section(definition.section("dividends"))
                    .formula("D′ = M / Index_t", "# / #", marketValue, level));
        steps.addAll(entries.afterClose);
        return steps;
    }

    private double points(double money) {
        return formula.level(variant, money);
    }

    private List<PositionSnapshot> lines() {
        return portfolio.positions().stream().map(PositionSnapshot::of).toList();
    }

    private List<Holding> holdings(List<PositionSnapshot> lines, Map<String, Double> contributions) {
        double total = lines.stream().mapToDouble(PositionSnapshot::value).sum();
        return lines.stream()
                .map(line -> new Holding(
                        line.instrument(day),
                        line.shares(),
                        line.price(),
                        line.fx(),
                        line.value() / total,
                        line.target(),
                        contributions.getOrDefault(line.history().id(), 0.0),
                        line.history().carriedNote(day)))
                .toList();
    }
}
