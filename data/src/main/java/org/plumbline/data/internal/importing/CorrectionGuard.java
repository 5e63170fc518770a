package org.plumbline.data.internal.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Histories;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Replay;
import org.plumbline.data.store.internal.Statement;
import org.plumbline.data.store.internal.Value;
import org.plumbline.data.store.internal.ValueEquality;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Guards what people have corrected or withdrawn against files that bring the old value back. */
final class CorrectionGuard {
    private static final int MOST_NAMED = 20;

    private final Snapshot stored;
    private final Ledger ledger;
    private final PendingImport plan;
    private final Map<Kind, Set<SeriesKey>> typed = new EnumMap<>(Kind.class);
    private final List<Problem> setAside = new ArrayList<>();
    private final List<Problem> replaced = new ArrayList<>();

    CorrectionGuard(PendingImport plan, Snapshot stored, Ledger ledger) {
        this.plan = plan;
        this.stored = stored;
        this.ledger = ledger;
    }

    /**
     * Of the values in which files differ from the store, the days of each series to set aside. If the import goes over
     * corrections there are none, and only the warnings remain.
     */
    Map<SeriesKey, Set<Integer>> toSetAside(Map<SeriesKey, Facts> differing) {
        Map<SeriesKey, Set<Integer>> found = new HashMap<>();
        for (Kind kind : Kind.values()) {
            Map<SeriesKey, Set<Integer>> days = touchedByPeople(kind, differing);
            if (days.isEmpty()) continue;
            Histories histories = historiesOf(kind, days);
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

    /** The differing days on which a person has ever corrected or withdrawn a value. */
    private Map<SeriesKey, Set<Integer>> touchedByPeople(Kind kind, Map<SeriesKey, Facts> differing) {
        Map<SeriesKey, Set<Integer>> days = new TreeMap<>();
        differing.forEach((key, facts) -> {
            if (key.kind() != kind || !typedOf(kind).contains(key)) return;
            Set<Integer> touched = typedDays(key);
            for (int at = 0; at < facts.size(); at++)
                if (touched.contains(facts.day(at)))
                    days.computeIfAbsent(key, first -> new HashSet<>()).add(facts.day(at));
        });
        return days;
    }

    private Histories historiesOf(Kind kind, Map<SeriesKey, Set<Integer>> days) {
        Histories.Scope scope = new Histories.Scope(
                kind,
                key -> kind == Kind.LISTS || days.containsKey(key),
                (key, day) ->
                        kind == Kind.LISTS || days.getOrDefault(key, Set.of()).contains(day));
        return new Histories(ledger, stored.imports(), stored.shelf(kind), stored.instruments(), scope);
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
        Replay replay = new Replay(statements, ledger, new ValueEquality(key, facts.day(at), stored.instruments()));
        Value value = Value.of(facts, at);
        Phrase claim = claim(key, facts.day(at), value);
        Place place = plan.placeOf(facts, at);
        Statement rejecter = replay.rejecter(value).orElse(null);
        if (rejecter == null) {
            replay.standing().stream()
                    .filter(statement -> statement.by().isTyped())
                    .findFirst()
                    .ifPresent(typedIn -> replaced.add(Problem.of(
                                    Fault.CONFLICT,
                                    "{claim}, and that replaces {typed}.",
                                    claim,
                                    whatWasTyped(key, typedIn))
                            .at(place)));
            return false;
        }
        if (plan.request.overCorrections()) {
            replaced.add(Problem.of(
                            Fault.CONFLICT,
                            "{claim}, which {rejection}. It is taken all the same.",
                            claim,
                            rejection(rejecter))
                    .at(place));
            return false;
        }
        Value inForce = replay.value();
        Phrase stays = inForce.isSameAs(rejecter.value()) || inForce.isNone()
                ? Phrase.EMPTY
                : Phrase.of(", and {value} stays", shown(inForce));
        setAside.add(Problem.of(
                        Fault.PASSED_OVER,
                        "{claim}, which {rejection}. This value is set aside{stays}.",
                        claim,
                        rejection(rejecter),
                        stays)
                .at(place));
        return true;
    }

    /** What the file says. */
    private static Phrase claim(SeriesKey key, int day, Value value) {
        if (key.kind() == Kind.LISTS)
            return Phrase.of(
                    "the list {list} of {date} {has} {member}",
                    key.name(),
                    Days.text(day),
                    value.isNone() ? "leaves out" : "has",
                    Term.instrument(key.field()));
        return Phrase.of(
                "{kind} {series}{date} is {value}",
                key.kind(),
                key.label(),
                day == 0 ? "" : " of " + Days.text(day),
                shown(value));
    }

    private static Phrase rejection(Statement typed) {
        String person = typed.by().audit().actor();
        return typed.value().isNone()
                ? Phrase.of("{person} withdrew ({entry})", person, typed.by().label())
                : Phrase.of(
                        "{person} corrected to {value} ({entry})",
                        person,
                        shown(typed.value()),
                        typed.by().label());
    }

    private static Phrase whatWasTyped(SeriesKey key, Statement typed) {
        String person = typed.by().audit().actor();
        if (key.kind() == Kind.LISTS && !typed.value().isNone())
            return Phrase.of(
                    "its addition by {person} ({entry})", person, typed.by().label());
        return typed.value().isNone()
                ? Phrase.of(
                        "the withdrawal by {person} ({entry})",
                        person,
                        typed.by().label())
                : Phrase.of(
                        "the {value} that {person} entered ({entry})",
                        shown(typed.value()),
                        person,
                        typed.by().label());
    }

    private static String shown(Value value) {
        return Double.isNaN(value.number()) ? '"' + value.shown() + '"' : value.shown();
    }

    /** Adds to the plan's warnings what was set aside, and what people typed that it replaces. */
    void warn() {
        setAside.stream().limit(MOST_NAMED).forEach(plan::warn);
        if (!setAside.isEmpty())
            plan.warn(Problem.of(
                            Fault.PASSED_OVER,
                            "what people corrected or withdrew stands against {values} of these files.",
                            Measure.count(setAside.size(), "value"))
                    .advise("If the files are right after all, give {flag}.", Term.flag("over-corrections")));
        replaced.stream().limit(MOST_NAMED).forEach(plan::warn);
        if (replaced.size() > MOST_NAMED)
            plan.warn(Problem.of(
                    Fault.CONFLICT,
                    "in all, {count} values that people entered or withdrew are replaced.",
                    replaced.size()));
    }
}
