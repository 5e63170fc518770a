package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.ProblemKind;

/** A check that can hold an index back from publication. It judges each day, or the publication as a whole, or both. */
public interface CloseCheck extends ProblemKind {
    /** What it looks at, as a heading. */
    String subject();

    /** Its thresholds. Each becomes a key that a definition may set. */
    default List<Limit> limits() {
        return List.of();
    }

    /** Asked for every day that a publication would freeze. */
    default Verdict judge(DayEvidence day) {
        return Verdict.NOT_ASKED;
    }

    /** Asked once for each index. */
    default Verdict judge(CloseEvidence close) {
        return Verdict.NOT_ASKED;
    }

    /** Whether one cause breaches it on day after day, so that only the latest day is worth listing. */
    default boolean repeatsItself() {
        return false;
    }

    /** What two of its problems have in common if one repeats the other. */
    default Object causeOf(Problem problem) {
        return problem.statement();
    }

    @Override
    default String name() {
        return getClass().getSimpleName();
    }
}
