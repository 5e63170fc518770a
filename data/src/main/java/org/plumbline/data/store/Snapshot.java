package org.plumbline.data.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.internal.Histories;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Replay;
import org.plumbline.data.store.internal.Statement;
import org.plumbline.data.store.internal.StoredEvent;
import org.plumbline.data.store.internal.ValueEquality;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.SecondSource;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;
import org.plumbline.model.market.internal.EventDetails;

/**
 * The market data as it stood after one audit entry. The store only appends, so reading it lazily is safe.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Snapshot implements MarketData {
    private final Store store;
    private final int entry;
    private final BuiltInFacts builtIn;
    private final Imports imports;
    private final Map<SeriesKey, Facts> pending;

    /** The audit entries that an undo which is not stored yet takes back. */
    private final Set<Integer> undoing;

    private final Instruments instruments;
    private final Calendars calendars;
    private volatile @Nullable Integer lastClose;
    private final Map<String, Map<CorporateEvent, StoredEvent>> events = new ConcurrentHashMap<>();
    private final Map<Kind, Shelf> shelves = new ConcurrentHashMap<>();
    private final Map<String, NavigableMap<Integer, Membership>> lists = new ConcurrentHashMap<>();

    public Snapshot(Store store, int entry) {
        this(store, entry, BuiltInFacts.CURRENT);
    }

    Snapshot(Store store, int entry, BuiltInFacts builtIn) {
        this(store, entry, builtIn, new Imports(store, entry), Map.of(), Set.of(), null);
    }

    private Snapshot(
            Store store,
            int entry,
            BuiltInFacts builtIn,
            Imports imports,
            Map<SeriesKey, Facts> pending,
            Set<Integer> undoing,
            @Nullable Instruments known) {
        this.builtIn = builtIn;
        this.undoing = undoing;
        this.pending = pending;
        this.store = store;
        this.entry = entry;
        this.imports = imports;
        this.instruments = known != null
                ? known
                : instrumentRecords(new Shelf(store, imports, Kind.INSTRUMENTS, entry, pending, Shelf.NO_INSTRUMENTS))
                        .build(builtIn.instruments());
        this.calendars = calendars(
                store, entry, builtIn, new Shelf(store, imports, Kind.HOLIDAYS, entry, pending, Shelf.NO_INSTRUMENTS));
    }

    /** The same data, filed under the ids that it would have with other instruments known. */
    public Snapshot knowing(Instruments others) {
        return new Snapshot(store, entry, builtIn, imports, pending, undoing, others);
    }

    /** The data as it would be after an import that is not stored. */
    public Snapshot with(List<Batch.Origin> files, Map<SeriesKey, Facts> changes) {
        return with(files, changes, Set.of());
    }

    /** The same for an undo of some audit entries. */
    public Snapshot with(List<Batch.Origin> files, Map<SeriesKey, Facts> changes, Set<Integer> undone) {
        return new Snapshot(store, entry, builtIn, new Imports(imports, files), changes, undone, null);
    }

    public int entry() {
        return entry;
    }

    public Imports imports() {
        return imports;
    }

    public Shelf shelf(Kind kind) {
        Shelf shelf = shelves.get(kind);
        return shelf != null
                ? shelf
                : shelves.computeIfAbsent(
                        kind,
                        key -> new Shelf(
                                store,
                                imports,
                                kind,
                                entry,
                                pending,
                                kind == Kind.INSTRUMENTS ? Shelf.NO_INSTRUMENTS : instruments));
    }

    public InstrumentRecords instrumentRecords() {
        return instrumentRecords(shelf(Kind.INSTRUMENTS));
    }

    @Override
    public Instruments instruments() {
        return instruments;
    }

    @Override
    public Calendars calendars() {
        return calendars;
    }

    @Override
    public int lastClose() {
        Integer known = lastClose;
        if (known == null) {
            known = findLastClose();
            lastClose = known;
        }
        return known;
    }

    /** The latest closes that were stored may have been withdrawn since. */
    private int findLastClose() {
        Shelf shelf = shelf(Kind.PRICES);
        if (pending.isEmpty()
                && imports.all().stream()
                        .allMatch(stored -> stored.audit().action().equals("import"))) return shelf.lastDay();
        int last = Integer.MIN_VALUE;
        for (String id : shelf.names()) {
            last = Math.max(last, shelf.series(id, SeriesKey.CLOSE).lastDay());
            if (last == shelf.lastDay()) break;
        }
        return last;
    }

    @Override
    public Series closes(String id) {
        return closes(Kind.PRICES, id);
    }

    @Override
    public SecondSource secondSource() {
        return new SecondSource() {
            @Override
            public Series closes(String id) {
                return Snapshot.this.closes(Kind.SECOND_PRICES, id);
            }

            @Override
            public Series fixings(String base, String quote) {
                return shelf(Kind.SECOND_FX).series(base, quote);
            }

            @Override
            public boolean mayBeCopied(Source ours, Source theirs) {
                return ours.importNumber() > theirs.importNumber()
                        && imports().all().stream()
                                .anyMatch(made -> made.number() == ours.importNumber()
                                        && made.audit().action().equals(Ledger.CORRECTION));
            }
        };
    }

    /** The audit entries that stored or took back a value of a second source. */
    public Set<Integer> secondSourceEntries() {
        Set<Integer> entries = new HashSet<>(shelf(Kind.SECOND_PRICES).entries());
        entries.addAll(shelf(Kind.SECOND_FX).entries());
        return entries;
    }

    /** Of either source, in the listing unit. */
    public Series closes(Kind kind, String id) {
        Series stored = shelf(kind).series(id, SeriesKey.CLOSE);
        return stored.hasTexts()
                ? instruments
                        .find(id)
                        .map(known -> inListingUnit(stored, known))
                        .orElse(stored)
                : stored;
    }

    /** Closes that came before their instrument keep the unit that their file stated. An import refuses another currency. */
    private static Series inListingUnit(Series stored, Instrument instrument) {
        return new Series(
                IntStream.range(0, stored.size()).map(stored::day).toArray(),
                IntStream.range(0, stored.size())
                        .mapToDouble(at -> stored.text(at).isEmpty()
                                ? stored.value(at)
                                : new Unit(stored.text(at))
                                        .convert(stored.value(at), instrument.unitOn(stored.day(at))))
                        .toArray(),
                null,
                stored::source);
    }

    @Override
    public Series volumes(String id) {
        return shelf(Kind.PRICES).series(id, SeriesKey.VOLUME);
    }

    @Override
    public Series fixings(String base, String quote) {
        return shelf(Kind.FX).series(base, quote);
    }

    @Override
    public Series rates(String id) {
        return shelf(Kind.RATES).series(id.toUpperCase(Locale.ROOT), "");
    }

    @Override
    public Series withholding(String country) {
        return shelf(Kind.WITHHOLDING).series(country, "");
    }

    @Override
    public Series fundamental(String id, String field) {
        return shelf(Kind.FUNDAMENTALS).series(id, field);
    }

    public Series official(String index) {
        return shelf(Kind.OFFICIAL).series(index, "");
    }

    @Override
    public List<CorporateEvent> events(String id) {
        return List.copyOf(eventsOf(id).keySet());
    }

    @Override
    public EventDetails details(String id, CorporateEvent event) {
        StoredEvent stored = eventsOf(id).get(event);
        return stored == null ? EventDetails.NONE : stored.details();
    }

    /** An instrument's events, each with its series and its details. It is no part of the API. */
    public List<StoredEvent> storedEvents(String id) {
        return List.copyOf(eventsOf(id).values());
    }

    private Map<CorporateEvent, StoredEvent> eventsOf(String id) {
        return events.computeIfAbsent(id, key -> EventRecords.read(shelf(Kind.DIVIDENDS), shelf(Kind.ACTIONS), id));
    }

    @Override
    public Optional<Membership> list(String name, int day) {
        return Optional.ofNullable(memberships(name).floorEntry(day)).map(Map.Entry::getValue);
    }

    /** A list's memberships, by the day from which each holds. */
    public NavigableMap<Integer, Membership> memberships(String name) {
        Shelf shelf = shelf(Kind.LISTS);
        return lists.computeIfAbsent(name, key -> {
            Map<Integer, List<String>> members = new HashMap<>();
            for (String id : shelf.fields(name)) {
                Series days = shelf.series(name, id);
                for (int at = 0; at < days.size(); at++)
                    members.computeIfAbsent(days.day(at), day -> new ArrayList<>())
                            .add(id);
            }
            NavigableMap<Integer, Membership> byDay = new TreeMap<>();
            members.forEach((day, ids) -> byDay.put(day, new Membership(day, List.copyOf(ids), at -> {
                Series days = shelf.series(name, ids.get(at));
                return days.source(days.indexOf(day));
            })));
            return byDay;
        });
    }

    /** The decisions in force, of every index. */
    public List<Decision> decisions() {
        Shelf shelf = shelf(Kind.DECISIONS);
        List<Decision> decisions = new ArrayList<>();
        for (String index : shelf.names()) {
            for (String field : shelf.fields(index)) {
                String[] subject = SeriesKey.split(field, 2);
                Series values = shelf.series(index, field);
                for (int at = 0; at < values.size(); at++) {
                    String[] text = SeriesKey.split(values.text(at), 2);
                    decisions.add(new Decision(
                            values.day(at),
                            index,
                            Words.constant(Decision.Type.class, subject[0]).orElseThrow(),
                            subject[1],
                            text[0],
                            values.value(at),
                            text[1],
                            values.source(at)));
                }
            }
        }
        decisions.sort(Comparator.comparingInt(Decision::day));
        return decisions;
    }

    private InstrumentRecords instrumentRecords(Shelf shelf) {
        InstrumentRecords records = new InstrumentRecords();
        Set<SeriesKey> changed = new TreeSet<>();
        for (String id : shelf.names()) {
            for (String attribute : shelf.fields(id)) {
                Series value = shelf.series(id, attribute);
                for (int at = 0; at < value.size(); at++)
                    records.put(id, attribute, value.day(at), value.text(at), value.source(at));
                if (InstrumentRecords.isIdentifier(attribute) && !value.isEmpty() && !shelf.isStoredOnce(id, attribute))
                    changed.add(new SeriesKey(Kind.INSTRUMENTS, id, attribute));
            }
        }
        if (!changed.isEmpty()) addFormerNames(changed, shelf, records);
        return records;
    }

    /** An ISIN or RIC that was replaced still names its instrument. One that was undone names nothing. */
    private void addFormerNames(Set<SeriesKey> changed, Shelf shelf, InstrumentRecords records) {
        Ledger ledger = new LedgerLog(store).upTo(entry, imports).undoing(undoing);
        Histories histories = new Histories(
                ledger,
                imports,
                shelf,
                Shelf.NO_INSTRUMENTS,
                new Histories.Scope(Kind.INSTRUMENTS, changed::contains, (key, day) -> day == 0));
        for (SeriesKey key : changed)
            for (Statement statement : new Replay(
                            histories.of(key).getOrDefault(0, List.of()),
                            ledger,
                            new ValueEquality(key, 0, Shelf.NO_INSTRUMENTS))
                    .applied()) {
                String name = statement.value().text();
                if (name != null) records.putFormer(key.name(), key.field(), name);
            }
    }

    private static Calendars calendars(Store store, int entry, BuiltInFacts builtIn, Shelf shelf) {
        int earlier = RevisionLog.lastEntryOfEarlierVersions(store);
        Set<String> own = earlier == 0 ? Set.of() : ownBy(store, Math.min(entry, earlier), shelf);
        Map<String, Map<LocalDate, Session>> changes = new HashMap<>(builtIn.days());
        changes.keySet().removeAll(own);
        for (String calendar : shelf.names()) {
            Series days = shelf.series(calendar, "");
            if (days.isEmpty()) continue;
            Map<LocalDate, Session> sessions = new HashMap<>(changes.getOrDefault(calendar, Map.of()));
            for (int at = 0; at < days.size(); at++) {
                sessions.put(
                        Days.date(days.day(at)),
                        Words.constant(Session.class, SeriesKey.split(days.text(at), 2)[0])
                                .orElseThrow());
            }
            changes.put(calendar, sessions);
        }
        return earlier == 0 ? new Calendars(changes) : Calendars.ofEarlierWorkspace(changes, own);
    }

    /** The calendars that the user had begun by an entry, and still has, under names that have been built in since. */
    private static Set<String> ownBy(Store store, int entry, Shelf now) {
        List<String> names = now.names().stream()
                .filter(name -> Calendars.isAdded(name) && !now.series(name, "").isEmpty())
                .toList();
        if (names.isEmpty()) return Set.of();
        Shelf then = new Shelf(store, new Imports(store, entry), Kind.HOLIDAYS, entry, Map.of(), Shelf.NO_INSTRUMENTS);
        return names.stream().filter(name -> !then.series(name, "").isEmpty()).collect(Collectors.toSet());
    }
}
