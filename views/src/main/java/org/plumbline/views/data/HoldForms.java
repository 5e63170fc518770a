package org.plumbline.views.data;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.model.Words;
import org.plumbline.model.control.internal.OnHold;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The forms that put indices on hold and release them. */
public record HoldForms(Desk desk, javafx.stage.Window owner) {
    /** Whichever of the two applies to the index. */
    public void holdOrRelease(String index) {
        State state = desk.latest().get();
        desk.tasks.run(
                this,
                "Reading the holds",
                progress -> desk.workspace.holds().inForce(state).containsKey(index),
                isHeld -> {
                    if (isHeld) release(List.of(index));
                    else hold(List.of(index));
                },
                desk.dialogs::refuse);
    }

    public void hold(List<String> indices) {
        show(
                "Put " + Words.some(indices, 3) + " on hold",
                "Hold",
                "No close or script publishes an index that is on hold, until someone releases it. Overlays on it wait too. Levels that are published stay as they are.",
                "What is in doubt",
                (by, reason) -> "On hold: " + Words.some(desk.workspace.holds().put(indices, by, reason), 6) + ".");
    }

    public void release(List<String> indices) {
        State state = desk.latest().get();
        desk.tasks.run(
                this,
                "Reading the holds",
                progress -> desk.workspace.holds().inForce(state).values().stream()
                        .filter(hold -> indices.contains(hold.index()))
                        .map(hold -> hold.index() + ": " + OnHold.said(hold))
                        .collect(Collectors.joining("\n")),
                holds -> show(
                        "Release " + Words.some(indices, 3),
                        "Release",
                        holds,
                        "What settled the doubt",
                        (by, reason) -> "Released: "
                                + Words.some(desk.workspace.holds().release(indices, by, reason), 6) + "."),
                desk.dialogs::refuse);
    }

    /** {@code storing} takes the name and the reason, and returns its confirmation. */
    private void show(String title, String verb, String text, String caption, BinaryOperator<String> storing) {
        StringProperty reason = new SimpleStringProperty("");
        FormDialog.show(
                owner,
                title,
                verb,
                (outcome, then) -> {
                    String why = reason.get();
                    outcome.store(desk, title, progress -> storing.apply(desk.person.name(), why), then);
                },
                Ui.paragraph(text, "callout"),
                Ui.formRow(
                        Ui.grow(Ui.captioned(caption, Ui.styled(Ui.field("hold-reason", "", reason), "first-field"))),
                        new Remedies(desk, owner).by()));
    }
}
