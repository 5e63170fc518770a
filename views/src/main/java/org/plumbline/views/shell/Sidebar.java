package org.plumbline.views.shell;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.close.DailyClose;
import org.plumbline.views.View;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.today.TodayModel;
import org.plumbline.views.today.TodayRow;

/** The left of the window: the screens about the whole workspace, and under them the indices. */
final class Sidebar {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private Sidebar() {}

    static Region create(Desk desk, TodayModel today, Actions actions) {
        IndexListModel indices = new IndexListModel(desk);
        Button home = leadingTo(desk, "today", View.TODAY, Feather.SUNRISE);
        Ui.watch(today.rows, rows -> {
            long held = rows.stream().filter(TodayRow::needsAttention).count();
            // The marks beside the indices are of that day too.
            String day = desk.today
                    .get()
                    .filter(chosen ->
                            !chosen.equals(DailyClose.latestDay(desk.latest().get())))
                    .map(DAY::format)
                    .orElse("Today");
            home.setText(held == 0 ? day : day + " · " + held + " held");
        });
        Button back = Ui.iconButton("back", Feather.ARROW_LEFT, "Back (Ctrl+[)", desk.places::back);
        back.disableProperty().bind(Bindings.isEmpty(desk.places.behind));
        Button forward = Ui.iconButton("forward", Feather.ARROW_RIGHT, "Forward (Ctrl+])", desk.places::forward);
        forward.disableProperty().bind(Bindings.isEmpty(desk.places.ahead));
        VBox screens = Ui.id(
                "workspace-screens",
                new VBox(
                        1,
                        new HBox(4, Ui.grow(home), back, forward),
                        leadingTo(desk, "to-events", View.EVENTS, Feather.CALENDAR),
                        leadingTo(desk, "to-data", View.DATA, Feather.DATABASE),
                        leadingTo(desk, "to-audit", View.AUDIT, Feather.SHIELD),
                        Ui.shownIf(
                                indices.noneInUse.or(desk.view.isEqualTo(View.START)),
                                leadingTo(desk, "to-start", View.START, Feather.COMPASS))));
        screens.setPadding(new Insets(8, 8, 0, 8));
        return Ui.wide(208, Ui.styled(Ui.column(screens, IndexList.create(desk, indices, today, actions)), "sidebar"));
    }

    private static Button leadingTo(Desk desk, String id, View screen, Feather icon) {
        Button button = Ui.styled(Ui.button(id, screen.title(), icon, () -> desk.view.set(screen)), "screen-button");
        button.setMaxWidth(Double.MAX_VALUE);
        Ui.watch(desk.view, view -> button.pseudoClassStateChanged(CURRENT, view == screen));
        return button;
    }
}
