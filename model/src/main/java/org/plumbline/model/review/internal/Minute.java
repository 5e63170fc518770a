package org.plumbline.model.review.internal;

import java.time.LocalDate;
import java.util.List;

/**
 * What a committee has put on record.
 *
 * @param indices none for all indices
 * @param date the day that it took place, which may be long before it was recorded
 */
public record Minute(int entry, List<String> indices, About about, LocalDate date, String text) {
    /** Its name in lower case is part of the store's format. */
    public enum About {
        /** Of the methodology. */
        REVIEW,
        CONSULTATION,
        COMPLAINT,
        ACTION
    }

    /** Such as "SRET, SOLTARES" or "all indices". */
    public String scope() {
        return indices.isEmpty() ? "all indices" : String.join(", ", indices);
    }
}
