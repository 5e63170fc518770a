package org.plumbline.data.internal.importing;

import java.util.List;
import java.util.Map;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;

/**
 * A typed row and withdrawals that are stored together, as one entry.
 *
 * @param summary what the audit trail says was done, without a full stop
 * @param cells the row, by column; empty if there are only withdrawals
 */
public record TypedEdit(
        String summary, Kind kind, Map<String, String> cells, List<Withdrawn> withdrawn, List<Listed> memberships) {
    public TypedEdit(String summary, Kind kind, Map<String, String> cells, List<Withdrawn> withdrawn) {
        this(summary, kind, cells, withdrawn, List.of());
    }

    /** A list's whole membership from a day on. */
    public record Listed(String list, int day, List<String> ids) {}

    /** A value to take out of force, if there is one. */
    public record Withdrawn(SeriesKey key, int day) {}
}
