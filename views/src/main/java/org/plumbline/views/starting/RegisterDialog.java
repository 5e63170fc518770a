package org.plumbline.views.starting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Catalog;
import org.plumbline.model.market.Series;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Makes instruments of the ids that have data, in one table and without a file. */
public final class RegisterDialog {
    private RegisterDialog() {}

    /** For every id that is no instrument yet. */
    public static void show(Desk desk, javafx.stage.Window owner) {
        show(desk, owner, id -> true, true);
    }

    /** For the ids that an import has just brought. */
    public static void offer(Desk desk, javafx.stage.Window owner, Set<String> ids) {
        show(desk, owner, ids::contains, true);
    }

    static void show(Desk desk, javafx.stage.Window owner, Predicate<String> wanted, boolean leadsToBasket) {
        RegisterModel model = new RegisterModel(desk, wanted);
        VBox page = Ui.page();
        page.setPrefSize(1180, 520);
        Stage stage = Ui.dialog(owner, "Register instruments", page);
        stage.setOnHidden(event -> model.close());
        Button register = Ui.button(
                "register",
                "Register",
                () -> model.store(ids -> {
                    desk.seekCalculable();
                    Ui.closeSoon(stage, () -> {});
                }));
        Button onward = Ui.button(
                "register-and-basket",
                "Register, and make a basket…",
                () -> model.store(ids -> Ui.closeSoon(stage, () -> BasketDialog.show(desk, owner, ids))));
        Catalog catalog = desk.latest().get().catalog();
        boolean hasIndex = desk.run().isPresent() || catalog.ids().stream().anyMatch(catalog::isOwn);
        Ui.styled(leadsToBasket && !hasIndex ? onward : register, "accent");
        for (Button button : List.of(register, onward))
            button.disableProperty().bind(model.outcome.working.or(model.summary.isEmpty()));
        HBox buttons = Ui.row(Ui.grow(Ui.id("register-summary", Ui.paragraph(model.summary, "strong"))), Ui.spacer());
        if (leadsToBasket) buttons.getChildren().add(onward);
        buttons.getChildren()
                .addAll(register, Ui.button("cancel-register", "Not now", () -> Ui.closeSoon(stage, () -> {})));
        page.getChildren()
                .addAll(
                        Ui.label("Register instruments", "title"),
                        Ui.paragraph(
                                "These ids have data, but no index can hold them until it knows the currency that their closes"
                                        + " are quoted in. The exchange is optional: it tells the daily close which days are holidays."
                                        + " This is stored as an import, which can be undone.",
                                "muted"),
                        forMany(model),
                        table(model),
                        ProblemBox.of("register-problem", model.outcome.problem),
                        buttons);
        stage.show();
    }

    private static Node forMany(RegisterModel model) {
        BooleanProperty overwrite = new SimpleBooleanProperty();
        return Ui.row(
                Ui.label("For all ticked rows:", "strong"),
                menu(
                        "all-exchanges",
                        "Set the exchange",
                        RegisterModel.EXCHANGES,
                        RegisterModel::exchangeWorded,
                        code -> model.setExchanges(code, overwrite.get())),
                menu(
                        "all-currencies",
                        "Set the currency",
                        RegisterModel.CURRENCIES,
                        RegisterModel::worded,
                        code -> model.setCurrencies(code, overwrite.get())),
                Ui.check("overwrite", "Also where one is filled in", overwrite),
                Ui.spacer(),
                Ui.button("tick-all", "Tick all", () -> model.tickShown(true)),
                Ui.button("tick-none", "Tick none", () -> model.tickShown(false)),
                Ui.wide(180, Ui.search("register-search", model.search)));
    }

    /** A list that acts on what is chosen, and keeps its caption. A menu of so many items would not fit the screen. */
    private static ComboBox<String> menu(
            String id, String text, List<String> codes, UnaryOperator<String> worded, Consumer<String> action) {
        ComboBox<String> box = Ui.wide(180, Ui.choice(id, codes, new SimpleStringProperty(), worded));
        box.setPromptText(text);
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String code, boolean empty) {
                super.updateItem(code, empty);
                setText(text);
            }
        });
        box.setOnShowing(event -> box.getSelectionModel().clearSelection());
        box.setOnHidden(event -> Optional.ofNullable(box.getValue()).ifPresent(action));
        return box;
    }

    private static Node table(RegisterModel model) {
        TableView<RegisterModel.Row> table = Columns.table("new-instruments", model.rows, model.whenEmpty);
        List<TableColumn<RegisterModel.Row, ?>> columns = table.getColumns();
        columns.add(Columns.control("Id", 150, row -> Columns.tick(row.found.id(), row.ticked)));
        columns.add(Columns.text("Closes", 175, row -> Columns.span(row.found.closes())));
        columns.add(Columns.text("Last close", 80, row -> lastClose(row.found.closes())));
        columns.add(Columns.control("Name", 120, row -> Ui.field("name", "Optional", row.name)));
        columns.add(Columns.control(
                "Exchange",
                165,
                row -> Ui.suggesting(
                        "exchange", RegisterModel.EXCHANGES, row.exchange, RegisterModel::exchangeWorded)));
        columns.add(Columns.control(
                "Currency",
                145,
                row -> Ui.suggesting("currency", RegisterModel.CURRENCIES, row.currency, RegisterModel::worded)));
        columns.add(Columns.live("Where the currency comes from", 280, row -> row.basis));
        return table;
    }

    private static String lastClose(Series closes) {
        return closes.isEmpty() ? "" : Formats.number(closes.value(closes.size() - 1), 2);
    }
}
