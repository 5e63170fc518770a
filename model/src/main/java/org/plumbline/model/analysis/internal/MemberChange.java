package org.plumbline.model.analysis.internal;

import java.time.LocalDate;
import org.plumbline.model.market.Instrument;

/**
 * One instrument that enters or leaves an index.
 *
 * @param date the calculation day
 * @param terms why, in a few words, such as "merger into X, ratio 2"
 * @param weight a fraction of the index: an entrant's once it is in, and a leaver's just before it goes
 */
public record MemberChange(
        LocalDate date, Instrument instrument, boolean enters, Why why, String terms, double weight) {
    /** What brought it about. */
    public enum Why {
        REBALANCE,
        /** The list that the index follows changed. */
        LIST,
        /** A merger, a takeover, a delisting, a nationalisation or an insolvency. */
        REMOVAL,
        /** The committee removed it. */
        DECISION,
        /** It takes the place of a leaver, as the best of those left out. */
        REPLACEMENT,
        SPIN_OFF,
        /** The committee named a successor. */
        SUCCESSION,
        /** Another fund takes over in a volatility target. */
        SUBSTITUTION,
        /** An overlay is amended to another underlying. */
        AMENDMENT;

        /** The others take place before the day's open. */
        public boolean isAfterClose() {
            return this == REBALANCE || this == SUCCESSION || this == SUBSTITUTION;
        }
    }

    public String id() {
        return instrument.id();
    }
}
