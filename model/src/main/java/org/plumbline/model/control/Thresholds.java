package org.plumbline.model.control;

/**
 * The keys under {@code controls}. A figure must be over its threshold to hold an index.
 *
 * @param missingCloses a fraction of the weight
 * @param rateAgeDays calendar days
 * @param priceMove a fraction of a component's price, after its events
 * @param priceMoveBasisPoints what that move must do to the level as well
 * @param levelMove a fraction of the previous level
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Thresholds(
        double missingCloses, int rateAgeDays, double priceMove, double priceMoveBasisPoints, double levelMove) {}
