package org.plumbline.model.formula.internal.overlay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Decimals;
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

/** Describes the overlay formula. */
public final class OverlayDescriptor implements Descriptor, ExposureStyle {
    @Override
    public boolean accepts(Terms terms) {
        return terms instanceof Terms.Overlay;
    }

    @Override
    public Walk begin(Context context, List<Definition> variants, Map<String, IndexLevels> indices) {
        return new OverlayWalk(context, indices);
    }

    @Override
    public LevelDays levelDays() {
        return LevelDays.UNDERLYING;
    }

    @Override
    public Optional<ReturnType> onlyReturnType() {
        return Optional.empty();
    }

    @Override
    public boolean mayRestOnIndex() {
        return true;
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
        return new Names("Underlying", "Called for", "Exposure", "Threshold");
    }

    @Override
    public ExposureDecision decision(Day day, Terms terms) {
        return ExposureDecision.of(day, ((Terms.Overlay) terms).control() != null);
    }

    @Override
    public boolean valuesOldUnderlyingOnChange() {
        return false;
    }

    @Override
    public String inWords(Terms given) {
        Terms.Overlay terms = (Terms.Overlay) given;
        Terms.RiskControl control = terms.control();
        Terms.Funding funding = terms.funding();
        return (control == null
                        ? "An exposure of " + Decimals.briefPercent(terms.exposure()) + " to " + terms.underlying()
                        : "An exposure to " + terms.underlying() + ", "
                                + RuleWords.aim(control.target(), control.maximumWeight()))
                + (funding.rate().isEmpty()
                        ? ""
                        : (funding.funded() ? ", with interest at " : ", in excess of ") + funding.rate())
                + RuleWords.fee(", less", terms.fee(), terms.feePoints()) + "."
                + (funding.spread() == 0
                        ? ""
                        : " Borrowed money costs a spread of " + Decimals.briefPercent(funding.spread()) + " a year.")
                + (funding.borrowCost() == 0
                        ? ""
                        : " Selling short costs " + Decimals.briefPercent(funding.borrowCost()) + " a year.");
    }

    @Override
    public boolean roundsShares(Terms terms) {
        return false;
    }

    @Override
    public Bounds bounds(Terms given) {
        Terms.Overlay terms = (Terms.Overlay) given;
        Terms.RiskControl control = terms.control();
        return control == null
                ? new Bounds(Double.NaN, terms.exposure(), false)
                : new Bounds(control.maximumWeight(), Double.NaN, false);
    }

    @Override
    public List<Followed> follows(Terms terms) {
        Terms.RiskControl control = ((Terms.Overlay) terms).control();
        int before =
                control == null ? 0 : control.lag() + control.windows().stream().reduce(1, Math::max);
        return List.of(new Followed(terms.underlying(), before, true, false));
    }
}
