package org.plumbline.model.formula.internal.volatility;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.VolatilityDecision.Verdict;

/** Target Volatility §2: a fund and cash, weighted so that the index has its target volatility. */
final class VolatilityWalk implements Walk {
    private final Context context;
    private final @Nullable Decision exposureEvent;

    /** The levels of the last calculation dates, the latest first, as far back as any fund's lag reaches. */
    private final double[] levels;

    /** The terms of the day being calculated. An amendment replaces them. */
    private Terms.VolatilityTarget terms;

    private CashLeg cash;
    private FundValuations fund;
    private @Nullable FundValuations substitute;

    /** The fund that an amendment has named, until it is held. */
    private @Nullable FundValuations named;

    private @Nullable Close previous;
    private @Nullable Close lastRebalance;
    private int datesSinceRebalance;
    private boolean substituted;

    /** The expected final date and the last day of its cut-off period; {@link Days#NEVER} without one. */
    private record Ending(int expected, int cutOff) {}

    /** A day's level, with the NAV, the cash leg RF and the fees since the last rebalance that went into it. */
    private record Valuation(double level, double nav, double cash, double fees) {}

    /**
     * The fund that is held once the day's level is known, before any trade.
     *
     * @param substitutedBy what made it take over from another fund today; null on other days
     */
    private record FundHolding(
            double nav, double shares, @Nullable Source substitutedBy) {}

    VolatilityWalk(Context context) {
        this.context = context;
        terms = (Terms.VolatilityTarget) context.rules(context.start()).terms();
        fund = new FundValuations(context, terms.fund());
        substitute = terms.substitute() == null ? null : new FundValuations(context, terms.substitute());
        exposureEvent = context.rulings().of(Decision.Type.FUND_EXPOSURE_EVENT).stream()
                .findFirst()
                .orElse(null);

        cash = new CashLeg(context, new RateSeries(context.market().data(), context.rulings(), terms.rate()));
        levels = new double
                [1
                        + context.definition().versions().stream()
                                .map(rules -> (Terms.VolatilityTarget) rules.terms())
                                .mapToInt(each -> Math.max(
                                        each.fund().lag(),
                                        each.substitute() == null
                                                ? 0
                                                : each.substitute().lag()))
                                .max()
                                .orElseThrow()];
        Arrays.fill(levels, context.definition().baseLevel());
        fund.requireIndexCurrency(context.start(), context.start());
        if (!fund.isValued(context.start())) {
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the fund {fund} has no NAV on the start date.",
                            Term.instrument(fund.id))
                    .at(Place.NOWHERE.subject(fund.id))
                    .advise(
                            "Import its NAVs from {from} on, or set the index's fund or start.",
                            Days.date(context.start() - 2 * (terms.returns() + fund.terms.lag())))
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        }
    }

    private VolatilityWalk(VolatilityWalk other) {
        context = other.context;
        terms = other.terms;
        substitute = other.substitute;
        exposureEvent = other.exposureEvent;
        named = other.named;
        substituted = other.substituted;
        cash = other.cash.copy();
        levels = other.levels.clone();
        fund = other.fund;
        previous = other.previous;
        lastRebalance = other.lastRebalance;
        datesSinceRebalance = other.datesSinceRebalance;
    }

    @Override
    public int nextDay() {
        if (previous == null) return context.start();
        if (previous.day() >= ending(terms).expected()) return Days.NEVER;
        int cutOffEnd = cutOffEnd();
        for (int at = fund.navs.floor(previous.day()) + 1;
                at < fund.navs.size() && fund.navs.day(at) < cutOffEnd;
                at++) {
            if (context.days().isBusinessDay(Days.date(fund.navs.day(at)))) return fund.navs.day(at);
        }
        // §2.9.2. An index without a final date waits for its next NAV.
        return cutOffEnd == Days.NEVER ? Days.NEVER - 1 : cutOffEnd;
    }

    @Override
    public int lastClose() {
        int cutOffEnd = cutOffEnd();
        return fund.estimate(cutOffEnd).isPresent() ? Math.max(cutOffEnd, fund.navs.lastDay()) : fund.navs.lastDay();
    }

    @Override
    public double level(int variant) {
        return levels[0];
    }

    @Override
    public Walk copy() {
        return new VolatilityWalk(this);
    }

    @Override
    public int step() {
        int day = nextDay();
        return calculate(day, adoptRules(day), null);
    }

    @Override
    public Day record(int variant) {
        int day = nextDay();
        boolean newTarget = adoptRules(day);
        VolatilityJournal journal = new VolatilityJournal(context, terms, cash.rate(), previous, lastRebalance);
        calculate(day, newTarget, journal);
        return journal.day();
    }

    @Override
    public Day carried(Day close, LocalDate next) {
        return fund.events.opening(close, next);
    }

    /** Takes up the rules of a day, and returns whether they set a new target. */
    private boolean adoptRules(int day) {
        Terms.VolatilityTarget old = terms;
        terms = (Terms.VolatilityTarget) context.rules(day).terms();
        if (terms.equals(old)) return false;
        if (!terms.rate().equals(old.rate()))
            cash = cash.at(new RateSeries(context.market().data(), context.rulings(), terms.rate()));
        FundValuations main = new FundValuations(context, terms.fund());
        substitute = terms.substitute() == null ? null : new FundValuations(context, terms.substitute());
        if (main.id.equals(fund.id)) fund = main;
        else if (substitute != null && substitute.id.equals(fund.id)) fund = substitute;
        if (named != null || !terms.fund().id().equals(old.fund().id())) named = main.id.equals(fund.id) ? null : main;
        return terms.target() != old.target();
    }

    private Ending ending(Terms.VolatilityTarget rules) {
        if (rules.expectedFinal() == null) return new Ending(Days.NEVER, Days.NEVER);
        LocalDate end = context.days().onOrAfter(rules.expectedFinal());
        return new Ending(Days.of(end), Days.of(context.days().plus(end, rules.cutOffDays() - 1)));
    }

    /** The last day of the cut-off period, under the rules of the next business day. */
    private int cutOffEnd() {
        return ending(
                        previous == null
                                ? terms
                                : (Terms.VolatilityTarget) context.rules(context.businessDayAfter(previous.day()))
                                        .terms())
                .cutOff();
    }

    private int calculate(int day, boolean newTarget, @Nullable VolatilityJournal journal) {
        Valuation valuation = value(day, journal);
        if (previous != null) fund.warnOfIgnoredEvents(previous.day(), day);
        boolean hasEvents =
                previous != null && !fund.events.between(previous.day(), day).isEmpty();
        FundHolding held = holdingAfterLevel(day, valuation.nav());
        Figures figures = weigh(day, held, newTarget);
        Close close = close(day, valuation, held, figures);
        if (journal != null) journal.decided(fund, close, held.substitutedBy(), figures);
        Verdict verdict = figures.verdict();
        previous = close;
        if (verdict.rebalances()) {
            lastRebalance = close;
            datesSinceRebalance = 0;
        }
        return (verdict.rebalances() ? REBALANCED : 0)
                | (verdict.isHeldBack() ? HELD_BACK : 0)
                | (hasEvents || verdict == Verdict.SUBSTITUTION ? ACTION : 0);
    }

    /** §2.2 and §2.4: the day's level, from the fund that was held into the day. It joins the recent levels. */
    private Valuation value(int day, @Nullable VolatilityJournal journal) {
        fund.requireIndexCurrency(fund.firstDayRead(day, terms.returns()), day);
        Series.Point nav = nav(day);
        double cashLevel = cash.advanceTo(day, journal == null ? accrual -> {} : journal::accrued);
        Close y = lastRebalance;
        double fees = y == null ? 0 : context.definition().baseLevel() * terms.fee() * (day - y.day()) / 365;
        double level = y == null
                ? context.definition().baseLevel()
                : context.rules(day).carried(level(y, nav.value() / fund.navOf(y, day), cashLevel, fees));
        System.arraycopy(levels, 0, levels, 1, levels.length - 1);
        levels[0] = level;
        datesSinceRebalance++;
        if (journal != null) journal.valued(fund, nav, fees);
        return new Valuation(level, nav.value(), cashLevel, fees);
    }

    /** §2.6: on a substitution date the level has used the old fund, and its shares now become those of the new one. */
    private FundHolding holdingAfterLevel(int day, double levelNav) {
        double shares = previous == null ? 0 : fund.sharesOf(previous, day);
        boolean byAmendment = isAmendedFundsDate(day);
        if (lastRebalance == null || !(byAmendment || isSubstitutionDate(day)))
            return new FundHolding(levelNav, shares, null);
        fund = requireNonNull(byAmendment ? named : substitute);
        substituted |= !byAmendment;
        named = null;
        fund.requireIndexCurrency(fund.firstDayRead(day, terms.returns()), day);
        double nav = fund.navs.valueOn(day);
        return new FundHolding(
                nav,
                shares * (levelNav / nav),
                byAmendment
                        ? new Source("the amendment", 0, 0)
                        : requireNonNull(exposureEvent).source());
    }

    /** §2.3 and §2.5: the optimal weight, whether to rebalance to it, and the shares that this trades. */
    private Figures weigh(int day, FundHolding held, boolean newTarget) {
        Close y = lastRebalance;
        double volatility = volatility(day);
        double optimal =
                volatility == 0 ? terms.maximumWeight() : Math.min(terms.maximumWeight(), terms.target() / volatility);
        boolean outsideBand = y != null && isOutsideBand(y.weight() / optimal);
        int lastRebalanceDay = lastRebalanceDay();
        Verdict verdict;
        if (y == null) verdict = Verdict.INITIAL;
        else if (held.substitutedBy() != null) verdict = Verdict.SUBSTITUTION;
        else verdict = decide(newTarget, outsideBand, day > lastRebalanceDay);
        double laggedLevel = levels[fund.terms.lag()];
        double newShares =
                verdict.rebalances() ? laggedLevel * (optimal - (y == null ? 0 : y.weight())) / held.nav() : 0;
        return new Figures(
                verdict,
                volatility,
                optimal,
                laggedLevel,
                held.shares(),
                newShares,
                outsideBand,
                datesSinceRebalance,
                lastRebalanceDay);
    }

    /** A rebalance settles the fees that have accrued. */
    private static Close close(int day, Valuation valuation, FundHolding held, Figures figures) {
        double shares = held.shares() + figures.newShares();
        return new Close(
                day,
                valuation.level(),
                held.nav(),
                valuation.cash(),
                shares,
                shares * held.nav() / valuation.level(),
                figures.verdict().rebalances() ? 0 : valuation.fees());
    }

    /** §2.2: the level, measured from y, the last rebalancing date. */
    private double level(Close y, double navRatio, double cashLevel, double fees) {
        double level =
                y.level() * (1 + y.weight() * (navRatio - 1) + (1 - y.weight()) * (cashLevel / y.cash() - 1)) - fees;
        return Decimals.round(level, terms.levelDecimals());
    }

    /** §2.3: the annual volatility of the fund's lagged returns, from which no mean is taken off. */
    private double volatility(int day) {
        int last = fund.lastVolatilityDate(day, terms.returns());
        double squares = 0;
        for (int at = last - terms.returns() + 1; at <= last; at++) squares += fund.logReturn(at) * fund.logReturn(at);
        return Math.sqrt(252.0 / (terms.returns() - 1) * squares);
    }

    /** §2.5: why a day does or does not rebalance. */
    private Verdict decide(boolean newTarget, boolean outsideBand, boolean nearTheEnd) {
        if (newTarget && !nearTheEnd) return Verdict.NEW_TARGET;
        if (!outsideBand) return Verdict.INSIDE_BAND;
        if (nearTheEnd) return Verdict.TOO_NEAR_THE_END;
        if (datesSinceRebalance < fund.terms.lag()) return Verdict.AWAITING_EXECUTION;
        return Verdict.REBALANCE;
    }

    private boolean isOutsideBand(double ratio) {
        return Decimals.compare(ratio, terms.upperBound()) > 0 || Decimals.compare(ratio, terms.lowerBound()) < 0;
    }

    /** The day before the one that is L + D business days before the expected final date. */
    private int lastRebalanceDay() {
        int expectedFinal = ending(terms).expected();
        return expectedFinal == Days.NEVER
                ? Days.NEVER
                : Days.of(context.days().plus(Days.date(expectedFinal), -fund.terms.lag())) - 1;
    }

    /** A fund that an amendment names takes over as a substitute does. */
    private boolean isAmendedFundsDate(int day) {
        if (named == null) return false;
        if (named.isValued(day) && fund.isValued(day)) return true;
        String id = named.id;
        context.warnings()
                .warn(
                        "amended fund " + id,
                        day,
                        () -> Problem.of(
                                        Fault.ASSUMED,
                                        "the amendment names the fund {fund}, which has no NAV for this day. It takes over on the first day that has one.",
                                        Term.instrument(id))
                                .at(place -> place.subject(id))
                                .offer(Remedy.Action.IMPORT));
        return false;
    }

    private boolean isSubstitutionDate(int day) {
        if (exposureEvent == null || day <= exposureEvent.day() || substituted) return false;
        if (substitute != null && substitute.isValued(day) && fund.isValued(day)) return true;
        if (day - exposureEvent.day() > Context.STALE_AFTER) {
            context.warnings()
                    .warn(
                            "substitution",
                            day,
                            () -> Problem.of(
                                    Fault.PASSED_OVER,
                                    "the fund exposure event of {date} has had no effect yet: {why}",
                                    Days.date(exposureEvent.day()),
                                    substitute == null
                                            ? Phrase.of("the definition names no substitute fund.")
                                            : Phrase.of("import the NAVs of {fund}.", Term.instrument(substitute.id))));
        }
        return false;
    }

    private Series.Point nav(int day) {
        int at = fund.navs.indexOf(day);
        if (at >= 0) return new Series.Point(day, fund.navs.value(at), fund.navs.source(at));
        Decision estimate = fund.estimate(day)
                .orElseThrow(() -> Problem.of(
                                Fault.MISSING_DATA,
                                "{fund} has no NAV in the cut-off period, {from} to {to}.",
                                Term.instrument(fund.id),
                                Days.date(ending(terms).expected()),
                                Days.date(day))
                        .at(place -> place.subject(fund.id))
                        .advise("Import its NAVs, or record an estimate decision for {date}.", Days.date(day))
                        .offer(Remedy.Action.IMPORT)
                        .offer(Remedy.Action.RECORD_DECISION)
                        .refusal());
        return new Series.Point(day, estimate.value(), estimate.source());
    }
}
