package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.SelectionMode;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The small forms of the Weights screen. */
record WeightForms(Desk desk, AgendaModel agenda, javafx.stage.Window owner) {
    /** Asks which instrument an unknown name stands for. */
    void match(ReviewModel model, Unmatched name) {
        Review review = model.review.get().orElse(null);
        if (review == null) return;
        DataTable<MatchModel.Option> table = new DataTable<MatchModel.Option>(
                        "match-options", desk, "No eligible instrument has that in its name or its codes.")
                .wrapping("Name", 190, MatchModel.Option::name)
                .text("Id", 118, MatchModel.Option::id)
                .text("Codes", 150, MatchModel.Option::codes)
                .text(
                        "",
                        90,
                        option -> option.row() > 0 ? "In row " + option.row() : option.isSuggested() ? "Suggested" : "")
                .rowStyle(option -> option.row() > 0 ? "muted" : "");
        table.getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
        table.setPrefHeight(300);
        table.setRows(MatchModel.options(desk.latest().get(), review, name));
        table.highlight(MatchModel.Option::isSuggested);
        Node search = Ui.styled(Ui.search("match-search", table.search), "first-field");
        table.search.addListener((property, before, now) -> {
            if (table.getItems().size() == 1) table.getSelectionModel().selectFirst();
        });
        table.onOpen(option -> {
            model.match(name.written(), option.id());
            table.getScene().getWindow().hide();
        });
        FormDialog.show(
                owner,
                "Which instrument is row " + name.row() + "?",
                "Match",
                (outcome, close) -> {
                    MatchModel.Option chosen = table.getSelectionModel().getSelectedItem();
                    if (chosen == null) {
                        outcome.problem.set(Problem.of(Fault.NOT_GIVEN, "no instrument is selected.")
                                .advise("Click one."));
                        return;
                    }
                    model.match(name.written(), chosen.id());
                    close.run();
                },
                Ui.paragraph("The file calls it “" + name.written() + "”. The match goes on record with your verdict."),
                search,
                table);
    }

    /** Takes back an approval for one of the days on which it is in force. */
    void withdraw(List<LocalDate> days) {
        StringProperty reason = new SimpleStringProperty("");
        ObjectProperty<LocalDate> day = new SimpleObjectProperty<>(days.get(days.size() - 1));
        FormDialog.show(
                owner,
                days.size() == 1 ? "Withdraw the approval for " + day.get() : "Withdraw an approval",
                "Withdraw",
                (outcome, close) -> agenda.withdraw(day.get(), reason.get(), outcome, close),
                Ui.shownIf(
                        new SimpleBooleanProperty(days.size() > 1),
                        Ui.captioned(
                                "Rebalance day",
                                Ui.wide(150, Ui.choice("withdraw-day", days, day, LocalDate::toString)))),
                Ui.id(
                        "withdraw-effect",
                        Ui.paragraph(day.map(chosen ->
                                agenda.on(chosen).map(ReviewWords::withdrawal).orElse("")))),
                Ui.row(Ui.captioned("By", PersonButton.create("by", desk))),
                Ui.captioned(
                        "Reason", Ui.styled(Ui.field("withdraw-reason", "What was mistaken", reason), "first-field")));
    }
}
