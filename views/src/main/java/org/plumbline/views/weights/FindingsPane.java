package org.plumbline.views.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plumbline.data.State;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.WindowVoice;

/** What the review found, each with its remedies; then the reviewer's matches and the notes. */
final class FindingsPane {
    private static final int MOST_SHOWN = 60;

    /** Of the height that it shares with the file. More findings scroll, so that the file stays in view. */
    private static final double MOST_SHARE = 0.36;

    private final Desk desk;
    private final ReviewModel model;
    private final IntConsumer revealing;
    private final Consumer<Unmatched> matching;

    /** {@code revealing} brings a row of the file into view. */
    FindingsPane(Desk desk, ReviewModel model, IntConsumer revealing, Consumer<Unmatched> matching) {
        this.desk = desk;
        this.model = model;
        this.revealing = revealing;
        this.matching = matching;
    }

    Node create(Region shared) {
        VBox findings = Ui.id("weight-findings", new VBox(4));
        VBox matches = Ui.id("weight-matches", new VBox(4));
        Stream.of(findings, matches).forEach(box -> Ui.shownIf(Bindings.isNotEmpty(box.getChildren()), box));
        Ui.watch(
                model.review,
                review ->
                        findings.getChildren().setAll(review.map(this::findings).orElse(List.of())));
        Ui.watch(
                model.review,
                review -> matches.getChildren().setAll(review.map(this::matches).orElse(List.of())));
        VBox all = new VBox(
                4,
                Ui.id(
                        "weight-impact",
                        Ui.paragraph(text(review -> review.impact().reasons()), "warning-box")),
                findings,
                matches,
                Ui.id("weight-notes", Ui.paragraph(text(Review::notes), "caption")));
        ScrollPane pane = Ui.scrolling(all);
        pane.setMinHeight(Region.USE_PREF_SIZE);
        pane.prefHeightProperty()
                .bind(Bindings.min(
                        shared.heightProperty().multiply(MOST_SHARE),
                        all.heightProperty().add(2)));
        return pane;
    }

    private ObservableValue<String> text(Function<Review, List<Problem>> problems) {
        return model.review.map(review -> new Problems(review.map(problems).orElse(List.of())).text());
    }

    private List<Node> findings(Review review) {
        List<Node> boxes = new ArrayList<>();
        Set<Integer> rows = review.reading().rows().stream().map(WeightRow::row).collect(Collectors.toSet());
        // A doubt about the column or the file as a whole comes first: it may be the cause of all that is wrong with
        // the rows.
        review.findings().stream()
                .sorted(Comparator.comparing(doubt -> doubt.problem().place().row() > 0
                        && rows.contains(doubt.problem().place().row())))
                .limit(MOST_SHOWN)
                .forEach(doubt -> boxes.add(finding(review, doubt)));
        int more = review.findings().size() - MOST_SHOWN;
        if (more > 0) boxes.add(Ui.paragraph("The record lists these and " + more + " more.", "caption"));
        return boxes;
    }

    private Node finding(Review review, Doubt doubt) {
        Problem problem = doubt.problem();
        int row = problem.place().row();
        Label text = Ui.paragraph((row == 0 ? "" : "Row " + row + ": ") + WindowVoice.sentenceInPlace(problem));
        if (row > 0) Ui.styled(text, "leads").setOnMouseClicked(event -> revealing.accept(row));
        FlowPane remedies = new FlowPane(6, 4);
        review.days().stream()
                .flatMap(day -> day.unmatched().stream())
                .filter(name -> name.row() == row)
                .findFirst()
                .ifPresent(name -> remedies.getChildren().addAll(matchButtons(name)));
        remedies.getChildren().addAll(ProblemBox.buttons(List.of(problem)));
        remedies.getChildren().forEach(button -> Ui.styled(button, "small"));
        List<Node> buttons = List.copyOf(remedies.getChildren());
        Pane box = buttons.size() > 1 ? new VBox(4, text, remedies) : Ui.row(Ui.grow(text));
        if (buttons.size() == 1) box.getChildren().addAll(buttons);
        return Ui.styled(box, "finding", doubt.isError() ? "fails" : "warns");
    }

    private List<Button> matchButtons(Unmatched name) {
        List<Button> buttons = new ArrayList<>();
        name.suggestions().stream()
                .findFirst()
                .ifPresent(id -> buttons.add(Ui.button(
                        "accept-match-" + name.row(),
                        "It is " + ReviewWords.instrument(desk.latest().get(), id),
                        () -> model.match(name.written(), id))));
        buttons.add(Ui.button(
                "match-" + name.row(),
                buttons.isEmpty() ? "Match it…" : "It is another…",
                () -> matching.accept(name)));
        buttons.forEach(button -> button.setMnemonicParsing(false));
        return buttons;
    }

    /** The reviewer's own, and the remembered ones that the file relies on. */
    private List<Node> matches(Review review) {
        State state = desk.latest().get();
        List<Node> lines = new ArrayList<>();
        review.request()
                .matches()
                .forEach((written, id) -> lines.add(line(
                        id.isEmpty()
                                ? "Your verdict has the match of “" + written + "” forgotten."
                                : "You matched “" + written + "” to " + ReviewWords.instrument(state, id) + ".",
                        Ui.button("undo-match", "Undo", () -> model.undoMatch(written)))));
        review.matches().stream()
                .filter(match -> !match.isNew() && !review.request().matches().containsKey(match.written()))
                .forEach(match -> lines.add(line(
                        "“" + match.written() + "” is remembered as " + ReviewWords.instrument(state, match.id()) + ".",
                        Ui.button("forget-match", "Forget", () -> model.forget(match.written())))));
        return lines;
    }

    private static Node line(String text, Button action) {
        return Ui.styled(Ui.row(Ui.grow(Ui.paragraph(text)), Ui.styled(action, "small")), "finding");
    }
}
