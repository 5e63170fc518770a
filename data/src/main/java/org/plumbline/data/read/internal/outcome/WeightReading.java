package org.plumbline.data.read.internal.outcome;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/**
 * A weight file as it was read, before it is judged.
 *
 * @param where the file and the sheet, for findings
 * @param candidates every column that could hold the weights, the likeliest first
 * @param chosen the one that was read; empty if none was, and then {@code errors} says why and there are no rows
 * @param faults the problem behind each {@link WeightRow#fault}, by row
 * @param warnings what a reviewer must give a reason for, such as a choice between columns
 * @param notes what else was assumed or passed over
 * @param mailed the day of the mail that it came in
 */
public record WeightReading(
        String where,
        List<Page> pages,
        List<Candidate> candidates,
        Optional<Candidate> chosen,
        List<WeightRow> rows,
        Map<Integer, Problem> faults,
        List<Problem> errors,
        List<Problem> warnings,
        List<Problem> notes,
        Optional<LocalDate> mailed) {}
