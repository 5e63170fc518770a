package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.review.internal.Naming;

/**
 * One row of a weight file.
 *
 * @param identifiers its id, ISIN, RIC and ticker, as far as it has them
 * @param weight a fraction; NaN when it cannot be read
 * @param fault what cannot be read, naming the column; empty when all can
 * @param remark whether it looks like a heading or a footer, and counts only if it names a component
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record WeightRow(
        int row,
        List<String> identifiers,
        String name,
        @Nullable LocalDate rebalanceDay,
        double weight,
        String fault,
        boolean remark) {
    public WeightRow withWeight(double fraction) {
        return new WeightRow(row, identifiers, name, rebalanceDay, fraction, fault, remark);
    }

    /** How the file names it. */
    public String written() {
        return naming().written();
    }

    /** It is no part of the API. */
    public Naming naming() {
        return new Naming(identifiers, name);
    }
}
