package org.plumbline.views.shell;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;
import org.plumbline.data.Product;
import org.plumbline.data.State;
import org.plumbline.model.Words;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The status bar: the workspace, how far its data reaches, open findings, and work under way with its cancel button. */
final class Status {
    private Status() {}

    static Node create(Desk desk) {
        StatusBar bar = Ui.id("status", new StatusBar());
        Runnable describe = () -> {
            State state = desk.state().get();
            bar.setText(desk.workspace.folder().getFileName() + "  ·  "
                    + (state.hasData() ? Words.count(state.data().imports().last(), "import") : "empty")
                    + desk.run().map(run -> "  ·  levels to " + run.lastDate()).orElse("")
                    + desk.findings
                            .all()
                            .get()
                            .filter(found -> state.hasData())
                            .map(found -> "  ·  "
                                    + Words.count(
                                            found.stream()
                                                    .filter(State.Noted::isOpen)
                                                    .count(),
                                            "open finding"))
                            .orElse(""));
        };
        Ui.watch(desk.calculation(), changed -> describe.run());
        Ui.watch(desk.findings.all(), changed -> describe.run());

        // Work that ends at once, such as stepping a day, must not make the bar flicker.
        BooleanProperty slow = new SimpleBooleanProperty();
        PauseTransition delay = new PauseTransition(javafx.util.Duration.millis(250));
        delay.setOnFinished(event -> slow.set(true));
        Ui.watch(desk.tasks.busy(), busy -> {
            slow.set(false);
            if (busy) delay.playFromStart();
            else delay.stop();
        });
        // A confirmation stands here, where it covers nothing.
        Label message = Ui.id("message", Ui.styled(new Label(), "message"));
        message.setMaxWidth(760);
        HBox.setMargin(message, new Insets(0, 10, 0, 0));
        bar.getLeftItems().add(Ui.shownIf(message.textProperty().isNotEmpty(), Ui.row(message)));
        Label activity = new Label();
        activity.textProperty().bind(desk.tasks.activity());
        ProgressBar progress = Ui.wide(140, new ProgressBar());
        progress.progressProperty()
                .bind(Bindings.when(slow).then(desk.tasks.progress()).otherwise(0.0));
        bar.getRightItems()
                .addAll(
                        Ui.id(
                                "waiting",
                                Ui.paragraph(
                                        desk.waiting.map(text -> text.isEmpty() ? "" : text + "   "), "caution-text")),
                        Ui.shownIf(
                                slow,
                                Ui.row(
                                        activity,
                                        progress,
                                        Ui.styled(Ui.button("cancel", "Cancel", desk.tasks::cancel), "small", "flat"))),
                        Ui.shownIf(
                                slow.not().and(desk.waiting.isEmpty()),
                                Ui.row(Ui.label(Product.DISCLAIMER, "caption"))));
        return bar;
    }
}
