package org.plumbline.model.selection.internal;

import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.selection.Figures;

/**
 * What a figure of a selection is worked out from, unless a fundamentals file gives the figure itself.
 *
 * @param field the column of a fundamentals or an instruments file that it reads; empty for none
 * @param closesBefore how many closes it needs before that of the selection day
 * @param monthsBefore how many months of closes it needs
 */
public record FigureInputs(
        String field, boolean volumes, boolean dividends, boolean inDollars, int closesBefore, int monthsBefore) {
    /** It follows {@link Figures}, where each is calculated. */
    public static FigureInputs of(String figure) {
        return switch (figure) {
            case "price" -> new FigureInputs("", false, false, false, 0, 0);
            case "market_cap_usd" -> new FigureInputs("shares_outstanding", false, false, true, 0, 0);
            case "float_cap_usd" -> new FigureInputs("float_shares", false, false, true, 0, 0);
            case "adv_1m_usd", "adv_3m_usd", "adv_6m_usd" -> new FigureInputs("", true, false, true, 0, 0);
            case "volatility_90d" -> new FigureInputs("", false, false, false, 90, 0);
            case "rsi_30d" -> new FigureInputs("", false, false, false, 30, 0);
            case "volatility_3m" -> new FigureInputs("", false, false, false, 0, 3);
            case "volatility_1y" -> new FigureInputs("", false, false, false, 0, 12);
            case "dividend_yield", "indicated_yield" -> new FigureInputs("", false, true, false, 0, 0);
            case "industry_group" -> new FigureInputs("subindustry", false, false, false, 0, 0);
            default -> new FigureInputs(figure, false, false, false, 0, 0);
        };
    }

    /** Whether its field is a column of the instruments file. */
    public boolean isOfInstrument() {
        return Instrument.ATTRIBUTES.contains(field) || field.equals("currency");
    }

    /** What to import for it, such as "float_shares in a fundamentals file". A column keeps the name that its file needs. */
    public Phrase source() {
        if (isOfInstrument()) return Phrase.of("the column {field} of an instruments file", field);
        if (!field.isEmpty()) return Phrase.of("the column {field} of a fundamentals file", field);
        if (volumes) return Phrase.of("the volumes of a prices file");
        if (dividends) return Phrase.of("a dividends file");
        if (closesBefore > 0) return Phrase.of("{count} earlier closes", closesBefore);
        return monthsBefore > 0 ? Phrase.of("{count} months of earlier closes", monthsBefore) : Phrase.of("a close");
    }
}
