package org.plumbline.data.files.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Standing;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.internal.Reissue;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The files that clients get. The outbox is the folder that a close last wrote to, and each writing brings it up to the
 * record, whatever was missed before. Any other folder gets a copy of the day that is asked for.
 */
public record Outbox(Archive archive) {
    /** Writes the files of a close, and makes the folder the outbox. What cannot be written is among the problems. */
    public Sent send(DailyClose.Closed closed, Path folder, Progress progress) {
        Map<Publication, Run> runs = new HashMap<>();
        for (Publication made : closed.publications())
            for (Standing standing : closed.board().standings()) {
                Run run = standing.run();
                if (run != null && standing.index().equals(made.index())) runs.put(made, run);
            }
        LocalDate day = closed.board().question().date();
        return OutboxNote.inTurn(
                archive.records(), () -> bringUp(now().knowing(runs), List.of(), day, true, folder, progress));
    }

    /** The same for a day that was closed before. */
    public Sent send(LocalDate day, Path folder, Progress progress) {
        return OutboxNote.inTurn(archive.records(), () -> bringUp(now(), List.of(), day, true, folder, progress));
    }

    /** The files of some indices for any day. With none named, those of the published ones, with corrections and a manifest. */
    public Sent write(List<String> indices, LocalDate day, Path folder, Progress progress) {
        return OutboxNote.inTurn(archive.records(), () -> {
            OnRecord record = now();
            List<String> named = inOrder(record.state(), indices);
            Optional<OutboxNote> note = OutboxNote.of(archive.records());
            boolean isOutbox = note.filter(known -> known.isOf(folder)).isPresent();
            boolean isOwed = isOutbox && note.get().behind(record).contains(day);
            if (named.isEmpty() && !isOwed && record.publishedOn(day).isEmpty()) throw nothingPublished(day);
            if (isOutbox) return bringUp(record, named, day, false, folder, progress);
            OutFolder out = new OutFolder(folder);
            Delivery delivery = new Delivery(record, out, progress);
            delivery.addIndices(named, day);
            if (named.isEmpty() || out.manifestDays().contains(day)) delivery.addClose(day, false);
            delivery.write();
            if (note.isEmpty() && !record.publishedOn(day).isEmpty())
                OutboxNote.withoutFolder().store(archive.records());
            return new Sent(out.files(asked(record, named, day)), delivery.unpublished(), out.problems());
        });
    }

    /** The indices that have a published level on a day, in the order of the catalog. */
    public List<String> publishedOn(LocalDate day) {
        return now().publishedOn(day);
    }

    /** The outbox; empty before a close has written files. */
    public Optional<Path> folder() {
        return OutboxNote.of(archive.records())
                .map(OutboxNote::folder)
                .filter(path -> !path.isEmpty())
                .map(Path::of);
    }

    /** What the outbox lacks: after a writing that failed or was killed, and after a close that wrote no files. */
    public Optional<Unwritten> unwritten() {
        return OutboxNote.of(archive.records()).flatMap(note -> {
            List<LocalDate> days = List.copyOf(note.behind(now()));
            return days.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Unwritten(Path.of(note.folder()), days, note.failure()));
        });
    }

    /** The workspace has no outbox any more, until a close writes files again. The folder stays as it is. */
    public void forget() {
        OutboxNote.withoutFolder().store(archive.records());
    }

    /**
     * The files that trackers now work from, which are those of each index's last published day, where they are no
     * longer right. None in a workspace that has never written files.
     */
    public List<Outdated> outdated(Board board, Progress progress) {
        if (!board.question().whatIf().isEmpty()
                || OutboxNote.of(archive.records()).isEmpty()) return List.of();
        OnRecord record = new OnRecord(archive, board.state());
        List<Comparison.Subject> subjects = new ArrayList<>();
        Map<String, LocalDate> failed = new LinkedHashMap<>();
        for (Standing standing : board.standings()) {
            NavigableMap<LocalDate, Oversight.Published> levels = record.levels(standing.index());
            if (levels.isEmpty()) continue;
            Run run = standing.run();
            if (run != null && !run.lastDate().isBefore(levels.lastKey()))
                subjects.add(new Comparison.Subject(run, levels.lastKey()));
            else failed.put(standing.index(), levels.lastKey());
        }
        subjects.addAll(subjects(record, failed, progress));
        return new Comparison(record, progress).of(subjects, false, folder());
    }

    /** What to say of a day's published files that today's data would write otherwise. With no index named, of all. */
    public List<Problem> warnings(List<String> indices, LocalDate day, Progress progress) {
        OnRecord record = now();
        List<String> named = inOrder(record.state(), indices);
        Map<String, LocalDate> days = new LinkedHashMap<>();
        record.publishedOn(day).stream()
                .filter(index -> named.isEmpty() || named.contains(index))
                .forEach(index -> days.put(index, day));
        List<Comparison.Subject> subjects = subjects(record, days, progress);
        Comparison comparison = new Comparison(record, progress);
        return Stream.concat(
                        Outdated.problems(comparison.of(subjects, true, Optional.empty())).stream(),
                        subjects.stream()
                                .filter(comparison::isUnsettled)
                                .map(subject -> Reissuing.restated(subject.index(), day)))
                .toList();
    }

    /**
     * Puts on record that a published day's opening, pro-forma and events files come from today's data, and returns the
     * indices. It writes nothing: {@link #write} and {@link #send} then give the new version.
     *
     * @param indices none for all whose files are outdated
     */
    public List<String> reissue(List<String> indices, LocalDate day, String by, String reason, Progress progress) {
        Archive.requireText(by, "a name");
        Archive.requireText(reason, "a reason");
        return archive.exclusively(() -> {
            OnRecord record = now();
            return new Reissuing(record, day, progress).store(inOrder(record.state(), indices), by, reason);
        });
    }

    /** Oldest first. */
    public List<Reissue> reissues(State state) {
        return archive.records().reissues(state.entry());
    }

    static Refusal nothingPublished(LocalDate day) {
        return Problem.of(Fault.NOT_FOUND, "no index is published on {date}.", day)
                .advise("Close the day, or name the indices.")
                .refusal();
    }

    /** The days are noted as owed before the first file is touched, so that a crash leaves them owed. */
    private Sent bringUp(
            OnRecord record, List<String> named, LocalDate day, boolean isClose, Path folder, Progress progress) {
        OutboxNote before = OutboxNote.of(archive.records()).orElseGet(OutboxNote::withoutFolder);
        SortedSet<LocalDate> days = before.behind(record);
        boolean isPublished =
                !record.publishedOn(day).isEmpty() || !record.closesOf(day).isEmpty();
        if (isClose && isPublished) days.add(day);
        try {
            OutFolder out = new OutFolder(folder);
            if (!before.isOf(folder) && !out.manifestDays().isEmpty())
                days.addAll(record.daysAfter(
                        record.firstEntryFrom(out.manifestDays().last()) - 1));
            if (!before.isOf(folder))
                new ForeignLevels(record, folder)
                        .among(out.manifestDays())
                        .ifPresent(foreign -> out.fail(List.of(), List.of(foreign)));
            note(record, folder, days, List.of());
            Delivery delivery = new Delivery(record, out, progress);
            days.forEach(due -> delivery.addClose(due, true));
            if (named.isEmpty()) delivery.addClose(day, false);
            // After a failure, this may still be the first writing that the folder gets.
            if ((!before.isOf(folder) || !before.failure().isEmpty())
                    && out.manifestDays().isEmpty()) delivery.addStandingNotices(day);
            if (isClose) delivery.addDisruptions(day);
            delivery.addIndices(named, day);
            SortedSet<LocalDate> unfinished = delivery.write();
            note(record, folder, unfinished, out.problems());
            return new Sent(out.files(asked(record, named, day)), delivery.unpublished(), out.problems());
        } catch (Refusal refusal) {
            note(record, folder, days, Problem.behind(refusal));
            return new Sent(List.of(), List.of(), Problem.behind(refusal));
        }
    }

    private void note(OnRecord record, Path folder, SortedSet<LocalDate> owed, List<Problem> problems) {
        String failure =
                problems.isEmpty() || owed.isEmpty() ? "" : problems.get(0).toString();
        new OutboxNote(OutboxNote.pathOf(folder), record.state().entry(), owed, failure).store(archive.records());
    }

    private static Predicate<String> asked(OnRecord record, List<String> named, LocalDate day) {
        Set<String> names = new HashSet<>(Set.of(LevelTables.levelsName(day)));
        (named.isEmpty() ? record.publishedOn(day) : named)
                .forEach(index -> names.addAll(IndexFile.namesFor(index, day)));
        if (named.isEmpty()) names.addAll(List.of(LevelTables.correctionsName(day), Manifest.nameFor(day)));
        return names::contains;
    }

    /** Of those that today's data can calculate up to their days. */
    private static List<Comparison.Subject> subjects(OnRecord record, Map<String, LocalDate> days, Progress progress) {
        List<Comparison.Subject> subjects = new ArrayList<>();
        new Runs(record.state(), Map.of(), progress).all(days).forEach((index, attempt) -> {
            Run run = attempt.run();
            if (run != null) subjects.add(new Comparison.Subject(run, requireNonNull(days.get(index))));
        });
        return subjects;
    }

    private static List<String> inOrder(State state, List<String> indices) {
        Set<String> wanted = indices.stream().map(state.catalog()::require).collect(Collectors.toSet());
        return state.catalog().ids().stream().filter(wanted::contains).toList();
    }

    private OnRecord now() {
        return new OnRecord(archive, archive.state());
    }
}
