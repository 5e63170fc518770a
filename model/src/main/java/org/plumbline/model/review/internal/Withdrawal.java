package org.plumbline.model.review.internal;

import java.time.Instant;
import java.time.LocalDate;

/**
 * An approval that was taken back for one rebalance. No file is then in force for that day, until another is approved.
 *
 * @param entry its own entry in the audit trail
 * @param approval the entry of the approval
 */
public record Withdrawal(
        int entry, Instant at, String index, LocalDate rebalanceDay, int approval, String by, String reason) {}
