package org.plumbline.views.today;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.data.close.Standing;
import org.plumbline.model.Words;
import org.plumbline.views.parts.Ui;

/** An index's state as a small sign, whose shape tells it as well as its colour. */
public final class StateMark {
    private StateMark() {}

    /** A blank of the same width for an index that is not on the board. */
    public static Label of(Optional<Standing> standing) {
        Label mark = Ui.wide(14, new Label());
        standing.map(Standing::status).ifPresent(status -> {
            mark.setGraphic(new FontIcon(
                    switch (status) {
                        case PUBLISHED -> Feather.CHECK;
                        case READY -> Feather.CIRCLE;
                        case HELD -> Feather.ALERT_TRIANGLE;
                        case FAILED -> Feather.X_OCTAGON;
                        case NO_SESSION -> Feather.MINUS;
                    }));
            mark.getStyleClass().addAll("mark", "mark-" + Words.key(status));
            mark.setAccessibleText(Words.label(status));
            mark.setOnMouseEntered(event -> mark.setTooltip(new Tooltip(Words.capital(Words.label(status)))));
        });
        return mark;
    }
}
