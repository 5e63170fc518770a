package org.plumbline.views.weights;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The verdicts on record, and the names that reviewers have matched. */
final class RecordPane {
    private RecordPane() {}

    static Node create(Desk desk, RecordModel model, WeightForms forms) {
        DataTable<RecordModel.Entry> table = new DataTable<RecordModel.Entry>(
                        "submissions", desk, "No file has been approved or rejected yet.")
                .text(
                        "Recorded",
                        128,
                        entry -> Formats.moment(entry.submission().at()))
                .growing("File", 150, entry -> entry.submission().file())
                .wrapping("Rebalance days", 170, entry -> ReviewWords.days(entry.days()))
                .text("Verdict", 80, entry -> Words.capital(entry.submission().verdict()))
                .wrapping("Now", 110, RecordModel.Entry::standing)
                .text("By", 100, entry -> entry.submission().reviewer())
                .wrapping("Reason", 200, entry -> entry.submission().reason())
                .rowStyle(entry -> entry.inForce().isEmpty() ? "muted" : "")
                .showing(model.entries);
        table.getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
        ReadOnlyObjectProperty<RecordModel.Entry> selected =
                table.getSelectionModel().selectedItemProperty();
        Ui.watch(model.entries, all -> table.getSelectionModel().selectFirst());
        Button record = Ui.button(
                "save-kept-record", "Save the record…", Feather.DOWNLOAD, () -> model.saveRecord(selected.get()));
        Button original = Ui.button(
                "save-original", "Save the original…", Feather.DOWNLOAD, () -> model.saveOriginal(selected.get()));
        List.of(record, original).forEach(button -> button.disableProperty().bind(selected.isNull()));
        Button withdraw = Ui.button(
                "withdraw-submission",
                "Withdraw…",
                () -> forms.withdraw(selected.get().inForce()));
        withdraw.disableProperty()
                .bind(selected.map(entry -> entry.inForce().isEmpty()).orElse(true));
        return Ui.page(
                Ui.row(
                        Ui.grow(Ui.paragraph(
                                "An approval stays on record when it is withdrawn, or superseded by a later one.",
                                "muted")),
                        withdraw,
                        record,
                        original),
                ProblemBox.of("record-problem", model.problem),
                table,
                Ui.id(
                        "submission-detail",
                        Ui.paragraph(selected.map(RecordModel.Entry::detail).orElse(""), "callout")),
                Ui.shownIf(
                        model.matches.map(all -> !all.isEmpty()),
                        Ui.column(Ui.heading("Names that are remembered"), matches(desk, model))));
    }

    private static Node matches(Desk desk, RecordModel model) {
        DataTable<NameMatch> table = new DataTable<NameMatch>("name-matches", desk, "")
                .growing("As files write it", 180, NameMatch::written)
                .growing(
                        "Stands for",
                        180,
                        match -> ReviewWords.name(desk.latest().get(), match.id()))
                .subject("Id", 130, NameMatch::id)
                .text("Matched by", 130, NameMatch::by)
                .text("Recorded", 128, match -> Formats.moment(match.at()))
                .showing(model.matches);
        table.setMinHeight(132);
        table.setPrefHeight(132);
        return table;
    }
}
