package org.plumbline.data.store.internal;

import java.time.Instant;
import org.plumbline.data.facts.Facts;

/**
 * Published days of one index that an entry leaves as they are, though the data gives other levels.
 *
 * @param isNew false where they were settled before, and a restatement of the days around them passes them over
 * @param recalculated at the published precision; NaN for a day that has no level any more
 */
public record StandingDays(
        int entry, Instant at, String by, String index, boolean isNew, String reason, Facts recalculated) {}
