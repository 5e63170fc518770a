package org.plumbline.views.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.plumbline.data.State;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;

/** The data findings of the workspace, and those that concern the chosen index. */
public final class Findings {
    private final Tasks tasks;
    private final Dialogs dialogs;
    private final Supplier<State> shown;
    private final ObjectProperty<Optional<List<State.Noted>>> all = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<List<State.Noted>>> own = new SimpleObjectProperty<>(Optional.empty());

    Findings(Tasks tasks, Dialogs dialogs, Supplier<State> shown) {
        this.shown = shown;
        this.tasks = tasks;
        this.dialogs = dialogs;
    }

    /** Empty until the data has been checked. */
    public ReadOnlyObjectProperty<Optional<List<State.Noted>>> all() {
        return all;
    }

    /** Empty until they are known. */
    public ReadOnlyObjectProperty<Optional<List<State.Noted>>> own() {
        return own;
    }

    public Problem problem(State.Noted noted) {
        return shown.get().doubtBehind(noted).problem();
    }

    /** What it says, without its source. */
    public String words(State.Noted noted) {
        return WindowVoice.sentenceInPlace(problem(noted));
    }

    void forgetAll() {
        tasks.drop(all);
        all.set(Optional.empty());
    }

    void forgetOwn() {
        tasks.drop(own);
        own.set(Optional.empty());
    }

    /** Looks for those that are neither known nor being looked for. */
    void check(State state, Optional<Run> chosen) {
        if (own.get().isEmpty() && !tasks.isRunning(own))
            chosen.ifPresent(run -> tasks.run(
                    own,
                    "Checking the data",
                    progress -> state.findings(run, progress),
                    found -> own.set(Optional.of(found)),
                    problem -> {}));
        if (all.get().isEmpty() && !tasks.isRunning(all))
            tasks.run(all, "Checking the data", state::findings, found -> all.set(Optional.of(found)), problem -> {
                if (!problem.isCancelled()) dialogs.refuse(problem);
            });
    }
}
