package org.plumbline.data.definition;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An amendment as keys.
 *
 * @param by who approved it; empty when a definition does not say
 * @param keys only those that change
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record DatedChange(
        LocalDate from, String reason, String by, @Nullable LocalDate approved, Settings keys) {
    static final String TABLE = "amendments";

    public String toToml() {
        return "\n[[" + TABLE + "]]\nfrom = " + from + "\nreason = " + Settings.toml(reason) + "\n"
                + (by.isEmpty() ? "" : "by = " + Settings.toml(by) + "\n")
                + (approved == null ? "" : "approved = " + approved + "\n") + keys.lines();
    }
}
