package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.store.Submission;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.compliance.Compliance;
import org.plumbline.model.review.internal.compliance.LimitLine;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;

/**
 * How one index and its selection party kept to the rules in a period.
 *
 * @param rejectedFiles those for a day of the period, whether or not it is a rebalance day, and those for no day that came in it
 */
public record IndexCompliance(Run run, Compliance limits, List<FileDue> files, int rejectedFiles) {
    static IndexCompliance of(Archive archive, State state, ReviewRecords reviews, Run run, Span span) {
        return new IndexCompliance(
                run, Compliance.of(run, span.from(), span.to()), FileDue.all(archive, state, reviews, run, span), (int)
                        state.submissions(run.definition().id()).stream()
                                .filter(made -> !made.approved()
                                        && belongs(made, reviews.of(made).rebalanceDays(), span))
                                .count());
    }

    public String index() {
        return run.definition().id();
    }

    public String name() {
        return run.rules(run.size() - 1).name();
    }

    public long count(FileDue.Arrival arrival) {
        return files.stream().filter(due -> due.arrival() == arrival).count();
    }

    /** Each limit that was breached or out of reach. What an approved file breaks is left to its lapse, which names the file. */
    List<Happening> breaches(State state) {
        List<LimitLine> missed = limits.lines().stream()
                .filter(line -> line.result() == Result.BREACHED || line.result() == Result.OUT_OF_REACH)
                .toList();
        if (missed.isEmpty()) return List.of();
        Set<LocalDate> told = new HashSet<>();
        for (Lapse lapse : Lapse.all(state, index()))
            for (FileDue due : files)
                if (!lapse.isUnused()
                        && due.arrival() != FileDue.Arrival.NONE
                        && !lapse.rebalanceDay().isBefore(due.dueBy())
                        && !lapse.rebalanceDay().isAfter(due.rebalance())) told.add(due.rebalance());
        return missed.stream()
                .filter(line -> !told.contains(line.rebalance()))
                .map(line -> Happening.of(
                        line.result() == Result.BREACHED ? Topic.LIMIT : Topic.LIMIT_OUT_OF_REACH,
                        line.rebalance(),
                        line.heldTo(),
                        line.statement()))
                .toList();
    }

    private static boolean belongs(Submission made, List<LocalDate> days, Span span) {
        return days.isEmpty()
                ? span.hasRecordOf(LocalDate.ofInstant(made.at(), ZoneId.systemDefault()))
                : days.stream().anyMatch(span::contains);
    }
}
