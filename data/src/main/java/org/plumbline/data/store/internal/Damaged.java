package org.plumbline.data.store.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Refusal;

/** The store's file was read, and is not what was written. A salvage may save its records. */
public class Damaged extends Refusal {
    public static final String REMEDY =
            "Restore a backup into a new folder, or first save what still verifies with backup --salvage FILE.";

    private static final long serialVersionUID = 1L;

    public Damaged(Path workspace, String how, @Nullable Throwable cause) {
        super("the workspace " + workspace + " is damaged: " + how + ". " + REMEDY);
        if (cause != null) addSuppressed(cause);
    }
}
