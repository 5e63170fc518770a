package org.plumbline.data.store.internal;

import java.util.Optional;
import org.plumbline.model.Words;

/** What an entry of the audit trail can be of. Its name in lower case is the entry's action, and is part of the store's format. */
public enum EntryKind {
    IMPORT,
    REPEAT,
    UNDO,
    CORRECTION,
    DECISION,
    DEFINITION,
    AMENDMENT,
    REVISION,
    APPROVAL,
    REJECTION,
    WITHDRAWAL,
    PUBLICATION,
    FORWARD,
    REISSUE,
    HOLD,
    RELEASE,
    ACKNOWLEDGEMENT,
    MINUTE,
    SETTING,
    LOSS;

    /** Empty for a record that is lost, and for an action that another program has stored. */
    public static Optional<EntryKind> of(String action) {
        return Words.constant(EntryKind.class, action);
    }

    public String action() {
        return Words.key(this);
    }
}
