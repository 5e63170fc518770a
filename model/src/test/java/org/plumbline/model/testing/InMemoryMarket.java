package org.plumbline.model.testing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.SecondSource;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.EventDetails;
import org.plumbline.model.review.DataChecks;

/** A snapshot of market data that needs no store. A {@link MarketBuilder} makes it. */
public final class InMemoryMarket implements MarketData {
    private final Instruments instruments;
    /** By kind and name, and for a fundamental by field as well. */
    private final Map<List<String>, Series> series;

    private final Map<String, List<CorporateEvent>> events;
    private final Map<String, NavigableMap<Integer, Membership>> lists;
    private final Map<CorporateEvent, EventDetails> details;
    private final Calendars calendars;

    InMemoryMarket(
            Instruments instruments,
            Map<List<String>, Series> series,
            Map<String, List<CorporateEvent>> events,
            Map<CorporateEvent, EventDetails> details,
            Map<String, NavigableMap<Integer, Membership>> lists,
            Calendars calendars) {
        this.instruments = instruments;
        this.series = series;
        this.events = events;
        this.details = details;
        this.lists = lists;
        this.calendars = calendars;
    }

    /** All of its closes, FX and rates, for the data checks. */
    public DataChecks.Inventory inventory(List<Decision> decisions, List<Definition> definitions) {
        return new DataChecks.Inventory(named(Set.of("prices")), named(Set.of("fx", "rates")), decisions, definitions);
    }

    @Override
    public Instruments instruments() {
        return instruments;
    }

    @Override
    public Series closes(String id) {
        return find("prices", id);
    }

    @Override
    public Series volumes(String id) {
        return find("volumes", id);
    }

    @Override
    public Series fixings(String base, String quote) {
        return find("fx", base + "/" + quote);
    }

    @Override
    public Series rates(String id) {
        return find("rates", id);
    }

    @Override
    public Series withholding(String country) {
        return find("withholding", country);
    }

    @Override
    public Series fundamental(String id, String field) {
        return find("fundamentals", id, field);
    }

    @Override
    public List<CorporateEvent> events(String id) {
        return events.getOrDefault(id, List.of());
    }

    @Override
    public EventDetails details(String id, CorporateEvent event) {
        return details.getOrDefault(event, EventDetails.NONE);
    }

    @Override
    public Optional<Membership> list(String name, int day) {
        return Optional.ofNullable(lists.get(name))
                .map(byDay -> byDay.floorEntry(day))
                .map(Map.Entry::getValue);
    }

    @Override
    public Calendars calendars() {
        return calendars;
    }

    @Override
    public int lastClose() {
        return named(Set.of("prices")).stream()
                .mapToInt(closes -> closes.series().lastDay())
                .max()
                .orElse(Integer.MIN_VALUE);
    }

    @Override
    public SecondSource secondSource() {
        return new SecondSource() {
            @Override
            public Series closes(String id) {
                return find("second-prices", id);
            }

            @Override
            public Series fixings(String base, String quote) {
                return find("second-fx", base + "/" + quote);
            }
        };
    }

    private Series find(String... key) {
        return series.getOrDefault(List.of(key), Series.EMPTY);
    }

    private List<DataChecks.Named> named(Set<String> kinds) {
        return series.entrySet().stream()
                .filter(entry -> kinds.contains(entry.getKey().get(0))
                        && !entry.getValue().isEmpty())
                .map(entry -> new DataChecks.Named(entry.getKey().get(1), entry.getValue()))
                .sorted(Comparator.comparing(DataChecks.Named::name))
                .toList();
    }
}
