package org.plumbline.data.close;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.plumbline.data.close.internal.Difference;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * What the person who closes has agreed to: the ready indices of the board that they saw, and the held ones that they accept.
 *
 * @param shown the grounds of every index on that board
 */
record Acceptance(Map<String, Grounds> shown, Set<String> accepted, String reason) {
    static Acceptance of(Board seen, Set<String> accepted, String reason) {
        Set<String> ids = accepted.stream().map(seen.state().catalog()::require).collect(Collectors.toSet());
        if (!ids.isEmpty() && reason.isBlank())
            throw Problem.of(
                            Fault.NOT_GIVEN,
                            "accepting {indices} needs a reason for the record. Nothing was published.",
                            Words.some(new TreeSet<>(ids), 4))
                    .advise("Give one.")
                    .refusal();
        List<String> forward = Forwarding.chosen(seen);
        if (!forward.isEmpty() && reason.isBlank())
            throw Problem.of(
                            Fault.NOT_GIVEN,
                            "carrying the correction of {indices} forward needs a reason for the record. Nothing was published.",
                            Words.some(forward, 4))
                    .advise("Give one.")
                    .refusal();
        return new Acceptance(
                seen.standings().stream().collect(Collectors.toMap(Standing::index, Standing::grounds)), ids, reason);
    }

    boolean covers(Standing standing) {
        return overrides(standing)
                || (standing.status() == Standing.Status.READY && shown.containsKey(standing.index()));
    }

    /** Whether an index fails a check that the board did not show, or would carry other differences forward. */
    boolean isOutdatedFor(Standing standing) {
        Grounds seen = shown.getOrDefault(standing.index(), Grounds.behind(List.of(), ""));
        return !seen.containsAll(standing.breaches())
                || (standing.grounds().isCarriedForward()
                        && !seen.difference()
                                .map(Difference::changes)
                                .equals(standing.grounds().difference().map(Difference::changes)));
    }

    /** Where some indices are accepted or carried forward, the reason is theirs alone. */
    String reasonFor(Standing standing) {
        boolean isOfAll = accepted.isEmpty() && shown.values().stream().noneMatch(Grounds::isCarriedForward);
        return overrides(standing) || standing.grounds().isCarriedForward() || isOfAll ? reason : "";
    }

    private boolean overrides(Standing standing) {
        return standing.status() == Standing.Status.HELD && accepted.contains(standing.index());
    }
}
