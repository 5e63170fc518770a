package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.data.close.internal.Grounds.Failure;
import org.plumbline.data.close.internal.Holds;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.control.internal.CloseCheck;
import org.plumbline.model.control.internal.CloseEvidence;
import org.plumbline.model.control.internal.DayEvidence;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.Limit;
import org.plumbline.model.control.internal.Unmet;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.working.Day;

/** Runs the checks on every day that a publication would freeze, and says where the index stands. */
final class Assessor {
    /** Of one check. A restatement of years would otherwise list every crash again. */
    private static final int MOST_BREACHES = 12;

    private final Archive archive;
    private final State state;
    private final Board.Question question;
    private final Progress progress;
    private final List<Doubt> openFindings;
    private final Map<String, Hold> holds;
    private final LateFindings lateFindings;
    private final @Nullable FourEyes fourEyes;

    Assessor(Archive archive, State state, Board.Question question, Policy policy, Progress progress) {
        this.archive = archive;
        this.state = state;
        this.question = question;
        this.progress = progress;
        List<State.Noted> open =
                state.findings(progress).stream().filter(State.Noted::isOpen).toList();
        openFindings = open.stream().map(state::doubtBehind).toList();
        lateFindings = new LateFindings(archive, state, open, progress);
        holds = new Holds(archive).inForce(state);
        fourEyes = policy.fourEyes() ? new FourEyes(archive, state, question.by(), progress) : null;
    }

    Standing assess(Runs.Attempt attempt) {
        PublishedLevels published = archive.published(state, attempt.index());
        Run run = attempt.run();
        if (run == null)
            return withoutLevel(
                    attempt,
                    // One that has been published cannot be waiting for its start.
                    startsLater(attempt.index())
                                    && published
                                            .lastDate()
                                            .filter(last -> !last.isAfter(question.date()))
                                            .isEmpty()
                            ? Standing.Status.NO_SESSION
                            : Standing.Status.FAILED,
                    published,
                    new Grounds(List.of(), attempt.problems(), Map.of()));
        Pending pending = Pending.of(run, published, question.date());
        int position = run.indexOf(question.date());
        if (position >= 0) return new Checking(pending).ofDay(position);
        List<Failure> failures = published.has(question.date()) || pending.endsTooSoon()
                ? new Checking(pending).ofAllDays()
                : new Checking(pending).ofMissingDay();
        return failures.isEmpty()
                ? withoutLevel(
                        attempt,
                        Standing.Status.NO_SESSION,
                        published,
                        new Grounds(List.of(), List.of(run.noLevel(question.date())), Map.of()))
                : withoutLevel(attempt, Standing.Status.HELD, published, new Grounds(failures, List.of(), Map.of()));
    }

    /** What publishing some levels would have to override. */
    Grounds unmet(Pending pending) {
        return new Grounds(new Checking(pending).ofAllDays(), List.of(), Map.of());
    }

    private static Standing withoutLevel(
            Runs.Attempt attempt, Standing.Status status, PublishedLevels published, Grounds grounds) {
        return new Standing(
                attempt.index(),
                status,
                Double.NaN,
                Double.NaN,
                published.lastDate(),
                grounds,
                grounds.problem(),
                attempt.run(),
                null,
                null);
    }

    private boolean startsLater(String index) {
        try {
            return state.definition(index, question.whatIf()).start().isAfter(question.date());
        } catch (Refusal invalid) {
            return false;
        }
    }

    /** Gathers the evidence on one index, and asks every check. */
    private final class Checking {
        private final Pending pending;
        private final Run run;
        private final String index;

        /** Its own, or without one that of an overlay on it. */
        private final Optional<LastClose> lastClose;

        /** By the number of amendments in force. */
        private final Map<Integer, ToDoubleFunction<Limit>> limits = new HashMap<>();

        /** By position in the run. A verdict holds on to its day's holdings, so only what failed is kept. */
        private final Map<Integer, List<Failure>> judged = new HashMap<>();

        Checking(Pending pending) {
            this.pending = pending;
            run = pending.run();
            index = run.definition().id();
            lastClose = pending.publishedTo()
                    .flatMap(date -> LastClose.of(archive, state, index, date))
                    .or(() -> LastClose.ofOverlaysOn(archive, state, index));
        }

        Standing ofDay(int position) {
            Day day = run.day(position);
            InputsOfDay inputs = new InputsOfDay(run, day);
            Map<Check, Verdict> ofTheDay = judge(day, inputs, List.of());
            if (fourEyes == null) judged.put(position, failures(ofTheDay));
            Map<Check, Verdict> ofTheWhole = judgeTheWhole();
            Map<Check, Verdict> shown = new EnumMap<>(Check.class);
            ofTheDay.forEach(
                    (check, verdict) -> shown.put(check, verdict.orWhenMet(requireNonNull(ofTheWhole.get(check)))));
            Grounds grounds = (pending.isEmpty()
                            ? new Grounds(List.of(), List.of(), shown)
                            : new Grounds(
                                    ofAllDays(ofTheWhole),
                                    Stream.concat(
                                                    pending.obstacle().stream(),
                                                    Holds.obstacle(holds, state.restingOn(index)).stream())
                                            .toList(),
                                    shown))
                    .withWarnings(warnings(day, ofTheWhole));
            Standing.Status status = pending.isEmpty()
                    ? Standing.Status.PUBLISHED
                    : grounds.isEmpty() && grounds.obstacles().isEmpty() ? Standing.Status.READY : Standing.Status.HELD;
            double level = PublishedLevels.rounded(run, position);
            return new Standing(
                    index,
                    status,
                    level,
                    level / PublishedLevels.rounded(run, position - 1) - 1,
                    pending.publishedTo(),
                    grounds,
                    grounds.problem(),
                    run,
                    day,
                    DayChecks.of(inputs, ofTheDay));
        }

        /** While nothing is to be published nothing can be held, so what would hold the next close is a warning. */
        private List<Problem> warnings(Day today, Map<Check, Verdict> ofTheWhole) {
            LocalDate date = today.date();
            List<Problem> warnings = new ArrayList<>(
                    pending.publishedTo().isEmpty()
                            ? CalculationWarnings.ofFirstPublication(run, date)
                            : CalculationWarnings.since(run, pending.isEmpty() ? date : pending.from()));
            if (pending.isEmpty())
                failures(ofTheWhole).stream()
                        .filter(failure ->
                                failure.check() == Check.OPEN_FINDING || failure.check() == Check.COMPOSITION)
                        .forEach(failure -> warnings.add(failure.problem()));
            if (pending.publishedTo().isPresent())
                warnings.addAll(new LateDifferences(archive.records(), state, run)
                        .upTo(
                                pending.isEmpty() ? date : pending.from().minusDays(1),
                                day -> Check.SOURCES_DIFFER
                                        .rule()
                                        .judge(evidence(day, new InputsOfDay(run, day), List.of()))));
            new SecondSourceOrigins(state, today).sameFile().ifPresent(warnings::add);
            return warnings;
        }

        /** A day without a level holds the index only if it should have had one, and is still to be published. */
        List<Failure> ofMissingDay() {
            LocalDate date = question.date();
            if (pending.publishedTo().filter(date::isBefore).isPresent()) return List.of();
            return failures(judge(new CloseEvidence(
                    run,
                    date,
                    date.minusDays(1),
                    date,
                    Optional.empty(),
                    underlying(),
                    List.of(),
                    Optional.empty(),
                    closer(),
                    Optional.empty())));
        }

        List<Failure> ofAllDays() {
            return pending.isEmpty() ? List.of() : ofAllDays(judgeTheWhole());
        }

        private List<Failure> ofAllDays(Map<Check, Verdict> ofTheWhole) {
            int first = lastClose
                    .map(last -> Math.min(pending.firstChecked(), run.floor(last.date()) + 1))
                    .orElse(pending.firstChecked());
            int last = run.size() - 1;
            BiFunction<Day, InputsOfDay, List<DayEvidence.Deed>> deeds =
                    fourEyes == null ? (day, inputs) -> List.of() : fourEyes.of(run, lastClose);
            if (first < last || (first == last && !judged.containsKey(last)))
                run.replay(first, last, position -> !judged.containsKey(position), day -> {
                    progress.report("Checking " + index, -1);
                    InputsOfDay inputs = new InputsOfDay(run, day);
                    List<DayEvidence.Deed> done = new ArrayList<>(deeds.apply(day, inputs));
                    done.addAll(ownConfirmations(day, inputs));
                    judged.put(run.indexOf(day.date()), failures(judge(day, inputs, done)));
                });
            List<Failure> all = new ArrayList<>();
            for (int position = first; position <= last; position++) all.addAll(requireNonNull(judged.get(position)));
            all.addAll(failures(ofTheWhole));
            return latest(all);
        }

        private List<DayEvidence.Deed> ownConfirmations(Day day, InputsOfDay inputs) {
            List<DayEvidence.Deed> imported = fourEyes == null ? List.of() : fourEyes.secondSourcesOf(day);
            if (imported.isEmpty()) return imported;
            DayEvidence unconfirmed = evidence(day, inputs, List.of()).unconfirmed();
            return failures(verdicts(check -> check.judge(unconfirmed))).size()
                            > failures(judge(day, inputs, List.of())).size()
                    ? imported
                    : List.of();
        }

        private Map<Check, Verdict> judgeTheWhole() {
            return judge(new CloseEvidence(
                    run,
                    question.date(),
                    pending.publishedTo().orElse(run.lastDate()),
                    run.lastDate(),
                    pending.changes().isEmpty()
                            ? Optional.empty()
                            : Optional.of(new CloseEvidence.Restated(pending.from(), pending.restatement())),
                    underlying(),
                    lastClose.map(last -> lateFindings.of(run, last)).orElse(List.of()),
                    lastClose
                            .filter(last -> pending.publishedTo().isPresent())
                            .flatMap(last -> PublishedRebalance.of(archive, state, pending, last, progress)),
                    closer(),
                    hold()));
        }

        private Map<Check, Verdict> judge(Day day, InputsOfDay inputs, List<DayEvidence.Deed> deeds) {
            DayEvidence evidence = evidence(day, inputs, deeds);
            return verdicts(check -> check.judge(evidence));
        }

        private DayEvidence evidence(Day day, InputsOfDay inputs, List<DayEvidence.Deed> deeds) {
            ToDoubleFunction<Limit> inForce = limits.computeIfAbsent(
                    run.definition().life().inForce(day.date()).size(),
                    amendments -> Assembly.limits(
                            state.settings(index).with(question.whatIf()).on(day.date())));
            return new DayEvidence(inputs, inForce, openFindings, deeds);
        }

        private Map<Check, Verdict> judge(CloseEvidence evidence) {
            return verdicts(check -> check.judge(evidence));
        }

        /** An index that is published already waits for nothing, so the one under it is not assessed. */
        private Optional<CloseEvidence.Underlying> underlying() {
            // An amendment may have changed the underlying during the days that the overlay catches up.
            List<CloseEvidence.Underlying> all = IntStream.range(
                            Math.min(pending.firstChecked(), run.size() - 1), run.size())
                    .mapToObj(run::underlying)
                    .flatMap(Optional::stream)
                    .distinct()
                    .map(below -> {
                        String id = below.definition().id();
                        if (pending.isEmpty() && run.indexOf(question.date()) >= 0)
                            return new CloseEvidence.Underlying(id, false, Optional.empty());
                        Standing standing = assess(new Runs.Attempt(id, below, List.of()));
                        // A hold counts also where the day under the overlay is published already.
                        boolean onHold = run.indexOf(question.date()) >= 0
                                && state.restingOn(id).stream().anyMatch(holds::containsKey);
                        return new CloseEvidence.Underlying(
                                id, standing.status().needsAttention() || onHold, names(standing.breaches()));
                    })
                    .toList();
            return all.stream()
                    .filter(CloseEvidence.Underlying::isHeld)
                    .findFirst()
                    .or(() -> all.stream().findFirst());
        }

        private Optional<Hold> hold() {
            return Optional.ofNullable(holds.get(index));
        }

        private Optional<String> closer() {
            return fourEyes == null
                    ? Optional.empty()
                    : Optional.of(question.by().strip());
        }
    }

    private static Optional<Term> names(List<Breach> breaches) {
        String headings = breaches.stream()
                .map(Breach::check)
                .distinct()
                .sorted()
                .map(Check::subject)
                .collect(Collectors.joining(", "));
        return breaches.isEmpty() ? Optional.empty() : Optional.of(Term.code(Breach.names(breaches), headings));
    }

    private static Map<Check, Verdict> verdicts(Function<CloseCheck, Verdict> judging) {
        Map<Check, Verdict> verdicts = new EnumMap<>(Check.class);
        for (Check check : Check.values()) verdicts.put(check, judging.apply(check.rule()));
        return verdicts;
    }

    private static List<Failure> failures(Map<Check, Verdict> verdicts) {
        List<Failure> failures = new ArrayList<>();
        verdicts.forEach((check, verdict) -> verdict.unmet().forEach(unmet -> failures.add(new Failure(check, unmet))));
        return failures;
    }

    /** By check, the latest first, and a cause that recurs only once. */
    private static List<Failure> latest(List<Failure> all) {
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
