package org.plumbline.views.parts;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.views.session.Offer;
import org.plumbline.views.session.ProblemSlot;
import org.plumbline.views.session.Problems;

/** Problems in the window's words, with a button for each remedy. It takes no room while there is none. */
public final class ProblemBox {
    private ProblemBox() {}

    /** Carries out the remedies that are chosen in a window and in its dialogs. */
    private record Handler(Set<Remedy.Action> takes, Consumer<Offer> action) {}

    public static void handleOffersOf(Window window, Consumer<Offer> action) {
        window.getProperties().put(Handler.class, new Handler(EnumSet.allOf(Remedy.Action.class), action));
    }

    /** A dialog takes one kind of remedy itself, and leaves the others to its owner. */
    public static void handleOffersOf(Window dialog, Remedy.Action kind, Consumer<Offer> action) {
        dialog.getProperties().put(Handler.class, new Handler(Set.of(kind), action));
    }

    /** The id is that of its text. */
    public static VBox of(String id, ProblemSlot slot) {
        return of(id, slot.problems(), "problem");
    }

    public static VBox of(String id, ObservableValue<Problems> problems, String... textClasses) {
        FlowPane buttons = new FlowPane(8, 6);
        VBox box = new VBox(6, Ui.id(id, Ui.paragraph(problems.map(Problems::text), textClasses)), buttons);
        buttons.managedProperty().bind(buttons.visibleProperty());
        Ui.watch(
                problems,
                now -> {
                    buttons.getChildren().setAll(buttons(now.all()));
                    buttons.setVisible(!buttons.getChildren().isEmpty());
                },
                box);
        return Ui.shownIf(problems.map(now -> !now.isEmpty()), box);
    }

    /** The remedies alone. Each has an id such as remedy-import. */
    public static List<Button> buttons(List<Problem> problems) {
        return Offer.of(problems).stream().map(ProblemBox::button).toList();
    }

    public static Button button(Offer offer) {
        Button button = Ui.button("remedy-" + Words.key(offer.action()), offer.caption(), () -> {});
        button.setOnAction(event -> {
            event.consume();
            carryOut(offer, button);
        });
        return button;
    }

    private static void carryOut(Offer offer, Node from) {
        Window window = from.getScene().getWindow();
        for (; window != null; window = window instanceof Stage stage ? stage.getOwner() : null) {
            if (window.getProperties().get(Handler.class) instanceof Handler handler
                    && handler.takes().contains(offer.action())) {
                handler.action().accept(offer);
                return;
            }
        }
    }
}
