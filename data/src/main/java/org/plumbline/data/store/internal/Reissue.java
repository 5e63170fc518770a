package org.plumbline.data.store.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * A published day's opening, pro-forma and events files, written again from the data of a later audit entry.
 *
 * @param files the names of those that had changed; none if they only went out again
 */
public record Reissue(
        int entry, Instant at, String index, LocalDate day, String by, String reason, List<String> files) {}
