package org.plumbline.views.importing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.read.Preview;
import org.plumbline.model.Words;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.starting.RegisterDialog;

/** Shows how each file was understood, lets the user change that, and stores nothing until they agree. */
public final class ImportDialog {
    private static final int MOST_COLUMNS = 40;

    private final ImportModel model;
    private final OptionBoxes boxes;
    private final TableView<Preview.PreviewRow> preview =
            Ui.grow(Ui.id("preview", Ui.styled(new TableView<>(), "dense", "striped")));
    private final StringProperty understood = new SimpleStringProperty("");

    private ImportDialog(ImportModel model) {
        this.model = model;
        this.boxes = new OptionBoxes(model);
    }

    public static void show(Desk desk, javafx.stage.Window owner, List<Path> paths) {
        ImportModel model = new ImportModel(desk);
        ImportDialog dialog = new ImportDialog(model);
        VBox page = Ui.page();
        page.setPrefSize(1160, 660);
        Stage stage = Ui.dialog(owner, "Import into Plumbline", page);
        Button store = Ui.styled(
                Ui.button(
                        "store-import",
                        "Import",
                        () -> model.store(() -> Ui.closeSoon(stage, () -> {
                            if (!model.newIds().isEmpty()) RegisterDialog.offer(desk, owner, model.newIds());
                        }))),
                "accent");

        store.textProperty()
                .bind(Bindings.when(model.secondSource)
                        .then("Import as second source")
                        .otherwise(Bindings.when(model.impact.isEmpty())
                                .then("Import")
                                .otherwise("Import all the same")));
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
                        "Add files or a folder, or drop them here: CSV, Excel, JSON, zip, gzip and more, as you received them.")
                .growing("File", 120, Preview::where)
                .text("Series id", 84, model::seriesId)
                .text("Kind", 102, table -> table.kind() == null ? "needs answers" : table.kind())
                .rowStyle(table -> table.problems().isEmpty() ? "" : "error")
                .showing(model.tables)
                .onSelect(table -> model.selected.set(Optional.of(table)));
        Ui.watch(model.selected, selected -> tables.highlight(table -> selected.equals(Optional.of(table))));
        return Ui.wide(
                340,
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
                        tables,
                        Ui.id("import-proposals", Ui.paragraph(model.proposals, "callout")),
                        Ui.shownIf(
                                model.secondSource,
                                Ui.paragraph(
                                        "These closes and FX reach no level. The close compares ours with them.",
                                        "callout")),
                        Ui.check("second-source", "Second source, only to compare with", model.secondSource)));
    }

    private Node detail() {
        preview.setPlaceholder(Ui.label("The first rows of the selected file will show here.", "muted"));
        preview.setMinHeight(90);
        Ui.watch(model.selected, selected -> {
            boxes.clear();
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
                boxes.options,
                Ui.shownIf(
                        Bindings.isNotEmpty(boxes.mapping.getChildren()),
                        Ui.column(Ui.label("Columns", "strong"), boxes.mapping)),
                preview,
                remedies(),
                messages));
        detail.setMinWidth(0);
        return detail;
    }

    /** Outside the messages, so that a long list of bad cells cannot push them out of sight. */
    private Node remedies() {
        FlowPane row = Ui.id("import-fixes", new FlowPane(8, 4));
        Ui.watch(model.fixes, fixes -> {
            row.getChildren().clear();
            fixes.forAllFiles().forEach(fix -> row.getChildren().add(button(fix)));
            fixes.table().ifPresent(table -> row.getChildren().add(Ui.label("For " + table.where() + ":", "strong")));
            fixes.forTable().forEach(fix -> row.getChildren().add(button(fix)));
        });
        return Ui.shownIf(Bindings.isNotEmpty(row.getChildren()), row);
    }

    /** Its id is one such as fix-dates-day-first, or fix-id. */
    private Button button(Fix fix) {
        String value = fix.sets() && !fix.flag().value().isEmpty()
                ? "-" + fix.flag().value().replace("=", "")
                : "";
        return Ui.styled(
                Ui.button("fix-" + fix.flag().name() + value, fix.caption(), () -> {
                    model.apply(fix);
                    if (!fix.sets()) boxes.goTo(fix.flag());
                }),
                "small");
    }

    private void fill(Preview table) {
        understood.set(table.where()
                + (table.kind() == null
                        ? ""
                        : ": " + table.kind() + ", " + table.shape() + ", " + Words.count(table.rowCount(), "row")));
        boxes.show(table);
        TableColumn<Preview.PreviewRow, String> number = new TableColumn<>("Row");
        number.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(String.valueOf(cell.getValue().number())));
        number.setSortable(false);
        number.setPrefWidth(60);
        preview.getColumns().add(number);
        IntStream.range(0, Math.min(MOST_COLUMNS, table.header().size()))
                .forEach(column -> preview.getColumns().add(column(table, column)));
        preview.getItems()
                .setAll(table.rows().stream()
                        .sorted(Comparator.comparing(row -> row.faults().isEmpty()))
                        .toList());
    }

    private TableColumn<Preview.PreviewRow, Preview.PreviewRow> column(Preview table, int position) {
        String title = table.header().get(position);
        TableColumn<Preview.PreviewRow, Preview.PreviewRow> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setPrefWidth(Math.max(112, Math.min(220, title.length() * 8)));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(Preview.@Nullable PreviewRow row, boolean empty) {
                super.updateItem(row, empty);
                String fault = row == null
                        ? null
                        : model.faultAt(table, row.number(), position).orElse(null);
                setText(row == null ? null : row.cells().get(position));
                setTooltip(fault == null ? null : new Tooltip(fault));
                pseudoClassStateChanged(PseudoClass.getPseudoClass("fault"), fault != null);
            }
        });
        return column;
    }
}
