package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Review;

/**
 * A reason to look twice at the rebalance that a file is about to be reviewed for.
 *
 * @param instead the day that may be meant; null for all the days that the file names
 */
record Caution(String text, @Nullable LocalDate instead) {
    /** Takes the days of the review, or the chosen day while no file is open. */
    static List<Caution> of(Agenda agenda, List<LocalDate> days, Optional<Review> review) {
        if (days.isEmpty()) return List.of();
        return Stream.concat(review.flatMap(Caution::daysLeftOut).stream(), earlierDay(agenda, days.get(0)).stream())
                .toList();
    }

    String remedy() {
        return instead == null ? "Review all its days" : "Review for " + instead;
    }

    private static Optional<Caution> daysLeftOut(Review review) {
        List<LocalDate> named = review.reading().rows().stream()
                .flatMap(row -> Stream.ofNullable(row.rebalanceDay()))
                .distinct()
                .sorted()
                .toList();
        return named.size() < 2 || review.request().rebalanceDay() == null
                ? Optional.empty()
                : Optional.of(new Caution(
                        "The file covers " + ReviewWords.days(named) + ", but your verdict would count only"
                                + ReviewWords.forDays(review) + ".",
                        null));
    }

    /** A late file is easily taken for the next one, whether or not its own day has been published meanwhile. */
    private static Optional<Caution> earlierDay(Agenda agenda, LocalDate day) {
        return agenda.firstOpen()
                .filter(day::isAfter)
                .map(open -> new Caution("The earlier rebalance of " + open + " is still open.", open))
                .or(() -> agenda.items().stream()
                        .filter(item ->
                                item.isScheduled() && item.rebalanceDay().isBefore(day))
                        .reduce((earlier, later) -> later)
                        .filter(last -> last.status() != Agenda.Status.APPROVED && last.isPublished())
                        .map(Agenda.Item::rebalanceDay)
                        .map(last -> new Caution(
                                "The rebalance before, " + last
                                        + ", was published without a file. Is this a late file for it?",
                                last)));
    }
}
