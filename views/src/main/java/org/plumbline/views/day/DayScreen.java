package org.plumbline.views.day;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.model.working.Step;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The working as a tree, beside the waterfall. What the user has opened stays open from day to day. */
public final class DayScreen {
    private final TreeView<Step> tree = Ui.grow(Ui.id("working", Ui.styled(new TreeView<>(), "working")));
    private final Map<String, Boolean> opened = new HashMap<>();

    private final DayModel model;

    private DayScreen(DayModel model) {
        this.model = model;
    }

    public static Node create(Desk desk) {
        DayModel model = new DayModel(desk);
        DayScreen screen = new DayScreen(model);
        screen.tree.setShowRoot(false);
        screen.tree.setCellFactory(tree -> new StepCell(tree, model, desk.places));
        Ui.watch(
                model.working,
                steps -> screen.tree.setRoot(screen.new Branch(Step.remark("").with(() -> steps), "", 0)));
        Button copy = Ui.button(
                "copy-working",
                "Copy as text",
                Feather.COPY,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.asText())));
        VBox side = Ui.page(
                Ui.shownIf(
                        model.movers.isNotEqualTo(List.of()),
                        Ui.column(
                                Ui.heading("Largest contributors, in points"),
                                new Bars("contributors", model.movers, 170).leading(id -> desk.places.open(id, null)))),
                Ui.heading("From the previous level, in points"),
                new Bars("waterfall", model.waterfall, 170),
                Ui.paragraph(model.sentence, "callout"),
                Ui.shownIf(model.amendments.isNotEmpty(), Ui.heading("Amendments in force")),
                Ui.id("amendments", Ui.paragraph(model.amendments)),
                Ui.shownIf(model.cautions.isNotEmpty(), Ui.heading("Carried or stale")),
                Ui.id("cautions", Ui.paragraph(model.cautions, "caution-text")),
                Ui.shownIf(model.readings.isNotEmpty(), Ui.heading("Readings that these figures rest on")),
                Ui.paragraph(model.readings, "muted"));
        return Ui.split(
                0.64,
                Ui.page(
                        Ui.row(Ui.heading("The working"), Ui.spacer(), copy),
                        Ui.id("day-against-published", Ui.paragraph(model.againstPublished, "warning-box")),
                        screen.tree),
                Ui.scrolling(side));
    }

    /** A step whose parts are made when it is first opened. */
    private final class Branch extends TreeItem<Step> {
        private final String path;
        private final int depth;
        private @Nullable List<Step> parts;
        private boolean filled;

        Branch(Step step, String path, int depth) {
            super(step);
            this.path = path;
            this.depth = depth;
            setExpanded(opened.getOrDefault(path, depth < 2));
            expandedProperty().addListener((property, before, open) -> opened.put(path, open));
        }

        @Override
        public boolean isLeaf() {
            return parts().isEmpty();
        }

        @Override
        public ObservableList<TreeItem<Step>> getChildren() {
            if (!filled) {
                filled = true;

                super.getChildren()
                        .setAll(parts().stream()
                                .map(part -> new Branch(
                                        part, path + "/" + part.caption().key(), depth + 1))
                                .toList());
            }
            return super.getChildren();
        }

        private List<Step> parts() {
            if (parts == null) parts = model.ordered(getValue().children());
            return parts;
        }
    }
}
