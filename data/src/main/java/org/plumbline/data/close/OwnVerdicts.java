package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.data.State;
import org.plumbline.data.store.Submission;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.review.internal.Withdrawal;
import org.plumbline.model.working.Day;

/** The weight files that one person approved, and the approvals that they withdrew. */
record OwnVerdicts(State state, Closer closer) {
    /** The approval of the weights that are in force on the day, and any withdrawal that has left them so. */
    List<Deed> of(Run run, Day day, Unpublished unpublished) {
        String index = run.definition().id();
        PartyRebalances party = new PartyRebalances(run);
        // The last file stays in force through a rebalance that falls back on it, or keeps its holdings.
        LocalDate since = run.adjustments().stream()
                .filter(due -> !due.adjustmentDay().isAfter(day.date())
                        && party.fallback(due).orElse(Fallback.DEFAULT) == Fallback.DEFAULT)
                .map(Adjustment::adjustmentDay)
                .reduce((earlier, later) -> later)
                .orElse(LocalDate.MIN);
        List<Deed> deeds = new ArrayList<>();
        Submission file = state.approvalsInForce(index).get(since);
        if (file != null && closer.is(file.reviewer()) && (since.equals(day.date()) || unpublished.has(file.entry())))
            deeds.add(closer.did(Phrase.of("approved {file} for {date}", file.file(), since)));
        for (Withdrawal taken : state.withdrawals(index)) {
            LocalDate date = taken.rebalanceDay();
            boolean stillCounts =
                    !date.isAfter(day.date()) && (date.isAfter(since) || (date.equals(since) && file == null));
            if (stillCounts && closer.is(taken.by()) && (date.equals(day.date()) || unpublished.has(taken.entry())))
                deeds.add(closer.did(Phrase.of("withdrew the approval for {date}", date)));
        }
        return deeds;
    }
}
