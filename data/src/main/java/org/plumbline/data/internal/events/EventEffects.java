package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.Runs;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;

/**
 * Works out what an event does to every index. It keeps the runs of one state, which may be the preview of an entry that
 * is not stored, so the second event costs little. Any thread may use it.
 */
public final class EventEffects {
    private final State state;
    private @Nullable Map<String, Runs.Attempt> attempts;

    /**
     * An event with all that it does.
     *
     * @param indices those that hold the instrument
     * @param obstacles the indices that hold it or may, but cannot be calculated on its day
     * @param leftOut how many built-in indices cannot be calculated even up to the day before, mostly for want of data
     */
    public record Report(
            String id,
            CorporateEvent event,
            EventPrices prices,
            List<IndexEffect> indices,
            List<Obstacle> obstacles,
            int leftOut) {}

    /** Why an index gives no figures for an event. */
    public record Obstacle(String index, List<Problem> problems) {}

    public EventEffects(State state) {
        this.state = state;
    }

    public State state() {
        return state;
    }

    /** Takes an event as this state has it, from {@code state.data().events(id)}. */
    public Report of(String id, CorporateEvent event, Progress progress) {
        LocalDate cumDay = Days.date(event.day() - 1);
        Map<String, Runs.Attempt> runs = new LinkedHashMap<>(runs(progress));
        runs.keySet()
                .removeIf(index -> state.catalog().definition(index).start().isAfter(cumDay));
        // What stops an index may come after the event, or be the event itself.
        Map<String, LocalDate> shorter = new LinkedHashMap<>();
        runs.forEach((index, attempt) -> {
            if (attempt.run() == null && event.day() <= state.data().lastClose()) shorter.put(index, cumDay);
        });
        runs.putAll(new Runs(state, Map.of(), progress).all(shorter));

        List<IndexEffect> effects = new ArrayList<>();
        List<Obstacle> obstacles = new ArrayList<>();
        int leftOut = 0;
        for (Runs.Attempt attempt : runs.values()) {
            progress.report("Working out the effect on " + attempt.index(), -1);
            Run run = attempt.run();
            try {
                if (run != null) new EffectReader(run, id, event).read(progress).ifPresent(effects::add);
                else if (state.catalog().isOwn(attempt.index()))
                    obstacles.add(new Obstacle(attempt.index(), attempt.problems()));
                else leftOut++;
            } catch (Refusal refusal) {
                obstacles.add(new Obstacle(attempt.index(), Problem.behind(refusal)));
            }
        }
        return new Report(
                id, event, EventPrices.of(state, id, event), List.copyOf(effects), List.copyOf(obstacles), leftOut);
    }

    /** Every index that has begun, up to the last close. */
    synchronized Map<String, Runs.Attempt> runs(Progress progress) {
        if (attempts == null) {
            int last = state.data().lastClose();
            Map<String, LocalDate> lastDays = new LinkedHashMap<>();
            for (String index : state.catalog().ids()) {
                if (Days.of(state.catalog().definition(index).start()) <= last) lastDays.put(index, Days.date(last));
            }
            attempts = new Runs(state, Map.of(), progress).all(lastDays);
        }
        return attempts;
    }
}
