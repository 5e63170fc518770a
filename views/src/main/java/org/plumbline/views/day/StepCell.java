package org.plumbline.views.day;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Subject;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Places;

/** One step of a working: its label and result, then its formula, figures, source and marks. */
final class StepCell extends TreeCell<Step> {
    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([^}]*)}|_(\\w)");
    private static final double INDENT = 16;

    private final VBox content = new VBox(1);

    private final DayModel model;
    private final Places places;

    StepCell(TreeView<Step> tree, DayModel model, Places places) {
        this.model = model;
        this.places = places;
        tree.widthProperty().addListener((property, before, now) -> fit());
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Step step, boolean empty) {
        super.updateItem(step, empty);
        setGraphic(step == null ? null : content);
        if (step == null) return;
        Label label = Ui.paragraph(
                model.label(step), getTreeView().getTreeItemLevel(getTreeItem()) == 1 ? "strong" : "plain");
        String subject = model.subject(step);
        if (!subject.isEmpty()) Ui.linked(label, () -> places.open(subject, dayOf(step)));
        HBox head = new HBox(8, label, Ui.spacer());
        if (!step.section().isEmpty()) head.getChildren().add(Ui.label(step.section(), "chip"));
        if (!Double.isNaN(step.value())) head.getChildren().add(Ui.label(Decimals.brief(step.value()), "strong"));
        content.getChildren().setAll(head);
        if (!step.formula().isEmpty()) content.getChildren().add(typeset(step.formula()));
        if (!step.figures().isEmpty()) content.getChildren().add(Ui.paragraph("= " + step.figures(), "muted"));
        FlowPane notes = new FlowPane(6, 2);
        if (step.source() != null) notes.getChildren().add(source(step, step.source()));
        if (!step.mark().isEmpty()) notes.getChildren().add(Ui.label(step.mark(), "chip", "caution"));
        for (Reading reading : step.readings()) {
            Label chip = Ui.label("reading: " + Words.label(reading), "chip");
            chip.setTooltip(new Tooltip(reading.choice()));
            notes.getChildren().add(chip);
        }
        if (!notes.getChildren().isEmpty()) content.getChildren().add(notes);
        fit();
    }

    @Override
    protected double computePrefHeight(double width) {
        if (isEmpty()) return 24;
        content.applyCss();
        return content.prefHeight(content.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
    }

    /** A close's source leads to that close on its instrument's page, and any other to its import. */
    private Label source(Step step, Source source) {
        Label label = Ui.label(source.toString(), "source");
        String id = model.subject(step);
        Subject.Kind kind = step.caption().subject().kind();
        boolean isClose = !id.isEmpty() && (kind == Subject.Kind.CLOSE || kind == Subject.Kind.NAV);
        return isClose
                ? Ui.linked(label, () -> places.open(id, dayOf(step)))
                : source.importNumber() > 0 ? Ui.linked(label, () -> places.source(source)) : label;
    }

    private static @Nullable LocalDate dayOf(Step step) {
        return step.caption().subject().date();
    }

    private void fit() {
        if (getTreeItem() != null)
            Ui.wide(
                    Math.max(
                            120,
                            getTreeView().getWidth()
                                    - 36
                                    - INDENT * getTreeView().getTreeItemLevel(getTreeItem())),
                    content);
    }

    private static TextFlow typeset(String formula) {
        TextFlow flow = new TextFlow();
        int from = 0;
        for (Matcher subscript = SUBSCRIPT.matcher(formula); subscript.find(); from = subscript.end()) {
            Text lowered = Ui.styled(
                    new Text(subscript.group(1) != null ? subscript.group(1) : subscript.group(2)),
                    "formula",
                    "subscript");
            lowered.setTranslateY(3);
            flow.getChildren()
                    .addAll(Ui.styled(new Text(formula.substring(from, subscript.start())), "formula"), lowered);
        }
        flow.getChildren().add(Ui.styled(new Text(formula.substring(from)), "formula"));
        flow.setPadding(new Insets(1, 0, 2, 0));
        return flow;
    }
}
