package org.plumbline.views.today;

import java.util.List;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.plumbline.data.files.internal.Outdated;
import org.plumbline.model.Words;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** Says that files are unwritten or no longer right, with the buttons that mend it. */
record OutboxBanner(Desk desk, OutboxModel model, javafx.stage.Window owner) {
    private static final Duration BETWEEN_LOOKS = Duration.seconds(5);

    Node create() {
        Node unwritten = banner(
                "unwritten-files",
                model.unwritten.map(found ->
                        found.map(owed -> WindowVoice.sentence(owed.problem())).orElse("")),
                Ui.button("write-owed", "Write them", model::writeOwed),
                Ui.button("write-owed-elsewhere", "Use another folder…", model::writeOwedElsewhere),
                Ui.button("forget-outbox", "Stop using it…", model::giveUp));
        lookAgainWhileShown(unwritten);
        return new VBox(
                unwritten,
                banner(
                        "outdated-files",
                        model.outdated.map(found -> Outdated.problems(found).stream()
                                .map(WindowVoice::sentence)
                                .collect(Collectors.joining("\n"))),
                        Ui.button("reissue", "Reissue…", this::reissue)));
    }

    /** A scheduled close may still be writing, and stores nothing when it is done. */
    private void lookAgainWhileShown(Node banner) {
        PauseTransition pause = new PauseTransition(BETWEEN_LOOKS);
        pause.setOnFinished(finished -> {
            if (model.unwritten.get().isEmpty() || banner.getScene() == null || !owner.isShowing()) return;
            model.look();
            pause.playFromStart();
        });
        Ui.watch(model.unwritten, found -> found.ifPresent(owed -> pause.playFromStart()), banner);
    }

    private static Node banner(String id, ObservableValue<String> text, Button... buttons) {
        StringProperty words = new SimpleStringProperty("");
        words.bind(text);
        HBox row = Ui.styled(Ui.row(Ui.id(id, Ui.paragraph(words)), Ui.spacer()), "banner");
        for (Button button : buttons) {
            button.setMinWidth(Region.USE_PREF_SIZE);
            row.getChildren().add(button);
        }
        return Ui.shownIf(words.isNotEmpty(), Ui.styled(new VBox(row), "safety"));
    }

    private void reissue() {
        List<Outdated> seen = model.outdated.get();
        StringProperty reason = new SimpleStringProperty("");
        StringProperty folder = new SimpleStringProperty(model.destination());
        DataTable<Outdated> files = new DataTable<Outdated>("reissue-files", desk, "")
                .text("Index", 96, Outdated::index)
                .text("Day", 96, Outdated::day)
                .wrapping("No longer right", 300, found -> String.join(", ", found.files()))
                .growing("Differs in", 160, found -> Words.some(found.ids(), 4))
                .showing(new SimpleObjectProperty<>(seen));
        files.setPrefHeight(180);
        FormDialog.show(
                owner,
                780,
                "Reissue the files that went out",
                "Reissue",
                (outcome, then) -> model.reissue(seen, reason.get(), folder.get(), outcome, then),
                Ui.paragraph(
                        "The opening, pro-forma and events files of these indices are written again from today's data, with the remark “reissued”. No level and no closing file changes. Your name and the reason stay on record.",
                        "callout"),
                files,
                Ui.captioned("Reason", Ui.styled(Ui.field("reissue-reason", "", reason), "first-field")),
                Ui.formRow(
                        Ui.grow(Ui.captioned("Write them to", Ui.field("reissue-folder", "", folder))),
                        Ui.button(
                                "choose-reissue-folder",
                                "Choose…",
                                () -> desk.dialogs
                                        .chooseFolder("Choose the folder for the day's files")
                                        .ifPresent(path -> folder.set(path.toString()))),
                        new Remedies(desk, owner).by()));
    }
}
