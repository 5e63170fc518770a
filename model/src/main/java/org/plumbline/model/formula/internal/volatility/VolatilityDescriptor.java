package org.plumbline.model.formula.internal.volatility;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.formula.internal.ExposureStyle;
import org.plumbline.model.formula.internal.Followed;
import org.plumbline.model.formula.internal.IndexLevels;
import org.plumbline.model.formula.internal.RuleWords;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.working.Day;

/** Describes the fund and cash formula. */
public final class VolatilityDescriptor implements Descriptor, ExposureStyle {
    @Override
    public boolean accepts(Terms terms) {
        return terms instanceof Terms.VolatilityTarget;
    }

    @Override
    public Walk begin(Context context, List<Definition> variants, Map<String, IndexLevels> indices) {
        return new VolatilityWalk(context);
    }

    @Override
    public LevelDays levelDays() {
        return LevelDays.FUND_VALUATIONS;
    }

    @Override
    public Optional<ReturnType> onlyReturnType() {
        return Optional.of(ReturnType.PRICE);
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
        return Optional.of(this);
    }

    @Override
    public Names names() {
        return new Names("Fund", "Optimal", "Effective", "Band");
    }

    @Override
    public ExposureDecision decision(Day day, Terms terms) {
        return ExposureDecision.of(day, true);
    }

    @Override
    public boolean valuesOldUnderlyingOnChange() {
        return true;
    }

    @Override
    public String inWords(Terms given) {
        Terms.VolatilityTarget terms = (Terms.VolatilityTarget) given;
        Terms.Fund substitute = terms.substitute();
        return "The fund " + terms.fund().id()
                + (substitute == null ? "" : ", or its substitute " + substitute.id() + ",") + " and cash, "
                + RuleWords.aim(terms.target(), terms.maximumWeight()) + RuleWords.fee(", less", terms.fee(), 0) + ".";
    }

    @Override
    public boolean roundsShares(Terms terms) {
        return false;
    }

    @Override
    public Bounds bounds(Terms terms) {
        return new Bounds(((Terms.VolatilityTarget) terms).maximumWeight(), Double.NaN, true);
    }

    @Override
    public List<Followed> follows(Terms terms) {
        Terms.VolatilityTarget rules = (Terms.VolatilityTarget) terms;
        Followed fund =
                new Followed(rules.fund().id(), rules.returns() + rules.fund().lag(), false, false);
        Terms.Fund substitute = rules.substitute();
        return substitute == null ? List.of(fund) : List.of(fund, new Followed(substitute.id(), 0, false, true));
    }
}
