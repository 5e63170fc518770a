package org.plumbline.data.store.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy;

/** The store's file was read, and is not what was written. A salvage may save its records. */
public class Damaged extends Refused {
    private static final long serialVersionUID = 1L;

    public Damaged(Path workspace, String how, @Nullable Throwable cause) {
        super(List.of(
                withRemedy(Problem.of(Fault.DAMAGED, "the workspace {folder} is damaged: {how}.", workspace, how))));
        if (cause != null) addSuppressed(cause);
    }

    /** Adds what to do about a damaged workspace. */
    public static Problem withRemedy(Problem damage) {
        return damage.instruct(
                Remedy.Action.SALVAGE,
                "Restore a backup into a new folder, or first save what still verifies with backup --salvage FILE.");
    }
}
