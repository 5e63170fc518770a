package org.plumbline.data.store.internal;

import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** What the store and those who report on it both need to know about lost records. */
public final class Loss {
    /** The audit trail's action for a lost record of which not even the action is known. */
    public static final String UNKNOWN_ACTION = "lost";

    /** The warning for a store that has no note of how many records it should hold. */
    public static final Problem NO_HEAD = Problem.of(
                    Fault.DAMAGED,
                    "The file plumbline.head is missing or unreadable, so records that are lost from the end of the store would go unnoticed.")
            .advise("Compare the last record with a backup's before you store anything.");

    private Loss() {}
}
