package org.plumbline.data.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * A weight file with its verdict, kept for good.
 *
 * @param findings one per line, as the reviewer saw them
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Submission(
        int entry,
        Instant at,
        String index,
        String file,
        String sha256,
        boolean approved,
        String reviewer,
        String reason,
        String findings,
        List<Weight> weights) {

    /** One row of the file; approved weights of a day add up to 1. */
    public record Weight(LocalDate rebalanceDay, String id, double weight, int row) {}

    public List<LocalDate> rebalanceDays() {
        return weights.stream().map(Weight::rebalanceDay).distinct().sorted().toList();
    }

    public String verdict() {
        return approved ? "approved" : "rejected";
    }
}
