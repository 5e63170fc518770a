package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.internal.inspection.WeightInspection;

/**
 * Checks a selection party's weights for one rebalance day. Errors block an approval, and warnings need a reason.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WeightChecks {
    /** Words that the finding about a late file had in version 1.1. */
    public static final String LATE = ", after the selection day, ";

    private final WeightInspection inspection;
    private final String where;

    /** The weights that a submission is compared with, by id; each is empty when there are none. */
    public record Before(Map<String, Double> current, Map<String, Double> lastApproved) {}

    /** {@code where} names the file and sheet. */
    public WeightChecks(Definition definition, Market market, String where, @Nullable LocalDate rebalanceDay) {
        this.inspection = new WeightInspection(definition, market, Rulings.NONE, rebalanceDay, Map.of());
        this.where = where;
    }

    /** Whether any component has a close, so that a missing one means something. */
    public boolean hasPrices() {
        return inspection.hasPrices();
    }

    /** The components that have not been removed by the rebalance day. */
    public List<Instrument> eligible() {
        return inspection.eligible();
    }

    /** Takes null for a day of receipt that is not known. */
    public WeightReview review(List<WeightRow> all, Before before, @Nullable LocalDate received) {
        return inspection
                .review(
                        new WeightInspection.Rows(where, all, row -> Optional.empty(), received),
                        new WeightInspection.Before(
                                before.current(),
                                before.lastApproved(),
                                before.current().keySet()))
                .review();
    }
}
