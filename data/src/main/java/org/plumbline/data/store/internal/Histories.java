package org.plumbline.data.store.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Shelf;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Source;

/** Puts stored values and marks together again into all that was ever stated of some days of one kind. */
public final class Histories {
    private final Ledger ledger;
    private final Imports imports;
    private final Shelf shelf;
    private final BiPredicate<SeriesKey, Integer> wanted;
    private final Map<SeriesKey, List<Map.Entry<Ledger.Entry, Mark>>> marks = new HashMap<>();

    /** By list and day: a statement of each import that gave that day's membership. */
    private final Map<String, Map<Integer, Map<Integer, Statement>>> listings = new HashMap<>();

    /** Which days of which series to put together. Of a list, it must be the same days for every member. */
    public record Scope(Kind kind, Predicate<SeriesKey> series, BiPredicate<SeriesKey, Integer> days) {}

    /** The shelf has its series filed under the ids of {@code instruments}. */
    public Histories(Ledger ledger, Imports imports, Shelf shelf, Instruments instruments, Scope scope) {
        this.ledger = ledger;
        this.imports = imports;
        this.shelf = shelf;
        this.wanted = scope.days();
        ledger.forEachMark(
                scope.kind(),
                entry -> true,
                (entry, stored) -> file(stored, instruments, mark -> {
                    if (!scope.series().test(mark.key())) return;
                    Mark kept = mark.narrowed(mark.key(), day -> wanted.test(mark.key(), day));
                    if (!kept.isEmpty())
                        marks.computeIfAbsent(mark.key(), first -> new ArrayList<>())
                                .add(Map.entry(entry, kept));
                }));
    }

    /** Hands a mark on under the series that a {@link Shelf} has its values in. */
    public static void file(Mark mark, Instruments instruments, Consumer<Mark> filed) {
        SeriesKey key = mark.key();
        String name = key.instrument();
        if (key.kind() == Kind.INSTRUMENTS) filed.accept(mark);
        else if (!instruments.hasPassedOn(name))
            filed.accept(new Mark(mark.type(), key.canonical(instruments), mark.alias(), mark.packed()));
        else
            for (String id : instruments.everNamedBy(name))
                filed.accept(mark.narrowed(
                        key.of(id), day -> instruments.idOf(name, day).equals(id)));
    }

    /** By day, and then in the order of the entries, undone ones too. */
    public SortedMap<Integer, List<Statement>> of(SeriesKey key) {
        SortedMap<Integer, List<Statement>> days = stated(key);
        if (key.kind() != Kind.LISTS) return days;
        // A list's rows of one date are its whole membership, so they also say who is no member.
        listings(key.name()).forEach((day, listings) -> {
            List<Statement> statements = days.computeIfAbsent(day, first -> new ArrayList<>());
            for (Statement listing : listings.values()) {
                Ledger.Entry by = listing.by();
                if (statements.stream().anyMatch(own -> own.by().id() == by.id())) continue;
                Value then = before(by, statements);
                insert(statements, new Statement(by, Statement.How.REPEATED, then, then, listing.file(), 0, ""));
            }
        });
        return days;
    }

    /** What the store had in force just before an entry. */
    private static Value before(Ledger.Entry entry, List<Statement> statements) {
        Value value = Value.NONE;
        for (Statement statement : statements)
            if (statement.how() == Statement.How.STORED && statement.by().id() < entry.id()) value = statement.value();
        return value;
    }

    /** Keeps the statements in the order of their entries. */
    public static void insert(List<Statement> statements, Statement statement) {
        statements.add(statement);
        statements.sort(Comparator.comparingInt(each -> each.by().id()));
    }

    private Map<Integer, Map<Integer, Statement>> listings(String list) {
        return listings.computeIfAbsent(list, first -> {
            Map<Integer, Map<Integer, Statement>> byDay = new HashMap<>();
            for (String member : shelf.fields(list))
                stated(new SeriesKey(Kind.LISTS, list, member))
                        .forEach((day, statements) -> statements.stream()
                                .filter(statement -> statement.by().isOfFiles())
                                .forEach(statement -> byDay.computeIfAbsent(day, none -> new TreeMap<>())
                                        .putIfAbsent(statement.by().id(), statement)));
            return byDay;
        });
    }

    private SortedMap<Integer, List<Statement>> stated(SeriesKey key) {
        SortedMap<Integer, List<Statement>> days = stored(key);
        List<Map.Entry<Ledger.Entry, Mark>> own = marks.getOrDefault(key, List.of());
        // An entry's NAMED mark is about its other statements, so it comes last.
        for (Mark.Type type : List.of(Mark.Type.REPEATED, Mark.Type.SET_ASIDE, Mark.Type.NAMED))
            for (Map.Entry<Ledger.Entry, Mark> mark : own)
                if (mark.getValue().type() == type) add(mark.getKey(), mark.getValue(), days);
        return days;
    }

    private SortedMap<Integer, List<Statement>> stored(SeriesKey key) {
        SortedMap<Integer, List<Statement>> days = new TreeMap<>();
        Facts versions = shelf.versions(key.name(), key.field());
        for (int at = 0; at < versions.size(); at++) {
            if (!wanted.test(key, versions.day(at))) continue;
            Source source = imports.source(versions, at);
            if (source.importNumber() == 0) continue;
            Ledger.Entry by = ledger.ofImport(source.importNumber());
            List<Statement> statements = days.computeIfAbsent(versions.day(at), first -> new ArrayList<>(2));
            statements.add(new Statement(
                    by,
                    Statement.How.STORED,
                    Value.of(versions, at),
                    before(by, statements),
                    source.file(),
                    source.row(),
                    ""));
        }
        return days;
    }

    private static void add(Ledger.Entry by, Mark mark, SortedMap<Integer, List<Statement>> days) {
        Facts facts = mark.facts();
        for (int at = 0; at < facts.size(); at++) {
            List<Statement> statements = days.computeIfAbsent(facts.day(at), first -> new ArrayList<>(2));
            Value then = before(by, statements);
            String file = by.files().get(facts.file(at)).name();
            if (mark.type() == Mark.Type.NAMED)
                statements.replaceAll(own -> own.by().id() == by.id() ? own.namedBy(mark.alias()) : own);
            else if (mark.type() == Mark.Type.SET_ASIDE)
                insert(
                        statements,
                        new Statement(by, Statement.How.SET_ASIDE, Value.of(facts, at), then, file, facts.row(at), ""));
            else if (!then.isNone())
                insert(statements, new Statement(by, Statement.How.REPEATED, then, then, file, facts.row(at), ""));
        }
    }
}
