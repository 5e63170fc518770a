package org.plumbline.model.market;

/** Dividends and corporate actions, in the order in which those of one instrument and ex-date apply. */
public enum EventType {
    REGULAR_DIVIDEND,
    SPECIAL_DIVIDEND,
    SPLIT,
    STOCK_DIVIDEND,
    CAPITAL_REDUCTION,
    RIGHTS,
    BUYBACK,
    SPIN_OFF,
    MERGER,
    TAKEOVER,
    DELISTING,
    NATIONALISATION,
    INSOLVENCY;

    public boolean isDividend() {
        return this == REGULAR_DIVIDEND || this == SPECIAL_DIVIDEND;
    }

    public boolean isRemoval() {
        return compareTo(MERGER) >= 0;
    }
}
