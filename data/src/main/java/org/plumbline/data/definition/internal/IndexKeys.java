package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.internal.formula.Formula;

/** The keys that name an index and say how its level begins. */
public final class IndexKeys {
    static final Section SECTION = new Section("The index", Feature.LEVEL);

    public static final Declared<String> ID = SECTION.text("id")
            .label("Id")
            .identity()
            .unamendable()
            .means("The index's short name, of up to 32 capital letters, digits, `_` and `-`.");

    public static final Declared<String> NAME =
            SECTION.text("name").label("Name").identity().means("The index's full name. Without one, the id is used.");

    public static final Declared<String> ISIN =
            SECTION.text("isin").label("ISIN").identity().means("The ISIN of the index itself.");

    public static final Declared<String> EXTENDS = SECTION.text("extends")
            .identity()
            .unamendable()
            .means("The id of another index, from which this index inherits the keys that it does not set.");

    public static final Declared<String> FAMILY = SECTION.text("family")
            .identity()
            .unamendable()
            .means("The name of the index's family. A decision that is recorded for one index binds its whole family.");

    public static final Declared<String> GROUP =
            SECTION.text("group").means("The heading under which a built-in index stands in the window's list.");

    public static final Declared<String> GUIDELINE =
            SECTION.text("guideline").means("The title and version of the index's rule book, which reports cite.");

    public static final Declared<Formula> FORMULA = SECTION.choice("formula", Formula.class)
            .label("Formula")
            .options(Formulas::label)
            .unamendable()
            .means("The formula by which the level is calculated.");

    public static final Declared<String> CURRENCY = SECTION.text("currency")
            .label("Currency")
            .unamendable()
            .hint("Give a currency code such as USD.")
            .means("The currency of the index, as a code such as USD.");

    public static final Declared<ReturnType> RETURN = SECTION.choice("return", ReturnType.class)
            .label("Return")
            .option(ReturnType.PRICE, "Price return")
            .option(ReturnType.NET, "Net total return")
            .option(ReturnType.GROSS, "Gross total return")
            .unamendable()
            .when(form -> form.formula().descriptor().onlyReturnType().isEmpty())
            .alternatives("price", "net", "gross")
            .notTriedFor(Formula.OVERLAY)
            .aboutDividends()
            .hint("How much of a regular dividend is reinvested. For an overlay it is only a label.")
            .means(
                    "How much of a regular dividend is reinvested: none, the amount after withholding tax, or all of it. A basket is always `gross` and a volatility target always `price`. For an overlay the key is only a label.");

    public static final Declared<LocalDate> START =
            SECTION.date("start").label("Start").unamendable().means("The first day that has a level.");

    public static final Declared<Double> BASE_LEVEL = SECTION.number("base_level")
            .label("Base level", Unit.POINTS)
            .byDefault("100")
            .range(1e-3, 1e9)
            .unamendable()
            .means("The level of the index at the close of its start date, in index points.");

    public static final Declared<String> GUIDELINE_SECTION = SECTION.text("sections.*")
            .onlyFor(Feature.SELECTION)
            .means(
                    "The section of the guideline that a working cites for a topic. The `*` is `level`, `dividends`, `actions`, `removals`, `selection` or `rebalance`.");

    private IndexKeys() {}
}
