package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.Workspace;
import org.plumbline.views.shell.MainWindow;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, headless, worked by TestFX's robot. A warning in JavaFX's log fails the test. */
abstract class Driven extends FxRobot {
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    @TempDir
    Path folder;

    final Samples.ScriptedDialogs dialogs = new Samples.ScriptedDialogs();
    MainWindow window;
    Stage stage;
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final Handler handler = new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) logged.add(entry.getMessage());
        }
    };

    /** Opens the window on a workspace that has been filled so. */
    void open(String index, View view, Consumer<Workspace> filling) throws TimeoutException {
        launch(index, view, filling);
        settle();
    }

    /** The same, without waiting for the workspace to open. */
    void launch(String index, View view, Consumer<Workspace> filling) throws TimeoutException {
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
            filling.accept(workspace);
        }
        FxToolkit.registerPrimaryStage();
        JAVAFX.addHandler(handler);
        FxToolkit.setupFixture(() -> {
            stage = new Stage();
            window = new MainWindow(
                    stage,
                    dialogs,
                    new UserPreferences(folder.resolve("window.properties")),
                    new Place(folder.resolve("workspace"), index, null, view));
            stage.show();
        });
    }

    @AfterEach
    void closeWindow() throws TimeoutException {
        FxToolkit.cleanupStages();
        JAVAFX.removeHandler(handler);
        assertThat(dialogs.refused).isEmpty();
        assertThat(logged).isEmpty();
    }

    /** Waits until no work is under way. */
    void settle() throws TimeoutException {
        WaitForAsyncUtils.waitForFxEvents();
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> onUi(() ->
                        window.desk().filter(desk -> !desk.tasks.busy().get()).isPresent()));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void click(String query) throws TimeoutException {
        clickOn(query);
        settle();
    }

    void enter(String field, String text) {
        clickOn(field).push(KeyCode.CONTROL, KeyCode.A);
        interact(() -> lookup(field).queryTextInputControl().replaceSelection(text));
    }

    String text(String query) {
        return onUi(() -> lookup(query).queryLabeled().getText());
    }

    /** The texts of the labels in a node, in their order. */
    List<String> texts(String query) {
        return onUi(() -> labelled(lookup(query).query())
                .map(Labeled::getText)
                .filter(text -> text != null && !text.isEmpty())
                .toList());
    }

    /** A table's row as its cells show it. */
    List<String> row(String table, int index) {
        return onUi(() -> labelled(lookup(table).query())
                .filter(cell -> cell instanceof TableCell<?, ?> shown
                        && shown.getIndex() == index
                        && shown.getTableRow().isVisible())
                .sorted(Comparator.comparingDouble(Node::getLayoutX))
                .map(cell -> cell.getGraphic() instanceof Text wrapped ? wrapped.getText() : cell.getText())
                .distinct()
                .toList());
    }

    static <T> T onUi(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    private static Stream<Labeled> labelled(Node node) {
        Stream<Labeled> below = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .filter(Node::isVisible)
                        .flatMap(Driven::labelled)
                : Stream.empty();
        return node instanceof Labeled label ? Stream.concat(Stream.of(label), below) : below;
    }
}
