package org.plumbline.views.session;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.Property;

/** What a screen shows of one index or instrument, and must not go on showing under the name of the next. */
public final class ShownFigures {
    private final Tasks tasks;
    private final Object lane;
    private final List<Blank<?>> blanks;

    private record Blank<T>(Property<T> figure, T value) {
        static <T> Blank<T> of(Property<T> figure) {
            return new Blank<>(figure, figure.getValue());
        }

        void restore() {
            figure.setValue(value);
        }
    }

    /** The values that the figures have now count as blank. Their work runs in {@code lane}, or with one of the figures as its lane. */
    public ShownFigures(Tasks tasks, Object lane, Property<?>... figures) {
        this.tasks = tasks;
        this.lane = lane;
        blanks = Arrays.stream(figures).<Blank<?>>map(Blank::of).toList();
    }

    /** Blanks them, and drops the work that would fill them. */
    public void forget() {
        tasks.drop(lane);
        for (Blank<?> blank : blanks) {
            tasks.drop(blank.figure());
            blank.restore();
        }
    }
}
