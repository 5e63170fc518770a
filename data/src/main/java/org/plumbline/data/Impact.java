package org.plumbline.data;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * What something that is not stored yet would do to published levels.
 *
 * @param restatements one for each index with levels that it would change
 * @param failures why published indices could no longer be calculated
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Impact(List<Restatement> restatements, List<String> failures) {
    public static final Impact NONE = new Impact(List.of(), List.of());

    public boolean isNone() {
        return restatements.isEmpty() && failures.isEmpty();
    }

    /** {@link #lines} as data. It is no part of the API. */
    public List<Problem> reasons() {
        return Stream.concat(
                        Problem.behind(failures).stream(),
                        restatements.stream()
                                .map(restatement -> Problem.of(Fault.CONFLICT, "{restatement}", restatement.summary())))
                .toList();
    }

    /** A sentence for each index. */
    public List<String> lines() {
        return Problem.texts(reasons());
    }

    /** One sentence for all of them. */
    public String summary() {
        if (isNone()) return "No published level would change.";
        long levels = restatements.stream()
                .mapToLong(restatement -> restatement.changes().size())
                .sum();
        return (levels == 0
                        ? ""
                        : Words.count(levels, "published level") + " of "
                                + Words.some(
                                        restatements.stream()
                                                .map(Restatement::index)
                                                .toList(),
                                        4) + " would change.")
                + (levels == 0 || failures.isEmpty() ? "" : " ")
                + (failures.isEmpty()
                        ? ""
                        : failures.size() + " of the published indices could no longer be calculated.");
    }
}
