package org.plumbline.views.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Runs slow work off the UI thread. Work in a lane supersedes earlier work in it, whose result is then dropped. */
public final class Tasks {

    private static final long NANOS_BETWEEN_UPDATES = 80_000_000;

    private final Executor background;
    private final Executor ui;
    private final Function<Throwable, String> unexpected;
    private final Map<Object, Job> running = new LinkedHashMap<>();
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final StringProperty activity = new SimpleStringProperty("");
    private final DoubleProperty progress = new SimpleDoubleProperty(-1);

    private final class Job implements Progress {
        final String title;
        volatile boolean cancelled;
        private volatile long lastUpdate = System.nanoTime();

        Job(String title) {
            this.title = title;
        }

        @Override
        public void report(String task, double fraction) {
            if (cancelled) throw new CancellationException();
            if (System.nanoTime() - lastUpdate < NANOS_BETWEEN_UPDATES) return;
            lastUpdate = System.nanoTime();
            ui.execute(() -> {
                if (!running.containsValue(this)) return;
                activity.set(task);
                progress.set(fraction);
            });
        }
    }

    /** {@code unexpected} logs an error that is no refusal, and words it for the user. */
    public Tasks(Executor background, Executor ui, Function<Throwable, String> unexpected) {
        this.background = background;
        this.ui = ui;
        this.unexpected = unexpected;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    public ReadOnlyStringProperty activity() {
        return activity;
    }

    /** From 0 to 1, or negative when unknown. */
    public ReadOnlyDoubleProperty progress() {
        return progress;
    }

    /** Call it on the UI thread, where exactly one of {@code done} and {@code failed} follows, unless it is superseded. */
    public <T> void run(
            Object lane, String title, Function<Progress, T> work, Consumer<T> done, Consumer<Problems> failed) {
        Job job = new Job(title);
        Job earlier = running.put(lane, job);
        if (earlier != null) earlier.cancelled = true;
        show();
        background.execute(() -> {
            Runnable outcome = attempt(job, work, done, failed);
            ui.execute(() -> {
                if (running.remove(lane, job)) outcome.run();
                show();
            });
        });
    }

    /** For work that has something to show before it is done. */
    public void onUi(Runnable action) {
        ui.execute(action);
    }

    public boolean isRunning(Object lane) {
        return running.containsKey(lane);
    }

    /** Whether the lane has work, as a value to follow. */
    public ObservableValue<Boolean> running(Object lane) {
        return changes.map(count -> isRunning(lane));
    }

    /** Drops the lane's work without a word. */
    public void drop(Object lane) {
        Job job = running.remove(lane);
        if (job != null) job.cancelled = true;
        show();
    }

    /** Drops all work without a word. */
    public void dropAll() {
        List.copyOf(running.keySet()).forEach(this::drop);
    }

    /** Asks all work to stop. Work that is past stopping still delivers its result. */
    public void cancel() {
        running.values().forEach(job -> job.cancelled = true);
    }

    private <T> Runnable attempt(Job job, Function<Progress, T> work, Consumer<T> done, Consumer<Problems> failed) {
        try {
            job.report(job.title, -1);
            T result = work.apply(job);
            return () -> done.accept(result);
        } catch (CancellationException stopped) {
            return () -> failed.accept(Problems.CANCELLED);
        } catch (Refusal refusal) {
            return () -> failed.accept(Problems.of(refusal));
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            Problem logged = Problem.of(Fault.UNEXPECTED, "{message}", Words.capital(unexpected.apply(failure)));
            return () -> failed.accept(Problems.of(logged));
        }
    }

    private void show() {
        changes.set(changes.get() + 1);
        busy.set(!running.isEmpty());
        activity.set(running.values().stream().map(job -> job.title).reduce("", (earlier, last) -> last));
        progress.set(-1);
    }
}
