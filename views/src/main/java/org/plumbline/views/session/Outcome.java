package org.plumbline.views.session;

import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.model.Progress;

/** What a form says after it was used: nothing, or why it was refused. It also keeps the form from being sent twice. */
public final class Outcome {
    public final StringProperty problem = new SimpleStringProperty("");
    public final BooleanProperty working = new SimpleBooleanProperty();

    /** The work returns its confirmation. */
    public void store(Desk desk, String title, Function<Progress, String> work, Runnable then) {
        if (working.get()) return;
        problem.set("");
        working.set(true);
        desk.store(
                title,
                work,
                () -> {
                    working.set(false);
                    then.run();
                },
                refusal -> {
                    working.set(false);
                    problem.set(refusal);
                });
    }
}
