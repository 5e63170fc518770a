package org.plumbline.views.weights;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.WindowVoice;

/** A sheet with its row numbers and column letters. A click on a letter chooses the column, and one on an unknown name matches it. */
final class FileGrid extends TableView<Page.Row> {
    private static final List<String> MARKS =
            List.of("heading", "named", "weight", "passed-over", "fault", "doubt", "unknown", "concealed", "number");
    private static final Pattern NUMBER = Pattern.compile("[-+−(]?[\\d.,' ]*\\d ?(%|bps?)?\\)?");

    /** Columns beyond these are left out: each is a control, and a stray cell may lie thousands of columns out. */
    static final int MOST_COLUMNS = 256;

    private static final int MOST_MEASURED = 30;
    /** Even in a small window. A table that begins further down is scrolled to. */
    private static final int ROWS_IN_VIEW = 7;

    private final Consumer<Unmatched> matching;

    FileGrid(FileModel model, Consumer<Unmatched> matching) {
        this.matching = matching;
        setId("weight-file");
        getStyleClass().addAll("dense", "file-grid");
        setPlaceholder(Ui.paragraph("There is nothing to show.", "muted", "placeholder-text"));
        setMinSize(0, 110);
        setPrefHeight(110);
        Ui.grow(this);
        Ui.watch(model.shown, shown -> {
            getColumns().clear();
            getItems().setAll(shown.map(sheet -> sheet.page().rows()).orElse(List.of()));
            shown.ifPresent(sheet -> show(sheet, model));
        });
    }

    /** Selects the row with that number, and brings it into view. */
    void reveal(int number) {
        IntStream.range(0, getItems().size())
                .filter(at -> getItems().get(at).number() == number)
                .findFirst()
                .ifPresent(at -> {
                    getSelectionModel().select(at);
                    scrollTo(Math.max(0, at - 3));
                });
    }

    static int width(Page page) {
        return page.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    private void show(FileModel.Shown sheet, FileModel model) {
        boolean hasHiddenRows = sheet.page().rows().stream().anyMatch(Page.Row::isHidden);
        add(hasHiddenRows ? 76 : 44, () -> new RowNumber(sheet)).getStyleClass().add("row-number");
        for (int at = 0; at < Math.min(MOST_COLUMNS, width(sheet.page())); at++) {
            int number = at;
            boolean isHidden = sheet.page().hiddenColumns().contains(at);
            Button letter = Ui.styled(
                    Ui.button(
                            "column-" + letter(at),
                            letter(at) + (isHidden ? " hidden" : ""),
                            () -> model.chooseColumn(number)),
                    "column-letter");
            letter.setTooltip(new Tooltip(
                    at == sheet.column()
                            ? "The weights were read from this column"
                            : "Read the weights from this column"));
            if (at == sheet.column()) Ui.styled(letter, "accent").setGraphic(new FontIcon(Feather.CHECK));
            TableColumn<Page.Row, Page.Row> column =
                    add(Math.max(isHidden ? 100 : 56, widthOf(sheet.page(), at)), () -> new Content(sheet, number));
            letter.prefWidthProperty().bind(column.widthProperty().subtract(6));
            letter.setMinWidth(0);
            column.setGraphic(letter);
        }
        IntStream.range(0, getItems().size())
                .filter(at -> getItems().get(at).cells().stream().anyMatch(cell -> cell.use() == Page.Use.WEIGHT))
                .findFirst()
                .ifPresent(first -> scrollTo(first < ROWS_IN_VIEW ? 0 : first - 3));
        double reach = getColumns().stream()
                .limit(sheet.column() + 2L)
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
        if (sheet.column() > 0 && reach > Math.max(getWidth(), 540)) scrollToColumnIndex(sheet.column());
    }

    private TableColumn<Page.Row, Page.Row> add(double width, Supplier<TableCell<Page.Row, Page.Row>> cells) {
        TableColumn<Page.Row, Page.Row> column = new TableColumn<>();
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(owner -> cells.get());
        getColumns().add(column);
        return column;
    }

    /** In pixels, for its longest texts. A title that has its row to itself runs on over the next columns. */
    private static double widthOf(Page page, int column) {
        Text ruler = new Text();
        ruler.setFont(Font.font(null, FontWeight.BOLD, 13));
        return page.rows().stream()
                .filter(row -> !isAlone(row, column))
                .map(row -> cell(row, column).text())
                .sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(MOST_MEASURED)
                .mapToDouble(text -> {
                    ruler.setText(text);
                    return Math.min(220, ruler.getLayoutBounds().getWidth() + 16);
                })
                .max()
                .orElse(0);
    }

    private static boolean isAlone(Page.Row row, int column) {
        return IntStream.range(0, row.cells().size())
                .allMatch(at -> at == column || cell(row, at).text().isEmpty());
    }

    private static Page.Cell cell(Page.Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : new Page.Cell("", Page.Use.NONE);
    }

    /** A for 0, Z for 25, AA for 26. */
    static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static String severity(FileModel.Shown sheet, Page.Row row) {
        List<Doubt> findings = sheet.findings().getOrDefault(row.number(), List.of());
        return findings.isEmpty() ? "" : findings.stream().anyMatch(Doubt::isError) ? "fault" : "doubt";
    }

    private static void mark(Node cell, String... marks) {
        MARKS.forEach(name -> cell.pseudoClassStateChanged(
                PseudoClass.getPseudoClass(name), List.of(marks).contains(name)));
    }

    private static final class RowNumber extends TableCell<Page.Row, Page.Row> {
        private final FileModel.Shown sheet;

        RowNumber(FileModel.Shown sheet) {
            this.sheet = sheet;
        }

        @Override
        protected void updateItem(Page.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            String severity = row == null ? "" : severity(sheet, row);
            setText(
                    row == null
                            ? null
                            : (row.isHidden() ? "hidden " : "") + (severity.isEmpty() ? "" : "! ") + row.number());
            mark(this, severity);
        }
    }

    private final class Content extends TableCell<Page.Row, Page.Row> {
        private final FileModel.Shown sheet;
        private final int column;

        Content(FileModel.Shown sheet, int column) {
            this.sheet = sheet;
            this.column = column;
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY)
                    unknownName(getItem()).ifPresent(matching);
            });
            setOnMouseEntered(event ->
                    setTooltip(getItem() == null || tip(getItem()).isEmpty() ? null : new Tooltip(tip(getItem()))));
        }

        /** The skin clips a cell, which would cut a title short. */
        @Override
        protected void layoutChildren() {
            setClip(null);
            super.layoutChildren();
        }

        @Override
        protected void updateItem(Page.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(null);
            setGraphic(null);
            mark(this);
            if (row == null) return;
            Page.Cell cell = cell(row, column);
            String text = cell.text().replace('\n', ' ');
            boolean isNumber = NUMBER.matcher(text).matches();
            if (!text.isEmpty()
                    && !isNumber
                    && isAlone(row, column)
                    && unknownName(row).isEmpty()) setGraphic(Ui.label(text));
            else setText(text);
            mark(
                    this,
                    switch (cell.use() != Page.Use.NONE && sheet.otherDays().contains(row.number())
                            ? Page.Use.PASSED_OVER
                            : cell.use()) {
                        case NONE -> "";
                        case HEADER -> "heading";
                        case IDENTIFIER, DATE -> "named";
                        case WEIGHT -> "weight";
                        case PASSED_OVER -> "passed-over";
                    },
                    cell.use() == Page.Use.NONE ? "" : severity(sheet, row),
                    unknownName(row).isPresent() ? "unknown" : "",
                    row.isHidden() || sheet.page().hiddenColumns().contains(column) ? "concealed" : "",
                    isNumber ? "number" : "");
        }

        private Optional<Unmatched> unknownName(Page.@Nullable Row row) {
            return Optional.ofNullable(row == null ? null : sheet.unmatched().get(row.number()))
                    .filter(name -> row != null
                            && name.written().equals(cell(row, column).text().strip()));
        }

        /** A text that does not fit, and the row's findings. */
        private String tip(Page.Row row) {
            String text = cell(row, column).text();
            return Stream.concat(
                            Stream.of(text).filter(whole -> whole.length() * 6.5 > getWidth()),
                            sheet.findings().getOrDefault(row.number(), List.of()).stream()
                                    .map(doubt -> WindowVoice.sentenceInPlace(doubt.problem())))
                    .collect(Collectors.joining("\n"));
        }
    }
}
