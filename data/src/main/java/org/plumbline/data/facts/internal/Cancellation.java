package org.plumbline.data.facts.internal;

import org.plumbline.model.market.EventType;

/**
 * A file's word that an event does not take place.
 *
 * @param name the instrument, as the file names it
 * @param value the amount or the ratio; NaN or 0 if the row has none
 * @param file the file's position in its import
 */
public record Cancellation(
        String name, EventType type, String otherId, int day, double value, String eventId, int file, int row) {
    /** Whether an event of its instrument, type and day is the one meant, and not one that replaces it. */
    public boolean means(double otherValue, String otherEventId) {
        if (!eventId.isEmpty() && !otherEventId.isEmpty()) return eventId.equals(otherEventId);
        return !(value > 0) || Math.abs(otherValue / value - 1) < 1e-6;
    }
}
