package org.plumbline.data.close;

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
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.internal.safekeeping.Backups;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.formula.Run;

/** Checks indices before they are published, and publishes those that pass or are accepted. */
public final class DailyClose {
    private static final String ENFORCE = "controls.enforce";
    private static final String FOUR_EYES = "controls.four_eyes";

    private final Archive archive;
    private final Workspace workspace;
    private final Oversight oversight;

    /**
     * What a close did.
     *
     * @param board as it stands afterwards; an accepted index keeps the checks that it overrode
     */
    public record Closed(Board board, List<Publication> publications) {}

    public DailyClose(Archive archive) {
        this.archive = archive;
        this.workspace = archive.workspace();
        this.oversight = workspace.oversight();
    }

    public Policy policy() {
        return new Policy(isOn(ENFORCE), isOn(FOUR_EYES));
    }

    /** Stores what differs from the policy in force. */
    public void setPolicy(Policy policy, String by) {
        setControls(policy, workspace.backups().folder(), by);
    }

    /** The same, with the folder that a backup is kept in after each close, or an empty one for none. All of it is one entry. */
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
        String before = workspace.backups().folder();
        String folder = backups.equals(before) ? before : workspace.backups().prepared(backups);
        if (!folder.equals(before)) {
            settings.put(Backups.SETTING, folder);
            summary.add(folder.isEmpty() ? "Backups are no longer kept" : "Backups are kept in " + folder);
        }
        if (!settings.isEmpty()) archive.records().set(settings, String.join(". ", summary), by.strip());
    }

    /** The day that a close is for unless another is named: the last with any close. */
    public static LocalDate latestDay(State state) {
        if (state.data().lastClose() == Integer.MIN_VALUE)
            throw new Refusal("the workspace has no closes yet. Import a prices file.");
        return Days.date(state.data().lastClose());
    }

    /** The indices that a question may be about, in the order of the catalog. One that turns out to have ended drops out. */
    public List<String> candidates(State state, Board.Question question) {
        Set<String> wanted =
                question.named().stream().map(state.catalog()::require).collect(Collectors.toCollection(HashSet::new));
        if (question.withPublished()) oversight.publications(state).forEach(made -> wanted.add(made.index()));
        return state.catalog().ids().stream().filter(wanted::contains).toList();
    }

    /** Calculates and checks every index, and stores nothing. Each standing is also handed over as it comes, from any thread. */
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
        Set<String> notes = new ConcurrentSkipListSet<>();
        new Runs(state, question.whatIf(), progress).each(lastDays, attempt -> {
            Standing standing = assess(assessor, attempt);
            Run run = attempt.run();
            if (run != null
                    && run.hasEnded()
                    && run.lastDate().isBefore(question.date())
                    && !named.contains(attempt.index())) {
                standing.publishedTo()
                        .filter(last -> last.isBefore(run.lastDate()))
                        .ifPresent(last -> notes.add(attempt.index() + " ended on " + run.lastDate()
                                + ", and is published only up to " + last + ". Close it by name, on its last day."));
                return;
            }
            standings.put(attempt.index(), standing);
            each.accept(standing);
        });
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
     * Publishes the ready indices of a board and the accepted ones, in one transaction. If the workspace has moved, all
     * are checked again first, and an acceptance covers only the breaches that the board showed.
     */
    public Closed close(Board seen, Set<String> accepted, String reason, Progress progress) {
        return close(seen, seen.question().by(), accepted, reason, progress);
    }

    /** The same, by someone else than the board was made for, for whom it is checked again. */
    public Closed close(Board seen, String by, Set<String> accepted, String reason, Progress progress) {
        Board.Question asked = seen.question();
        Board.Question question =
                new Board.Question(asked.named(), asked.withPublished(), asked.date(), by, asked.whatIf());
        Archive.requireText(question.by(), "the publisher's name");
        if (!question.whatIf().isEmpty())
            throw new Refusal("a what-if cannot be published. Make it an index with define.");
        Set<String> ids = accepted.stream().map(seen.state().catalog()::require).collect(Collectors.toSet());
        if (!ids.isEmpty() && reason.isBlank())
            throw new Refusal("accepting " + Words.some(new TreeSet<>(ids), 4)
                    + " needs a reason for the record. Nothing was published. Give one.");
        Map<String, List<Breach>> shown =
                seen.standings().stream().collect(Collectors.toMap(Standing::index, Standing::breaches));
        boolean sameQuestion = question.equals(asked) || !policy().fourEyes();
        if (sameQuestion && seen.in(Standing.Status.READY).isEmpty() && ids.isEmpty())
            return new Closed(seen, List.of());
        return archive.exclusively(() -> {
            State now = workspace.state();
            Board board = sameQuestion && now.entry() == seen.state().entry()
                    ? seen
                    : board(now, question, standing -> {}, progress);
            List<Records.Draft> drafts = new ArrayList<>();
            List<Standing> after = new ArrayList<>();
            List<Standing> underlyingsFirst = board.standings().stream()
                    .sorted(Comparator.comparingInt(standing -> standing.run() == null
                            ? 0
                            : now.restingOn(standing.index()).size()))
                    .toList();
            for (Standing checked : underlyingsFirst) {
                Standing standing = checked.once(drafts.stream()
                        .map(draft -> draft.publication().index())
                        .collect(Collectors.toSet()));
                String index = standing.index();
                boolean isAccepted = standing.status() == Standing.Status.HELD && ids.contains(index);
                Run run = standing.run();
                if (run == null
                        || !(isAccepted || (standing.status() == Standing.Status.READY && shown.containsKey(index)))) {
                    after.add(standing);
                    continue;
                }
                Pending pending = Pending.of(run, archive.published(now, index), question.date());
                Optional<String> obstacle =
                        !shown.getOrDefault(index, List.of()).containsAll(standing.breaches())
                                ? Optional.of("its checks have changed since they were accepted. Look at them again.")
                                : standing.day() == null && pending.changes().isEmpty()
                                        ? Optional.of("it has no level on " + question.date() + " to publish.")
                                        : pending.obstacle();
                if (obstacle.isEmpty())
                    drafts.add(draft(
                            now,
                            pending,
                            question.by(),
                            isAccepted || ids.isEmpty() ? reason : "",
                            standing.breaches()));
                after.add(obstacle.map(standing::because).orElseGet(() -> standing.asPublished(run.lastDate())));
            }
            List<String> order = board.standings().stream().map(Standing::index).toList();
            after.sort(Comparator.comparingInt(standing -> order.indexOf(standing.index())));
            return new Closed(new Board(now, question, after, board.notes()), store(drafts));
        });
    }

    /** See {@link Oversight#publish}. */
    public Optional<Publication> publish(String index, LocalDate to, String by, String reason, Progress progress) {
        Archive.requireText(by, "the publisher's name");
        State seen = workspace.state();
        Optional<Records.Draft> draft = draft(seen, index, to, by, reason, progress);
        if (draft.isEmpty()) return Optional.empty();
        return archive.exclusively(() -> {
            State now = workspace.state();
            return store((now.entry() == seen.entry() ? draft : draft(now, index, to, by, reason, progress))
                            .stream().toList())
                    .stream()
                    .findFirst();
        });
    }

    private Optional<Records.Draft> draft(
            State state, String index, LocalDate to, String by, String reason, Progress progress) {
        Run run = state.run(List.of(index), Map.of(), to, progress).get(0);
        String id = run.definition().id();
        Pending pending = Pending.of(run, archive.published(state, id), to);
        pending.obstacle().ifPresent(why -> {
            throw new Refusal(why);
        });
        if (!pending.changes().isEmpty() && reason.isBlank())
            throw new Refusal(pending.restatement()
                    + " Nothing was published. See them with restatements, and give a reason to publish over them.");
        if (pending.isEmpty()) return Optional.empty();
        Policy policy = policy();
        List<Breach> unmet = new Assessor(
                        archive, state, new Board.Question(List.of(id), to, by, Map.of()), policy, progress)
                .breaches(pending);
        if (policy.enforce() && !unmet.isEmpty()) {
            throw new Refusal(Stream.concat(
                            unmet.stream().map(breach -> id + ", " + breach.message()),
                            Stream.of(
                                    "This workspace enforces its checks, so nothing was published. Mend the cause, or use close with --accept "
                                            + id + " and a --reason."))
                    .toList());
        }
        return Optional.of(draft(state, pending, by, reason, unmet));
    }

    private Records.Draft draft(State state, Pending pending, String by, String reason, List<Breach> unmet) {
        Optional<Publication> last = oversight
                .publications(state, pending.run().definition().id())
                .stream()
                .reduce((earlier, later) -> later);
        int skipped = workspace
                .losses()
                .numbersToSkip("publication", last.map(Publication::entry).orElse(0));
        return pending.draft(state, last.map(Publication::number).orElse(0) + skipped + 1, by, reason, unmet);
    }

    private List<Publication> store(List<Records.Draft> drafts) {
        if (drafts.isEmpty()) return List.of();
        archive.records().publish(drafts);
        int entry = drafts.get(0).publication().entry();
        return archive.records().publications(entry).stream()
                .filter(made -> made.entry() == entry)
                .toList();
    }

    /** A check that cannot be made fails its own index alone. */
    private static Standing assess(Assessor assessor, Runs.Attempt attempt) {
        try {
            return assessor.assess(attempt);
        } catch (Refusal refusal) {
            return assessor.assess(new Runs.Attempt(attempt.index(), null, refusal.getMessage()));
        }
    }

    private boolean isOn(String name) {
        return archive.records().setting(name).equals(Optional.of("on"));
    }

    private static String onOrOff(boolean on) {
        return on ? "on" : "off";
    }
}
