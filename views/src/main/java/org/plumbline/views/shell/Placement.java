package org.plumbline.views.shell;

import static org.plumbline.views.parts.DialogPlacement.FRAME_HEIGHT;
import static org.plumbline.views.parts.DialogPlacement.FRAME_WIDTH;

import java.util.Map;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.plumbline.data.UserPreferences;

/** The window's size and place, from one start to the next. */
final class Placement {
    private Placement() {}

    /** Of the window's contents. */
    static Dimension2D firstSize(Rectangle2D screen) {
        return new Dimension2D(
                Math.min(1366, screen.getWidth() - FRAME_WIDTH), Math.min(768, screen.getHeight() - FRAME_HEIGHT));
    }

    static void restore(Stage stage, UserPreferences preferences) {
        restoreBounds(stage, preferences);
        stage.setMaximized(Boolean.parseBoolean(preferences.get("maximized", "false")));
    }

    static void remember(Stage stage, UserPreferences preferences) {
        preferences.set("maximized", stage.isMaximized());
        if (!stage.isMaximized())
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach(preferences::set);
    }

    /** A place on a screen that is no longer there is forgotten, and a size is cut to its screen. */
    private static void restoreBounds(Stage stage, UserPreferences preferences) {
        double x = preferences.number("x");
        double y = preferences.number("y");
        double width = preferences.number("width");
        double height = preferences.number("height");
        if (Double.isNaN(x + y + width + height)
                || width <= 0
                || height <= 0
                || Screen.getScreensForRectangle(x + 50, y, width / 2, 40).isEmpty()) return;
        Rectangle2D screen =
                Screen.getScreensForRectangle(x + 50, y, width / 2, 40).get(0).getVisualBounds();
        stage.setWidth(Math.min(width, screen.getWidth()));
        stage.setHeight(Math.min(height, screen.getHeight()));
        stage.setX(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - stage.getWidth())));
        stage.setY(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - stage.getHeight())));
    }
}
