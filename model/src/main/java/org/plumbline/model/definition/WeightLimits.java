package org.plumbline.model.definition;

/**
 * Bounds on weights, as fractions.
 *
 * @param groupBy the figure that names a component's group; empty for no groups
 * @param largeAbove the weights above this may add up to {@code largeTotal}, as in 5/10/40; 1 for no such rule
 * @param restCap the cap of the others once that rule acts
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record WeightLimits(
        double cap,
        double floor,
        String groupBy,
        double groupCap,
        double largeAbove,
        double largeTotal,
        double restCap) {
    public static final WeightLimits NONE = new WeightLimits(1, 0, "", 1, 1, 1, 1);

    public boolean isNone() {
        return cap >= 1 && floor == 0 && groupBy.isEmpty() && largeAbove >= 1;
    }
}
