package org.plumbline.model.formula.internal.volatility;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.VolatilityDecision.Verdict;

/** Target Volatility §2: a fund and cash, weighted so that the index has its target volatility. */
public final class VolatilityWalk implements Walk {
    private final Context context;
    private final Terms.VolatilityTarget terms;
    private final @Nullable FundValuations substitute;
    private final @Nullable Decision exposureEvent;
    private final int expectedFinal;
    private final int cutOffEnd;
    private final CashLeg cash;
    /** Of the last calculation dates, the latest first. */
    private final double[] levels;

    private FundValuations fund;
    private @Nullable Close previous;
    private @Nullable Close lastRebalance;
    private int datesSinceRebalance;

    /** The state after a calculation date's close. The weight is the effective one, and NAV and shares are of the fund then held. */
    record Close(int day, double level, double nav, double cash, double shares, double weight) {}

    /** The figures of §2.3 and §2.5 on one date, for the journal. */
    record Figures(
            Verdict verdict,
            double volatility,
            double optimalWeight,
            double laggedLevel,
            double oldShares,
            double newShares,
            boolean outsideBand,
            int datesSinceRebalance,
            int lastRebalanceDay) {}

    public VolatilityWalk(Context context, Terms.VolatilityTarget terms) {
        this.context = context;
        this.terms = terms;
        fund = new FundValuations(context, terms.fund());
        substitute = terms.substitute() == null ? null : new FundValuations(context, terms.substitute());
        exposureEvent = context.rulings().of(Decision.Type.FUND_EXPOSURE_EVENT).stream()
                .findFirst()
                .orElse(null);
        LocalDate end = terms.expectedFinal() == null ? null : context.days().onOrAfter(terms.expectedFinal());
        expectedFinal = end == null ? Days.NEVER : Days.of(end);
        cutOffEnd = end == null ? Days.NEVER : Days.of(context.days().plus(end, terms.cutOffDays() - 1));
        cash = new CashLeg(context, new RateSeries(context.market().data(), context.rulings(), terms.rate()));
        levels = new double[1 + Math.max(terms.fund().lag(), substitute == null ? 0 : substitute.terms.lag())];
        Arrays.fill(levels, context.definition().baseLevel());
        fund.requireIndexCurrency();
        if (!fund.isValued(context.start())) {
            throw new Refusal("the fund " + fund.id + " has no NAV on the start date. Import its NAVs from "
                    + Days.text(context.start() - 2 * (terms.returns() + fund.terms.lag()))
                    + " on, or set the index's fund or start.");
        }
    }

    private VolatilityWalk(VolatilityWalk other) {
        context = other.context;
        terms = other.terms;
        substitute = other.substitute;
        exposureEvent = other.exposureEvent;
        expectedFinal = other.expectedFinal;
        cutOffEnd = other.cutOffEnd;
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
        if (previous.day() >= expectedFinal) return Days.NEVER;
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
        return calculate(null);
    }

    @Override
    public Day record(int variant) {
        VolatilityJournal journal = new VolatilityJournal(context, terms, cash.rate(), previous, lastRebalance);
        calculate(journal);
        return journal.day();
    }

    private int calculate(@Nullable VolatilityJournal journal) {
        int day = nextDay();
        Series.Point nav = nav(day);
        double cashLevel = cash.advanceTo(day, journal == null ? accrual -> {} : journal::accrued);
        Close y = lastRebalance;
        double fees = y == null ? 0 : context.definition().baseLevel() * terms.fee() * (day - y.day()) / 365;
        double level = y == null ? context.definition().baseLevel() : level(y, nav.value(), cashLevel, fees);
        System.arraycopy(levels, 0, levels, 1, levels.length - 1);
        levels[0] = level;
        datesSinceRebalance++;
        if (journal != null) journal.valued(fund, nav, fees);
        if (previous != null) warnOfIgnoredEvents(previous.day(), day);

        // §2.6: the level used the old fund; from here on it is the new one.
        double oldShares = previous == null ? 0 : previous.shares();
        double heldNav = nav.value();
        boolean substitutes = y != null && isSubstitutionDate(day);
        if (substitutes) {
            fund = requireNonNull(substitute);
            fund.requireIndexCurrency();
            heldNav = fund.navs.valueOn(day);
            oldShares *= nav.value() / heldNav;
        }

        double volatility = volatility(day);
        double optimal =
                volatility == 0 ? terms.maximumWeight() : Math.min(terms.maximumWeight(), terms.target() / volatility);
        boolean outsideBand = y != null && isOutsideBand(y.weight() / optimal);
        int lastRebalanceDay = lastRebalanceDay();
        Verdict verdict = y == null
                ? Verdict.INITIAL
                : substitutes ? Verdict.SUBSTITUTION : decide(outsideBand, day > lastRebalanceDay);
        double laggedLevel = levels[fund.terms.lag()];
        double newShares = verdict.rebalances() ? laggedLevel * (optimal - (y == null ? 0 : y.weight())) / heldNav : 0;

        Close close = new Close(
                day, level, heldNav, cashLevel, oldShares + newShares, (oldShares + newShares) * heldNav / level);
        if (journal != null) {
            journal.decided(
                    fund,
                    close,
                    exposureEvent,
                    new Figures(
                            verdict,
                            volatility,
                            optimal,
                            laggedLevel,
                            oldShares,
                            newShares,
                            outsideBand,
                            datesSinceRebalance,
                            lastRebalanceDay));
        }
        previous = close;
        if (verdict.rebalances()) {
            lastRebalance = close;
            datesSinceRebalance = 0;
        }
        return (verdict.rebalances() ? REBALANCED : 0)
                | (verdict.isHeldBack() ? HELD_BACK : 0)
                | (substitutes ? ACTION : 0);
    }

    /** §2.2. */
    private double level(Close y, double nav, double cashLevel, double fees) {
        double level =
                y.level() * (1 + y.weight() * (nav / y.nav() - 1) + (1 - y.weight()) * (cashLevel / y.cash() - 1))
                        - fees;
        return context.definition().carried(Decimals.round(level, terms.levelDecimals()));
    }

    /** §2.3: no mean is taken off. */
    private double volatility(int day) {
        int last = fund.lastVolatilityDate(day, terms.returns());
        double squares = 0;
        for (int at = last - terms.returns() + 1; at <= last; at++) squares += fund.logReturn(at) * fund.logReturn(at);
        return Math.sqrt(252.0 / (terms.returns() - 1) * squares);
    }

    /** §2.5: why a day does or does not rebalance. */
    private Verdict decide(boolean outsideBand, boolean nearTheEnd) {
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
        return expectedFinal == Days.NEVER
                ? Days.NEVER
                : Days.of(context.days().plus(Days.date(expectedFinal), -fund.terms.lag())) - 1;
    }

    private boolean isSubstitutionDate(int day) {
        if (exposureEvent == null || day <= exposureEvent.day() || fund == substitute) return false;
        if (substitute != null && substitute.isValued(day) && fund.isValued(day)) return true;
        if (day - exposureEvent.day() > Context.STALE_AFTER) {
            context.warnings()
                    .add(
                            "substitution",
                            day,
                            () -> "the fund exposure event of " + Days.text(exposureEvent.day())
                                    + " has had no effect yet: "
                                    + (substitute == null
                                            ? "the definition names no substitute fund."
                                            : "import the NAVs of " + substitute.id + "."));
        }
        return false;
    }

    private Series.Point nav(int day) {
        int at = fund.navs.indexOf(day);
        if (at >= 0) return new Series.Point(day, fund.navs.value(at), fund.navs.source(at));
        Decision estimate = fund.estimate(day)
                .orElseThrow(() -> new Refusal(fund.id + " has no NAV in the cut-off period, "
                        + Days.text(expectedFinal) + " to " + Days.text(day)
                        + ". Import its NAVs, or record an estimate decision for " + Days.text(day) + "."));
        return new Series.Point(day, estimate.value(), estimate.source());
    }

    /** The guideline takes NAVs as they are. A distribution or split of the fund would pass for a loss, so say so. */
    private void warnOfIgnoredEvents(int after, int day) {
        for (CorporateEvent event : context.market().data().events(fund.id)) {
            if (event.day() > after && event.day() <= day) {
                context.warnings()
                        .add(
                                "event " + event.type(),
                                day,
                                () -> "the " + event.terms() + " of " + fund.id + " (" + event.source()
                                        + ") and any like it are not adjusted for: this formula takes NAVs as they are.");
            }
        }
    }
}
