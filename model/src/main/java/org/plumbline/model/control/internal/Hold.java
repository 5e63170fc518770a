package org.plumbline.model.control.internal;

import java.time.LocalDate;

/**
 * A person's putting an index on hold, or releasing it.
 *
 * @param entry of the audit trail
 * @param on the day that it was recorded
 */
public record Hold(int entry, LocalDate on, String index, boolean isRelease, String by, String reason) {}
