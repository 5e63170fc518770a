package org.plumbline.views.shell;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.plumbline.data.State;
import org.plumbline.data.close.Standing;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.today.TodayModel;
import org.plumbline.views.today.TodayRow;

/** For the index list: which of the published indices are not calculated as they were published. */
final class DifferenceMarks {
    private static final double TIP_WIDTH = 420;

    private Map<String, Compared> known = Map.of();

    private record Compared(
            Run run, int entry, List<LevelDifference> days, List<String> summary, boolean lastDiffers) {}

    /** It takes the runs that Today has calculated, and calls back when it has compared them. */
    DifferenceMarks(Desk desk, TodayModel today, Runnable changed) {
        Ui.watch(today.rows, rows -> {
            State state = desk.latest().get();
            Map<String, Compared> before = known;
            desk.tasks.run(
                    this,
                    "Comparing with what was published",
                    progress -> compare(state, rows, before, progress),
                    found -> {
                        known = found;
                        changed.run();
                    },
                    problems -> {});
        });
    }

    /** A sign for an index that has any such day, whose tooltip gives the figures. */
    Optional<Label> sign(String index) {
        return Optional.ofNullable(known.get(index))
                .filter(found -> !found.days().isEmpty())
                .map(found -> {
                    boolean settled = found.days().stream().allMatch(LevelDifference::stands);
                    String text = String.join("\n", found.summary());
                    Label sign = Ui.label("≠", settled ? "muted" : "caution-text");
                    sign.setTooltip(tip(text));
                    sign.setAccessibleText(text);
                    return sign;
                });
    }

    /** Both levels of the last published day, if they differ. */
    List<String> lines(String index) {
        Compared found = known.get(index);
        if (found == null || !found.lastDiffers()) return List.of();
        LevelDifference last = found.days().get(found.days().size() - 1);
        return List.of(
                "Published " + last.publishedText(),
                "Calculated " + last.calculatedText(),
                (last.stands() ? "Carried forward, " : "Not yet settled, ") + last.gapText());
    }

    static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(TIP_WIDTH);
        return tip;
    }

    private static Map<String, Compared> compare(
            State state, List<TodayRow> rows, Map<String, Compared> before, Progress progress) {
        Map<String, Compared> found = new HashMap<>();
        for (TodayRow row : rows) {
            progress.report("Comparing with what was published", -1);
            row.standing().map(Standing::run).ifPresent(run -> {
                Compared earlier = before.get(row.index());
                boolean holds = earlier != null && earlier.run().equals(run) && earlier.entry() == state.entry();
                found.put(row.index(), earlier != null && holds ? earlier : compare(state, run));
            });
        }
        return found;
    }

    private static Compared compare(State state, Run run) {
        LevelComparison levels = LevelComparison.of(state, Map.of(), run, null);
        return new Compared(
                run,
                state.entry(),
                levels.all(),
                levels.summary(LocalDate.MIN, LocalDate.MAX),
                levels.publishedTo().flatMap(levels::on).isPresent());
    }
}
