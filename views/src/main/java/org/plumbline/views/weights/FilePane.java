package org.plumbline.views.weights;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.views.parts.Ui;

/** The file under review: what was read, the columns that could have been, the grid, and its other sheets. */
final class FilePane {
    private static final int MOST_CANDIDATES = 6;

    private FilePane() {}

    static VBox create(ReviewModel review, FileModel model, FileGrid grid) {
        Label name = Ui.id("weight-file-name", Ui.styled(new Label(), "heading"));
        name.textProperty().bind(review.fileName);
        FlowPane rivals = Ui.id("weight-candidates", new FlowPane(6, 4));
        FlowPane sheets = Ui.id("weight-sheets", new FlowPane(4, 4));
        for (FlowPane pane : List.of(rivals, sheets)) {
            Ui.shownIf(Bindings.isNotEmpty(pane.getChildren()), pane);
            pane.setMinWidth(0);
        }
        Runnable refresh = () -> {
            rivals.getChildren()
                    .setAll(model.reading()
                            .map(reading -> rivals(model, reading))
                            .orElse(List.of()));
            sheets.getChildren()
                    .setAll(model.reading()
                            .map(reading -> sheets(model, reading))
                            .orElse(List.of()));
        };
        review.review.addListener((property, before, now) -> refresh.run());
        model.shown.addListener((property, before, now) -> refresh.run());
        return Ui.grow(new VBox(
                5,
                Ui.row(
                        name,
                        Ui.spacer(),
                        Ui.shownIf(
                                review.options.isNotEqualTo(ReadOptions.NONE),
                                Ui.styled(Ui.button("undo-column", "Undo my choice", model::undoChoice), "small")),
                        Ui.styled(Ui.button("close-weights", "Close", review::close), "small")),
                Ui.row(chip(review), Ui.grow(Ui.id("weight-origin", Ui.paragraph(model.origin, "strong")))),
                rivals,
                grid,
                Ui.paragraph(
                        model.shown.map(shown ->
                                shown.filter(sheet -> FileGrid.width(sheet.page()) > FileGrid.MOST_COLUMNS)
                                                .isPresent()
                                        ? "Only the first " + FileGrid.MOST_COLUMNS + " columns are shown."
                                        : ""),
                        "caption"),
                sheets,
                Ui.row(
                        Ui.label("Weights read", "legend", "legend-weight"),
                        Ui.label("Names and dates read", "legend", "legend-named"),
                        Ui.label("Passed over", "legend", "legend-passed-over"),
                        Ui.spacer(),
                        Ui.styled(new Label("Weight column: click its letter."), "caption"))));
    }

    private static Label chip(ReviewModel model) {
        Label chip = Ui.id("weight-reading", Ui.label("", "chip"));
        Ui.watch(model.review, review -> {
            boolean isInDoubt =
                    review.filter(open -> !open.reading().warnings().isEmpty()).isPresent();
            chip.setText(isInDoubt ? "Read with doubts" : "Read");
            chip.getStyleClass().remove("caution");
            if (isInDoubt) Ui.styled(chip, "caution");
        });
        return chip;
    }

    /** None if the only candidate is the one that was read. */
    private static List<Node> rivals(FileModel model, WeightReading reading) {
        List<Candidate> all = reading.candidates();
        if (all.size() == 1 && reading.chosen().isPresent()) return List.of();
        List<Node> buttons = new ArrayList<>();
        MenuButton more = Ui.styled(new MenuButton("More"), "small");
        for (int at = 0; at < all.size(); at++) {
            Candidate candidate = all.get(at);
            String text = ReviewWords.candidate(candidate, reading);
            boolean isRead = reading.chosen()
                    .filter(chosen ->
                            chosen.page() == candidate.page() && chosen.origin().equals(candidate.origin()))
                    .isPresent();
            if (at < MOST_CANDIDATES || isRead) {
                Button button = choice("candidate-" + at, text, isRead, () -> model.choose(candidate));
                if (isRead) button.setGraphic(new FontIcon(Feather.CHECK));
                buttons.add(button);
            } else {
                MenuItem item = new MenuItem(text);
                item.setMnemonicParsing(false);
                item.setOnAction(event -> model.choose(candidate));
                more.getItems().add(item);
            }
        }
        if (!more.getItems().isEmpty()) buttons.add(more);
        return buttons;
    }

    private static List<Node> sheets(FileModel model, WeightReading reading) {
        if (reading.pages().size() < 2 && reading.pages().stream().noneMatch(Page::isHidden)) return List.of();
        int inView = model.shown.get().map(FileModel.Shown::number).orElse(-1);
        int read = reading.chosen().map(Candidate::page).orElse(-1);
        List<Node> buttons = new ArrayList<>(List.of(Ui.label("Sheet", "caption")));
        for (int at = 0; at < reading.pages().size(); at++) {
            int number = at;
            Page page = reading.pages().get(at);
            Button button = choice(
                    "sheet-" + at,
                    ReviewWords.page(page) + (page.isHidden() ? " (hidden)" : ""),
                    at == inView,
                    () -> model.showPage(number));
            if (at == read) button.setGraphic(new FontIcon(Feather.CHECK));
            buttons.add(button);
        }
        model.candidateInView()
                .ifPresent(candidate -> buttons.add(Ui.styled(
                        Ui.button("read-sheet", "Read this sheet", () -> model.choose(candidate)), "small", "accent")));
        return buttons;
    }

    private static Button choice(String id, String text, boolean isCurrent, Runnable action) {
        Button button = Ui.styled(Ui.button(id, text, action), "small", "choice");
        button.setMnemonicParsing(false);
        button.setMinWidth(0);
        button.setMaxWidth(520);
        button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), isCurrent);
        return button;
    }
}
