package org.plumbline.views.shell;

import java.nio.file.Path;
import java.util.List;
import javafx.stage.Stage;
import org.plumbline.views.importing.ImportDialog;
import org.plumbline.views.oversight.ReportDialog;
import org.plumbline.views.session.Desk;

/** What both a menu and a button can start. */
record Actions(Desk desk, Stage stage) {

    void importFiles() {
        importFiles(List.of());
    }

    void importFiles(List<Path> files) {
        ImportDialog.show(desk, stage, files);
    }

    void report() {
        ReportDialog.show(desk, stage);
    }

    void define() {
        desk.dialogs
                .chooseFiles("Choose a definition in TOML", false)
                .forEach(file -> desk.store(
                        "Defining",
                        progress -> desk.workspace
                                .define(file)
                                .map(made -> made.id() + " is defined, as version " + made.version() + ".")
                                .orElse("That is the current version already."),
                        () -> {},
                        desk.dialogs::refuse));
    }
}
