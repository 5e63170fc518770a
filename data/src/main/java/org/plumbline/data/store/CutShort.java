package org.plumbline.data.store;

import java.nio.file.Path;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.model.Words;

/** The store's file opens, but at an earlier entry than it is known to have reached. */
final class CutShort extends Damaged {
    private static final long serialVersionUID = 1L;

    final int format;
    final int stored;
    final int known;

    CutShort(Path workspace, int format, int stored, int known) {
        super(workspace, "its file is cut short, and holds " + stored + " of " + Words.count(known, "record"), null);
        this.format = format;
        this.stored = stored;
        this.known = known;
    }
}
