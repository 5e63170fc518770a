package org.plumbline.model.market;

import java.util.Map;

/**
 * A submission that a reviewer approved for one rebalance day.
 *
 * @param weights fractions by instrument id, adding up to 1
 * @param approval who approved which file, for the working
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record ApprovedWeights(Map<String, Double> weights, Map<String, Source> sources, String approval) {
    public ApprovedWeights {
        weights = Map.copyOf(weights);
        sources = Map.copyOf(sources);
    }
}
