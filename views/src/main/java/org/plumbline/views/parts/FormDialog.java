package org.plumbline.views.parts;

import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.plumbline.views.session.Outcome;

/** A small form over the window. Enter sends it, Escape closes it, and a refusal shows inside it. */
public final class FormDialog {
    private FormDialog() {}

    /** {@code action} is given the form's outcome, and what closes the form. */
    public static void show(
            javafx.stage.Window owner,
            String title,
            String verb,
            BiConsumer<Outcome, Runnable> action,
            Node... content) {
        show(owner, 600, title, verb, action, content);
    }

    /** The same, so many pixels wide. */
    public static void show(
            javafx.stage.Window owner,
            double width,
            String title,
            String verb,
            BiConsumer<Outcome, Runnable> action,
            Node... content) {
        VBox page = Ui.wide(width, Ui.page(Ui.label(title, "title")));
        page.setSpacing(10);
        Stage stage = Ui.dialog(owner, title, page);
        Outcome outcome = new Outcome();
        Button send = Ui.primary("send-form", verb, outcome, () -> action.accept(outcome, stage::close));
        send.setDefaultButton(true);
        page.getChildren().addAll(content);
        page.getChildren()
                .addAll(
                        ProblemBox.of("form-problem", outcome.problem),
                        Ui.row(
                                Ui.spacer(),
                                send,
                                Ui.button("cancel-form", "Cancel", () -> Ui.closeSoon(stage, () -> {}))));
        outcome.problem.problems().addListener((property, before, now) -> stage.sizeToScene());
        stage.show();
        page.lookupAll(".first-field").forEach(Node::requestFocus);
    }
}
