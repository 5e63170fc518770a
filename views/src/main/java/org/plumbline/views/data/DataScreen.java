package org.plumbline.views.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Imports;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Offer;

/** What is stored, and what is wrong with it. */
public final class DataScreen {
    private DataScreen() {}

    public static Node create(Desk desk, Stage stage) {
        DataModel model = new DataModel(desk);
        return Ui.tabs(
                Ui.tab("tab-findings", "Findings", findings(desk, model, new Remedies(desk, stage))),
                Ui.tab("tab-coverage", "Coverage and corrections", coverage(desk, model)),
                Ui.tab("tab-imports", "Imports", imports(desk, model)));
    }

    private static Node findings(Desk desk, DataModel model, Remedies remedies) {
        DataTable<DataModel.Row> table = new DataTable<DataModel.Row>(
                        "findings", desk, "The checks have nothing to report.")
                .text("Severity", 76, row -> Words.capital(row.severity()))
                .day("Date", 90, DataModel.Row::date)
                .subject("Id", 122, DataModel.Row::id)
                .wrapping("Finding", 480, DataModel.Row::text)
                .source("Source", 140, DataModel.Row::source)
                .rowStyle(row -> !row.noted().isEmpty() && !row.noted().get(0).isOpen() ? "muted" : row.severity())
                .showing(model.findings)
                .loadingWhile(model.isChecking)
                .onOpen(row -> desk.places.open(row.id(), row.date()));
        Button correct = Ui.button(
                "correct-finding",
                "Correct the close…",
                () -> remedies.correctClose(
                        List.of(table.getSelectionModel().getSelectedItem().id()),
                        table.getSelectionModel().getSelectedItem().date()));
        correct.disableProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> desk.state()
                                .get()
                                .data()
                                .shelf(Kind.PRICES)
                                .fields(row.id())
                                .isEmpty())
                        .orElse(true));
        CheckBox own = Ui.check("own-findings-only", "", model.ownOnly);
        // Only a calculation says which data an index uses.
        Ui.shownIf(desk.calculation().map(any -> desk.run().isPresent()), own);
        own.textProperty().bind(desk.index().map(index -> "Only those of " + index));
        Button acknowledge = Ui.button(
                "acknowledge",
                "Acknowledge the selected",
                () -> model.acknowledge(List.copyOf(table.getSelectionModel().getSelectedItems())));
        acknowledge
                .disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        HBox offered = Ui.row();
        // Correcting a close has its own button, for every finding about an instrument.
        Ui.watch(
                table.getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> Offer.of(List.of(row.problem())))
                        .orElse(List.of()),
                offers -> offered.getChildren()
                        .setAll(offers.stream()
                                .filter(offer -> offer.action() != Action.CORRECT_CLOSE)
                                .map(ProblemBox::button)
                                .toList()),
                offered);
        return Ui.page(
                Ui.row(
                        Ui.wide(200, Ui.search("finding-search", table.search)),
                        Ui.grow(Ui.id("findings-caption", Ui.paragraph(model.findingsCaption))),
                        own,
                        Ui.check("show-acknowledged", "Show acknowledged", model.showAcknowledged)),
                table,
                ProblemBox.of("acknowledging-problem", model.acknowledging.problem),
                Ui.submitting(
                        acknowledge,
                        Ui.row(
                                correct,
                                offered,
                                Ui.grow(Ui.field("finding-note", "What you found out", model.note)),
                                acknowledge)));
    }

    private static Node coverage(Desk desk, DataModel model) {
        DataTable<State.Coverage> series = new DataTable<State.Coverage>("coverage", desk, "Nothing is stored yet.")
                .text("Kind", 100, row -> row.key().kind())
                .growing("Series", 130, row -> row.key().label())
                .number("Values", 64, State.Coverage::count, count -> Formats.number(count, 0))
                .text("First", 88, State.Coverage::first)
                .text("Last", 88, State.Coverage::last)
                .showing(model.coverage)
                .onSelect(row -> model.series.set(Optional.of(row.key())));
        Stream.of(model.coverage, model.series)
                .forEach(source -> source.addListener((property, before, now) ->
                        series.highlight(row -> model.series.get().equals(Optional.of(row.key())))));
        DataTable<State.Version> versions = new DataTable<State.Version>(
                        "versions", desk, "Select a series to see its values and their corrections.")
                .text("Date", 88, State.Version::date)
                .growing("Value", 90, State.Version::value)
                .text("Status", 78, version -> version.inForce() ? "In force" : "Replaced")
                .source("Source", 250, State.Version::source)
                .rowStyle(version -> version.inForce() ? "" : "muted")
                .showing(model.versions)
                .onSelect(model::edit);
        FlowPane fields = new FlowPane(8, 4);
        Node kind = Ui.captioned(
                "Kind",
                Ui.wide(
                        130,
                        Ui.choice(
                                "entry-kind",
                                Kind.ofFiles().stream()
                                        .filter(each -> each != Kind.LISTS)
                                        .toList(),
                                model.kind,
                                Kind::toString)));
        Ui.watch(model.entry, entry -> {
            fields.getChildren().setAll(kind);
            entry.forEach((column, text) -> fields.getChildren()
                    .add(Ui.captioned(
                            Words.capital(column.replace('_', ' ')),
                            Ui.wide(
                                    126,
                                    Ui.field("entry-" + column, column.endsWith("date") ? "yyyy-mm-dd" : "", text)))));
        });
        Button withdraw = Ui.button(
                "withdraw-value",
                "Withdraw the selected value",
                () -> model.withdraw(versions.getSelectionModel().getSelectedItem()));
        withdraw.disableProperty()
                .bind(versions.getSelectionModel().selectedItemProperty().isNull());
        Node tables = Ui.grow(new HBox(
                12,
                Ui.grow(Ui.column(Ui.search("series-search", series.search), series)),
                Ui.grow(Ui.column(
                        Ui.row(
                                Ui.grow(Ui.search("value-search", versions.search)),
                                Ui.check("corrections-only", "Corrected days only", model.correctionsOnly)),
                        versions))));
        Button store = Ui.primary("store-correction", "Store", model.correcting, model::correct);
        return Ui.page(
                tables,
                Ui.heading("Correct or add a value"),
                Ui.submitting(store, fields),
                ProblemBox.of("correction-problem", model.correcting.problem),
                Ui.submitting(
                        store,
                        Ui.row(Ui.grow(Ui.field("correction-reason", "Reason", model.reason)), store, withdraw)));
    }

    private static Node imports(Desk desk, DataModel model) {
        DataTable<Batch.Origin> files = new DataTable<Batch.Origin>(
                        "import-files", desk, "Select an import to see its files and their hashes.")
                .growing("File", 200, Batch.Origin::name)
                .text("SHA-256", 520, Batch.Origin::sha256);
        files.setPrefHeight(150);
        DataTable<Imports.Import> imports = new DataTable<Imports.Import>(
                        "imports", desk, "Nothing has been imported yet.")
                .number("Import", 62, Imports.Import::number, number -> Formats.number(number, 0))
                .text("Stored", 128, made -> Formats.moment(made.audit().at()))
                .text("By", 100, made -> made.audit().actor())
                .number("New", 84, Imports.Import::added, count -> Formats.number(count, 0))
                .number("Corrected", 84, Imports.Import::corrected, count -> Formats.number(count, 0))
                .text("Undone by", 90, model::undoneBy)
                .wrapping("What", 300, made -> made.audit().summary())
                .rowStyle(made -> model.undoneBy(made).isEmpty() ? "" : "muted")
                .showing(model.imports)
                .onSelect(made -> files.setRows(made.files()));
        Runnable showAsked = () -> imports.getItems().stream()
                .filter(made -> made.number() == desk.places.importNumber.get())
                .findFirst()
                .ifPresent(made -> {
                    imports.highlight(made::equals);
                    files.setRows(made.files());
                });
        Ui.watch(desk.places.importNumber, number -> showAsked.run());
        model.imports.addListener((property, before, now) -> showAsked.run());
        Button undo = Ui.button("undo-import", "Undo the selected import…", Feather.ROTATE_CCW, () -> {
            Imports.Import chosen = imports.getSelectionModel().getSelectedItem();
            StringProperty reason = new SimpleStringProperty("");
            BooleanProperty withRepeats = new SimpleBooleanProperty();
            javafx.stage.Window owner = imports.getScene().getWindow();
            FormDialog.show(
                    owner,
                    "Undo import " + chosen.number(),
                    "Undo it",
                    (outcome, then) -> model.undo(chosen, withRepeats.get(), reason.get(), outcome, then),
                    Ui.paragraph(chosen.audit().summary(), "callout"),
                    Ui.paragraph(
                            "The data becomes what it would be without this import. Whatever a later file also stated stays, and all of it stays on record.",
                            "muted"),
                    Ui.check("undo-repeats", "Also undo files that only repeated it", withRepeats),
                    Ui.formRow(
                            Ui.grow(Ui.captioned(
                                    "Reason", Ui.styled(Ui.field("undo-reason", "", reason), "first-field"))),
                            new Remedies(desk, owner).by()));
        });
        undo.disableProperty()
                .bind(imports.getSelectionModel().selectedItemProperty().isNull());
        return Ui.page(imports, Ui.row(Ui.spacer(), undo), files);
    }
}
