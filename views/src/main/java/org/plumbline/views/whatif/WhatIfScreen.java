package org.plumbline.views.whatif;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.definition.AmendDialog;
import org.plumbline.views.definition.FormPane;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Span;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The definition as a form, beside both level paths and their difference. */
public final class WhatIfScreen {
    private WhatIfScreen() {}

    public static Node create(Desk desk, Stage stage) {
        WhatIfModel model = new WhatIfModel(desk);
        VBox form = FormPane.create(
                model.form,
                Ui.label("Changes hold from"),
                Ui.optionalDatePicker("what-if-from", "the start", model.from));
        form.getChildren()
                .add(Ui.row(
                        Ui.styled(Ui.button("apply-what-if", "Show on every screen", model::apply), "accent"),
                        Ui.spacer(),
                        Ui.button("reset-what-if", "Reset", model::reset)));

        ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.ALL);
        TimeChart difference = Ui.shownIf(
                model.difference.isNotEqualTo(Plot.EMPTY),
                new TimeChart("what-if-difference", desk, model.difference, span));
        Button workbook = Ui.button("save-study", "Workbook", Feather.DOWNLOAD, model::saveStudy);
        workbook.disableProperty().bind(model.study.map(Optional::isEmpty));
        Button amend = Ui.button("amend", "Amend…", () -> {
            if (model.changes().isEmpty())
                model.outcome.problem.set(Problem.of(
                        Fault.NO_CHANGE, "change a field first: an amendment is made of those that differ."));
            else AmendDialog.show(desk, stage, desk.index().get(), model.from.get(), model.changes(), model::reset);
        });
        Button saveIndex = Ui.button("save-index", "Save as a new index", model::save);
        HBox save = Ui.formRow(
                Ui.captioned("Id", Ui.wide(120, Ui.field("new-id", "MYINDEX", model.newId))),
                Ui.grow(Ui.captioned("Name", Ui.field("new-name", "", model.newName))),
                saveIndex,
                workbook,
                amend);
        Ui.submitting(saveIndex, save);
        return Ui.split(
                0.44,
                form,
                Ui.page(
                        Ui.id("what-if-sentence", Ui.paragraph(model.sentence, "callout")),
                        ProblemBox.of("what-if-problem", model.outcome.problem),
                        new TimeChart("what-if-levels", desk, model.levels, span),
                        difference,
                        StudyTable.create(desk, model.study),
                        save));
    }
}
