package org.plumbline.views.today;

import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.life.internal.Announcements;
import org.plumbline.data.life.internal.Notice;
import org.plumbline.views.View;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Today's notices, beside the text of the selected one. */
final class NoticesPane {
    private NoticesPane() {}

    static Tab tab(Desk desk, TodayModel today) {
        NoticesModel model = new NoticesModel(desk, today.board);
        DataTable<Announcements.Due> table = new DataTable<Announcements.Due>(
                        "today-notices", desk, "No notice is due.")
                .emptyOnceKnown(today.board)
                .text("Index", 96, due -> due.notice().index())
                .growing("Notice", 190, due -> due.notice().title())
                .text("For", 96, due -> due.notice().date())
                .text("Goes out", 150, due -> due.isOut() ? "With this day's close" : "Due at the next close")
                .showing(model.notices)
                .onSelect(due -> model.selected.set(Optional.of(due.notice())))
                .onOpen(due -> desk.places.go(due.notice().index(), today.date.get(), View.HISTORY, ""));
        Ui.watch(model.selected, chosen -> table.highlight(due -> chosen.equals(Optional.of(due.notice()))));
        ObservableValue<String> text =
                model.selected.map(chosen -> chosen.map(Notice::text).orElse(""));
        Button copy = Ui.button(
                "copy-due-notice",
                "Copy",
                Feather.COPY,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.getValue())));
        Button save = Ui.button("save-due-notice", "Save as text", Feather.DOWNLOAD, model::save);
        Node page = Ui.shownIf(
                model.selected.map(Optional::isPresent),
                Ui.grow(Ui.column(
                        Ui.row(
                                Ui.grow(Ui.paragraph(
                                        model.selected.map(chosen ->
                                                chosen.map(Notice::fileName).orElse("")),
                                        "muted")),
                                Ui.spacer(),
                                copy,
                                save),
                        Ui.sheet("due-notice-text", text))));
        VBox.setMargin(table, new Insets(0, 8, 0, 0));
        VBox.setMargin(page, new Insets(0, 0, 0, 8));
        Tab tab = Ui.tab(
                "tab-notices",
                "",
                Ui.split(
                        0.46,
                        Ui.styled(new VBox(Ui.paragraph(model.problem, "warning-box"), table), "tab-page"),
                        Ui.styled(new VBox(page), "tab-page")));
        tab.textProperty().bind(model.title);
        return tab;
    }
}
