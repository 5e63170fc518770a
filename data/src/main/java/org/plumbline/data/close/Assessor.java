package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;
import static org.plumbline.data.close.Failures.failures;
import static org.plumbline.data.close.Failures.latest;
import static org.plumbline.data.close.Failures.names;
import static org.plumbline.data.close.Failures.verdicts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.close.internal.Difference;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.data.close.internal.Grounds.Failure;
import org.plumbline.data.close.internal.Holds;
import org.plumbline.data.close.internal.LateDifferences;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.control.internal.CloseEvidence;
import org.plumbline.model.control.internal.DayEvidence;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.Limit;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.working.Day;

/** Runs the checks on every day that a publication would freeze, and says where the index stands. */
final class Assessor {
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
        Checking checking = new Checking(pending, published);
        if (position >= 0) return checking.ofDay(position);
        boolean wasPublished = published.has(question.date()) || pending.endsTooSoon();
        List<Failure> failures = wasPublished ? checking.ofAllDays() : checking.ofMissingDay();
        return failures.isEmpty()
                ? withoutLevel(
                        attempt,
                        Standing.Status.NO_SESSION,
                        published,
                        new Grounds(List.of(), List.of(run.noLevel(question.date())), Map.of()))
                : withoutLevel(
                        attempt,
                        Standing.Status.HELD,
                        published,
                        new Grounds(failures, List.of(), Map.of())
                                .withDifference(
                                        wasPublished
                                                ? checking.difference(checking.judgeTheWhole())
                                                : Optional.empty()));
    }

    /** What publishing some levels would have to override. */
    Grounds unmet(Pending pending) {
        return new Grounds(
                new Checking(
                                pending,
                                archive.published(
                                        state, pending.run().definition().id()))
                        .ofAllDays(),
                List.of(),
                Map.of());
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
        private final PublishedLevels published;
        private final Run run;
        private final String index;

        /** Its own, or without one that of an overlay on it. */
        private final Optional<LastClose> lastClose;

        /** By the number of amendments in force. */
        private final Map<Integer, ToDoubleFunction<Limit>> limits = new HashMap<>();

        /** By position in the run. A verdict holds on to its day's holdings, so only what failed is kept. */
        private final Map<Integer, List<Failure>> judged = new HashMap<>();

        Checking(Pending pending, PublishedLevels published) {
            this.pending = pending;
            this.published = published;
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
                    .withWarnings(warnings(day, ofTheWhole))
                    .withDifference(difference(ofTheWhole));
            Standing.Status status = pending.isEmpty()
                    ? Standing.Status.PUBLISHED
                    : grounds.isEmpty() && grounds.obstacles().isEmpty() ? Standing.Status.READY : Standing.Status.HELD;
            Outgoing outgoing = Outgoing.of(pending, published, day.date());
            return new Standing(
                    index,
                    status,
                    outgoing.level(),
                    outgoing.change(),
                    pending.publishedTo(),
                    grounds,
                    grounds.problem(),
                    run,
                    day,
                    DayChecks.of(inputs, ofTheDay));
        }

        /** Ask for it once the days are judged. */
        Optional<Difference> difference(Map<Check, Verdict> ofTheWhole) {
            if (pending.changes().isEmpty()) return Optional.empty();
            if (pending.endsTooSoon()) return Optional.of(new Difference(pending.changes(), Optional.empty(), false));
            List<Failure> left = new DoubtsOfCorrection(archive, lastClose.orElseThrow(), progress)
                    .among(
                            judged.values().stream().flatMap(List::stream).toList(),
                            (day, inputs) -> failures(judge(day, inputs, List.of())));
            failures(ofTheWhole).stream()
                    .filter(failure -> failure.check() != Check.RESTATES)
                    .forEach(left::add);
            Outgoing outgoing = Outgoing.carriedForward(pending, published, question.date());
            Restatement.Change last = pending.changes().get(pending.changes().size() - 1);
            double step = pending.publishedTo().equals(Optional.of(last.date())) ? last.basisPoints() / 1e4 : 0;
            return Optional.of(new Difference(
                    pending.changes(),
                    Optional.of(new Difference.Forward(outgoing.level(), outgoing.change(), step, latest(left))),
                    false));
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
                        .upTo(pending.isEmpty() ? date : pending.from().minusDays(1)));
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
}
