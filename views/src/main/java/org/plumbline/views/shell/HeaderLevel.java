package org.plumbline.views.shell;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.model.working.Day;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The selected day's level in the header: one figure, or the published and the calculated one where they differ. */
final class HeaderLevel {
    private final Desk desk;
    private final Label status = Ui.id("level-status", Ui.label("", "chip"));
    private final Label level = Ui.id("level", Ui.label("", "title"));
    private final Label published = Ui.id("level-published", Ui.label("", "strong"));
    private final Label calculated = Ui.id("level-calculated", Ui.label(""));

    private HeaderLevel(Desk desk) {
        this.desk = desk;
    }

    static Node create(Desk desk) {
        HeaderLevel header = new HeaderLevel(desk);
        Ui.watch(desk.day(), header::show);
        VBox both = Ui.styled(new VBox(header.published, header.calculated), "both-levels");
        return Ui.row(
                Ui.shownIf(header.status.textProperty().isNotEmpty(), header.status),
                Ui.shownIf(header.level.textProperty().isNotEmpty(), header.level),
                Ui.shownIf(header.published.textProperty().isNotEmpty(), both));
    }

    private void show(Optional<Day> day) {
        Optional<LevelDifference> difference =
                day.flatMap(shown -> desk.published().on(shown.date()));
        level.setText(desk.run()
                .filter(run -> difference.isEmpty())
                .flatMap(run -> day.map(shown -> Formats.number(
                        shown.level(), run.definition().on(shown.date()).publishedDecimals())))
                .orElse(""));
        published.setText(
                difference.map(found -> "Published " + found.publishedText()).orElse(""));
        calculated.setText(
                difference.map(found -> "Calculated " + found.calculatedText()).orElse(""));
        status.setText(difference
                .map(found -> (found.stands() ? "Carried forward, " : "Not yet settled, ") + found.gapText())
                .or(() -> day.map(shown -> desk.published().status(shown.date())))
                .orElse(""));
        status.setTooltip(
                difference.map(found -> DifferenceMarks.tip(found.sentences())).orElse(null));
        status.getStyleClass().remove("caution");
        if (difference.filter(found -> !found.stands()).isPresent())
            status.getStyleClass().add("caution");
    }
}
