package org.plumbline.model.working;

import org.plumbline.model.market.Source;

/**
 * A dividend, action or decision as one index took it. Figures that do not apply are NaN.
 *
 * @param terms what happened, such as "split, ratio 2"
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record AppliedEvent(
        String id,
        String terms,
        boolean dividend,
        double priceBefore,
        double priceAfter,
        double sharesBefore,
        double sharesAfter,
        Source source) {}
