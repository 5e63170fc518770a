package org.plumbline.views.shell;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import org.plumbline.data.Patience;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.Backup;
import org.plumbline.views.session.Dialogs;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Tasks;

/** Saves what still verifies of a damaged workspace, and then offers to restore that into a new one. */
record Rescue(String by, Dialogs dialogs, Tasks tasks, Consumer<Path> opening) {
    void salvage(Path workspace) {
        dialogs.saveAs("Save what still verifies", "salvaged.plumbline")
                .ifPresent(file -> tasks.run(
                        file,
                        "Salvaging",
                        progress -> Backup.salvage(workspace, file, by, Clock.systemUTC(), Patience.USUAL, progress),
                        saved -> dialogs.confirm(
                                file.getFileName() + " is written. " + saved.summary(),
                                new Problems(saved.problems()).lines(),
                                "Restore it into a new folder…",
                                agreed -> {
                                    if (agreed) restore(file);
                                }),
                        dialogs::refuse));
    }

    private void restore(Path backup) {
        dialogs.chooseFolder("Choose an empty folder for the new workspace")
                .ifPresent(folder -> tasks.run(
                        folder,
                        "Restoring",
                        progress -> {
                            try (Workspace fresh = Workspace.open(folder)) {
                                fresh.restore(backup, progress);
                            }
                            return folder;
                        },
                        opening,
                        dialogs::refuse));
    }
}
