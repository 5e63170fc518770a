package org.plumbline.views.parts;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.input.InputEvent;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Puts a window over its owner, wholly on the screen, and leaves a maximised owner so. */
public final class DialogPlacement {
    /** Room for the borders and the title bar, whose size is not known until a window shows. */
    public static final int FRAME_WIDTH = 16;

    public static final int FRAME_HEIGHT = 40;

    private static final Duration OPENING = Duration.seconds(3);

    /** A window manager refuses to maximise a window until it has heard that its size is free again. */
    private static final Duration RELEASING = Duration.millis(200);

    private DialogPlacement() {}

    /** It opens over the middle of its owner, cut to the screen, and moves up if it grows beyond the screen's foot. */
    public static void overOwner(Stage dialog) {
        dialog.addEventHandler(WindowEvent.WINDOW_SHOWING, showing -> place(dialog));
        dialog.heightProperty().addListener((property, before, height) -> {
            Rectangle2D screen = screenOf(dialog.getOwner());
            if (height.doubleValue() > before.doubleValue()
                    && dialog.getY() + height.doubleValue() > screen.getMaxY()
                    && !dialog.isMaximized())
                dialog.setY(Math.max(screen.getMinY(), screen.getMaxY() - height.doubleValue()));
        });
    }

    /**
     * The owner takes no input while the dialog shows. On Linux, JavaFX's own modality also fixes the size of every window
     * underneath, and a window manager then takes a maximised one out of that state. Over such a window, the input is stopped here instead.
     */
    static void blockOwner(Stage dialog) {
        if (!isOverMaximised(dialog)) {
            dialog.initModality(Modality.WINDOW_MODAL);
            return;
        }
        EventHandler<Event> stop = Event::consume;
        ChangeListener<Boolean> handBack = (property, before, focused) -> {
            if (focused) Platform.runLater(dialog::requestFocus);
        };
        Window owner = dialog.getOwner();
        dialog.showingProperty().addListener((property, before, showing) -> {
            if (showing) {
                owner.addEventFilter(InputEvent.ANY, stop);
                owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, stop);
                owner.focusedProperty().addListener(handBack);
            } else {
                owner.removeEventFilter(InputEvent.ANY, stop);
                owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, stop);
                owner.focusedProperty().removeListener(handBack);
            }
        });
    }

    /** The platform's file choosers are always modal, so a window that one took out of its maximised state is put back. */
    public static <T> T keepingMaximised(Stage owner, Supplier<T> chooser) {
        boolean wasMaximised = owner.isMaximized();
        T answer = chooser.get();
        if (wasMaximised) after(RELEASING, () -> owner.setMaximized(true));
        return answer;
    }

    /** Where a window of this size stands, frame included. */
    static Rectangle2D bounds(double width, double height, Rectangle2D owner, Rectangle2D screen) {
        double wide = Math.min(width, screen.getWidth());
        double high = Math.min(height, screen.getHeight());
        double x = owner.getMinX() + (owner.getWidth() - wide) / 2;
        double y = owner.getMinY() + (owner.getHeight() - high) / 2;
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - wide)),
                Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - high)),
                wide,
                high);
    }

    private static void place(Stage dialog) {
        Parent content = dialog.getScene().getRoot();
        content.applyCss();
        double contentWidth = content.prefWidth(-1);
        double width = contentWidth + FRAME_WIDTH;
        double height = content.prefHeight(contentWidth) + FRAME_HEIGHT;
        Rectangle2D bounds = bounds(width, height, boundsOf(dialog.getOwner()), screenOf(dialog.getOwner()));
        if (bounds.getWidth() < width) dialog.setWidth(bounds.getWidth() - FRAME_WIDTH);
        if (bounds.getHeight() < height) dialog.setHeight(bounds.getHeight() - FRAME_HEIGHT);
        dialog.setX(bounds.getMinX());
        dialog.setY(bounds.getMinY());
        holdWhileOpening(dialog, bounds, screenOf(dialog.getOwner()));
    }

    /** On Linux, JavaFX 21 may move a window to above the screen's corner once it learns the size of its frame. */
    private static void holdWhileOpening(Stage dialog, Rectangle2D bounds, Rectangle2D screen) {
        ChangeListener<Number> putBack = (property, before, now) -> Platform.runLater(() -> {
            if (screen.contains(dialog.getX(), dialog.getY())) return;
            dialog.setX(bounds.getMinX());
            dialog.setY(bounds.getMinY());
        });
        dialog.yProperty().addListener(putBack);
        after(OPENING, () -> dialog.yProperty().removeListener(putBack));
    }

    private static void after(Duration delay, Runnable action) {
        PauseTransition pause = new PauseTransition(delay);
        pause.setOnFinished(event -> action.run());
        pause.play();
    }

    private static boolean isOverMaximised(Stage dialog) {
        return Stream.iterate(
                        dialog.getOwner(),
                        Objects::nonNull,
                        window -> window instanceof Stage stage ? stage.getOwner() : null)
                .anyMatch(window -> window instanceof Stage stage && stage.isMaximized());
    }

    private static Rectangle2D boundsOf(Window window) {
        return new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight());
    }

    /** The usable part of the screen that has the window's middle. */
    private static Rectangle2D screenOf(Window window) {
        return Screen.getScreensForRectangle(
                        window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElseGet(Screen::getPrimary)
                .getVisualBounds();
    }
}
