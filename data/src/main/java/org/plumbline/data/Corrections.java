package org.plumbline.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Histories;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Likeness;
import org.plumbline.data.store.internal.Replay;
import org.plumbline.data.store.internal.Statement;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.Words;

/** Guards what people have corrected or withdrawn against files that bring the old value back. */
final class Corrections {
    private static final int MOST_NAMED = 20;

    private final Snapshot stored;
    private final Ledger ledger;
    private final Batch batch;
    private final boolean overrules;
    private final Map<Kind, Set<SeriesKey>> typed = new EnumMap<>(Kind.class);
    private final List<String> setAside = new ArrayList<>();
    private final List<String> replaced = new ArrayList<>();

    /** With {@code overrules} the files win all the same, and only the warnings remain. */
    Corrections(Snapshot stored, Ledger ledger, Batch batch, boolean overrules) {
        this.stored = stored;
        this.ledger = ledger;
        this.batch = batch;
        this.overrules = overrules;
    }

    /** Of the values in which files differ from the store, those to set aside, by series and day. */
    Map<SeriesKey, Set<Integer>> among(Map<SeriesKey, Facts> differing) {
        Map<SeriesKey, Set<Integer>> found = new HashMap<>();
        for (Kind kind : Kind.values()) {
            Map<SeriesKey, Set<Integer>> days = new TreeMap<>();
            differing.forEach((key, facts) -> {
                if (key.kind() != kind || !typedOf(kind).contains(key)) return;
                Set<Integer> touched = typedDays(key);
                for (int at = 0; at < facts.size(); at++)
                    if (touched.contains(facts.day(at)))
                        days.computeIfAbsent(key, first -> new HashSet<>()).add(facts.day(at));
            });
            if (days.isEmpty()) continue;
            Histories histories = new Histories(
                    ledger,
                    stored.imports(),
                    stored.shelf(kind),
                    stored.instruments(),
                    new Histories.Scope(
                            kind,
                            key -> kind == Kind.LISTS || days.containsKey(key),
                            (key, day) -> kind == Kind.LISTS
                                    || days.getOrDefault(key, Set.of()).contains(day)));
            days.forEach((key, wanted) -> {
                Facts facts = differing.getOrDefault(key, new Facts());
                Map<Integer, List<Statement>> statements = histories.of(key);
                for (int at = 0; at < facts.size(); at++) {
                    int day = facts.day(at);
                    if (wanted.contains(day) && isSetAside(key, facts, at, statements.getOrDefault(day, List.of())))
                        found.computeIfAbsent(key, first -> new HashSet<>()).add(day);
                }
            });
        }
        return found;
    }

    private Set<SeriesKey> typedOf(Kind kind) {
        return typed.computeIfAbsent(kind, first -> {
            Set<Integer> entries = ledger.ids(entry -> entry.isTyped() && ledger.stands(entry));
            return entries.isEmpty() ? Set.of() : Set.copyOf(stored.shelf(kind).keysOf(entries));
        });
    }

    private Set<Integer> typedDays(SeriesKey key) {
        Facts versions = stored.shelf(key.kind()).versions(key.name(), key.field());
        Set<Integer> days = new HashSet<>();
        for (int at = 0; at < versions.size(); at++)
            if (ledger.ofImport(stored.imports().source(versions, at).importNumber())
                    .isTyped()) days.add(versions.day(at));
        return days;
    }

    private boolean isSetAside(SeriesKey key, Facts facts, int at, List<Statement> statements) {
        int day = facts.day(at);
        Replay replay = new Replay(statements, ledger, new Likeness(key, day, stored.instruments()));
        String says = batch.where(facts, at) + ": "
                + (key.kind() == Kind.LISTS
                        ? "the list " + key.name() + " of " + Days.text(day) + " has " + key.field()
                        : key.kind() + " " + key.label() + (day == 0 ? "" : " of " + Days.text(day)) + " is "
                                + shown(Value.of(facts, at)));
        Optional<Statement> rejecter = replay.rejecter(Value.of(facts, at));
        if (rejecter.isPresent() && !overrules) {
            setAside.add(says + ", which " + deed(rejecter.get()) + ". This value is set aside"
                    + (replay.value().isSameAs(rejecter.get().value())
                                    || replay.value().isNone()
                            ? "."
                            : ", and " + shown(replay.value()) + " stays."));
            return true;
        }
        rejecter.ifPresentOrElse(
                person -> replaced.add(says + ", which " + deed(person) + ". It is taken all the same."),
                () -> replay.standing().stream()
                        .filter(statement -> statement.by().isTyped())
                        .findFirst()
                        .ifPresent(person -> replaced.add(says + ", and that replaces "
                                + (person.value().isNone()
                                        ? "the withdrawal by "
                                                + person.by().audit().actor()
                                        : "the " + shown(person.value()) + " that "
                                                + person.by().audit().actor() + " entered")
                                + " (" + person.by().label() + ").")));
        return false;
    }

    private static String deed(Statement person) {
        return person.by().audit().actor()
                + (person.value().isNone() ? " withdrew" : " corrected to " + shown(person.value()))
                + " (" + person.by().label() + ")";
    }

    private static String shown(Value value) {
        return Double.isNaN(value.number()) ? '"' + value.shown() + '"' : value.shown();
    }

    void warn(Consumer<String> warnings) {
        setAside.stream().limit(MOST_NAMED).forEach(warnings);
        if (!setAside.isEmpty())
            warnings.accept("what people corrected or withdrew stands against " + Words.count(setAside.size(), "value")
                    + " of these files. If the files are right after all, give --over-corrections.");
        replaced.stream().limit(MOST_NAMED).forEach(warnings);
        if (replaced.size() > MOST_NAMED)
            warnings.accept("in all, " + replaced.size() + " values that people entered or withdrew are replaced.");
    }
}
