package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;
import static org.plumbline.data.internal.Archive.ENFORCE;
import static org.plumbline.data.internal.Archive.FOUR_EYES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.data.close.internal.Holds;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.internal.safekeeping.Backups;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.control.internal.OnHold;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;

/** Checks indices before they are published, and publishes those that pass or are accepted. */
public final class DailyClose {

    private final Archive archive;

    /**
     * What a close did.
     *
     * @param board as it stands afterwards; an accepted index keeps the checks that it overrode
     */
    public record Closed(Board board, @Deprecated List<Publication> publications) {}

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public DailyClose(Archive archive) {
        this.archive = archive;
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Policy policy() {
        return new Policy(isOn(ENFORCE), isOn(FOUR_EYES));
    }

    /**
     * Stores what differs from the policy in force.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void setPolicy(Policy policy, String by) {
        setControls(policy, archive.backups().folder(), by);
    }

    /**
     * The same, with the folder that a backup is kept in after each close, or an empty one for none. All of it is one entry.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void setControls(Policy policy, String backups, String by) {
        Archive.requireText(by, "a name");
        Map<String, String> settings = new HashMap<>();
        List<String> summary = new ArrayList<>();
        if (policy.enforce() != isOn(ENFORCE)) {
            settings.put(ENFORCE, onOrOff(policy.enforce()));
            summary.add("Enforcing the checks is turned " + onOrOff(policy.enforce()));
        }
        if (policy.fourEyes() != isOn(FOUR_EYES)) {
            settings.put(FOUR_EYES, onOrOff(policy.fourEyes()));
            summary.add("Four eyes is turned " + onOrOff(policy.fourEyes()));
        }
        String before = archive.backups().folder();
        String folder = backups.equals(before) ? before : archive.backups().prepared(backups);
        if (!folder.equals(before)) {
            settings.put(Backups.SETTING, folder);
            summary.add(folder.isEmpty() ? "Backups are no longer kept" : "Backups are kept in " + folder);
        }
        if (!settings.isEmpty()) archive.records().set(settings, String.join(". ", summary), by.strip());
    }

    /**
     * The day that a close is for unless another is named: the last with any close.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public static LocalDate latestDay(State state) {
        if (state.data().lastClose() == Integer.MIN_VALUE)
            throw Problem.of(Fault.MISSING_DATA, "the workspace has no closes yet.")
                    .advise("Import a prices file.")
                    .offer(Action.IMPORT)
                    .refusal();
        return Days.date(state.data().lastClose());
    }

    /**
     * The indices that a question may be about, in the order of the catalog. One that turns out to have ended drops out, unless that is before its last published day.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<String> candidates(State state, Board.Question question) {
        Set<String> wanted =
                question.named().stream().map(state.catalog()::require).collect(Collectors.toCollection(HashSet::new));
        if (question.withPublished())
            archive.records().publications(state.entry()).forEach(made -> wanted.add(made.index()));
        return state.catalog().ids().stream().filter(wanted::contains).toList();
    }

    /**
     * Calculates and checks the indices of a question, and stores nothing. An index that cannot be calculated stands on
     * the board as failed, and stops no other.
     *
     * @param each is handed every standing as soon as it is known, from any thread
     * @throws Refusal if the question names an index that does not exist
     */
    public Board board(State state, Board.Question question, Consumer<Standing> each, Progress progress) {
        Set<String> named =
                question.named().stream().map(state.catalog()::require).collect(Collectors.toSet());
        if (named.isEmpty() && !(question.withPublished() && archive.records().hasPublications(state.entry())))
            return new Board(state, question, List.of(), List.of());
        // It comes first, since it reads the publications while it checks the data.
        Assessor assessor = new Assessor(archive, state, question, policy(), progress);
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        candidates(state, question).forEach(index -> lastDays.put(index, question.date()));
        Map<String, Standing> standings = new ConcurrentHashMap<>();
        Map<String, Hold> holds = new Holds(archive).inForce(state);
        Set<String> notes = new ConcurrentSkipListSet<>();
        new Runs(state, question.whatIf(), progress).each(lastDays, attempt -> {
            Standing standing = assess(assessor, attempt);
            Run run = attempt.run();
            if (run != null
                    && run.hasEnded()
                    && run.lastDate().isBefore(question.date())
                    && !named.contains(attempt.index())
                    && !Pending.of(run, archive.published(state, attempt.index()), question.date())
                            .endsTooSoon()) {
                standing.publishedTo()
                        .filter(last -> last.isBefore(run.lastDate()))
                        .ifPresent(last -> notes.add(attempt.index() + " ended on " + run.lastDate()
                                + ", and is published only up to " + last + ". Close it by name, on its last day."));
                return;
            }
            Hold hold = holds.get(attempt.index());
            if (hold != null && standing.breaches().stream().noneMatch(breach -> breach.check() == Check.ON_HOLD))
                notes.add(attempt.index() + " is on hold, and no further day will be published. " + OnHold.said(hold));
            standings.put(attempt.index(), standing);
            each.accept(standing);
        });
        StrayClose.note(state, question.date(), standings.values()).ifPresent(notes::add);
        return new Board(
                state,
                question,
                lastDays.keySet().stream()
                        .filter(standings::containsKey)
                        .map(standings::get)
                        .toList(),
                List.copyOf(notes));
    }

    /**
     * Publishes the ready indices of a board and the accepted ones, in one transaction. If anything was stored since
     * the board was made, all are checked again first, and an acceptance covers only the breaches that the board
     * showed.
     *
     * @param accepted the ids of held indices to publish in spite of their breaches
     * @param reason why they are accepted; it may be empty if none is
     * @throws Refusal if the board is of a what-if or names no publisher, or an acceptance has no reason
     */
    public Closed close(Board seen, Set<String> accepted, String reason, Progress progress) {
        return close(seen, seen.question().by(), accepted, reason, progress);
    }

    /**
     * The same, by someone else than the board was made for, for whom it is checked again.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Closed close(Board seen, String by, Set<String> accepted, String reason, Progress progress) {
        Board.Question asked = seen.question();
        Board.Question question =
                new Board.Question(asked.named(), asked.withPublished(), asked.date(), by, asked.whatIf());
        Archive.requireText(question.by(), "the publisher's name");
        if (!question.whatIf().isEmpty())
            throw Problem.of(Fault.NOT_ALLOWED, "a what-if cannot be published.")
                    .instruct(Action.DEFINE, "Make it an index with define.")
                    .refusal();
        Acceptance acceptance = Acceptance.of(seen, accepted, reason);
        boolean sameQuestion = question.equals(asked) || !policy().fourEyes();
        if (sameQuestion && seen.in(Standing.Status.READY).isEmpty() && accepted.isEmpty())
            return new Closed(seen, List.of());
        return archive.exclusively(() -> {
            State now = archive.state();
            Board board = sameQuestion && now.entry() == seen.state().entry()
                    ? seen
                    : Forwarding.of(board(now, question, standing -> {}, progress), Forwarding.chosen(seen));
            return publish(new Board(now, question, board.standings(), board.notes()), acceptance);
        });
    }

    /** Takes a board of the workspace as it stands. */
    private Closed publish(Board board, Acceptance acceptance) {
        Publisher publisher =
                new Publisher(archive, board.state(), board.question().by());
        Map<String, Standing> after = new HashMap<>();
        for (Standing checked : underlyingsFirst(board))
            after.put(checked.index(), settle(checked.once(publisher.indices()), board, acceptance, publisher));
        List<Standing> standings = board.standings().stream()
                .map(before -> requireNonNull(after.get(before.index())))
                .toList();
        return new Closed(new Board(board.state(), board.question(), standings, board.notes()), publisher.store());
    }

    private static List<Standing> underlyingsFirst(Board board) {
        return board.standings().stream()
                .sorted(Comparator.comparingInt(standing -> standing.run() == null
                        ? 0
                        : board.state().restingOn(standing.index()).size()))
                .toList();
    }

    /** Hands an index to the publisher if it may go out, and says where it then stands. */
    private Standing settle(Standing standing, Board board, Acceptance acceptance, Publisher publisher) {
        Run run = standing.run();
        if (run == null || !acceptance.covers(standing)) return standing;
        if (acceptance.isOutdatedFor(standing))
            return standing.because(Problem.of(Fault.BUSY, "its checks have changed since they were accepted.")
                    .advise("Look at them again."));
        LocalDate date = board.question().date();
        Pending pending = Pending.of(run, archive.published(board.state(), standing.index()), date);
        if (standing.day() == null && pending.changes().isEmpty())
            return standing.because(Problem.of(Fault.MISSING_DATA, "it has no level on {date} to publish.", date));
        Optional<Problem> obstacle = pending.obstacle()
                .or(() -> Holds.obstacle(
                        new Holds(archive).inForce(board.state()), board.state().restingOn(standing.index())));
        if (obstacle.isPresent()) return standing.because(obstacle.get());
        publisher.add(pending, acceptance.reasonFor(standing), standing.grounds());
        return standing.asPublished(run.lastDate());
    }

    /**
     * See {@link Oversight#publish}.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Publication> publish(String index, LocalDate to, String by, String reason, Progress progress) {
        Archive.requireText(by, "the publisher's name");
        State seen = archive.state();
        Publisher prepared = prepare(seen, index, to, by, reason, progress);
        if (prepared.indices().isEmpty()) return Optional.empty();
        return archive.exclusively(() -> {
            State now = archive.state();
            Publisher publisher =
                    now.entry() == seen.entry() ? prepared : prepare(now, index, to, by, reason, progress);
            return publisher.store().stream().findFirst();
        });
    }

    private Publisher prepare(State state, String index, LocalDate to, String by, String reason, Progress progress) {
        Run run = state.run(List.of(index), Map.of(), to, progress).get(0);
        String id = run.definition().id();
        Pending pending = Pending.of(run, archive.published(state, id), to);
        pending.obstacle().ifPresent(why -> {
            throw why.refusal();
        });
        if (!pending.changes().isEmpty() && reason.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "{restatement} Nothing was published.", pending.restatement())
                    .at(Place.ofIndex(id).date(pending.from()))
                    .instruct(
                            Action.SHOW_RESTATEMENTS,
                            "See them with restatements, and give a reason to publish over them.")
                    .refusal();
        Publisher publisher = new Publisher(archive, state, by);
        if (pending.isEmpty()) return publisher;
        new Holds(archive).requireNone(state, id);
        Policy policy = policy();
        Grounds unmet = new Assessor(
                        archive, state, new Board.Question(List.of(id), to, by, Map.of()), policy, progress)
                .unmet(pending);
        if (policy.enforce() && !unmet.isEmpty()) throw enforcing(id, unmet);
        publisher.add(pending, reason, unmet);
        return publisher;
    }

    private static Refusal enforcing(String index, Grounds unmet) {
        List<Problem> problems = new ArrayList<>();
        for (Grounds.Failure failure : unmet.failures())
            problems.add(failure.problem()
                    .after(
                            "{index}, {check} on {date}: ",
                            index,
                            Term.code(
                                    Words.key(failure.check()), failure.check().subject()),
                            failure.unmet().date()));
        problems.add(Problem.of(Fault.NOT_ALLOWED, "This workspace enforces its checks, so nothing was published.")
                .at(Place.ofIndex(index))
                .instruct(Action.ACCEPT, "Mend the cause, or use close with --accept {index} and a --reason.", index));
        return new Refused(problems);
    }

    /** A check that cannot be made fails its own index alone. */
    private static Standing assess(Assessor assessor, Runs.Attempt attempt) {
        try {
            return assessor.assess(attempt);
        } catch (Refusal refusal) {
            return assessor.assess(new Runs.Attempt(attempt.index(), null, Problem.behind(refusal)));
        }
    }

    private boolean isOn(String name) {
        return archive.records().setting(name).equals(Optional.of("on"));
    }

    private static String onOrOff(boolean on) {
        return on ? "on" : "off";
    }
}
