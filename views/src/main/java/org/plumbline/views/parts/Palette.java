package org.plumbline.views.parts;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.paint.Color;

/** The theme's colours, for what is drawn rather than styled. It must be in the scene, where it takes no room. */
public final class Palette extends Group {
    /** How many colours there are for curves. */
    public static final int CURVES = 8;

    private final Map<String, javafx.scene.shape.Rectangle> swatches = new HashMap<>();

    /** Calls back when the theme changes. */
    public Palette(Runnable changed) {
        Stream.concat(
                        Stream.of("paper", "card", "ink", "faint", "grid", "caution"),
                        IntStream.range(0, CURVES).mapToObj(curve -> "curve-" + curve))
                .forEach(name -> {
                    javafx.scene.shape.Rectangle swatch =
                            Ui.styled(new javafx.scene.shape.Rectangle(), "swatch-" + name);
                    swatch.fillProperty().addListener((property, before, now) -> changed.run());
                    swatches.put(name, swatch);
                    getChildren().add(swatch);
                });
        setManaged(false);
    }

    public Color get(String name) {
        return (Color) requireNonNull(swatches.get(name)).getFill();
    }

    public Color curve(int number) {
        return get("curve-" + number % CURVES);
    }
}
