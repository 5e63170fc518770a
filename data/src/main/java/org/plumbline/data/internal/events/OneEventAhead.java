package org.plumbline.data.internal.events;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.EventDetails;

/**
 * The data as it stood at a close, with only those coming events that bear on one of them: its instrument's own, and the
 * others of its day. An index that opens that day on it shows what that day alone does to today's holdings.
 *
 * @param from the first ex-date that takes effect on the same calculation day
 */
record OneEventAhead(MarketData known, int lastClose, String instrument, int from) implements MarketData {
    @Override
    public List<CorporateEvent> events(String id) {
        return known.events(id).stream()
                .filter(event -> id.equals(instrument) || event.day() <= lastClose || event.day() >= from)
                .toList();
    }

    @Override
    public Optional<Membership> list(String name, int day) {
        // A membership is whole, so one that begins on the day brings the earlier changes with it.
        return known.list(name, day)
                .filter(membership -> membership.day() >= from)
                .or(() -> known.list(name, Math.min(day, lastClose)));
    }

    @Override
    public Instruments instruments() {
        return known.instruments();
    }

    @Override
    public Series closes(String id) {
        return known.closes(id);
    }

    @Override
    public Series volumes(String id) {
        return known.volumes(id);
    }

    @Override
    public Series fixings(String base, String quote) {
        return known.fixings(base, quote);
    }

    @Override
    public Series rates(String id) {
        return known.rates(id);
    }

    @Override
    public Series withholding(String country) {
        return known.withholding(country);
    }

    @Override
    public Series fundamental(String id, String field) {
        return known.fundamental(id, field);
    }

    @Override
    public EventDetails details(String id, CorporateEvent event) {
        return known.details(id, event);
    }

    @Override
    public Calendars calendars() {
        return known.calendars();
    }
}
