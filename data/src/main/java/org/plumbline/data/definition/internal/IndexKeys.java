package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.internal.formula.Formula;

/** The keys that name an index and say how its level begins. */
public final class IndexKeys {
    static final Section SECTION = new Section("The index", Feature.LEVEL);

    public static final Declared<String> ID =
            SECTION.text("id").label("Id").identity().unamendable().means("Capital letters, digits, `_` and `-`.");

    public static final Declared<String> NAME =
            SECTION.text("name").label("Name").identity().means("The full name; the id if absent.");

    public static final Declared<String> ISIN =
            SECTION.text("isin").label("ISIN").identity().means("The index's own ISIN.");

    public static final Declared<String> EXTENDS =
            SECTION.text("extends").identity().unamendable().means("The index whose other keys this one inherits.");

    public static final Declared<String> FAMILY =
            SECTION.text("family").identity().unamendable().means("Indices of one family share their decisions.");

    public static final Declared<String> GROUP =
            SECTION.text("group").means("The heading of a built-in index in the window's list.");

    public static final Declared<String> GUIDELINE =
            SECTION.text("guideline").means("The rule book's title and version, for reports.");

    public static final Declared<Formula> FORMULA = SECTION.choice("formula", Formula.class)
            .label("Formula")
            .options(Formulas::label)
            .unamendable()
            .means("How the level is calculated.");

    public static final Declared<String> CURRENCY = SECTION.text("currency")
            .label("Currency")
            .unamendable()
            .hint("A code such as USD.")
            .means("The index currency.");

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
                    "How much of a regular dividend is reinvested. A basket is gross, a volatility target price. An overlay's is only a label.");

    public static final Declared<LocalDate> START =
            SECTION.date("start").label("Start").unamendable().means("The first calculation day.");

    public static final Declared<Double> BASE_LEVEL = SECTION.number("base_level")
            .label("Base level", Unit.POINTS)
            .byDefault("100")
            .range(1e-3, 1e9)
            .unamendable()
            .means("The level on the start date.");

    public static final Declared<String> GUIDELINE_SECTION = SECTION.text("sections.*")
            .onlyFor(Feature.SELECTION)
            .means(
                    "The section that a working cites for `level`, `dividends`, `actions`, `removals`, `selection` or `rebalance`.");

    private IndexKeys() {}
}
