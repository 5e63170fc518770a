package org.plumbline.data.internal.safekeeping;

import java.util.List;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Records;

/** The entries that say which records a damaged store has lost, and when a user must hear of them. */
public record Losses(Records records) {
    /** Oldest first. */
    public List<String> all() {
        return words(0);
    }

    /** Those that no one has stored anything after, and so may not have seen. */
    public List<String> unseen() {
        return words(records.store().lastEntry());
    }

    /** Those that the next close is the first to rest on. */
    public List<String> sinceLastPublication() {
        if (records.losses().isEmpty()) return List.of();
        return words(records.publications(records.store().lastEntry()).stream()
                .mapToInt(publication -> publication.entry())
                .max()
                .orElse(0));
    }

    private List<String> words(int fromEntry) {
        return records.losses().stream()
                .filter(loss -> loss.entry() >= fromEntry)
                .map(Losses::words)
                .toList();
    }

    private static String words(AuditEntry loss) {
        return loss.summary() + " Record " + loss.entry() + " of the audit trail notes this.";
    }
}
