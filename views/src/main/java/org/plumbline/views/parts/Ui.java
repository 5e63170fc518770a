package org.plumbline.views.parts;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.StringConverter;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.views.session.Outcome;

/** The controls that every screen is made of. */
public final class Ui {
    private Ui() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T id(String id, T node) {
        node.setId(id);
        return node;
    }

    /** It takes the spare room in a row or a column. */
    public static <T extends Node> T grow(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <T extends Region> T wide(double width, T region) {
        region.setMinWidth(width);
        region.setPrefWidth(width);
        region.setMaxWidth(width);
        return region;
    }

    /** It takes no room while it is hidden. */
    public static <T extends Node> T shownIf(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label linked(Label label, Runnable action) {
        label.setOnMouseClicked(event -> action.run());
        return styled(label, "link");
    }

    /** Enter in one of a form's text fields presses its button. */
    public static <T extends Node> T submitting(Button button, T form) {
        form.addEventHandler(ActionEvent.ACTION, event -> {
            if (event.getTarget() instanceof TextField field && !(field.getParent() instanceof ComboBoxBase))
                button.fire();
        });
        return form;
    }

    public static Label heading(String text) {
        return label(text, "heading");
    }

    /** Wrapped text that is never cut short, and takes no room while empty. */
    public static Label paragraph(ObservableValue<String> text, String... classes) {
        Label label = styled(new Label(), classes);
        label.textProperty().bind(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return shownIf(label.textProperty().isNotEmpty(), label);
    }

    public static Label paragraph(String text, String... classes) {
        return paragraph(new SimpleStringProperty(text), classes);
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = id(id, new Button(text));
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    public static Button button(String id, String text, Feather icon, Runnable action) {
        Button button = button(id, text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** The main action of a form, which waits while its work is under way. */
    public static Button primary(String id, String text, Outcome outcome, Runnable action) {
        Button button = styled(button(id, text, action), "accent");
        button.disableProperty().bind(outcome.working);
        return button;
    }

    public static Button iconButton(String id, Feather icon, String tip, Runnable action) {
        Button button = styled(button(id, "", icon, action), "button-icon");
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        return button;
    }

    public static CheckBox check(String id, String text, BooleanProperty value) {
        CheckBox box = id(id, new CheckBox(text));
        box.selectedProperty().bindBidirectional(value);
        box.setMinWidth(Region.USE_PREF_SIZE);
        return box;
    }

    public static TextField field(String id, String prompt, StringProperty value) {
        TextField field = id(id, new TextField());
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(value);
        return field;
    }

    public static TextField search(String id, StringProperty value) {
        CustomTextField field = id(id, new CustomTextField());
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setPromptText("Search");
        field.textProperty().bindBidirectional(value);
        return field;
    }

    public static <T> ComboBox<T> choice(String id, List<T> items, Property<T> value, Function<T, String> text) {
        ComboBox<T> box = id(
                id,
                new ComboBox<>(
                        items instanceof ObservableList<T> live ? live : FXCollections.observableArrayList(items)));
        box.setConverter(converter(text, typed -> box.getValue()));
        box.valueProperty().bindBidirectional(value);
        box.setVisibleRowCount(14);
        return box;
    }

    /** A list that also takes any other text, as it is typed. */
    public static ComboBox<String> suggesting(
            String id, List<String> items, Property<String> value, UnaryOperator<String> text) {
        ComboBox<String> box = choice(id, items, value, text);
        box.setEditable(true);
        box.setConverter(converter(
                item -> items.contains(item) ? text.apply(item) : item,
                typed -> items.stream()
                        .filter(item -> text.apply(item).equalsIgnoreCase(typed.strip()))
                        .findFirst()
                        .orElse(typed.strip())));
        box.getEditor().focusedProperty().addListener((property, before, focused) -> {
            if (!focused) box.commitValue();
        });
        return box;
    }

    /** It shows and takes ISO dates in every locale. It also takes others that leave no doubt. Anything else leaves the value as it was, and says so. */
    public static DatePicker datePicker(String id) {
        DatePicker picker = id(id, wide(132, new DatePicker()));
        picker.setPromptText("yyyy-mm-dd");
        picker.setConverter(converter(LocalDate::toString, typed -> {
            List<LocalDate> readings = TypedDate.readings(typed);
            if (readings.size() != 1 && !typed.isBlank())
                hint(
                        picker,
                        "“" + typed.strip() + "” "
                                + (readings.isEmpty()
                                        ? "is no date."
                                        : "could be " + readings.get(0) + " or " + readings.get(1) + ".")
                                + " Write it like 2020-03-16.");
            return readings.size() == 1 ? readings.get(0) : picker.getValue();
        }));
        return picker;
    }

    public static DatePicker datePicker(String id, Property<LocalDate> value) {
        DatePicker picker = datePicker(id);
        picker.valueProperty().bindBidirectional(value);
        return picker;
    }

    /** One that may be left blank, which its prompt gives the meaning of. */
    public static DatePicker optionalDatePicker(String id, String prompt, Property<LocalDate> value) {
        DatePicker picker = datePicker(id, value);
        picker.setPromptText(prompt);
        picker.getEditor().textProperty().addListener((property, before, text) -> {
            if (text.isBlank()) picker.setValue(null);
        });
        return picker;
    }

    /** Text to read and copy. */
    public static TextArea sheet(String id, ObservableValue<String> text) {
        TextArea area = grow(id(id, styled(new TextArea(), "plain-text")));
        area.setEditable(false);
        area.setWrapText(true);
        area.textProperty().bind(text);
        return area;
    }

    /** A control under its caption. */
    public static VBox captioned(String caption, Region control) {
        return captioned(label(caption, "caption"), control);
    }

    public static VBox captioned(Label caption, Region control) {
        if (control.getMaxWidth() < 0) control.setMaxWidth(Double.MAX_VALUE);
        caption.setLabelFor(control);
        return new VBox(2, caption, control);
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Captioned controls and buttons on one base line. */
    public static HBox formRow(Node... nodes) {
        HBox row = row(nodes);
        row.setAlignment(Pos.BOTTOM_LEFT);
        row.setFillHeight(false);
        return row;
    }

    public static VBox column(Node... nodes) {
        return new VBox(8, nodes);
    }

    public static VBox page(Node... nodes) {
        return styled(column(nodes), "page");
    }

    public static Region spacer() {
        return grow(new Region());
    }

    public static SplitPane split(double position, Region left, Region right) {
        left.setMinWidth(220);
        right.setMinWidth(220);
        SplitPane pane = new SplitPane(left, right);
        pane.setDividerPositions(position);
        return pane;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    public static Tab tab(String id, String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId(id);
        return tab;
    }

    public static TabPane tabs(Tab... tabs) {
        TabPane pane = styled(new TabPane(tabs), "dense");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return grow(pane);
    }

    /** Calls back with the value now, and with each later one. */
    public static <T> void watch(ObservableValue<T> value, Consumer<T> action) {
        value.addListener((property, before, now) -> action.accept(now));
        action.accept(value.getValue());
    }

    /** For a binding that nothing else holds: the owner keeps it from being collected. */
    public static <T> void watch(ObservableValue<T> value, Consumer<T> action, Node owner) {
        owner.getProperties().put(action, value);
        watch(value, action);
    }

    public static void acceptDrops(Node node, Consumer<List<Path>> action) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        });
        node.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!files.isEmpty());
            event.consume();
            if (!files.isEmpty()) Platform.runLater(() -> action.accept(files));
        });
    }

    /** A dialog that looks like its owner, blocks it, and closes on Escape. */
    public static Stage dialog(javafx.stage.Window owner, String title, Parent content) {
        Stage stage = new Stage();
        stage.initOwner(owner);
        DialogPlacement.blockOwner(stage);
        DialogPlacement.overOwner(stage);
        stage.setTitle(title);
        holdSizeWhileOpening(stage, 320, 200);
        stage.setScene(new Scene(content));
        stage.getScene().getStylesheets().setAll(owner.getScene().getStylesheets());
        stage.getScene().setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) closeSoon(stage, () -> {});
        });
        return stage;
    }

    /** Closes a window once the key press is over. On GTK, JavaFX can crash if a window goes while it is handling its own key. */
    public static void closeSoon(Stage stage, Runnable then) {
        Platform.runLater(() -> {
            if (!stage.isShowing()) return;
            stage.close();
            then.run();
        });
    }

    /** Sets a window's minimum size, but only once it is up: under some Linux window managers JavaFX 21 opens it at its minimum. */
    public static void holdSizeWhileOpening(Stage stage, double minWidth, double minHeight) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            stage.setMinWidth(stage.getWidth());
            stage.setMinHeight(stage.getHeight());
            PauseTransition opening = new PauseTransition(javafx.util.Duration.seconds(2));
            opening.setOnFinished(event -> {
                stage.setMinWidth(minWidth);
                stage.setMinHeight(minHeight);
            });
            opening.play();
        });
    }

    private static void hint(Control control, String text) {
        if (control.getScene() == null || control.getProperties().put("hint", text) != null) return;
        Tooltip tip = new Tooltip(text);
        tip.setId("date-hint");
        tip.setAutoHide(true);
        tip.setConsumeAutoHidingEvents(false);
        tip.setOnHidden(event -> control.getProperties().remove("hint"));
        Point2D below = control.localToScreen(0, control.getHeight() + 2);
        tip.show(control, below.getX(), below.getY());
        PauseTransition shown = new PauseTransition(javafx.util.Duration.seconds(6));
        shown.setOnFinished(event -> tip.hide());
        shown.play();
    }

    private static <T> StringConverter<T> converter(Function<T, String> text, Function<String, T> parse) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : text.apply(value);
            }

            @Override
            public T fromString(String typed) {
                return parse.apply(typed);
            }
        };
    }
}
