package org.plumbline.views.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.stage.Stage;
import org.plumbline.views.View;
import org.plumbline.views.data.HoldForms;
import org.plumbline.views.definition.AmendDialog;
import org.plumbline.views.definition.EditorDialog;
import org.plumbline.views.events.EventForms;
import org.plumbline.views.history.MinuteForm;
import org.plumbline.views.importing.ImportDialog;
import org.plumbline.views.needs.NeedsDialog;
import org.plumbline.views.oversight.ReportDialog;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;
import org.plumbline.views.starting.BasketDialog;
import org.plumbline.views.starting.RegisterDialog;

/** What both a menu and a button can start. */
record Actions(Desk desk, Stage stage) {

    void importFiles() {
        importFiles(List.of());
    }

    void importFiles(List<Path> files) {
        ImportDialog.show(desk, stage, files);
    }

    /** For the instrument and the day whose page is shown, if one is. */
    void addEvent() {
        boolean isOnPage = desk.view.get() == View.INSTRUMENT;
        new EventForms(desk, stage)
                .add(
                        isOnPage ? desk.places.instrument.get() : "",
                        isOnPage ? desk.places.instrumentDay.get().orElse(null) : null);
    }

    void minute() {
        MinuteForm.ofChosenIndex(desk, stage);
    }

    void report() {
        ReportDialog.show(desk, stage);
    }

    void define() {
        EditorDialog.show(desk, stage, false);
    }

    /** For every id that has data and is no instrument yet. */
    void registerInstruments() {
        RegisterDialog.show(desk, stage);
    }

    void plainBasket() {
        BasketDialog.show(desk, stage, Set.of());
    }

    void edit() {
        EditorDialog.show(desk, stage, true);
    }

    void needs() {
        NeedsDialog.show(desk, stage, desk.index().get());
    }

    void retire() {
        AmendDialog.retire(desk, stage);
    }

    void holdOrRelease() {
        new HoldForms(desk, stage).holdOrRelease(desk.index().get());
    }

    void defineFromFile() {
        desk.dialogs.chooseFiles("Choose a definition in TOML", false).forEach(file -> {
            Outcome outcome = new Outcome();
            outcome.problem.problems().addListener((property, before, now) -> {
                if (!now.isEmpty()) desk.dialogs.refuse(now);
            });
            outcome.propose(
                    desk,
                    "Defining",
                    progress -> Proposal.of(
                            desk.workspace.impactOfDefining(file, progress),
                            later -> desk.workspace
                                    .define(file, desk.person.name())
                                    .map(made -> made.id() + " is defined, as version " + made.version() + ".")
                                    .orElse("That is the current version already.")),
                    () -> {});
        });
    }
}
