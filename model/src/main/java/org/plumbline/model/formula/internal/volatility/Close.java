package org.plumbline.model.formula.internal.volatility;

/**
 * The index after the close of a calculation date.
 *
 * @param nav of the fund that is then held
 * @param cash RF, the level of the cash leg
 * @param shares of that fund
 * @param weight the fund's effective weight, as a fraction
 * @param fees accrued since the last rebalance, in index points
 */
record Close(int day, double level, double nav, double cash, double shares, double weight, double fees) {}
