package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Overridden;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.store.Submission;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.compliance.Compliance;

/**
 * One rebalance for which a selection party owed a weight file, or sent one off the schedule.
 *
 * @param dueBy the selection day
 * @param file the name of the one in force; else empty
 * @param received empty without a file, and where its review was not told
 * @param rejected the names of the files for this rebalance that were rejected
 * @param fallback what applied for want of a file
 */
public record FileDue(
        LocalDate rebalance,
        LocalDate dueBy,
        boolean isExtraordinary,
        Arrival arrival,
        String file,
        Optional<LocalDate> received,
        List<String> rejected,
        Optional<Fallback> fallback) {
    /** Of the file in force. */
    public enum Arrival {
        ON_TIME,
        LATE,
        /** It is not on record when it came. */
        UNDATED,
        NONE
    }

    /** For the rebalances of a period up to the index's last close, oldest first. Empty for an index that takes no files. */
    static List<FileDue> all(Archive archive, State state, ReviewRecords reviews, Run run, Span span) {
        String index = run.definition().id();
        LocalDate last = Compliance.lastDay(run, span.to());
        PartyRebalances party = new PartyRebalances(run);
        List<Adjustment> asked = run.adjustments().stream()
                .filter(due -> !due.review()
                        && !due.adjustmentDay().isBefore(span.from())
                        && !due.adjustmentDay().isAfter(last)
                        && SelectionParty.of(run.definition().rulesOf(due)).isPresent())
                .toList();
        if (asked.isEmpty()) return List.of();
        Map<LocalDate, Submission> inForce = state.approvalsInForce(index);
        List<ReviewRecord> rejections = state.submissions(index).stream()
                .filter(made -> !made.approved())
                .map(reviews::of)
                .toList();
        Map<Integer, ReviewRecord> approvals = new HashMap<>();
        Timetable timetable = new Timetable(
                run.definition(), state.data().calendars(), run.job().rulings());
        Map<LocalDate, LocalDate> scheduled = new HashMap<>();
        List<FileDue> all = new ArrayList<>();
        for (Adjustment due : asked) {
            // A file is approved for the day as scheduled, and goes with a rebalance that is postponed.
            Predicate<LocalDate> isFor = day -> day.equals(due.adjustmentDay())
                    || run.plan()
                            .asScheduled(due)
                            .adjustmentDay()
                            .equals(scheduled.computeIfAbsent(
                                    day,
                                    named -> timetable
                                            .adjustmentFor(named)
                                            .map(Adjustment::adjustmentDay)
                                            .orElse(named)));
            Optional<Fallback> fallback = party.fallback(due);
            Optional<Submission> used = fallback.isPresent()
                    ? Optional.empty()
                    : inForce.entrySet().stream()
                            .filter(file -> isFor.test(file.getKey()))
                            .map(Map.Entry::getValue)
                            .reduce((earlier, later) -> later);
            // A reweighting that was not triggered needed no file.
            if (used.isEmpty() && fallback.isEmpty()) continue;
            Optional<LocalDate> received = used.map(
                            made -> approvals.computeIfAbsent(made.entry(), entry -> reviews.of(made)))
                    .map(ReviewRecord::received);
            all.add(new FileDue(
                    due.adjustmentDay(),
                    due.selectionDay(),
                    party.isExtraordinary(due),
                    used.map(made -> arrival(archive, made, received, due.selectionDay()))
                            .orElse(Arrival.NONE),
                    used.map(Submission::file).orElse(""),
                    received,
                    rejections.stream()
                            .filter(made -> made.rebalanceDays().stream().anyMatch(isFor))
                            .map(ReviewRecord::file)
                            .toList(),
                    fallback));
        }
        return all;
    }

    /** One that was approved by the selection day had come by then. Older releases kept only the finding that a file was late. */
    private static Arrival arrival(Archive archive, Submission made, Optional<LocalDate> received, LocalDate dueBy) {
        if (received.isPresent()) return received.get().isAfter(dueBy) ? Arrival.LATE : Arrival.ON_TIME;
        if (new Overridden(archive.records()).cameLate(made)) return Arrival.LATE;
        return LocalDate.ofInstant(made.at(), ZoneId.systemDefault()).isAfter(dueBy)
                ? Arrival.UNDATED
                : Arrival.ON_TIME;
    }
}
