package org.plumbline.data.close.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.internal.Sessions;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Source;

/**
 * Learns from the recent imports which files come each day, and says which have not come for a day. A file is known by
 * its name without the date. It is usual if it came for most of the last five days for which any came, and for two at least.
 */
public final class UsualFiles {
    private static final int DAYS_LEARNT_FROM = 5;
    private static final int MOST_ENTRIES = 200;

    /** A name that recurs further back than this says nothing of the last days. */
    private static final int MOST_OF_ONE_NAME = 20;

    /** These have a value for each day, so the last date in a file is the day that it is for. */
    private static final List<Kind> DAILY =
            List.of(Kind.PRICES, Kind.FX, Kind.RATES, Kind.SECOND_PRICES, Kind.SECOND_FX);

    /** A file of these is for the day in its name, since their own dates lie ahead. */
    private static final List<Kind> EVENTS = List.of(Kind.DIVIDENDS, Kind.ACTIONS);

    private final State state;
    private final LocalDate date;

    /**
     * A usual file that has not come.
     *
     * @param name with a * for its date
     * @param holds what it held the last time, such as "60 closes"; empty if that is not known
     * @param last the last day that it came for
     */
    public record Awaited(String name, String holds, LocalDate last) {
        /** As in "fx_*.csv (2 FX rates, last for 2024-01-10)". */
        public Phrase words() {
            return holds.isEmpty()
                    ? Phrase.of("{name} (last for {day})", name, last)
                    : Phrase.of("{name} ({holds}, last for {day})", name, holds, last);
        }
    }

    /** One file of one import, and the series that it gave a value on its last date. */
    private static final class Delivery {
        final Ledger.Entry entry;
        final DatedName name;
        final Set<SeriesKey> series = new HashSet<>();
        int lastDay = Integer.MIN_VALUE;

        Delivery(Ledger.Entry entry, DatedName name) {
            this.entry = entry;
            this.name = name;
        }

        void add(SeriesKey key, int day) {
            if (DAILY.contains(key.kind())) {
                if (day < lastDay) return;
                if (day > lastDay) series.clear();
                lastDay = day;
            }
            series.add(key);
        }

        /** Two vendors may give their files the same name. */
        List<Object> identity() {
            return List.of(name.pattern(), isSecondSource());
        }

        boolean isSecondSource() {
            return series.stream().anyMatch(key -> key.kind().isSecondSource());
        }

        boolean holdsOnly(Kind kind) {
            return !series.isEmpty() && series.stream().allMatch(key -> key.kind() == kind);
        }
    }

    private UsualFiles(State state, LocalDate date) {
        this.state = state;
        this.date = date;
    }

    /** As one sentence; empty if all have come, or no index of the board is still to be published. */
    public static Optional<Phrase> note(Board board) {
        boolean isOpen =
                board.needsAttention() || !board.in(Standing.Status.READY).isEmpty();
        List<Awaited> awaited = isOpen ? awaited(board.state(), board.question().date()) : List.of();
        return awaited.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "Of the usual files, {count} not come yet for {day}: {files}.",
                        awaited.size() + (awaited.size() == 1 ? " has" : " have"),
                        board.question().date(),
                        Phrase.joined("; ", awaited.stream().map(Awaited::words).toList())));
    }

    /** By name. */
    public static List<Awaited> awaited(State state, LocalDate date) {
        return new UsualFiles(state, date).awaited();
    }

    private List<Awaited> awaited() {
        List<Delivery> deliveries = deliveries();
        Map<List<Object>, NavigableMap<LocalDate, Delivery>> byName = new HashMap<>();
        for (Delivery delivery : deliveries)
            dayOf(delivery, deliveries)
                    .ifPresent(day -> byName.computeIfAbsent(delivery.identity(), first -> new TreeMap<>())
                            .merge(
                                    day,
                                    delivery,
                                    (one, other) -> one.series.size() >= other.series.size() ? one : other));
        List<LocalDate> days = byName.values().stream()
                .flatMap(came -> came.headMap(date, false).keySet().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(DAYS_LEARNT_FROM)
                .toList();
        List<Awaited> awaited = new ArrayList<>();
        byName.values().forEach(came -> {
            long times = days.stream().filter(came::containsKey).count();
            if (times < 2 || times * 2 <= days.size()) return;
            Map.Entry<LocalDate, Delivery> last = came.lastEntry();
            if (last.getKey().isBefore(dueFor(last.getValue(), days.get(0))) && isOpenFor(last.getValue()))
                awaited.add(new Awaited(last.getValue().name.pattern(), holds(last.getValue()), last.getKey()));
        });
        awaited.sort(Comparator.comparing(Awaited::name).thenComparing(Awaited::holds));
        return awaited;
    }

    /** The recent files whose names recur, with what each stored. */
    private List<Delivery> deliveries() {
        Ledger ledger = state.ledger();
        List<Ledger.Entry> entries = ledger.entries().stream()
                .filter(entry -> entry.isOfFiles() && ledger.stands(entry))
                .sorted(Comparator.comparingInt(Ledger.Entry::id).reversed())
                .limit(MOST_ENTRIES)
                .toList();
        Map<String, List<Delivery>> byName = new HashMap<>();
        Map<Source, Delivery> bySource = new HashMap<>();
        for (Ledger.Entry entry : entries) {
            for (Batch.Origin file : entry.files()) {
                Delivery delivery = new Delivery(entry, DatedName.of(file.name()));
                List<Delivery> namesakes = byName.computeIfAbsent(delivery.name.pattern(), first -> new ArrayList<>());
                if (namesakes.size() == MOST_OF_ONE_NAME) continue;
                namesakes.add(delivery);
                bySource.put(new Source(file.name(), 0, entry.number()), delivery);
            }
        }
        List<Delivery> recurring = byName.values().stream()
                .filter(namesakes -> namesakes.size() > 1)
                .flatMap(List::stream)
                .toList();
        if (recurring.isEmpty()) return recurring;
        Set<Integer> ids =
                recurring.stream().map(delivery -> delivery.entry.id()).collect(Collectors.toSet());
        for (Kind kind : Stream.concat(DAILY.stream(), EVENTS.stream()).toList())
            state.data().shelf(kind).forEachLatest(ids, (key, value) -> {
                Delivery delivery = bySource.get(
                        new Source(value.source().file(), 0, value.source().importNumber()));
                if (delivery != null && !key.field().equals(SeriesKey.VOLUME)) delivery.add(key, value.day());
            });
        return recurring;
    }

    /**
     * By what it held, else by its name, else by the closes that came with it. A file of daily values that brought
     * nothing new is for no day: it is yesterday's again.
     */
    private Optional<LocalDate> dayOf(Delivery delivery, List<Delivery> all) {
        if (delivery.lastDay != Integer.MIN_VALUE) return Optional.of(Days.date(delivery.lastDay));
        if (all.stream()
                .anyMatch(other ->
                        other.name.pattern().equals(delivery.name.pattern()) && other.lastDay != Integer.MIN_VALUE))
            return Optional.empty();
        return delivery.name
                .date()
                .or(() -> all.stream()
                        .filter(other -> other.entry.id() == delivery.entry.id() && other.holdsOnly(Kind.PRICES))
                        .map(other -> Days.date(other.lastDay))
                        .max(Comparator.naturalOrder()));
    }

    /** A day's level takes the interest rates of the day before. */
    private LocalDate dueFor(Delivery delivery, LocalDate dayBefore) {
        return delivery.holdsOnly(Kind.RATES) ? dayBefore : date;
    }

    /** No closes come while all of a file's exchanges are shut, and no fixings on a TARGET holiday. */
    private boolean isOpenFor(Delivery delivery) {
        int day = Days.of(date);
        return delivery.series.isEmpty()
                || delivery.series.stream()
                        .anyMatch(key -> key.kind().namesInstrument()
                                ? new Sessions(
                                                state.data().calendars(),
                                                state.data()
                                                        .instruments()
                                                        .find(key.name())
                                                        .map(known ->
                                                                known.on(day).attribute("exchange"))
                                                        .orElse(""))
                                        .isOpen(day)
                                : state.data().calendars().get("TARGET").isOpen(date));
    }

    private static String holds(Delivery delivery) {
        Map<Kind, Long> counts = delivery.series.stream()
                .collect(Collectors.groupingBy(SeriesKey::kind, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                        .map(count -> switch (count.getKey().form()) {
                            case PRICES -> Words.count(count.getValue(), "close");
                            case FX -> Words.count(count.getValue(), "FX rate");
                            case RATES -> Words.count(count.getValue(), "interest rate");
                            default -> Words.label(count.getKey());
                        })
                        .collect(Collectors.joining(" and "))
                + (delivery.isSecondSource() ? " of the second source" : "");
    }
}
