package org.plumbline.views.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.ErrorLog;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.Workspace;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.Place;
import org.plumbline.views.View;
import org.plumbline.views.manual.ManualWindow;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Dialogs;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Tasks;
import org.plumbline.views.today.TodayModel;

/** The window: its theme, and the workspace that is open in it. */
public final class MainWindow {
    private static final int RECENT = 8;
    private static final String PERSON = "person";

    private final Stage stage;
    private final Dialogs dialogs;
    private final UserPreferences preferences;
    private final BorderPane root = new BorderPane();
    private final ExecutorService workers = Executors.newFixedThreadPool(4, work -> {
        Thread thread = new Thread(work, "Plumbline worker");
        thread.setDaemon(true);
        return thread;
    });
    private final Tasks opening;
    private MenuBar menus = new MenuBar();
    private @Nullable Desk desk;
    private @Nullable Watch watch;
    private volatile Path folder;

    public MainWindow(Stage stage, Dialogs dialogs, UserPreferences preferences, Place place) {
        this(stage, dialogs, preferences, new Opening(place, preferences));
    }

    public MainWindow(Stage stage, Dialogs dialogs, UserPreferences preferences, Opening first) {
        this.stage = stage;
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.folder = first.place.workspace();
        opening = newTasks();
        stage.setTitle("Plumbline");
        // The tiles bring the typeface, and the rest of the window shares it.
        eu.hansolo.tilesfx.fonts.Fonts.latoRegular(13);
        applyTheme();
        // What is built before it is in a scene is styled only once.
        open(first);
        Dimension2D size = Placement.firstSize(Screen.getPrimary().getVisualBounds());
        Scene scene = new Scene(root, size.getWidth(), size.getHeight());
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("plumbline.css"))
                        .toExternalForm());
        Menus.stepFirst(scene, () -> menus);
        stage.setScene(scene);
        // Otherwise the first button takes the focus, and looks like the screen that is shown.
        root.getCenter().requestFocus();
        stage.getIcons()
                .add(new Image(
                        requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm()));

        Ui.holdSizeWhileOpening(stage, 1000, 620);
        stage.setOnHiding(event -> shutDown());
        Placement.restore(stage, preferences);
    }

    /** Empty until a workspace is open. */
    public Optional<Desk> desk() {
        return Optional.ofNullable(desk);
    }

    public void toggleTheme() {
        preferences.set("dark", !isDark());
        applyTheme();
    }

    /** Logs an error that nothing else caught, and tells the user where. */
    public void report(Throwable failure) {
        String message = Words.capital(ErrorLog.record(folder, failure));
        Platform.runLater(() -> dialogs.refuse(Problems.of(Problem.of(Fault.UNEXPECTED, "{message}", message))));
    }

    void choose() {
        dialogs.chooseFolder("Choose a workspace, or an empty folder for a new one")
                .ifPresent(this::open);
    }

    void open(Path other) {
        if (desk == null
                || !desk.workspace.folder().equals(other.toAbsolutePath().normalize()))
            open(new Place(other, null, null, null));
    }

    /** Of the workspace that is open, or that could not be opened. */
    void salvage() {
        new Rescue(name(), dialogs, desk != null ? desk.tasks : opening, this::open).salvage(folder);
    }

    List<Path> recent() {
        return preferences.get("recent", "").lines().map(Path::of).toList();
    }

    void manual() {
        ManualWindow.show(stage);
    }

    void close() {
        stage.close();
    }

    private Tasks newTasks() {
        return new Tasks(workers, Platform::runLater, failure -> ErrorLog.record(folder, failure));
    }

    private void open(Place place) {
        open(new Opening(place, preferences));
    }

    private void open(Opening begun) {
        Place place = begun.place;
        begun.whileWaiting(text -> Platform.runLater(() -> sayWaiting(text)));
        Optional<Opening.Opened> ready = begun.now();
        if (ready.isPresent()) {
            show(ready.get(), place);
            return;
        }
        if (desk == null) root.setCenter(Ui.styled(Ui.column(Ui.label("Opening the workspace…", "muted")), "notice"));
        opening.run(new Object(), "Opening", progress -> begun.await(), opened -> show(opened, place), problem -> {
            if (desk != null) {
                if (begun.isDamaged())
                    dialogs.confirm("That workspace cannot be opened.", problem.lines(), "Salvage…", agreed -> {
                        if (agreed) new Rescue(name(), dialogs, opening, this::open).salvage(place.workspace());
                    });
                else dialogs.refuse(problem);
                return;
            }
            folder = place.workspace();
            setMenus(null);
            Button salvage = Ui.styled(Ui.button("salvage", "Salvage…", this::salvage), "accent");
            salvage.setVisible(begun.isDamaged());
            salvage.disableProperty().bind(opening.busy());
            root.setCenter(Ui.styled(
                    Ui.column(
                            Ui.label("The workspace cannot be opened", "title"),
                            Ui.id("open-problem", Ui.paragraph(problem.text())),
                            Ui.row(
                                    Ui.button("open-again", "Try again", () -> open(place)),
                                    Ui.button("open-other", "Open another…", this::choose),
                                    salvage)),
                    "notice"));
        });
    }

    private void sayWaiting(String text) {
        if (desk != null) desk.waiting.set(Words.capital(text));
        else if (!text.isEmpty())
            root.setCenter(Ui.styled(Ui.column(Ui.label(Words.capital(text), "muted")), "notice"));
    }

    private void show(Opening.Opened loaded, Place place) {
        closeWorkspace();
        folder = loaded.workspace().folder();
        Desk opened = new Desk(loaded.workspace(), loaded.state(), newTasks(), dialogs, loaded.index(), place.date());
        desk = opened;
        watch = new Watch(opened);
        remember(opened);
        opened.view.set(loaded.view());
        TodayModel today = new TodayModel(opened, preferences, place.view() == View.TODAY ? place.date() : null);
        preferences.set(
                "recent",
                Stream.concat(Stream.of(folder), recent().stream())
                        .distinct()
                        .limit(RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        Actions actions = new Actions(opened, stage);
        setMenus(actions);
        StackPane main = Screens.create(opened, actions, today);
        main.setMinSize(0, 0);

        root.setLeft(Sidebar.create(opened, today, actions));
        root.setCenter(main);
        opened.places.begin();
        root.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.BACK) opened.places.back();
            if (event.getButton() == MouseButton.FORWARD) opened.places.forward();
        });
        root.setBottom(Status.create(opened));
        Ui.acceptDrops(root, actions::importFiles);
        Ui.watch(
                opened.state(),
                state -> stage.setTitle(
                        "Plumbline: " + folder.getFileName() + (state.isSynthetic() ? " (synthetic data)" : "")));
        main.requestFocus();
        // Today shows them itself.
        if (!loaded.losses().isEmpty() && opened.view.get() != View.TODAY)
            Platform.runLater(() -> dialogs.refuse(Problems.behind(loaded.losses())));
    }

    /** Takes the name that this user gave before, and keeps each new one at once. */
    private void remember(Desk opened) {
        if (preferences.get(PERSON, "").isBlank()) opened.user.set(name());
        else opened.person.is(name());
        Runnable keep = () -> {
            preferences.set(PERSON, opened.user.get());
            preferences.save();
        };
        opened.user.addListener((property, before, now) -> keep.run());
        opened.person.known().addListener((property, before, now) -> keep.run());
    }

    /** Earlier versions kept the last name typed in any form, which is good only as a suggestion. */
    private String name() {
        String given = preferences.get(PERSON, "");
        return given.isBlank() ? preferences.get("user", Workspace.user()) : given;
    }

    private void setMenus(@Nullable Actions actions) {
        menus = Menus.create(this, dialogs, actions);
        StackPane top = new StackPane(menus);
        top.setAlignment(Pos.CENTER_RIGHT);
        if (actions != null) top.getChildren().add(Ui.styled(PersonButton.create("person", actions.desk()), "small"));
        root.setTop(top);
        ProblemBox.handleOffersOf(stage, new Offers(this, menus, actions)::carryOut);
    }

    private boolean isDark() {
        return Boolean.parseBoolean(preferences.get("dark", "false"));
    }

    private void applyTheme() {
        Theme theme = isDark() ? new PrimerDark() : new PrimerLight();
        Application.setUserAgentStylesheet(requireNonNull(theme.getUserAgentStylesheetBSS()));
    }

    private void shutDown() {
        Placement.remember(stage, preferences);
        closeWorkspace();
        preferences.save();
        workers.shutdown();
    }

    private void closeWorkspace() {
        if (desk == null) return;
        preferences.set("index", desk.index().get());
        if (watch != null) watch.close();
        desk.tasks.dropAll();
        desk.workspace.close();
    }
}
