package org.plumbline.model.definition;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A change of an index's rules from a day on.
 *
 * @param approvedBy empty when a definition does not say
 * @param changes the keys, with their values as a user types them
 * @param rules all that are in force with it, earlier amendments included
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Amendment(
        LocalDate from,
        String reason,
        String approvedBy,
        @Nullable LocalDate approvedOn,
        Map<String, String> changes,
        Definition rules) {
    public Amendment {
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    }

    /** "fee = 0.01, schedule.months = 5, 11". */
    public String changesText() {
        return changes.entrySet().stream()
                .map(change -> change.getKey() + " = " + (change.getValue().isEmpty() ? "none" : change.getValue()))
                .collect(Collectors.joining("; "));
    }

    /** "approved by X on D"; empty when that is unknown. */
    public String approval() {
        return approvedBy.isEmpty()
                ? ""
                : "approved by " + approvedBy + (approvedOn == null ? "" : " on " + approvedOn);
    }
}
