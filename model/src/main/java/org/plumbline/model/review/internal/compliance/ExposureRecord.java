package org.plumbline.model.review.internal.compliance;

import java.time.LocalDate;

/**
 * The exposure to a fund or an underlying after each close of a period, as fractions of the level.
 *
 * @param cap that of the last day; NaN where the exposure is a constant of the rules
 * @param daysAtCap the closes after which the exposure that was last set was the cap
 */
public record ExposureRecord(
        LocalDate from, LocalDate to, double least, double most, double cap, int days, int daysAtCap) {}
