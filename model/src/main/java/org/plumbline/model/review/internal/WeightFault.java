package org.plumbline.model.review.internal;

import org.plumbline.model.internal.problem.ProblemKind;

/** The kinds of finding about a weight file. Their names are stored with a submission. */
public enum WeightFault implements ProblemKind {
    NO_DAY,
    WRONG_DAY,
    SEEN_BEFORE,
    LATE,
    BAD_CELL,
    NOT_IN_UNIVERSE,
    IDENTIFIERS_DISAGREE,
    TWICE,
    NEGATIVE,
    REMOVED,
    NO_CLOSE,
    WRONG_SUM,
    SCALED,
    LARGE_CHANGE,
    LARGE_TURNOVER
}
