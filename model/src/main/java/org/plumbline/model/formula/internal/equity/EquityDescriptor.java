package org.plumbline.model.formula.internal.equity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.ExposureStyle;
import org.plumbline.model.formula.internal.Followed;
import org.plumbline.model.formula.internal.IndexLevels;
import org.plumbline.model.formula.internal.Walk;

/** Describes the divisor formula, or without a divisor the shares formula. */
public record EquityDescriptor(boolean divisor) implements Descriptor {
    @Override
    public boolean accepts(Terms terms) {
        return terms instanceof Terms.Equity && terms.divisor() == divisor;
    }

    @Override
    public Walk begin(Context context, List<Definition> variants, Map<String, IndexLevels> indices) {
        return new EquityWalk(context, (Terms.Equity) context.definition().terms(), variants);
    }

    @Override
    public LevelDays levelDays() {
        return LevelDays.CALENDAR;
    }

    @Override
    public Optional<ReturnType> onlyReturnType() {
        return Optional.empty();
    }

    @Override
    public boolean mayRestOnIndex() {
        return false;
    }

    @Override
    public boolean chargesForTrading() {
        return false;
    }

    @Override
    public Pricing pricing() {
        return Pricing.QUOTE;
    }

    @Override
    public Optional<ExposureStyle> exposure() {
        return Optional.empty();
    }

    @Override
    public String inWords(Terms terms) {
        return divisor ? "The components' market value, over a divisor." : "The components' shares times their prices.";
    }

    @Override
    public boolean roundsShares(Terms terms) {
        return ((Terms.Equity) terms).shareDecimals() != Decimals.UNROUNDED;
    }

    @Override
    public List<Followed> follows(Terms terms) {
        return List.of();
    }
}
