package org.plumbline.views.events;

import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.plumbline.model.market.Instrument;
import org.plumbline.views.parts.Ui;

/** A text field for an instrument, which lists those that match as one types. */
final class InstrumentField {
    private InstrumentField() {}

    static TextField create(String id, StringProperty text, InstrumentNames names) {
        TextField field = Ui.field(id, "Name or id", text);
        ContextMenu matches = new ContextMenu();
        matches.setId(id + "-matches");
        // A menu takes the space bar for a choice, and names have spaces.
        matches.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE) event.consume();
        });
        field.textProperty().addListener((property, before, now) -> {
            List<Instrument> found = field.isFocused() ? names.completions(now) : List.of();
            boolean isChosen = found.stream().anyMatch(known -> known.title().equals(now));
            matches.getItems()
                    .setAll(found.stream().map(known -> item(known, field)).toList());
            if (found.isEmpty() || isChosen) matches.hide();
            else if (!matches.isShowing()) matches.show(field, Side.BOTTOM, 0, 0);
        });
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) matches.hide();
        });
        return field;
    }

    private static MenuItem item(Instrument known, TextField field) {
        MenuItem item = new MenuItem(known.title());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            field.setText(known.title());
            field.end();
        });
        return item;
    }
}
