package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.control.Thresholds;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Finding;
import org.plumbline.model.working.Day;

/** Runs the checks on every day that a publication would freeze, and says where the index stands. */
final class Assessor {
    /** Of one check. A restatement of years would otherwise list every crash again. */
    private static final int MOST_BREACHES = 12;

    private final Archive archive;
    private final State state;
    private final Board.Question question;
    private final Progress progress;
    private final List<Finding> openFindings;
    private final @Nullable FourEyes fourEyes;

    Assessor(Archive archive, State state, Board.Question question, Policy policy, Progress progress) {
        this.archive = archive;
        this.state = state;
        this.question = question;
        this.progress = progress;
        openFindings = state.findings(progress).stream()
                .filter(State.Noted::isOpen)
                .map(State.Noted::finding)
                .toList();
        fourEyes = policy.fourEyes() ? new FourEyes(state, question.by()) : null;
    }

    Standing assess(Runs.Attempt attempt) {
        PublishedLevels published = archive.published(state, attempt.index());
        Run run = attempt.run();
        if (run == null) {
            return new Standing(
                    attempt.index(),
                    startsLater(attempt.index()) ? Standing.Status.NO_SESSION : Standing.Status.FAILED,
                    Double.NaN,
                    Double.NaN,
                    published.lastDate(),
                    List.of(),
                    attempt.problem(),
                    null,
                    null,
                    null);
        }
        LocalDate date = question.date();
        Pending pending = Pending.of(run, published, date);
        int position = run.indexOf(date);
        if (position < 0) {
            boolean past =
                    published.lastDate().filter(last -> last.isAfter(date)).isPresent();
            List<Breach> missing = past ? List.of() : DayChecks.ofMissingDays(run, date.minusDays(1), date);
            if (missing.isEmpty() && !past) missing = ofUnderlying(run).stream().toList();
            boolean withdrawn = published.has(date);
            List<Breach> breaches = withdrawn ? breaches(pending) : missing;
            return new Standing(
                    attempt.index(),
                    breaches.isEmpty() ? Standing.Status.NO_SESSION : Standing.Status.HELD,
                    Double.NaN,
                    Double.NaN,
                    published.lastDate(),
                    breaches,
                    breaches.isEmpty() ? run.whyNoLevel(date) : "",
                    run,
                    null,
                    null);
        }
        Day day = run.day(position);
        DayChecks checks = DayChecks.of(run, day, thresholds(run, date), openFindings);
        List<Breach> breaches = breaches(pending, Map.of(position, checks));
        double level = PublishedLevels.rounded(run, position);
        return new Standing(
                attempt.index(),
                pending.isEmpty()
                        ? Standing.Status.PUBLISHED
                        : breaches.isEmpty() && pending.obstacle().isEmpty()
                                ? Standing.Status.READY
                                : Standing.Status.HELD,
                level,
                level / PublishedLevels.rounded(run, position - 1) - 1,
                published.lastDate(),
                breaches,
                pending.isEmpty() ? "" : pending.obstacle().orElse(""),
                run,
                day,
                checks);
    }

    List<Breach> breaches(Pending pending) {
        return breaches(pending, Map.of());
    }

    private List<Breach> breaches(Pending pending, Map<Integer, DayChecks> known) {
        if (pending.isEmpty()) return List.of();
        Run run = pending.run();
        Map<Integer, Thresholds> limits = new HashMap<>();
        Function<LocalDate, Thresholds> limitsOn = date ->
                limits.computeIfAbsent(run.definition().life().inForce(date).size(), era -> thresholds(run, date));
        List<Breach> all = new ArrayList<>();
        int lastEntry = archive
                .records()
                .publications(state.entry(), run.definition().id())
                .stream()
                .mapToInt(Publication::entry)
                .max()
                .orElse(0);
        Consumer<Day> check = day -> {
            progress.report("Checking " + run.definition().id(), -1);
            DayChecks checks = known.get(run.indexOf(day.date()));
            all.addAll((checks != null ? checks : DayChecks.of(run, day, limitsOn.apply(day.date()), openFindings))
                    .breaches());
            if (fourEyes != null) all.addAll(fourEyes.breaches(run, day, lastEntry));
        };
        int first = pending.firstChecked();
        if (fourEyes == null && first == run.size() - 1 && known.containsKey(first))
            all.addAll(requireNonNull(known.get(first)).breaches());
        else if (first < run.size()) run.replay(first, run.size() - 1, position -> true, check);
        pending.publishedTo().ifPresent(last -> all.addAll(DayChecks.ofMissingDays(run, last, run.lastDate())));
        ofUnderlying(run).ifPresent(all::add);
        if (!pending.changes().isEmpty())
            all.add(new Breach(
                    Check.RESTATES,
                    pending.from(),
                    List.of(),
                    pending.restatement() + " The restatements list them, with the cause."));
        return latest(all);
    }

    /** An overlay waits for the index that it is on, whether that is part of this close or not. */
    private Optional<Breach> ofUnderlying(Run run) {
        return run.underlying(run.size() - 1)
                .map(below -> assess(new Runs.Attempt(below.definition().id(), below, "")))
                .filter(below -> below.status().needsAttention())
                .map(below -> new Breach(
                        Check.UNDERLYING,
                        question.date(),
                        List.of(below.index()),
                        "its underlying, " + below.index() + ", is held"
                                + (below.breaches().isEmpty() ? "" : " (" + Breach.names(below.breaches()) + ")")
                                + ". Mend or accept that first."));
    }

    /** By check, the latest first, and each text once. */
    private static List<Breach> latest(List<Breach> all) {
        List<Breach> kept = new ArrayList<>();
        for (Check check : Check.values()) {
            Set<String> texts = new HashSet<>();
            List<Breach> found = all.stream()
                    .filter(breach -> breach.check() == check)
                    .sorted(Comparator.comparing(Breach::date).reversed())
                    .filter(breach ->
                            (check != Check.SAME_PERSON && check != Check.OPEN_FINDING) || texts.add(breach.text()))
                    .toList();
            kept.addAll(found.subList(0, Math.min(MOST_BREACHES, found.size())));
            if (found.size() > MOST_BREACHES)
                kept.add(new Breach(
                        check,
                        found.get(MOST_BREACHES).date(),
                        List.of(),
                        "and " + (found.size() - MOST_BREACHES) + " more, back to "
                                + found.get(found.size() - 1).date() + "."));
        }
        return List.copyOf(kept);
    }

    private Thresholds thresholds(Run run, LocalDate date) {
        return Assembly.thresholds(
                state.settings(run.definition().id()).with(question.whatIf()).on(date));
    }

    private boolean startsLater(String index) {
        try {
            return state.definition(index, question.whatIf()).start().isAfter(question.date());
        } catch (Refusal invalid) {
            return false;
        }
    }
}
