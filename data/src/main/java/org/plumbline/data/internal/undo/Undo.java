package org.plumbline.data.internal.undo;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Replay;
import org.plumbline.data.store.internal.Statement;
import org.plumbline.data.store.internal.Value;
import org.plumbline.data.store.internal.ValueEquality;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Unit;

/** Works out what takes an import back: whatever it touched becomes what a replay of the other entries gives. */
public final class Undo {
    private final Snapshot data;
    private final Ledger.Entry target;
    private final Set<Integer> undone;
    private final Ledger after;
    private final Intake intake;
    private final Progress progress;
    private final Map<String, Integer> files = new HashMap<>();

    /** The later entries that also stated a value of the import. */
    private final SortedMap<Integer, Ledger.Entry> repeaters = new TreeMap<>();

    /** How many of the import's values stay, because a later entry stated them too. */
    private long repeated;

    /** How many of its values later imports have replaced. */
    private long replaced;

    /** How many values go with an ISIN or RIC that the undo takes from its instrument. */
    private long moved;

    /** Whether it takes away a value that an unrecorded repeat could have stated. A list's repeats can be worked out. */
    private boolean takesAway;

    /**
     * What takes an import back.
     *
     * @param intake the values to store, as if a file had given them, with the warnings and notes
     * @param entries the audit entries that it takes back
     */
    public record Outcome(Intake intake, Set<Integer> entries) {}

    private Undo(Snapshot data, Ledger ledger, Ledger.Entry target, Set<Integer> undone, Progress progress) {
        this.data = data;
        this.target = target;
        this.undone = undone;
        this.progress = progress;
        this.after = ledger.undoing(undone);
        this.intake = new Intake(new Known(data.instruments(), id -> false), Map.of(), progress);
        file(OldRecords.nameOfUndo(target.number()));
        replay(ledger.ids(entry -> entry.equals(target) || ledger.stands(entry) != after.stands(entry)));
    }

    /** {@code withRepeats} also takes back the later files that had nothing new and stated any of its values. */
    public static Outcome of(State state, int number, boolean withRepeats, Records records, Progress progress) {
        Snapshot data = state.data();
        requireImport(data.imports(), number);
        Ledger ledger = state.ledger();
        Ledger.Entry target = ledger.ofImport(number);
        Set<Integer> undone = new HashSet<>(ledger.stands(target) ? Set.of(target.id()) : Set.of());
        Undo undo = new Undo(data, ledger, target, Set.copyOf(undone), progress);
        if (withRepeats
                && undone.addAll(undo.filesWithNothingNew().stream()
                        .map(Ledger.Entry::id)
                        .toList())) {
            String also = labels(undo.filesWithNothingNew());
            undo = new Undo(data, ledger, target, Set.copyOf(undone), progress);
            undo.intake.remarks.note(Problem.of(Fault.ASSUMED, "this also takes back {entries}.", also));
        }
        if (undone.isEmpty())
            throw undo.withAdviceOnRepeats(Problem.of(
                            Fault.NO_CHANGE,
                            "import {number} was undone already, by {undo}.",
                            number,
                            ledger.undoneBy(target).orElseThrow().label()))
                    .refusal();
        WorkedOutLists.requireGrounds(data, ledger, undo.after, undo.intake.remarks::warn);
        undo.remark();
        // Forget how its files were read, since those options may be what was wrong with it.
        for (int entry : undone) for (String name : records.settingsOf(entry)) undo.intake.said.put(name, "");
        return new Outcome(undo.intake, undo.undone);
    }

    /** Refuses a number that no import has. */
    public static void requireImport(Imports imports, int number) {
        if (number < 1 || number > imports.last())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "there is no import {number}: this workspace has {imports}.",
                            number,
                            Measure.count(imports.last(), "import"))
                    .instruct(Remedy.Action.SHOW_IMPORTS, "The imports command lists them.")
                    .refusal();
    }

    /** The instruments come first, since they say which series every other value belongs to. */
    private void replay(Set<Integer> toggled) {
        replay(data, Kind.INSTRUMENTS, toggled, new LostNames(data, after));
        Snapshot known = data.knowing(data.with(intake.batch.files(), Map.copyOf(intake.batch.series()), undone)
                .instruments());
        warnOfUnits(known);
        LostNames lost = new LostNames(known, after);
        for (Kind kind : Kind.values()) if (kind != Kind.INSTRUMENTS) replay(known, kind, toggled, lost);
    }

    private void replay(Snapshot known, Kind kind, Set<Integer> toggled, LostNames lost) {
        new AffectedDays(known, after, kind, toggled, lost)
                .forEach(
                        (key, day, recorded, stated) -> {
                            ValueEquality equality = new ValueEquality(key, day, known.instruments());
                            BiPredicate<Value, Value> same = equality::isSame;
                            Replay replay = new Replay(stated, after, equality);
                            boolean changes = store(key, day, recorded, replay, same);
                            takesAway |= changes && kind != Kind.LISTS;
                            if (!key.field().equals(SeriesKey.VOLUME)) count(recorded, replay, same, changes);
                            if (changes
                                    && !key.field().equals(SeriesKey.VOLUME)
                                    && recorded.stream().anyMatch(each -> lost.isLostTo(key, each.alias()))) moved++;
                        },
                        progress);
    }

    /** Closes are stored in the unit that their instrument had when they came, and nothing says what their files stated. */
    private void warnOfUnits(Snapshot known) {
        Set<Integer> later = after.ids(entry -> entry.id() > target.id() && after.stands(entry));
        List<String> requoted = intake.batch.series().keySet().stream()
                .filter(key -> key.field().equals("currency"))
                .map(SeriesKey::name)
                .filter(id -> !units(data, id).equals(units(known, id)))
                .sorted()
                .toList();
        if (requoted.isEmpty()) return;
        Set<String> priced = data.shelf(Kind.PRICES).keysOf(later).stream()
                .map(SeriesKey::name)
                .collect(Collectors.toSet());
        List<String> ids = requoted.stream().filter(priced::contains).toList();
        if (!ids.isEmpty())
            intake.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "this takes back the currency of {instruments}, but the closes that came since keep their numbers.",
                            Words.some(ids, 5))
                    .advise("If their files state a currency, such as GBp, import those files again."));
    }

    private static List<Unit> units(Snapshot data, String id) {
        return data.instruments().find(id).stream()
                .flatMap(known -> Stream.concat(
                        Stream.of(known.unit()), known.changes().stream().map(change -> known.unitOn(change.day()))))
                .distinct()
                .toList();
    }

    /** Adds what makes the store agree with the replay, and returns whether that changes the value. */
    private boolean store(
            SeriesKey key, int day, List<Statement> recorded, Replay replay, BiPredicate<Value, Value> same) {
        Statement inForce = null;
        for (Statement statement : recorded) if (statement.how() == Statement.How.STORED) inForce = statement;
        boolean changes = !same.test(inForce == null ? Value.NONE : inForce.value(), replay.value());
        if (replay.value().isNone()) {
            if (changes) add(key, day, Value.NONE, Facts.place(0, 0));
            return changes;
        }
        Statement origin = replay.standing().get(0);
        String name = OldRecords.citing(origin.file(), changes);
        // A value that stays must not go on citing a file that was taken back.
        if (changes || inForce == null || !citesOneOf(inForce, replay.standing()))
            add(key, day, replay.value(), Facts.place(file(name), origin.row()));
        return changes;
    }

    private static boolean citesOneOf(Statement inForce, List<Statement> standing) {
        return standing.stream()
                .anyMatch(each -> each.equals(inForce)
                        || (inForce.by().isUndo()
                                && inForce.row() == each.row()
                                && OldRecords.cites(inForce.file(), each.file())));
    }

    private void count(List<Statement> recorded, Replay replay, BiPredicate<Value, Value> same, boolean changes) {
        for (Statement own : recorded) {
            if (own.by().id() != target.id()
                    || own.how() != Statement.How.STORED
                    || own.value().isNone()
                    || target.isUndo()) continue;
            List<Statement> later = replay.standing().stream()
                    .filter(statement -> statement.by().id() > target.id())
                    .toList();
            if (later.isEmpty() || changes) continue;
            if (!same.test(own.value(), replay.value())) replaced++;
            else {
                repeated++;
                later.forEach(statement -> repeaters.put(statement.by().id(), statement.by()));
            }
        }
    }

    private void remark() {
        if (repeated > 0)
            intake.remarks.warn(withAdviceOnRepeats(Problem.of(
                    Fault.PASSED_OVER,
                    "{values} of import {number} {stay} also stated by {entries}.",
                    Measure.count(repeated, "value"),
                    target.number(),
                    repeated == 1 ? "stays, since it was" : "stay, since they were",
                    labels(List.copyOf(repeaters.values())))));
        if (replaced > 0)
            intake.remarks.note(Problem.of(
                    Fault.PASSED_OVER,
                    "later imports have replaced {values} of it, and those stay.",
                    Measure.count(replaced, "value")));
        if (moved > 0)
            intake.remarks.warn(Problem.of(
                    Fault.ASSUMED,
                    "files gave {values} under an ISIN or RIC that this takes from its instrument. They go with that name.",
                    Measure.count(moved, "value")));
        if (!target.isMarked() && takesAway) warnOfUnrecordedRepeats();
    }

    private void warnOfUnrecordedRepeats() {
        List<Ledger.Entry> unknown = after.entries().stream()
                .filter(entry ->
                        entry.id() > target.id() && entry.isOfFiles() && !entry.isMarked() && after.stands(entry))
                .toList();
        intake.remarks.warn(Problem.of(
                        Fault.ASSUMED,
                        "import {number} was stored by an earlier version of Plumbline, which did not record what a later file repeated, nor the ISIN or RIC that it used.",
                        target.number())
                .advise(
                        "If {files} also stated a value that this takes back, import that file again afterwards.",
                        unknown.isEmpty() ? "a later file" : labels(unknown) + " or another later file"));
    }

    private List<Ledger.Entry> filesWithNothingNew() {
        return repeaters.values().stream().filter(entry -> entry.number() == 0).toList();
    }

    private Problem withAdviceOnRepeats(Problem problem) {
        return filesWithNothingNew().isEmpty()
                ? problem
                : problem.advise(
                        "To take back the files that had nothing new as well, give {flag}.", Term.flag("with-repeats"));
    }

    private static String labels(List<Ledger.Entry> entries) {
        return Words.some(
                entries.stream()
                        .map(entry -> entry.label()
                                + (entry.files().isEmpty()
                                        ? ""
                                        : " (" + entry.files().get(0).name()
                                                + (entry.files().size() > 1 ? " and more)" : ")")))
                        .toList(),
                4);
    }

    private void add(SeriesKey key, int day, Value value, long place) {
        intake.batch.facts(key.kind(), key.name(), key.field()).add(day, value.number(), value.text(), place);
    }

    private int file(String name) {
        return files.computeIfAbsent(name, first -> intake.batch.addFile(name, ""));
    }
}
