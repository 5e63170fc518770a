package org.plumbline.views.weights;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.Unmatched;

/** The instruments that an unknown name may stand for: the suggestions, and then all that are eligible by name. */
final class MatchModel {
    /**
     * @param codes its ISIN, RIC and other codes, to search by
     * @param row where the file names it already; 0 if it does not
     */
    record Option(String id, String name, String codes, boolean isSuggested, int row) {}

    private static final List<String> CODES = List.of("isin", "ric", "sedol", "bloomberg");

    private MatchModel() {}

    static List<Option> options(State state, Review review, Unmatched name) {
        Review.Day day = review.days().stream()
                .filter(each -> each.unmatched().contains(name))
                .findFirst()
                .orElse(review.days().get(0));
        Map<String, Integer> rows = new HashMap<>();
        day.review().lines().stream()
                .filter(WeightReview.Line::known)
                .forEach(line -> rows.putIfAbsent(line.id(), line.row()));
        Function<String, Option> option = id -> new Option(
                id,
                ReviewWords.name(state, id),
                codes(state, id),
                name.suggestions().contains(id),
                rows.getOrDefault(id, 0));
        return Stream.concat(
                        name.suggestions().stream().map(option),
                        day.eligible().stream()
                                .filter(id -> !name.suggestions().contains(id))
                                .map(option)
                                .sorted(Comparator.comparing(Option::name, String.CASE_INSENSITIVE_ORDER)))
                .toList();
    }

    private static String codes(State state, String id) {
        return state.data().instruments().find(id).stream()
                .flatMap(instrument -> CODES.stream().map(instrument.latest()::attribute))
                .filter(code -> !code.isEmpty() && !code.equals(id))
                .collect(Collectors.joining(", "));
    }
}
