package org.plumbline.data.read.internal.outcome;

import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.review.internal.FileOrigin;

/**
 * A column that could hold the weights.
 *
 * @param page its place in {@link WeightReading#pages}
 * @param column counted from 0
 * @param sum of its weights, as a fraction
 * @param options what to read the file with, so that exactly this column is taken
 */
public record Candidate(
        FileOrigin origin,
        int page,
        int column,
        double sum,
        boolean isHidden,
        boolean repeatsWeightsInForce,
        ReadOptions options) {}
