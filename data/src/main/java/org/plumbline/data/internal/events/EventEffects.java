package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.Runs;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.Stopped;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;

/**
 * Works out what an event does to every index. It keeps the runs of one state, which may be the preview of an entry that
 * is not stored, so the second event costs little. Any thread may use it.
 */
public final class EventEffects {
    private final State state;
    private @Nullable Map<String, Calculated> runs;

    /** What something does to the indices. */
    public interface OnIndices {
        /** Those that it reaches. */
        List<IndexEffect> indices();

        /** The indices that it reaches or may, but that cannot be calculated on its day. */
        List<Obstacle> obstacles();

        /** How many built-in indices cannot be calculated from their start, mostly for want of data. */
        int leftOut();
    }

    /** An event with all that it does. */
    public record Report(
            String id,
            CorporateEvent event,
            EventPrices prices,
            List<IndexEffect> indices,
            List<Obstacle> obstacles,
            int leftOut)
            implements OnIndices {}

    /** Why an index gives no figures for an event. */
    public record Obstacle(String index, List<Problem> problems) {}

    private record Found(List<IndexEffect> indices, List<Obstacle> obstacles, int leftOut) implements OnIndices {}

    /**
     * An index as far as it can be calculated.
     *
     * @param run null if it has no level at all
     * @param problems what stops it before the last close; else empty
     */
    record Calculated(String index, @Nullable Run run, List<Problem> problems) {}

    public EventEffects(State state) {
        this.state = state;
    }

    public State state() {
        return state;
    }

    /** Takes an event as this state has it, from {@code state.data().events(id)}. */
    public Report of(String id, CorporateEvent event, Progress progress) {
        Found found = read(
                event.day(),
                index -> true,
                day -> new EffectReader(day.afterEarlierEventsOf(id), id, event).read(),
                progress);
        return new Report(
                id, event, EventPrices.of(state, id, event), found.indices(), found.obstacles(), found.leftOut());
    }

    /** On the indices that follow the list. Those that only select from it change at a rebalance. */
    public OnIndices of(ListChange change, Progress progress) {
        return read(
                change.day(),
                index -> ListChange.followedBy(index, Days.date(change.day()))
                        .filter(change.list()::equalsIgnoreCase)
                        .isPresent(),
                day -> Optional.of(day.afterEarlierEventsOf(change.id()).effectOf(change)),
                progress);
    }

    private Found read(
            int day, Predicate<Definition> wanted, Function<ExDay, Optional<IndexEffect>> reader, Progress progress) {
        if (state.catalog().ids().stream().map(state.catalog()::definition).noneMatch(wanted))
            return new Found(List.of(), List.of(), 0);
        List<IndexEffect> effects = new ArrayList<>();
        List<Obstacle> obstacles = new ArrayList<>();
        int leftOut = 0;
        for (Calculated calculated : runs(progress).values()) {
            String index = calculated.index();
            Definition definition = state.catalog().definition(index);
            if (Days.of(definition.start()) >= day || !wanted.test(definition)) continue;
            progress.report("Working out the effect on " + index, -1);
            Run run = calculated.run();
            if (run == null && !state.catalog().isOwn(index)) leftOut++;
            else if (run == null || (!calculated.problems().isEmpty() && day > Days.of(run.lastDate())))
                obstacles.add(new Obstacle(index, calculated.problems()));
            else {
                try {
                    ExDay.of(run, day, progress).flatMap(reader).ifPresent(effects::add);
                } catch (Refusal refusal) {
                    obstacles.add(new Obstacle(index, Problem.behind(refusal)));
                }
            }
        }
        return new Found(List.copyOf(effects), List.copyOf(obstacles), leftOut);
    }

    /** Every index that has begun, up to the last close or to the day before it stops. */
    synchronized Map<String, Calculated> runs(Progress progress) {
        if (runs != null) return runs;
        int last = state.data().lastClose();
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        for (String index : state.catalog().ids()) {
            if (Days.of(state.catalog().definition(index).start()) <= last) lastDays.put(index, Days.date(last));
        }
        Map<String, Calculated> all = new LinkedHashMap<>();
        new Runs(state, Map.of(), progress)
                .all(lastDays)
                .forEach((index, attempt) -> all.put(
                        index,
                        new Calculated(
                                index,
                                attempt.run() != null ? attempt.run() : untilItStops(index, Days.date(last), progress),
                                attempt.problems())));
        runs = all;
        return all;
    }

    /** Null if it stops on its first day. */
    private @Nullable Run untilItStops(String index, LocalDate to, Progress progress) {
        try {
            return state.run(List.of(index), Map.of(), to, progress).get(0);
        } catch (Stopped stopped) {
            boolean hasBegun =
                    stopped.date().isAfter(state.catalog().definition(index).start());
            return hasBegun && !stopped.date().isAfter(to)
                    ? untilItStops(index, stopped.date().minusDays(1), progress)
                    : null;
        } catch (Refusal refusal) {
            return null;
        }
    }
}
