package org.plumbline.views.weights;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Unmatched;

/** The file under review as it was received: the sheet in view, its rows with findings, and the choice of a column. */
final class FileModel {
    /**
     * A sheet to show.
     *
     * @param number its place among the file's pages
     * @param column the one that the weights were read from; -1 if it is not on this sheet
     * @param findings by the number of their row, errors first
     * @param unmatched by the number of their row
     * @param otherDays the numbers of the rows for rebalances that are not under review
     */
    record Shown(
            Page page,
            int number,
            int column,
            Map<Integer, List<Doubt>> findings,
            Map<Integer, Unmatched> unmatched,
            Set<Integer> otherDays) {}

    final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());

    /** Where the weights were read. */
    final StringProperty origin = new SimpleStringProperty("");

    private final ReviewModel model;

    FileModel(ReviewModel model) {
        this.model = model;
        model.review.addListener((property, before, now) -> {
            origin.set(now.map(review -> review.reading()
                            .chosen()
                            .map(chosen -> ReviewWords.origin(chosen.origin()))
                            .orElse(
                                    review.reading().pages().isEmpty()
                                            ? "Nothing"
                                            : "Nothing yet. Click the column that holds the weights."))
                    .orElse(""));
            // After a click on a column that cannot be read, its sheet stays in view.
            int last = shown.get().map(Shown::number).orElse(-1);
            showPage(reading()
                    .flatMap(WeightReading::chosen)
                    .map(Candidate::page)
                    .orElse(
                            last >= 0
                                    ? last
                                    : candidates().stream()
                                            .map(Candidate::page)
                                            .findFirst()
                                            .orElse(0)));
        });
    }

    Optional<WeightReading> reading() {
        return model.review.get().map(Review::reading);
    }

    List<Candidate> candidates() {
        return reading().map(WeightReading::candidates).orElse(List.of());
    }

    /** Looking at a sheet does not change what is read. */
    void showPage(int number) {
        shown.set(model.review
                .get()
                .filter(review -> number < review.reading().pages().size())
                .map(review -> page(review, number)));
    }

    void choose(Candidate candidate) {
        model.options.set(candidate.options());
    }

    /** Any column of the sheet in view, counted from 0. */
    void chooseColumn(int column) {
        model.review
                .get()
                .ifPresent(review ->
                        shown.get().ifPresent(page -> model.options.set(review.optionsFor(page.number(), column))));
    }

    /** The likeliest column of the sheet in view, if it has one and is not the sheet that was read. */
    Optional<Candidate> candidateInView() {
        return shown.get()
                .filter(page -> page.column() < 0)
                .flatMap(page -> candidates().stream()
                        .filter(candidate -> candidate.page() == page.number())
                        .findFirst());
    }

    void undoChoice() {
        model.options.set(ReadOptions.NONE);
    }

    private static Shown page(Review review, int number) {
        Page page = review.reading().pages().get(number);
        return review.reading()
                .chosen()
                .filter(chosen -> chosen.page() == number)
                .map(chosen -> new Shown(
                        page,
                        number,
                        chosen.column(),
                        review.findings().stream()
                                .collect(Collectors.groupingBy(
                                        doubt -> doubt.problem().place().row())),
                        review.days().stream()
                                .flatMap(day -> day.unmatched().stream())
                                .collect(Collectors.toMap(Unmatched::row, name -> name, (first, again) -> first)),
                        otherDays(review)))
                .orElse(new Shown(page, number, -1, Map.of(), Map.of(), Set.of()));
    }

    private static Set<Integer> otherDays(Review review) {
        Set<Integer> reviewed = review.days().stream()
                .flatMap(day -> day.review().lines().stream())
                .map(WeightReview.Line::row)
                .collect(Collectors.toSet());
        return review.reading().rows().stream()
                .filter(row -> row.rebalanceDay() != null && !reviewed.contains(row.row()))
                .map(WeightRow::row)
                .collect(Collectors.toSet());
    }
}
