package org.plumbline.data.definition.internal;

import org.plumbline.model.internal.problem.ProblemKind;

/** The problems with a key that a form words in its own way. */
public enum KeyFault implements ProblemKind {
    /** The key must have a value, and has none. */
    MISSING,
    /** Its figures {@code least} and {@code most} are the bounds, as measures. */
    OUT_OF_RANGE,
    /** The key has a value, and the other keys leave no use for one. */
    UNWANTED
}
