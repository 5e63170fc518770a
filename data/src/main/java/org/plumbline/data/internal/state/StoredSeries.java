package org.plumbline.data.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Series;

/** Describes the series in the store, for someone who is looking through them. */
public record StoredSeries(Snapshot data) {
    /** How far each series reaches. Instruments' attributes are left out, and a list counts as one series. */
    public List<State.Coverage> coverage() {
        List<State.Coverage> all = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (kind == Kind.INSTRUMENTS) continue;
            for (String name : data.shelf(kind).names()) {
                if (kind == Kind.LISTS) coverageOfList(name).ifPresent(all::add);
                else
                    for (String field : data.shelf(kind).fields(name))
                        if (!EventFields.isDetails(field))
                            coverageOf(new SeriesKey(kind, name, field)).ifPresent(all::add);
            }
        }
        return all;
    }

    private Optional<State.Coverage> coverageOfList(String name) {
        NavigableMap<Integer, Membership> list = data.memberships(name);
        if (list.isEmpty()) return Optional.empty();
        return Optional.of(new State.Coverage(
                new SeriesKey(Kind.LISTS, name, ""),
                list.size(),
                Days.date(list.firstKey()),
                Days.date(list.lastKey())));
    }

    private Optional<State.Coverage> coverageOf(SeriesKey key) {
        Series series = data.shelf(key.kind()).series(key.name(), key.field());
        if (series.isEmpty()) return Optional.empty();
        return Optional.of(
                new State.Coverage(key, series.size(), Days.date(series.day(0)), Days.date(series.lastDay())));
    }

    /** Every value that a series ever had, by date and then by import. For a list, its memberships. */
    public List<State.Version> versions(SeriesKey key) {
        if (key.kind() == Kind.LISTS && key.field().isEmpty()) {
            return data.memberships(key.name()).values().stream()
                    .map(list -> new State.Version(
                            Days.date(list.day()),
                            Words.count(list.ids().size(), "member") + ": " + Words.some(list.ids(), 8),
                            list.sources().apply(0),
                            true))
                    .toList();
        }
        Facts facts = data.shelf(key.kind()).versions(key.name(), key.field());
        return IntStream.range(0, facts.size())
                .mapToObj(at -> new State.Version(
                        Days.date(facts.day(at)),
                        facts.shown(at),
                        data.imports().source(facts, at),
                        !facts.isWithdrawal(at) && (at + 1 == facts.size() || facts.day(at + 1) != facts.day(at))))
                .toList();
    }

    /** The import that the value in force comes from. Where an undo brought it back, that is the import which first stated it. */
    public Imports.Import origin(SeriesKey key, int day, Supplier<Ledger> ledgerIfNeeded) {
        Facts facts = data.shelf(key.kind()).versions(key.name(), key.field());
        List<Integer> ofTheDay = IntStream.range(0, facts.size())
                .filter(at -> facts.day(at) == day)
                .boxed()
                .toList();
        int last = ofTheDay.get(ofTheDay.size() - 1);
        Imports.Import latest = importOf(facts, last);
        if (!latest.audit().action().equals(Ledger.UNDO)) return latest;
        Ledger ledger = ledgerIfNeeded.get();
        return ofTheDay.stream()
                .filter(at -> Value.of(facts, at).isSameAs(Value.of(facts, last)))
                .map(at -> importOf(facts, at))
                .filter(made ->
                        !ledger.ofImport(made.number()).isUndo() && ledger.stands(ledger.ofImport(made.number())))
                .reduce((earlier, later) -> later)
                .orElse(latest);
    }

    private Imports.Import importOf(Facts facts, int at) {
        return data.imports().all().get(data.imports().source(facts, at).importNumber() - 1);
    }
}
