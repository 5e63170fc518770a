package org.plumbline.model.formula.internal.overlay;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.IndexLevels;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.working.Day;

/** A day of an overlay: the level from the exposure of the last close, then the exposure of this one. */
final class OverlayWalk implements Walk {
    private final Context context;
    private final Map<String, IndexLevels> indices;
    private final Map<String, Underlying> underlyings;
    private final Map<String, RateSeries> rates;
    private final Set<Integer> disrupted;
    private int previousDay;
    private double level = Double.NaN;
    private double exposure = Double.NaN;

    /** Takes the levels of those of its underlyings that are indices, by name. */
    OverlayWalk(Context context, Map<String, IndexLevels> indices) {
        this.context = context;
        this.indices = indices;
        underlyings = new ConcurrentHashMap<>();
        rates = new ConcurrentHashMap<>();
        disrupted = context.rulings().of(Decision.Type.MARKET_DISRUPTION).stream()
                .map(Decision::day)
                .collect(Collectors.toSet());
        previousDay = context.start() - 1;
        Underlying first = underlying(context.start());
        if (first.quotes.indexOf(context.start()) < 0)
            throw nothingAtStart(first, context.start()).refusal();
    }

    private static Problem nothingAtStart(Underlying underlying, int start) {
        Problem problem = Problem.of(
                Fault.MISSING_DATA,
                "the underlying {underlying} has no level or close on the start date.",
                underlying.id());
        int next = underlying.quotes.floor(start) + 1;
        return next < underlying.quotes.size()
                ? problem.advise("Its next is of {date}: start then.", Days.date(underlying.quotes.day(next)))
                : problem.advise("Import its data, or start earlier.").offer(Remedy.Action.IMPORT);
    }

    private OverlayWalk(OverlayWalk other) {
        context = other.context;
        indices = other.indices;
        underlyings = other.underlyings;
        rates = other.rates;
        disrupted = other.disrupted;
        previousDay = other.previousDay;
        level = other.level;
        exposure = other.exposure;
    }

    /** The next day of the underlying that is then in force. */
    @Override
    public int nextDay() {
        if (Double.isNaN(level)) return context.start();
        if (level == 0) return Days.NEVER;
        for (int from = previousDay + 1; ; ) {
            Underlying underlying = underlying(from);
            int at = underlying.quotes.floor(from - 1) + 1;
            int next = at < underlying.quotes.size() ? underlying.quotes.day(at) : Days.NEVER - 1;
            int amended = nextAmendment(from);
            if (amended <= next) from = amended;
            else if (disrupted.contains(next)) from = next + 1;
            else return at == underlying.quotes.size() && underlying.ended ? Days.NEVER : next;
        }
    }

    @Override
    public int lastClose() {
        int next = nextDay();
        return underlying(next < Days.NEVER - 1 ? next : previousDay).lastClose;
    }

    @Override
    public double level(int variant) {
        return level;
    }

    @Override
    public Walk copy() {
        return new OverlayWalk(this);
    }

    @Override
    public Day carried(Day close, LocalDate next) {
        return underlying(previousDay).opening(close, next);
    }

    @Override
    public int step() {
        return calculate(null);
    }

    @Override
    public Day record(int variant) {
        int day = nextDay();
        OverlayJournal journal = new OverlayJournal(context, underlying(day), rate(terms(day)), day);
        calculate(journal);
        return journal.day();
    }

    private int calculate(@Nullable OverlayJournal journal) {
        int day = nextDay();
        Terms.Overlay terms = terms(day);
        Underlying underlying = underlying(day);
        int at = underlying.quotes.indexOf(day);
        Move move = Double.isNaN(level) ? null : move(terms, underlying, at);
        level = move == null
                ? context.definition().baseLevel()
                : Math.max(0, context.rules(day).carried(move.level()));
        Terms.Overlay before = terms(Math.max(previousDay, context.start()));
        boolean amended = Double.compare(terms.target(), before.target()) != 0
                || (terms.control() == null && terms.exposure() != before.exposure());
        Exposure set = Exposure.at(terms, underlying, at, exposure, amended);
        if (journal != null) journal.closed(move, level, set);
        if (level == 0)
            context.warnings()
                    .warn(day, Problem.of(Fault.ASSUMED, "the level has fallen to 0, and the index ends here."));
        exposure = set.value();
        previousDay = day;
        return (set.verdict().rebalances() ? REBALANCED : 0)
                | (move != null && !underlying.events(move.from(), at).isEmpty() ? ACTION : 0);
    }

    private Move move(Terms.Overlay terms, Underlying underlying, int at) {
        int from = underlying.quotes.floor(previousDay);
        if (from < 0)
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the underlying {underlying} has nothing on or before {date} to measure from.",
                            underlying.id(),
                            Days.date(previousDay))
                    .advise("Amend from a later day, or import its history.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        underlying.events(from, at).forEach(Effect::usable);
        RateSeries rate = rate(terms);
        double percent = rate == null ? 0 : rate.percent().value(context.fixing(rate, previousDay));
        return new Move(
                terms,
                level,
                exposure,
                from,
                at,
                underlying.value(from) * underlying.factor(from, at),
                underlying.value(at),
                percent,
                underlying.quotes.day(at) - previousDay);
    }

    /** The next day, within the data, from which another underlying counts. */
    private int nextAmendment(int after) {
        for (Amendment amendment : context.definition().life().amendments()) {
            if (Days.of(amendment.from()) > after
                    && !amendment
                            .rules()
                            .terms()
                            .underlying()
                            .equals(terms(after).underlying())
                    && Days.of(amendment.from()) <= context.market().data().lastClose())
                return Days.of(amendment.from());
        }
        return Days.NEVER;
    }

    private Terms.Overlay terms(int day) {
        return (Terms.Overlay) context.rules(day).terms();
    }

    private Underlying underlying(int day) {
        return underlyings.computeIfAbsent(
                terms(day).underlying(), name -> new Underlying(context, name, indices.get(name)));
    }

    private @Nullable RateSeries rate(Terms.Overlay terms) {
        return terms.rate().isEmpty()
                ? null
                : rates.computeIfAbsent(
                        terms.rate(), id -> new RateSeries(context.market().data(), context.rulings(), id));
    }
}
