package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Minute;

/** Puts reviews of the methodology, consultations, complaints and actions on record. */
public record Minutes(Archive archive) {
    /** In characters. It leaves room in a workbook's cell, which holds 32,767. */
    private static final int LONGEST = 10_000;

    /** The last day that a minute can be of. */
    public LocalDate today() {
        return LocalDate.now(archive.clock());
    }

    /** With no index it is for all. Returns a sentence that says what was stored. */
    public String add(List<String> indices, Minute.About about, LocalDate date, String by, String text) {
        Archive.requireText(by, "a name");
        Archive.requireText(text, "a text");
        if (text.length() > LONGEST)
            throw Problem.of(
                            Fault.INVALID,
                            "the text has {length} characters, and a minute holds at most {most}.",
                            text.length(),
                            LONGEST)
                    .advise("Give the outcome, and say where the full papers are kept.")
                    .refusal();
        if (date.isAfter(today()))
            throw Problem.of(Fault.INVALID, "{date} has not come yet, and a minute records what has happened.", date)
                    .advise("Give a day up to {today}.", today())
                    .refusal();
        return archive.exclusively(() -> {
            State state = archive.state();
            List<String> ids =
                    indices.stream().map(state.catalog()::require).distinct().toList();
            Minute draft = new Minute(0, ids, about, date, text.strip());
            archive.records().add(draft, by.strip());
            return "The " + Words.label(about) + " of " + date + " is on record for "
                    + (ids.isEmpty() ? draft.scope() : Words.some(ids, 6)) + ".";
        });
    }

    public YearlyReviews reviews(State state) {
        return new YearlyReviews(archive, state, new MinuteBook(archive, state));
    }
}
