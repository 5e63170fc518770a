package org.plumbline.data;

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
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;

/** Fills an {@link ImportPlan}: files each value under its instrument's id, checks it, and has it compared with the store. */
final class ImportComparison {
    private final ImportPlan plan;
    private final Batch batch;
    private final State state;
    private final Catalog catalog;

    ImportComparison(ImportPlan plan, Batch batch, State state) {
        this.plan = plan;
        this.batch = batch;
        this.state = state;
        this.catalog = state.catalog();
    }

    void run(Progress progress) {
        if (plan.request.action().equals(Ledger.UNDO)) {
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
        if (!plan.request.action().equals(Ledger.IMPORT))
            incoming.replaceAll((key, facts) -> inStatedUnit(key, facts, stored));
        incoming.replaceAll((key, facts) -> facts.isAscending() ? facts : distinct(key, facts.sorted()));
        new Differences(plan, stored).find(incoming, state, batch, progress);
    }

    /** An undo has been worked out from the store, and restores single members of a list. */
    private void takeAsItIs() {
        plan.changes.putAll(batch.series());
        Snapshot after = plan.before.with(plan.files, plan.changes, plan.undoes);
        Snapshot stored = plan.before.knowing(after.instruments());
        plan.changes.forEach((key, facts) -> {
            if (key.field().equals(SeriesKey.VOLUME)) return;
            Series old = stored.shelf(key.kind()).series(key.name(), key.field());
            long same = IntStream.range(0, facts.size())
                    .filter(at -> {
                        int known = old.indexOf(facts.day(at));
                        return known >= 0
                                && !facts.isWithdrawal(at)
                                && facts.says(at, old.value(known), old.text(known));
                    })
                    .count();
            plan.count(key.kind(), new ImportPlan.Counts(0, same, facts.size() - same));
        });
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

    /** Until its instrument is known, a typed close is in the unit that the stored closes state. */
    private Facts inStatedUnit(SeriesKey key, Facts typed, Snapshot stored) {
        if (key.kind() != Kind.PRICES
                || !key.field().equals(SeriesKey.CLOSE)
                || typed.hasTexts()
                || typed.isWithdrawal(0)
                || stored.instruments().find(key.name()).isPresent()) return typed;
        Series closes = stored.closes(key.name());
        String unit = closes.isEmpty() ? "" : closes.text(Math.max(0, closes.floor(typed.day(0))));
        if (unit.isEmpty()) return typed;
        plan.note("the close is taken to be in " + unit + ", as the stored closes of " + key.name() + " are.");
        Facts stated = new Facts(1);
        stated.add(typed.day(0), typed.value(0), unit, Facts.place(typed.file(0), typed.row(0)));
        return stated;
    }

    /** An identifier that has passed to another instrument is resolved by each row's date. */
    private void file(
            Map<SeriesKey, Facts> all, SeriesKey key, Facts facts, Spellings spellings, Instruments instruments) {
        String name = key.instrument();
        Map<SeriesKey, Facts> parts = new HashMap<>(2);
        if (!instruments.hasPassedOn(name)) parts.put(spellings.of(key, instruments), facts);
        else
            for (int at = 0; at < facts.size(); at++)
                parts.computeIfAbsent(key.of(instruments.idOf(name, facts.day(at))), first -> new Facts())
                        .add(facts, at);
        parts.forEach((filed, part) -> {
            if (key.kind() != Kind.INSTRUMENTS
                    && !filed.instrument().equalsIgnoreCase(name)
                    && !instruments.matching(name).isEmpty()) plan.marks.add(Mark.named(filed, name, part));
            file(all, filed, part);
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
}
