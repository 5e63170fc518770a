package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdict of the checks on a weight file, for one rebalance day. Weights are fractions, and NaN where unknown.
 *
 * @param rebalanceDay null when the file names none and none was given
 * @param lines the file's rows, then the components that it omits
 * @param baseline what the changes are measured from, such as "the current weights"
 * @param turnover one-way
 * @param estimatedCost the transaction cost as a fraction of the level
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record WeightReview(
        @Nullable LocalDate rebalanceDay,
        List<Line> lines,
        List<Finding> findings,
        double sum,
        String baseline,
        double turnover,
        double estimatedCost) {

    /**
     * A row of the file, or a component that it omits (row 0).
     *
     * @param id the component's id, or the row's identifier as written when it names none
     * @param weight as submitted, and scaled if the sum is only a little off
     * @param change from the baseline
     */
    public record Line(
            int row,
            String id,
            String name,
            boolean known,
            double weight,
            double current,
            double lastApproved,
            double standard,
            double change) {}

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }

    public List<Finding> findingsOf(Line line) {
        return findings.stream()
                .filter(finding -> (finding.source() != null && finding.source().row() > 0)
                        ? finding.source().row() == line.row()
                        : finding.id().equals(line.id()))
                .toList();
    }
}
