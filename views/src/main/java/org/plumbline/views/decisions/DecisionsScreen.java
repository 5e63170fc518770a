package org.plumbline.views.decisions;

import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.Decision;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The form for a decision, above those on record. */
public final class DecisionsScreen {
    private DecisionsScreen() {}

    public static Node create(Desk desk) {
        DecisionsModel model = new DecisionsModel(desk);
        DataTable<Decision> table = new DataTable<Decision>("decisions", desk, "No decision holds for this index yet.")
                .day("Date", 90, decision -> Days.text(decision.day()))
                .text("Decision", 140, decision -> Words.capital(Words.label(decision.type())))
                .index("Index", 84, Decision::index)
                .subject("Id", 118, Decision::id)
                .subject("Other id", 90, Decision::otherId)
                .number("Value", 74, Decision::value, Decimals::plain)
                .wrapping("Reason", 180, Decision::reason)
                .source("Source", 150, decision -> decision.source())
                .showing(model.decisions);
        Button withdraw = Ui.button(
                "withdraw-decision",
                "Withdraw the selected one",
                () -> model.withdraw(table.getSelectionModel().getSelectedItem()));
        withdraw.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Button record = Ui.primary("record-decision", "Record", model.outcome, model::record);
        return Ui.submitting(
                record,
                Ui.page(
                        Ui.heading("Record a decision"),
                        Ui.formRow(
                                Ui.captioned(
                                        "Decision",
                                        Ui.wide(
                                                190,
                                                Ui.choice(
                                                        "decision-type",
                                                        model.types,
                                                        model.type,
                                                        type -> Words.capital(Words.label(type))))),
                                Ui.captioned("Date", Ui.datePicker("decision-date", model.date)),
                                field("decision-id", model.form.map(DecisionsModel.Form::id), model.id),
                                field("decision-other", model.form.map(DecisionsModel.Form::otherId), model.otherId),
                                field("decision-value", model.form.map(DecisionsModel.Form::value), model.value)),
                        Ui.paragraph(model.form.map(DecisionsModel.Form::meaning), "muted"),
                        Ui.formRow(
                                Ui.grow(Ui.captioned(
                                        "Reason", Ui.field("decision-reason", "Who decided, and why", model.reason))),
                                record,
                                withdraw),
                        ProblemBox.of("decision-problem", model.outcome.problem),
                        Ui.heading("On record"),
                        table));
    }

    private static Node field(String id, ObservableValue<String> caption, StringProperty value) {
        Label label = Ui.label("", "caption");
        label.textProperty().bind(caption);
        return Ui.shownIf(
                label.textProperty().isNotEmpty(), Ui.captioned(label, Ui.wide(170, Ui.field(id, "", value))));
    }
}
