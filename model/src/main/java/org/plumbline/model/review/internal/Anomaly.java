package org.plumbline.model.review.internal;

import org.plumbline.model.internal.problem.ProblemKind;

/** The kinds of finding about stored data. */
public enum Anomaly implements ProblemKind {
    UNKNOWN_INSTRUMENT("unknown"),
    DECISION_WITHOUT_DATA("decision"),
    MISSING_FX("fx"),
    MISSING_WITHHOLDING("withholding"),
    SERIES_ENDS("ended"),
    GAP("gap"),
    HALT("halted"),
    STALE_PRICE("stale"),
    SPIKE("spike"),
    STEP("step"),
    JUMP("jump"),
    HUNDREDFOLD("hundredfold"),
    EVENT_WITHOUT_MOVE("no move"),
    MISSING_SPLIT("no split"),
    UNUSABLE_EVENT("unusable "),
    EVENT_AFTER_REMOVAL("after removal "),
    IMPLAUSIBLE_DIVIDEND(""),
    DOUBLED_DIVIDEND(""),
    REPEATED_EVENT("twice "),
    OTHER_BASIS("basis "),
    IMPOSSIBLE_EXIT("exit ");

    private final String code;

    Anomaly(String code) {
        this.code = code;
    }

    /**
     * The name of the check in a finding. One about an event adds the event's type. Stored acknowledgements refer to a
     * finding by a hash of this, so it must never change.
     */
    public String code() {
        return code;
    }
}
