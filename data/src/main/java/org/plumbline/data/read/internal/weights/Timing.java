package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which rebalance a text points to, measured against the one under review.
 *
 * @param other for {@link Fit#OTHER}: that rebalance, or the date as it is named if it is none of the index's
 */
record Timing(Fit fit, String other, boolean isRebalance) {
    /** From the best fit to none. */
    enum Fit {
        OWN_DAY,
        SELECTION_DAY,
        OWN_MONTH,
        OTHER,
        UNDATED
    }

    static final Timing UNDATED = of(Fit.UNDATED);

    /** A file is made up to this many days before its selection day or its rebalance. */
    private static final int DAYS_AHEAD = 10;

    /** Weights take effect on the first session after the rebalance, which a long weekend puts this many days on. */
    private static final int DAYS_TO_EFFECT = 4;

    /** A date that is no rebalance, and further than this from the one under review, is not that of its sending. */
    private static final int DAYS_APART = 31;

    /**
     * A text that names the rebalance itself may name others too, as in "Changes from March to April".
     *
     * @param isSentence whether it is free text, whose dates may be about anything
     */
    static Timing of(String text, boolean isSentence, LocalDate day, Expectation expectation) {
        boolean isAboutWeights = !isSentence
                || Stream.of(Vocabulary.WEIGHT, Vocabulary.REBALANCE, Vocabulary.REVIEW)
                        .anyMatch(words -> words.isIn(text));
        List<Mention> mentions = Mention.in(text).stream()
                .filter(mention -> !isOrdinary(mention.label(), isSentence))
                .toList();
        return mentions.stream()
                .map(mention -> mention.isDay()
                        ? ofDays(mention, isAboutWeights, day, expectation)
                        : ofPeriod(mention, isAboutWeights, day, expectation))
                .min(Comparator.comparing(Timing::fit))
                .orElse(UNDATED);
    }

    boolean is(Fit some) {
        return fit == some;
    }

    /** Whether the last few words before a date make it one of sending, of prices, or of the rebalance before. */
    private static boolean isOrdinary(String label, boolean isSentence) {
        List<String> words = List.of(Vocabulary.words(label).split(" ", -1));
        String last = String.join(" ", words.subList(Math.max(0, words.size() - (isSentence ? 4 : 2)), words.size()));
        return Vocabulary.ORDINARY.isIn(last.replaceAll("(effective|valid|effect|weights) from|data di", ""));
    }

    private static Timing ofDays(Mention mention, boolean isAboutWeights, LocalDate day, Expectation expectation) {
        List<Timing> readings = mention.days().stream()
                .map(date -> ofDay(date, mention.label(), isAboutWeights, day, expectation))
                .toList();
        Timing best = Collections.min(
                readings, Comparator.comparing(Timing::fit).thenComparing(timing -> !timing.isRebalance()));
        // Of 03/04/2024, the reading that may be the day of sending is likelier than one that means nothing.
        return best.is(Fit.OTHER) && !best.isRebalance() && readings.contains(UNDATED) ? UNDATED : best;
    }

    private static Timing ofDay(
            LocalDate date, String label, boolean isAboutWeights, LocalDate day, Expectation expectation) {
        if (date.equals(day)) return of(Fit.OWN_DAY);
        Optional<LocalDate> exact = expectation.rebalanceOf(date);
        if (exact.isPresent()) return exact.get().equals(day) ? of(Fit.SELECTION_DAY) : rebalance(exact.get());
        long after = ChronoUnit.DAYS.between(day, date);
        if (after > 0 && after <= DAYS_TO_EFFECT) return UNDATED;
        Timing stray = new Timing(Fit.OTHER, date.toString(), false);
        if (label.matches(".*(rebalanc\\w*|adjustment|effective) (day|date)\\W*")) return stray;
        if (!isAboutWeights || Math.abs(after) <= DAYS_AHEAD) return UNDATED;
        Optional<LocalDate> next = date.datesUntil(date.plusDays(DAYS_AHEAD + 1))
                .flatMap(later -> expectation.rebalanceOf(later).stream())
                .findFirst();
        if (next.isPresent()) return next.get().equals(day) ? UNDATED : rebalance(next.get());
        return after > 0 || -after > DAYS_APART ? stray : UNDATED;
    }

    private static Timing ofPeriod(Mention mention, boolean isAboutWeights, LocalDate day, Expectation expectation) {
        LocalDate first = mention.startNear(day);
        LocalDate end = first.plusMonths(mention.months());
        if (!day.isBefore(first) && day.isBefore(end)) return of(Fit.OWN_MONTH);
        // A rebalance at the end of a month or a quarter sets the weights for the next.
        boolean follows =
                first.isAfter(day) && !first.isAfter(day.plusDays(mention.months() == 1 ? DAYS_TO_EFFECT : 21));
        boolean holdsSelectionDay = first.datesUntil(end)
                .anyMatch(date -> expectation.rebalanceOf(date).equals(Optional.of(day)));
        if (follows || (holdsSelectionDay && Vocabulary.REVIEW.isIn(mention.label()))) return UNDATED;
        List<LocalDate> within = expectation.rebalancesBetween(first, end.minusDays(1));
        if (!within.isEmpty()) return rebalance(within.get(0));
        return isAboutWeights && !holdsSelectionDay && mention.months() == 1
                ? new Timing(Fit.OTHER, YearMonth.from(first).toString(), false)
                : UNDATED;
    }

    private static Timing of(Fit fit) {
        return new Timing(fit, "", false);
    }

    private static Timing rebalance(LocalDate other) {
        return new Timing(Fit.OTHER, other.toString(), true);
    }
}
