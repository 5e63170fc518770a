package org.plumbline.model.market.internal;

import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.ProblemKind;
import org.plumbline.model.internal.problem.Remedy.Action;

/** When a component has been without a close for so long that its committee should look at it. */
public final class Halts {
    public static final int SESSIONS = 20;

    private Halts() {}

    /** Takes the day of the last close. It is written to follow other words. */
    public static Problem since(ProblemKind kind, int closedOn) {
        return Problem.of(kind, "no close for {sessions} sessions since {lastClose}.", SESSIONS, Days.date(closedOn))
                .advise(
                        "The committee may record a removal decision, at a price of its choosing, and a reinstatement if trading resumes.")
                .offer(Action.RECORD_DECISION);
    }
}
