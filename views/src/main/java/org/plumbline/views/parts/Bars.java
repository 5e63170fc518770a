package org.plumbline.views.parts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Labelled horizontal bars on one scale: a waterfall, a funnel or a breakdown. */
public final class Bars extends GridPane {

    private Consumer<String> opening = subject -> {};

    /** Calls back with the subject of a label that is clicked. */
    public Bars leading(Consumer<String> action) {
        opening = action;
        return this;
    }

    public Bars(String id, ObservableValue<List<Bar>> bars, double widestLabel) {
        setId(id);
        setHgap(8);
        setVgap(4);
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMaxWidth(widestLabel);
        ColumnConstraints track = new ColumnConstraints(40, 40, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        ColumnConstraints figures = new ColumnConstraints();
        figures.setHalignment(HPos.RIGHT);
        getColumnConstraints().addAll(labels, track, figures);
        Ui.watch(bars, this::show);
    }

    private void show(List<Bar> bars) {
        getChildren().clear();
        DoubleSummaryStatistics range = bars.stream()
                .filter(bar -> !bar.total())
                .flatMapToDouble(bar -> DoubleStream.of(0, bar.from(), bar.to()))
                .summaryStatistics();
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            String weight = bar.total() ? "strong" : "plain";
            Label label = Ui.styled(new Label(bar.label()), weight);
            if (!bar.subject().isEmpty()) Ui.linked(label, () -> opening.accept(bar.subject()));
            label.setOnMouseEntered(event -> label.setTooltip(new Tooltip(bar.label())));
            addRow(
                    row,
                    label,
                    bar.total() ? new Region() : new Track(bar, range.getMin(), range.getMax()),
                    Ui.label(bar.text(), weight));
        }
    }

    private static final class Track extends Region {
        private final Region fill;
        private final double left;
        private final double share;

        Track(Bar bar, double least, double most) {
            double range = most > least ? most - least : 1;
            left = (Math.min(bar.from(), bar.to()) - least) / range;
            share = Math.abs(bar.to() - bar.from()) / range;
            fill = Ui.styled(new Region(), bar.to() >= bar.from() ? "bar-up" : "bar-down");
            getChildren().add(fill);
        }

        @Override
        protected void layoutChildren() {
            fill.resizeRelocate(left * (getWidth() - 1), 2, Math.max(1, share * (getWidth() - 1)), getHeight() - 4);
        }
    }
}
