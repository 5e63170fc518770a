package org.plumbline.data.close;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.data.close.internal.Grounds.Failure;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.CloseCheck;
import org.plumbline.model.control.internal.Unmet;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Asks every check, and gathers what is not met. */
final class Failures {
    /** Of one check. A restatement of years would otherwise list every crash again. */
    private static final int MOST_BREACHES = 12;

    private Failures() {}

    static Optional<Term> names(List<Breach> breaches) {
        String headings = breaches.stream()
                .map(Breach::check)
                .distinct()
                .sorted()
                .map(Check::subject)
                .collect(Collectors.joining(", "));
        return breaches.isEmpty() ? Optional.empty() : Optional.of(Term.code(Breach.names(breaches), headings));
    }

    static Map<Check, Verdict> verdicts(Function<CloseCheck, Verdict> judging) {
        Map<Check, Verdict> verdicts = new EnumMap<>(Check.class);
        for (Check check : Check.values()) verdicts.put(check, judging.apply(check.rule()));
        return verdicts;
    }

    static List<Failure> failures(Map<Check, Verdict> verdicts) {
        List<Failure> failures = new ArrayList<>();
        verdicts.forEach((check, verdict) -> verdict.unmet().forEach(unmet -> failures.add(new Failure(check, unmet))));
        return failures;
    }

    /** By check, the latest first, and a cause that recurs only once. */
    static List<Failure> latest(List<Failure> all) {
        List<Failure> kept = new ArrayList<>();
        for (Check check : Check.values()) {
            Set<Object> causes = new HashSet<>();
            List<Failure> found = all.stream()
                    .filter(failure -> failure.check() == check)
                    .sorted(Comparator.comparing(
                                    (Failure failure) -> failure.unmet().date())
                            .reversed())
                    .filter(failure -> !check.rule().repeatsItself()
                            || causes.add(check.rule().causeOf(failure.problem())))
                    .toList();
            kept.addAll(found.subList(0, Math.min(MOST_BREACHES, found.size())));
            if (found.size() > MOST_BREACHES)
                kept.add(new Failure(
                        check,
                        new Unmet(
                                found.get(MOST_BREACHES).unmet().date(),
                                List.of(),
                                Problem.of(
                                        check.rule(),
                                        "and {more} more, back to {first}.",
                                        found.size() - MOST_BREACHES,
                                        found.get(found.size() - 1).unmet().date()))));
        }
        return kept;
    }
}
