package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.happenings.internal.Happening.Details;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Words;

/** The stored values that people typed, withdrew or undid, and those that a later file corrected. */
final class Interventions {
    private static final int MOST_IN_WORDS = 4;

    private final State state;
    private final Trail trail;
    private final SortedMap<Integer, List<ChangedValue>> byEntry = new TreeMap<>();

    Interventions(State state, Trail trail) {
        this.state = state;
        this.trail = trail;
        Imports imports = state.data().imports();
        Map<Integer, Imports.Import> changing = imports.all().stream()
                .filter(stored -> isByHand(stored) || stored.corrected() > 0)
                .collect(Collectors.toMap(Imports.Import::number, stored -> stored));
        Set<Integer> entries =
                changing.values().stream().map(stored -> stored.audit().entry()).collect(Collectors.toSet());
        if (entries.isEmpty()) return;
        for (Kind kind : Kind.values()) {
            Shelf shelf = state.data().shelf(kind);
            for (SeriesKey key : shelf.keysOf(entries)) {
                Facts facts = shelf.changes(key.name(), key.field());
                for (int at = 0; at < facts.size(); at++) {
                    Imports.Import stored =
                            changing.get(imports.source(facts, at).importNumber());
                    if (stored != null) add(key, facts, at, stored);
                }
            }
        }
    }

    /** One happening for each entry, with those of its values that are wanted. */
    List<Happening> of(BiPredicate<Integer, ChangedValue> wanted) {
        List<Happening> all = new ArrayList<>();
        byEntry.forEach((entry, values) -> {
            List<ChangedValue> own =
                    values.stream().filter(value -> wanted.test(entry, value)).toList();
            if (!own.isEmpty()) all.add(happening(trail.link(entry), own));
        });
        return all;
    }

    private void add(SeriesKey key, Facts facts, int at, Imports.Import stored) {
        int day = facts.day(at);
        Value before = at > 0 && facts.day(at - 1) == day ? Value.of(facts, at - 1) : Value.NONE;
        boolean isInForce = at + 1 == facts.size() || facts.day(at + 1) != day;
        // A file's new values are the day's work, and a decision in force is a happening of its own.
        if (before.isNone()
                && (!isByHand(stored) || facts.isWithdrawal(at) || (key.kind() == Kind.DECISIONS && isInForce))) return;
        byEntry.computeIfAbsent(stored.audit().entry(), first -> new ArrayList<>())
                .add(new ChangedValue(key, day, before, Value.of(facts, at)));
    }

    private Happening happening(AuditEntry link, List<ChangedValue> values) {
        Happening.Recorded recorded = Happening.Recorded.of(link);
        List<LocalDate> days =
                values.stream().flatMap(value -> value.date().stream()).sorted().toList();
        String each = values.stream()
                .limit(MOST_IN_WORDS)
                .map(value -> value.sentence(state.data().instruments()))
                .collect(Collectors.joining(" "));
        return Happening.of(
                        Topic.INTERVENTION,
                        days.isEmpty() ? recorded.on() : days.get(0),
                        days.isEmpty() ? recorded.on() : days.get(days.size() - 1),
                        how(link, values.size())
                                + (values.size() > MOST_IN_WORDS ? ", among them these. " : ". ")
                                + each,
                        OldRecords.reasonIn(link.summary()),
                        recorded)
                .with(new Details("", 0, values, "", progress -> ""));
    }

    private String how(AuditEntry link, int values) {
        Ledger.Entry stored = state.ledger().entries().stream()
                .filter(any -> any.id() == link.entry())
                .findFirst()
                .orElseThrow();
        String count = Words.count(values, "value");
        if (stored.isUndo()) return "The " + stored.files().get(0).name() + " changed " + count;
        if (stored.isTyped()) return values == 1 ? "By hand" : count + " changed by hand";
        return "A later file, "
                + Words.some(stored.files().stream().map(Batch.Origin::name).toList(), 2) + ", corrected " + count;
    }

    private static boolean isByHand(Imports.Import stored) {
        return !stored.audit().action().equals(Ledger.IMPORT);
    }
}
