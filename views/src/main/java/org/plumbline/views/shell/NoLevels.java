package org.plumbline.views.shell;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.views.View;
import org.plumbline.views.needs.NeedsModel;
import org.plumbline.views.needs.NeedsPane;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Offer;
import org.plumbline.views.session.Problems;

/** What stands in for a screen that needs levels while there are none: why, and what the index needs. */
final class NoLevels {
    private static final double WIDEST = 1150;

    private final Desk desk;
    private final Actions actions;
    private final StackPane holder = new StackPane();
    private final NeedsModel needs;
    private @Nullable Node checklist;
    /** The calculation that the checklist is of. */
    private @Nullable Calculation listed;

    NoLevels(Desk desk, Actions actions) {
        this.desk = desk;
        this.actions = actions;
        this.needs = new NeedsModel(desk);
    }

    /** One node serves every tab. */
    Node node() {
        return holder;
    }

    /** The node, brought up to date. */
    Node current() {
        holder.getChildren().setAll(content());
        return holder;
    }

    private Node content() {
        if (!desk.state().get().hasData()) return Ui.styled(Welcome.empty(desk, actions), "notice");
        Calculation result = desk.calculation().get().orElse(null);
        if (result == null) return brief(Ui.label("Calculating " + desk.index().get() + "…", "muted"));
        if (result.problems().isCancelled())
            return brief(
                    Ui.label("The calculation was cancelled", "title"),
                    Ui.button("calculate", "Calculate " + result.index(), desk::calculate));
        VBox page = Ui.styled(
                Ui.column(
                        Ui.label(result.index() + " cannot be calculated yet", "title"),
                        Ui.id("missing", Ui.paragraph(result.problem())),
                        remedies(result.problems()),
                        checklistOf(result)),
                "unmet-needs");
        page.setMaxWidth(WIDEST);
        return Ui.scrolling(page);
    }

    private static Node brief(Node... parts) {
        return Ui.styled(Ui.column(parts), "notice");
    }

    /** A change of tab lists nothing again. */
    @SuppressWarnings("ReferenceEquality") // An equal outcome may be of other data.
    private Node checklistOf(Calculation result) {
        if (result != listed)
            needs.show(desk.state().get(), result.index(), desk.whatIf().get());
        listed = result;
        if (checklist == null) checklist = NeedsPane.create(desk, needs, actions.stage());
        return checklist;
    }

    /** Importing and a what-if help with most, so they are offered for all but a missing first file. */
    private Node remedies(Problems problems) {
        HBox row = FirstFile.isAmong(problems.all())
                ? Ui.row()
                : Ui.row(
                        Ui.button("notice-import", "Import files", Feather.UPLOAD, actions::importFiles),
                        Ui.button(
                                "notice-what-if",
                                "Change its start or other rules",
                                () -> desk.view.set(View.WHAT_IF)));
        Offer.of(problems.all()).stream()
                .filter(offer -> offer.action() != Action.IMPORT && offer.action() != Action.SHOW_NEEDS)
                .map(ProblemBox::button)
                .forEach(row.getChildren()::add);
        row.getChildren().get(0).getStyleClass().add("accent");
        return row;
    }
}
