package org.plumbline.views.parts;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The cells of a {@link DataTable}. */
final class TableCells {
    private static final PseudoClass LOSS = PseudoClass.getPseudoClass("loss");

    private TableCells() {}

    /** A text that is too long for its column shows in full on hover. */
    static class Plain<T, V> extends TableCell<T, V> {
        private final Function<V, String> format;
        private boolean showsLosses;

        Plain(Function<V, String> format) {
            this.format = format;
            setOnMouseEntered(event -> setTooltip(
                    getText() != null && getText().length() * 6.5 > getWidth() ? new Tooltip(getText()) : null));
        }

        Plain<T, V> showingLosses(boolean shows) {
            showsLosses = shows;
            return this;
        }

        @Override
        protected void updateItem(@Nullable V value, boolean empty) {
            super.updateItem(value, empty);
            setText(value == null ? null : format.apply(value));
            pseudoClassStateChanged(
                    LOSS, showsLosses && value != null && getText().startsWith("-"));
        }
    }

    /** A click on its text leads somewhere; one beside it only selects the row. */
    static final class Link<T> extends Plain<T, String> {
        private final Predicate<T> leads;

        Link(Predicate<T> leads, Consumer<T> action) {
            super(text -> text);
            this.leads = leads;
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY
                        && event.getClickCount() == 1
                        && event.getPickResult().getIntersectedNode() instanceof Text
                        && getStyleClass().contains("link"))
                    action.accept(getTableView().getItems().get(getIndex()));
            });
        }

        @Override
        protected void updateItem(@Nullable String value, boolean empty) {
            super.updateItem(value, empty);
            boolean link = value != null
                    && !value.isEmpty()
                    && getIndex() < getTableView().getItems().size()
                    && leads.test(getTableView().getItems().get(getIndex()));
            if (link && !getStyleClass().contains("link")) getStyleClass().add("link");
            if (!link) getStyleClass().remove("link");
        }
    }

    static final class Wrapping<T> extends TableCell<T, String> {
        private final Text text = Ui.styled(new Text(), "text");

        Wrapping(TableColumn<T, String> column) {
            text.wrappingWidthProperty().bind(column.widthProperty().subtract(16));
        }

        @Override
        protected void updateItem(@Nullable String value, boolean empty) {
            super.updateItem(value, empty);
            text.setText(value);
            setGraphic(value == null ? null : text);
        }

        @Override
        protected double computePrefHeight(double width) {
            return Math.max(25, text.getLayoutBounds().getHeight() + 8);
        }
    }
}
