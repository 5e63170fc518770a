package org.plumbline.data.happenings.internal;

/** What a happening is about, with the most serious first. */
public enum Topic {
    NOT_PUBLISHED("Not published", Weight.OPEN),
    NOT_CALCULATED("Not calculated", Weight.OPEN),
    /** The period was asked for up to a day that has passed, and the closes stop before it. */
    NO_CLOSES("Closes stop early", Weight.OPEN),
    /** A hold by hand that no one has released. */
    ON_HOLD("Held by hand still", Weight.OPEN),
    LOSS("Records lost", Weight.OPEN),
    /** Published levels differ from today's data, and no one has chosen a way yet. */
    UNSETTLED("Correction not settled", Weight.OPEN),
    UNSENT("Files not written", Weight.OPEN),
    BREAK("Reconciliation break", Weight.OPEN),
    /** A second source that came later contradicts a published day. */
    SOURCES_DIFFER("Second source differs", Weight.OPEN),
    OPEN_FINDING("Open data finding", Weight.OPEN),
    REVIEW_OVERDUE("Review overdue", Weight.OPEN),
    LIMIT("Limit breached", Weight.EXCEPTION),
    /** No weights of the members that were left could have met it. */
    LIMIT_OUT_OF_REACH("Limit could not be met", Weight.EXCEPTION),
    RESTATEMENT("Restatement", Weight.EXCEPTION),
    CARRIED_FORWARD("Correction carried forward", Weight.EXCEPTION),
    COMPLAINT("Complaint", Weight.EXCEPTION),
    OVERRIDE("Held and accepted", Weight.EXCEPTION),
    ONE_ACCOUNT("Four eyes, one account", Weight.EXCEPTION),
    LOOSENING("Control loosened", Weight.EXCEPTION),
    BACKDATED_AMENDMENT("Backdated amendment", Weight.EXCEPTION),
    HOLD("Held by hand", Weight.EXCEPTION),
    /** Days that a later close caught up. */
    LATE("Published late", Weight.EXCEPTION),
    INTERVENTION("Input changed", Weight.EXCEPTION),
    ACKNOWLEDGEMENT("Finding acknowledged", Weight.EXCEPTION),
    REISSUE("Files reissued", Weight.EXCEPTION),
    WEIGHT_FILE("Weight file", Weight.EXCEPTION),
    DECISION("Decision", Weight.EXCEPTION),
    AMENDMENT("Amendment", Weight.EXCEPTION),
    WITHDRAWN_AMENDMENT("Amendment withdrawn", Weight.EXCEPTION),
    REVISION("Readings revised", Weight.EXCEPTION),
    VERSION("New definition", Weight.EXCEPTION),
    /** The calculation's own, and what else qualifies its levels. */
    WARNING("Warning", Weight.EXCEPTION),
    /** An entry of a kind that this version does not know. */
    OTHER("Other record", Weight.EXCEPTION),
    REVIEW("Methodology review", Weight.NOTE),
    CONSULTATION("Consultation", Weight.NOTE),
    ACTION("Action", Weight.NOTE),
    RELEASE("Hold released", Weight.NOTE),
    CONTROL("Control changed", Weight.NOTE),
    MEMBER_CHANGE("Members changed", Weight.NOTE),
    START("Start", Weight.NOTE),
    LAUNCH("Launch", Weight.NOTE),
    END("End", Weight.NOTE);

    /** How much of a committee's attention it needs. */
    public enum Weight {
        /** Something is wrong still. */
        OPEN,
        /** Something out of the ordinary was done, or happened. */
        EXCEPTION,
        NOTE
    }

    private final String title;
    private final Weight weight;

    Topic(String title, Weight weight) {
        this.title = title;
        this.weight = weight;
    }

    public String title() {
        return title;
    }

    public Weight weight() {
        return weight;
    }
}
