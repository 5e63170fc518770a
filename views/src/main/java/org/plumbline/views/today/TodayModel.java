package org.plumbline.views.today;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Policy;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.Upcoming;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.data.close.internal.Causes;
import org.plumbline.data.close.internal.ClosePlan;
import org.plumbline.data.close.internal.EventOfDay;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.close.internal.UsualFiles;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Safekeeping;
import org.plumbline.views.session.WindowVoice;

/** Every published index on the day to be closed. It follows the workspace on every screen, since the index list shows its states. */
public final class TodayModel {
    /** Those that need attention first, then those with a warning. */
    public final ObjectProperty<List<TodayRow>> rows = new SimpleObjectProperty<>(List.of());

    /** Whether the board is known to have no index. It is false until that has been looked up. */
    public final BooleanProperty isEmpty = new SimpleBooleanProperty();

    public final ObjectProperty<@Nullable LocalDate> date = new SimpleObjectProperty<>();
    public final StringProperty selected = new SimpleStringProperty("");

    /** That of the selected index, once it is calculated. */
    public final ObjectProperty<Optional<Standing>> selectedStanding = new SimpleObjectProperty<>(Optional.empty());

    /** What holds the board's indices. It stays as it was while the board is worked out again. */
    public final ObjectProperty<List<Cause>> causes = new SimpleObjectProperty<>(List.of());

    /** Present while published levels would change. */
    final ObjectProperty<Optional<TwoWaysModel>> twoWays = new SimpleObjectProperty<>(Optional.empty());

    /** The indices that a person has put on hold, whether or not they have a day to publish. */
    public final ObjectProperty<Set<String>> onHold = new SimpleObjectProperty<>(Set.of());

    /** Which of the usual files have not come, as a sentence; empty if all have. */
    public final StringProperty awaited = new SimpleStringProperty("");

    public final StringProperty tally = new SimpleStringProperty("");
    public final StringProperty notes = new SimpleStringProperty("");
    public final ObjectProperty<List<Upcoming>> upcoming = new SimpleObjectProperty<>(List.of());

    /** Those that take effect on the day. */
    public final ObjectProperty<List<EventOfDay>> events = new SimpleObjectProperty<>(List.of());

    /** Empty while it is being worked out. */
    public final ObjectProperty<Optional<Board>> board = new SimpleObjectProperty<>(Optional.empty());

    public final ObjectProperty<Policy> policy = new SimpleObjectProperty<>(new Policy(false, false));

    /** The name of the index administrator; empty if it is not set. */
    final StringProperty administrator = new SimpleStringProperty("");

    /** Where a close writes the day's files; empty for nowhere. */
    public final StringProperty folder = new SimpleStringProperty("");

    public final SafetyModel safety;

    final OutboxModel outbox;

    private final Desk desk;
    private final DailyClose close;
    private final Set<String> added = new LinkedHashSet<>();
    private boolean showing;
    private int round;

    private record Listed(Board.Question question, List<String> indices) {}

    private record Worked(
            Board board,
            List<Cause> causes,
            Optional<TwoWaysModel> twoWays,
            String awaited,
            List<Upcoming> upcoming,
            List<EventOfDay> events) {}

    public TodayModel(Desk desk, UserPreferences preferences, @Nullable LocalDate firstDay) {
        this.desk = desk;
        this.close = desk.workspace.dailyClose();
        safety = new SafetyModel(desk);
        desk.today.set(Optional.ofNullable(firstDay));
        String key = "files of " + desk.workspace.folder();
        folder.set(preferences.get(key, ""));
        folder.addListener((property, before, now) -> preferences.set(key, now));
        outbox = new OutboxModel(desk, board, folder);
        date.addListener((property, before, now) -> {
            if (showing) return;
            desk.today.set(Optional.ofNullable(now));
            forgetTheDay();
            calculate();
        });
        for (ObservableValue<?> source : List.of(rows, selected))
            source.addListener((property, before, now) -> followSelection());
        desk.latest().addListener((property, before, now) -> calculate());
        desk.user.addListener((property, before, now) -> calculate());
        calculate();
    }

    public Optional<Standing> standingOf(String index) {
        return rows.get().stream()
                .filter(row -> row.index().equals(index))
                .findFirst()
                .flatMap(TodayRow::standing);
    }

    /** The indices that are not on the board. */
    public List<String> others() {
        return desk.latest().get().catalog().ids().stream()
                .filter(id -> rows.get().stream().noneMatch(row -> row.index().equals(id)))
                .toList();
    }

    /** Puts indices on the board for their first close. */
    public void add(List<String> indices) {
        added.addAll(indices);
        calculate();
    }

    public void chooseFolder() {
        desk.dialogs
                .chooseFolder("Choose the folder for the day's files")
                .ifPresent(path -> folder.set(path.toString()));
    }

    /** Of the indices that are published on the day. */
    public void writeFiles() {
        LocalDate day = date.get();
        if (day == null) return;
        desk.dialogs.chooseFolder("Choose the folder for the day's files").ifPresent(path -> outbox.write(day, path));
    }

    /** {@code backups} is a folder, or empty for none. */
    public void setControls(Policy wanted, String backups, String administratorName, Outcome outcome, Runnable then) {
        outcome.store(
                desk,
                "Saving the controls",
                progress -> {
                    close.setControls(wanted, backups.strip(), desk.person.name());
                    desk.workspace.oversight().setAdministrator(administratorName, desk.person.name());
                    return "The controls are saved.";
                },
                then);
    }

    public void calculate() {
        State state = desk.latest().get();
        List<String> named = List.copyOf(added);
        LocalDate wanted = desk.today.get().orElse(null);
        String by = desk.user.get();
        board.set(Optional.empty());
        int current = ++round;
        desk.tasks.run(
                this,
                "Listing today's indices",
                progress -> list(state, named, wanted, by),
                listed -> {
                    isEmpty.set(listed.isEmpty());
                    if (listed.isPresent()) fill(state, listed.get(), current);
                    else tally.set("");
                },
                problems -> notes.set(problems.text()));
    }

    /** Nothing of one day may stand under another's date. */
    private void forgetTheDay() {
        show(rows.get().stream().map(TodayRow::index).toList(), Map.of(), List.of());
        tally.set("Calculating…");
        causes.set(List.of());
        twoWays.set(Optional.empty());
        upcoming.set(List.of());
        events.set(List.of());
        awaited.set("");
    }

    private void followSelection() {
        Optional<Standing> now = standingOf(selected.get());
        if (!now.equals(selectedStanding.get())) selectedStanding.set(now);
    }

    private Optional<Listed> list(State state, List<String> named, @Nullable LocalDate wanted, String by) {
        Policy controls = close.policy();
        Set<String> holds = Set.copyOf(desk.workspace.holds().inForce(state).keySet());
        String name = desk.workspace.oversight().administrator();
        desk.tasks.onUi(() -> {
            policy.set(controls);
            administrator.set(name);
            onHold.set(holds);
        });
        if (named.isEmpty() && desk.workspace.oversight().publications(state).isEmpty()) return Optional.empty();
        Board.Question question =
                new Board.Question(named, true, wanted != null ? wanted : DailyClose.latestDay(state), by, Map.of());
        return Optional.of(new Listed(question, close.candidates(state, question)));
    }

    private void fill(State state, Listed listed, int current) {
        showing = true;
        date.setValue(listed.question().date());
        showing = false;

        tally.set("Calculating…");
        notes.set("");
        // What was held keeps its place while it is calculated again.
        List<String> first = rows.get().stream()
                .filter(TodayRow::needsAttention)
                .map(TodayRow::index)
                .toList();
        Map<String, Standing> known = new HashMap<>();
        Runnable show = () -> show(listed.indices(), known, first);
        show.run();
        desk.tasks.run(
                this,
                "Checking today's indices",
                progress -> {
                    Board result = close.board(
                            state,
                            listed.question(),
                            standing -> desk.tasks.onUi(() -> {
                                known.put(standing.index(), standing);
                                if (round == current && board.get().isEmpty()) show.run();
                            }),
                            progress);
                    return new Worked(
                            result,
                            Causes.of(result),
                            TwoWaysModel.of(result, desk.workspace.oversight().materiality()),
                            UsualFiles.note(result).map(WindowVoice::sentence).orElse(""),
                            Upcoming.of(result),
                            EventOfDay.of(result));
                },
                worked -> {
                    Board result = worked.board();
                    result.standings().forEach(standing -> known.put(standing.index(), standing));
                    show(result.standings().stream().map(Standing::index).toList(), known, List.of());
                    isEmpty.set(rows.get().isEmpty());
                    upcoming.set(worked.upcoming());
                    events.set(worked.events());
                    long warned = rows.get().stream()
                            .filter(row -> !row.warnings().isEmpty())
                            .count();
                    tally.set(result.tally().replace(", ", "  ·  ")
                            + (warned == 0 ? "" : "  ·  " + warned + " with a warning"));
                    twoWays.set(worked.twoWays());
                    causes.set(worked.causes());
                    awaited.set(worked.awaited());
                    notes.set(String.join("\n", result.notes()));
                    board.set(Optional.of(result));
                    boolean settled = standingOf(selected.get())
                            .filter(standing -> standing.status().needsAttention())
                            .isEmpty();
                    boolean newlyHeld =
                            rows.get().stream().anyMatch(row -> row.needsAttention() && !first.contains(row.index()));
                    if (!rows.get().isEmpty() && (standingOf(selected.get()).isEmpty() || (settled && newlyHeld)))
                        selected.set(rows.get().get(0).index());
                },
                problem -> {
                    tally.set("");
                    causes.set(List.of());
                    awaited.set("");
                    notes.set(problem.text());
                });
    }

    private void show(List<String> indices, Map<String, Standing> known, List<String> first) {
        rows.set(indices.stream()
                .map(index -> new TodayRow(index, Optional.ofNullable(known.get(index))))
                .sorted(Comparator.comparing((TodayRow row) -> !(row.needsAttention() || first.contains(row.index())))
                        .thenComparing(row -> row.warnings().isEmpty()))
                .toList());
    }

    /** Publishes what goes out by a plan that the user has seen. The reason is for the indices that it overrides. */
    public void publish(ClosePlan plan, String reason, Outcome outcome, Runnable then) {
        Board seen = plan.going();
        Set<String> accepted = plan.overridden();
        String target = folder.get().strip();
        outcome.store(
                desk,
                "Publishing",
                progress -> {
                    if (seen.standings().isEmpty())
                        throw Problem.of(Fault.NOT_GIVEN, "no index would go out, so nothing was published.")
                                .advise("Tick an index, and every cause that holds it.")
                                .refusal();
                    DailyClose.Closed closed = close.close(
                            seen,
                            desk.person.name(),
                            accepted,
                            accepted.isEmpty() && Forwarding.chosen(seen).isEmpty() ? "" : reason,
                            progress);
                    List<String> carried = Forwarding.settled(closed.board());
                    if (closed.publications().isEmpty() && carried.isEmpty())
                        throw nothingPublished(closed.board()).refusal();
                    List<Standing> stopped = closed.board().standings().stream()
                            .filter(standing -> standing.status().needsAttention())
                            .toList();
                    if (!stopped.isEmpty()) desk.tasks.onUi(() -> desk.dialogs.refuse(heldMeanwhile(stopped)));
                    String done = CloseModel.done(plan, closed);
                    try {
                        return target.isEmpty() ? done : done + " " + outbox.send(closed, Path.of(target), progress);
                    } catch (Refusal unwritten) {
                        Problem unfinished =
                                Problem.of(Fault.FILE, "{done} But not all of the day's files were written.", done);
                        desk.tasks.onUi(() ->
                                desk.dialogs.refuse(Problems.of(unfinished).and(Problems.of(unwritten))));
                        return done;
                    }
                },
                () -> {
                    then.run();
                    new Safekeeping(desk).keep();
                });
    }

    /** The checks are made again as the close is stored, for whoever is working by then. */
    private static Problems heldMeanwhile(List<Standing> stopped) {
        List<String> indices = stopped.stream().map(Standing::index).toList();
        return Problems.of(Problem.of(
                        Fault.BUSY,
                        "{indices} did not go out, since the checks have changed while the form was open. The others are published.",
                        Words.some(indices, 6))
                .advise("Today shows what holds them."));
    }

    private static Problems nothingPublished(Board board) {
        Optional<Standing> held = board.standings().stream()
                .filter(standing -> standing.status().needsAttention())
                .findFirst();
        if (held.isEmpty())
            return Problems.of(Problem.of(Fault.NO_CHANGE, "nothing was published: it is all published already."));
        Standing standing = held.get();
        return Problems.of(Problem.of(
                        Fault.NOT_ALLOWED,
                        "nothing was published: {index} is {status}. {why}",
                        standing.index(),
                        Words.label(standing.status()),
                        standing.breaches().isEmpty() ? "" : new TodayRow(standing.index(), held).why()))
                .and(new Problems(standing.grounds().obstacles()));
    }
}
