package org.plumbline.data.report;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.model.selection.Figures;

/** An index's rules for a committee, which reads no keys. */
final class RulesInWords {
    /** Names keys and figures as the form does. */
    static final Voice VOICE = new Voice() {
        @Override
        public String term(Term term) {
            return switch (term.type()) {
                case KEY ->
                    Wording.of(term.name()).map(key -> "“" + key.label() + "”").orElse(term.name());
                case FIGURE -> Figures.label(term.name());
                case FLAG, INSTRUMENT, CODE -> Voice.COMMAND_LINE.term(term);
            };
        }

        @Override
        public String remedy(Remedy remedy) {
            return remedy.advice().in(this);
        }
    };

    private RulesInWords() {}

    /** How the level comes about, and what is taken from it. */
    static String of(Terms terms) {
        return switch (Formula.of(terms)) {
            case BASKET ->
                "A basket of total-return levels, less the costs of holding and trading them"
                        + fee(" and", ((Terms.Basket) terms).fee(), 0) + ".";
            case VOLATILITY_TARGET -> volatilityTarget((Terms.VolatilityTarget) terms);
            case SHARES -> "The components' shares times their prices.";
            case DIVISOR -> "The components' market value, over a divisor.";
            case OVERLAY -> overlay((Terms.Overlay) terms);
        };
    }

    private static String volatilityTarget(Terms.VolatilityTarget terms) {
        Terms.Fund substitute = terms.substitute();
        return "The fund " + terms.fund().id()
                + (substitute == null ? "" : ", or its substitute " + substitute.id() + ",") + " and cash, "
                + aim(terms.target(), terms.maximumWeight()) + fee(", less", terms.fee(), 0) + ".";
    }

    private static String overlay(Terms.Overlay terms) {
        Terms.RiskControl control = terms.control();
        Terms.Funding funding = terms.funding();
        return (control == null
                        ? "An exposure of " + Decimals.briefPercent(terms.exposure()) + " to " + terms.underlying()
                        : "An exposure to " + terms.underlying() + ", "
                                + aim(control.target(), control.maximumWeight()))
                + (funding.rate().isEmpty()
                        ? ""
                        : (funding.funded() ? ", with interest at " : ", in excess of ") + funding.rate())
                + fee(", less", terms.fee(), terms.feePoints()) + "."
                + (funding.spread() == 0
                        ? ""
                        : " Borrowed money costs a spread of " + Decimals.briefPercent(funding.spread()) + " a year.")
                + (funding.borrowCost() == 0
                        ? ""
                        : " Selling short costs " + Decimals.briefPercent(funding.borrowCost()) + " a year.");
    }

    private static String aim(double target, double most) {
        return "aiming at a volatility of " + Decimals.briefPercent(target) + " with an exposure of at most "
                + Decimals.briefPercent(most);
    }

    private static String fee(String link, double fraction, double points) {
        List<String> parts = new ArrayList<>();
        if (fraction != 0) parts.add(Decimals.briefPercent(fraction));
        if (points != 0) parts.add(Decimals.plain(points) + (points == 1 ? " index point" : " index points"));
        return parts.isEmpty() ? "" : link + " a fee of " + String.join(" and ", parts) + " a year";
    }
}
