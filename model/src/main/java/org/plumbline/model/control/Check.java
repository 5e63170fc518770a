package org.plumbline.model.control;

/** What can hold an index back from publication, in the order in which they are listed. */
public enum Check {
    MISSING_CLOSES("Closes"),
    MISSING_FIXINGS("Fixings"),
    PRICE_MOVE("Price moves"),
    LEVEL_MOVE("Level move"),
    OPEN_FINDING("Data findings"),
    DEFAULT_WEIGHTS("Weights"),
    RESTATES("Published levels"),
    SAME_PERSON("Four eyes"),
    UNDERLYING("Underlying");

    private final String subject;

    Check(String subject) {
        this.subject = subject;
    }

    /** What it looks at, as a heading. */
    public String subject() {
        return subject;
    }
}
