package org.plumbline.model.review;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.internal.Sessions;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.Halts;
import org.plumbline.model.market.internal.SplitRatios;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/** Looks for faults in one instrument's closes. A move is judged against the days around it, so a crash is no fault. */
final class PriceChecks {
    private static final double SMALLEST_SPIKE = 0.04;
    private static final double SMALLEST_JUMP = 0.1;
    /** A simple return below this is a log return below the smallest spike, up or down. */
    private static final double QUIET = 1 - Math.exp(-SMALLEST_SPIKE);

    private static final double TIMES_THE_USUAL = 12;
    private static final int REPEATS_FOR_STALE = 7;

    private final History history;
    private final Series closes;
    private final Calendars calendars;
    private final List<Doubt> findings;
    /** By position: the log return that the events on file would have caused alone. */
    private final Map<Integer, Double> expected = new HashMap<>();

    PriceChecks(History history, Calendars calendars, List<Doubt> findings) {
        this.history = history;
        this.closes = history.closes();
        this.calendars = calendars;
        this.findings = findings;
        for (int at = 0; history.effectDay(at) <= closes.lastDay(); at++) {
            Effect effect = history.effect(at);
            // A doubtful dividend is judged by itself, and must not also look like a jump.
            if (effect.after() > 0 && !DividendChecks.lacksItsFall(history, effect))
                expected.merge(
                        closes.floor(effect.day() - 1) + 1, Math.log(effect.after() / effect.before()), Double::sum);
        }
    }

    void run(int marketEnd) {
        if (closes.isEmpty()) return;
        gaps();
        repeats();
        moves();
        if (marketEnd - closes.lastDay() > 14 && history.removal().isEmpty()) {
            warn(
                    closes.size() - 1,
                    Problem.of(
                                    Anomaly.SERIES_ENDS,
                                    "Stale series: its closes end here, while other prices run to {marketEnd}.",
                                    Days.date(marketEnd))
                            .advise(
                                    "Import later closes or its removal, or record a removal decision for an index that holds it.")
                            .offer(Action.IMPORT)
                            .offer(Action.RECORD_DECISION));
        }
    }

    private void moves() {
        boolean[] eventful = new boolean[closes.size()];
        Arrays.fill(eventful, !history.instrument().changes().isEmpty());
        expected.keySet().forEach(at -> eventful[at] = true);
        for (int at = 1; at < closes.size(); at++) {
            // Most days are too quiet to need their logarithm.
            if (!eventful[at] && Math.abs(closes.value(at) - closes.value(at - 1)) < QUIET * closes.value(at - 1))
                continue;
            double size = Math.abs(move(at));
            if (size > SMALLEST_SPIKE && isSpike(at)) at++;
            else if (size > SMALLEST_JUMP) jump(at);
        }
    }

    /** The log return to a close, net of the events on file. */
    private double move(int at) {
        // A change of currency is no move. Without a fixing for it, the day cannot be judged.
        double factor = history.unitFactor(closes.day(at - 1), closes.day(at));
        return Double.isNaN(factor)
                ? 0
                : Math.log(closes.value(at) / closes.value(at - 1)) - expected(at) - Math.log(factor);
    }

    private double expected(int at) {
        return expected.getOrDefault(at, 0.0);
    }

    private void gaps() {
        boolean daily = closes.size() < 20 || (closes.lastDay() - closes.day(0)) / closes.size() < 4;
        for (int at = 1; at < closes.size() && daily; at++) {
            if (closes.day(at) - closes.day(at - 1) < 4) continue;
            Sessions sessions = new Sessions(
                    calendars, history.instrument().on(closes.day(at)).attribute("exchange"));
            boolean known = sessions.isKnown(closes.day(at - 1));
            int missed = 0;
            for (int day = closes.day(at - 1) + 1; day < closes.day(at); day++) {
                if (sessions.isOpen(day)) missed++;
            }
            // Without a calendar, a week of holidays is possible.
            if (missed >= (known ? 3 : 7)) {
                Problem gap = Problem.of(
                                Anomaly.GAP,
                                "Gap: no close on the {missed} {days} since {since}.",
                                missed,
                                known ? "sessions" : "weekdays",
                                Days.date(closes.day(at - 1)))
                        .advise("Import them if it traded.")
                        .offer(Action.IMPORT);
                warn(
                        at,
                        missed < Halts.SESSIONS
                                ? gap
                                : gap.advise("If it was halted, an index that held it may need a removal decision."));
            }
        }
    }

    private void repeats() {
        for (int from = 0, to = 0; from < closes.size(); from = to) {
            while (to < closes.size() && closes.value(to) == closes.value(from)) to++;
            if (to - from >= REPEATS_FOR_STALE) {
                warn(
                        from,
                        Problem.of(
                                        Anomaly.STALE_PRICE,
                                        "Stale price: the close stays at {close} for {days} days, to {until}.",
                                        close(from),
                                        to - from,
                                        Days.date(closes.day(to - 1)))
                                .advise("Check it with the vendor."));
            }
        }
    }

    /** A move that the next close takes back. */
    private boolean isSpike(int at) {
        if (at + 1 == closes.size()
                || Math.abs(move(at) + move(at + 1)) > 0.3 * Math.abs(move(at))
                || !isUnusual(at, TIMES_THE_USUAL)) return false;
        Phrase spike =
                Phrase.of("a close of {close} between {before} and {after}", close(at), close(at - 1), close(at + 1));
        if (isHundredfold(move(at))) {
            fail(
                    at,
                    Problem.of(Anomaly.HUNDREDFOLD, "Hundredfold break: {spike}.", spike)
                            .advise("Pence and pounds may be mixed: correct the close.")
                            .offer(Action.CORRECT_CLOSE));
            return true;
        }
        Problem problem = Problem.of(Anomaly.SPIKE, "Spike: {spike}.", spike)
                .advise("Check it with the vendor.")
                .offer(Action.CORRECT_CLOSE);
        if (Math.abs(move(at)) > 1) fail(at, problem);
        else warn(at, problem);
        return true;
    }

    private void jump(int at) {
        Phrase jump = Phrase.of("the close goes from {before} to {close}", close(at - 1), close(at));
        List<Effect> changes = history.capitalChanges(closes.day(at - 1), closes.day(at));
        double size = Math.abs(move(at));
        if (isHundredfold(move(at))) {
            fail(
                    at,
                    Problem.of(Anomaly.HUNDREDFOLD, "Hundredfold break: {jump}.", jump)
                            .advise("Pence and pounds may be mixed: correct the closes.")
                            .offer(Action.CORRECT_CLOSE));
        } else if (!changes.isEmpty() && Math.abs(move(at) + expected(at)) < 0.5 * Math.abs(expected(at))) {
            CorporateEvent event = history.stated(changes.get(0));
            findings.add(Doubt.error(
                    event.day(),
                    history.id(),
                    event.source(),
                    Problem.of(
                                    Anomaly.EVENT_WITHOUT_MOVE,
                                    "No price move to match the {event}: {jump}.",
                                    EventFigure.of(history.id(), event),
                                    jump)
                            .advise(
                                    "The closes may be adjusted already: import unadjusted ones, or correct the action.")
                            .offer(Action.RECORD_EVENT)));
        } else if (history.removalDay() > closes.day(at) && closes.day(at) - closes.day(at - 1) < 30) {
            if (SplitRatios.fit(size) && isUnusual(at, TIMES_THE_USUAL))
                warn(
                        at,
                        Problem.of(
                                        Anomaly.MISSING_SPLIT,
                                        "Missing split? With no action on file to explain it, {jump}.",
                                        jump)
                                .advise("Import the action if there was one.")
                                .offer(Action.RECORD_EVENT));
            else if (size > 0.4 && isUnusual(at, 2 * TIMES_THE_USUAL))
                warn(
                        at,
                        Problem.of(Anomaly.JUMP, "Jump: {jump}, and no event on file explains it.", jump)
                                .advise("Check for a missing split, spin-off or dividend.")
                                .offer(Action.RECORD_EVENT)
                                .offer(Action.CORRECT_CLOSE));
        }
    }

    private static boolean isHundredfold(double move) {
        return Math.abs(Math.abs(move) - Math.log(100)) < 0.25;
    }

    /** Against the median size of the five moves on either side. */
    private boolean isUnusual(int at, double times) {
        double[] around = IntStream.rangeClosed(Math.max(1, at - 5), Math.min(closes.size() - 1, at + 6))
                .filter(other -> other != at && other != at + 1)
                .mapToDouble(other -> Math.abs(move(other)))
                .sorted()
                .toArray();
        return around.length == 0 || Math.abs(move(at)) > times * around[around.length / 2];
    }

    private Measure close(int at) {
        return Measure.plain(closes.value(at));
    }

    private void warn(int at, Problem problem) {
        findings.add(Doubt.warning(closes.day(at), history.id(), closes.source(at), problem));
    }

    private void fail(int at, Problem problem) {
        findings.add(Doubt.error(closes.day(at), history.id(), closes.source(at), problem));
    }
}
