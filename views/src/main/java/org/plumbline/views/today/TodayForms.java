package org.plumbline.views.today;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.CheckListView;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Policy;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.views.data.HoldForms;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The forms of the Today screen. Each acts on the board as the user saw it when the form opened. */
record TodayForms(Desk desk, TodayModel model, javafx.stage.Window owner) {
    void closeDay(Board board) {
        confirm("Close " + board.question().date(), "Publish", board, now -> CloseModel.ofDay(now, model.causes.get()));
    }

    void acceptCauses(List<Cause> chosen) {
        List<Cause.Key> keys = chosen.stream().map(Cause::key).toList();
        accept(board -> CloseModel.ofCauses(
                board,
                model.causes.get(),
                model.causes.get().stream()
                        .filter(cause -> keys.contains(cause.key()))
                        .toList()));
    }

    void acceptIndices(List<String> indices) {
        accept(board -> CloseModel.ofIndices(board, model.causes.get(), indices));
    }

    void carryForward() {
        model.board
                .get()
                .ifPresent(board -> confirm(
                        "Close " + board.question().date() + " and carry the correction forward",
                        "Carry forward and publish",
                        board,
                        CloseModel::ofForward));
    }

    void restate(List<String> indices) {
        model.board
                .get()
                .ifPresent(board -> confirm(
                        "Close " + board.question().date() + " and restate the published levels",
                        "Restate and publish",
                        board,
                        now -> CloseModel.ofRestatement(now, model.causes.get(), indices)));
    }

    void holdOrRelease(String index) {
        new HoldForms(desk, owner).holdOrRelease(index);
    }

    private void accept(Function<Board, CloseModel> closing) {
        model.board
                .get()
                .ifPresent(board -> confirm(
                        "Publish " + board.question().date() + " in spite of the checks",
                        "Accept and publish",
                        board,
                        closing));
    }

    /** Four eyes depends on who closes, so the form is drawn again once the same data has been checked under another name. */
    private void confirm(String title, String verb, Board board, Function<Board, CloseModel> closing) {
        ObjectProperty<CloseModel> close = new SimpleObjectProperty<>(closing.apply(board));
        StackPane form = new StackPane();
        Ui.watch(close, shown -> {
            form.getChildren().setAll(CloseForm.create(shown, model.awaited.get()));
            if (form.getScene() != null) form.getScene().getWindow().sizeToScene();
        });
        ChangeListener<Optional<Board>> redraw = (property, before, checked) -> checked.filter(
                        now -> now.state().entry() == board.state().entry()
                                && !now.question()
                                        .by()
                                        .equals(close.get()
                                                .plan
                                                .get()
                                                .board()
                                                .question()
                                                .by()))
                .map(closing)
                .ifPresent(renamed -> {
                    renamed.keepChoicesOf(close.get());
                    close.set(renamed);
                });
        FormDialog.show(
                owner,
                820,
                title,
                verb,
                (outcome, then) ->
                        model.publish(close.get().plan.get(), close.get().reason.get(), outcome, then),
                form,
                filesAndName());
        model.board.addListener(redraw);
        form.getScene().getWindow().setOnHidden(event -> model.board.removeListener(redraw));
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
        StringProperty administrator = new SimpleStringProperty(model.administrator.get());
        FormDialog.show(
                owner,
                "Controls of this workspace",
                "Save",
                (outcome, then) -> model.setControls(
                        new Policy(enforce.get(), fourEyes.get()), backups.get(), administrator.get(), outcome, then),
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
                Ui.formRow(
                        Ui.grow(Ui.captioned(
                                "Index administrator, whom the reports name",
                                Ui.field("administrator", "Not named", administrator))),
                        new Remedies(desk, owner).by()));
    }

    private Node filesAndName() {
        return Ui.formRow(
                Ui.grow(Ui.captioned(
                        "Write the day's files to", Ui.field("files-folder", "No folder: write none", model.folder))),
                Ui.button("choose-files-folder", "Choose…", model::chooseFolder),
                new Remedies(desk, owner).by());
    }
}
