package org.plumbline.data.internal.undo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Histories;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.data.store.internal.Statement;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** Finds the days of one kind's series that an undo may change, and all that was stated of each. */
final class AffectedDays {
    /** Days are counted from here, so that none is negative. */
    private static final int FIRST_DAY = Days.of(LocalDate.of(1899, 1, 1));

    private final Snapshot data;
    private final Ledger ledger;
    private final Kind kind;
    private final Shelf shelf;
    private final LostNames lost;

    /** A list's members share their days, under a key with no member. */
    private final Map<SeriesKey, BitSet> days = new HashMap<>();

    /** For a series, the others whose values were filed there by a name that they have lost since. */
    private final Map<SeriesKey, Set<SeriesKey>> misfiled = new HashMap<>();

    /** Takes one day of a series. */
    @FunctionalInterface
    interface Visitor {
        /** {@code recorded} is as the store has it filed, and {@code stated} as it would be filed now. */
        void accept(SeriesKey key, int day, List<Statement> recorded, List<Statement> stated);
    }

    /**
     * @param data with the instruments as they are after the undo
     * @param ledger as it is after the undo
     * @param toggled the audit entries that the undo takes back, or brings back into force
     */
    AffectedDays(Snapshot data, Ledger ledger, Kind kind, Set<Integer> toggled, LostNames lost) {
        this.data = data;
        this.ledger = ledger;
        this.kind = kind;
        this.shelf = data.shelf(kind);
        this.lost = lost;
        addDaysOf(toggled);
        if (kind != Kind.INSTRUMENTS && !lost.isEmpty()) addDaysOfLostNames();
    }

    private void addDaysOf(Set<Integer> entries) {
        for (SeriesKey key : shelf.keysOf(entries)) {
            Facts versions = shelf.versions(key.name(), key.field());
            add(
                    key,
                    versions.filter(at -> entries.contains(entryOf(versions, at).id())));
        }
        ledger.forEachMark(
                kind,
                entry -> entries.contains(entry.id()),
                (entry, stored) ->
                        Histories.file(stored, data.instruments(), mark -> add(mark.key(), unsettled(mark))));
    }

    /** A day that has only ever had one value, from an import that stands, stays as it is. Most of a resend is such days. */
    private Facts unsettled(Mark mark) {
        Facts facts = mark.facts();
        if (kind == Kind.LISTS) return facts;
        Facts versions = shelf.versions(mark.key().name(), mark.key().field());
        BitSet doubtful = new BitSet();
        for (int at = 0; at < versions.size(); at++)
            if ((at > 0 && versions.day(at - 1) == versions.day(at)) || !ledger.stands(entryOf(versions, at)))
                doubtful.set(versions.day(at) - FIRST_DAY);
        return facts.filter(at -> doubtful.get(facts.day(at) - FIRST_DAY));
    }

    private void addDaysOfLostNames() {
        // What came before its instrument is stored under the name itself.
        for (SeriesKey key : shelf.keys())
            if (lost.has(key.instrument())) add(key, shelf.versions(key.name(), key.field()));
        ledger.forEachMark(
                kind,
                entry -> true,
                (entry, stored) -> Histories.file(stored, data.instruments(), mark -> {
                    if (!lost.isLostTo(mark.key(), mark.alias())) return;
                    Facts facts = mark.facts();
                    add(mark.key(), facts);
                    for (int at = 0; at < facts.size(); at++) {
                        SeriesKey home = home(mark.key(), mark.alias(), facts.day(at));
                        daysOf(home).set(facts.day(at) - FIRST_DAY);
                        misfiled.computeIfAbsent(home, first -> new TreeSet<>()).add(mark.key());
                    }
                }));
    }

    void forEach(Visitor visitor, Progress progress) {
        if (days.isEmpty()) return;
        Histories histories = new Histories(
                ledger,
                data.imports(),
                shelf,
                data.instruments(),
                new Histories.Scope(
                        kind,
                        key -> days.containsKey(shared(key)),
                        (key, day) -> daysOf(key).get(day - FIRST_DAY)));
        Set<SeriesKey> keys = new TreeSet<>(misfiled.keySet());
        shelf.keys().stream().filter(key -> days.containsKey(shared(key))).forEach(keys::add);
        int done = 0;
        for (SeriesKey key : keys) {
            progress.report("Replaying the imports", (double) done++ / keys.size());
            SortedMap<Integer, List<Statement>> recorded = histories.of(key);
            refiled(key, recorded, histories)
                    .forEach((day, stated) -> visitor.accept(key, day, recorded.getOrDefault(day, List.of()), stated));
        }
    }

    private SortedMap<Integer, List<Statement>> refiled(
            SeriesKey key, SortedMap<Integer, List<Statement>> recorded, Histories histories) {
        if (misfiled.isEmpty()) return recorded;
        SortedMap<Integer, List<Statement>> stated = new TreeMap<>();
        recorded.forEach((day, statements) -> {
            List<Statement> own = new ArrayList<>();
            for (Statement statement : statements) {
                if (!lost.isLostTo(key, statement.alias())) own.add(statement);
                else if (kind == Kind.LISTS && statement.by().isOfFiles()) own.add(statement.ofNothing());
            }
            stated.put(day, own);
        });
        for (SeriesKey other : misfiled.getOrDefault(key, Set.of()))
            histories.of(other).forEach((day, statements) -> {
                for (Statement statement : statements)
                    if (lost.isLostTo(other, statement.alias())
                            && home(other, statement.alias(), day).equals(key))
                        Histories.insert(stated.computeIfAbsent(day, first -> new ArrayList<>()), statement);
            });
        return stated;
    }

    private SeriesKey home(SeriesKey key, String alias, int day) {
        return key.of(data.instruments().idOf(alias, day));
    }

    private Ledger.Entry entryOf(Facts versions, int at) {
        return ledger.ofImport(data.imports().source(versions, at).importNumber());
    }

    private void add(SeriesKey key, Facts facts) {
        for (int at = 0; at < facts.size(); at++) daysOf(key).set(facts.day(at) - FIRST_DAY);
    }

    private BitSet daysOf(SeriesKey key) {
        return days.computeIfAbsent(shared(key), first -> new BitSet());
    }

    private static SeriesKey shared(SeriesKey key) {
        return key.kind() == Kind.LISTS ? key.of("") : key;
    }
}
