package org.plumbline.model.market;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.market.internal.EventDetails;

/**
 * The data as it stood at one close, with fresher prices and FX standing in for the next day's. Events that are known
 * to come stay in. This gives the opening composition and the indicative level.
 *
 * @param prices by instrument id
 * @param fx by currency pair, written base then quote: EURUSD
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Outlook(MarketData known, int asOfClose, Map<String, Series.Point> prices, Map<String, Series.Point> fx)
        implements MarketData {
    @Override
    public Instruments instruments() {
        return known.instruments();
    }

    @Override
    public Series closes(String id) {
        return freshened(known.closes(id), prices.get(id));
    }

    @Override
    public Series volumes(String id) {
        return known.volumes(id);
    }

    @Override
    public Series fixings(String base, String quote) {
        Series stored = known.fixings(base, quote);
        Series.Point inverse = fx.get(quote + base);
        if (inverse != null && !stored.isEmpty() && !fx.containsKey(base + quote)) {
            return freshened(stored, new Series.Point(inverse.day(), 1 / inverse.value(), inverse.source()));
        }
        return freshened(stored, fx.get(base + quote));
    }

    @Override
    public Series rates(String id) {
        return known.rates(id).until(asOfClose);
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
    public List<CorporateEvent> events(String id) {
        return known.events(id);
    }

    @Override
    public EventDetails details(String id, CorporateEvent event) {
        return known.details(id, event);
    }

    @Override
    public Optional<Membership> list(String name, int day) {
        return known.list(name, day);
    }

    @Override
    public Calendars calendars() {
        return known.calendars();
    }

    private Series freshened(Series series, Series.@Nullable Point fresh) {
        return series.until(asOfClose).with(fresh == null ? List.of() : List.of(fresh));
    }

    @Override
    public int lastClose() {
        return prices.values().stream().mapToInt(Series.Point::day).reduce(asOfClose, Math::max);
    }
}
