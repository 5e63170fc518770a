package org.plumbline.model.formula.internal.volatility;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.model.working.VolatilityDecision.Condition;
import org.plumbline.model.working.VolatilityDecision.FundReturn;
import org.plumbline.model.working.VolatilityDecision.Verdict;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.model.working.internal.DayFacts;
import org.plumbline.model.working.internal.Subject;

/** Writes down one day of {@link VolatilityWalk}. It calculates no level. */
final class VolatilityJournal {
    private static final String BASIS = "the optimal weight";

    /** That of the fund, with which the waterfall begins. */
    private static final int INSTRUMENT_BARS = 1;

    private final Context context;
    private final Terms.VolatilityTarget terms;
    private final RateSeries rate;
    private final @Nullable Close previous;
    private final @Nullable Close lastRebalance;
    private final List<CashLeg.Accrual> accruals = new ArrayList<>();
    private @Nullable Valuation valuation;
    private @Nullable Day day;

    private record Valuation(FundValuations fund, Series.Point nav, double fees) {}

    VolatilityJournal(
            Context context,
            Terms.VolatilityTarget terms,
            RateSeries rate,
            @Nullable Close previous,
            @Nullable Close lastRebalance) {
        this.context = context;
        this.terms = terms;
        this.rate = rate;
        this.previous = previous;
        this.lastRebalance = lastRebalance;
    }

    void accrued(CashLeg.Accrual accrual) {
        accruals.add(accrual);
    }

    void valued(FundValuations fund, Series.Point nav, double fees) {
        valuation = new Valuation(fund, nav, fees);
    }

    Day day() {
        return requireNonNull(day);
    }

    void decided(FundValuations fund, Close close, @Nullable Source substitution, Figures figures) {
        Valuation valued = requireNonNull(valuation);
        Verdict verdict = figures.verdict();
        Series navs = fund.navs;
        int last = fund.lastVolatilityDate(close.day(), terms.returns());
        List<FundReturn> returns = IntStream.rangeClosed(last - terms.returns() + 1, last)
                .mapToObj(at -> new FundReturn(
                        Days.date(navs.day(at - 1)),
                        Days.date(navs.day(at)),
                        fund.previousNav(at),
                        navs.value(at),
                        fund.logReturn(at),
                        navs.source(at)))
                .toList();
        double held = lastRebalance == null ? Double.NaN : lastRebalance.weight();
        VolatilityDecision decision = new VolatilityDecision(
                verdict,
                sentence(fund, close, figures),
                fund.id,
                close.nav(),
                valued.nav().value(),
                close.cash(),
                fund.terms.lag(),
                returns,
                figures.volatility(),
                figures.optimalWeight(),
                held,
                verdict.rebalances() ? close.weight() : held,
                figures.laggedLevel(),
                figures.oldShares(),
                figures.newShares(),
                conditions(fund, figures));

        double heldShares = previous == null ? 0 : valued.fund().sharesOf(previous, close.day());
        double fundPoints = previous == null
                ? 0
                : heldShares * (valued.nav().value() - valued.fund().navOf(previous, close.day()));
        Close y = lastRebalance;
        double cashPoints = y == null || previous == null
                ? 0
                : y.level() * (1 - y.weight()) * (close.cash() - previous.cash()) / y.cash();
        double feePoints = previous == null ? 0 : valued.fees() - previous.fees();
        double previousLevel = previous == null ? Double.NaN : previous.level();
        List<Day.Change> waterfall = Day.waterfall(
                previousLevel,
                close.level(),
                List.of(
                        new Day.Change("Fund", fundPoints),
                        new Day.Change("Cash", cashPoints),
                        new Day.Change("Fee", 0 - feePoints)));

        double target = verdict.rebalances() ? close.weight() : held;
        List<Holding> before =
                holdings(valued.fund(), heldShares, valued.nav().value(), close, held, fundPoints, cashPoints);
        List<Holding> after = holdings(fund, close.shares(), close.nav(), close, target, fundPoints, cashPoints);
        List<AppliedEvent> substituted = substitution == null
                ? List.of()
                : List.of(new AppliedEvent(
                        valued.fund().id,
                        "substituted by " + fund.id,
                        false,
                        valued.nav().value(),
                        close.nav(),
                        heldShares,
                        figures.oldShares(),
                        substitution));
        List<AppliedEvent> events = new ArrayList<>(
                previous == null ? List.of() : FundEventWorking.applied(valued.fund(), previous, close.day()));
        events.addAll(substituted);
        day = new Day(
                Days.date(close.day()),
                close.level(),
                previousLevel,
                waterfall,
                previous == null ? List.of() : before,
                after,
                Double.NaN,
                events,
                verdict.rebalances() ? rebalance(before, after) : null,
                decision,
                List.of(),
                new DayFacts(
                                INSTRUMENT_BARS,
                                verdict.rebalances() ? Optional.of(Basis.of(BASIS)) : Optional.empty(),
                                Phrase.EMPTY)
                        .attachedTo(() -> List.of(
                                levelStep(valued, close), decisionStep(fund, decision, valued, close, substituted))));
    }

    private List<Holding> holdings(
            FundValuations fund,
            double shares,
            double nav,
            Close close,
            double target,
            double fundPoints,
            double cashPoints) {
        double weight = shares * nav / close.level();
        Instrument cash = new Instrument(
                "CASH",
                context.definition().unit(),
                Map.of(
                        "name",
                        "Cash at "
                                + rate.successionOn(close.day())
                                        .map(Decision::otherId)
                                        .orElse(rate.id())),
                Source.BUILT_IN);
        return List.of(
                new Holding(fund.instrument().on(close.day()), shares, nav, 1, weight, target, fundPoints, ""),
                new Holding(
                        cash,
                        (1 - weight) * close.level() / close.cash(),
                        close.cash(),
                        1,
                        1 - weight,
                        1 - target,
                        cashPoints,
                        ""));
    }

    private Rebalance rebalance(List<Holding> before, List<Holding> after) {
        List<Rebalance.Trade> trades = Rebalance.trades(previous == null ? List.of() : before, after);
        return new Rebalance(BASIS, 1, 1, trades, 0, Double.NaN, Double.NaN);
    }

    private String band() {
        return Decimals.plain(terms.lowerBound()) + " to " + Decimals.plain(terms.upperBound());
    }

    private List<Condition> conditions(FundValuations fund, Figures figures) {
        if (lastRebalance == null) return List.of();
        List<Condition> conditions = new ArrayList<>(List.of(
                new Condition(
                        "Effective ÷ optimal weight outside " + band() + ": "
                                + Decimals.fixed(lastRebalance.weight() / figures.optimalWeight(), 4),
                        figures.outsideBand()),
                new Condition(
                        "At least " + fund.terms.lag() + " calculation dates since the last rebalance: "
                                + figures.datesSinceRebalance(),
                        figures.datesSinceRebalance() >= fund.terms.lag())));
        if (figures.lastRebalanceDay() != Days.NEVER) {
            conditions.add(new Condition(
                    "Before " + Days.text(figures.lastRebalanceDay() + 1)
                            + ", L + D business days before the final date",
                    requireNonNull(valuation).nav().day() <= figures.lastRebalanceDay()));
        }
        return conditions;
    }

    private String sentence(FundValuations fund, Close close, Figures figures) {
        String optimal = "volatility of " + Decimals.percent(figures.volatility(), 2) + " calls for "
                + Decimals.percent(figures.optimalWeight(), 2) + " in the fund";
        if (lastRebalance == null) return "First rebalance: " + optimal + ".";
        String ratio = optimal + ", and the " + Decimals.percent(lastRebalance.weight(), 2) + " fixed on "
                + Days.text(lastRebalance.day()) + " is "
                + Decimals.fixed(lastRebalance.weight() / figures.optimalWeight(), 3) + " times that, "
                + (figures.outsideBand() ? "outside" : "inside") + " the band of " + band();
        String result = " The fund's weight is now " + Decimals.percent(close.weight(), 2) + ".";
        return switch (figures.verdict()) {
            case SUBSTITUTION ->
                "Rebalance whatever the band says, because " + fund.id + " replaces the fund: its " + optimal + "."
                        + result;
            case NEW_TARGET ->
                "Rebalance whatever the band says, because the target is amended to "
                        + Decimals.briefPercent(terms.target()) + ": " + optimal + "." + result;
            case INITIAL, REBALANCE -> "Rebalance: " + ratio + "." + result;
            case INSIDE_BAND -> "No rebalance: " + ratio + ".";
            case AWAITING_EXECUTION ->
                "No rebalance yet: " + ratio + ", but only " + figures.datesSinceRebalance() + " of the "
                        + fund.terms.lag() + " calculation dates that must follow a rebalance have passed.";
            case TOO_NEAR_THE_END ->
                "No rebalance: " + ratio + ", but none is made from " + Days.text(figures.lastRebalanceDay() + 1)
                        + " on, so near the final date.";
        };
    }

    private Step levelStep(Valuation valued, Close close) {
        Close y = lastRebalance;
        if (y == null) return Inputs.baseLevel(context.definition()).section("§1.3");
        String since = " on the last rebalancing date, " + Days.text(y.day());
        Series navs = valued.fund().navs;
        return Step.of("Level", close.level())
                .section("§2.2")
                .resting(context.rules(close.day()).calendar().open().equals(List.of("TARGET")), Reading.BUSINESS_DAY)
                .formula(
                        "I_t = I_y × (1 + RAeff_y × (NAV_t / NAV_y − 1) + (1 − RAeff_y) × (RF_t / RF_y − 1)) − Fees_t",
                        "# × (1 + # × (# / # − 1) + # × (# / # − 1)) − #",
                        y.level(),
                        y.weight(),
                        valued.nav().value(),
                        valued.fund().navOf(y, close.day()),
                        1 - y.weight(),
                        close.cash(),
                        y.cash(),
                        valued.fees())
                .with(
                        Step.of("Level" + since, y.level()),
                        Step.of("Effective weight" + since, y.weight()),
                        Step.of(
                                        "NAV of " + valued.fund().id + " on " + Days.text(close.day()),
                                        valued.nav().value())
                                .about(Subject.on(close.day(), Subject.Kind.NAV, valued.fund().id))
                                .from(valued.nav().source())
                                .marked(
                                        valued.fund().isValued(close.day())
                                                ? ""
                                                : "the administrator's estimate, at the end of the cut-off period"),
                        FundEventWorking.comparable(
                                context,
                                valued.fund(),
                                y,
                                close.day(),
                                Step.of("NAV" + since, y.nav())
                                        .about(Subject.on(y.day(), Subject.Kind.NAV, valued.fund().id))
                                        .from(navs.source(navs.indexOf(y.day())))),
                        Step.of("Cash leg RF", close.cash())
                                .section("§2.4")
                                .formula("RF_t = RF_{t−1} × (1 + Rate_{t−1} × days/360)", "")
                                .with(() ->
                                        accruals.stream().map(this::accrualStep).toList()),
                        Step.of("Cash leg" + since, y.cash()),
                        Step.of("Fees", valued.fees())
                                .section("§2.2")
                                .formula(
                                        "Fees_t = I_0 × fee × days/365",
                                        "# × # × #/365",
                                        context.definition().baseLevel(),
                                        terms.fee(),
                                        close.day() - y.day()));
    }

    private Step accrualStep(CashLeg.Accrual accrual) {
        Step fixing = Inputs.rate(rate, accrual.to() - 1);
        return Step.of(
                        Phrase.of("From {from} to {to}", Days.date(accrual.from()), Days.date(accrual.to())),
                        accrual.after())
                .formula(
                        "",
                        "# × (1 + #% × #/360)",
                        accrual.before(),
                        accrual.ratePercent(),
                        accrual.to() - accrual.from())
                .marked(fixing.mark())
                .with(fixing);
    }

    private Step decisionStep(
            FundValuations fund,
            VolatilityDecision decision,
            Valuation valued,
            Close close,
            List<AppliedEvent> substitution) {
        double squares = decision.returns().stream()
                .mapToDouble(daily -> daily.logReturn() * daily.logReturn())
                .sum();
        Step volatility = Step.of(
                        "Volatility σ, of the " + terms.returns() + " returns that end " + decision.lag()
                                + " valuation dates earlier",
                        decision.volatility())
                .section("§2.3")
                .resting(true, Reading.ANNUALISATION)
                .formula(
                        "σ_t = √(252/" + (terms.returns() - 1) + " × Σ ln(NAV_s / NAV_{s−1})²)",
                        "√(252/# × #)",
                        terms.returns() - 1,
                        squares)
                .with(() -> decision.returns().stream()
                        .map(daily -> Step.of("Return to " + daily.date(), daily.logReturn())
                                .formula("", "ln(# / #)", daily.nav(), daily.previousNav())
                                .from(daily.source())
                                .with(() -> FundEventWorking.steps(
                                        context, fund, Days.of(daily.from()), Days.of(daily.date()))))
                        .toList());
        List<Step> parts = new ArrayList<>(List.of(Step.of("Optimal weight", decision.optimalWeight())
                .section("§2.3")
                .formula(
                        "RA_t = min(maximum, target / σ_t)",
                        "min(#, # / #)",
                        terms.maximumWeight(),
                        terms.target(),
                        decision.volatility())
                .with(volatility)));
        for (Condition condition : decision.conditions()) {
            parts.add(Step.remark((condition.met() ? "Met: " : "Not met: ") + condition.text())
                    .section("§2.5")
                    .resting(parts.size() == 1, Reading.BAND_WEIGHT));
        }
        for (AppliedEvent event : substitution) {
            parts.add(Step.of("Old shares, converted into " + decision.fund(), decision.oldShares())
                    .section("§2.6")
                    .from(event.source())
                    .formula(
                            "OS_t = shares × NAV_{old} / NAV_{new}",
                            "# × # / #",
                            event.sharesBefore(),
                            valued.nav().value(),
                            decision.nav()));
        }
        if (decision.verdict().rebalances()) {
            Series navs = context.market().data().closes(decision.fund());
            parts.add(Step.of("New shares", decision.newShares())
                    .section("§2.3")
                    .resting(true, Reading.LAGGED_LEVEL)
                    .formula(
                            "NS_t = I_{t−D−L} × (RA_t − RAeff_y) / NAV_t",
                            "# × (# − #) / #",
                            decision.laggedLevel(),
                            decision.optimalWeight(),
                            lastRebalance == null ? 0 : lastRebalance.weight(),
                            decision.nav())
                    .with(Step.of("NAV of " + decision.fund(), decision.nav())
                            .about(Subject.on(close.day(), Subject.Kind.NAV, decision.fund()))
                            .from(navs.source(navs.floor(close.day())))));
            parts.add(Step.of("Effective weight", decision.effectiveWeight())
                    .section("§2.3")
                    .formula(
                            "RAeff_t = (OS_t + NS_t) × NAV_t / I_t",
                            "(# + #) × # / #",
                            decision.oldShares(),
                            decision.newShares(),
                            decision.nav(),
                            close.level()));
        }
        return Step.remark("Decision: " + Words.label(decision.verdict()))
                .section("§2.5")
                .with(() -> parts);
    }
}
