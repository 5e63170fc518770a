package org.plumbline.data.inquiry;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.data.State;
import org.plumbline.data.internal.Runs;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Holding;

/**
 * Which indices hold an instrument.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Holders {
    /** One index's position in it, after the close of its last day up to the one asked for, and that day's level as published. */
    public record Stake(String index, String name, LocalDate date, Holding holding, String level) {}

    private Holders() {}

    /** The largest weight first. An index that cannot be calculated, or has ended, holds nothing. */
    public static List<Stake> of(State state, String id, LocalDate date, Progress progress) {
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        state.catalog().ids().forEach(index -> lastDays.put(index, date));
        List<Stake> stakes = Collections.synchronizedList(new ArrayList<>());
        new Runs(state, Map.of(), progress).each(lastDays, attempt -> {
            Run run = attempt.run();
            if (run == null || (run.hasEnded() && run.lastDate().isBefore(date))) return;
            run.day(run.size() - 1).holdings().stream()
                    .filter(held -> held.id().equals(id))
                    .forEach(held -> stakes.add(new Stake(
                            attempt.index(),
                            run.rules(run.size() - 1).name(),
                            run.lastDate(),
                            held,
                            Decimals.fixed(
                                    run.level(run.size() - 1),
                                    run.rules(run.size() - 1).publishedDecimals()))));
        });
        return stakes.stream()
                .sorted(Comparator.<Stake>comparingDouble(
                                stake -> -stake.holding().weight())
                        .thenComparing(Stake::index))
                .toList();
    }
}
