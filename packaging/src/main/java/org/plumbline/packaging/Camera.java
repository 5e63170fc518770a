package org.plumbline.packaging;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.plumbline.data.UserPreferences;
import org.plumbline.views.Place;
import org.plumbline.views.View;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Dialogs;
import org.plumbline.views.session.Problems;
import org.plumbline.views.shell.MainWindow;

/** Opens the real window at 1366 × 768, works it from outside the UI thread, and takes pictures of it. */
final class Camera {
    private static final int SETTLING_MILLIS = 150;

    private final Path folder;
    private final Stage stage;
    private final MainWindow window;
    private final Deque<Path> answers = new ConcurrentLinkedDeque<>();

    Camera(Path workspace, Path folder) {
        this.folder = folder;
        stage = ask(Stage::new);
        Dialogs dialogs = new Dialogs() {
            @Override
            public List<Path> chooseFiles(String title, boolean several) {
                return List.of(answers.remove());
            }

            @Override
            public Optional<Path> chooseFolder(String title) {
                return Optional.of(answers.remove());
            }

            @Override
            public Optional<Path> saveAs(String title, String suggestedName) {
                return Optional.empty();
            }

            @Override
            public void confirm(String question, List<String> details, String verb, Consumer<Boolean> answer) {
                answer.accept(true);
            }

            @Override
            public void askName(String suggested, Consumer<String> answer) {
                answer.accept(suggested);
            }

            @Override
            public void inform(String message) {}

            @Override
            public void refuse(Problems problems) {
                String message = problems.text();
                System.err.println("The window refused: " + message);
            }
        };
        window = ask(() -> new MainWindow(
                stage,
                dialogs,
                new UserPreferences(workspace.resolve("window.properties")),
                new Place(workspace, null, null, null)));
        act(stage::show);
    }

    void go(String index, String date, View view) {
        act(() -> {
            Desk desk = window.desk().orElseThrow();
            desk.select(index);
            desk.select(LocalDate.parse(date));
            desk.view.set(view);
        });
    }

    void open(String instrument) {
        act(() -> window.desk().orElseThrow().places.open(instrument, null));
    }

    void toggleTheme() {
        act(window::toggleTheme);
    }

    /** The next file chooser gets this answer. */
    void answer(Path file) {
        answers.add(file);
    }

    void press(String id) {
        act(() -> ((Button) find(id)).fire());
    }

    void type(String id, String text) {
        act(() -> ((TextField) find(id)).setText(text));
    }

    void selectRow(String id, int row) {
        act(() -> ((TableView<?>) find(id)).getSelectionModel().clearAndSelect(row));
    }

    void selectTab(String id) {
        act(() -> stage.getScene().getRoot().lookupAll(".tab-pane").stream()
                .map(TabPane.class::cast)
                .flatMap(pane -> pane.getTabs().stream())
                .filter(tab -> id.equals(tab.getId()))
                .forEach(tab -> tab.getTabPane().getSelectionModel().select(tab)));
    }

    /** Of the dialog if one is open. */
    void shoot(String name) {
        TimeChart.writePng(ask(() -> front().snapshot(null)), folder.resolve(name + ".png"));
    }

    void close() {
        ask(() -> {
            stage.close();
            return true;
        });
    }

    private Scene front() {
        return javafx.stage.Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce((under, over) -> over)
                .orElseThrow()
                .getScene();
    }

    private Node find(String id) {
        return requireNonNull(front().lookup("#" + id), id);
    }

    private void act(Runnable action) {
        ask(() -> {
            action.run();
            return true;
        });
        for (int idle = 0; idle < 2; ) {
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SETTLING_MILLIS));
            idle = ask(() -> window.desk()
                            .filter(desk -> !desk.tasks.busy().get())
                            .isPresent())
                    ? idle + 1
                    : 0;
        }
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
