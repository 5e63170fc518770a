package org.plumbline.views.constituents;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.collections.ListChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import org.controlsfx.control.CheckComboBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.model.Words;
import org.plumbline.model.working.Holding;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The table of holdings above their breakdown and the selected instrument. */
public final class ConstituentsScreen {
    private ConstituentsScreen() {}

    public static Node create(Desk desk) {
        ConstituentsModel model = new ConstituentsModel(desk);
        DataTable<Holding> table = new DataTable<Holding>("constituents", desk, "No constituent matches.")
                .subject("Id", 122, Holding::id)
                .growing("Name", 130, held -> held.instrument().name())
                .text("Unit", 48, held -> held.instrument().unit())
                .number("Shares", 112, Holding::shares, Formats::shares)
                .number("Price", 96, Holding::price, price -> Formats.number(price, 4))
                .number("Change", 74, model::change, Formats::signedPercent)
                .number("FX", 78, Holding::fx, fx -> Formats.number(fx, 6))
                .number("Weight", 70, Holding::weight, Formats::percent)
                .number("Target", 70, Holding::target, Formats::percent)
                .number("Drift", 68, Holding::drift, Formats::signedPercent)
                .number("Contribution", 102, Holding::contribution, points -> Formats.signed(points, 4))
                .growing("Price note", 100, Holding::note)
                .rowStyle(held -> held.note().isEmpty() ? "" : "warning")
                .showing(model.rows);
        model.rows.addListener(
                (property, before, now) -> table.highlight(held -> held.id().equals(model.selected.get())));

        Tab instrument = Ui.tab("tab-instrument", "Prices and events", instrument(desk, model));
        TabPane details = Ui.tabs(Ui.tab("tab-breakdown", "Weights by group", breakdown(desk, model)), instrument);
        table.onSelect(held -> {
            model.selected.set(held.id());
            details.getSelectionModel().select(instrument);
        });
        HBox tools = Ui.row(
                Ui.wide(200, Ui.search("constituent-search", table.search)),
                Ui.label("Group by"),
                Ui.choice(
                        "grouping",
                        List.of(ConstituentsModel.Grouping.values()),
                        model.grouping,
                        grouping -> Words.capital(Words.label(grouping))),
                filter(model),
                Ui.spacer(),
                Ui.button("copy-constituents", "Copy", Feather.COPY, table::copy),
                Ui.button("export-constituents", "Export", Feather.DOWNLOAD, table::export));
        SplitPane split = Ui.split(0.6, Ui.page(tools, table, Ui.paragraph(model.caption, "caption")), details);
        split.setOrientation(Orientation.VERTICAL);
        return split;
    }

    private static Node filter(ConstituentsModel model) {
        CheckComboBox<String> box = Ui.id("group-filter", Ui.wide(170, new CheckComboBox<>()));
        Ui.watch(model.filter, chosen -> box.setTitle(chosen.isEmpty() ? "All groups" : null));
        box.getCheckModel().getCheckedItems().addListener((ListChangeListener<String>) change -> model.filter.set(
                change.getList().stream().filter(Objects::nonNull).collect(Collectors.toSet())));
        Ui.watch(model.groups, groups -> {
            Set<String> chosen = model.filter.get();
            box.getCheckModel().clearChecks();
            box.getItems().setAll(groups);
            groups.stream().filter(chosen::contains).forEach(box.getCheckModel()::check);
        });
        return box;
    }

    private static Node breakdown(Desk desk, ConstituentsModel model) {
        return Ui.styled(
                new HBox(
                        20,
                        Ui.wide(380, Ui.scrolling(new Bars("breakdown", model.breakdown, 200))),
                        new TimeChart("weights-over-time", desk, model.overTime)),
                "page");
    }

    private static Node instrument(Desk desk, ConstituentsModel model) {
        DataTable<ConstituentsModel.EventRow> events = new DataTable<ConstituentsModel.EventRow>(
                        "events", desk, "No events.")
                .day("Ex-date", 90, ConstituentsModel.EventRow::date)
                .growing("Event", 170, ConstituentsModel.EventRow::terms)
                .source("Source", 270, ConstituentsModel.EventRow::source)
                .showing(model.events);
        return Ui.styled(
                new HBox(
                        12,
                        Ui.grow(Ui.column(
                                Ui.id("instrument-title", Ui.paragraph(model.selectedTitle, "strong")),
                                new TimeChart("instrument-prices", desk, model.prices))),
                        Ui.wide(570, events)),
                "page");
    }
}
