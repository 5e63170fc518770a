package org.plumbline.model.review.internal;

/**
 * What a weight file does to one instrument.
 *
 * @param before its weight in what the changes are measured from, as a fraction
 * @param after its weight in the file
 */
public record Trade(String id, String name, double before, double after) {
    /** In the order in which a review lists them. */
    public enum Kind {
        ENTRANT,
        LEAVER,
        RAISED,
        LOWERED,
        UNCHANGED
    }

    public double change() {
        return after - before;
    }

    public Kind kind() {
        if (Math.abs(change()) < 1e-12) return Kind.UNCHANGED;
        if (before == 0) return Kind.ENTRANT;
        if (after == 0) return Kind.LEAVER;
        return after > before ? Kind.RAISED : Kind.LOWERED;
    }
}
