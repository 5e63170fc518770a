package org.plumbline.model.review.internal;

import org.plumbline.model.internal.problem.ProblemKind;

/** The ways in which a weight file breaks the rules of its index. Their names are stored with a submission. */
public enum MandateFault implements ProblemKind {
    FAILS_SCREEN,
    ABOVE_CAP,
    BELOW_FLOOR,
    ABOVE_GROUP_CAP,
    NO_GROUP,
    TOO_CONCENTRATED,
    TOO_FEW,
    TOO_MANY,
    NO_FIXING_PRICE,
    OUTSIDE_UNIVERSE,
    /** A figure that a rule needs cannot be worked out. */
    UNTESTABLE
}
