package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.model.review.Isin;

/**
 * What a file's columns are measured against.
 *
 * @param day the rebalance under review, if it is known
 * @param isInstrument whether a cell names a known instrument, or is an ISIN
 */
record Context(Expectation expectation, Optional<LocalDate> day, IndexNames indices, Predicate<String> isInstrument) {
    static Context of(Expectation expectation) {
        Map<String, Boolean> asked = new HashMap<>();
        return new Context(
                expectation,
                expectation.rebalanceDay(),
                new IndexNames(expectation),
                cell -> asked.computeIfAbsent(cell, text -> names(text, expectation)));
    }

    /** Of numbers, only a long whole one can be a code, such as a SEDOL. */
    private static boolean names(String cell, Expectation expectation) {
        String text = Cells.text(cell);
        if (text.isEmpty() || (WeightRows.isNumber(cell) && !text.matches("\\d{4,}"))) return false;
        return Isin.isValid(text) || expectation.isInstrument(text);
    }

    Context on(LocalDate rebalance) {
        return new Context(expectation, Optional.of(rebalance), indices, isInstrument);
    }

    Context undated() {
        return new Context(expectation, Optional.empty(), indices, isInstrument);
    }

    Timing timing(String text, boolean isSentence) {
        return day.map(known -> Timing.of(indices.without(text), isSentence, known, expectation))
                .orElse(Timing.UNDATED);
    }

    /** The rebalance, if the texts name the very day of one and of no other. */
    Optional<LocalDate> onlyRebalanceIn(List<String> texts) {
        List<LocalDate> days = texts.stream()
                .flatMap(text -> Mention.in(text).stream()
                        .flatMap(mention -> mention.days().stream())
                        .filter(date -> expectation.rebalanceOf(date).equals(Optional.of(date))
                                && on(date).timing(text, true).is(Timing.Fit.OWN_DAY)))
                .distinct()
                .toList();
        return days.size() == 1 ? Optional.of(days.get(0)) : Optional.empty();
    }
}
