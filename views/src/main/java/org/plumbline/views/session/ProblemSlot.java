package org.plumbline.views.session;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.plumbline.model.internal.problem.Problem;

/** The place on a screen where problems show, and those that it now holds. */
public final class ProblemSlot {
    private final ObjectProperty<Problems> problems = new SimpleObjectProperty<>(Problems.NONE);

    public ReadOnlyObjectProperty<Problems> problems() {
        return problems;
    }

    public void set(Problems shown) {
        problems.set(shown);
    }

    public void set(Problem shown) {
        set(Problems.of(shown));
    }

    public void clear() {
        set(Problems.NONE);
    }

    /** What it says; empty when all is well. */
    public String get() {
        return problems.get().text();
    }
}
