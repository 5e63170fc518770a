package org.plumbline.data.files.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.internal.Runs;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy.Action;

/** Puts on record that a published day's opening, pro-forma and events files now come from today's data. */
record Reissuing(OnRecord record, LocalDate day, Progress progress) {
    /** All or none. With no index named, it means those whose files are outdated. Returns those that it stored. */
    List<String> store(List<String> named, String by, String reason) {
        List<String> indices = named.isEmpty() ? record.publishedOn(day) : named;
        if (indices.isEmpty()) throw Outbox.nothingPublished(day);
        indices.forEach(this::requirePublished);
        Comparison comparison = new Comparison(record, progress);
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        indices.forEach(index -> lastDays.put(index, day));
        List<Comparison.Subject> subjects = new ArrayList<>();
        for (Runs.Attempt attempt :
                new Runs(record.state(), Map.of(), progress).all(lastDays).values()) {
            Run run = attempt.run();
            if (run != null) subjects.add(new Comparison.Subject(run, day));
            else if (!named.isEmpty()) throw new Refused(attempt.problems());
        }
        Map<String, List<String>> files = new LinkedHashMap<>();
        for (Comparison.Subject subject : named.isEmpty() ? List.<Comparison.Subject>of() : subjects) {
            if (comparison.restates(subject))
                throw restated(subject.index(), day)
                        .after("nothing was reissued: ")
                        .refusal();
            // A file that cannot be made must refuse now, before its reissue is on record.
            IndexFile.AHEAD.forEach(file -> file.of(subject.run(), day, ""));
            // To ask again, as after a failed writing, adds nothing to the record.
            if (record.reissue(subject.index(), day).isEmpty()) files.put(subject.index(), List.of());
        }
        comparison.of(subjects, true, Optional.empty()).forEach(found -> files.put(found.index(), found.files()));
        if (!files.isEmpty()) record.archive().records().addReissue(day, files, by.strip(), reason.strip());
        return List.copyOf(files.keySet());
    }

    static Problem restated(String index, LocalDate day) {
        return Problem.of(
                        Fault.CONFLICT,
                        "today's data gives {index} another level on {day} than was published, so files from it would not add up to that.",
                        index,
                        day)
                .at(Place.ofIndex(index).date(day))
                .advise("Settle it at a close first. A restatement writes the files again, and needs no reissue.")
                .offer(Action.SHOW_RESTATEMENTS);
    }

    private void requirePublished(String index) {
        if (!record.levels(index).containsKey(day))
            throw Problem.of(Fault.NOT_FOUND, "{index} is not published on {day}, so nothing was reissued.", index, day)
                    .advise("The files of such a day always come from today's data.")
                    .refusal();
    }
}
