package org.plumbline.data.happenings.internal;

import java.util.Optional;
import org.plumbline.data.read.internal.FileMemory;
import org.plumbline.data.store.internal.EntryKind;

/** Says of every kind of audit entry when it is routine. Any other entry is a happening, and no report may pass it over. */
public final class Routine {
    private Routine() {}

    /** When an entry of a kind is routine, in words; empty if it never is. */
    public static Optional<String> when(EntryKind kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case IMPORT -> "It corrects no value and holds no decision.";
                    case REPEAT -> "Always: the file had nothing new.";
                    case PUBLICATION -> "It is on time, overrides no check and corrects no level.";
                    case APPROVAL -> "The file had no finding, and is used as approved.";
                    case DEFINITION -> "It is the first of a new index, and loosens no check.";
                    case SETTING -> "It only remembers how to read a file.";
                    case UNDO,
                            CORRECTION,
                            DECISION,
                            AMENDMENT,
                            REVISION,
                            REJECTION,
                            WITHDRAWAL,
                            FORWARD,
                            REISSUE,
                            HOLD,
                            RELEASE,
                            ACKNOWLEDGEMENT,
                            MINUTE,
                            LOSS -> null;
                });
    }

    /** Whether a setting only remembers how to read a file. */
    static boolean isOfReading(String setting) {
        return setting.startsWith(FileMemory.PREFIX) || setting.startsWith(FileMemory.LAYOUT);
    }
}
