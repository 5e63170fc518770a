package org.plumbline.model.review.internal;

import java.time.Instant;

/** A reviewer's word that a name or a ticker in an index's weight files stands for an instrument. */
public record NameMatch(String index, String written, String id, String by, Instant at) {}
