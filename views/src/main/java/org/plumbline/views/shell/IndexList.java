package org.plumbline.views.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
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
import org.plumbline.views.View;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.shell.IndexListModel.Entry;
import org.plumbline.views.today.StateMark;
import org.plumbline.views.today.TodayModel;

/** The indices by group, with a search. */
final class IndexList {
    private final Desk desk;
    private final TreeView<Entry> tree =
            Ui.grow(Ui.id("indices", Ui.styled(new TreeView<>(new TreeItem<>()), "index-list", "edge-to-edge")));
    private boolean filling;

    private IndexList(Desk desk) {
        this.desk = desk;
    }

    static Region create(Desk desk, IndexListModel model, TodayModel today, Actions actions) {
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
        // A click may fold the last index away, and the tree cannot be refilled while it changes its selection.
        Ui.watch(model.shown, shown -> Platform.runLater(() -> list.fill(shown)));
        desk.index().addListener((property, before, now) -> list.highlight());
        TextField search = Ui.search("index-search", model.search);
        search.setOnAction(event -> list.items()
                .findFirst()
                .ifPresent(item -> list.choose(item.getValue().id())));
        HBox finding = new HBox(
                4, Ui.grow(search), Ui.iconButton("define", Feather.PLUS, "Define an index (Ctrl+N)", actions::define));
        VBox.setMargin(finding, new Insets(0, 8, 0, 8));
        Button fold =
                Ui.styled(Ui.button("fold", "", () -> model.unfolded.set(!model.unfolded.get())), "flat", "small");
        fold.textProperty().bind(model.foldLine);
        fold.setTooltip(new Tooltip("The built-in indices that this workspace has no data for"));
        fold.setMaxWidth(Double.MAX_VALUE);
        return Ui.grow(new VBox(4, finding, Ui.shownIf(model.foldLine.isNotEmpty(), fold), list.tree));
    }

    private void choose(String id) {
        desk.places.inOneStep(() -> {
            desk.select(id);
            if (!desk.view.get().isTab()) desk.view.set(View.OVERVIEW);
        });
    }

    private void fill(List<Entry> all) {
        Map<String, TreeItem<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : all) {
            TreeItem<Entry> group = groups.computeIfAbsent(entry.group(), name -> new TreeItem<>(Entry.heading(name)));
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
                        entry.isInUse() ? Ui.label(entry.id()) : Ui.label(entry.id(), "muted"),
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
