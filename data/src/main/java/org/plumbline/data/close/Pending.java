package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.plumbline.data.Product;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.Days;
import org.plumbline.model.control.Breach;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/**
 * The levels of one run that a publication would freeze.
 *
 * @param changes to those that are published already
 * @param settled the differences that were carried forward, whose published levels stand
 */
record Pending(
        Run run, Optional<LocalDate> publishedTo, List<Restatement.Change> changes, List<Restatement.Change> settled) {
    /** A holiday weekend may lie between the last close and a published day. */
    private static final int DAYS_PAST_THE_DATA = 4;

    static Pending of(Run run, PublishedLevels published, LocalDate to) {
        Map<Boolean, List<Restatement.Change>> bySettled =
                published.differences(run, to).stream().collect(Collectors.partitioningBy(published::isSettled));
        return new Pending(
                run, published.lastDate(), requireNonNull(bySettled.get(false)), requireNonNull(bySettled.get(true)));
    }

    /** What is left to publish once the changes are carried forward. */
    Pending carriedForward() {
        return new Pending(run, publishedTo, List.of(), List.of());
    }

    /** The settled days that lie among those to be restated. */
    List<Restatement.Change> passedOver() {
        return settled.stream().filter(change -> change.date().isAfter(from())).toList();
    }

    LocalDate from() {
        return changes.isEmpty()
                ? publishedTo.map(last -> run.businessDays().plus(last, 1)).orElse(run.date(0))
                : changes.get(0).date();
    }

    boolean isEmpty() {
        return changes.isEmpty() && from().isAfter(run.lastDate());
    }

    /** The position of the first day to check: of a first publication, only the last day is. */
    int firstChecked() {
        return publishedTo.isEmpty() ? run.size() - 1 : run.floor(from().minusDays(1)) + 1;
    }

    /** Whether the index would now end on or before its last published day, where it went on before. */
    boolean endsTooSoon() {
        return run.hasEnded()
                && changes.stream()
                        .anyMatch(change -> change.date().isAfter(run.lastDate())
                                || (change.date().equals(run.lastDate()) && run.level(run.size() - 1) == 0));
    }

    /** Why no reason can get it published; empty if one can. */
    Optional<Problem> obstacle() {
        return Days.of(run.lastDate()) <= (long) run.lastClose() + DAYS_PAST_THE_DATA
                ? Optional.empty()
                : Optional.of(Problem.of(
                                Fault.MISSING_DATA,
                                "the closes of {index} end on {lastClose}, so later levels would rest on carried prices.",
                                run.definition().id(),
                                Days.date(run.lastClose()))
                        .advise("Import later closes, or publish up to that day.")
                        .offer(Action.IMPORT));
    }

    String restatement() {
        String summary = new Restatement(run.definition().id(), 0, changes, List.of()).summary();
        if (!endsTooSoon()) return summary;
        return summary + " It would now end on " + run.lastDate()
                + (run.level(run.size() - 1) == 0 ? ", where its level falls to 0." : ".");
    }

    Records.Draft draft(State state, int number, String by, String reason, List<Breach> unmet) {
        String id = run.definition().id();
        LocalDate until = changes.stream()
                .map(Restatement.Change::date)
                .reduce(run.lastDate(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        int places = run.rules(run.size() - 1).publishedDecimals();
        Set<LocalDate> standing =
                passedOver().stream().map(Restatement.Change::date).collect(Collectors.toSet());
        Facts levels = new Facts();
        for (int at = run.floor(from().minusDays(1)) + 1; at < run.size(); at++) {
            if (standing.contains(run.date(at))) continue;
            // A level that has other places than the publication's last says so.
            int own = run.rules(at).publishedDecimals();
            levels.add(Days.of(run.date(at)), run.level(at), own == places ? null : String.valueOf(own), 0);
        }
        return new Records.Draft(
                new Publication(
                        number,
                        state.entry() + 1,
                        Instant.EPOCH,
                        id,
                        by.strip(),
                        reason.strip(),
                        Product.VERSION,
                        state.catalog().version(id),
                        state.settings(id).toToml(),
                        places,
                        state.data().imports().last(),
                        from(),
                        until),
                levels,
                unmet);
    }
}
