package org.plumbline.data;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.plumbline.model.market.Unit;

/** Fills an {@link ImportPlan}: files each value under its instrument's id, and compares it with what is stored. */
final class ImportComparison {
    private final ImportPlan plan;
    private final Batch batch;
    private final Catalog catalog;
    /** Days are counted from here, so that none is negative. */
    private static final int FIRST_DAY = Days.of(LocalDate.of(1899, 1, 1));

    /** Of the series being compared, and of those that count with it: the days that are there at all, new, and corrected. */
    private final BitSet[] days = {new BitSet(), new BitSet(), new BitSet()};

    ImportComparison(ImportPlan plan, Batch batch, Catalog catalog) {
        this.plan = plan;
        this.batch = batch;
        this.catalog = catalog;
    }

    void run(Progress progress) {
        if (plan.request.action().equals(Undo.ACTION)) {
            takeAsItIs();
            return;
        }
        SortedMap<SeriesKey, Facts> incoming = new TreeMap<>();
        Spellings spellings = new Spellings(plan.before, plan::note);
        batch.series().forEach((key, facts) -> {
            if (key.kind() == Kind.INSTRUMENTS) file(incoming, key, facts, spellings, plan.before.instruments());
        });
        Instruments instruments = incoming.isEmpty()
                ? plan.before.instruments()
                : InstrumentRecords.added(plan.before.instruments(), incoming);
        batch.series().forEach((key, facts) -> {
            if (key.kind() != Kind.INSTRUMENTS && facts.size() > 0) file(incoming, key, facts, spellings, instruments);
        });
        batch.series().clear();
        checkNames(incoming, instruments);

        Snapshot stored = plan.before.knowing(instruments);
        withdrawFormerMembers(incoming, stored);
        checkStatedUnits(incoming, stored);
        int done = 0;
        SeriesKey previous = null;
        for (Map.Entry<SeriesKey, Facts> series : incoming.entrySet()) {
            if (done++ % 64 == 0) progress.report("Comparing with the store", (double) done / incoming.size());
            if (previous != null && !countTogether(previous, series.getKey())) count(previous.kind());
            previous = series.getKey();
            Facts facts = series.getValue();
            compare(series.getKey(), facts.isAscending() ? facts : distinct(series.getKey(), facts.sorted()), stored);
        }
        if (previous != null) count(previous.kind());
    }

    /** An undo has been worked out from the store, and restores single members of a list. */
    private void takeAsItIs() {
        batch.series().forEach((key, facts) -> {
            plan.changes.put(key, facts);
            if (!key.field().equals(SeriesKey.VOLUME))
                plan.count(key.kind(), new ImportPlan.Counts(0, 0, facts.size()));
        });
    }

    private static boolean countTogether(SeriesKey one, SeriesKey other) {
        return one.kind() == other.kind()
                && one.name().equals(other.name())
                && (one.kind() == Kind.PRICES || one.kind() == Kind.INSTRUMENTS || one.kind() == Kind.FUNDAMENTALS);
    }

    private void count(Kind kind) {
        if (days[0].isEmpty()) return;
        days[1].andNot(days[2]);
        plan.count(
                kind,
                new ImportPlan.Counts(
                        days[1].cardinality(),
                        days[0].cardinality() - days[1].cardinality() - days[2].cardinality(),
                        days[2].cardinality()));
        for (BitSet each : days) each.clear();
    }

    /** Closes that came before their instrument may have said which currency they are in. */
    private void checkStatedUnits(SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        incoming.forEach((key, facts) -> {
            if (key.kind() != Kind.INSTRUMENTS || !key.field().equals("currency")) return;
            Series closes = stored.shelf(Kind.PRICES).series(key.name(), SeriesKey.CLOSE);
            Instrument instrument = stored.instruments().find(key.name()).orElse(null);
            if (instrument == null || !closes.hasTexts()) return;
            IntStream.range(0, closes.size())
                    .filter(at -> !closes.text(at).isEmpty()
                            && !new Unit(closes.text(at))
                                    .currency()
                                    .equals(instrument.unitOn(closes.day(at)).currency()))
                    .findFirst()
                    .ifPresent(at -> plan.problem(batch.where(facts, 0) + ": " + key.name() + " would be quoted in "
                            + instrument.unitOn(closes.day(at)) + ", but its close in " + closes.source(at) + " is in "
                            + closes.text(at) + ". Correct the currency, or undo that import."));
        });
    }

    /** An identifier that has passed to another instrument is resolved by each row's date. */
    private static void file(
            Map<SeriesKey, Facts> all, SeriesKey key, Facts facts, Spellings spellings, Instruments instruments) {
        if (!instruments.hasPassedOn(key.instrument())) {
            file(all, spellings.of(key, instruments), facts);
            return;
        }
        for (int at = 0; at < facts.size(); at++)
            all.computeIfAbsent(key.of(instruments.idOf(key.instrument(), facts.day(at))), first -> new Facts())
                    .add(facts, at);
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
        incoming.keySet().stream()
                .filter(key ->
                        key.kind() == Kind.HOLIDAYS && !plan.before.calendars().has(key.name()))
                .forEach(key -> {
                    String near =
                            Words.suggestion(key.name(), plan.before.calendars().names());
                    if (plan.request.action().equals("import"))
                        plan.note(key.name()
                                + " is a new calendar of your own: weekdays, less the days marked closed, plus those marked open."
                                + near);
                    else
                        plan.problem("there is no calendar " + key.name() + "." + near
                                + " Begin one of your own by importing a holidays file.");
                });
        if (!plan.request.action().equals("import")) questionStrangers(incoming, instruments);
        else if (!unknown.isEmpty())
            plan.note("no instruments file has " + Words.some(unknown, 5)
                    + " yet. The data is kept, and counts once one does."
                    + (batch.statedUnits().isEmpty()
                            ? ""
                            : " Closes keep the currency that their file states until then."));
    }

    /** A typed id that nothing knows is most likely a slip, and would correct nothing. */
    private void questionStrangers(SortedMap<SeriesKey, Facts> incoming, Instruments instruments) {
        incoming.forEach((key, facts) -> {
            boolean named = key.kind().namesInstrument() || key.kind() == Kind.RATES;
            if (!named
                    || facts.isWithdrawal(0)
                    || key.field().equals(SeriesKey.VOLUME)
                    || instruments.find(key.name()).isPresent()) return;
            List<String> stored = plan.before
                    .shelf(key.kind() == Kind.RATES ? Kind.RATES : Kind.PRICES)
                    .names();
            if (stored.contains(key.name())) return;
            List<String> ids = Stream.concat(
                            stored.stream(),
                            key.kind() == Kind.RATES
                                    ? Stream.empty()
                                    : instruments.all().stream().map(Instrument::id))
                    .toList();
            plan.warn("nothing in this workspace knows " + key.name()
                    + ", so this corrects nothing and no index will use it." + Words.suggestion(key.name(), ids));
        });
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
                        + (facts.day(at) == 0 ? "" : " on " + Days.text(facts.day(at))) + " is "
                        + facts.shown(at) + " here and " + facts.shown(at - 1) + " in " + batch.where(facts, at - 1)
                        + ". Keep one"
                        + (key.kind() == Kind.DIVIDENDS
                                ? ", or add them up."
                                : key.kind() == Kind.PRICES
                                        ? ", or choose the rows of one series with --where HEADER=VALUE."
                                        : "."));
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
        boolean closes = key.kind() == Kind.PRICES && key.field().equals(SeriesKey.CLOSE);
        Series old = allNew ? Series.EMPTY : closes ? stored.closes(key.name()) : shelf.series(key.name(), key.field());
        Facts changed = facts.filter(at -> {
            int known = old.indexOf(facts.day(at));
            // The same close is no correction for stating its currency, or for leaving that out.
            boolean oneIsBare = closes && known >= 0 && (old.text(known).isEmpty() || facts.text(at) == null);
            boolean same = known < 0
                    ? facts.isWithdrawal(at)
                    : facts.says(
                            at,
                            old.value(known),
                            oneIsBare ? Objects.requireNonNullElse(facts.text(at), "") : old.text(known));
            if (known >= 0 && !same)
                plan.correction(key, facts.day(at), Facts.shown(old.value(known), old.text(known)), facts.shown(at));
            if (facts.isWithdrawal(at)) {
                if (!same) plan.count(key.kind(), new ImportPlan.Counts(0, 0, 1));
                return !same;
            }
            days[0].set(facts.day(at) - FIRST_DAY);
            if (!same) days[known < 0 ? 1 : 2].set(facts.day(at) - FIRST_DAY);
            return !same;
        });
        if (changed.size() > 0) plan.changes.put(key, changed);
    }
}
