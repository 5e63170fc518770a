package org.plumbline.data.facts.internal;

/**
 * A row of a list that is not a whole membership by itself. The memberships follow from all such rows and from the store.
 *
 * @param id as written
 * @param until the first day out of a span; else {@link #OPEN}
 * @param file its position among the import's files
 */
public record MemberRow(String list, String id, Says says, int day, int until, int file, int row) {
    public static final int OPEN = Integer.MAX_VALUE;

    /** What a row says of its instrument. */
    public enum Says {
        /** It is a member from one day until another. */
        SPAN,
        JOINS,
        LEAVES,
        /** It is marked as unchanged, so its file gives the whole list of that day. */
        STAYS
    }
}
