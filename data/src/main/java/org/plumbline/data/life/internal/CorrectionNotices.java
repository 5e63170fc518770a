package org.plumbline.data.life.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Restatement;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.restating.Shares;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/** The notices of corrections that touch published levels, whether they are restated or carried forward. */
public record CorrectionNotices(NoticePage page) {
    private static final int MOST_LEVELS = 20;
    private static final int MOST_CAUSES = 8;

    /** Takes null while the new levels are not published. It is dated by the close that publishes them. */
    public Notice of(Restatement restatement, @Nullable Publication publication) {
        List<Restatement.Change> changes = restatement.changes();
        return page.of(
                Notice.Topic.RESTATEMENT,
                "Restatement",
                publication == null ? changes.get(changes.size() - 1).date() : publication.to(),
                span(changes)
                        + (publication == null
                                ? ". The new levels are not published yet."
                                : ", by publication " + publication.number() + "."),
                ((publication == null ? "" : "Reason: " + publication.reason() + "\n") + causes(restatement.causes()))
                        .strip(),
                levels(changes, "Was", "Is"));
    }

    /** It is dated by the last level that stands. */
    public Notice of(CarriedForward forward, List<Restatement.Cause> causes) {
        return page.of(
                Notice.Topic.CORRECTION,
                "Correction carried forward",
                forward.lastStanding(),
                meaning(forward),
                ("Reason: " + forward.reason() + "\n" + causes(causes)).strip(),
                levels(forward.changes(), "Stands", "Corrected"));
    }

    /** For a correction that was undone before it reached any level. */
    public Notice ofTakenBack(CarriedForward forward) {
        return page.of(Notice.Topic.CORRECTION, "Correction taken back", forward.lastStanding(), takenBack(forward));
    }

    public static String takenBack(CarriedForward forward) {
        return "A correction from " + forward.changes().get(0).date()
                + " on was to be carried forward, but was taken back before the next close. The published levels are right, and the index goes on with no step.";
    }

    /** Says how many published levels change, between which days, and by how much. */
    public static String span(List<Restatement.Change> changes) {
        return counted(changes) + (changes.size() == 1 ? " changes" : " change") + extent(changes);
    }

    /** Which levels stand, and the step with which the index goes on. */
    public static String meaning(CarriedForward forward) {
        List<Restatement.Change> changes = forward.changes();
        Restatement.Change last = changes.get(changes.size() - 1);
        if (changes.stream().allMatch(change -> Double.isNaN(change.published())))
            return "The corrected calculation has " + Words.count(changes.size(), "more day") + " from "
                    + changes.get(0).date() + " to " + last.date()
                    + ", for which no level is published. Every published level stands.";
        return counted(changes) + (changes.size() == 1 ? " stands, though it differs" : " stand, though they differ")
                + " from the corrected calculation" + extent(changes) + ". After " + forward.lastStanding()
                + " the index goes on from the corrected data, "
                + step(last, forward.lastStanding());
    }

    private static String step(Restatement.Change last, LocalDate lastStanding) {
        if (!last.date().equals(lastStanding)) return "with no step.";
        return Double.isFinite(last.basisPoints())
                ? "so its next change includes a step of " + Decimals.signed(last.basisPoints(), 2) + " bp."
                : "which has no level on that day. Its next change is from the level that stands.";
    }

    private static String counted(List<Restatement.Change> changes) {
        if (changes.size() == 1)
            return "1 published level, of " + changes.get(0).date() + ",";
        return Words.count(changes.size(), "published level") + " from "
                + changes.get(0).date() + " to "
                + changes.get(changes.size() - 1).date();
    }

    private static String extent(List<Restatement.Change> changes) {
        OptionalDouble largest = changes.stream()
                .mapToDouble(change -> Math.abs(change.basisPoints()))
                .filter(Double::isFinite)
                .max();
        if (largest.isPresent())
            return (changes.size() == 1 ? " by " : " by at most ") + Decimals.fixed(largest.getAsDouble(), 2) + " bp";
        return changes.stream()
                .map(change -> Double.isNaN(change.published()) ? "added" : "dropped")
                .distinct()
                .collect(Collectors.joining(" or ", " by being ", ""));
    }

    private static String causes(List<Restatement.Cause> causes) {
        List<String> sentences = causes instanceof Shares shares
                ? shares.sentences(MOST_CAUSES)
                : causes.stream().map(Restatement.Cause::text).toList();
        return sentences.stream().map(cause -> "Cause: " + cause).collect(Collectors.joining("\n"));
    }

    private String levels(List<Restatement.Change> changes, String published, String recalculated) {
        return changes.stream()
                .limit(MOST_LEVELS)
                .map(change -> String.format(
                        Locale.ROOT,
                        "  %s %14s %14s",
                        change.date(),
                        level(change.date(), change.published()),
                        level(change.date(), change.recalculated())))
                .collect(Collectors.joining(
                        "\n",
                        String.format(Locale.ROOT, "  %-10s %14s %14s\n", "Date", published, recalculated),
                        changes.size() > MOST_LEVELS ? "\n  and " + (changes.size() - MOST_LEVELS) + " more" : ""));
    }

    private String level(LocalDate date, double level) {
        return Double.isNaN(level) ? "no level" : page.definition().on(date).published(level);
    }
}
