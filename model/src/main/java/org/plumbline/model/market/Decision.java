package org.plumbline.model.market;

/** Something that the administrator or a committee decided. Absent texts are empty, and an absent value is NaN. */
public record Decision(
        int day, String index, Type type, String id, String otherId, double value, String reason, Source source) {

    /** The decisions that a calculation understands. */
    public enum Type {
        DISRUPTED_DAY,
        FUND_EXPOSURE_EVENT,
        ESTIMATE,
        RATE_SUCCESSOR,
        SUCCESSOR
    }
}
