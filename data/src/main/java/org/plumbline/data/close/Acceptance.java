package org.plumbline.data.close;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * What the person who closes has agreed to: the ready indices of the board that they saw, and the held ones that they accept.
 *
 * @param shown the breaches of every index on that board
 */
record Acceptance(Map<String, List<Breach>> shown, Set<String> accepted, String reason) {
    static Acceptance of(Board seen, Set<String> accepted, String reason) {
        Set<String> ids = accepted.stream().map(seen.state().catalog()::require).collect(Collectors.toSet());
        if (!ids.isEmpty() && reason.isBlank())
            throw Problem.of(
                            Fault.NOT_GIVEN,
                            "accepting {indices} needs a reason for the record. Nothing was published.",
                            Words.some(new TreeSet<>(ids), 4))
                    .advise("Give one.")
                    .refusal();
        return new Acceptance(
                seen.standings().stream().collect(Collectors.toMap(Standing::index, Standing::breaches)), ids, reason);
    }

    boolean covers(Standing standing) {
        return overrides(standing)
                || (standing.status() == Standing.Status.READY && shown.containsKey(standing.index()));
    }

    /** Whether an index fails a check that the board did not show. */
    boolean isOutdatedFor(Standing standing) {
        return !shown.getOrDefault(standing.index(), List.of()).containsAll(standing.breaches());
    }

    /** Where some indices are accepted, the reason is theirs alone. */
    String reasonFor(Standing standing) {
        return overrides(standing) || accepted.isEmpty() ? reason : "";
    }

    private boolean overrides(Standing standing) {
        return standing.status() == Standing.Status.HELD && accepted.contains(standing.index());
    }
}
