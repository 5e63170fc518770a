package org.plumbline.model.formula.internal.equity;

import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;

/** The dividend correction factor c: the part of a dividend that an index reinvests. */
record DividendFactor(ReturnType regular, ReturnType special) {

    static DividendFactor of(Definition definition, Terms.Equity terms) {
        ReturnType type = definition.returnType();
        return new DividendFactor(type, type == ReturnType.PRICE ? terms.specialDividends() : type);
    }

    ReturnType treatment(Effect dividend) {
        if (dividend.type() == EventType.RETURN_OF_CAPITAL && special == ReturnType.NET) return ReturnType.GROSS;
        return dividend.type() == EventType.REGULAR_DIVIDEND ? regular : special;
    }

    double factor(History payer, Effect dividend) {
        return switch (treatment(dividend)) {
            case PRICE -> 0;
            case NET -> 1 - payer.withholding(dividend.day());
            case GROSS -> 1;
        };
    }
}
