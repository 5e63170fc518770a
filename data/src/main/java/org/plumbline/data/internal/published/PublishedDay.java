package org.plumbline.data.internal.published;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Step;

/** What a day's working must add about the published levels, for the window and the explain command alike. */
public record PublishedDay(Run run, LevelComparison levels, LocalDate date) {
    /** Empty unless a correction carried forward bears on the day's change. */
    public Optional<PublishedChange> change() {
        return PublishedChange.ofDay(run, levels, date);
    }

    /** In whole sentences; empty where published and calculated agree on this day and the one before. */
    public String remark() {
        List<String> sentences = new ArrayList<>();
        Optional<LevelDifference> own = levels.on(date);
        own.map(LevelDifference::sentences).ifPresent(sentences::add);
        int position = run.indexOf(date);
        if (own.isEmpty() && position > 0) {
            levels.between(run.date(position - 1), date).stream()
                    .filter(before -> !before.stands())
                    .forEach(before -> sentences.add(before.sentences()));
            change().ifPresent(change -> sentences.add("From the published level before, "
                    + text(change.start().published()) + ", the change is "
                    + Decimals.signedPercent(change.fraction()) + ". That includes a step of "
                    + Decimals.signed(change.step(), run.definition().mostDecimals())
                    + " points. " + change.decisions()));
        }
        return String.join(" ", sentences);
    }

    /** To put before a sentence on the day's move, where the published move is another. */
    public String lead() {
        return remark().isEmpty() ? "" : "As calculated: ";
    }

    /** The step from the published level before to this one, if a correction carried forward bears on it. */
    public Optional<Step> step() {
        return change().map(change -> Step.of(LevelDifference.CARRIED_FORWARD, change.step())
                .formula(
                        "(Published_t − Published_{t−1}) − (Calculated_t − Calculated_{t−1})",
                        "(# − #) − (# − #)",
                        change.end().published(),
                        change.start().published(),
                        change.end().calculated(),
                        change.start().calculated())
                .with(Step.remark(change.decisions())));
    }

    /** The day with that step at the end of its working. */
    public Day addTo(Day day) {
        return step().map(step -> day.remarking("", List.of(step))).orElse(day);
    }

    private String text(double level) {
        return Decimals.fixed(level, run.definition().mostDecimals());
    }
}
