package org.plumbline.model.definition;

import java.util.List;

/**
 * How weights are found where they are not stated.
 *
 * @param figure that of the scheme FIGURE, or with {@code inverse} its reciprocal
 * @param byRank the raw weights of the scheme RANK, best first
 * @param fixed whether weights become quantities on a fixing day, and drift until the adjustment day
 * @param trigger a reweighting needs a weight above this; 0 for always
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record WeightRules(
        String figure, boolean inverse, List<Double> byRank, boolean fixed, WeightLimits limits, double trigger) {
    public WeightRules {
        byRank = List.copyOf(byRank);
    }
}
