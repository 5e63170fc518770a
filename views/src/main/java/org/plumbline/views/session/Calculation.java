package org.plumbline.views.session;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.Stopped;

/**
 * The selected index, as far as it can be calculated.
 *
 * @param run null when not even its first day can
 * @param problems why it stops short or has no level; empty when all is well
 * @param published how the run stands to the published levels
 */
public record Calculation(String index, @Nullable Run run, Problems problems, LevelComparison published) {
    public Calculation(String index, @Nullable Run run, Problems problems) {
        this(index, run, problems, LevelComparison.NONE);
    }

    /** Reads the published levels, so call it off the UI thread, with the state and the what-if that gave the run. */
    Calculation besidePublished(State state, Map<String, String> whatIf) {
        return run == null ? this : new Calculation(index, run, problems, LevelComparison.of(state, whatIf, run, null));
    }

    /** In the window's words. */
    public String problem() {
        return problems.text();
    }

    /** An index that stops on some day is still shown up to the day before. */
    public static Calculation of(
            State state, String index, Map<String, String> whatIf, @Nullable LocalDate to, Progress progress) {
        try {
            return new Calculation(
                    index, state.run(List.of(index), whatIf, to, progress).get(0), Problems.NONE);
        } catch (Stopped stopped) {
            boolean begun =
                    stopped.date().isAfter(state.definition(index, whatIf).start());
            return new Calculation(
                    index,
                    begun
                            ? state.run(List.of(index), whatIf, stopped.date().minusDays(1), progress)
                                    .get(0)
                            : null,
                    Problems.of(stopped));
        }
    }

    static boolean succeeds(State state, String index, Progress progress) {
        try {
            return of(state, index, Map.of(), null, progress).run() != null;
        } catch (Refusal incalculable) {
            return false;
        }
    }
}
