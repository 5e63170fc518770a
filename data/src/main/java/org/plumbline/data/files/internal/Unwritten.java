package org.plumbline.data.files.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/**
 * Days that are published, and whose files the outbox lacks or has in an older version.
 *
 * @param failure why the last writing failed; empty if it was cut short or never begun
 */
public record Unwritten(Path folder, List<LocalDate> days, String failure) {
    public LocalDate lastDay() {
        return days.get(days.size() - 1);
    }

    public Problem problem() {
        return Problem.of(
                        Fault.FILE,
                        "the files of {days} are not all in {folder}, so it does not agree with what was published.{failure}",
                        Words.some(days.stream().map(LocalDate::toString).toList(), 3),
                        folder,
                        failure.isEmpty() ? "" : " At the last try, " + failure)
                .instruct(Action.WRITE_FILES, "Write them with files --date {day} -o {folder}.", lastDay(), folder);
    }
}
