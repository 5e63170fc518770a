package org.plumbline.views.session;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.plumbline.model.Progress;

/** What a form says after it was used: nothing, or why it was refused. It also keeps the form from being sent twice. */
public final class Outcome {
    public final ProblemSlot problem = new ProblemSlot();
    public final BooleanProperty working = new SimpleBooleanProperty();

    /** Prepares a change, and stores it: at once if it raises no doubt, and else only once the user has seen them and agreed. */
    public void propose(Desk desk, String title, Function<Progress, Proposal> preparing, Runnable then) {
        desk.person.onceKnown(() -> prepare(desk, title, preparing, then));
    }

    /** The work returns its confirmation. */
    public void store(Desk desk, String title, Function<Progress, String> work, Runnable then) {
        desk.person.onceKnown(() -> send(desk, title, work, then));
    }

    private void prepare(Desk desk, String title, Function<Progress, Proposal> preparing, Runnable then) {
        if (working.get()) return;
        problem.clear();
        working.set(true);
        desk.tasks.run(
                this,
                title,
                preparing,
                proposal -> {
                    Consumer<Boolean> answer = agreed -> {
                        working.set(false);
                        if (agreed) send(desk, title, proposal.storing(), then);
                    };
                    if (proposal.doubts().isEmpty()) answer.accept(true);
                    else
                        desk.dialogs.confirm(
                                proposal.question(), proposal.doubts().lines(), proposal.verb(), answer);
                },
                this::refuse);
    }

    private void send(Desk desk, String title, Function<Progress, String> work, Runnable then) {
        if (working.get()) return;
        problem.clear();
        working.set(true);
        desk.store(
                title,
                work,
                () -> {
                    working.set(false);
                    then.run();
                },
                this::refuse);
    }

    private void refuse(Problems refusal) {
        working.set(false);
        problem.set(refusal);
    }
}
