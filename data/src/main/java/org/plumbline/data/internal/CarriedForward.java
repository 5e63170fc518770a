package org.plumbline.data.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.Restatement;

/**
 * A correction that left the published levels of one index standing. The index goes on from the corrected data, so the
 * first level after {@code lastStanding} carries the step.
 *
 * @param changes the differences that it settled, oldest first; never empty
 * @param lastStanding the last day that had been published
 */
public record CarriedForward(
        int entry,
        Instant at,
        String by,
        String index,
        String reason,
        List<Restatement.Change> changes,
        LocalDate lastStanding) {}
