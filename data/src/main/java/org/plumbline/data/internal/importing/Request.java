package org.plumbline.data.internal.importing;

import java.util.Set;
import java.util.function.BiFunction;
import org.plumbline.data.State;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Progress;

/**
 * What the user asked to store, kept so that it can be planned again on a later state.
 *
 * @param action what the audit trail calls it
 * @param overCorrections whether files may bring back a value that a person corrected or withdrew
 */
record Request(String action, boolean overCorrections, BiFunction<State, Progress, Input> input) {
    /** What was read or worked out, and for an undo the audit entries that it takes back. */
    record Input(Intake intake, Set<Integer> undoes, String summary) {
        /** The audit trail then lists the values. */
        Input(Intake intake, Set<Integer> undoes) {
            this(intake, undoes, "");
        }
    }

    boolean isOfFiles() {
        return action.equals(Ledger.IMPORT);
    }

    boolean isUndo() {
        return action.equals(Ledger.UNDO);
    }
}
