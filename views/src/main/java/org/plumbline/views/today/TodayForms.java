package org.plumbline.views.today;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.controlsfx.control.CheckListView;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Policy;
import org.plumbline.data.close.Standing;
import org.plumbline.model.Words;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** The forms of the Today screen. Each acts on the board as the user saw it when the form opened. */
record TodayForms(Desk desk, TodayModel model, javafx.stage.Window owner) {
    void closeDay(Board board) {
        List<String> ready = ids(board.in(Standing.Status.READY).stream());
        List<String> held = ids(
                board.standings().stream().filter(standing -> standing.status().needsAttention()));
        FormDialog.show(
                owner,
                "Close " + board.question().date(),
                "Publish " + ready.size(),
                (outcome, then) -> model.closeDay(board, outcome, then),
                Ui.paragraph("Ready, and to be published: " + Words.some(ready, 12) + "."),
                Ui.paragraph(held.isEmpty() ? "" : "Not to be published: " + Words.some(held, 12) + ".", "warning-box"),
                filesAndName());
    }

    void accept(Board board, Standing standing) {
        StringProperty reason = new SimpleStringProperty("");
        ScrollPane breaches = Ui.scrolling(Ui.paragraph(
                standing.grounds().failures().stream()
                        .map(failure -> WindowVoice.sentence(failure.headed()))
                        .collect(Collectors.joining("\n\n")),
                "warning-box"));
        breaches.setPrefViewportHeight(Math.min(
                240,
                standing.breaches().stream()
                        .mapToInt(breach -> 17 * (2 + (breach.text().length() + 28) / 88))
                        .sum()));
        FormDialog.show(
                owner,
                "Publish " + standing.index() + " at " + Formats.level(standing.level()) + " in spite of its checks",
                "Accept and publish",
                (outcome, then) -> model.accept(board, standing.index(), reason.get(), outcome, then),
                breaches,
                Ui.captioned(
                        "Reason. It stays with the publication, beside these checks.",
                        Ui.styled(Ui.field("accept-reason", "", reason), "first-field")),
                filesAndName());
    }

    void addIndices() {
        CheckListView<String> others =
                Ui.id("other-indices", new CheckListView<>(FXCollections.observableArrayList(model.others())));
        others.setPrefHeight(280);
        FormDialog.show(
                owner,
                "Add indices to the close",
                "Add",
                (outcome, then) -> {
                    model.add(List.copyOf(others.getCheckModel().getCheckedItems()));
                    then.run();
                },
                Ui.paragraph(
                        "A first close publishes an index's whole history, and checks its last day. From then on it is always here.",
                        "muted"),
                others,
                Ui.row(Ui.button(
                        "all-indices", "Tick all", () -> others.getCheckModel().checkAll())));
    }

    void controls() {
        BooleanProperty enforce = new SimpleBooleanProperty(model.policy.get().enforce());
        BooleanProperty fourEyes = new SimpleBooleanProperty(model.policy.get().fourEyes());
        StringProperty backups = new SimpleStringProperty(model.safety.folder.get());
        FormDialog.show(
                owner,
                "Controls of this workspace",
                "Save",
                (outcome, then) ->
                        model.setControls(new Policy(enforce.get(), fourEyes.get()), backups.get(), outcome, then),
                Ui.check("four-eyes", "Four eyes", fourEyes),
                Ui.paragraph(
                        "An index is held for whoever entered a correction or a decision, or approved weights, that its days use.",
                        "muted"),
                Ui.check("enforce", "Enforce the checks on scripts", enforce),
                Ui.paragraph(
                        "The publish command then refuses a day that does not meet them. This window always asks.",
                        "muted"),
                Ui.formRow(
                        Ui.grow(Ui.captioned(
                                "Keep a backup after each close in",
                                Ui.field("backups-folder", "No folder: keep none", backups))),
                        Ui.button(
                                "choose-backups-folder",
                                "Choose…",
                                () -> desk.dialogs
                                        .chooseFolder("Choose the folder for backups, best on another disk")
                                        .ifPresent(path -> backups.set(path.toString())))),
                Ui.paragraph(
                        "Each is verified. The five newest stay, with one a day for two weeks, one a week for three months, and one for every month.",
                        "muted"),
                Ui.row(new Remedies(desk, owner).by()));
    }

    private Node filesAndName() {
        return Ui.formRow(
                Ui.grow(Ui.captioned(
                        "Write the day's files to", Ui.field("files-folder", "No folder: write none", model.folder))),
                Ui.button("choose-files-folder", "Choose…", model::chooseFolder),
                new Remedies(desk, owner).by());
    }

    private static List<String> ids(Stream<Standing> standings) {
        return standings.map(Standing::index).toList();
    }
}
