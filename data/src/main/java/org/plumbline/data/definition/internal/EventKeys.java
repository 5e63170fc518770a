package org.plumbline.data.definition.internal;

import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.internal.formula.Formula;

/** The keys that say how dividends and corporate actions are treated. */
public final class EventKeys {
    static final Section SECTION = new Section("Events", Feature.SELECTION);

    public static final Declared<SpecialDividends> SPECIAL_DIVIDENDS = SECTION.choice(
                    "special_dividends", SpecialDividends.class)
            .label("Special dividends")
            .byDefault("gross")
            .when(form -> form.is(IndexKeys.RETURN, ReturnType.PRICE))
            .alternatives("none", "net", "gross")
            .aboutDividends()
            .means(
                    "How much of a special dividend a price index reinvests: none, the amount after withholding tax, or all of it.");

    public static final Declared<ReinvestAt> REINVEST_AT = SECTION.choice("reinvest_at", ReinvestAt.class)
            .label("Dividends reinvested at")
            .option(ReinvestAt.OPEN, "The open")
            .option(ReinvestAt.CLOSE, "The close")
            .onlyFor(Scope.of(Formula.DIVISOR))
            .byDefault("open")
            .alternatives("open", "close")
            .aboutDividends()
            .means(
                    "Whether a regular dividend is reinvested, by a change of the divisor, at the open or at the close of its ex-date.");

    public static final Declared<SpinOffs> SPIN_OFFS = SECTION.choice("spin_offs", SpinOffs.class)
            .label("Spin-offs")
            .option(SpinOffs.JOIN, "Join the index")
            .option(SpinOffs.REINVEST, "Are reinvested in the parent")
            .byDefault("join")
            .alternatives("join", "reinvest")
            .means(
                    "Whether a spun-off company joins the index until the next adjustment, or its value is reinvested in its parent.");

    public static final Declared<Removals> REMOVALS = SECTION.choice("removals", Removals.class)
            .label("Removed components")
            .option(Removals.EXIT, "Leave at once")
            .option(Removals.STAY, "Stay until a rebalance")
            .option(Removals.REPLACE, "Are replaced")
            .onlyFor(Feature.COMPONENTS)
            .byDefault("exit")
            .byDefault(Formula.BASKET, "stay")
            .withheldFrom(Formula.BASKET, Removals.REPLACE)
            .alternatives("exit", "stay")
            .hint(
                    "This applies to a component that is delisted, taken over or otherwise removed. A replacement is the best candidate left in the last ranking.")
            .means(
                    "Whether a component that is delisted, taken over or otherwise removed leaves at once, stays until a rebalance, or is replaced by the best candidate left in the last ranking. In a basket the default is `stay`, and no component can be replaced.");

    public static final Declared<Boolean> DIVIDEND_DISADVANTAGE = SECTION.flag("dividend_disadvantage")
            .label("Dividend disadvantage")
            .byDefault("true")
            .alternatives("true", "false")
            .means("Whether the value of a right allows for the dividend that the new shares of a rights issue forgo.");

    /** How much of a special dividend a price index reinvests. */
    public enum SpecialDividends {
        NONE,
        NET,
        GROSS
    }

    /** When on its ex-date a regular dividend is reinvested. */
    public enum ReinvestAt {
        OPEN,
        CLOSE
    }

    /** What becomes of a company that is spun off. */
    public enum SpinOffs {
        JOIN,
        REINVEST
    }

    /** What becomes of a component that is delisted, merged or removed. */
    public enum Removals {
        EXIT,
        STAY,
        REPLACE
    }

    private EventKeys() {}
}
