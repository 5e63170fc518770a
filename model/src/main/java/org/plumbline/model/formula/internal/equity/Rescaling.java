package org.plumbline.model.formula.internal.equity;

/**
 * A change of the market value that must not move the level, so that the divisor or all shares make up for it. Both
 * values are in the index currency.
 */
record Rescaling(double before, double after) {}
