package org.plumbline.model.formula.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;

/**
 * What the rest of Plumbline needs to know about a formula. Each formula's package has one, and code outside that
 * package asks it and never tests which formula it has. No question has a default, so a new formula must answer each.
 */
public interface Descriptor {
    /** Whether these are terms of this formula. */
    boolean accepts(Terms terms);

    /**
     * A calculation that stands before its first day.
     *
     * @param variants the return variants that share the walk, of which there is one unless the terms have a divisor
     * @param indices the levels of the indices that it rests on, by the names that its definition gives them
     */
    Walk begin(Context context, List<Definition> variants, Map<String, IndexLevels> indices);

    LevelDays levelDays();

    /** The return type that it always has; empty where the definition must choose one. */
    Optional<ReturnType> onlyReturnType();

    /** Whether {@link Terms#underlying} may name another index. */
    boolean mayRestOnIndex();

    /** Whether a rebalance costs index points. */
    boolean chargesForTrading();

    Pricing pricing();

    /** How the level comes about and what is taken from it, for a committee. */
    String inWords(Terms terms);

    /** Whether a rebalance rounds the shares, so that weights can miss their targets a little. */
    boolean roundsShares(Terms terms);

    /** How it sets its exposure to one underlying; empty where it has components, and rebalances them on a schedule. */
    Optional<ExposureStyle> exposure();

    /** What it is exposed to; empty where it has components. */
    List<Followed> follows(Terms terms);

    /** Which days have a level. */
    enum LevelDays {
        /** Every calculation day of its calendar. */
        CALENDAR,
        /** Those calculation days on which its fund has a NAV. */
        FUND_VALUATIONS,
        /** The days on which its underlying has a close or a level. */
        UNDERLYING
    }

    /** What the price of a holding is. */
    enum Pricing {
        /** A close, a NAV or an index level, in its own unit. */
        QUOTE,
        /** A level that reinvests the component's dividends. It has no unit, and is converted as whole currency. */
        TOTAL_RETURN_LEVEL
    }
}
