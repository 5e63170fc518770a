package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.internal.problem.Phrase;

/**
 * What an event does to one index that holds its instrument. Before is the previous close, and after is the next open
 * at the same prices, so no move of the market is in it.
 *
 * @param date the calculation day on which it takes effect
 * @param heldOn the close whose prices and holdings it is worked at
 * @param isComing whether the index has no level for that day yet
 * @param changes the instrument's own first, then a child's, an acquirer's or a replacement's
 * @param divisorBefore NaN in a formula that has no divisor
 * @param remarks what the figures do not say, in sentences
 */
public record IndexEffect(
        String index,
        LocalDate date,
        LocalDate heldOn,
        boolean isComing,
        List<Change> changes,
        double divisorBefore,
        double divisorAfter,
        List<Phrase> remarks) {

    /** One holding. Weights are fractions, and the one after follows all the events of the day. */
    public record Change(String id, double sharesBefore, double sharesAfter, double weightBefore, double weightAfter) {}
}
