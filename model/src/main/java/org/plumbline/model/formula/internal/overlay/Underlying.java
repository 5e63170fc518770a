package org.plumbline.model.formula.internal.overlay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.FundEvents;
import org.plumbline.model.formula.internal.IndexLevels;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Subject;

/** An index or an instrument on its own days, in the overlay's currency. Positions count those days. */
final class Underlying {
    final Instrument instrument;
    final Series quotes;
    final int lastClose;

    /** Whether no day follows its last. */
    final boolean ended;

    private final Context context;
    private final @Nullable History history;

    /** The log return to each position; NaN where there is none, as at position 0. */
    private final double[] logReturns;

    private final Map<Map.Entry<Double, Integer>, double[]> decayed = new ConcurrentHashMap<>();

    Underlying(Context context, String name, @Nullable IndexLevels index) {
        this.context = context;
        if (index != null) {
            history = null;
            instrument = index.index();
            quotes = index.levels();
            ended = index.ended();
            lastClose = index.lastClose();
        } else {
            history = context.market()
                    .histories(History.Rules.PLAIN, context.rulings())
                    .find(name);
            if (history == null)
                throw Problem.of(
                                Fault.NOT_FOUND,
                                "the underlying {underlying} is no index, and in no instruments file.",
                                name)
                        .advise("Define the index, or import the instrument with its currency and closes.")
                        .offer(Remedy.Action.IMPORT)
                        .refusal();
            instrument = history.instrument();
            quotes = history.closes().until(history.removalDay());
            ended = history.removalDay() <= context.market().data().lastClose();
            lastClose = quotes.lastDay();
        }
        logReturns = new double[quotes.size()];
        Arrays.setAll(
                logReturns, at -> at == 0 ? Double.NaN : Math.log(find(at) / (find(at - 1) * factor(at - 1, at))));
    }

    String id() {
        return instrument.id();
    }

    Conversion conversion(int at) {
        return context.toIndexCurrency(instrument.unitOn(quotes.day(at)));
    }

    /** U, the underlying's value in the overlay's currency. */
    double value(int at) {
        return quotes.value(at) * context.fx(conversion(at), quotes.day(at));
    }

    /** As {@link #value}, but NaN where an FX fixing is missing. */
    double find(int at) {
        return quotes.value(at) * conversion(at).find(quotes.day(at));
    }

    /** An instrument's events other than dividends, between two positions. */
    List<Effect> events(int from, int to) {
        return history == null ? List.of() : history.capitalChanges(quotes.day(from), quotes.day(to));
    }

    /** A close that holds it, as a later day opens with it. */
    Day opening(Day close, LocalDate next) {
        return history == null ? close.asOpening(next) : new FundEvents(history).opening(close, next);
    }

    /** The product of P′/P, the price after over the price before, of the events between two positions. */
    double factor(int from, int to) {
        double factor = 1;
        for (Effect effect : events(from, to))
            factor *= effect.problem() == null ? effect.after() / effect.before() : Double.NaN;
        return factor;
    }

    double logReturn(int at) {
        return logReturns[at];
    }

    /** The mean of the n squared returns up to a position. */
    double windowVariance(int last, int n) {
        require(last >= n, n + " returns");
        double sum = 0;
        for (int at = last - n + 1; at <= last; at++) sum += logReturns[at] * logReturns[at];
        return known(sum / n, last - n + 1, last);
    }

    /** V = λ × V′ + (1 − λ) × the squared return, from the first return on or after a day. */
    double decayedVariance(int last, double decay, @Nullable LocalDate from) {
        int first = from == null ? 1 : Math.max(1, quotes.floor(Days.of(from) - 1) + 1);
        require(last >= first, "a return" + (from == null ? "" : " from " + from + " on"));
        double[] variances = decayed.computeIfAbsent(Map.entry(decay, first), key -> {
            double[] path = new double[quotes.size()];
            for (int at = first; at < path.length; at++) {
                double square = logReturns[at] * logReturns[at];
                path[at] = at == first ? square : decay * path[at - 1] + (1 - decay) * square;
            }
            return path;
        });
        return known(variances[last], first, last);
    }

    /** Its quote with its source, and any conversion. */
    List<Step> inputs(int at) {
        int day = quotes.day(at);
        Step quote = history != null
                ? Inputs.price("Close of " + id(), history, day)
                : Step.of(
                                "Level of " + id() + " on " + Days.text(day) + ", at its published precision",
                                quotes.value(at))
                        .about(Subject.on(day, Subject.Kind.OTHER, id()));
        return Stream.concat(
                        Stream.of(quote),
                        Inputs.fx(conversion(at), context.definition().currency(), day).stream())
                .toList();
    }

    Step explained(Effect effect) {
        return Inputs.effect(context, requireNonNull(history), effect);
    }

    private void require(boolean enough, String what) {
        if (!enough)
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the volatility of {underlying} needs {returns} before its lag, and its history {begins}.",
                            id(),
                            what,
                            quotes.isEmpty() ? "is empty" : "begins on " + Days.text(quotes.day(0)))
                    .advise("Start the overlay later, or give it more history.")
                    .refusal();
    }

    /** Returns the variance. If it is NaN, refuses with the missing fixing or the faulty event that made it so. */
    private double known(double variance, int first, int last) {
        for (int at = first; Double.isNaN(variance) && at <= last; at++) {
            conversion(at - 1).on(quotes.day(at - 1));
            events(at - 1, at).forEach(Effect::usable);
        }
        return variance;
    }
}
