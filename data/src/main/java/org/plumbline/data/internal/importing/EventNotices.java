package org.plumbline.data.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.internal.EventDetails;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.events.EventTwins;

/** What an import of files says of its events: that one may be on file already, or that only its details are new. */
final class EventNotices {
    private static final int MOST_NAMED = 20;

    private EventNotices() {}

    /**
     * A file that has only a pay date leaves the stored id alone, and the other way round. Details without their event,
     * which another file has cancelled, are dropped.
     */
    static void completeDetails(SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        for (SeriesKey key : List.copyOf(incoming.keySet())) {
            if (!isOfEvents(key) || !EventFields.isDetails(key.field())) continue;
            Facts facts = Objects.requireNonNull(incoming.remove(key));
            Set<Integer> stated = days(incoming.get(eventOf(key)));
            Series old = stored.shelf(key.kind()).series(key.name(), key.field());
            for (int at = 0; at < facts.size(); at++) {
                if (!stated.contains(facts.day(at))) continue;
                int known = old.indexOf(facts.day(at));
                EventDetails before = EventFields.parseDetails(false, known < 0 ? "" : old.text(known));
                EventDetails now = EventFields.parseDetails(false, Objects.requireNonNull(facts.text(at)));
                String text = EventFields.detailsText(
                        now.payDate() == null ? before.payDate() : now.payDate(),
                        now.eventId().isEmpty() ? before.eventId() : now.eventId());
                incoming.computeIfAbsent(key, first -> new Facts())
                        .add(facts.day(at), Double.NaN, text, Facts.place(facts.file(at), facts.row(at)));
            }
        }
    }

    static void give(PendingImport plan, Ledger ledger, Supplier<State> preview) {
        SortedMap<String, Set<Integer>> changed = new TreeMap<>();
        long detailed = 0;
        for (Map.Entry<SeriesKey, Facts> change : plan.changes.entrySet()) {
            SeriesKey key = change.getKey();
            if (!isOfEvents(key)) continue;
            Set<Integer> days = days(change.getValue());
            changed.computeIfAbsent(key.name(), first -> new TreeSet<>()).addAll(days);
            if (!EventFields.isDetails(key.field())) {
                warnOfRevived(plan, key, change.getValue(), ledger);
                continue;
            }
            warnOfOtherIds(plan, key, change.getValue());
            Series events = plan.before
                    .shelf(key.kind())
                    .series(key.name(), eventOf(key).field());
            days.removeIf(day -> events.indexOf(day) < 0);
            days.removeAll(days(plan.changes.get(eventOf(key))));
            detailed += days.size();
        }
        if (detailed > 0)
            plan.note(Problem.of(
                    Fault.ASSUMED,
                    "only the pay date or the id is new for {events}. That changes no level.",
                    Measure.count(detailed, "stored event")));
        if (!changed.isEmpty()) warnOfTwins(plan, changed, preview.get());
    }

    /** A day has one event of a type, so a second payment that comes in a later file takes the first one's place. */
    private static void warnOfOtherIds(PendingImport plan, SeriesKey details, Facts facts) {
        Series stored = plan.before.shelf(details.kind()).series(details.name(), details.field());
        Series events = plan.before
                .shelf(details.kind())
                .series(details.name(), eventOf(details).field());
        Set<Integer> corrected = days(plan.changes.get(eventOf(details)));
        for (int at = 0; at < facts.size(); at++) {
            int day = facts.day(at);
            if (facts.isWithdrawal(at)
                    || !corrected.contains(day)
                    || stored.indexOf(day) < 0
                    || events.indexOf(day) < 0) continue;
            String before = EventFields.parseDetails(false, stored.text(stored.indexOf(day)))
                    .eventId();
            String now = EventFields.parseDetails(false, Objects.requireNonNull(facts.text(at)))
                    .eventId();
            if (!before.isEmpty() && !before.equals(now))
                plan.warn(Problem.of(
                                Fault.CONFLICT,
                                "the event {now} of {id} on {date} replaces the stored one, {before}.",
                                now,
                                Term.instrument(details.name()),
                                Days.date(day),
                                before)
                        .at(plan.placeOf(facts, at))
                        .advise("If both are paid, import them in one file, which adds them up."));
        }
    }

    /** An older file that is sent again would else bring a cancelled event back unseen. */
    private static void warnOfRevived(PendingImport plan, SeriesKey key, Facts facts, Ledger ledger) {
        Facts versions = plan.before.shelf(key.kind()).versions(key.name(), key.field());
        Map<Integer, Integer> lastWord = new HashMap<>();
        for (int at = 0; at < versions.size(); at++) lastWord.put(versions.day(at), at);
        for (int at = 0; at < facts.size(); at++) {
            Integer last = lastWord.get(facts.day(at));
            if (last == null || !versions.isWithdrawal(last) || facts.isWithdrawal(at)) continue;
            Source by = plan.before.imports().source(versions, last);
            if (ledger.ofImport(by.importNumber()).isOfFiles())
                plan.warn(Problem.of(
                                Fault.CONFLICT,
                                "this row brings back an event of {id} on {date} that was cancelled or moved by {source}.",
                                Term.instrument(key.name()),
                                Days.date(facts.day(at)),
                                by)
                        .at(plan.placeOf(facts, at))
                        .advise("Check that this file is the later one."));
        }
    }

    private static void warnOfTwins(PendingImport plan, SortedMap<String, Set<Integer>> changed, State after) {
        Market market = after.market();
        Histories histories = market.histories(History.Rules.PLAIN, Rulings.NONE);
        List<Doubt> twins = new ArrayList<>();
        changed.forEach((id, days) -> {
            if (after.data().storedEvents(id).size() < 2) return;
            History history = Objects.requireNonNullElseGet(histories.find(id), () -> market.provisionalHistory(id));
            EventTwins.find(market.data(), history).stream()
                    .filter(twin -> Stream.of(EventFigure.eventOf(twin.problem()), EventFigure.twinOf(twin.problem()))
                            .flatMap(Optional::stream)
                            .anyMatch(figure -> days.contains(figure.event().day())))
                    .forEach(twins::add);
        });
        twins.stream()
                .limit(MOST_NAMED)
                .forEach(twin -> plan.warn(twin.problem()
                        .at(Place.NOWHERE.subject(twin.id()))
                        .after("{id} on {date}: ", Term.instrument(twin.id()), Objects.requireNonNull(twin.date()))));
        if (twins.size() > MOST_NAMED)
            plan.warn(Problem.of(
                    Fault.CONFLICT,
                    "in all, {count} events may be on file twice. The data checks list them.",
                    twins.size()));
    }

    private static boolean isOfEvents(SeriesKey key) {
        return key.kind() == Kind.DIVIDENDS || key.kind() == Kind.ACTIONS;
    }

    private static SeriesKey eventOf(SeriesKey details) {
        return new SeriesKey(details.kind(), details.name(), EventFields.eventOf(details.field()));
    }

    /** The days that have a value. */
    private static Set<Integer> days(@Nullable Facts facts) {
        Set<Integer> days = new TreeSet<>();
        if (facts != null)
            IntStream.range(0, facts.size())
                    .filter(at -> !facts.isWithdrawal(at))
                    .forEach(at -> days.add(facts.day(at)));
        return days;
    }
}
