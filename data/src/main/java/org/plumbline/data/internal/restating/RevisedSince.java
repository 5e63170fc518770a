package org.plumbline.data.internal.restating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.RevisionLog;
import org.plumbline.data.store.SubmissionLog;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Source;

/** Lists what is otherwise in a later state than at a publication, as far as one index could have read it. */
final class RevisedSince {
    private static final Set<String> RECORDS_OF_RULES =
            Set.of("approval", SubmissionLog.WITHDRAWAL, RevisionLog.ADOPTION, "definition", "amendment");

    /** What decides who is a component comes before what values it, so that the close of one who has left moves nothing. */
    private static final List<Kind> ORDER = List.of(
            Kind.INSTRUMENTS,
            Kind.HOLIDAYS,
            Kind.DECISIONS,
            Kind.LISTS,
            Kind.FUNDAMENTALS,
            Kind.ACTIONS,
            Kind.PRICES,
            Kind.DIVIDENDS,
            Kind.WITHHOLDING,
            Kind.RATES,
            Kind.FX);

    private final State then;
    private final State now;
    private final String index;
    private final LocalDate lastDate;

    /** Each state must have calculated this index and no other, so that it knows which series the index reads. */
    RevisedSince(State then, State now, String index, LocalDate lastDate) {
        this.then = then;
        this.now = now;
        this.index = index;
        this.lastDate = lastDate;
    }

    /** By kind, series and day. A value that was corrected and corrected back is not among them. */
    List<Revised.Input> inputs() {
        Set<Integer> entries = now.data().imports().all().stream()
                .map(stored -> stored.audit().entry())
                .filter(entry -> entry > then.entry())
                .collect(Collectors.toSet());
        if (entries.isEmpty()) return List.of();
        // Both are asked before any series is unpacked here, which would count as reading it.
        Map<Kind, Set<SeriesKey>> read = new EnumMap<>(Kind.class);
        for (Kind kind : ORDER)
            read.put(
                    kind,
                    Stream.of(then, now)
                            .flatMap(state -> state.data().shelf(kind).read().stream())
                            .collect(Collectors.toSet()));
        Predicate<SeriesKey> isRead = reads(read);
        Map<List<Object>, Revised.Input> found = new LinkedHashMap<>();
        for (Kind kind : ORDER)
            now.data().shelf(kind).keysOf(entries).stream().filter(isRead).forEach(key -> addInputs(key, found));
        return List.copyOf(found.values());
    }

    /** Oldest first. Those that change nothing for this index are left out, and so is a run of them that ends where it began. */
    List<Revised.Rule> rules(Archive archive) {
        List<Revised.Rule> rules = new ArrayList<>();
        List<Object> seen = new ArrayList<>(List.of(rulesIn(then)));
        for (AuditEntry entry : archive.records().store().auditTrail()) {
            if (entry.entry() <= then.entry()
                    || entry.entry() > now.entry()
                    || !RECORDS_OF_RULES.contains(entry.action())) continue;
            State after = archive.states().at(entry.entry());
            Object left = rulesIn(after);
            int known = seen.indexOf(left);
            if (known >= 0) {
                rules.subList(known, rules.size()).clear();
                seen.subList(known + 1, seen.size()).clear();
            } else {
                rules.add(new Revised.Rule(entry, after.catalog(), after.verdicts()));
                seen.add(left);
            }
        }
        return rules;
    }

    /** The definitions and approved weights of the index and of what it rests on, to be compared for equality. */
    private Object rulesIn(State state) {
        try {
            return state.restingOn(index).stream()
                    .map(id -> List.of(
                            state.settings(id).toToml(),
                            state.rulings(id).weights().entrySet().stream()
                                    .collect(Collectors.toMap(
                                            Map.Entry::getKey,
                                            file -> file.getValue().weights()))))
                    .toList();
        } catch (Refusal invalid) {
            return state.entry();
        }
    }

    /** Every state reads all instruments, calendars and decisions, whichever index it calculates. */
    private Predicate<SeriesKey> reads(Map<Kind, Set<SeriesKey>> read) {
        List<String> indices = now.restingOn(index);
        Set<String> priced = read.getOrDefault(Kind.PRICES, Set.of()).stream()
                .map(SeriesKey::name)
                .collect(Collectors.toSet());
        return key -> switch (key.kind()) {
            case HOLIDAYS -> true;
            case INSTRUMENTS -> priced.contains(key.name());
            case DECISIONS -> indices.stream().anyMatch(each -> now.catalog().holdsFor(key.name(), each));
            default ->
                !EventFields.isDetails(key.field())
                        && read.getOrDefault(key.kind(), Set.of()).contains(key);
        };
    }

    private void addInputs(SeriesKey key, Map<List<Object>, Revised.Input> found) {
        Imports imports = now.data().imports();
        Facts facts = now.data().shelf(key.kind()).changes(key.name(), key.field());
        Value before = Value.NONE;
        for (int at = 0; at < facts.size(); at++) {
            int day = facts.day(at);
            // A later holiday can move a selection day, which is counted back from its rebalance.
            if (day > Days.of(lastDate) && key.kind() != Kind.HOLIDAYS) return;
            if (at > 0 && facts.day(at - 1) != day) before = Value.NONE;
            Source source = imports.source(facts, at);
            Value value = Value.of(facts, at);
            if (source.importNumber() <= then.data().imports().last()) before = value;
            else if ((at + 1 == facts.size() || facts.day(at + 1) != day) && !value.isSameAs(before)) {
                Revised.Input input = input(key, day, before, value, source);
                found.merge(List.of(key.kind(), input.subject(), day), input, RevisedSince::together);
            }
        }
    }

    private Revised.Input input(SeriesKey key, int day, Value before, Value value, Source source) {
        String change = (before.isNone() ? "new, " : before.shown() + " → ") + value.shown();
        Map<SeriesKey, Value> was = Map.of(key, before);
        return switch (key.kind()) {
            case LISTS -> new Revised.Input(Kind.LISTS, key.name(), day, was, members(key.name(), day), source);
            case INSTRUMENTS ->
                new Revised.Input(Kind.INSTRUMENTS, key.name(), day, was, key.field() + " " + change, source);
            default -> new Revised.Input(key.kind(), key.label(), day, was, change, source);
        };
    }

    private static Revised.Input together(Revised.Input one, Revised.Input other) {
        Map<SeriesKey, Value> before = new HashMap<>(one.before());
        before.putAll(other.before());
        String change = one.kind() == Kind.LISTS ? one.change() : one.change() + ", " + other.change();
        return new Revised.Input(one.kind(), one.subject(), one.day(), before, change, one.source());
    }

    private String members(String list, int day) {
        Set<String> before = membersIn(then, list, day);
        Set<String> after = membersIn(now, list, day);
        List<String> joining = after.stream().filter(id -> !before.contains(id)).toList();
        List<String> leaving = before.stream().filter(id -> !after.contains(id)).toList();
        if (joining.isEmpty() && leaving.isEmpty()) return "its members are stated again";
        return "now "
                + Stream.of(
                                joining.isEmpty() ? "" : "with " + Words.some(joining, 5),
                                leaving.isEmpty() ? "" : "without " + Words.some(leaving, 5))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" and "));
    }

    private static Set<String> membersIn(State state, String list, int day) {
        return new TreeSet<>(state.data().list(list, day).map(Membership::ids).orElse(List.of()));
    }
}
