package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.ClosesDue;
import org.plumbline.model.control.internal.SecondOpinion;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.History;

/**
 * The closes behind some published levels, with one for each component and day on which its exchange was open.
 *
 * @param carried missing when the day first went out, so that an earlier price stood in
 * @param confirmed reported by the second source too
 */
public record CloseCounts(long due, long carried, long confirmed) {
    /** Of an index that holds no instrument, or that cannot be calculated. */
    public static final CloseCounts NONE = new CloseCounts(0, 0, 0);

    /** Takes each published day with the last import before it first went out. */
    static CloseCounts of(State state, Run run, NavigableMap<LocalDate, Integer> days, Progress progress) {
        if (days.isEmpty()) return NONE;
        SecondOpinion second = SecondOpinion.usual(run.market());
        CloseCounts[] sum = {NONE};
        run.replay(
                run.floor(days.firstKey().minusDays(1)) + 1,
                run.floor(days.lastKey()),
                position -> days.containsKey(run.date(position)),
                day -> {
                    progress.report("Counting the closes of " + run.definition().id(), -1);
                    int today = Days.of(day.date());
                    int lastImport = Objects.requireNonNull(days.get(day.date()));
                    ClosesDue closes = ClosesDue.on(run, day);
                    int received = 0;
                    int confirmed = 0;
                    for (History history : closes.all()) {
                        if (!wasIn(state, history, today, lastImport)) continue;
                        received++;
                        if (history.closes().indexOf(today) >= 0 && second.vouchesFor(history, today)) confirmed++;
                    }
                    sum[0] = sum[0].plus(new CloseCounts(closes.count(), closes.count() - received, confirmed));
                });
        return sum[0];
    }

    CloseCounts plus(CloseCounts other) {
        return new CloseCounts(due + other.due, carried + other.carried, confirmed + other.confirmed);
    }

    /** Whether an instrument had a close of a day by some import. One that came later did not reach the level that first went out. */
    private static boolean wasIn(State state, History history, int day, int lastImport) {
        int inForce = history.closes().indexOf(day);
        if (inForce >= 0 && history.closes().source(inForce).importNumber() <= lastImport) return true;
        Facts versions = state.data().shelf(Kind.PRICES).changes(history.id(), SeriesKey.CLOSE);
        return IntStream.range(0, versions.size())
                .filter(at -> versions.day(at) == day
                        && state.data().imports().source(versions, at).importNumber() <= lastImport)
                .reduce((earlier, later) -> later)
                .stream()
                .anyMatch(at -> !versions.isWithdrawal(at));
    }
}
