package org.plumbline.model.market.internal;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.Days;

/**
 * The rate at which the euro replaced a currency, as Council Regulation (EC) No 2866/98 and its amendments fix it.
 *
 * @param perEuro units of that currency
 * @param from the day of the changeover
 */
public record LegalRate(String currency, double perEuro, int from) {
    private static final Map<String, LegalRate> BY_CURRENCY = Map.ofEntries(
            since(1999, "ATS", 13.7603),
            since(1999, "BEF", 40.3399),
            since(1999, "DEM", 1.95583),
            since(1999, "ESP", 166.386),
            since(1999, "FIM", 5.94573),
            since(1999, "FRF", 6.55957),
            since(1999, "IEP", 0.787564),
            since(1999, "ITL", 1936.27),
            since(1999, "LUF", 40.3399),
            since(1999, "NLG", 2.20371),
            since(1999, "PTE", 200.482),
            since(2001, "GRD", 340.750),
            since(2007, "SIT", 239.640),
            since(2008, "CYP", 0.585274),
            since(2008, "MTL", 0.429300),
            since(2009, "SKK", 30.1260),
            since(2011, "EEK", 15.6466),
            since(2014, "LVL", 0.702804),
            since(2015, "LTL", 3.45280),
            since(2023, "HRK", 7.53450),
            since(2026, "BGN", 1.95583));

    /** Empty for a currency that the euro has not replaced. */
    public static Optional<LegalRate> of(String currency) {
        return Optional.ofNullable(BY_CURRENCY.get(currency));
    }

    /** The first day on which a pair such as "USD/BGN" is no longer published; {@link Days#NEVER} if both currencies live on. */
    public static int endOf(String pair) {
        return Stream.of(pair.split("/", -1))
                .flatMap(currency -> of(currency).stream())
                .mapToInt(LegalRate::from)
                .min()
                .orElse(Days.NEVER);
    }

    private static Map.Entry<String, LegalRate> since(int year, String currency, double perEuro) {
        return Map.entry(currency, new LegalRate(currency, perEuro, Days.of(LocalDate.of(year, 1, 1))));
    }
}
