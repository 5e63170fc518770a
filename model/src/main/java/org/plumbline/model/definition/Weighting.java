package org.plumbline.model.definition;

import java.util.List;

/**
 * How components are weighted.
 *
 * @param components the named universe; empty when a selection finds the components
 * @param changeWarning a submitted weight that moves by more than this fraction needs a reason
 * @param turnoverWarning likewise for one-way turnover
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Weighting(
        Scheme scheme, List<Component> components, double changeWarning, double turnoverWarning, WeightRules rules) {

    /** SUBMITTED takes the approved weights of the day, and the components' own weights without them. */
    public enum Scheme {
        EQUAL,
        FLOAT_CAP,
        FIXED,
        SUBMITTED,
        FIGURE,
        RANK,
        PRICE
    }

    /**
     * A named component. Its costs count in the basket formula only.
     *
     * @param rate the id of its replication cost's rate; empty for none
     * @param spread added to that rate, as a fraction a year
     * @param transactionCost a fraction of the value traded
     */
    public record Component(String id, double weight, String rate, double spread, double transactionCost) {}

    public Weighting {
        components = List.copyOf(components);
    }

    /** With no limits. */
    public Weighting(Scheme scheme, List<Component> components, double changeWarning, double turnoverWarning) {
        this(
                scheme,
                components,
                changeWarning,
                turnoverWarning,
                new WeightRules("", false, List.of(), scheme == Scheme.FLOAT_CAP, WeightLimits.NONE, 0));
    }

    /** Whether every component has one share, whatever its events. */
    public boolean isOneShareEach() {
        return scheme == Scheme.PRICE;
    }

    /** Whether the weights are those of the free-float shares, with no limits. */
    public boolean isPlainFloat() {
        return scheme == Scheme.FLOAT_CAP && rules.limits().isNone();
    }

    public boolean isStated() {
        return scheme == Scheme.FIXED || scheme == Scheme.SUBMITTED;
    }
}
