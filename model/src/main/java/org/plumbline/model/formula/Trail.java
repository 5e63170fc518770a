package org.plumbline.model.formula;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.DroppedMembers;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Decision;

/** What a walk leaves behind: its days, levels and flags, and checkpoints from which any day can be replayed. */
final class Trail {
    private static final int DAYS_PER_CHECKPOINT = 256;
    private static final int DAYS_PER_FINE_CHECKPOINT = 16;

    final Context context;
    final Walk end;
    final int[] days;
    final byte[] flags;
    final double[][] levels;
    /** Copies of the walk, by the position of their next day. Replays add finer ones, so that the next day costs little. */
    private final NavigableMap<Integer, Walk> checkpoints = new ConcurrentSkipListMap<>();

    final Calculator.Job job;
    final Map<String, Run> below;

    Trail(
            Calculator.Job job,
            Map<String, Run> below,
            Context context,
            Supplier<Walk> beginning,
            int variants,
            @Nullable LocalDate to,
            Progress progress) {
        this.job = job;
        this.below = below;
        this.context = context;
        int day = context.start();
        int limit = to != null ? Days.of(to) : Math.max(day, lastKnownPrice(context));
        LocalDate lastDay = context.definition().life().end();
        if (lastDay != null) limit = Math.min(limit, Days.of(lastDay));
        int[] allDays = new int[limit - day + 1];
        byte[] allFlags = new byte[allDays.length];
        double[][] allLevels = new double[variants][allDays.length];
        int count = 0;
        try {
            end = beginning.get();
            for (; day <= limit && (count == 0 || to != null || day <= end.lastClose()); day = end.nextDay()) {
                if (count % DAYS_PER_CHECKPOINT == 0) {
                    progress.report(
                            "Calculating " + context.definition().id(),
                            (day - context.start()) / (double) allDays.length);
                    checkpoints.put(count, end.copy());
                }
                allFlags[count] = (byte) end.step();
                for (int variant = 0; variant < variants; variant++)
                    allLevels[variant][count] =
                            end.level(variant) == 0 && end.nextDay() == Days.NEVER ? 0 : positive(end.level(variant));
                allDays[count++] = day;
            }
        } catch (Refusal refusal) {
            throw new Stopped(context.definition().id(), Days.date(day), refusal);
        }
        int size = count;
        days = Arrays.copyOf(allDays, size);
        flags = Arrays.copyOf(allFlags, size);
        levels = Arrays.stream(allLevels).map(path -> Arrays.copyOf(path, size)).toArray(double[][]::new);
        DroppedMembers.warn(context, days[size - 1]);
        int lastClose = end.lastClose();
        if (days[size - 1] > lastClose && lastClose >= context.start()) {
            context.warnings()
                    .warn(
                            lastClose,
                            Problem.of(
                                            Fault.ASSUMED,
                                            "no component has a close after this day: later levels rest on carried prices.")
                                    .offer(Remedy.Action.IMPORT));
        }
    }

    /** A walk whose next step is the day at this position. */
    Walk before(int position) {
        if (position == days.length) return end.copy();
        Map.Entry<Integer, Walk> nearest = requireNonNull(checkpoints.floorEntry(position));
        Walk walk = nearest.getValue().copy();
        for (int at = nearest.getKey() + 1; at <= position; at++) {
            walk.step();
            if (at % DAYS_PER_FINE_CHECKPOINT == 0) checkpoints.put(at, walk.copy());
        }
        return walk;
    }

    private static int lastKnownPrice(Context context) {
        return context.rulings().of(Decision.Type.ESTIMATE).stream()
                .mapToInt(Decision::day)
                .reduce(context.market().data().lastClose(), Math::max);
    }

    private static double positive(double level) {
        if (level > 0 && Double.isFinite(level)) return level;
        throw Problem.of(Fault.INVALID, "the level would be {level}.", Measure.brief(level))
                .instruct(Remedy.Action.SHOW_FINDINGS, "Run check, and correct the day's prices, events or weights.")
                .refusal();
    }
}
