package org.plumbline.views.shell;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.definition.Catalog;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.views.View;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.today.StateMark;
import org.plumbline.views.today.TodayModel;

/** The indices by group, with a search. */
final class IndexList {
    private static final String OWN = "Your own";
    private static final String RETIRED = "Retired";

    private final Desk desk;
    private final TreeView<Entry> tree =
            Ui.grow(Ui.id("indices", Ui.styled(new TreeView<>(new TreeItem<>()), "index-list", "edge-to-edge")));
    private final StringProperty search = new SimpleStringProperty("");
    private List<Entry> entries = List.of();
    private boolean filling;

    /** An index, or with no id the heading of a group. */
    private record Entry(String group, String id, String name, String variant) {}

    private IndexList(Desk desk) {
        this.desk = desk;
    }

    static Region create(Desk desk, TodayModel today, Actions actions) {
        IndexList list = new IndexList(desk);
        list.tree.setShowRoot(false);
        DifferenceMarks differences = new DifferenceMarks(desk, today, list.tree::refresh);
        list.tree.setCellFactory(view -> new EntryCell(today, differences));
        today.rows.addListener((property, before, now) -> list.tree.refresh());
        desk.view.addListener((property, before, now) -> list.highlight());
        list.tree.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (item != null && !list.filling && !item.getValue().id().isEmpty())
                list.choose(item.getValue().id());
        });
        Ui.watch(
                desk.state(),
                state -> desk.tasks.run(
                        list,
                        "Listing the indices",
                        progress -> entries(state.catalog(), state.data().lastClose()),
                        all -> {
                            if (!all.equals(list.entries)) list.fill(all);
                        },
                        desk.dialogs::refuse));
        list.search.addListener((property, before, now) -> list.fill(list.entries));
        desk.index().addListener((property, before, now) -> list.highlight());
        TextField search = Ui.search("index-search", list.search);
        search.setOnAction(event -> list.items()
                .findFirst()
                .ifPresent(item -> list.choose(item.getValue().id())));
        HBox finding = new HBox(
                4, Ui.grow(search), Ui.iconButton("define", Feather.PLUS, "Define an index (Ctrl+N)", actions::define));
        VBox.setMargin(finding, new Insets(0, 8, 0, 8));
        Button home = Ui.styled(
                Ui.button("today", "Today", Feather.SUNRISE, () -> desk.view.set(View.TODAY)), "today-button");
        home.setMaxWidth(Double.MAX_VALUE);
        Ui.watch(
                desk.view,
                view -> home.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), view == View.TODAY));
        Ui.watch(today.rows, rows -> {
            long held = rows.stream().filter(TodayModel.Row::needsAttention).count();
            home.setText(held == 0 ? "Today" : "Today · " + held + " held");
        });
        Button back = Ui.iconButton("back", Feather.ARROW_LEFT, "Back (Ctrl+[)", desk.places::back);
        back.disableProperty().bind(Bindings.isEmpty(desk.places.behind));
        Button forward = Ui.iconButton("forward", Feather.ARROW_RIGHT, "Forward (Ctrl+])", desk.places::forward);
        forward.disableProperty().bind(Bindings.isEmpty(desk.places.ahead));
        HBox way = new HBox(4, Ui.grow(home), back, forward);
        VBox.setMargin(way, new Insets(8, 8, 0, 8));
        return Ui.wide(208, Ui.styled(Ui.column(new VBox(4, way, events(desk)), finding, list.tree), "sidebar"));
    }

    private static Button events(Desk desk) {
        Button events = Ui.styled(
                Ui.button("to-events", "Events", Feather.CALENDAR, () -> desk.view.set(View.EVENTS)), "today-button");
        events.setMaxWidth(Double.MAX_VALUE);
        VBox.setMargin(events, new Insets(0, 8, 0, 8));
        Ui.watch(
                desk.view,
                view -> events.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), view == View.EVENTS));
        return events;
    }

    private void choose(String id) {
        desk.places.inOneStep(() -> {
            desk.select(id);
            if (!desk.view.get().isTab()) desk.view.set(View.OVERVIEW);
        });
    }

    private static List<Entry> entries(Catalog catalog, int lastClose) {
        return catalog.ids().stream()
                .map(id -> {
                    Definition index = catalog.definition(id);
                    LocalDate end = index.life().end();
                    return new Entry(
                            end != null && Days.of(end) <= lastClose
                                    ? RETIRED
                                    : catalog.isOwn(id)
                                            ? OWN
                                            : catalog.settings(id).text("group"),
                            id,
                            index.name(),
                            index.currency() + " " + index.returnType().abbreviation());
                })
                .sorted(Comparator.comparingInt(
                        entry -> entry.group().equals(OWN) ? 0 : entry.group().equals(RETIRED) ? 2 : 1))
                .toList();
    }

    private void fill(List<Entry> all) {
        entries = all;
        String wanted = search.get().strip().toLowerCase(Locale.ROOT);
        Map<String, TreeItem<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : all) {
            if (!(entry.id() + " " + entry.name() + " " + entry.variant())
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted)) continue;
            TreeItem<Entry> group =
                    groups.computeIfAbsent(entry.group(), name -> new TreeItem<>(new Entry(name, "", "", "")));
            group.setExpanded(true);
            group.getChildren().add(new TreeItem<>(entry));
        }
        filling = true;
        tree.getSelectionModel().clearSelection();
        tree.getRoot().getChildren().setAll(groups.values());
        filling = false;
        highlight();
        tree.scrollTo(Math.max(0, tree.getSelectionModel().getSelectedIndex() - 18));
    }

    private Stream<TreeItem<Entry>> items() {
        return tree.getRoot().getChildren().stream().flatMap(group -> group.getChildren().stream());
    }

    private void highlight() {
        if (!desk.view.get().isTab()) {
            tree.getSelectionModel().clearSelection();
            return;
        }
        items().filter(item -> item.getValue().id().equals(desk.index().get()))
                .findFirst()
                .ifPresent(item -> {
                    filling = true;
                    tree.getSelectionModel().select(item);
                    filling = false;
                });
    }

    private static final class EntryCell extends TreeCell<Entry> {
        private final TodayModel today;
        private final DifferenceMarks differences;

        EntryCell(TodayModel today, DifferenceMarks differences) {
            this.differences = differences;
            this.today = today;
            setPrefWidth(0);
            setOnMouseEntered(event -> setTooltip(
                    getItem() == null || getItem().name().isEmpty()
                            ? null
                            : new Tooltip(getItem().name())));
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            List<String> lines = entry == null ? List.of() : differences.lines(entry.id());
            pseudoClassStateChanged(PseudoClass.getPseudoClass("both-levels"), !lines.isEmpty());
            if (entry == null) setGraphic(null);
            else if (entry.id().isEmpty()) setGraphic(Ui.label(entry.group(), "strong"));
            else {
                HBox row = Ui.row(
                        Ui.label(entry.id()),
                        Ui.spacer(),
                        Ui.styled(new Label(entry.variant()), "caption"),
                        StateMark.of(today.standingOf(entry.id())));
                differences.sign(entry.id()).ifPresent(sign -> row.getChildren().add(1, sign));
                VBox cell = new VBox(row);
                lines.forEach(line -> cell.getChildren().add(Ui.label(line, "caption")));
                cell.setAlignment(Pos.CENTER_LEFT);
                setGraphic(Ui.wide(164, cell));
            }
        }
    }
}
