package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.working.Rebalance;

/** An approved weight file no longer keeps to the universe, the screens or the limits, on today's data. It still counts. */
final class ApprovedFileBreaches {
    private static final int MOST_SHOWN = 3;

    private ApprovedFileBreaches() {}

    static Verdict judge(CloseCheck check, DayEvidence day) {
        Run run = day.run();
        LocalDate date = day.day().date();
        Rebalance rebalance = day.day().rebalance();
        ApprovedWeights file = run.rulings().weights().get(date);
        if (file == null || rebalance == null || rebalance.dayNumber() != 1) return Verdict.NOT_ASKED;
        Adjustment adjustment = run.adjustments().stream()
                .filter(due -> due.adjustmentDay().equals(date)
                        && SelectionParty.of(run.definition().rulesOf(due)).isPresent())
                .findFirst()
                .orElse(null);
        if (adjustment == null) return Verdict.NOT_ASKED;

        List<Problem> breaches = Mandate.of(run, adjustment).breachesOfApproved(file.weights());
        List<String> ids = breaches.stream()
                .map(breach -> breach.place().subject())
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        return Verdict.of(
                breaches.isEmpty() ? List.of() : List.of(day.unmet(ids, failed(check, file, breaches))),
                () -> Phrase.of(
                        "The approved file keeps to the rules of its selection day, {date}.",
                        adjustment.selectionDay()));
    }

    private static Problem failed(CloseCheck check, ApprovedWeights file, List<Problem> breaches) {
        return Problem.of(
                        check,
                        "{weights} still count, but now break the index's rules: {breaches}{more}",
                        file.approval(),
                        Phrase.joined(
                                " Also, ",
                                breaches.stream()
                                        .limit(MOST_SHOWN)
                                        .map(Problem::statement)
                                        .toList()),
                        breaches.size() > MOST_SHOWN
                                ? Phrase.of(" There are {count} breaches in all.", breaches.size())
                                : Phrase.EMPTY)
                .advise("Correct the data, or approve a new file.")
                .offer(Action.REVIEW_WEIGHTS);
    }
}
