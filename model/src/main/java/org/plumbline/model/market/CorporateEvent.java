package org.plumbline.model.market;

import java.util.Comparator;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/**
 * A row of the dividends or the actions file. Absent numbers are NaN and absent texts empty.
 *
 * @param day the ex-date, or a removal's effective day
 * @param amount a dividend's amount, or an action's price
 * @param currency a dividend's unit, when it is not the listing unit
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record CorporateEvent(
        int day,
        EventType type,
        double amount,
        String currency,
        double ratio,
        double dividendDisadvantage,
        String otherId,
        Source source) {

    static final Comparator<CorporateEvent> ORDER = Comparator.comparingInt(CorporateEvent::day)
            .thenComparing(CorporateEvent::type)
            .thenComparing(CorporateEvent::otherId);

    public static CorporateEvent dividend(int day, EventType type, double amount, String currency, Source source) {
        return new CorporateEvent(day, type, amount, currency, Double.NaN, Double.NaN, "", source);
    }

    CorporateEvent withRatio(double other) {
        return new CorporateEvent(day, type, amount, currency, other, dividendDisadvantage, otherId, source);
    }

    /** The terms in a few words, such as "split, ratio 2". */
    public String terms() {
        if (type.isDividend()) return (Words.label(type) + " of " + Decimals.plain(amount) + " " + currency).strip();
        return Words.label(type)
                + (otherId.isEmpty() ? "" : (type == EventType.SPIN_OFF ? " of " : " into ") + otherId)
                + (Double.isNaN(ratio) ? "" : ", ratio " + Decimals.plain(ratio))
                + (Double.isNaN(amount) ? "" : ", price " + Decimals.plain(amount))
                + (dividendDisadvantage > 0 ? ", dividend disadvantage " + Decimals.plain(dividendDisadvantage) : "");
    }
}
