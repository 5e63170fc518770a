package org.plumbline.data.close.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Unmet;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.internal.problem.Problem;

/** Why an index stands where it does, as data. As a list it is the breaches, which is how a released {@code Standing} carries it. */
public final class Grounds extends AbstractList<Breach> {
    private final List<Failure> failures;
    private final List<Problem> obstacles;
    private final Map<Check, Verdict> verdicts;
    private final List<Problem> warnings;
    private final Optional<Difference> difference;

    /** A check that is not met. */
    public record Failure(Check check, Unmet unmet) {
        public Problem problem() {
            return unmet.problem();
        }

        /** With the check and the day before it, for a list of several. */
        public Problem headed() {
            return problem().after("{check}, {date}: ", check.subject(), unmet.date());
        }

        public Breach breach() {
            return check.breach(unmet);
        }
    }

    public Grounds(List<Failure> failures, List<Problem> obstacles, Map<Check, Verdict> verdicts) {
        this(failures, obstacles, verdicts, List.of(), Optional.empty());
    }

    private Grounds(
            List<Failure> failures,
            List<Problem> obstacles,
            Map<Check, Verdict> verdicts,
            List<Problem> warnings,
            Optional<Difference> difference) {
        this.difference = difference;
        this.warnings = List.copyOf(warnings);
        this.failures = List.copyOf(failures);
        this.obstacles = List.copyOf(obstacles);
        this.verdicts = verdicts;
    }

    /** From a standing's breaches and problem. One that someone else has made has only their words. */
    public static Grounds behind(List<Breach> breaches, String problem) {
        if (breaches instanceof Grounds kept) return kept;
        return new Grounds(
                breaches.stream()
                        .map(breach -> new Failure(
                                breach.check(), new Unmet(breach.date(), breach.ids(), Problem.ofProse(breach.text()))))
                        .toList(),
                problem.isEmpty() ? List.of() : List.of(Problem.ofProse(problem)),
                Map.of());
    }

    /** By check, the latest day first. */
    public List<Failure> failures() {
        return failures;
    }

    /** Why it cannot be calculated or published, or has no level. */
    public List<Problem> obstacles() {
        return obstacles;
    }

    /** What each check found of the day itself, also where that is published already. Empty without a level. */
    public Map<Check, Verdict> verdicts() {
        return verdicts;
    }

    public Grounds withFailures(List<Failure> others) {
        return new Grounds(others, obstacles, verdicts, warnings, difference);
    }

    public Grounds withObstacles(List<Problem> others) {
        return new Grounds(failures, others, verdicts, warnings, difference);
    }

    /** What whoever closes should know, though it holds nothing. Each has its day in its place. */
    public List<Problem> warnings() {
        return warnings;
    }

    public Grounds withWarnings(List<Problem> others) {
        return new Grounds(failures, obstacles, verdicts, others, difference);
    }

    /** How today's data differs from the published levels; empty if it does not, or all is settled. */
    public Optional<Difference> difference() {
        return difference;
    }

    public Grounds withDifference(Optional<Difference> other) {
        return new Grounds(failures, obstacles, verdicts, warnings, other);
    }

    /** Whether the close is to leave the published levels standing. */
    public boolean isCarriedForward() {
        return difference.filter(Difference::isCarriedForward).isPresent();
    }

    /** The obstacles, as the command line words them. */
    public String problem() {
        return String.join("\n", Problem.texts(obstacles));
    }

    /** For the record of a publication that goes out all the same. */
    public List<NotedProblem> noted(String index) {
        return failures.stream()
                .map(failure -> new NotedProblem(
                        index,
                        failure.check().name(),
                        failure.problem().statement().toString()))
                .toList();
    }

    @Override
    public Breach get(int at) {
        return failures.get(at).breach();
    }

    @Override
    public int size() {
        return failures.size();
    }
}
