package org.plumbline.model.formula.internal.basket;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.ExposureStyle;
import org.plumbline.model.formula.internal.Followed;
import org.plumbline.model.formula.internal.IndexLevels;
import org.plumbline.model.formula.internal.RuleWords;
import org.plumbline.model.formula.internal.Walk;

/** Describes the basket formula. */
public final class BasketDescriptor implements Descriptor {
    @Override
    public boolean accepts(Terms terms) {
        return terms instanceof Terms.Basket;
    }

    @Override
    public Walk begin(Context context, List<Definition> variants, Map<String, IndexLevels> indices) {
        return new BasketWalk(context, (Terms.Basket) context.definition().terms());
    }

    @Override
    public LevelDays levelDays() {
        return LevelDays.CALENDAR;
    }

    @Override
    public Optional<ReturnType> onlyReturnType() {
        return Optional.of(ReturnType.GROSS);
    }

    @Override
    public boolean mayRestOnIndex() {
        return false;
    }

    @Override
    public boolean chargesForTrading() {
        return true;
    }

    @Override
    public Pricing pricing() {
        return Pricing.TOTAL_RETURN_LEVEL;
    }

    @Override
    public Optional<ExposureStyle> exposure() {
        return Optional.empty();
    }

    @Override
    public String inWords(Terms terms) {
        return "A basket of total-return levels, less the costs of holding and trading them"
                + RuleWords.fee(" and", ((Terms.Basket) terms).fee(), 0) + ".";
    }

    @Override
    public boolean roundsShares(Terms terms) {
        return false;
    }

    @Override
    public List<Followed> follows(Terms terms) {
        return List.of();
    }
}
