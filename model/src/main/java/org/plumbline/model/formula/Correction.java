package org.plumbline.model.formula;

import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;

/** The dividend correction factor c: the part of a dividend that an index reinvests. */
record Correction(Market market, ReturnType regular, ReturnType special) {

    static Correction of(Market market, Definition definition, Terms.Equity terms) {
        ReturnType type = definition.returnType();
        return new Correction(market, type, type == ReturnType.PRICE ? terms.specialDividends() : type);
    }

    ReturnType treatment(Effect dividend) {
        return dividend.type() == EventType.REGULAR_DIVIDEND ? regular : special;
    }

    double factor(Instrument payer, Effect dividend) {
        return switch (treatment(dividend)) {
            case PRICE -> 0;
            case NET -> 1 - market.withholding(payer, dividend.day());
            case GROSS -> 1;
        };
    }
}
