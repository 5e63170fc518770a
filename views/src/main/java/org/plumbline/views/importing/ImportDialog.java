package org.plumbline.views.importing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.model.Words;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Shows how each file was understood, lets the user change that, and stores nothing until they agree. */
public final class ImportDialog {
    private static final int MOST_COLUMNS = 40;

    private final ImportModel model;
    private final FlowPane options = new FlowPane(8, 4);
    private final FlowPane mapping = new FlowPane(8, 4);
    private final TableView<Preview.PreviewRow> preview =
            Ui.grow(Ui.id("preview", Ui.styled(new TableView<>(), "dense", "striped")));
    private final StringProperty understood = new SimpleStringProperty("");

    private ImportDialog(ImportModel model) {
        this.model = model;
    }

    public static void show(Desk desk, javafx.stage.Window owner, List<Path> paths) {
        ImportModel model = new ImportModel(desk);
        ImportDialog dialog = new ImportDialog(model);
        VBox page = Ui.page();
        page.setPrefSize(1120, 660);
        Stage stage = Ui.dialog(owner, "Import into Plumbline", page);
        Button store = Ui.styled(Ui.button("store-import", "Import", () -> model.store(stage::close)), "accent");

        store.textProperty().bind(model.impact.map(text -> text.isEmpty() ? "Import" : "Import all the same"));
        store.disableProperty().bind(model.canStore.not().or(model.outcome.working));
        ProgressBar progress = Ui.shownIf(desk.tasks.busy(), Ui.wide(120, new ProgressBar()));
        progress.progressProperty().bind(desk.tasks.progress());
        page.getChildren()
                .addAll(
                        Ui.grow(new HBox(12, dialog.files(desk), dialog.detail())),
                        Ui.id("import-impact", Ui.paragraph(model.impact, "warning-box")),
                        ProblemBox.of("import-problem", model.outcome.problem),
                        Ui.row(
                                Ui.grow(Ui.id("import-counts", Ui.paragraph(model.counts, "strong"))),
                                Ui.spacer(),
                                progress,
                                Ui.shownIf(
                                        model.meetsCorrections,
                                        Ui.check("over-corrections", "Over corrections", model.overCorrections)),
                                Ui.submitting(
                                        store,
                                        Ui.wide(
                                                280,
                                                Ui.field(
                                                        "import-reason",
                                                        "A remark for the audit trail",
                                                        model.reason))),
                                store,
                                Ui.button("cancel-import", "Cancel", stage::close)));
        Ui.acceptDrops(page, model::add);
        stage.setOnHidden(event -> {
            progress.progressProperty().unbind();
            model.cancel();
        });
        stage.show();
        model.add(paths);
    }

    private Node files(Desk desk) {
        DataTable<Preview> tables = new DataTable<Preview>(
                        "import-tables",
                        desk,
                        "Add files or a folder, or drop them here: CSV, TSV, Excel or zip, as you received them.")
                .growing("File", 120, Preview::where)
                .text("Kind", 102, table -> table.kind() == null ? "needs answers" : table.kind())
                .rowStyle(table -> table.problems().isEmpty() ? "" : "error")
                .showing(model.tables)
                .onSelect(table -> model.selected.set(Optional.of(table)));
        Ui.watch(model.selected, selected -> tables.highlight(table -> selected.equals(Optional.of(table))));
        return Ui.wide(
                300,
                Ui.column(
                        Ui.row(
                                Ui.button(
                                        "add-files",
                                        "Add files…",
                                        () -> model.add(desk.dialogs.chooseFiles("Choose files to import", true))),
                                Ui.button(
                                        "add-folder",
                                        "Add a folder…",
                                        () -> model.add(desk.dialogs.chooseFolder("Choose a folder to import").stream()
                                                .toList())),
                                Ui.spacer(),
                                Ui.iconButton(
                                        "remove-file",
                                        Feather.TRASH_2,
                                        "Leave the selected file out",
                                        model::removeSelected)),
                        tables));
    }

    private Node detail() {
        preview.setPlaceholder(Ui.label("The first rows of the selected file will show here.", "muted"));
        preview.setMinHeight(90);
        Ui.watch(model.selected, selected -> {
            options.getChildren().clear();
            mapping.getChildren().clear();
            preview.getColumns().clear();
            preview.getItems().clear();
            understood.set("");
            selected.ifPresent(this::fill);
        });
        ScrollPane messages = Ui.shownIf(
                model.problems.isNotEmpty().or(model.notes.isNotEmpty()).or(model.warnings.isNotEmpty()),
                Ui.scrolling(Ui.column(
                        Ui.id("import-problems", Ui.paragraph(model.problems, "problem")),
                        Ui.id("import-warnings", Ui.paragraph(model.warnings, "warning-box")),
                        Ui.id("import-notes", Ui.paragraph(model.notes, "muted")))));
        messages.setMinHeight(120);
        messages.setMaxHeight(120);
        VBox detail = Ui.grow(Ui.column(
                Ui.paragraph(understood, "heading"),
                options,
                Ui.shownIf(
                        Bindings.isNotEmpty(mapping.getChildren()), Ui.column(Ui.label("Columns", "strong"), mapping)),
                preview,
                messages));
        detail.setMinWidth(0);
        return detail;
    }

    private void fill(Preview table) {
        understood.set(table.where()
                + (table.kind() == null
                        ? ""
                        : ": " + table.kind() + ", " + table.shape() + ", " + Words.count(table.rowCount(), "row")));
        options.getChildren()
                .addAll(
                        choice("Kind", Option.KIND, Words.keys(Kind.class), Objects.toString(table.kind(), "")),
                        choice("Sheet", Option.SHEET, table.sheets(), table.sheet()),
                        choice("Dates", Option.DATES, List.of("day-first", "month-first"), table.dateForm()),
                        choice("Decimal mark", Option.DECIMAL, List.of("point", "comma"), table.numberForm()),
                        text("Series id", Option.ID),
                        choice("Value column", Option.COLUMN, table.header(), ""),
                        text("Base currency", Option.BASE),
                        text("Supply, as currency=USD", Option.FILL),
                        text("Only rows, as Series=EQ", Option.WHERE),
                        choice("Closes", Option.CLOSES, List.of("as-traded", "split-adjusted"), ""),
                        text("Time zone, as Europe/Berlin", Option.ZONE),
                        choice(
                                "Encoding",
                                Option.ENCODING,
                                List.of(
                                        "UTF-8",
                                        "windows-1252",
                                        "windows-1250",
                                        "windows-1251",
                                        "ISO-8859-15",
                                        "x-MacRoman",
                                        "IBM850",
                                        "Shift_JIS"),
                                ""));
        boolean wide = table.shape().equals("wide") || table.shape().equals("transposed");
        for (String column :
                model.kind().filter(kind -> !wide).map(Preview::fields).orElse(List.of())) {
            String current = model.options()
                    .mapping()
                    .getOrDefault(column, table.mapping().getOrDefault(column, ""));
            mapping.getChildren()
                    .add(box(
                            "map-" + column,
                            column,
                            table.header(),
                            current,
                            "None",
                            header -> model.map(column, header),
                            104));
        }
        TableColumn<Preview.PreviewRow, String> number = new TableColumn<>("Row");
        number.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(String.valueOf(cell.getValue().number())));
        number.setSortable(false);
        number.setPrefWidth(60);
        preview.getColumns().add(number);
        IntStream.range(0, Math.min(MOST_COLUMNS, table.header().size()))
                .forEach(
                        column -> preview.getColumns().add(column(table.header().get(column), column)));
        preview.getItems()
                .setAll(table.rows().stream()
                        .sorted(Comparator.comparing(row -> row.faults().isEmpty()))
                        .toList());
    }

    private Node choice(String caption, Option option, List<String> items, String detected) {
        Node box = box(
                "option-" + Words.key(option),
                caption,
                items,
                model.options().get(option),
                detected.isEmpty() ? "Automatic" : "Auto: " + detected,
                value -> model.set(option, value),
                186);
        box.setDisable(items.isEmpty());
        return box;
    }

    private static Node box(
            String id,
            String caption,
            List<String> items,
            String current,
            String blank,
            Consumer<String> change,
            double width) {
        StringProperty value = new SimpleStringProperty(current);
        ComboBox<String> box = Ui.wide(
                width,
                Ui.choice(
                        id,
                        Stream.concat(Stream.of(""), items.stream()).toList(),
                        value,
                        item -> item.isEmpty() ? blank : item));
        // Not while the list is open: each change reads the file again, and the arrow keys only pass over items.
        InvalidationListener chosen = property -> {
            if (!box.isShowing() && !current.equals(box.getValue())) change.accept(box.getValue());
        };
        box.valueProperty().addListener((property, before, now) -> chosen.invalidated(property));
        box.showingProperty().addListener(chosen);
        return Ui.captioned(caption, box);
    }

    private Node text(String caption, Option option) {
        TextField field = Ui.wide(186, Ui.id("option-" + Words.key(option), new TextField(model.pairs(option))));
        Optional<Preview> owner = model.selected.get();
        field.setOnAction(event -> model.setPairs(option, field.getText()));
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && model.selected.get().equals(owner)) model.setPairs(option, field.getText());
        });
        return Ui.captioned(caption, field);
    }

    private static TableColumn<Preview.PreviewRow, Preview.PreviewRow> column(String title, int position) {
        TableColumn<Preview.PreviewRow, Preview.PreviewRow> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setPrefWidth(Math.max(112, Math.min(220, title.length() * 8)));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(Preview.@Nullable PreviewRow row, boolean empty) {
                super.updateItem(row, empty);
                String fault = row == null ? null : row.faults().get(position);
                setText(row == null ? null : row.cells().get(position));
                setTooltip(fault == null ? null : new Tooltip(fault));
                pseudoClassStateChanged(PseudoClass.getPseudoClass("fault"), fault != null);
            }
        });
        return column;
    }
}
