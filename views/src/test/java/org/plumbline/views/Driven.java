package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.Workspace;
import org.plumbline.views.definition.EditorModel;
import org.plumbline.views.shell.MainWindow;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.service.query.NodeQuery;
import org.testfx.util.NodeQueryUtils;

/**
 * The real window, headless, worked with the mouse and the keyboard. Each action returns once the window has settled. A
 * warning in JavaFX's log fails the test.
 */
abstract class Driven {
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    @TempDir
    Path folder;

    final Samples.ScriptedDialogs dialogs = new Samples.ScriptedDialogs();
    MainWindow window;
    Stage stage;

    /** Only for finding nodes: its own clicks and keys wait for fixed times. */
    private final FxRobot finder = new FxRobot();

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
        FxToolkit.toolkitContext().setLaunchTimeoutInMillis(UiThread.CEILING.toMillis());
        FxToolkit.toolkitContext().setSetupTimeoutInMillis(UiThread.CEILING.toMillis());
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

    /** Waits until a workspace is open, no work is under way, and all that follows from it is laid out. */
    void settle() {
        do {
            UiThread.await("the work ends", this::isIdle);
            // A layout may fill a table, open a window or start further work.
            UiThread.awaitFrame();
        } while (!onUi(this::isIdle));
    }

    /** Takes a selector, or the text of a label. */
    void click(String query) {
        interact(() -> aimAt(visible(query), 1));
    }

    void click(Node node) {
        interact(() -> aimAt(node, 1));
    }

    void doubleClick(String query) {
        interact(() -> aimAt(visible(query), 2));
    }

    void push(KeyCode... keys) {
        interact(() -> Input.push(keys));
    }

    /** Replaces the text of a field. */
    void enter(String field, String text) {
        click(field);
        interact(() -> {
            TextInputControl input = lookup(field).queryTextInputControl();
            input.selectAll();
            input.replaceSelection(text);
        });
    }

    /** Chooses what the open editor starts from. */
    void startFrom(String title) {
        interact(() -> {
            ComboBox<EditorModel.Start> box = lookup("#definition-start").queryComboBox();
            box.setValue(box.getItems().stream()
                    .filter(start -> start.title().equals(title))
                    .findFirst()
                    .orElseThrow());
        });
    }

    /** On the Weights screen of MIX, a basket of half A and half B that takes weight files. */
    void openWeightsOfMix() throws TimeoutException {
        open("MIX", View.WEIGHTS, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.define("mix.toml", """
                    id = "MIX"
                    formula = "basket"
                    currency = "USD"
                    start = 2012-05-02
                    weighting = "submitted"
                    components = { A.weight = 0.5, B.weight = 0.5 }
                    """);
        });
    }

    /** Does something on JavaFX's thread, and waits for all that follows from it. */
    void interact(Runnable action) {
        UiThread.run(action);
        settle();
    }

    /** Looks first in the window that was last clicked on. */
    NodeQuery lookup(String query) {
        return Platform.isFxApplicationThread() ? finder.lookup(query) : onUi(() -> finder.lookup(query));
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
        return UiThread.ask(question);
    }

    private boolean isIdle() {
        return window.desk().filter(desk -> !desk.tasks.busy().get()).isPresent();
    }

    private Node visible(String query) {
        return lookup(query).match(NodeQueryUtils.isVisible()).query();
    }

    private void aimAt(Node node, int clicks) {
        finder.targetWindow(node);
        Input.click(node, clicks);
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
