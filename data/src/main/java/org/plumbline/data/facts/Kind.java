package org.plumbline.data.facts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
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
    HOLIDAYS("date,calendar,session", "reason"),
    /** A second source's closes, which are only compared. No file is of this kind: an import files its prices here. */
    SECOND_PRICES("date,id,close", "volume"),
    /** Likewise its FX. */
    SECOND_FX("date,base,quote,rate", "");

    private final String required;
    private final String optional;

    Kind(String required, String optional) {
        this.required = required;
        this.optional = optional;
    }

    public static Kind parse(String text) {
        return Words.constant(Kind.class, text)
                .filter(kind -> !kind.isSecondSource())
                .orElseThrow(() -> Problem.of(Fault.NOT_FOUND, "there is no kind {kind}.", text)
                        .advise(
                                "Use one of {kinds}.",
                                ofFiles().stream().map(Kind::toString).collect(Collectors.joining(", ")))
                        .refusal());
    }

    /** The kinds that a file can be of. */
    public static List<Kind> ofFiles() {
        return Arrays.stream(values()).filter(kind -> !kind.isSecondSource()).toList();
    }

    public boolean isSecondSource() {
        return this == SECOND_PRICES || this == SECOND_FX;
    }

    /** The kind of file that gives its values. */
    public Kind form() {
        return this == SECOND_PRICES ? PRICES : this == SECOND_FX ? FX : this;
    }

    /** Where a second source's values of this kind are kept. It refuses all but prices and FX. */
    public Kind ofSecondSource() {
        if (form() != PRICES && form() != FX)
            throw Problem.of(Fault.NOT_ALLOWED, "a second source has only prices and fx, and no {kind}.", this)
                    .advise("Name one of those two, or leave out {flag}.", Term.flag("second-source"))
                    .refusal();
        return form() == PRICES ? SECOND_PRICES : SECOND_FX;
    }

    public List<String> required() {
        return List.of(required.split(","));
    }

    public List<String> columns() {
        return List.of((required + "," + optional).split(","));
    }

    /** Whether a series of this kind is named after an instrument. */
    public boolean namesInstrument() {
        return this == INSTRUMENTS || form() == PRICES || this == DIVIDENDS || this == ACTIONS || this == FUNDAMENTALS;
    }

    @Override
    public String toString() {
        return Words.key(this);
    }
}
