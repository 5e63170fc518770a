package org.plumbline.views;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;

/**
 * The mouse and the keyboard. Call it on JavaFX's thread. All the events of a gesture are queued at once, so no frame
 * comes between them: the target cannot move away, and a double click cannot fall apart into two single ones.
 */
final class Input {
    private Input() {}

    /** Clicks on the middle of the part of the node that is within its window. Whatever covers that gets the click. */
    static void click(Node node, int times) {
        Scene scene = node.getScene();
        Point2D corner = new Point2D(
                scene.getWindow().getX() + scene.getX(), scene.getWindow().getY() + scene.getY());
        Bounds bounds = node.localToScene(node.getBoundsInLocal());
        Robot robot = new Robot();
        robot.mouseMove(corner.add(
                middle(bounds.getMinX(), bounds.getMaxX(), scene.getWidth()),
                middle(bounds.getMinY(), bounds.getMaxY(), scene.getHeight())));
        for (int click = 0; click < times; click++) robot.mouseClick(MouseButton.PRIMARY);
        // If the mouse stayed, a tooltip would open in time, and a quick next click would count as a double one.
        robot.mouseMove(corner.add(1, 1));
    }

    /** Holds the keys down in their order, and lets them go. */
    static void push(KeyCode... keys) {
        Robot robot = new Robot();
        for (KeyCode key : keys) robot.keyPress(key);
        for (int at = keys.length - 1; at >= 0; at--) robot.keyRelease(keys[at]);
    }

    private static double middle(double from, double to, double size) {
        return (Math.max(0, from) + Math.min(size, to)) / 2;
    }
}
