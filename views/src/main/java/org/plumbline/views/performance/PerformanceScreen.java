package org.plumbline.views.performance;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.analysis.Performance;
import org.plumbline.model.formula.Run;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.Span;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** A span, above its attribution, its comparison and its levels. */
public final class PerformanceScreen {
    private PerformanceScreen() {}

    public static Node create(Desk desk) {
        PerformanceModel model = new PerformanceModel(desk);
        BiFunction<String, UnaryOperator<LocalDate>, Button> span = (name, beginning) ->
                Ui.styled(Ui.button("span-" + name, name, () -> model.showLast(beginning)), "small");
        ObjectProperty<String> added = new SimpleObjectProperty<>();
        ObservableList<String> ids = FXCollections.observableArrayList();
        Ui.watch(desk.state(), state -> ids.setAll(state.catalog().ids()));
        ComboBox<String> add = Ui.wide(170, Ui.choice("add-compared", ids, added, id -> id));
        add.setPromptText("Compare with…");
        Tab side = Ui.tab("tab-side", "Side by side", side(desk, model));
        TabPane tabs = Ui.tabs(
                Ui.tab("tab-attribution", "Attribution", attribution(desk, model)),
                side,
                Ui.tab("tab-levels", "Levels", levels(desk, model)));
        add.valueProperty().addListener((property, before, id) -> {
            if (id == null || model.others.contains(id)) return;
            model.others.add(id);
            if (tabs.getSelectionModel().getSelectedIndex() == 0)
                tabs.getSelectionModel().select(side);
        });
        Button clear = Ui.shownIf(
                Bindings.isNotEmpty(model.others),
                Ui.iconButton("clear-compared", Feather.X, "Remove the other indices", () -> {
                    add.setValue(null);
                    model.others.clear();
                }));
        return Ui.page(
                Ui.row(
                        Ui.label("From the close of"),
                        Ui.datePicker("span-from", model.from),
                        Ui.label("to"),
                        Ui.datePicker("span-to", model.to),
                        span.apply("1M", day -> day.minusMonths(1)),
                        span.apply("YTD", day -> day.withDayOfYear(1).minusDays(1)),
                        span.apply("1Y", day -> day.minusYears(1)),
                        span.apply("5Y", day -> day.minusYears(5)),
                        span.apply("All", day -> LocalDate.EPOCH),
                        Ui.spacer(),
                        add,
                        clear),
                Ui.id("performance-problem", Ui.paragraph(model.problem, "problem")),
                tabs);
    }

    private static Node attribution(Desk desk, PerformanceModel model) {
        StackPane holder = Ui.grow(new StackPane());
        Ui.watch(model.groups, rows -> {
            DataTable<Attribution.Row> table = new DataTable<>("attribution", desk, "Attributing…");
            if (model.by.get() == Attribution.By.ID)
                table.subject("Id", 122, model::id)
                        .growing("Name", 150, row -> model.id(row).isEmpty() ? row.group() : model.name(row));
            else table.growing(Words.capital(Words.label(model.by.get())), 200, Attribution.Row::group);
            table.number("Points", 96, Attribution.Row::points, points -> Formats.signed(points, 4))
                    .number("Of the return", 104, Attribution.Row::fraction, Formats::signedPercent)
                    .setRows(rows);
            holder.getChildren().setAll(table);
        });
        return Ui.styled(
                Ui.column(
                        Ui.row(
                                Ui.label("Split by"),
                                Ui.choice(
                                        "attribution-by",
                                        List.of(Attribution.By.values()),
                                        model.by,
                                        by -> by == Attribution.By.ID ? "Component" : Words.capital(Words.label(by))),
                                Ui.grow(Ui.id("attribution-sentence", Ui.paragraph(model.sentence, "callout")))),
                        Ui.id("attribution-against-published", Ui.paragraph(model.againstPublished, "warning-box")),
                        Ui.grow(new HBox(
                                16,
                                holder,
                                Ui.wide(
                                        470,
                                        Ui.scrolling(Ui.styled(
                                                new Bars("attribution-bars", model.bars, 200)
                                                        .leading(id -> desk.places.open(id, null)),
                                                "form")))))),
                "tab-page");
    }

    private static Node side(Desk desk, PerformanceModel model) {
        DataTable<Performance> table = new DataTable<Performance>("side-by-side", desk, "")
                .index("Index", 100, row -> row.run().definition().id())
                .growing("Name", 200, row -> row.run().definition().name())
                .text("Currency", 76, row -> row.run().definition().currency())
                .number("Return", 84, Performance::totalReturn, Formats::signedPercent)
                .number("Difference", 90, Performance::difference, Formats::signedPercent)
                .number("Volatility", 84, Performance::volatility, Formats::percent)
                .number("Largest fall", 96, Performance::largestFall, Formats::signedPercent)
                .number("Tracking error", 110, Performance::trackingError, Formats::percent)
                .showing(model.compared);
        table.maxHeightProperty().bind(model.compared.map(rows -> 32 + 25 * Math.min(6, Math.max(1, rows.size()))));
        table.minHeightProperty().bind(table.maxHeightProperty());
        ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.ALL);
        return Ui.styled(
                Ui.column(
                        table,
                        Ui.paragraph(model.comparedCaption, "caption"),
                        new TimeChart("side-levels", desk, model.levels, span),
                        Ui.shownIf(
                                model.differences.isNotEqualTo(Plot.EMPTY),
                                new TimeChart("side-differences", desk, model.differences, span))),
                "tab-page");
    }

    private static Node levels(Desk desk, PerformanceModel model) {
        VBox holder = Ui.styled(Ui.column(), "tab-page");
        Ui.watch(model.compared, rows -> {
            DataTable<LocalDate> table =
                    new DataTable<LocalDate>("levels", desk, "The span has no level.").day("Date", 100, day -> day);
            for (Performance row : rows) {
                Run run = row.run();
                boolean differs = !model.differing(run).isEmpty();
                table.number(
                        run.definition().id() + (differs ? ", calculated" : ""),
                        differs ? 160 : 110,
                        day -> run.indexOf(day) < 0 ? Double.NaN : Double.parseDouble(run.published(run.indexOf(day))),
                        level -> Formats.number(level, run.definition().mostDecimals()));
                table.number(
                        "Change",
                        84,
                        day -> run.indexOf(day) < 1 ? Double.NaN : Performance.change(run, day.minusDays(1), day),
                        Formats::signedPercent);
                if (differs) addPublished(table, run, model.published(run));
            }
            table.growing("Remark", 100, model::remark).setRows(rows.isEmpty() ? List.of() : model.days());
            holder.getChildren()
                    .setAll(
                            Ui.row(
                                    Ui.label("At their published precision", "muted"),
                                    Ui.spacer(),
                                    Ui.button("copy-levels", "Copy", Feather.COPY, table::copy),
                                    Ui.button("export-levels", "Export", Feather.DOWNLOAD, table::export)),
                            table);
        });
        return holder;
    }

    private static void addPublished(DataTable<LocalDate> table, Run run, LevelComparison published) {
        ToDoubleFunction<LocalDate> level = day -> published
                .on(day)
                .map(LevelDifference::published)
                .orElseGet(() ->
                        published.isUnpublished(day) ? Double.NaN : PublishedLevels.rounded(run, run.indexOf(day)));
        table.number(
                "Published",
                110,
                level,
                value -> Formats.number(value, run.definition().mostDecimals()));
        table.number(
                "Difference, bp",
                110,
                day -> published
                        .on(day)
                        .map(found -> found.change().basisPoints())
                        .orElse(Double.NaN),
                gap -> Formats.signed(gap, 2));
        if (published.all().stream().anyMatch(LevelDifference::stands))
            table.number(
                    "Change from published",
                    160,
                    day -> PublishedChange.ofDay(run, published, day)
                            .map(PublishedChange::fraction)
                            .orElse(Double.NaN),
                    Formats::signedPercent);
    }
}
