package org.plumbline.views.starting;

import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.market.Series;
import org.plumbline.views.parts.Ui;

/** Columns whose cells are controls that can be used at once, with no click to begin editing. */
final class Columns {
    private Columns() {}

    /** A table of such columns. They hold their rows' properties, so it does not sort. */
    static <T> TableView<T> table(String id, ObservableList<T> rows, ObservableValue<String> whenEmpty) {
        TableView<T> table = Ui.grow(Ui.id(id, Ui.styled(new TableView<>(rows), "of-controls")));
        table.setFixedCellSize(38);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(Ui.paragraph(whenEmpty, "muted", "placeholder-text"));
        table.setMinHeight(110);
        return table;
    }

    static <T> TableColumn<T, String> text(String title, double width, Function<T, String> text) {
        return live(title, width, row -> new ReadOnlyStringWrapper(text.apply(row)));
    }

    /** Its tooltip has what the cell is too narrow for. */
    static <T> TableColumn<T, String> live(String title, double width, Function<T, ObservableValue<String>> text) {
        TableColumn<T, String> column = column(title, width);
        column.setCellValueFactory(cell -> text.apply(cell.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                setText(item);
                setWrapText(true);
                setTooltip(item == null || item.isEmpty() ? null : new Tooltip(item));
            }
        });
        return column;
    }

    /** A cell keeps its control while it shows the same row, so that what is being typed outlasts a layout. */
    static <T> TableColumn<T, T> control(String title, double width, Function<T, Node> control) {
        TableColumn<T, T> column = column(title, width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                boolean isSame = row != null && row.equals(getItem());
                super.updateItem(row, empty);
                if (!isSame) setGraphic(row == null ? null : control.apply(row));
            }
        });
        return column;
    }

    /** An id is shown as it is written, also with an underscore in it. */
    static CheckBox tick(String id, BooleanProperty ticked) {
        CheckBox box = Ui.check("tick", id, ticked);
        box.setMnemonicParsing(false);
        return box;
    }

    /** The first and the last day of some closes. */
    static String span(Series closes) {
        return closes.isEmpty() ? "none" : Days.text(closes.day(0)) + " to " + Days.text(closes.lastDay());
    }

    private static <T, V> TableColumn<T, V> column(String title, double width) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setMinWidth(width);
        column.setPrefWidth(width);
        return column;
    }
}
