package org.plumbline.data;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.InstrumentRecords;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/** Fills an {@link ImportPlan}: files each value under its instrument's id, and compares it with what is stored. */
final class ImportComparison {
    private final ImportPlan plan;
    private final Batch batch;
    private final Catalog catalog;
    /** For each kind, the rows of each file that are there at all, new, and corrected. */
    private final Map<Kind, BitSet[][]> rows = new EnumMap<>(Kind.class);

    ImportComparison(ImportPlan plan, Batch batch, Catalog catalog) {
        this.plan = plan;
        this.batch = batch;
        this.catalog = catalog;
    }

    void run(Progress progress) {
        SortedMap<SeriesKey, Facts> incoming = new TreeMap<>();
        batch.series().forEach((key, facts) -> {
            if (key.kind() == Kind.INSTRUMENTS) file(incoming, key.canonical(plan.before.instruments()), facts);
        });
        InstrumentRecords records = plan.before.instrumentRecords();
        incoming.forEach((key, facts) -> records.put(
                key.name(), key.field(), requireNonNull(facts.text(0)), new Source(batch.where(facts, 0), 0, 0)));
        Instruments instruments = records.build();
        batch.series().forEach((key, facts) -> {
            if (key.kind() != Kind.INSTRUMENTS && facts.size() > 0) file(incoming, key.canonical(instruments), facts);
        });
        batch.series().clear();
        checkNames(incoming, instruments);

        Snapshot stored = plan.before.knowing(instruments);
        withdrawFormerMembers(incoming, stored);
        int done = 0;
        for (Map.Entry<SeriesKey, Facts> series : incoming.entrySet()) {
            if (done++ % 64 == 0) progress.report("Comparing with the store", (double) done / incoming.size());
            Facts facts = series.getValue();
            compare(series.getKey(), facts.isAscending() ? facts : distinct(series.getKey(), facts.sorted()), stored);
        }
        rows.forEach((kind, files) -> {
            for (BitSet[] file : files) {
                file[1].andNot(file[2]);
                plan.count(
                        kind,
                        new ImportPlan.Counts(
                                file[1].cardinality(),
                                file[0].cardinality() - file[1].cardinality() - file[2].cardinality(),
                                file[2].cardinality()));
            }
        });
    }

    private static void file(Map<SeriesKey, Facts> all, SeriesKey key, Facts facts) {
        Facts earlier = all.putIfAbsent(key, facts);
        if (earlier != null) earlier.addAll(facts);
    }

    private void checkNames(SortedMap<SeriesKey, Facts> incoming, Instruments instruments) {
        Set<String> unknown = new TreeSet<>();
        incoming.forEach((key, facts) -> {
            if (facts.isWithdrawal(0)) return;
            if (key.kind().namesInstrument() || key.kind() == Kind.LISTS) {
                String name = key.kind() == Kind.LISTS ? key.field() : key.name();
                List<Instrument> named = instruments.matching(name);
                if (named.isEmpty()) unknown.add(name);
                if (named.size() > 1)
                    plan.problem(batch.where(facts, 0) + ": " + name + " could be "
                            + Words.some(named.stream().map(Instrument::id).toList(), 4)
                            + ". Use the instrument's id.");
            } else if ((key.kind() == Kind.DECISIONS || key.kind() == Kind.OFFICIAL)
                    && !catalog.ids().contains(key.name())) {
                String text = batch.where(facts, 0) + ": there is no index " + key.name() + "."
                        + Words.suggestion(key.name(), catalog.ids());
                if (key.kind() == Kind.DECISIONS) plan.problem(text + " Correct it, or define the index first.");
                else plan.note(text);
            }
        });
        if (!unknown.isEmpty())
            plan.note("no instruments file has " + Words.some(unknown, 5)
                    + " yet. The data is kept, and counts once one does.");
        batch.statedUnits()
                .forEach(
                        (name, stated) -> instruments
                                .find(name)
                                .filter(known -> !known.unit()
                                                .currency()
                                                .equals(stated.unit().currency())
                                        || known.unit().factor()
                                                != stated.unit().factor())
                                .ifPresent(
                                        known -> plan.problem(
                                                stated.where() + ": the prices are in " + stated.unit() + ", but "
                                                        + known.id() + " is quoted in " + known.unit()
                                                        + ". Import prices in that unit, or correct the instrument. If the column is no price's currency, pass it over with --map currency=")));
    }

    /** A list's rows of one date are its whole membership, so a correction also takes members out. */
    private void withdrawFormerMembers(SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        Map<String, Map<Integer, Set<String>>> members = new HashMap<>();
        Map<String, Integer> files = new HashMap<>();
        incoming.forEach((key, facts) -> {
            if (key.kind() != Kind.LISTS
                    || facts.isWithdrawal(0)
                    || stored.memberships(key.name()).isEmpty()) return;
            files.put(key.name(), facts.file(0));
            for (int at = 0; at < facts.size(); at++) {
                members.computeIfAbsent(key.name(), list -> new HashMap<>())
                        .computeIfAbsent(facts.day(at), day -> new HashSet<>())
                        .add(key.field());
            }
        });
        members.forEach((list, days) -> days.forEach((day, ids) -> {
            Membership former = stored.memberships(list).get(day);
            for (String id : former == null ? List.<String>of() : former.ids()) {
                if (!ids.contains(id))
                    incoming.computeIfAbsent(new SeriesKey(Kind.LISTS, list, id), key -> new Facts())
                            .add(day, Double.NaN, null, Facts.place(files.getOrDefault(list, 0), 0));
            }
        }));
    }

    /** The same value twice is harmless. Two values for one day are refused: no order of rows may decide between them. */
    private Facts distinct(SeriesKey key, Facts facts) {
        return facts.filter(at -> {
            if (at == 0 || facts.day(at) != facts.day(at - 1)) return true;
            if (!facts.says(at, facts.value(at - 1), Objects.requireNonNullElse(facts.text(at - 1), ""))) {
                plan.problem(batch.where(facts, at) + ": " + key.label()
                        + (key.kind() == Kind.INSTRUMENTS ? "" : " on " + Days.text(facts.day(at))) + " is "
                        + facts.shown(at) + " here and " + facts.shown(at - 1) + " in " + batch.where(facts, at - 1)
                        + ". Keep one" + (key.kind() == Kind.DIVIDENDS ? ", or add them up." : "."));
            }
            return false;
        });
    }

    private void compare(SeriesKey key, Facts facts, Snapshot stored) {
        Shelf shelf = stored.shelf(key.kind());
        boolean allNew = facts.day(0) > shelf.lastDay();
        if (allNew && key.kind() == Kind.PRICES && !facts.isWithdrawal(0)) {
            // The bulk of a first or a daily import needs no comparing, and has one close in each row.
            if (key.field().equals(SeriesKey.CLOSE)) plan.count(Kind.PRICES, new ImportPlan.Counts(facts.size(), 0, 0));
            plan.changes.put(key, facts);
            return;
        }
        Series old = allNew ? Series.EMPTY : shelf.series(key.name(), key.field());
        BitSet[][] files = rows.computeIfAbsent(
                key.kind(),
                kind -> plan.files.stream()
                        .map(file -> new BitSet[] {new BitSet(), new BitSet(), new BitSet()})
                        .toArray(BitSet[][]::new));
        Facts changed = facts.filter(at -> {
            int known = old.indexOf(facts.day(at));
            boolean same = known < 0 ? facts.isWithdrawal(at) : facts.says(at, old.value(known), old.text(known));
            if (known >= 0 && !same)
                plan.correction(key, facts.day(at), Facts.shown(old.value(known), old.text(known)), facts.shown(at));
            if (facts.isWithdrawal(at)) {
                if (!same) plan.count(key.kind(), new ImportPlan.Counts(0, 0, 1));
                return !same;
            }
            BitSet[] file = files[facts.file(at)];
            file[0].set(facts.row(at));
            if (!same) file[known < 0 ? 1 : 2].set(facts.row(at));
            return !same;
        });
        if (changed.size() > 0) plan.changes.put(key, changed);
    }
}
