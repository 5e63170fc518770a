package org.plumbline.model.review;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.Halts;

/** Looks for faults in one instrument's closes. A move is judged against the days around it, so a crash is no fault. */
final class PriceChecks {
    private static final double SMALLEST_SPIKE = 0.04;
    private static final double SMALLEST_JUMP = 0.1;
    /** A simple return below this is a log return below the smallest spike, up or down. */
    private static final double QUIET = 1 - Math.exp(-SMALLEST_SPIKE);

    private static final double TIMES_THE_USUAL = 12;
    private static final int REPEATS_FOR_STALE = 7;
    private static final double[] SPLITS = {1.5, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 50};

    private final History history;
    private final Series closes;
    private final Calendars calendars;
    private final List<Finding> findings;
    /** By position: the log return that the events on file would have caused alone. */
    private final Map<Integer, Double> expected = new HashMap<>();

    PriceChecks(History history, Calendars calendars, List<Finding> findings) {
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
                    "ended",
                    closes.size() - 1,
                    "Stale series: its closes end here, while other prices run to " + Days.text(marketEnd)
                            + ". Import later closes or its removal, or record a removal decision for an index that holds it.");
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
            String exchange = history.instrument().on(closes.day(at)).attribute("exchange");
            boolean known = calendars.has(exchange) && closes.day(at - 1) >= Days.of(Calendars.FIRST_DAY);
            int missed = 0;
            for (int day = closes.day(at - 1) + 1; day < closes.day(at); day++) {
                if (known ? calendars.get(exchange).isOpen(Days.date(day)) : Days.isWeekday(day)) missed++;
            }
            // Without a calendar, a week of holidays is possible.
            if (missed >= (known ? 3 : 7)) {
                warn(
                        "gap",
                        at,
                        "Gap: no close on the " + missed + (known ? " sessions" : " weekdays") + " since "
                                + Days.text(closes.day(at - 1)) + ". Import them if it traded."
                                + (missed < Halts.SESSIONS
                                        ? ""
                                        : " If it was halted, an index that held it may need a removal decision."));
            }
        }
    }

    private void repeats() {
        for (int from = 0, to = 0; from < closes.size(); from = to) {
            while (to < closes.size() && closes.value(to) == closes.value(from)) to++;
            if (to - from >= REPEATS_FOR_STALE) {
                warn(
                        "stale",
                        from,
                        "Stale price: the close stays at " + Decimals.plain(closes.value(from)) + " for " + (to - from)
                                + " days, to " + Days.text(closes.day(to - 1)) + ". Check it with the vendor.");
            }
        }
    }

    /** A move that the next close takes back. */
    private boolean isSpike(int at) {
        if (at + 1 == closes.size()
                || Math.abs(move(at) + move(at + 1)) > 0.3 * Math.abs(move(at))
                || !isUnusual(at, TIMES_THE_USUAL)) return false;
        String text = "a close of " + Decimals.plain(closes.value(at)) + " between "
                + Decimals.plain(closes.value(at - 1)) + " and " + Decimals.plain(closes.value(at + 1)) + ".";
        if (isHundredfold(move(at)))
            fail(
                    "hundredfold",
                    at,
                    "Hundredfold break: " + text + " Pence and pounds may be mixed: correct the close.");
        else
            findings.add(new Finding(
                    Math.abs(move(at)) > 1 ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                    "spike",
                    Days.date(closes.day(at)),
                    history.id(),
                    "Spike: " + text + " Check it with the vendor.",
                    closes.source(at)));
        return true;
    }

    private void jump(int at) {
        String text = "the close goes from " + Decimals.plain(closes.value(at - 1)) + " to "
                + Decimals.plain(closes.value(at));
        List<Effect> changes = history.capitalChanges(closes.day(at - 1), closes.day(at));
        double size = Math.abs(move(at));
        if (isHundredfold(move(at))) {
            fail(
                    "hundredfold",
                    at,
                    "Hundredfold break: " + text + ". Pence and pounds may be mixed: correct the closes.");
        } else if (!changes.isEmpty() && Math.abs(move(at) + expected(at)) < 0.5 * Math.abs(expected(at))) {
            CorporateEvent event = changes.get(0).event();
            findings.add(Finding.error(
                    "no move",
                    event.day(),
                    history.id(),
                    "No price move to match the " + event.terms() + ": " + text
                            + ". The closes may be adjusted already: import unadjusted ones, or correct the action.",
                    event.source()));
        } else if (history.removalDay() > closes.day(at) && closes.day(at) - closes.day(at - 1) < 30) {
            boolean splitLike = Arrays.stream(SPLITS)
                    .anyMatch(ratio -> Math.abs(size - Math.log(ratio)) < (ratio < 2 ? 0.02 : 0.06));
            if (splitLike && isUnusual(at, TIMES_THE_USUAL))
                warn(
                        "no split",
                        at,
                        "Missing split? With no action on file to explain it, " + text
                                + ". Import the action if there was one.");
            else if (size > 0.4 && isUnusual(at, 2 * TIMES_THE_USUAL))
                warn(
                        "jump",
                        at,
                        "Jump: " + text
                                + ", and no event on file explains it. Check for a missing split, spin-off or dividend.");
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

    private void warn(String check, int at, String text) {
        findings.add(Finding.warning(check, closes.day(at), history.id(), text, closes.source(at)));
    }

    private void fail(String check, int at, String text) {
        findings.add(Finding.error(check, closes.day(at), history.id(), text, closes.source(at)));
    }
}
