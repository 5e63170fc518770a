package org.plumbline.views.session;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.views.View;

/** What every screen follows: the workspace as it stands, one index and one date. It knows no control. */
public final class Desk {
    public final Workspace workspace;
    public final Tasks tasks;
    public final Dialogs dialogs;
    public final Places places;
    public final Findings findings;
    public final ObjectProperty<View> view = new SimpleObjectProperty<>(View.OVERVIEW);

    /** The day that was chosen on Today; empty while Today stays with the last closes. */
    public final ObjectProperty<Optional<LocalDate>> today = new SimpleObjectProperty<>(Optional.empty());

    public final Person person;

    /** The {@link #person}'s name, for what shows or follows it. */
    public final StringProperty user = new SimpleStringProperty(Workspace.user());

    /** The id of the tab within a screen that was last asked for. */
    public final StringProperty tab = new SimpleStringProperty("");

    /** Why work is waiting for another process; else empty. */
    public final StringProperty waiting = new SimpleStringProperty("");

    /** While a publication is shown whose stored levels this version does not give, what to say of that; else empty. */
    public final StringProperty notAsPublished = new SimpleStringProperty("");

    /** A backup stores nothing in the workspace, so what shows the age of the last one follows this count. */
    public final IntegerProperty backupsTried = new SimpleIntegerProperty();

    private final ObjectProperty<State> latest;

    private final ObjectProperty<State> state;
    private final StringProperty index;
    private final ObjectProperty<Map<String, String>> whatIf = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<Publication>> publication = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Calculation>> calculation = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<LocalDate>> date = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Day>> day = new SimpleObjectProperty<>(Optional.empty());

    private final List<ShownFigures> ofIndex = new ArrayList<>();

    /** The day that the user chose; null to stay with the last. */
    private @Nullable LocalDate wanted;

    private String awaited = "";
    private boolean seeking;
    private int storesUnderWay;

    public Desk(Workspace workspace, Tasks tasks, Dialogs dialogs, String firstIndex, @Nullable LocalDate firstDate) {
        this(workspace, workspace.state(), tasks, dialogs, firstIndex, firstDate);
    }

    /** Takes a state that was read off the UI thread. */
    public Desk(
            Workspace workspace,
            State first,
            Tasks tasks,
            Dialogs dialogs,
            String firstIndex,
            @Nullable LocalDate firstDate) {
        this.workspace = workspace;
        this.tasks = tasks;
        this.dialogs = dialogs;
        person = new Person(user, dialogs);
        state = new SimpleObjectProperty<>(first);
        latest = new SimpleObjectProperty<>(first);
        index = new SimpleStringProperty(
                state.get().catalog().ids().contains(firstIndex) ? firstIndex : BuiltIns.IDS.get(0));
        wanted = firstDate;
        findings = new Findings(tasks, dialogs, state::get);
        places = new Places(this);
        // After the places, which must first note the day that the user leaves.
        view.addListener((property, before, now) -> followToday());
        today.addListener((property, before, now) -> followToday());
        calculate();
    }

    /** Today's, or that of the publication being reproduced. */
    public ReadOnlyObjectProperty<State> state() {
        return state;
    }

    /** Today's, also while a publication is reproduced. */
    public ReadOnlyObjectProperty<State> latest() {
        return latest;
    }

    /** Takes in what other processes have stored. The user stays at the same index, day and publication. */
    public void notice(State now) {
        if (now.entry() <= latest.get().entry() || tasks.isRunning("state")) return;
        // The new entry may be this window's own, after which the user moves on to the last day.
        if (storesUnderWay > 0) return;
        if (wanted == null && view.get() != View.TODAY) wanted = date.get().orElse(null);
        latest.set(now);
        if (publication.get().isEmpty()) take(now);
    }

    public ReadOnlyStringProperty index() {
        return index;
    }

    /** Changes to the definition that every screen shows. */
    public ReadOnlyObjectProperty<Map<String, String>> whatIf() {
        return whatIf;
    }

    public ReadOnlyObjectProperty<Optional<Publication>> publication() {
        return publication;
    }

    /** Empty while the first is under way. */
    public ReadOnlyObjectProperty<Optional<Calculation>> calculation() {
        return calculation;
    }

    /** A calculation day of the run; empty without a run. */
    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    /** The selected day's record. It follows the date a moment later. */
    public ReadOnlyObjectProperty<Optional<Day>> day() {
        return day;
    }

    public Optional<Run> run() {
        return calculation.get().map(Calculation::run);
    }

    /** The run beside the published levels. */
    public LevelComparison published() {
        return calculation.get().map(Calculation::published).orElse(LevelComparison.NONE);
    }

    /** Of the selected day in the run; -1 without one. */
    public int position() {
        return run().flatMap(run -> date.get().map(run::indexOf)).orElse(-1);
    }

    public void select(String id) {
        if (id.equals(index.get())) return;
        boolean reproducing = publication.get().isPresent();
        if (!whatIf.get().isEmpty())
            dialogs.inform("The what-if of " + index.get() + " has ended. " + id + " is shown as it is defined.");
        tasks.drop("calculation");
        tasks.drop("day");
        calculation.set(Optional.empty());
        day.set(Optional.empty());
        notAsPublished.set("");
        tasks.drop(notAsPublished);
        whatIf.set(Map.of());
        ofIndex.forEach(ShownFigures::forget);
        index.set(id);
        date.set(Optional.empty());
        if (reproducing) reproduce(null);
        else calculate();
    }

    /** Has a screen's {@link ShownFigures} blanked whenever another index is chosen. Call it before they are first filled. */
    public void forgetWithIndex(Object lane, Property<?>... figures) {
        ofIndex.add(new ShownFigures(tasks, lane, figures));
    }

    /** Shows an index that has just been stored, as soon as the workspace has been read again. */
    public void selectOnceKnown(String id) {
        awaited = id;
    }

    /** Selects the last calculation day on or before the date, or else the first. */
    public void select(LocalDate newDate) {
        wanted = newDate;
        showDay();
    }

    public void stepDays(int days) {
        run().ifPresent(run -> select(run.date(Math.max(0, Math.min(run.size() - 1, position() + days)))));
    }

    /** To the next day, or with -1 the last one before, that is of some kind. It stays put if there is none. */
    public void stepTo(int direction, BiPredicate<Run, Integer> kind) {
        find(direction, kind).ifPresent(this::select);
    }

    public Optional<LocalDate> find(int direction, BiPredicate<Run, Integer> kind) {
        return run().flatMap(run -> IntStream.iterate(
                        position() + direction, at -> at >= 0 && at < run.size(), at -> at + direction)
                .boxed()
                .filter(at -> kind.test(run, at))
                .findFirst()
                .map(run::date));
    }

    public void tryOut(Map<String, String> changes) {
        whatIf.set(Collections.unmodifiableMap(new LinkedHashMap<>(changes)));
        calculate();
    }

    /** Shows everything as it stood at a publication, or with null as it stands today. */
    public void reproduce(@Nullable Publication published) {
        tasks.run(
                "state",
                "Reading the workspace",
                progress -> published == null ? workspace.state() : workspace.stateOf(published),
                loaded -> {
                    publication.set(Optional.ofNullable(published));
                    notAsPublished.set("");
                    if (published != null) {
                        whatIf.set(Map.of());
                        tasks.run(
                                notAsPublished,
                                "Comparing with what was published",
                                progress -> workspace
                                        .oversight()
                                        .reproduce(published, published.to(), progress)
                                        .difference(),
                                notAsPublished::set,
                                problem -> {});
                    } else {
                        tasks.drop(notAsPublished);
                        latest.set(loaded);
                    }
                    take(loaded);
                },
                dialogs::refuse);
    }

    private void take(State loaded) {
        findings.forgetAll();
        state.set(loaded);
        String id = awaited;
        awaited = "";
        if (loaded.catalog().ids().contains(id)) {
            select(id);
            view.set(View.OVERVIEW);
        }
        calculate();
    }

    /** Stores something, says what was done, and brings every screen up to date. */
    public void store(String title, Function<Progress, String> work, Runnable then, Consumer<Problems> failed) {
        storesUnderWay++;
        tasks.run(
                new Object(),
                title,
                work,
                message -> {
                    storesUnderWay--;
                    dialogs.inform(message);
                    reproduce(null);
                    then.run();
                },
                problems -> {
                    storesUnderWay--;
                    failed.accept(problems);
                });
    }

    /** Asks where a file should go, and writes it off the UI thread. */
    public void save(String title, String name, Consumer<Path> writing) {
        dialogs.saveAs(title, name).ifPresent(file -> write(file, progress -> writing.accept(file)));
    }

    public void write(Path file, Consumer<Progress> writing) {
        tasks.run(
                file,
                "Writing " + file.getFileName(),
                progress -> {
                    writing.accept(progress);
                    return file.getFileName() + " is written.";
                },
                dialogs::inform,
                dialogs::refuse);
    }

    public void loadDemoMorning() {
        store(
                "Loading the demo",
                progress -> {
                    workspace.loadDemoMorning(progress);
                    return "The synthetic demo is loaded, with its last day still to be closed.";
                },
                () -> view.set(View.TODAY),
                dialogs::refuse);
    }

    public void loadDemo() {
        store(
                "Loading the demo",
                progress -> {
                    workspace.loadDemo(progress);
                    return "The synthetic demo is loaded.";
                },
                () -> {},
                dialogs::refuse);
    }

    /** Runs {@code update} now and whenever a source changes, but only while the screen is shown; otherwise when it next is. */
    public void follow(View screen, Runnable update, Observable... sources) {
        AtomicBoolean stale = new AtomicBoolean(true);
        Runnable refresh = () -> {
            if (view.get() == screen && stale.getAndSet(false)) update.run();
        };
        for (Observable source : sources) {
            source.addListener(changed -> {
                // Reading a property re-arms its listeners.
                if (source instanceof ObservableValue<?> value) value.getValue();
                stale.set(true);
                refresh.run();
            });
            if (source instanceof ObservableValue<?> value) value.getValue();
        }
        view.addListener((property, before, now) -> refresh.run());
        refresh.run();
    }

    public void calculate() {
        State current = state.get();
        String id = index.get();
        Map<String, String> changes = whatIf.get();
        LocalDate to = publication.get().map(Publication::to).orElse(null);
        tasks.drop("day");
        findings.forgetOwn();
        tasks.run(
                "calculation",
                "Calculating " + id,
                progress -> Calculation.of(current, id, changes, to, progress).besidePublished(current, changes),
                this::show,
                problem -> show(new Calculation(id, null, problem)));
    }

    private void show(Calculation result) {
        day.set(Optional.empty());
        date.set(Optional.ofNullable(result.run()).map(this::nearest));
        calculation.set(Optional.of(result));
        showDay();
        if (result.run() == null) check();
        else if (view.get() == View.START) view.set(View.OVERVIEW);
        if (seeking && result.run() == null) seek();
        seeking = false;
    }

    /** After an import: if the chosen index still cannot be calculated, go to one that now can. */
    public void seekCalculable() {
        seeking = run().isEmpty();
    }

    private void seek() {
        State current = state.get();
        String from = index.get();
        tasks.run(
                "seeking",
                "Looking for an index that calculates",
                progress -> current.catalog().ids().stream()
                        .sorted(Comparator.comparing(id -> !current.catalog().isOwn(id)))
                        .filter(id -> Calculation.succeeds(current, id, progress))
                        .findFirst(),
                found -> found.filter(id -> from.equals(index.get())).ifPresent(id -> {
                    String unlike = view.get().isTab() ? ", and " + from + " does not yet" : "";
                    select(id);
                    dialogs.inform(id + " calculates on this data" + unlike + ".");
                }),
                problem -> {});
    }

    /** It waits for the first day to be shown, which matters more. */
    private void check() {
        findings.check(state.get(), run().filter(run -> !tasks.isRunning("calculation")));
    }

    /** Whichever screen the user goes to from Today shows Today's day. */
    private void followToday() {
        if (view.get() != View.TODAY || today.get().equals(Optional.ofNullable(wanted))) return;
        wanted = today.get().orElse(null);
        showDay();
    }

    private LocalDate nearest(Run run) {
        return wanted == null ? run.lastDate() : run.date(Math.max(0, run.floor(wanted)));
    }

    private void showDay() {
        run().ifPresent(run -> {
            LocalDate shown = nearest(run);
            date.set(Optional.of(shown));
            tasks.run(
                    "day",
                    "Working out " + shown,
                    progress -> run.day(run.indexOf(shown)),
                    worked -> {
                        day.set(Optional.of(worked));
                        check();
                    },
                    dialogs::refuse);
        });
    }
}
