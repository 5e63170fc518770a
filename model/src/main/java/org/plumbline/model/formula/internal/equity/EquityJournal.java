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
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Membership;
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
    private final MembershipWorking changes;
    private final Correction correction;
    private final Bookings bookings = new Bookings();
    private String passed = "";

    private final List<AppliedEvent> events = new ArrayList<>();
    private final List<Step> beforeOpen = new ArrayList<>();
    private final List<Step> afterClose = new ArrayList<>();
    private final Moves moves = new Moves();
    private final double unplacedPoints;
    private List<Line> opening;
    private List<Line> closing = List.of();
    private double level;
    private double marketValue;
    private double divisor;
    private double change;
    private double valueBeforeEvents;

    /** The dividends that wait for the close: each payer's, at the previous day's FX, and then their sum at the day's. */
    private final List<Line> waiting = new ArrayList<>(0);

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
        correction = Correction.of(definition, (Terms.Equity) definition.terms());
        words = new EquityWorking(context, definition, correction, portfolio.day(), day);
        changes = new MembershipWorking(definition, portfolio.day(), day);
        opening = lines();
        divisor = formula.divisor(variant);
        // Rounding shares moves a level by far less than this; a weight that a rebalance could not place, by more.
        double gap = points(portfolio.value()) - previousLevel;
        unplacedPoints =
                opening.stream().anyMatch(line -> line.price() == 0) && Math.abs(gap) > 1e-4 * previousLevel ? gap : 0;
    }

    void applied(Position position, Effect effect, double sharesBefore, double priceBefore, boolean oneShare) {
        double fx = position.fx.value;
        // A close on a day without a calculation may lie between the previous price and P.
        double price = sharesBefore * (effect.before() - priceBefore) * fx;
        double dividend = 0;
        if (effect.type().isDividend()) {
            price -= sharesBefore * effect.amount() * fx;
            dividend = formula instanceof DivisorFormula
                    ? sharesBefore * correction.factor(position.history, effect) * effect.amount() * fx
                    : (position.shares() - sharesBefore) * effect.after() * fx;
        }
        if (DivisorFormula.waitsForTheClose(words.terms(), effect))
            waiting.add(new Line(
                    position.history,
                    position.fx.conversion,
                    sharesBefore,
                    correction.factor(position.history, effect) * effect.amount(),
                    fx,
                    Double.NaN));
        moves.event(position.id(), price, dividend);
        events.add(new AppliedEvent(
                position.id(),
                effect.event().terms() + (effect.applies() ? "" : ", out of the money"),
                effect.type().isDividend(),
                effect.before(),
                effect.after(),
                sharesBefore,
                position.shares(),
                effect.event().source()));
        boolean waits = DivisorFormula.waitsForTheClose(words.terms(), effect);
        boolean unchanged = !effect.applies()
                || (effect.type() == EventType.SPIN_OFF && words.terms().spinOffsJoin() && !oneShare);
        bookings.event(
                unchanged
                        ? Booking.Kind.NO_CHANGE
                        : waits ? Booking.Kind.INCOME : oneShare ? Booking.Kind.EVENT_ON_ONE_SHARE : Booking.Kind.EVENT,
                position,
                effect,
                effect.type().isDividend() ? correction.factor(position.history, effect) : Double.NaN,
                waits ? position.fx.conversion.find(day) : fx);
        beforeOpen.add(words.event(Line.of(position), effect, sharesBefore, oneShare));
    }

    void received(Position parent, Position child, CorporateEvent spinOff, double sharesBefore) {
        bookings.gains(Booking.Kind.SPUN_OFF, child, "spun off by " + parent.id(), spinOff.ratio(), parent);
        // The parent fell by the child's stated worth, which a child that is held already need not trade at.
        Effect effect = parent.history.effect(parent.nextEffect);
        moves.event(
                parent.id(),
                (child.shares() - sharesBefore) * child.price() * child.fx.value
                        - parent.shares() * (effect.before() - effect.after()) * parent.fx.value,
                0);
        events.add(new AppliedEvent(
                child.id(),
                "spun off by " + parent.id(),
                false,
                Double.NaN,
                child.price(),
                sharesBefore,
                child.shares(),
                spinOff.source()));
        beforeOpen.add(words.gain(
                child.history,
                "spun off by " + parent.id(),
                sharesBefore,
                parent.shares(),
                spinOff.ratio(),
                spinOff.source(),
                child.shares()));
    }

    void requoted(Line before, Position position) {
        Step step = Inputs.requoted(
                position.history, day, before.conversion().from(), before.price(), before.fx(), position.fx.value);
        events.add(new AppliedEvent(
                position.id(),
                "quoted in " + position.fx.conversion.from() + ", not "
                        + before.conversion().from(),
                false,
                before.price(),
                position.price(),
                position.shares(),
                position.shares(),
                Objects.requireNonNullElse(step.source(), Source.BUILT_IN)));
        beforeOpen.add(step);
    }

    void frozen(Position position, CorporateEvent removal) {
        events.add(new AppliedEvent(
                position.id(),
                removal.terms(),
                false,
                position.price(),
                position.history.priceOn(day),
                position.shares(),
                position.shares(),
                removal.source()));
        beforeOpen.add(words.frozen(position.history, removal));
    }

    void leaving() {
        divisor = formula.divisor(variant);
    }

    void left(
            Position position,
            Exit removal,
            double lastPrice,
            double before,
            double after,
            @Nullable Position acquirer,
            double acquirerShares) {
        gone(position, removal, lastPrice, changes.keeping(before, after, divisor, formula.divisor(variant)));
        if (acquirer != null)
            bookings.gains(Booking.Kind.ACQUIRES, acquirer, "acquires " + position.id(), removal.ratio(), position);
        bookings.settle(true);
        if (acquirer != null) {
            events.add(new AppliedEvent(
                    acquirer.id(),
                    "acquires " + position.id(),
                    false,
                    acquirer.price(),
                    acquirer.price(),
                    acquirerShares,
                    acquirer.shares(),
                    removal.source()));
            beforeOpen.add(words.gain(
                    acquirer.history,
                    "acquires " + position.id(),
                    acquirerShares,
                    position.shares(),
                    removal.ratio(),
                    removal.source(),
                    acquirerShares + position.shares() * removal.ratio()));
        }
    }

    /** Takes NaN for the value before where the replacement is worth what the leaver was. */
    void replaced(
            Position leaver, Exit exit, double lastPrice, Position entrant, int rank, double before, double after) {
        gone(leaver, exit, lastPrice, changes.keeping(before, after, divisor, formula.divisor(variant)));
        bookings.enters(entrant, "replaces " + leaver.id(), Double.isNaN(before) ? 1 : Double.NaN);
        bookings.settle(!Double.isNaN(before));
        events.add(new AppliedEvent(
                entrant.id(),
                "replaces " + leaver.id(),
                false,
                entrant.price(),
                entrant.price(),
                0,
                entrant.shares(),
                exit.source()));
        beforeOpen.add(changes.entrant(
                Line.of(entrant),
                "replaces " + leaver.id() + " as the best left of the last ranking, where it was number " + rank,
                Double.isNaN(before) ? leaver.value() : Double.NaN));
    }

    /** Takes NaN for what is freed where entrants have shares of their own, and for the value before where it stays. */
    void followed(
            String name,
            Membership list,
            List<Position> leavers,
            List<Position> entrants,
            double freed,
            double before,
            double after) {
        Source source = list.sources().apply(0);
        List<Step> parts = new ArrayList<>();
        for (Position leaver : leavers) {
            events.add(new AppliedEvent(
                    leaver.id(),
                    "leaves list " + name,
                    false,
                    leaver.price(),
                    leaver.price(),
                    leaver.shares(),
                    0,
                    source));
            bookings.exits(leaver, "leaves list " + name, leaver.price());
            parts.add(changes.exit(Line.of(leaver), "not on the list", source, List.of()));
        }
        for (Position entrant : entrants) {
            events.add(new AppliedEvent(
                    entrant.id(),
                    "joins from list " + name,
                    false,
                    entrant.price(),
                    entrant.price(),
                    0,
                    entrant.shares(),
                    list.sources().apply(Math.max(0, list.ids().indexOf(entrant.id())))));
            bookings.enters(
                    entrant, "joins from list " + name, Double.isNaN(freed) ? Double.NaN : 1.0 / entrants.size());
            parts.add(changes.entrant(Line.of(entrant), "joins", freed / entrants.size()));
        }
        bookings.settle(!Double.isNaN(before));
        parts.addAll(changes.keeping(before, after, divisor, formula.divisor(variant)));
        beforeOpen.add(Step.remark("The components follow list " + name + " of " + Days.text(list.day()))
                .from(source)
                .with(() -> parts));
    }

    /** An adjustment that does not take place. */
    void passed(Adjustment adjustment) {
        passed = adjustment.review()
                ? "The review of " + adjustment.selectionDay() + " changed no component, so there is no rebalance."
                : "No weight was above the trigger on " + adjustment.selectionDay() + ", so there is no reweighting.";
    }

    private void gone(Position position, Exit exit, double lastPrice, List<Step> keeping) {
        double points = position.shares()
                * (position.price() - lastPrice)
                * position.fx.value
                / (Double.isNaN(divisor) ? 1 : divisor);
        bookings.exits(position, exit.cause(), lastPrice);
        moves.exit(Line.of(position).instrument(day), points);
        events.add(new AppliedEvent(
                position.id(), exit.cause(), false, lastPrice, position.price(), position.shares(), 0, exit.source()));
        beforeOpen.add(changes.exit(Line.of(position), exit.cause(), exit.source(), keeping));
    }

    void eventsApplied(double marketValueBefore) {
        valueBeforeEvents = marketValueBefore;
        divisor = formula.divisor(variant);
        change = formula instanceof DivisorFormula divided ? divided.change(variant) : 0;
    }

    void opened() {
        opening = lines();
        if (beforeOpen.isEmpty()) return;
        if (!Double.isNaN(divisor))
            beforeOpen.add(words.divisorAfterEvents(divisor, valueBeforeEvents, change, formula.divisor(variant)));
        beforeOpen.add(words.levelAfterEvents(
                points(portfolio.value()
                        + waiting.stream().mapToDouble(Line::value).sum()),
                previousLevel + unplacedPoints,
                points(moves.eventMoney()),
                moves.exitPoints()));
    }

    void reinvested() {
        closingDivisor = formula.divisor(variant);
    }

    void closed(double value, double dividends, double[] levels) {
        bookings.close();
        income = dividends;
        for (Line paid : waiting) {
            double byFx = paid.shares() * paid.price() * (paid.conversion().on(portfolio.day()) - paid.fx());
            moves.event(paid.history().id(), 0, byFx);
        }
        marketValue = value;
        level = levels[variant];
        divisor = formula.divisor(variant);
        closing = lines();
    }

    void rebalanced(Traded traded, Adjustment adjustment) {
        List<Line> after = lines();
        bookings.rebalance(traded, after);
        basis = traded.target().origin();
        rebalance = new Rebalance(
                traded.target().basis(),
                traded.dayNumber(),
                traded.dayCount(),
                Rebalance.trades(holdings(closing, Map.of()), holdings(after, Map.of())),
                0,
                closingDivisor,
                formula.divisor(variant));
        afterClose.add(words.rebalance(traded, adjustment, after, level, closingDivisor, formula.divisor(variant)));
    }

    void succeeded(Position leaver, Position successor, double sharesBefore, Decision decision, boolean oneShare) {
        events.add(new AppliedEvent(
                leaver.id(),
                "succeeded by " + successor.id(),
                false,
                leaver.price(),
                leaver.price(),
                leaver.shares(),
                0,
                decision.source()));
        events.add(new AppliedEvent(
                successor.id(),
                "succeeds " + leaver.id(),
                false,
                successor.price(),
                successor.price(),
                sharesBefore,
                successor.shares(),
                decision.source()));
        bookings.exits(leaver, "succeeded by " + successor.id(), leaver.price());
        bookings.enters(successor, "succeeds " + leaver.id(), oneShare ? Double.NaN : 1);
        bookings.settle(oneShare);
        Step step = words.successor(Line.of(leaver), Line.of(successor), sharesBefore, decision);
        afterClose.add(
                oneShare
                        ? step.formula("x = 1", "")
                                .with(Step.of("Divisor", formula.divisor(variant))
                                        .formula("D = M / Index_t", "# / #", portfolio.value(), level))
                        : step);
    }

    Day day() {
        Moves.Split split = moves.split(opening, closing, Double.isNaN(divisor) ? 1 : 1 / divisor);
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
                afterClose.isEmpty() ? valued : holdings(lines(), contributions),
                closingDivisor,
                events,
                rebalance,
                null,
                List.of(),
                new DayFacts(split.causes().size(), Optional.ofNullable(basis), Phrase.verbatim(passed))
                        .attachedTo(this::working),
                Stream.concat(
                                valued.stream().map(held -> new Contribution(held.instrument(), held.contribution())),
                                split.exits().stream())
                        .toList(),
                passed,
                null,
                bookings.all);
    }

    private List<Step> working() {
        List<Step> steps = new ArrayList<>();
        steps.add(
                Double.isNaN(previousLevel)
                        ? Inputs.baseLevel(definition)
                        : words.level(level, marketValue, income, waiting, divisor, closing));
        if (!beforeOpen.isEmpty()) steps.add(Step.remark("Before the open").with(() -> beforeOpen));
        if (income != 0)
            steps.add(Step.of("Divisor after the close, with the dividends reinvested", closingDivisor)
                    .section(definition.section("dividends"))
                    .formula("D′ = M / Index_t", "# / #", marketValue, level));
        steps.addAll(afterClose);
        return steps;
    }

    private double points(double money) {
        return formula.level(variant, money);
    }

    private List<Line> lines() {
        return portfolio.positions().stream().map(Line::of).toList();
    }

    private List<Holding> holdings(List<Line> lines, Map<String, Double> contributions) {
        double total = lines.stream().mapToDouble(Line::value).sum();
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
