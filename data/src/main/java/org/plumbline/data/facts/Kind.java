package org.plumbline.data.facts;

import java.util.List;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;

/**
 * The kinds of input file, with the columns of their clean form.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public enum Kind {
    INSTRUMENTS("id,currency", String.join(",", Instrument.ATTRIBUTES)),
    PRICES("date,id,close", "volume"),
    FX("date,base,quote,rate", ""),
    RATES("date,id,rate_percent", ""),
    DIVIDENDS("ex_date,id,amount", "currency,type"),
    ACTIONS("ex_date,id,action", "ratio,price,dividend_disadvantage,other_id"),
    FUNDAMENTALS("date,id", ""),
    LISTS("date,list,id", ""),
    WITHHOLDING("date,country,rate_percent", ""),
    DECISIONS("date,index,decision,reason", "id,other_id,value"),
    OFFICIAL("date,index,level", ""),
    HOLIDAYS("date,calendar,session", "reason");

    private final String required;
    private final String optional;

    Kind(String required, String optional) {
        this.required = required;
        this.optional = optional;
    }

    public static Kind parse(String text) {
        return Words.constant(Kind.class, text)
                .orElseThrow(() -> Problem.of(Fault.NOT_FOUND, "there is no kind {kind}.", text)
                        .advise("Use one of {kinds}.", String.join(", ", Words.keys(Kind.class)))
                        .refusal());
    }

    public List<String> required() {
        return List.of(required.split(","));
    }

    public List<String> columns() {
        return List.of((required + "," + optional).split(","));
    }

    /** Whether a series of this kind is named after an instrument. */
    public boolean namesInstrument() {
        return this == INSTRUMENTS || this == PRICES || this == DIVIDENDS || this == ACTIONS || this == FUNDAMENTALS;
    }

    @Override
    public String toString() {
        return Words.key(this);
    }
}
