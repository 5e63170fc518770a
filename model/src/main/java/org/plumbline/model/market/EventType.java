package org.plumbline.model.market;

/**
 * Dividends and corporate actions, in the order in which those of one instrument and ex-date apply.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public enum EventType {
    REGULAR_DIVIDEND,
    SPECIAL_DIVIDEND,

    /** A special dividend that bears no withholding tax. */
    RETURN_OF_CAPITAL,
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
        return this == REGULAR_DIVIDEND || this == SPECIAL_DIVIDEND || this == RETURN_OF_CAPITAL;
    }

    public boolean isRemoval() {
        return compareTo(MERGER) >= 0;
    }
}
