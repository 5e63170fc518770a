package org.plumbline.views.parts;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Disk;
import org.plumbline.model.market.Source;
import org.plumbline.views.session.Desk;

/** A dense table that sorts, searches, copies and exports. */
public final class DataTable<T> extends TableView<T> {
    /** Rows must show this text in some column. */
    public final StringProperty search = new SimpleStringProperty("");

    private final Desk desk;
    private final ObservableList<T> rows = FXCollections.observableArrayList();
    private final List<Function<T, Object>> values = new ArrayList<>();
    private final List<TableColumn<T, ?>> growing = new ArrayList<>();
    private Function<T, String> rowStyle = row -> "";
    private Consumer<T> opening = row -> {};
    private final BooleanProperty isLoading = new SimpleBooleanProperty();
    private boolean settingRows;
    private boolean hasOwnOpening;

    /** A row's day and index, as far as the table shows them. */
    private Function<T, Optional<LocalDate>> dayOf = row -> Optional.empty();

    private Function<T, Optional<String>> indexOf = row -> Optional.empty();

    public DataTable(String id, Desk desk, String whenEmpty) {
        this.desk = desk;
        setId(id);
        getStyleClass().addAll("dense", "striped");
        setPlaceholder(Ui.paragraph(
                Bindings.when(isLoading).then("Loading…").otherwise(whenEmpty), "muted", "placeholder-text"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        FilteredList<T> filtered = new FilteredList<>(rows);
        SortedList<T> sorted = new SortedList<>(filtered);
        sorted.comparatorProperty().bind(comparatorProperty());
        setItems(sorted);
        search.addListener((property, before, text) ->
                filtered.setPredicate(row -> matches(row, text.strip().toLowerCase(Locale.ROOT))));
        setRowFactory(table -> new StyledRow());
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) copy();
            if (event.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty())
                opening.accept(getSelectionModel().getSelectedItem());
        });
        MenuItem copy = new MenuItem("Copy");
        copy.setOnAction(event -> copy());
        MenuItem export = new MenuItem("Export as CSV…");
        export.setOnAction(event -> export());
        setContextMenu(new ContextMenu(copy, export));
        widthProperty().addListener((property, before, now) -> shareWidth());
        getVisibleLeafColumns().addListener((InvalidationListener) columns -> shareWidth());
        Ui.grow(this);
        setMinSize(0, 60);
    }

    public DataTable<T> text(String title, double width, Function<T, Object> value) {
        add(title, width, row -> value.apply(row).toString(), String::valueOf, false)
                .setComparator(String.CASE_INSENSITIVE_ORDER);
        return this;
    }

    /** It takes the spare width, and is at least this wide. */
    public DataTable<T> growing(String title, double width, Function<T, Object> value) {
        text(title, width, value);
        TableColumn<T, ?> column = getColumns().get(getColumns().size() - 1);
        column.setMinWidth(width);
        growing.add(column);
        return this;
    }

    /** Like {@link #growing}, for sentences: its rows are as high as they need. */
    public DataTable<T> wrapping(String title, double width, Function<T, String> value) {
        TableColumn<T, String> column = add(title, width, value, String::valueOf, false);
        column.setCellFactory(owner -> new TableCells.Wrapping<>(owner));
        column.setMinWidth(width);
        growing.add(column);
        getStyleClass().add("wrapping");
        return this;
    }

    /** The id of an instrument, an index, a currency pair or a rate, which leads to it on the row's day. */
    public DataTable<T> subject(String title, double width, Function<T, Object> value) {
        return link(
                title,
                width,
                value,
                row -> !List.of("", "CASH").contains(value.apply(row).toString()),
                row -> desk.places.open(
                        value.apply(row).toString(), dayOf.apply(row).orElse(null)));
    }

    /** The same for the index that the row's day is of. */
    public DataTable<T> index(String title, double width, Function<T, String> value) {
        indexOf = row -> Optional.of(value.apply(row));
        return link(
                title,
                width,
                value::apply,
                row -> true,
                row -> dayOf.apply(row).or(desk.date()::get).ifPresent(day -> desk.places.day(value.apply(row), day)));
    }

    /** A date, which leads to that day's working. */
    public DataTable<T> day(String title, double width, Function<T, Object> value) {
        dated(row -> LocalDate.parse(value.apply(row).toString()));
        return link(
                title,
                width,
                value,
                row -> true,
                row -> desk.places.day(
                        indexOf.apply(row).orElse(desk.index().get()),
                        LocalDate.parse(value.apply(row).toString())));
    }

    /** Gives the day that a row's links open at. */
    public DataTable<T> dated(Function<T, LocalDate> day) {
        dayOf = row -> Optional.of(day.apply(row));
        return this;
    }

    /** A file and row, which leads to its import. It takes spare width. */
    public DataTable<T> source(String title, double width, Function<T, Source> value) {
        Consumer<T> before = opening;
        link(
                title,
                Math.max(width, 200),
                value::apply,
                row -> value.apply(row).importNumber() > 0,
                row -> desk.places.source(value.apply(row)));
        opening = before;
        TableColumn<T, ?> column = getColumns().get(getColumns().size() - 1);
        column.setMinWidth(column.getPrefWidth());
        growing.add(column);
        return this;
    }

    /** A text that leads somewhere else than the kinds of column above do. */
    public DataTable<T> link(String title, double width, Function<T, Object> value, Consumer<T> action) {
        return link(title, width, value, row -> true, action);
    }

    /** The first link is also what a double click or Enter opens. */
    private DataTable<T> link(
            String title, double width, Function<T, Object> value, Predicate<T> leads, Consumer<T> action) {
        if (!hasOwnOpening) opening = action;
        hasOwnOpening = true;
        TableColumn<T, String> column =
                add(title, width, row -> value.apply(row).toString(), String::valueOf, false);
        column.setComparator(String.CASE_INSENSITIVE_ORDER);
        column.setCellFactory(owner -> new TableCells.Link<>(leads, action));
        return this;
    }

    public DataTable<T> number(String title, double width, ToDoubleFunction<T> value, DoubleFunction<String> format) {
        boolean signed = format.apply(1).startsWith("+");
        add(title, width, value::applyAsDouble, format::apply, true)
                .setCellFactory(owner -> new TableCells.Plain<T, Double>(format::apply).showingLosses(signed));
        return this;
    }

    /** A figure that sorts and exports as a number, and is shown in a way that depends on its row. */
    public DataTable<T> figure(String title, double width, ToDoubleFunction<T> value, Function<T, String> text) {
        add(title, width, value::applyAsDouble, String::valueOf, true).setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double number, boolean empty) {
                super.updateItem(number, empty);
                setText(
                        empty || getIndex() >= getItems().size()
                                ? null
                                : text.apply(getItems().get(getIndex())));
            }

            @Override
            protected boolean isItemChanged(Double before, Double now) {
                return true;
            }
        });
        return this;
    }

    /** Its words for no rows show only while this is present, since no rows are no news until then. */
    public DataTable<T> emptyOnceKnown(ObservableValue<? extends Optional<?>> result) {
        getPlaceholder().visibleProperty().bind(result.map(Optional::isPresent));
        return this;
    }

    /** Calls back on a double click or Enter. */
    public DataTable<T> onOpen(Consumer<T> action) {
        opening = action;
        hasOwnOpening = true;
        return this;
    }

    /** The style class of each row: "error", "warning", "muted" or none. */
    public DataTable<T> rowStyle(Function<T, String> style) {
        rowStyle = style;
        return this;
    }

    /** Shows these rows now and whenever they change. */
    public DataTable<T> showing(ObservableValue<List<T>> source) {
        Ui.watch(source, this::setRows);
        return loadingWhile(desk.tasks.running(source));
    }

    /** Until then an empty table does not claim that there is nothing. By default that is while work runs with its source as the lane. */
    public DataTable<T> loadingWhile(ObservableValue<Boolean> loading) {
        isLoading.bind(loading);
        return this;
    }

    /** A selected row stays selected if the new rows have one that begins with the same two cells. */
    public void setRows(List<T> all) {
        T selected = getSelectionModel().getSelectedItem();
        List<Object> key = selected == null ? List.of() : keyOf(selected);
        quietly(() -> {
            getSelectionModel().clearSelection();
            rows.setAll(all);
            if (selected != null)
                getItems().stream()
                        .filter(row -> keyOf(row).equals(key))
                        .findFirst()
                        .ifPresent(getSelectionModel()::select);
        });
    }

    private List<Object> keyOf(T row) {
        return values.stream().limit(2).map(value -> value.apply(row)).toList();
    }

    /** Calls back when the user selects a row. */
    public DataTable<T> onSelect(Consumer<T> action) {
        getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (row != null && !settingRows) action.accept(row);
        });
        return this;
    }

    /** Selects a row without calling back. */
    public void highlight(Predicate<T> wanted) {
        int at = IntStream.range(0, getItems().size())
                .filter(row -> wanted.test(getItems().get(row)))
                .findFirst()
                .orElse(-1);
        if (at == getSelectionModel().getSelectedIndex()) return;
        quietly(() -> {
            getSelectionModel().clearSelection();
            if (at >= 0) getSelectionModel().select(at);
        });
        if (at >= 0 && !isInView(at)) scrollTo(Math.max(0, at - 3));
    }

    /** The selected rows, or all if none is selected, as a spreadsheet pastes them. */
    public void copy() {
        ClipboardContent content = new ClipboardContent();
        content.putString(asText(
                getSelectionModel().isEmpty() ? getItems() : getSelectionModel().getSelectedItems(), '\t'));
        Clipboard.getSystemClipboard().setContent(content);
    }

    /** The rows as they are filtered and sorted, with their figures unrounded. */
    public void export() {
        String text = asText(getItems(), ',');
        desk.save(
                "Export as CSV",
                (desk.state().get().isSynthetic() ? "synthetic-" : "") + getId() + ".csv",
                file -> Disk.writeCsv(file, out -> new PrintWriter(out).print(text)));
    }

    private String asText(List<T> chosen, char separator) {
        StringWriter text = new StringWriter();
        try (Csv csv = new Csv(text, separator)) {
            csv.row(getColumns().stream().map(TableColumn::getText).toList());
            chosen.forEach(row -> csv.row(getColumns().stream()
                    .map(column -> (Object) column.getCellData(row))
                    .toList()));
        }
        return text.toString();
    }

    private boolean matches(T row, String text) {
        return text.isEmpty()
                || values.stream()
                        .anyMatch(value -> value.apply(row) instanceof String cell
                                && cell.toLowerCase(Locale.ROOT).contains(text));
    }

    private boolean isInView(int row) {
        if (!(lookup(".virtual-flow") instanceof VirtualFlow<?> flow)) return false;
        IndexedCell<?> first = flow.getFirstVisibleCell();
        IndexedCell<?> last = flow.getLastVisibleCell();
        return first != null && last != null && row >= first.getIndex() && row < last.getIndex();
    }

    private void quietly(Runnable change) {
        settingRows = true;
        try {
            change.run();
        } finally {
            settingRows = false;
        }
    }

    private <V> TableColumn<T, V> add(
            String title, double width, Function<T, V> value, Function<V, String> format, boolean numeric) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(owner -> new TableCells.Plain<>(format));
        if (numeric) column.getStyleClass().add("figure");
        values.add(value::apply);
        getColumns().add(column);
        return column;
    }

    private void shareWidth() {
        double taken = getVisibleLeafColumns().stream()
                .mapToDouble(column -> growing.contains(column) ? column.getMinWidth() : column.getWidth())
                .sum();
        growing.forEach(column ->
                column.setPrefWidth(column.getMinWidth() + Math.max(0, getWidth() - taken - 14) / growing.size()));
    }

    private final class StyledRow extends TableRow<T> {
        StyledRow() {
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && getItem() != null) opening.accept(getItem());
            });
        }

        @Override
        protected void updateItem(@Nullable T row, boolean empty) {
            super.updateItem(row, empty);
            String style = row == null ? "" : rowStyle.apply(row);
            List.of("error", "warning", "muted")
                    .forEach(name -> pseudoClassStateChanged(PseudoClass.getPseudoClass(name), name.equals(style)));
        }
    }
}
