package org.plumbline.data.internal.weights;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.internal.Mandate;

/**
 * What has gone wrong with a standing approval since it was given, through an amendment, a holiday or later data.
 *
 * @param isUnused whether its day is no rebalance day any more. Otherwise the file still counts, but breaks the rules.
 */
public record Lapse(Submission approval, LocalDate rebalanceDay, boolean isUnused, Problem problem) {
    /** Of every approval that stands for an index, by day. */
    public static List<Lapse> all(State state, String index) {
        NavigableMap<LocalDate, Submission> standing = state.approvalsInForce(index);
        if (standing.isEmpty()) return List.of();
        Definition definition = state.definition(index, Map.of());
        Rulings rulings = state.rulings(index);
        Timetable timetable = new Timetable(definition, state.data().calendars(), rulings);
        Members members = new Members(state, definition, rulings);
        List<Lapse> lapses = new ArrayList<>();
        standing.forEach((day, approval) -> {
            Adjustment due =
                    rebalanceOn(day, definition, timetable, standing.keySet()).orElse(null);
            if (due == null) {
                lapses.add(new Lapse(approval, day, true, unused(approval, day, index)));
                return;
            }
            List<Problem> breaches = Mandate.of(definition, state.market(), rulings, day, members.of(due))
                    .breachesOfApproved(
                            requireNonNull(rulings.weights().get(day)).weights());
            if (!breaches.isEmpty())
                lapses.add(new Lapse(approval, day, false, broken(approval, day, index, breaches)));
        });
        return lapses;
    }

    /** Those that a change would bring. */
    public static List<Problem> causedBy(State before, State after, String index) {
        List<Lapse> then = all(after, index);
        List<Lapse> now = then.isEmpty() ? List.of() : all(before, index);
        return then.stream()
                .filter(lapse -> now.stream()
                        .noneMatch(known ->
                                known.rebalanceDay.equals(lapse.rebalanceDay) && known.isUnused == lapse.isUnused))
                .map(Lapse::problem)
                .toList();
    }

    /** The adjustment that uses the file for a day. One that a market disruption postpones takes the later day's file, if it has one. */
    static Optional<Adjustment> rebalanceOn(
            LocalDate day, Definition definition, Timetable timetable, Set<LocalDate> approved) {
        LocalDate end = definition.life().end();
        if (day.isBefore(definition.start()) || (end != null && day.isAfter(end))) return Optional.empty();
        return timetable
                .adjustmentFor(day)
                .filter(due -> SelectionParty.of(definition.rulesOf(due)).isPresent()
                        && (due.adjustmentDay().equals(day) || !approved.contains(due.adjustmentDay())));
    }

    private static Problem unused(Submission approval, LocalDate day, String index) {
        return Problem.of(
                        Fault.PASSED_OVER,
                        "{file} is approved for {day}, but {index} no longer takes a file on that day, so it is not used.",
                        approval.file(),
                        day,
                        index)
                .at(place -> place.index(index).date(day))
                .advise("Withdraw the approval, and approve the file for the right day if it has one.");
    }

    private static Problem broken(Submission approval, LocalDate day, String index, List<Problem> breaches) {
        return Problem.of(
                        Fault.CONFLICT,
                        "{file} still counts for {day}, but now breaks the rules of {index}: {breach}{more}",
                        approval.file(),
                        day,
                        index,
                        breaches.get(0).statement(),
                        breaches.size() == 1
                                ? Phrase.EMPTY
                                : Phrase.of(" There are {count} breaches in all.", breaches.size()))
                .at(place -> place.index(index).date(day));
    }

    /** The members on each selection day. Only screens ask, so the index is calculated only for them. */
    private static final class Members {
        private final State state;
        private final Definition definition;
        private final NavigableMap<LocalDate, ApprovedWeights> files;
        private @Nullable Run run;
        private boolean isTried;

        Members(State state, Definition definition, Rulings rulings) {
            this.state = state;
            this.definition = definition;
            this.files = new TreeMap<>(rulings.weights());
        }

        Set<String> of(Adjustment due) {
            if (definition
                    .rulesOf(due)
                    .terms()
                    .findSelection()
                    .filter(rules -> !rules.screens().isEmpty())
                    .isEmpty()) return Set.of();
            Map.Entry<LocalDate, ApprovedWeights> last = files.lowerEntry(due.adjustmentDay());
            Run calculated = run();
            if (calculated != null && (last == null || !last.getKey().isAfter(calculated.lastDate())))
                return Mandate.members(calculated, due);
            return last == null ? Set.of() : IndexInReview.held(last.getValue().weights());
        }

        private @Nullable Run run() {
            if (isTried) return run;
            isTried = true;
            try {
                run = state.run(definition.id(), Map.of(), null);
            } catch (Refusal incalculable) {
                // The earlier files then say who the members are.
            }
            return run;
        }
    }
}
