package org.plumbline.views.starting;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.plumbline.data.internal.starting.Rebalancing;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Span;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Makes an index from closes alone: tick instruments, weigh them, and see the back-test before saving. */
public final class BasketDialog {
    private static final List<String> CURRENCIES = List.of("EUR", "USD", "GBP", "CHF", "JPY", "AUD", "CAD", "HKD");

    private BasketDialog() {}

    /** The instruments with these ids begin ticked. */
    public static void show(Desk desk, javafx.stage.Window owner, Set<String> ticked) {
        BasketModel model = new BasketModel(desk, ticked);
        VBox page = Ui.page();
        page.setPrefSize(1180, 640);
        Stage stage = Ui.dialog(owner, "Make a plain basket", page);
        stage.setOnHidden(event -> model.close());
        Button save = Ui.styled(
                Ui.button("save-basket", "Save and show it", () -> model.save(() -> Ui.closeSoon(stage, () -> {}))),
                "accent");
        save.disableProperty().bind(model.canSave.not().or(model.outcome.working));
        page.getChildren()
                .addAll(
                        Ui.label("Make a plain basket", "title"),
                        Ui.paragraph(
                                "It needs only closes, and FX for those in another currency. A weight that you leave blank"
                                        + " is an equal part of what the others leave.",
                                "muted"),
                        rules(model),
                        Ui.grow(new HBox(12, Ui.wide(660, instruments(desk, stage, model)), outlook(desk, model))),
                        Ui.row(
                                Ui.spacer(),
                                save,
                                Ui.button("cancel-basket", "Cancel", () -> Ui.closeSoon(stage, () -> {}))));
        stage.show();
    }

    private static Node rules(BasketModel model) {
        return Ui.formRow(
                Ui.captioned("Id", Ui.wide(120, Ui.field("basket-id", "", model.id))),
                Ui.captioned("Name", Ui.wide(240, Ui.field("basket-name", "", model.name))),
                Ui.captioned("Currency", Ui.wide(110, currency(model))),
                Ui.captioned(
                        "Rebalance",
                        Ui.wide(
                                250,
                                Ui.choice(
                                        "basket-rebalancing",
                                        List.of(Rebalancing.values()),
                                        model.rebalancing,
                                        BasketDialog::worded))),
                Ui.captioned(
                        "Dividends",
                        Ui.wide(
                                250,
                                Ui.choice(
                                        "basket-dividends",
                                        List.of(false, true),
                                        model.reinvests,
                                        reinvests -> reinvests
                                                ? "Reinvested (gross total return)"
                                                : "Not counted (price return)"))));
    }

    /** A code counts as soon as it is whole, so the chart is never of another currency than the box shows. */
    private static ComboBox<String> currency(BasketModel model) {
        ComboBox<String> box = Ui.suggesting("basket-currency", CURRENCIES, model.currency, code -> code);
        box.getEditor().textProperty().addListener((property, before, typed) -> {
            if (typed.matches("[A-Za-z]{3}")) Platform.runLater(box::commitValue);
        });
        return box;
    }

    /** Its chosen day is its own, not that of the index behind the dialog. */
    private static TimeChart chart(Desk desk, BasketModel model) {
        ObjectProperty<Optional<LocalDate>> chosen = new SimpleObjectProperty<>(Optional.empty());
        return new TimeChart(
                "basket-chart",
                desk,
                model.plot,
                new SimpleObjectProperty<>(Span.ALL),
                chosen,
                day -> chosen.set(Optional.of(day)));
    }

    private static String worded(Rebalancing rebalancing) {
        return switch (rebalancing) {
            case NEVER -> "Never: buy and hold";
            case MONTHLY -> "At the end of each month";
            case QUARTERLY -> "At the end of each quarter";
            case HALF_YEARLY -> "At the end of June and December";
            case YEARLY -> "At the end of each year";
        };
    }

    private static VBox instruments(Desk desk, Stage stage, BasketModel model) {
        TableView<BasketModel.Row> table = Columns.table("basket-instruments", model.rows, model.whenEmpty);
        List<TableColumn<BasketModel.Row, ?>> columns = table.getColumns();
        columns.add(Columns.control("Instrument", 125, row -> Columns.tick(row.priced.ticker(), row.ticked)));
        columns.add(Columns.control(
                "Weight, %",
                100, row -> {
                    TextField weight = Ui.field("weight", "", row.weight);
                    weight.promptTextProperty().bind(row.share);
                    return weight;
                }));
        columns.add(Columns.text(
                "Quoted in",
                95,
                row -> RegisterModel.worded(row.priced.instrument().unit().code())));
        columns.add(Columns.text("Closes", 175, row -> Columns.span(row.priced.closes())));
        columns.add(Columns.text("Name", 120, row -> row.priced.instrument().name()));
        return Ui.column(
                Ui.row(
                        Ui.grow(Ui.search("basket-search", model.search)),
                        Ui.button("basket-all", "Tick all", () -> model.tickShown(true)),
                        Ui.button("basket-none", "Tick none", () -> model.tickShown(false))),
                table,
                Ui.shownIf(
                        model.unregistered.isNotEmpty(),
                        Ui.row(
                                Ui.grow(Ui.paragraph(model.unregistered, "warning-box")),
                                Ui.button(
                                        "basket-register",
                                        "Register…",
                                        () -> RegisterDialog.show(desk, stage, id -> true, false)))));
    }

    private static Node outlook(Desk desk, BasketModel model) {
        Button leaveOut = Ui.shownIf(
                model.leaveOut.isNotEmpty(), Ui.styled(Ui.button("leave-out", "", model::leaveOutsidersOut), "accent"));
        leaveOut.setMnemonicParsing(false);
        leaveOut.textProperty().bind(model.leaveOut);
        VBox outlook = Ui.grow(Ui.column(
                ProblemBox.of("basket-problem", model.outcome.problem),
                leaveOut,
                Ui.id("basket-summary", Ui.paragraph(model.summary, "callout")),
                Ui.id("basket-cautions", Ui.paragraph(model.cautions, "warning-box")),
                Ui.shownIf(
                        model.plot.isNotEqualTo(Plot.EMPTY),
                        Ui.tabs(
                                Ui.tab("tab-basket-chart", "Back-test", Ui.column(chart(desk, model))),
                                Ui.tab("tab-basket-file", "As a file", Ui.sheet("basket-toml", model.toml))))));
        outlook.setMinWidth(0);
        outlook.setPrefWidth(0);
        return outlook;
    }
}
