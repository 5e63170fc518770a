package org.plumbline.views.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.life.Milestone;
import org.plumbline.model.Words;
import org.plumbline.views.View;
import org.plumbline.views.definition.AmendDialog;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** An index's life as a table, above a notice. */
public final class HistoryScreen {
    private HistoryScreen() {}

    public static Node create(Desk desk, Stage stage) {
        HistoryModel model = new HistoryModel(desk);
        DataTable<Milestone> table = new DataTable<Milestone>("history", desk, "Reading the history…")
                .day("Date", 90, Milestone::date)
                .wrapping("Event", 100, made -> Words.capital(Words.label(made.type())))
                .wrapping("What", 400, Milestone::what)
                .wrapping("Reason", 220, Milestone::reason)
                .wrapping("Recorded", 220, Milestone::record)
                .rowStyle(made -> switch (made.type()) {
                    case WITHDRAWN_AMENDMENT -> "muted";
                    case LOOSENING, HOLD -> "warning";
                    default -> "";
                })
                .showing(model.milestones)
                .onSelect(made -> model.selected.set(Optional.of(made)))
                .onOpen(model::open);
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
                .bind(model.selected.map(
                        chosen -> chosen.filter(made -> made.amendment() > 0).isEmpty()));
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
        SplitPane split = Ui.split(
                0.52,
                Ui.page(
                        Ui.row(
                                Ui.heading("The life of the index"),
                                Ui.spacer(),
                                open,
                                withdraw,
                                Ui.button("start-amendment", "Amend…", () -> desk.view.set(View.WHAT_IF)),
                                Ui.button("retire", "Retire…", () -> AmendDialog.retire(desk, stage))),
                        table),
                Ui.page(
                        Ui.row(Ui.grow(Ui.paragraph(model.noticeTitle, "heading")), due, copy, save),
                        Ui.shownIf(model.notice.isEmpty(), Ui.label("There is nothing to announce.", "muted")),
                        Ui.shownIf(model.notice.isNotEmpty(), Ui.sheet("notice-text", model.notice))));
        split.setOrientation(Orientation.VERTICAL);
        return split;
    }

    private static void withdraw(Desk desk, Stage stage, HistoryModel model, Milestone amendment) {
        StringProperty reason = new SimpleStringProperty("");
        FormDialog.show(
                stage,
                "Withdraw amendment " + amendment.amendment(),
                "Withdraw",
                (outcome, close) -> model.withdraw(amendment, reason.get(), outcome, close),
                Ui.paragraph("From " + amendment.date() + ": " + amendment.what()
                        + ". It stops counting for every index that it names, and stays on record."),
                Ui.row(Ui.captioned("By", PersonButton.create("by", desk))),
                Ui.captioned(
                        "Reason", Ui.styled(Ui.field("withdraw-reason", "What was mistaken", reason), "first-field")));
    }
}
