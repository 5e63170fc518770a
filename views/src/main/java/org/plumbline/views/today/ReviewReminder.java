package org.plumbline.views.today;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.plumbline.data.happenings.internal.YearlyReviews;
import org.plumbline.data.happenings.internal.YearlyReviews.Overdue;
import org.plumbline.views.history.MinuteForm;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** One line for all the indices whose yearly review is overdue. It never wraps, so that the board keeps its room. */
final class ReviewReminder {
    private ReviewReminder() {}

    static Node create(Desk desk, TodayModel model, javafx.stage.Window owner) {
        ObjectProperty<List<Overdue>> overdue = new SimpleObjectProperty<>(List.of());
        Ui.watch(
                model.board,
                known -> known.ifPresent(board -> desk.tasks.run(
                        overdue,
                        "Reading the minutes",
                        progress ->
                                desk.workspace.minutes().reviews(board.state()).overdue(board),
                        overdue::set,
                        desk.dialogs::refuse)));
        Label words = Ui.id("review-reminder", new Label());
        words.textProperty().bind(overdue.map(YearlyReviews::reminder));
        Node row = Ui.row(
                words,
                Ui.spacer(),
                Ui.button(
                        "record-review",
                        "Record a review…",
                        () -> MinuteForm.ofReview(
                                desk,
                                owner,
                                overdue.get().stream().map(Overdue::index).toList())));
        return Ui.shownIf(words.textProperty().isNotEmpty(), Ui.styled(new VBox(Ui.styled(row, "banner")), "safety"));
    }
}
