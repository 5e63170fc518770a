package org.plumbline.views.today;

import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.ClosePlan.Fate;
import org.plumbline.data.close.internal.ClosePlan.Line;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.NamingVoice;

/** The confirmation of a close. It says of each index whether it goes out, what that overrides, or why it stays. */
final class CloseForm {
    private static final double ROW = 24;

    private CloseForm() {}

    /** {@code awaited} says which of the usual files have not come; it is empty if all have. */
    static Node create(CloseModel close, String awaited) {
        VBox form = new VBox(10, Ui.paragraph(awaited, "warning-box"));
        boolean accepts = !close.accepted.isEmpty();
        if (accepts) form.getChildren().add(causes(close));
        Label summary = Ui.id("close-summary", Ui.label("", "strong"));
        Ui.watch(close.plan, plan -> summary.setText(close.summary()));
        form.getChildren().addAll(indices(close, accepts ? 7 : 14), summary);
        if (accepts || close.carriesForward())
            form.getChildren()
                    .add(Ui.captioned(
                            close.carriesForward()
                                    ? "Reason. It stays on record, and clients read it in the notice."
                                    : "Reason. It stays with each publication that overrides a check.",
                            Ui.styled(Ui.field("accept-reason", "", close.reason), "first-field")));
        return form;
    }

    private static Node causes(CloseModel close) {
        VBox list = Ui.id("close-causes", new VBox(4));
        NamingVoice voice =
                new NamingVoice(close.plan.get().board().state().data().instruments());
        close.accepted.forEach((cause, tick) -> {
            String title =
                    CauseWords.title(cause, close.plan.get().board().question().date());
            CheckBox box =
                    Ui.wide(200, Ui.check("accept-cause-" + list.getChildren().size(), title, tick));
            box.setMnemonicParsing(false);
            Label figures = Ui.grow(Ui.paragraph(CauseWords.brief(cause, voice), "caution-text"));
            figures.setPadding(new Insets(2, 0, 0, 0));
            list.getChildren().add(new HBox(8, box, figures));
        });
        return section(
                "Accept these causes. An index goes out only if all that hold it are ticked.",
                "causes",
                close.accepted.values(),
                list,
                Math.min(150, 38.0 * close.accepted.size()));
    }

    private static Node indices(CloseModel close, int mostRows) {
        VBox list = Ui.id("close-indices", new VBox());
        // What stays comes first, so that a long list does not hide it.
        for (Line line : close.lines().stream()
                .sorted(Comparator.comparing((Line any) -> any.fate().isPublished())
                        .thenComparing(
                                any -> any.standing().grounds().warnings().isEmpty()))
                .toList()) {
            Standing standing = line.standing();
            BooleanProperty tick = Objects.requireNonNull(close.wanted.get(line.index()));
            CheckBox box = Ui.wide(140, Ui.check("publish-" + line.index(), line.index(), tick));
            box.setMnemonicParsing(false);
            Label outcome = Ui.id("outcome-" + line.index(), Ui.grow(Ui.paragraph("")));
            outcome.textProperty().unbind();
            Ui.watch(close.plan, plan -> {
                Line now = plan.lines().stream()
                        .filter(any -> any.index().equals(line.index()))
                        .findFirst()
                        .orElseThrow();
                box.setVisible(now.fate() != Fate.HELD);
                show(now, outcome);
            });
            Label held = Ui.label(line.index(), "muted");
            held.setPadding(new Insets(0, 0, 0, 25));
            held.visibleProperty().bind(box.visibleProperty().not());
            StackPane name = new StackPane(box, held);
            name.setAlignment(Pos.CENTER_LEFT);
            HBox row = Ui.row(
                    name,
                    figure(80, TodayScreen.level(standing)),
                    figure(72, Formats.signedPercent(standing.change())),
                    Ui.wide(4, new Region()),
                    outcome);
            row.setMinHeight(ROW);
            list.getChildren().add(row);
        }
        return section(
                "Untick an index to leave it out.",
                "indices",
                close.wanted.values(),
                list,
                ROW * Math.min(mostRows, list.getChildren().size()) + 4);
    }

    private static void show(Line line, Label outcome) {
        boolean needsCare = line.fate() == Fate.OVERRIDDEN
                || (line.fate() == Fate.GOES_OUT
                        && !line.standing().grounds().warnings().isEmpty());
        outcome.setText(CloseModel.outcome(line));
        outcome.getStyleClass().removeAll("caution-text", "muted");
        if (needsCare) outcome.getStyleClass().add("caution-text");
        else if (!line.fate().isPublished()) outcome.getStyleClass().add("muted");
    }

    private static Node section(
            String caption, String what, Collection<BooleanProperty> ticks, VBox list, double height) {
        ScrollPane rows = Ui.scrolling(list);
        rows.setPrefViewportHeight(height);
        HBox head = Ui.row(Ui.label(caption, "caption"), Ui.spacer());
        if (ticks.size() > 2)
            head.getChildren()
                    .addAll(
                            Ui.id(
                                    "tick-all-" + what,
                                    Ui.linked(Ui.label("Tick all"), () -> ticks.forEach(tick -> tick.set(true)))),
                            Ui.id(
                                    "tick-no-" + what,
                                    Ui.linked(Ui.label("Tick none"), () -> ticks.forEach(tick -> tick.set(false)))));
        return new VBox(4, head, rows);
    }

    private static Label figure(double width, String text) {
        Label label = Ui.wide(width, new Label(text));
        label.setAlignment(Pos.CENTER_RIGHT);
        return label;
    }
}
