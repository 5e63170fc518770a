package org.plumbline.data.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/**
 * An amendment as keys.
 *
 * @param by who approved it; empty when a definition does not say
 * @param keys only those that change
 */
public record DatedChange(
        LocalDate from, String reason, String by, @Nullable LocalDate approved, Settings keys) {
    static final String TABLE = "amendments";

    /** What an amendment's table holds besides the keys that change. */
    static final Set<String> OWN_KEYS = Set.of("from", "reason", "by", "approved");

    /** Empty, with a problem added, if it lacks its day or its reason. */
    static Optional<DatedChange> read(String where, TomlTable table, Settings keys, List<String> problems) {
        if (!(table.get("from") instanceof LocalDate from)) {
            problems.add(where + ": this amendment has no day. Add one without quotes, like from = 2027-01-04.");
        } else if (!(table.get("reason") instanceof String reason) || reason.isBlank()) {
            problems.add(where + ": this amendment has no reason. Add one, like reason = \"Fewer components\".");
        } else if (keys.typed().isEmpty()) {
            problems.add(where + ": this amendment changes nothing. Add the keys that change below it.");
        } else if ((table.contains("by") && !table.isString("by"))
                || (table.contains("approved") && !table.isLocalDate("approved"))) {
            problems.add(where + ": by must be a name in quotes, and approved a date without them.");
        } else {
            return Optional.of(new DatedChange(
                    from,
                    reason,
                    Objects.requireNonNullElse(table.getString("by"), ""),
                    table.getLocalDate("approved"),
                    keys));
        }
        return Optional.empty();
    }

    public String toToml() {
        return "\n[[" + TABLE + "]]\nfrom = " + from + "\nreason = " + Settings.toml(reason) + "\n"
                + (by.isEmpty() ? "" : "by = " + Settings.toml(by) + "\n")
                + (approved == null ? "" : "approved = " + approved + "\n") + keys.lines();
    }
}
