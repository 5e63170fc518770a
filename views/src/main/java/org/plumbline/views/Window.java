package org.plumbline.views;

import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.UserFolders;
import org.plumbline.data.UserPreferences;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.shell.MainWindow;
import org.plumbline.views.shell.Opening;
import org.plumbline.views.shell.StageDialogs;

/** Opens the window and waits until it is closed. */
public final class Window {
    /** JavaFX warns that it runs from the class path, which is how it is meant to run here. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Window() {}

    /** Returns the exit status. */
    public static int open(Place place) {
        boolean linux = System.getProperty("os.name", "").startsWith("Linux");
        if (linux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) throw noDisplay(null);
        UserPreferences preferences = new UserPreferences(UserFolders.data().resolve("window.properties"));
        Opening opening = new Opening(place, preferences);
        CountDownLatch closed = new CountDownLatch(1);
        AtomicReference<RuntimeException> failed = new AtomicReference<>();
        JAVAFX.setLevel(Level.SEVERE);
        try {
            Platform.startup(() -> {
                JAVAFX.setLevel(Level.WARNING);
                try {
                    show(opening, preferences, closed);
                } catch (RuntimeException failure) {
                    failed.set(failure);
                    closed.countDown();
                }
            });
            closed.await();
        } catch (UnsupportedOperationException failure) {
            throw noDisplay(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        RuntimeException failure = failed.get();
        if (failure != null) throw failure;
        return 0;
    }

    private static void show(Opening opening, UserPreferences preferences, CountDownLatch closed) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, new StageDialogs(stage), preferences, opening);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> window.report(failure));
        // The process must not end while JavaFX is still taking the window down.
        Platform.setImplicitExit(false);
        stage.setOnHidden(event -> Platform.runLater(closed::countDown));
        if (Boolean.getBoolean("plumbline.announce")) announce(stage, window);
        stage.show();
    }

    /** For the benchmark: says so when the first frame with a level has been laid out. */
    private static void announce(Stage stage, MainWindow window) {
        AtomicBoolean said = new AtomicBoolean();
        stage.getScene().addPostLayoutPulseListener(() -> {
            if (window.desk().flatMap(desk -> desk.day().get()).isPresent() && !said.getAndSet(true))
                System.out.println("ready");
        });
    }

    private static Refusal noDisplay(@Nullable Exception cause) {
        Problem problem = Problem.of(
                        Fault.NOT_ALLOWED, "the window cannot open: there is no display, or GTK 3 is missing.")
                .advise("Run it on a desktop, or use a command: see plumbline --help.");
        return cause == null ? problem.refusal() : problem.refusal(cause);
    }
}
