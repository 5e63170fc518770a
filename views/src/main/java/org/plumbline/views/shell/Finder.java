package org.plumbline.views.shell;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The box behind Ctrl+K. */
final class Finder {
    /** Marks its own menu item, which it does not offer. */
    static final String MENU_ITEM = "finder";

    private Finder() {}

    static void show(Desk desk, Stage owner, MenuBar menus) {
        FinderModel model = new FinderModel(
                desk,
                menus.getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> item.getOnAction() != null && !MENU_ITEM.equals(item.getUserData()))
                        .map(item ->
                                new FinderModel.Match("Action", item.getText().replace("_", ""), "", item::fire))
                        .toList());
        StringProperty typed = new SimpleStringProperty("");
        TextField field = Ui.search("finder", typed);
        field.setPromptText("An index, an instrument, a date or an action");
        DataTable<FinderModel.Match> found = new DataTable<FinderModel.Match>("found", desk, "Nothing matches.")
                .text("Kind", 90, FinderModel.Match::kind)
                .growing("Name", 380, FinderModel.Match::title);
        found.setPrefHeight(310);
        Stage stage = Ui.dialog(owner, "Find", Ui.wide(620, Ui.page(field, found)));
        Consumer<FinderModel.Match> open = match -> Ui.closeSoon(stage, match.open());
        found.onOpen(open);
        Ui.watch(typed, text -> {
            found.setRows(model.matches(text));
            found.getSelectionModel().clearAndSelect(0);
            found.scrollTo(0);
        });
        field.setOnAction(event ->
                Optional.ofNullable(found.getSelectionModel().getSelectedItem()).ifPresent(open));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int next = found.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.DOWN ? 1 : -1);
            if ((event.getCode() != KeyCode.DOWN && event.getCode() != KeyCode.UP)
                    || next < 0
                    || next >= found.getItems().size()) return;
            found.highlight(found.getItems().get(next)::equals);
            event.consume();
        });
        stage.show();
        field.requestFocus();
    }
}
