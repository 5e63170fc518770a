package org.plumbline.data.internal.importing;

import org.plumbline.data.store.Store;
import org.plumbline.model.Progress;

/** Stores an import as version 1.1.0 did: its changes, and no marks of what it repeated. */
public final class OldImports {
    private OldImports() {}

    public static void store(PendingImport plan, Store store) {
        plan.before
                .imports()
                .append(store, "tester", "import", "", plan.files, plan.changes, 0, 0, false, Progress.NONE);
    }
}
