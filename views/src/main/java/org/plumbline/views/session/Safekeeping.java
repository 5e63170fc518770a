package org.plumbline.views.session;

import java.time.LocalDate;
import java.time.ZoneId;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Backups, as the screens make them. */
public record Safekeeping(Desk desk) {
    /** Asks where it should go. */
    public void backUp() {
        desk.dialogs
                .saveAs("Back up the workspace", "backup-" + LocalDate.now(ZoneId.systemDefault()) + ".plumbline")
                .ifPresent(file -> desk.tasks.run(
                        file,
                        "Writing " + file.getFileName(),
                        progress -> {
                            desk.workspace.backup(file, progress);
                            return file.getFileName() + " is written, and it verifies.";
                        },
                        message -> {
                            desk.dialogs.inform(message);
                            noteBackup();
                        },
                        desk.dialogs::refuse));
    }

    /** After a close, and apart from it: stopping the backup must not read as if the close had been stopped. */
    public void keep() {
        desk.tasks.run(
                new Object(),
                "Keeping a backup",
                progress -> desk.workspace.backups().keep(progress),
                kept -> noteBackup(),
                problem -> {
                    desk.dialogs.refuse(
                            Problems.of(Problem.of(Fault.FILE, "the levels are published, but no backup was kept."))
                                    .and(problem.isCancelled() ? Problems.NONE : problem));
                    noteBackup();
                });
    }

    /** Of those that nothing has been stored after. */
    public void tellOfLosses() {
        desk.tasks.run(
                new Object(),
                "Reading the audit trail",
                progress -> desk.workspace.losses().unseen(),
                losses -> {
                    if (!losses.isEmpty()) desk.dialogs.refuse(Problems.behind(losses));
                },
                desk.dialogs::refuse);
    }

    private void noteBackup() {
        desk.backupsTried.set(desk.backupsTried.get() + 1);
    }
}
