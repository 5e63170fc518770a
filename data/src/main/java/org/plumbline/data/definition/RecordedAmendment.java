package org.plumbline.data.definition;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An amendment that was recorded in a workspace, not written into a definition.
 *
 * @param number counted from 1 across the workspace
 * @param entry of the audit trail
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record RecordedAmendment(
        int number,
        int entry,
        List<String> indices,
        DatedChange change,
        @Nullable Withdrawal withdrawal) {
    /** Who took it back, when and why. */
    public record Withdrawal(String by, Instant at, String reason) {}

    public boolean binds(String index) {
        return withdrawal == null && indices.contains(index);
    }
}
