package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Holding;

/** Which indices an event concerns: those that hold its instrument as it goes ex, or that read the list which changes. */
public final class EventHolders {
    private final List<Members> indices;

    /**
     * One index's components over time.
     *
     * @param afterClose by the day from whose close they are held
     * @param entrants each id and ex-date of an event that it took from a component which joined before that open
     */
    private record Members(
            Definition index, NavigableMap<Integer, Set<String>> afterClose, Set<Map.Entry<String, Integer>> entrants) {
        boolean concerns(EventLine line) {
            Map.Entry<Integer, Set<String>> held = afterClose.lowerEntry(line.day());
            LocalDate end = index.life().end();
            if (held == null || (end != null && line.day() > Days.of(end))) return false;
            if (line.change().isPresent())
                return ListChange.readBy(index, line.date()).stream()
                        .anyMatch(line.change().get().list()::equalsIgnoreCase);
            return held.getValue().contains(line.id())
                    || (!entrants.isEmpty() && entrants.contains(Map.entry(line.id(), line.day())));
        }
    }

    /** An index that cannot be calculated counts as far as it can be. */
    public EventHolders(EventEffects effects, Progress progress) {
        List<Members> found = Collections.synchronizedList(new ArrayList<>());
        Parallel.forEach(List.copyOf(effects.runs(progress).values()), calculated -> {
            Run run = calculated.run();
            if (run != null) found.add(members(run, progress));
        });
        indices = found.stream()
                .sorted(Comparator.comparing(members -> members.index().id()))
                .toList();
    }

    /** The ids of the indices that it knows of. */
    public List<String> indices() {
        return indices.stream().map(members -> members.index().id()).toList();
    }

    public List<String> of(EventLine line) {
        return indices.stream()
                .filter(members -> members.concerns(line))
                .map(members -> members.index().id())
                .toList();
    }

    public Predicate<EventLine> concerning(String index) {
        Optional<Members> own = indices.stream()
                .filter(members -> members.index().id().equals(index))
                .findFirst();
        return line -> own.isPresent() && own.get().concerns(line);
    }

    /** Components change only on a day with a rebalance or an action. */
    private static Members members(Run run, Progress progress) {
        Members members = new Members(run.definition(), new TreeMap<>(), new HashSet<>());
        run.replay(0, run.size() - 1, at -> at == 0 || run.rebalances(at) || run.hasAction(at), day -> {
            progress.report("Finding who holds what", -1);
            Map.Entry<Integer, Set<String>> last = members.afterClose().lastEntry();
            Set<String> before = last == null ? Set.of() : last.getValue();
            for (Booking booking : day.bookings()) {
                Effect effect = booking.effect();
                if (effect != null && !before.contains(booking.id()))
                    members.entrants().add(Map.entry(booking.id(), effect.day()));
            }
            Set<String> held = day.holdings().stream()
                    .filter(holding -> !holding.isCash() && !holding.isIndex())
                    .map(Holding::id)
                    .collect(Collectors.toSet());
            if (last == null || !held.equals(before)) members.afterClose().put(Days.of(day.date()), held);
        });
        if (run.hasEnded()) members.afterClose().put(Days.of(run.lastDate()), Set.of());
        return members;
    }
}
