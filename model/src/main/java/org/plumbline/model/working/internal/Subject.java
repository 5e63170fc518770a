package org.plumbline.model.working.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;

/**
 * What a step of a working is about.
 *
 * @param id of an instrument or an index, or a currency pair; empty for nothing
 * @param date of the value or the event; null where the step is about no one day
 */
public record Subject(Kind kind, String id, @Nullable LocalDate date) {
    public static final Subject NONE = new Subject(Kind.NOTHING, "", null);

    /** What the step says of its subject. */
    public enum Kind {
        NOTHING,
        /** One component's term in a sum over all components. */
        TERM_OF_SUM,
        /** A close, which may have been carried from an earlier day. */
        CLOSE,
        NAV,
        FX_FIXING,
        /** Anything else about an instrument or an index, such as its shares or one of its events. */
        OTHER
    }

    public static Subject termOfSum(String id) {
        return new Subject(Kind.TERM_OF_SUM, id, null);
    }

    public static Subject of(String id) {
        return new Subject(Kind.OTHER, id, null);
    }

    public static Subject on(int day, Kind kind, String id) {
        return new Subject(kind, id, Days.date(day));
    }
}
