package org.plumbline.model.review.internal;

import java.util.List;

/**
 * A row of a weight file that names no known instrument, and that a reviewer can match to one.
 *
 * @param written how the file names it
 * @param suggestions the ids of the likeliest instruments, best first
 */
public record Unmatched(int row, String written, List<String> suggestions) {}
