package org.plumbline.data.internal.importing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.ShortNotice;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.internal.undo.Undo;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.FileMemory;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.ImportDetails;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.TheirValue;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy;

/** Plans imports and stores them, in one person's name. */
public final class ImportDesk {
    private final Archive archive;
    private final String actor;

    public ImportDesk(Archive archive, String actor) {
        Archive.requireText(actor, "a name");
        this.archive = archive;
        this.actor = actor.strip();
    }

    /** With {@code overCorrections}, the files may bring back values that a person corrected or withdrew. */
    public PendingImport files(Map<Path, ReadOptions> files, boolean overCorrections, Progress progress) {
        archive.records().store().warmUp();
        Map<Path, ReadOptions> chosen = new LinkedHashMap<>(files);
        PendingImport plan = plan(Ledger.IMPORT, overCorrections, intake -> intake.read(chosen), progress);
        if (plan.storesAnything()) EventNotices.give(plan, archive.state().ledger(), () -> preview(plan));
        if (!plan.before.secondSourceEntries().isEmpty())
            SecondSourceFiles.warnOfOtherSource(plan, false, archive.state().ledger());
        return plan;
    }

    /** The same for another vendor's closes and FX, which are kept only to compare with. */
    public PendingImport secondSource(Map<Path, ReadOptions> files, boolean overCorrections, Progress progress) {
        Map<Path, ReadOptions> chosen = new LinkedHashMap<>(files);
        Consumer<Intake> reading = intake -> {
            intake.read(chosen);
            SecondSourceFiles.setApart(intake);
        };
        PendingImport plan = plan(Ledger.IMPORT, overCorrections, reading, progress);
        SecondSourceFiles.refuseOtherKinds(plan);
        SecondSourceFiles.warnOfOtherSource(plan, true, archive.state().ledger());
        if (plan.storesAnything()) new SourceComparison(plan, archive).report();
        return plan;
    }

    /** Plans to enter the second source's values as corrections. Each cites the row that it is taken from. */
    public PendingImport taking(List<TheirValue> values) {
        Consumer<Intake> reading = intake -> values.forEach(value -> {
            int file = intake.batch.addFile(typedSource() + " from " + value.source(), "");
            String[] pair = value.id().split("/", -1);
            Facts facts = value.isFx()
                    ? intake.batch.facts(Kind.FX, pair[0], pair[1])
                    : intake.batch.facts(Kind.PRICES, value.id(), SeriesKey.CLOSE);
            facts.add(Days.of(value.date()), value.value(), null, Facts.place(file, 0));
        });
        PendingImport plan = plan(Ledger.CORRECTION, false, reading, Progress.NONE);
        if (!plan.problems().isEmpty()) throw new Refused(plan.problems());
        return plan;
    }

    /** Stores the demo's files, given by name, and marks the workspace as synthetic. */
    public void storeSynthetic(Map<String, byte[]> files, Progress progress) {
        Consumer<Intake> reading =
                intake -> files.forEach((name, content) -> intake.read(name, content, ReadOptions.NONE));
        store(plan(Ledger.IMPORT, false, reading, progress), "", true, progress);
    }

    /** New instruments, which are read and stored as an instruments file would be. */
    public PendingImport registering(List<Registration> instruments) {
        Registration.check(instruments, archive.state().data().instruments());
        byte[] file = Registration.asFile(instruments);
        ReadOptions options = ReadOptions.NONE.with(ReadOptions.Option.KIND, Kind.INSTRUMENTS.toString());
        PendingImport plan = plan(
                Ledger.IMPORT,
                false,
                intake -> intake.read("instruments registered by " + actor.replace('/', ' '), file, options),
                Progress.NONE);
        if (!plan.problems().isEmpty()) throw new Refused(plan.problems());
        return plan;
    }

    /** One row of a clean kind that a user typed, by column. */
    public PendingImport row(Kind kind, Map<String, String> cells) {
        TypedRow row = new TypedRow(kind, cells, typedSource());
        PendingImport plan =
                plan(kind == Kind.DECISIONS ? Ledger.DECISION : Ledger.CORRECTION, false, row.reading(), Progress.NONE);
        if (!plan.problems().isEmpty())
            throw new Refused(plan.problems().stream().map(row::reworded).toList());
        if (plan.counts().isEmpty())
            throw Problem.of(Fault.NOT_GIVEN, "the entry has no value.")
                    .advise("Fill it in.")
                    .refusal();
        return plan;
    }

    /** The edit is worked out from the data that it is planned on, and again if that has changed when it is stored. */
    public PendingImport edit(Function<Snapshot, TypedEdit> editing) {
        Request request = new Request(Ledger.CORRECTION, false, (state, watcher) -> {
            TypedEdit edit = editing.apply(state.data());
            Intake intake = intakeFor(state.data(), watcher);
            if (edit.cells().isEmpty()) intake.batch.addFile(typedSource(), "");
            else {
                TypedRow row = new TypedRow(edit.kind(), edit.cells(), typedSource());
                row.reading().accept(intake);
                if (!intake.reasons().isEmpty())
                    throw new Refused(
                            intake.reasons().stream().map(row::reworded).toList());
            }
            for (TypedEdit.Withdrawn old : edit.withdrawn())
                intake.batch
                        .facts(old.key().kind(), old.key().name(), old.key().field())
                        .add(old.day(), Double.NaN, null, Facts.place(0, 0));
            for (TypedEdit.Listed listed : edit.memberships())
                listed.ids()
                        .forEach(id -> intake.batch
                                .facts(Kind.LISTS, listed.list(), id)
                                .add(listed.day(), 1, null, Facts.place(0, 0)));
            return new Request.Input(intake, Set.of(), edit.summary());
        });
        PendingImport plan = new PendingImport(archive.state(), request, Progress.NONE);
        if (!plan.problems().isEmpty()) throw new Refused(plan.problems());
        UnlikelyValues.warn(plan, LocalDate.now(archive.clock()));
        return plan;
    }

    /** Takes a stored value out of force. */
    public PendingImport withdrawal(SeriesKey key, LocalDate date) {
        Consumer<Intake> reading = intake -> intake.batch
                .facts(key.kind(), key.name(), key.field())
                .add(Days.of(date), Double.NaN, null, Facts.place(intake.batch.addFile(typedSource(), ""), 0));
        PendingImport plan = plan(Ledger.CORRECTION, false, reading, Progress.NONE);
        if (!plan.problems().isEmpty()) throw new Refused(plan.problems());
        if ((key.kind() == Kind.INSTRUMENTS && Days.of(date) == 0) || !plan.storesAnything())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "{kind} has no value for {series} on {date}.",
                            key.kind(),
                            key.label(),
                            date)
                    .instruct(Remedy.Action.SHOW_STORED_DATA, "The export command shows what is stored.")
                    .refusal();
        return plan;
    }

    /** With {@code withRepeats}, later files that only repeated the import's values are taken back too. */
    public PendingImport undo(int number, boolean withRepeats, Progress progress) {
        Request request = new Request(Ledger.UNDO, false, (state, watcher) -> {
            Undo.Outcome undo = Undo.of(state, number, withRepeats, archive.records(), watcher);
            return new Request.Input(undo.intake(), undo.entries());
        });
        return new PendingImport(archive.state(), request, progress);
    }

    /** The workspace as it would stand with the plan stored. */
    public State preview(PendingImport plan) {
        return archive.state().with(plan.before.with(plan.files, plan.changes, plan.undoes));
    }

    /** What it would do to published levels. From now on the plan is stored only while it has this impact, or none. */
    public Impact impact(PendingImport plan, Progress progress) {
        State state = archive.state();
        Impact impact = impactOn(state, plan, progress);
        plan.shown = new PendingImport.ShownImpact(state.entry(), impact);
        return impact;
    }

    /** Returns the import's number; empty when there was nothing new. */
    public OptionalInt store(PendingImport plan, String reason, Progress progress) {
        return store(plan, reason, false, progress);
    }

    private OptionalInt store(PendingImport plan, String reason, boolean synthetic, Progress progress) {
        if (!plan.request.isOfFiles()) Archive.requireText(reason, "a reason");
        if (!plan.problems().isEmpty()) throw new Refused(plan.problems());
        if (!plan.storesAnything() && !plan.onlyRepeats()) return rememberSettings(plan);
        return archive.exclusively(() -> {
            PendingImport current = checkedAgain(plan, progress);
            ImportDetails details = current.details(actor, AuditSummary.of(current, reason));
            if (current.storesAnything())
                return OptionalInt.of(current.before
                        .imports()
                        .append(archive.records().store(), details, current.changes, synthetic, progress));
            if (!current.onlyRepeats()) return rememberSettings(current);
            archive.records().addRepeat(details);
            return OptionalInt.empty();
        });
    }

    private OptionalInt rememberSettings(PendingImport plan) {
        if (!plan.settings.isEmpty()) archive.records().set(plan.settings, AuditSummary.ofSettings(plan), actor);
        return OptionalInt.empty();
    }

    private PendingImport plan(String action, boolean overCorrections, Consumer<Intake> reading, Progress progress) {
        Request request = new Request(action, overCorrections, (state, watcher) -> {
            Intake intake = intakeFor(state.data(), watcher);
            reading.accept(intake);
            if (state.isSynthetic() && action.equals(Ledger.IMPORT))
                intake.remarks.note(
                        Problem.of(Fault.ASSUMED, "this workspace holds the synthetic demo, and stays marked so.")
                                .advise("Keep real data in another one."));
            return new Request.Input(intake, Set.of());
        });
        PendingImport plan = new PendingImport(archive.state(), request, progress);
        ShortNotice.ofDecisions(archive.state(), plan.changes, LocalDate.now(archive.clock()))
                .forEach(plan::warn);
        UnlikelyValues.warn(plan, LocalDate.now(archive.clock()));
        return plan;
    }

    private Intake intakeFor(Snapshot data, Progress progress) {
        Known known = new Known(
                data.instruments(),
                id -> !data.shelf(Kind.PRICES).fields(id).isEmpty()
                        || !data.shelf(Kind.DIVIDENDS).fields(id).isEmpty());
        return new Intake(known, archive.records().settings(FileMemory.PREFIX), progress);
    }

    private Impact impactOn(State state, PendingImport plan, Progress progress) {
        return plan.storesAnything()
                ? new ImpactStudy(archive, state, progress).of(() -> preview(plan), plan.firstDay(), index -> true)
                : Impact.NONE;
    }

    /** The plan on the store as it now stands. It is refused if that is no longer what the user was shown. */
    private PendingImport checkedAgain(PendingImport plan, Progress progress) {
        State now = archive.state();
        // A file with nothing new takes no import number, and yet it changes what an undo does.
        boolean isCurrent = plan.undoes.isEmpty()
                ? now.data().imports().last() == plan.before.imports().last()
                : now.entry() == plan.entry;
        PendingImport current = isCurrent ? plan : new PendingImport(now, plan.request, progress);
        if (!current.agreesWith(plan))
            throw new Overtaken(Problem.of(
                            Fault.BUSY,
                            "another import was stored while this one was being prepared, and changes what it would do. Nothing was stored.")
                    .advise("Look at it again."));
        PendingImport.ShownImpact shown = plan.shown;
        if (shown == null || (shown.entry() == now.entry() && isCurrent)) return current;
        Impact impact = impactOn(now, current, progress);
        if (!impact.isNone() && !impact.equals(shown.impact()))
            throw new Overtaken(Problem.of(
                            Fault.BUSY,
                            "the workspace changed while this was being prepared. {impact} Nothing was stored.",
                            impact.summary())
                    .advise("Look at it again."));
        return current;
    }

    /** What a typed value cites in place of a file. */
    private String typedSource() {
        return "entered by " + actor;
    }
}
