package org.plumbline.data.definition.internal;

import java.util.List;
import java.util.Set;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.formula.Formula;

/** All that a definition needs to know of each formula. A new one does not compile until each switch has its case. */
final class Formulas {
    private Formulas() {}

    /** What the form calls it. */
    static String label(Formula formula) {
        return switch (formula) {
            case BASKET -> "Basket of total-return levels, less costs";
            case VOLATILITY_TARGET -> "Fund and cash, with a band";
            case SHARES -> "Shares × prices";
            case DIVISOR -> "Market value ÷ divisor";
            case OVERLAY -> "Overlay on an index or instrument";
        };
    }

    /** It takes the keys of these features. */
    static Set<Feature> features(Formula formula) {
        return switch (formula) {
            case BASKET -> Set.of(Feature.COMPONENTS, Feature.FEE);
            case VOLATILITY_TARGET, OVERLAY -> Set.of(Feature.CASH, Feature.FEE);
            case SHARES, DIVISOR -> Set.of(Feature.COMPONENTS, Feature.SELECTION);
        };
    }

    /** The sections of keys that it brings, beside those that {@link Declarations} lists. */
    static List<Section> ownSections(Formula formula) {
        return switch (formula) {
            case BASKET, SHARES, DIVISOR -> List.of();
            case VOLATILITY_TARGET, OVERLAY -> List.of(ExposureKeys.SECTION);
        };
    }

    static Terms terms(Formula formula, Checked keys) {
        return switch (formula) {
            case BASKET -> new BasketAssembly(keys).terms();
            case VOLATILITY_TARGET -> new FundAssembly(keys).terms();
            case SHARES -> new EquityAssembly(keys, false).terms();
            case DIVISOR -> new EquityAssembly(keys, true).terms();
            case OVERLAY -> new OverlayAssembly(keys).terms();
        };
    }
}
