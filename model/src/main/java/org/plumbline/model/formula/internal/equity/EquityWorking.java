package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.selection.Target;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.model.working.internal.Subject;

/** Words the figures that {@link EquityJournal} was given, in the terms of the shares and divisor guidelines. */
record EquityWorking(Context context, Definition definition, DividendFactor dividendFactor, int previousDay, int day) {

    Step level(
            double level,
            double marketValue,
            double income,
            List<PositionSnapshot> dividends,
            double divisor,
            List<PositionSnapshot> lines) {
        Supplier<List<Step>> parts = () -> lines.stream()
                .map(line -> Step.of(line.instrument(day).title(), line.value())
                        .about(Subject.termOfSum(line.history().id()))
                        .formula("", "# × # × #", line.shares(), line.price(), line.fx())
                        .marked(line.history().carriedNote(day))
                        .with(() -> inputs(line)))
                .toList();
        Step step = Step.of("Level", level)
                .section(definition.section("level"))
                .resting(!definition.carryRounded(), Reading.UNROUNDED_CARRY);
        if (Double.isNaN(divisor))
            return step.formula("Index_t = Σ x × p_t × f_t", "the sum of " + Words.count(lines.size(), "component"))
                    .with(parts);
        Step value = Step.of(
                        Phrase.of("Market value of {components}", Measure.count(lines.size(), "component")),
                        marketValue)
                .formula("Σ x × p_t × f_t", "")
                .with(parts);
        if (income == 0)
            return step.formula("Index_t = Σ x × p_t × f_t / D_t", "# / #", marketValue, divisor)
                    .with(value, Step.of("Divisor", divisor));
        return step.formula(
                        "Index_t = (Σ x × p_t × f_t + Σ x × c × d × f_t) / D_t",
                        "(# + #) / #",
                        marketValue,
                        income,
                        divisor)
                .with(
                        value,
                        Step.of("Dividends, reinvested at the close", income)
                                .with(() -> dividends.stream().map(this::income).toList()),
                        Step.of("Divisor", divisor));
    }

    private Step income(PositionSnapshot paid) {
        double fx = paid.conversion().on(day);
        return Step.of(paid.instrument(day).title(), paid.shares() * paid.price() * fx)
                .about(Subject.termOfSum(paid.history().id()))
                .formula("x × (c × d) × f_t", "# × # × #", paid.shares(), paid.price(), fx);
    }

    /** Takes the position as the event left it. */
    Step event(PositionSnapshot line, Effect effect, double x, boolean oneShare) {
        boolean dividend = effect.type().isDividend();
        Step step = Step.of(
                        Phrase.of(
                                "{component}, {event}: shares from {before} to",
                                line.instrument(day).title(),
                                Words.label(effect.type()),
                                Measure.brief(x)),
                        line.shares())
                .about(Subject.of(line.history().id()))
                .section(definition.section(dividend ? "dividends" : "actions"));
        double c = dividend ? dividendFactor.factor(line.history(), effect) : Double.NaN;
        Supplier<List<Step>> parts = () -> {
            List<Step> steps = new ArrayList<>(List.of(
                    Inputs.price("Price", line.history(), effect.day() - 1),
                    Inputs.effect(context, line.history(), effect)));
            if (dividend) steps.add(correctionFactor(line.instrument(effect.day()), effect, c));
            if (oneShare)
                steps.add(Step.of("Its part of ΔM", (effect.after() - effect.before()) * line.fx())
                        .formula("(P′ − P) × f_{t−1}", "(# − #) × #", effect.after(), effect.before(), line.fx()));
            else if (terms().divisor() && effect.applies() && !DivisorFormula.waitsForTheClose(terms(), effect))
                changeInValue(line, effect, x, c).ifPresent(steps::add);
            return steps;
        };
        return (oneShare ? step.formula("x′ = 1", "") : sharesFormula(step, effect, x, c)).with(parts);
    }

    private Step sharesFormula(Step step, Effect effect, double x, double c) {
        double r = effect.event().ratio();
        double p = effect.before();
        boolean divisor = terms().divisor();
        Step unchanged = step.formula("x′ = x", "");
        Step byPrice = step.formula("x′ = x × P / P′", "# × # / #", x, p, effect.after());
        if (!effect.applies()) return unchanged;
        return switch (effect.type()) {
            case SPLIT -> step.formula("x′ = x × r", "# × #", x, r);
            case STOCK_DIVIDEND -> step.formula("x′ = x × (1 + r)", "# × (1 + #)", x, r);
            case CAPITAL_REDUCTION -> step.formula("x′ = x / r", "# / #", x, r);
            case RIGHTS -> divisor ? step.formula("x′ = x × (1 + r)", "# × (1 + #)", x, r) : byPrice;
            case BUYBACK -> divisor ? step.formula("x′ = x × (1 − r)", "# × (1 − #)", x, r) : byPrice;
            case SPIN_OFF -> terms().spinOffsJoin() ? unchanged : byPrice;
            default ->
                divisor
                        ? unchanged
                        : step.formula("x′ = x × P / (P − c × d)", "# × # / (# − # × #)", x, p, p, c, effect.amount());
        };
    }

    private Optional<Step> changeInValue(PositionSnapshot line, Effect effect, double x, double c) {
        boolean dividend = effect.type().isDividend();
        if (!dividend && effect.type() != EventType.RIGHTS && effect.type() != EventType.BUYBACK)
            return Optional.empty();
        String sign = effect.type() == EventType.RIGHTS ? "" : "−";
        double part = dividend ? c : effect.event().ratio();
        return Optional.of(Step.of("Its part of ΔM", (sign.isEmpty() ? 1 : -1) * x * part * effect.amount() * line.fx())
                .formula(
                        sign + (dividend ? "x × c × d" : "x × r × s") + " × f_{t−1}",
                        sign + "# × # × # × #",
                        x,
                        part,
                        effect.amount(),
                        line.fx())
                .with(() -> Inputs.fx(line.conversion(), definition.currency(), previousDay)));
    }

    private Step correctionFactor(Instrument payer, Effect dividend, double c) {
        Step step = Step.of("Correction factor c", c)
                .resting(definition.returnType() == ReturnType.PRICE, Reading.SPECIAL_ONLY);
        if (dividendFactor.treatment(dividend) != ReturnType.NET) return step;
        Series rates = context.market().data().withholding(payer.country());
        int at = rates.floor(dividend.day());
        return step.formula("c = 1 − withholding", "1 − #%", rates.value(at))
                .resting(true, Reading.NET_OF_TAX)
                .with(Step.of("Withholding in " + payer.country() + ", in percent", rates.value(at))
                        .from(rates.source(at)));
    }

    Step gain(
            History gainer, String why, double before, double otherShares, double ratio, Source source, double after) {
        return Step.of(gainer.instrumentOn(day).title() + ", " + why + ": shares", after)
                .about(Subject.of(gainer.id()))
                .section(definition.section("removals"))
                .from(source)
                .formula("x′ = x + x_{other} × r", "# + # × #", before, otherShares, ratio);
    }

    Step frozen(History history, CorporateEvent removal) {
        return Step.remark(history.instrumentOn(day).title() + ", " + removal.terms()
                        + ": it stays until a rebalance takes it, "
                        + (history.isInsolvent()
                                ? "at its closes, and at 0 after a session without one"
                                : "at its price of " + Days.text(removal.day())))
                .about(Subject.on(removal.day(), Subject.Kind.OTHER, history.id()))
                .section(definition.section("removals"))
                .from(removal.source());
    }

    Step divisorAfterEvents(double before, double marketValue, double change, double after) {
        return Step.of("Divisor, from " + Decimals.brief(before) + " to", after)
                .section(definition.section("dividends"))
                .formula("D′ = D × (M + ΔM) / M", "# × (# + #) / #", before, marketValue, change, marketValue);
    }

    Step levelAfterEvents(double level, double previousLevel, double unreinvested, double exits) {
        boolean unchanged = Math.abs(unreinvested) + Math.abs(exits) < 1e-5 * previousLevel;
        Step step = Step.of("Level at the ex-prices, before the day's moves", level);
        Step previous = Inputs.previousLevel(definition, previousDay, previousLevel);
        if (unchanged)
            return step.formula("", "the previous level, up to rounding: the events alone leave it unchanged")
                    .with(previous);
        return step.formula(
                        "previous level + what is not reinvested + exit prices, up to rounding",
                        "# + # + #",
                        previousLevel,
                        unreinvested,
                        exits)
                .with(previous);
    }

    Step rebalance(
            Traded traded,
            Adjustment adjustment,
            List<PositionSnapshot> after,
            double level,
            double oldDivisor,
            double newDivisor) {
        String phase = traded.dayCount() == 1 ? "" : ", day " + traded.dayNumber() + " of " + traded.dayCount();
        Supplier<List<Step>> shares = () -> IntStream.range(0, after.size())
                .mapToObj(at -> newShares(traded, traded.today().get(at), after.get(at)))
                .toList();
        Step step = Step.remark(Phrase.of(
                        "Rebalance after the close, to {basis}{phase}, as selected on {date}{rules}",
                        traded.target().origin().words(),
                        phase,
                        adjustment.selectionDay(),
                        context.rulesNote(adjustment)))
                .section(definition.section("rebalance"))
                .resting(
                        definition.calendar().fullSessions()
                                && definition.calendar().trading().equals(List.of("XNYS")),
                        Reading.TRADING_DAY);
        String symbols = traded.inShares()
                ? (traded.target().origin().kind() == Basis.Kind.ONE_SHARE_EACH
                        ? "x = 1"
                        : "x = free-float shares, carried through events")
                : "x = w × " + (terms().divisor() ? "M" : "Index_t") + " / (p_t × f_t)";
        List<Step> notes = traded.notes().stream().map(Step::remark).toList();
        if (!terms().divisor())
            return step.formula(symbols, "")
                    .with(() ->
                            Stream.concat(notes.stream(), shares.get().stream()).toList());
        List<Step> parts = List.of(
                Step.of(
                                "Divisor"
                                        + (Double.isNaN(oldDivisor)
                                                ? ""
                                                : ", from " + Decimals.brief(oldDivisor) + " to"),
                                newDivisor)
                        .section(definition.section("level"))
                        .formula("D_{t+1} = Σ x_{t+1} × p_t × f_t / Index_t", "# / #", traded.marketValue(), level),
                Step.remark(Phrase.of("New shares of {components}", Measure.count(after.size(), "component")))
                        .formula(symbols, "")
                        .with(shares));
        return step.with(() -> Stream.concat(notes.stream(), parts.stream()).toList());
    }

    private Step newShares(Traded traded, Target.Part part, PositionSnapshot line) {
        History history = line.history();
        Step step = Step.of(history.instrumentOn(day).title() + ": shares", line.shares())
                .about(Subject.of(history.id()));
        if (traded.inShares()) return step.with(() -> traded.target().working().apply(history));
        Step weight = Step.of("Weight", part.amount())
                .from(part.source())
                .with(() -> traded.target().working().apply(history));
        double from = Phase.amountOf(traded.from(), history);
        Step phased = traded.dayCount() == 1
                ? weight
                : weight.formula(
                        "w = w_0 + n × (target − w_0) / D",
                        "# + # × (# − #) / #",
                        from,
                        traded.dayNumber(),
                        line.target(),
                        from,
                        traded.dayCount());
        return step.formula("", "# × # / (# × #)", part.amount(), traded.invested(), line.price(), line.fx())
                .with(() ->
                        Stream.concat(Stream.of(phased), inputs(line).stream()).toList());
    }

    Step successor(PositionSnapshot leaver, PositionSnapshot successor, double sharesBefore, Decision decision) {
        return Step.of(
                        "After the close " + successor.history().id() + " succeeds "
                                + leaver.history().id() + " (" + decision.reason() + "): its shares",
                        successor.shares())
                .section(definition.section("removals"))
                .from(decision.source())
                .formula(
                        "x′ = x + value of the leaver / (p_t × f_t)",
                        "# + # / (# × #)",
                        sharesBefore,
                        leaver.value(),
                        successor.price(),
                        successor.fx())
                .with(() -> inputs(successor));
    }

    private List<Step> inputs(PositionSnapshot line) {
        List<Step> inputs = new ArrayList<>(List.of(Inputs.price("Price", line.history(), day)));
        inputs.addAll(Inputs.fx(line.conversion(), definition.currency(), day));
        return inputs;
    }

    Terms.Equity terms() {
        return (Terms.Equity) definition.terms();
    }
}
