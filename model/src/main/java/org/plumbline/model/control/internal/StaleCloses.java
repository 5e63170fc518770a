package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.internal.Sessions;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;

/** Nearly all the closes of the index, or of one exchange, are those of an earlier day: an old file came under the day's date. */
public final class StaleCloses implements CloseCheck {
    static final Limit SHARE = new Limit(
            "controls.stale_closes",
            Limit.Unit.FRACTION,
            0.75,
            1,
            "Unchanged closes",
            "The index is held when more than this part of its closes, or of those from one exchange, equal an earlier day's. The check needs at least four closes.");

    /** Fewer closes can all be unchanged by chance. */
    private static final int LEAST_CLOSES = 4;

    /** How many closes back an old file is looked for. */
    private static final int OLDEST = 5;

    /** With fewer earlier closes than this, only the last one is compared. */
    private static final int LEAST_HISTORY = 20;

    /** A component's close of the day, by its position in the series. */
    private record Close(History history, String exchange, int at) {
        boolean repeats(int back) {
            Series closes = history.closes();
            if (back == 1) return closes.value(at) == closes.value(at - 1);
            // A price that swings between two ticks repeats itself day after day.
            return at >= LEAST_HISTORY
                    && closes.value(at) == closes.value(at - back)
                    && closes.value(at - 1) != closes.value(at - 1 - back);
        }
    }

    @Override
    public String subject() {
        return "Unchanged closes";
    }

    @Override
    public List<Limit> limits() {
        return List.of(SHARE);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        if (Double.isNaN(day.day().previousLevel()))
            return Verdict.of(List.of(), () -> Phrase.of("There is no earlier day."));
        List<Close> closes = closes(day);
        Map<String, List<Close>> byExchange =
                closes.stream().collect(Collectors.groupingBy(Close::exchange, TreeMap::new, Collectors.toList()));
        List<Unmet> unmet = new ArrayList<>();
        if (byExchange.size() > 1)
            byExchange.forEach((exchange, own) -> {
                if (!exchange.isEmpty()) stale(day, own).ifPresent(unmet::add);
            });
        // One stale exchange can make up most of an index, and is then the whole cause.
        Optional<Unmet> all = stale(day, closes)
                .filter(whole -> unmet.size() != 1
                        || whole.ids().size() - unmet.get(0).ids().size() > LEAST_CLOSES);
        return Verdict.of(
                all.map(List::of).orElse(unmet),
                () -> Phrase.of(
                        "Equal to the day before's: {equal} of {closes}. The limit is {limit} of four or more.",
                        closes.stream().filter(close -> close.repeats(1)).count(),
                        Measure.count(closes.size(), "close"),
                        Measure.briefPercent(day.limit(SHARE))));
    }

    /** It leaves out the committee's estimates, and closes that a vendor carries over an exchange's holiday. */
    private static List<Close> closes(DayEvidence day) {
        int today = day.inputs().today;
        Set<String> estimated = day.run().rulings().of(Decision.Type.ESTIMATE).stream()
                .filter(decision -> decision.day() == today)
                .map(decision -> day.run().histories().idOf(decision))
                .collect(Collectors.toSet());
        Map<String, Boolean> shut = new HashMap<>();
        List<Close> closes = new ArrayList<>();
        for (InputsOfDay.Component component : day.inputs().components.values()) {
            History history = component.history();
            int at = history.closes().indexOf(today);
            if (at < 1 || estimated.contains(history.id())) continue;
            Sessions sessions = history.sessions(today);
            if (!shut.computeIfAbsent(sessions.exchange(), exchange -> !sessions.isOpen(today)))
                closes.add(new Close(history, sessions.exchange(), at));
        }
        return closes;
    }

    private Optional<Unmet> stale(DayEvidence day, List<Close> closes) {
        for (int back = 1; back <= OLDEST && closes.size() >= LEAST_CLOSES; back++) {
            List<Close> repeated = new ArrayList<>();
            for (Close close : closes) {
                if (close.repeats(back) && !day.secondSource().vouchesFor(close.history(), day.inputs().today))
                    repeated.add(close);
            }
            if (Decimals.compare((double) repeated.size() / closes.size(), day.limit(SHARE)) > 0)
                return Optional.of(unmet(day, repeated, closes.size(), back));
        }
        return Optional.empty();
    }

    private Unmet unmet(DayEvidence day, List<Close> repeated, int of, int back) {
        List<String> exchanges = repeated.stream()
                .map(Close::exchange)
                .filter(exchange -> !exchange.isEmpty())
                .distinct()
                .sorted()
                .toList();
        List<String> ids =
                repeated.stream().map(close -> close.history().id()).sorted().toList();
        Close first = repeated.get(0);
        return day.unmet(
                Stream.concat(exchanges.stream(), ids.stream()).toList(),
                Problem.of(
                                this,
                                "{equal} of {closes}{where} equal those of {date}: {ids}.",
                                repeated.size(),
                                Measure.count(of, "close"),
                                exchanges.isEmpty()
                                        ? Phrase.EMPTY
                                        : Phrase.of(" on {exchanges}", Words.some(exchanges, 4)),
                                Days.date(first.history().closes().day(first.at() - back)),
                                Words.some(ids, 5))
                        .advise(
                                "An old file may have come under the day's date. Import the day's closes, or if the exchange was shut, its holiday.")
                        .offer(Action.IMPORT)
                        .offer(Action.SHOW_IMPORTS));
    }
}
