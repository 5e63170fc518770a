package org.plumbline.views.today;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.today.TwoWaysModel.Line;

/** Offers to carry a correction forward or to restate, for all the indices that it touches at once. */
final class TwoWaysPane {
    private TwoWaysPane() {}

    static Node create(TodayForms forms, TwoWaysModel ways) {
        Button forward = Ui.button("carry-forward", "Carry forward…", forms::carryForward);
        forward.setDisable(!ways.canGoForward());
        Button restate = Ui.button("restate", "Restate…", () -> forms.restate(ways.indices()));
        return new VBox(
                6,
                Ui.id("two-ways-verdict", Ui.paragraph(ways.verdict())),
                new HBox(
                        8,
                        way(forward, ways.suggestsForward(), ways.forward()),
                        way(restate, !ways.suggestsForward(), ways.restate())),
                figures(forms, ways));
    }

    private static Node way(Button button, boolean isSuggested, String effect) {
        HBox head = Ui.row(button);
        if (isSuggested) {
            Ui.styled(button, "accent");
            head.getChildren().add(Ui.label("Suggested", "caption"));
        }
        VBox card = Ui.grow(Ui.styled(new VBox(4, head, Ui.paragraph(effect)), "way"));
        card.setPrefWidth(1);
        return card;
    }

    private static Node figures(TodayForms forms, TwoWaysModel ways) {
        DataTable<Line> table = new DataTable<Line>("two-ways", forms.desk(), "")
                .dated(line -> line.difference().changes().get(0).date())
                .index("Index", 96, Line::index)
                .number("Levels", 58, line -> line.difference().changes().size(), count -> Formats.number(count, 0))
                .number("Largest, bp", 88, line -> line.difference().largest(), size -> Formats.signed(size, 2))
                .number("Change if forward", 128, Line::forward, Formats::signedPercent)
                .number("Change if restated", 132, Line::restated, Formats::signedPercent);
        table.setRows(ways.lines());
        table.setPrefHeight(32 + 25.0 * Math.min(12, ways.lines().size()));
        table.setMinHeight(Region.USE_PREF_SIZE);
        return table;
    }
}
