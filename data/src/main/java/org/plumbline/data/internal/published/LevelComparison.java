package org.plumbline.data.internal.published;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.model.formula.Run;

/**
 * One run beside its index's published levels. These are read once, when it is made, so asking about a day is cheap.
 *
 * <p>A what-if is compared with nothing. An earlier state shows only the corrections that had been carried forward by
 * then, since what was open at the time says nothing about today.
 */
public final class LevelComparison {
    public static final LevelComparison NONE = new LevelComparison(new TreeMap<>(), false, Optional.empty());

    private final NavigableMap<LocalDate, LevelDifference> differences;
    private final boolean ofToday;
    private final Optional<LocalDate> publishedTo;

    private LevelComparison(
            NavigableMap<LocalDate, LevelDifference> differences, boolean ofToday, Optional<LocalDate> publishedTo) {
        this.differences = differences;
        this.ofToday = ofToday;
        this.publishedTo = publishedTo;
    }

    /** Takes the state and the what-if that gave the run, and the day that it was asked to run to, if any. */
    public static LevelComparison of(State state, Map<String, String> whatIf, Run run, @Nullable LocalDate to) {
        if (!whatIf.isEmpty()) return NONE;
        PublishedLevels published = state.published(run.definition().id());
        Map<LocalDate, CarriedForward> lastDecisions = new HashMap<>();
        for (CarriedForward forward : published.forwards())
            forward.changes().forEach(change -> lastDecisions.put(change.date(), forward));
        NavigableMap<LocalDate, LevelDifference> differences = new TreeMap<>();
        for (Restatement.Change change : published.differences(run, to == null ? run.lastDate() : to)) {
            CarriedForward forward = published.isSettled(change) ? lastDecisions.get(change.date()) : null;
            int places = run.definition().on(change.date()).publishedDecimals();
            if (forward != null || state.isLatest())
                differences.put(change.date(), new LevelDifference(change, places, forward));
        }
        return new LevelComparison(differences, state.isLatest(), published.lastDate());
    }

    /** Whether the run is of today's data and definition, which alone can call for a correction. */
    public boolean isOfToday() {
        return ofToday;
    }

    /** The last published day. */
    public Optional<LocalDate> publishedTo() {
        return publishedTo;
    }

    /** Whether the day's level is still to go out. */
    public boolean isUnpublished(LocalDate date) {
        return ofToday && publishedTo.map(date::isAfter).orElse(true);
    }

    public Optional<LevelDifference> on(LocalDate date) {
        return Optional.ofNullable(differences.get(date));
    }

    /** By date. */
    public List<LevelDifference> all() {
        return List.copyOf(differences.values());
    }

    /** By date, with both ends included. */
    public List<LevelDifference> between(LocalDate from, LocalDate to) {
        return from.isAfter(to)
                ? List.of()
                : List.copyOf(differences.subMap(from, true, to, true).values());
    }

    /** How the day's published level stands to the calculated one, in a few words; empty if they agree. */
    public String status(LocalDate date) {
        return on(date).map(LevelDifference::kind).orElse(isUnpublished(date) ? "Not yet published" : "");
    }

    /** A sentence for the differences in a span that are not settled, and one for those that stand, if there are any. */
    public List<String> summary(LocalDate from, LocalDate to) {
        Map<Boolean, List<LevelDifference>> standing =
                between(from, to).stream().collect(Collectors.partitioningBy(LevelDifference::stands));
        List<String> sentences = new ArrayList<>();
        standing.forEach((stands, days) -> {
            if (!days.isEmpty()) sentences.add(summary(days));
        });
        return sentences;
    }

    /** Of some differences of one kind, by date. */
    public static String summary(List<LevelDifference> days) {
        LevelDifference first = days.get(0);
        LevelDifference last = days.get(days.size() - 1);
        return first.kind() + ": "
                + (days.size() == 1
                        ? "the level of " + last.date() + " differs: "
                        : days.size() + " levels from " + first.date() + " to " + last.date() + " differ. The last: ")
                + last.figures() + ".";
    }
}
