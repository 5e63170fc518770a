package org.plumbline.model.formula.internal.overlay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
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
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.OverlayLeg;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.model.working.internal.DayFacts;

/** Writes down one day of {@link OverlayWalk}. It calculates no level. */
final class OverlayJournal {
    /** Returns that are listed where only decays are used. */
    private static final int RETURNS_SHOWN = 20;

    /** That of the underlying, with which the waterfall begins. */
    private static final int INSTRUMENT_BARS = 1;

    private final Context context;
    private final Underlying underlying;
    private final @Nullable RateSeries rate;
    private final int day;
    private final int at;
    private final Terms.Overlay terms;
    private @Nullable Day written;

    OverlayJournal(Context context, Underlying underlying, @Nullable RateSeries rate, int day) {
        this.context = context;
        this.underlying = underlying;
        this.rate = rate;
        this.day = day;
        at = underlying.quotes.indexOf(day);
        terms = (Terms.Overlay) context.rules(day).terms();
    }

    Day day() {
        return requireNonNull(written);
    }

    /** Takes null for the move on the first day. */
    void closed(@Nullable Move move, double level, Exposure set) {
        double points = move == null ? 0 : move.previousLevel() * move.performance();
        List<Holding> valued = move == null ? List.of() : holdings(move.drifted(), level, move.exposure(), points);
        List<Holding> after = holdings(set.value() * level, level, set.value(), points);
        VolatilityDecision decision = releasedDecision(move, level, set);
        Optional<String> basis = set.verdict().rebalances()
                ? Optional.of("an exposure of " + Decimals.percent(set.value(), 2))
                : Optional.empty();
        String remark = level == 0 ? "The level would be 0 or less, so it is 0 and the index ends." : "";
        written = new Day(
                Days.date(day),
                level,
                move == null ? Double.NaN : move.previousLevel(),
                move == null ? List.of() : waterfall(move, level),
                valued,
                after,
                Double.NaN,
                move == null ? List.of() : events(move),
                basis.map(words ->
                                new Rebalance(words, 1, 1, Rebalance.trades(valued, after), 0, Double.NaN, Double.NaN))
                        .orElse(null),
                decision,
                List.of(),
                new DayFacts(INSTRUMENT_BARS, basis.map(Basis::of), Phrase.verbatim(remark))
                        .attachedTo(() -> List.of(
                                move == null ? Inputs.baseLevel(context.definition()) : levelStep(move, level),
                                exposureStep(set, decision))),
                move == null ? List.of() : List.of(new Contribution(underlying.instrument.on(day), points)),
                remark,
                new OverlayLeg(
                        underlying.id(),
                        move == null ? null : Days.date(underlying.quotes.day(move.from())),
                        move == null ? 0 : move.ratePercent(),
                        this::history),
                List.of());
    }

    /** The decision in the form that the released API promises. Plumbline reads it only through {@link OverlayDescriptor}. */
    private VolatilityDecision releasedDecision(@Nullable Move move, double level, Exposure set) {
        double held = move == null ? Double.NaN : move.exposure();
        double drifted = move == null ? 0 : move.drifted();
        double value = underlying.value(at);
        return new VolatilityDecision(
                set.verdict(),
                sentence(set, held),
                underlying.id(),
                value,
                move == null ? value : value / underlying.factor(move.from(), at),
                Double.NaN,
                at - set.last(),
                returns(set),
                set.volatility(),
                set.wanted(),
                held,
                set.value(),
                move == null ? Double.NaN : move.previousLevel(),
                drifted / value,
                (set.value() * level - drifted) / value,
                conditions(set, held));
    }

    private List<AppliedEvent> events(Move move) {
        return underlying.events(move.from(), at).stream()
                .map(effect -> new AppliedEvent(
                        underlying.id(),
                        effect.event().terms(),
                        false,
                        effect.before(),
                        effect.after(),
                        Double.NaN,
                        Double.NaN,
                        effect.event().source()))
                .toList();
    }

    private List<OverlayLeg.Value> history() {
        return IntStream.rangeClosed(0, at)
                .mapToObj(each -> new OverlayLeg.Value(
                        Days.date(underlying.quotes.day(each)),
                        underlying.find(each),
                        each == 0 ? 1 : underlying.factor(each - 1, each)))
                .toList();
    }

    /** Takes the points that are in the underlying. The rest is cash, at a price of 1. */
    private List<Holding> holdings(double invested, double level, double target, double points) {
        double weight = level == 0 ? 0 : invested / level;
        double fx = underlying.conversion(at).on(day);
        Holding exposed = new Holding(
                underlying.instrument.on(day),
                level == 0 ? 0 : invested / underlying.value(at),
                underlying.quotes.value(at),
                fx,
                weight,
                target,
                points,
                "");
        if (target == 1 && Math.abs(weight - 1) < 1e-12) return List.of(exposed);
        Instrument cash = new Instrument(
                "CASH",
                context.definition().unit(),
                Map.of(
                        "name",
                        rate == null
                                ? "Cash"
                                : "Cash at "
                                        + rate.successionOn(day)
                                                .map(Decision::otherId)
                                                .orElse(rate.id())),
                Source.BUILT_IN);
        return List.of(
                exposed, new Holding(cash, level == 0 ? 0 : level - invested, 1, 1, 1 - weight, 1 - target, 0, ""));
    }

    private List<Day.Change> waterfall(Move move, double level) {
        double accruing = move.previousLevel() * move.days() / terms.funding().days();
        List<Day.Change> bars = new ArrayList<>(List.of(
                new Day.Change("Underlying", move.previousLevel() * move.performance()),
                new Day.Change("Interest", accruing * move.interest()),
                new Day.Change("Financing cost", 0 - accruing * move.financing()),
                new Day.Change(
                        "Fee",
                        0 - (move.previousLevel() * terms.fee() + terms.feePoints()) * move.days() / terms.feeDays())));
        if (move.level() < 0) bars.add(new Day.Change("Floor at 0", -move.level()));
        return Day.waterfall(move.previousLevel(), level, bars);
    }

    private List<VolatilityDecision.FundReturn> returns(Exposure set) {
        int count = set.estimates().stream()
                .mapToInt(estimate -> estimate.window() == 0 ? RETURNS_SHOWN : estimate.window())
                .max()
                .orElse(0);
        Series quotes = underlying.quotes;
        return IntStream.rangeClosed(Math.max(1, set.last() - count + 1), set.last())
                .mapToObj(each -> new VolatilityDecision.FundReturn(
                        Days.date(quotes.day(each - 1)),
                        Days.date(quotes.day(each)),
                        underlying.find(each - 1) * underlying.factor(each - 1, each),
                        underlying.find(each),
                        underlying.logReturn(each),
                        quotes.source(each)))
                .toList();
    }

    private List<VolatilityDecision.Condition> conditions(Exposure set, double held) {
        Terms.RiskControl control = terms.control();
        return control == null || Double.isNaN(held)
                ? List.of()
                : List.of(new VolatilityDecision.Condition(
                        "The exposure called for differs by more than " + Decimals.briefPercent(control.threshold())
                                + " from that held: " + Decimals.percent(Math.abs(set.wanted() - held), 2),
                        Decimals.compare(Math.abs(set.wanted() - held), control.threshold()) > 0));
    }

    private String sentence(Exposure set, double held) {
        Terms.RiskControl control = terms.control();
        if (control == null)
            return "The exposure to " + underlying.id() + " is set to " + Decimals.briefPercent(set.value())
                    + (set.verdict() == VolatilityDecision.Verdict.NEW_TARGET
                            ? ", as amended."
                            : ", as at every close.");
        String calls = "a volatility of " + Decimals.percent(set.volatility(), 2) + " calls for an exposure of "
                + Decimals.percent(set.wanted(), 2)
                + (set.wanted() == control.maximumWeight() ? ", the most allowed" : "");
        return switch (set.verdict()) {
            case INITIAL -> "First exposure: " + calls + ".";
            case NEW_TARGET ->
                "The target is amended to " + Decimals.briefPercent(control.target())
                        + ", so the threshold does not count: " + calls + ".";
            case REBALANCE -> "New exposure: " + calls + ", against " + Decimals.percent(held, 2) + " so far.";
            default ->
                "The exposure stays at " + Decimals.percent(held, 2) + ": " + calls
                        + ", which is within the threshold of " + Decimals.briefPercent(control.threshold()) + ".";
        };
    }

    private Step levelStep(Move move, double level) {
        int previousDay = day - move.days();
        Terms.Funding funding = terms.funding();
        double interest = move.interest() - move.financing();
        return Step.of("Level", level)
                .formula(
                        "I = I′ × (1 + e′ × (U/U′ − 1) + i × d/K − fee × d/N) − fee points × d/N",
                        "# × (1 + # × (# / # − 1) + # × #/# − # × #/#) − # × #/#",
                        move.previousLevel(),
                        move.exposure(),
                        move.value(),
                        move.previous(),
                        interest,
                        move.days(),
                        funding.days(),
                        terms.fee(),
                        move.days(),
                        terms.feeDays(),
                        terms.feePoints(),
                        move.days(),
                        terms.feeDays())
                .marked(move.level() <= 0 ? "0 or less, so 0" : "")
                .with(
                        Inputs.previousLevel(context.rules(previousDay), previousDay, move.previousLevel()),
                        Step.of("Exposure e′, as set on " + Days.text(previousDay), move.exposure()),
                        Step.of("Underlying U", move.value()).with(() -> underlying.inputs(at)),
                        Step.of(
                                        "Underlying before, U′"
                                                + (underlying
                                                                .events(move.from(), at)
                                                                .isEmpty()
                                                        ? ""
                                                        : ", times P′/P of its events"),
                                        move.previous())
                                .with(() -> Stream.concat(
                                                underlying.inputs(move.from()).stream(),
                                                underlying.events(move.from(), at).stream()
                                                        .map(underlying::explained))
                                        .toList()),
                        Step.of("Interest a year, i", interest)
                                .formula(
                                        "i = (c − e′) × r − max(e′ − c, 0) × spread − max(−e′, 0) × borrowing cost",
                                        "(# − #) × #% − # × # − # × #",
                                        move.cash(),
                                        move.exposure(),
                                        move.ratePercent(),
                                        Math.max(move.exposure() - move.cash(), 0),
                                        funding.spread(),
                                        Math.max(-move.exposure(), 0),
                                        funding.borrowCost())
                                .with(() -> rate == null ? List.of() : List.of(Inputs.rate(rate, previousDay))));
    }

    private Step exposureStep(Exposure set, VolatilityDecision decision) {
        Step step = Step.of("Exposure after the close", set.value());
        Terms.RiskControl control = terms.control();
        if (control == null) return step;
        Step volatility = Step.of(
                        Phrase.of("Volatility σ, as of {date}", Days.date(underlying.quotes.day(set.last()))),
                        set.volatility())
                .formula("σ = √(252 × the greatest estimate)", "√(252 × #)", set.volatility() * set.volatility() / 252)
                .with(() -> set.estimates().stream()
                        .map(estimate -> estimateStep(estimate, set, decision))
                        .toList());
        Step wanted = Step.of("Exposure called for", set.wanted())
                .formula(
                        "min(maximum, target / σ)",
                        "min(#, # / #)",
                        control.maximumWeight(),
                        control.target(),
                        set.volatility())
                .with(volatility);
        return step.with(() -> Stream.concat(
                        Stream.of(wanted),
                        decision.conditions().stream()
                                .map(condition ->
                                        Step.remark((condition.met() ? "Met: " : "Not met: ") + condition.text())))
                .toList());
    }

    private Step estimateStep(Exposure.Estimate estimate, Exposure set, VolatilityDecision decision) {
        List<VolatilityDecision.FundReturn> returns = decision.returns();
        double last = underlying.logReturn(set.last());
        double decay = estimate.decay();
        Step step = estimate.window() > 0
                ? Step.of("Mean of the last " + estimate.window() + " squared returns", estimate.variance())
                : Step.of("With a decay of " + Decimals.plain(decay), estimate.variance())
                        .formula(
                                "V = λ × V′ + (1 − λ) × r²",
                                "# × # + (1 − #) × #",
                                decay,
                                (estimate.variance() - (1 - decay) * last * last) / decay,
                                decay,
                                last * last);
        return step.with(() -> returns.subList(returns.size() - Math.max(1, estimate.window()), returns.size()).stream()
                .map(daily -> Step.of("Return to " + daily.date(), daily.logReturn())
                        .formula("", "ln(# / #)", daily.nav(), daily.previousNav())
                        .from(daily.source()))
                .toList());
    }
}
