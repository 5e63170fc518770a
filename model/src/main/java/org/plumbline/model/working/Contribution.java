package org.plumbline.model.working;

import org.plumbline.model.market.Instrument;

/**
 * Index points that one instrument's price, FX, events and exit gave on a day, before any cost.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Contribution(Instrument instrument, double points) {}
