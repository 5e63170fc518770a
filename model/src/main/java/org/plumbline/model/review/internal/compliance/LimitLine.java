package org.plumbline.model.review.internal.compliance;

import java.time.LocalDate;

/**
 * One limit at one rebalance. The texts are for people, and a value that does not apply is empty.
 *
 * @param rebalance its first day; for an exposure, the last rebalance of those that the line covers
 * @param whenSet the value when the weights were worked out or submitted
 * @param after the value after the rebalance's last close
 * @param atEnd the value on {@code heldTo}
 * @param heldTo the close before the next rebalance's trades, or else the period's last
 * @param note whole sentences that explain any outcome but a plain "met"
 */
public record LimitLine(
        LocalDate rebalance,
        String limit,
        String bound,
        String whenSet,
        String after,
        String atEnd,
        LocalDate heldTo,
        Result result,
        String note) {

    /** With the most serious first. */
    public enum Result {
        BREACHED("Breached"),
        /** No weights of these members could have met it. */
        OUT_OF_REACH("Could not be met"),
        /** There were too few candidates for the places. The calculation warns of it. */
        UNFILLED("Could not be met"),
        NOT_TESTED("Not tested"),
        /** It is past its bound in a way that the rules allow. */
        DRIFTED("Drifted"),
        MET("Met"),
        /** Stands for a rebalance that was due and traded nothing, so that no limit applied. */
        NO_TRADE("No trade");

        private final String title;

        Result(String title) {
            this.title = title;
        }

        public boolean needsAttention() {
            return compareTo(DRIFTED) < 0;
        }

        public String title() {
            return title;
        }
    }

    /** The worst that it came to at the rebalance, in whole sentences. */
    public String statement() {
        return limit + " must be " + bound + ", and was " + whenSet
                + (after.isEmpty() || after.equals(whenSet) ? "" : " when set and " + after + " after the rebalance")
                + ". " + note;
    }
}
