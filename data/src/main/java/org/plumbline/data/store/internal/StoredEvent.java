package org.plumbline.data.store.internal;

import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.internal.EventDetails;

/** An event that is in force, with the series that it lies in. */
public record StoredEvent(SeriesKey key, CorporateEvent event, EventDetails details) {}
