package org.plumbline.data.internal;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.internal.StandingDays;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.formula.Run;

/** One index's levels in force, to hold a calculation against. */
public final class PublishedLevels {
    /** By day. */
    private final List<Level> levels = new ArrayList<>();

    private final List<Oversight.Superseded> superseded = new ArrayList<>();
    private final List<CarriedForward> forwards = new ArrayList<>();

    /** By day, the other level that was known when the published one was left standing. */
    private final Map<Integer, Double> settled = new HashMap<>();

    private final double materiality;

    private record Level(int day, double value, Publication publication) {}

    /** Lays the index's publications up to an entry over each other. */
    public PublishedLevels(Records records, int entry, String index, double materiality) {
        this.materiality = materiality;
        Deque<StandingDays> standing = new ArrayDeque<>(records.standingDays(entry, index));
        for (Publication publication : records.publications(entry, index)) {
            Set<Integer> passedOver = new HashSet<>();
            while (!standing.isEmpty() && standing.getFirst().entry() <= publication.entry()) {
                StandingDays days = standing.removeFirst();
                if (days.isNew()) settle(days);
                else
                    for (int at = 0; at < days.recalculated().size(); at++)
                        passedOver.add(days.recalculated().day(at));
            }
            lay(publication, records.levels(publication), passedOver);
        }
        standing.stream().filter(StandingDays::isNew).forEach(this::settle);
    }

    public NavigableMap<LocalDate, Oversight.Published> byDate() {
        NavigableMap<LocalDate, Oversight.Published> byDate = new TreeMap<>();
        levels.forEach(level ->
                byDate.put(Days.date(level.day()), new Oversight.Published(level.value(), level.publication())));
        return byDate;
    }

    /** Oldest first. */
    public List<Oversight.Superseded> superseded() {
        return superseded;
    }

    /** Oldest first. */
    public List<CarriedForward> forwards() {
        return forwards;
    }

    /** NaN if the day has none. */
    public double levelOn(LocalDate date) {
        return valueOn(Days.of(date));
    }

    /** The last one before a day; NaN if there is none. */
    public double levelBefore(LocalDate date) {
        int count = countBefore(Days.of(date));
        return count == 0 ? Double.NaN : levels.get(count - 1).value();
    }

    public boolean has(LocalDate date) {
        return !Double.isNaN(valueOn(Days.of(date)));
    }

    public Optional<LocalDate> lastDate() {
        return levels.isEmpty() ? Optional.empty() : Optional.of(Days.date(lastDay()));
    }

    /** The differences that are still to be restated or carried forward. */
    public List<Restatement.Change> changes(Run run, LocalDate to) {
        return differences(run, to).stream()
                .filter(change -> !isSettled(change))
                .toList();
    }

    /** Whether just this difference was carried forward. A further one on the same day counts afresh. */
    public boolean isSettled(Restatement.Change change) {
        Double known = settled.get(Days.of(change.date()));
        return known != null && Double.compare(known, change.recalculated()) == 0;
    }

    /** The published days up to a date that the run gives another level, or none, and days between them that it adds. */
    public List<Restatement.Change> differences(Run run, LocalDate to) {
        long last = Math.min(lastDay(), to.toEpochDay());
        List<Restatement.Change> changes = new ArrayList<>();
        int then = 0;
        int now = 0;
        while (true) {
            int published = then < levels.size() ? levels.get(then).day() : Days.NEVER;
            int calculated = now < run.size() ? Days.of(run.date(now)) : Days.NEVER;
            int day = Math.min(published, calculated);
            if (day > last) return changes;
            double before = published == day ? levels.get(then++).value() : Double.NaN;
            double after = calculated == day ? rounded(run, now++) : Double.NaN;
            if (before != after) changes.add(change(day, before, after));
        }
    }

    /** At the published precision. */
    public static double rounded(Run run, int position) {
        return position < 0
                ? Double.NaN
                : Decimals.round(run.level(position), run.rules(position).publishedDecimals());
    }

    public static Optional<Restatement.Change> change(LocalDate date, double before, double now, double materiality) {
        return before == now
                ? Optional.empty()
                : Optional.of(new Restatement.Change(
                        date, before, now, !(Math.abs(now / before - 1) * 1e4 < materiality - 1e-9)));
    }

    private Restatement.Change change(int day, double before, double now) {
        return change(Days.date(day), before, now, materiality).orElseThrow();
    }

    private void settle(StandingDays days) {
        // A salvage may have lost the publications.
        if (levels.isEmpty()) return;
        Facts recalculated = days.recalculated();
        List<Restatement.Change> changes = new ArrayList<>();
        for (int at = 0; at < recalculated.size(); at++) {
            int day = recalculated.day(at);
            settled.put(day, recalculated.value(at));
            change(Days.date(day), valueOn(day), recalculated.value(at), materiality)
                    .ifPresent(changes::add);
        }
        if (!changes.isEmpty())
            forwards.add(new CarriedForward(
                    days.entry(),
                    days.at(),
                    days.by(),
                    days.index(),
                    days.reason(),
                    List.copyOf(changes),
                    Days.date(lastDay())));
    }

    /** A publication has the last word on each day of its span that it does not pass over, also on one for which it has no level. */
    private void lay(Publication publication, Facts frozen, Set<Integer> passedOver) {
        int first = Days.of(publication.from());
        int last = Days.of(publication.to());
        int from = countBefore(first);
        int lastBefore = lastDay();
        List<Level> replaced = List.of();
        if (from < levels.size()) {
            List<Level> span = levels.subList(from, countBefore(last + 1));
            replaced = List.copyOf(span);
            span.removeIf(old -> !passedOver.contains(old.day()));
            settled.keySet().removeIf(day -> day >= first && day <= last && !passedOver.contains(day));
        }
        for (int at = 0; at < frozen.size(); at++) {
            String places = frozen.text(at);
            double value = Decimals.round(
                    frozen.value(at), places == null ? publication.decimals() : Integer.parseInt(places));
            levels.add(from + at, new Level(frozen.day(at), value, publication));
        }
        if (!passedOver.isEmpty()) levels.sort(Comparator.comparingInt(Level::day));
        if (first > lastBefore) return;
        // By day, what was published before. A day that is put between published ones had no level.
        SortedMap<Integer, Double> before = new TreeMap<>();
        for (int at = 0; at < frozen.size() && frozen.day(at) <= lastBefore; at++)
            before.put(frozen.day(at), Double.NaN);
        replaced.forEach(old -> before.put(old.day(), old.value()));
        before.forEach((day, old) -> {
            if (valueOn(day) != old)
                superseded.add(new Oversight.Superseded(change(day, old, valueOn(day)), publication));
        });
    }

    private int lastDay() {
        return levels.isEmpty()
                ? Integer.MIN_VALUE
                : levels.get(levels.size() - 1).day();
    }

    private double valueOn(int day) {
        int at = countBefore(day);
        return at < levels.size() && levels.get(at).day() == day
                ? levels.get(at).value()
                : Double.NaN;
    }

    private int countBefore(int day) {
        if (day > lastDay()) return levels.size();
        int at = Collections.binarySearch(
                levels, new Level(day, 0, levels.get(0).publication()), Comparator.comparingInt(Level::day));
        return at >= 0 ? at : -at - 1;
    }
}
