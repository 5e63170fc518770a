package org.plumbline.data.read.internal.values;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.model.market.EventType;

/**
 * One event as a row of a file gives it.
 *
 * @param name the instrument as written. The event is stored under it, so that undoing that ISIN or RIC takes it along.
 * @param status see {@link RowMarks#status}
 */
record EventRow(
        Line line,
        long place,
        String name,
        int day,
        Terms terms,
        Sense status,
        @Nullable LocalDate payDate,
        String eventId) {
    /**
     * What is stored of the event.
     *
     * @param value a dividend's amount, or an action's ratio
     * @param text a dividend's currency, or the rest of an action's terms
     */
    record Terms(
            EventType type,
            String otherId,
            double value,
            @Nullable String text) {
        String field() {
            return EventFields.of(type, otherId);
        }
    }

    int number() {
        return (int) place;
    }

    boolean isCancelled() {
        return status == Sense.CANCELLED;
    }

    boolean hasTermsOf(EventRow other) {
        return day == other.day && terms.equals(other.terms);
    }

    boolean hasIdOf(EventRow other) {
        return !eventId.isEmpty() && eventId.equals(other.eventId);
    }

    boolean hasOtherIdThan(EventRow other) {
        return !eventId.isEmpty() && !other.eventId.isEmpty() && !eventId.equals(other.eventId);
    }

    boolean isPaidApartFrom(EventRow other) {
        return payDate != null && other.payDate != null && !Objects.equals(payDate, other.payDate);
    }
}
