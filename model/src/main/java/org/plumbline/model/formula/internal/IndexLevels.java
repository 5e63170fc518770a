package org.plumbline.model.formula.internal;

import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;

/**
 * Another index as an overlay sees it.
 *
 * @param levels at their published precision
 * @param lastClose the last day on which one of its components has a close
 */
public record IndexLevels(Instrument index, Series levels, boolean ended, int lastClose) {}
