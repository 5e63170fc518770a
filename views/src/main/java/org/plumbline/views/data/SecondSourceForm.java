package org.plumbline.views.data;

import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.plumbline.data.State;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;

/** Takes the second source's value at once, or asks which to take where there are several. */
public final class SecondSourceForm {
    private static final double ROW_HEIGHT = 28;
    private static final int ROWS_IN_VIEW = 10;

    private SecondSourceForm() {}

    public static void take(Remedies forms, List<String> ids, LocalDate date) {
        Desk desk = forms.desk();
        State state = desk.latest().get();
        desk.tasks.run(
                forms,
                "Reading the second source",
                progress -> SecondSourceModel.of(desk, state, ids, date),
                model -> {
                    if (model.choices().size() > 1) ask(forms, model, date);
                    else takeAtOnce(model);
                },
                desk.dialogs::refuse);
    }

    private static void takeAtOnce(SecondSourceModel model) {
        Outcome outcome = new Outcome();
        outcome.problem.problems().addListener((property, before, now) -> {
            if (!now.isEmpty()) model.desk().dialogs.refuse(now);
        });
        model.store(outcome, () -> {});
    }

    private static void ask(Remedies forms, SecondSourceModel model, LocalDate date) {
        VBox boxes = new VBox(8);
        for (SecondSourceModel.Choice choice : model.choices()) {
            CheckBox box = Ui.check("take-" + choice.value().id(), choice.words(), choice.isTaken());
            box.setMnemonicParsing(false);
            boxes.getChildren().add(box);
        }
        ScrollPane list = Ui.scrolling(boxes);
        list.setPrefHeight(ROW_HEIGHT * Math.min(ROWS_IN_VIEW, model.choices().size()));
        FormDialog.show(
                forms.owner(),
                "Take the second source's values of " + date,
                "Take them",
                model::store,
                Ui.paragraph("Each is stored as a correction that cites the second source's file and row.", "muted"),
                list,
                Ui.formRow(Ui.spacer(), forms.by()));
    }
}
