package org.plumbline.views.today;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.files.internal.Outbox;
import org.plumbline.data.files.internal.Outdated;
import org.plumbline.data.files.internal.Sent;
import org.plumbline.data.files.internal.Unwritten;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;

/** What Today says where the files that clients have are not those of the record, or no longer right. */
final class OutboxModel {
    final ObjectProperty<Optional<Unwritten>> unwritten = new SimpleObjectProperty<>(Optional.empty());

    /** It stays as it was while the board is worked out again. */
    final ObjectProperty<List<Outdated>> outdated = new SimpleObjectProperty<>(List.of());

    private final Desk desk;
    private final Outbox outbox;
    private final StringProperty folder;
    private Optional<Path> known = Optional.empty();

    /** {@code folder} is where the window's closes write. */
    OutboxModel(Desk desk, ObservableValue<Optional<Board>> board, StringProperty folder) {
        this.desk = desk;
        this.outbox = desk.workspace.outbox();
        this.folder = folder;
        // Writing files stores nothing in the workspace, so every visit to Today looks again.
        desk.follow(View.TODAY, this::look, desk.latest(), desk.view);
        desk.follow(View.TODAY, () -> board.getValue().ifPresent(this::compare), board);
    }

    void look() {
        desk.tasks.run(
                unwritten,
                "Looking at the outbox",
                progress -> Map.entry(outbox.folder(), outbox.unwritten()),
                found -> {
                    // A command may have chosen the outbox, and the window's next close must not pass it over.
                    if (!found.getKey().equals(known)) found.getKey().ifPresent(path -> folder.set(path.toString()));
                    known = found.getKey();
                    unwritten.set(found.getValue());
                },
                problems -> {});
    }

    /** Where a reissue would go; empty if no folder is known. */
    String destination() {
        return known.map(Path::toString).orElse(folder.get());
    }

    /** Brings a folder up to the record, and has the window's closes write there. */
    void write(LocalDate day, Path target) {
        folder.set(target.toString());
        desk.tasks.run(
                folder,
                "Writing the day's files",
                progress -> send(day, target, progress),
                done -> {
                    desk.dialogs.inform(done);
                    look();
                },
                problems -> {
                    look();
                    desk.dialogs.refuse(problems);
                });
    }

    void writeOwed() {
        unwritten.get().ifPresent(owed -> write(owed.lastDay(), owed.folder()));
    }

    void writeOwedElsewhere() {
        unwritten
                .get()
                .ifPresent(owed -> desk.dialogs
                        .chooseFolder("Choose the folder for the day's files")
                        .ifPresent(target -> write(owed.lastDay(), target)));
    }

    void giveUp() {
        desk.dialogs.confirm(
                "Stop keeping this folder up to date?",
                List.of(
                        "The files that it lacks are not written, and whoever reads it will not have what was published."),
                "Stop",
                agreed -> {
                    if (!agreed) return;
                    folder.set("");
                    desk.tasks.run(
                            folder,
                            "Forgetting the outbox",
                            progress -> {
                                outbox.forget();
                                return true;
                            },
                            done -> look(),
                            desk.dialogs::refuse);
                });
    }

    /** Once it is on record the form is done, and files that cannot be written are owed like any others. */
    void reissue(List<Outdated> seen, String reason, String typed, Outcome outcome, Runnable then) {
        SortedMap<LocalDate, List<Outdated>> byDay = Outdated.byDay(seen);
        outcome.store(
                desk,
                "Reissuing the files",
                progress -> {
                    Path target = pathOf(typed);
                    byDay.forEach((day, found) -> outbox.reissue(
                            found.stream().map(Outdated::index).toList(), day, desk.person.name(), reason, progress));
                    String done = "Reissued: "
                            + Words.some(seen.stream().map(Outdated::index).toList(), 3) + ".";
                    try {
                        for (LocalDate day : byDay.headMap(byDay.lastKey()).keySet()) send(day, target, progress);
                        return done + " " + send(byDay.lastKey(), target, progress);
                    } catch (Refusal refusal) {
                        desk.tasks.onUi(() -> desk.dialogs.refuse(Problems.of(refusal)));
                        return done;
                    }
                },
                then);
    }

    /** Off the UI thread. Returns its confirmation, and refuses with whatever could not be written. */
    private String send(LocalDate day, Path target, Progress progress) {
        return confirmation(outbox.send(day, target, progress), target);
    }

    /** The same for a close that was just made. */
    String send(DailyClose.Closed closed, Path target, Progress progress) {
        return confirmation(outbox.send(closed, target, progress), target);
    }

    private static String confirmation(Sent sent, Path target) {
        if (!sent.problems().isEmpty()) throw new Problems(sent.problems()).refusal();
        return Words.count(sent.files().size(), "file") + " are in " + target.getFileName() + ".";
    }

    private void compare(Board board) {
        desk.tasks.run(
                outdated,
                "Checking the files that went out",
                progress -> outbox.outdated(board, progress),
                outdated::set,
                desk.dialogs::refuse);
    }

    private static Path pathOf(String typed) {
        if (typed.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "the files need a folder, so nothing was reissued.")
                    .advise("Choose one.")
                    .refusal();
        try {
            return Path.of(typed.strip());
        } catch (InvalidPathException invalid) {
            throw Problem.of(Fault.INVALID, "{folder} cannot be a folder's path, so nothing was reissued.", typed)
                    .advise("Choose another.")
                    .refusal(invalid);
        }
    }
}
