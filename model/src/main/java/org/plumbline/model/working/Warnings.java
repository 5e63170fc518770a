package org.plumbline.model.working;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Problem;

/**
 * What a calculation went on with but a user should know. Each is kept once, on the first day that it arose.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Warnings {
    private final Map<String, Problem> bySubject = new ConcurrentHashMap<>();

    private final Map<String, Recurrence> latest = new ConcurrentHashMap<>();

    private record Recurrence(int day, Supplier<Problem> problem) {}

    /** A warning and the day on which it first arose. */
    public record Warning(LocalDate date, String text) {}

    /** Adds a warning unless its subject has one already. The day becomes the date of its place. */
    public void warn(String subject, int day, Supplier<Problem> problem) {
        latest.merge(subject, new Recurrence(day, problem), (one, other) -> other.day() > one.day() ? other : one);
        bySubject.computeIfAbsent(subject, key -> problem.get().at(place -> place.date(Days.date(day))));
    }

    public void warn(int day, Problem problem) {
        warn(day + problem.toString(), day, () -> problem);
    }

    /** As {@link #warn}, for a warning that is only words. */
    public void add(String subject, int day, Supplier<String> text) {
        warn(subject, day, () -> Problem.ofProse(text.get()));
    }

    public void add(int day, String text) {
        warn(day, Problem.ofProse(text));
    }

    /** By date. */
    public List<Problem> problems() {
        return bySubject.values().stream()
                .sorted(Comparator.comparing(Warnings::dateOf).thenComparing(Problem::toString))
                .toList();
    }

    /** Each subject's warning as of the last day on which it arose, by date. A close needs these: an old fault may be back. */
    public List<Problem> latestProblems() {
        return latest.values().stream()
                .map(last -> last.problem().get().at(place -> place.date(Days.date(last.day()))))
                .sorted(Comparator.comparing(Warnings::dateOf).thenComparing(Problem::toString))
                .toList();
    }

    private static LocalDate dateOf(Problem problem) {
        return requireNonNull(problem.place().date());
    }

    /** By date, as the command line words them. */
    public List<Warning> all() {
        return problems().stream()
                .map(problem -> new Warning(dateOf(problem), problem.toString()))
                .toList();
    }
}
