package org.plumbline.model.market;

/**
 * Something that the administrator or a committee decided. Absent texts are empty, and an absent value is NaN.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Decision(
        int day, String index, Type type, String id, String otherId, double value, String reason, Source source) {

    /** The decisions that a calculation understands. */
    public enum Type {
        DISRUPTED_DAY,
        FUND_EXPOSURE_EVENT,
        ESTIMATE,
        RATE_SUCCESSOR,
        SUCCESSOR,
        REMOVAL,
        REINSTATEMENT,
        MARKET_DISRUPTION;

        /** Whether it changes an index from a day to come, so that its users are owed notice. */
        public boolean needsNotice() {
            return this == REMOVAL || this == REINSTATEMENT || this == SUCCESSOR || this == RATE_SUCCESSOR;
        }
    }
}
