package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.Minute;

/**
 * Says whose review of the methodology is overdue. The guidelines ask for one at least once a year: section 5.2 of SuperDividend
 * REIT and of Target Real Estate, and 3.2 of Target Volatility. The year is counted in the days of the closes, not by the clock.
 */
public final class YearlyReviews {
    private final Archive archive;
    private final State state;
    private final MinuteBook minutes;

    /**
     * An index that is waiting for its review.
     *
     * @param since the day of the last review; without one, the day of the first close, however much history that published
     */
    public record Overdue(String index, LocalDate since, boolean wasReviewed) {
        public LocalDate due() {
            return since.plusYears(1);
        }
    }

    YearlyReviews(Archive archive, State state, MinuteBook minutes) {
        this.archive = archive;
        this.state = state;
        this.minutes = minutes;
    }

    /** On the board's day. A review that was held since then counts, so that recording one ends the reminder. */
    public List<Overdue> overdue(Board board) {
        return board.standings().stream()
                .flatMap(standing ->
                        overdue(
                                standing.index(),
                                standing.run(),
                                board.question().date(),
                                LocalDate.MAX)
                                .stream())
                .toList();
    }

    /** One sentence for them all; empty if there are none. */
    public static String reminder(List<Overdue> overdue) {
        List<LocalDate> days =
                overdue.stream().map(Overdue::due).distinct().sorted().toList();
        if (days.isEmpty()) return "";
        return "The yearly review of the methodology is overdue for "
                + Words.some(overdue.stream().map(Overdue::index).toList(), 3)
                + (days.size() == 1 ? ". It was due by " : ". The first was due by ")
                + days.get(0) + ".";
    }

    /** At the period's end. It does not name the index, so that a family with the same dates shares it. */
    Optional<Happening> atEndOf(Span span, String index, @Nullable Run run) {
        return overdue(index, run, span.to(), span.recordedTo())
                .map(late -> Happening.of(
                        Topic.REVIEW_OVERDUE,
                        late.due().plusDays(1),
                        span.to(),
                        "The yearly review of the methodology is overdue. It was due by " + late.due()
                                + (late.wasReviewed()
                                        ? ", a year after the last one on record."
                                        : ", a year after the first close, and none is on record.")));
    }

    private Optional<Overdue> overdue(String index, @Nullable Run run, LocalDate day, LocalDate heldBy) {
        Optional<LocalDate> firstClose = archive.records().publications(state.entry(), index).stream()
                .findFirst()
                .map(Publication::to);
        // A review for all asks nothing of an index that was never published here.
        return minutes.of(index).stream()
                .filter(made ->
                        made.about() == Minute.About.REVIEW && !made.date().isAfter(heldBy))
                .filter(made -> firstClose.isPresent() || !made.indices().isEmpty())
                .map(Minute::date)
                .max(Comparator.naturalOrder())
                .map(last -> new Overdue(index, last, true))
                .or(() -> firstClose.map(first -> new Overdue(index, first, false)))
                .filter(late -> day.isAfter(late.due()) && !hasEnded(index, run, day));
    }

    private boolean hasEnded(String index, @Nullable Run run, LocalDate day) {
        if (run != null && run.hasEnded()) return !run.lastDate().isAfter(day);
        try {
            LocalDate end = state.definition(index, Map.of()).life().end();
            return end != null && !end.isAfter(day);
        } catch (Refusal unreadable) {
            return false;
        }
    }
}
