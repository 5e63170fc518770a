package org.plumbline.data.internal;

import java.time.Clock;
import java.util.function.Supplier;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.Records;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** What a use case is given to read and write a workspace with. */
public record Archive(Workspace workspace, Records records, Clock clock) {
    /** Runs the work while nothing else can be stored. */
    public <T> T exclusively(Supplier<T> work) {
        return records.store().exclusively(work);
    }

    public static void requireText(String text, String what) {
        if (text.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "this needs {what} for the record.", what)
                    .advise("Give one.")
                    .refusal();
    }

    /** Takes the index's id. */
    public PublishedLevels published(State state, String index) {
        return new PublishedLevels(
                records, state.entry(), index, workspace.oversight().materiality());
    }
}
