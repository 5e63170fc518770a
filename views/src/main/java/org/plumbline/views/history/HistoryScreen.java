package org.plumbline.views.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.happenings.internal.ChangedValue;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.model.Words;
import org.plumbline.views.View;
import org.plumbline.views.definition.AmendDialog;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** All that has happened to an index as a table, above a notice or the values that an intervention changed. */
public final class HistoryScreen {
    private HistoryScreen() {}

    public static Node create(Desk desk, Stage stage) {
        HistoryModel model = new HistoryModel(desk);
        SplitPane split = Ui.split(0.64, list(desk, stage, model), detail(desk, model));
        split.setOrientation(Orientation.VERTICAL);
        return split;
    }

    private static Region list(Desk desk, Stage stage, HistoryModel model) {
        DataTable<Happening> table = new DataTable<Happening>("history", desk, "No entry to show.")
                .day("Date", 90, Happening::from)
                .text("Event", 170, made -> made.topic().title())
                .wrapping("What", 440, Happening::what)
                .wrapping("Reason", 130, Happening::reason)
                .wrapping("Recorded", 140, Happening::record)
                .rowStyle(made -> switch (made.topic().weight()) {
                    case OPEN -> "error";
                    case EXCEPTION -> "warning";
                    case NOTE -> "";
                })
                .showing(model.rows)
                .onSelect(made -> model.selected.set(Optional.of(made)))
                .onOpen(model::open);
        // Most rows are exceptions, and whole rows in colour would be hard to read.
        Ui.styled(table, "marked-in-one-column")
                .getColumns()
                .get(1)
                .getStyleClass()
                .add("marked");
        Ui.watch(model.selected, chosen -> {
            if (chosen.isEmpty()) table.highlight(made -> false);
        });
        Button open = Ui.button(
                "open-milestone", "Go to its day", () -> model.selected.get().ifPresent(model::open));
        open.disableProperty().bind(model.selected.map(Optional::isEmpty));
        Button withdraw = Ui.button(
                "withdraw-amendment",
                "Withdraw the amendment…",
                () -> model.selected.get().ifPresent(made -> withdraw(desk, stage, model, made)));
        withdraw.disableProperty()
                .bind(model.selected.map(chosen ->
                        chosen.filter(made -> made.details().amendment() > 0).isEmpty()));
        Label count = Ui.id("history-count", Ui.label("", "muted"));
        count.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Words.count(table.getItems().size(), "row"), table.getItems()));
        return Ui.page(
                Ui.row(
                        Ui.heading("The life of the index"),
                        Ui.spacer(),
                        Ui.button("record-minute", "Record a minute…", () -> MinuteForm.ofChosenIndex(desk, stage)),
                        Ui.button("start-amendment", "Amend…", () -> desk.view.set(View.WHAT_IF)),
                        Ui.button("retire", "Retire…", () -> AmendDialog.retire(desk, stage))),
                Ui.row(
                        Ui.wide(220, Ui.choice("history-kinds", model.offered, model.kinds, Kinds::title)),
                        Ui.search("history-search", table.search),
                        count,
                        Ui.spacer(),
                        open,
                        withdraw),
                table);
    }

    private static Region detail(Desk desk, HistoryModel model) {
        Button due = Ui.shownIf(
                model.selected.map(Optional::isPresent),
                Ui.button("due-notices", "Show those due", () -> model.selected.set(Optional.empty())));
        Button copy = Ui.button(
                "copy-notice",
                "Copy",
                Feather.COPY,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.notice.get())));
        Button save = Ui.button("save-notice", "Save as text", Feather.DOWNLOAD, model::saveNotice);
        List.of(copy, save).forEach(button -> button.disableProperty().bind(model.notice.isEmpty()));
        ObservableValue<Boolean> isIntervention = model.values.map(values -> !values.isEmpty());
        DataTable<ChangedValue> values = new DataTable<ChangedValue>("changed-values", desk, "")
                .growing(
                        "Value",
                        300,
                        value -> value.subject(desk.state().get().data().instruments()))
                .text("Day", 96, value -> value.date().map(LocalDate::toString).orElse(""))
                .growing("Before", 140, ChangedValue::beforeShown)
                .growing("After", 140, ChangedValue::afterShown)
                .showing(model.values);
        return Ui.page(
                Ui.row(Ui.grow(Ui.paragraph(model.noticeTitle, "heading")), due, copy, save),
                Ui.id("history-hold", Ui.paragraph(model.hold, "callout")),
                Ui.shownIf(isIntervention, values),
                Ui.shownIf(
                        model.notice.isEmpty().and(model.hold.isEmpty()),
                        Ui.label("There is nothing to announce.", "muted")),
                Ui.shownIf(model.notice.isNotEmpty(), Ui.sheet("notice-text", model.notice)));
    }

    private static void withdraw(Desk desk, Stage stage, HistoryModel model, Happening amendment) {
        StringProperty reason = new SimpleStringProperty("");
        FormDialog.show(
                stage,
                "Withdraw amendment " + amendment.details().amendment(),
                "Withdraw",
                (outcome, close) -> model.withdraw(amendment, reason.get(), outcome, close),
                Ui.paragraph("From " + amendment.from() + ": " + amendment.what()
                        + ". It stops counting for every index that it names, and stays on record."),
                Ui.row(Ui.captioned("By", PersonButton.create("by", desk))),
                Ui.captioned(
                        "Reason", Ui.styled(Ui.field("withdraw-reason", "What was mistaken", reason), "first-field")));
    }
}
