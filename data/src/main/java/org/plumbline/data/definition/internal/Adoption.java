package org.plumbline.data.definition.internal;

import java.time.Instant;

/** A built-in index was put on another {@link Revision} from its start. The entry is that of the audit trail. */
public record Adoption(int entry, Instant at, String index, int revision, String by, String reason) {}
