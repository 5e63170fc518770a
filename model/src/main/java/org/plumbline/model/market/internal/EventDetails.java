package org.plumbline.model.market.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of an event besides its terms.
 *
 * @param onCumBasis whether its ratio is per share held on the cum-day, and not after that day's earlier events
 * @param payDate null where the file has none
 * @param eventId the vendor's; empty where the file has none
 */
public record EventDetails(boolean onCumBasis, @Nullable LocalDate payDate, String eventId) {
    public static final EventDetails NONE = new EventDetails(false, null, "");
}
