package org.plumbline.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Performance and risk figures. Returns and volatilities are fractions.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Statistics {
    private static final int TRADING_DAYS = 252;

    /** Levels a year, by the least number of calendar days between two that makes a series so rare. */
    private static final NavigableMap<Integer, Integer> FREQUENCIES =
            new TreeMap<>(Map.of(0, TRADING_DAYS, 5, 52, 11, 26, 21, 12, 46, 4, 136, 2, 271, 1));

    private Statistics() {}

    /** 252 for daily levels, 52 for weekly and 12 for monthly ones. The median gap decides, so holidays do not. */
    public static int levelsPerYear(List<LocalDate> dates) {
        int[] gaps = IntStream.range(1, dates.size())
                .map(at -> Days.of(dates.get(at)) - Days.of(dates.get(at - 1)))
                .sorted()
                .toArray();
        return gaps.length == 0
                ? TRADING_DAYS
                : requireNonNull(FREQUENCIES.floorEntry(gaps[(gaps.length - 1) / 2]))
                        .getValue();
    }

    /** The sample standard deviation of daily returns, times √252; NaN with fewer than two. */
    public static double annualVolatility(double[] returns) {
        return annualVolatility(returns, TRADING_DAYS);
    }

    /** The same for returns of which a year has so many. */
    public static double annualVolatility(double[] returns, int perYear) {
        if (returns.length < 2) return Double.NaN;
        double mean = 0;
        for (double value : returns) mean += value;
        mean /= returns.length;
        double squares = 0;
        for (double value : returns) squares += (value - mean) * (value - mean);
        return Math.sqrt(squares / (returns.length - 1) * perYear);
    }

    /** The annual volatility of a path's daily log returns. */
    public static double realisedVolatility(double[] levels) {
        return annualVolatility(logReturns(levels));
    }

    /** The annual volatility of a path's log returns, by the frequency of its dates. */
    public static double realisedVolatility(List<LocalDate> dates, double[] levels) {
        return annualVolatility(logReturns(levels), levelsPerYear(dates));
    }

    private static double[] logReturns(double[] levels) {
        return IntStream.range(1, levels.length)
                .mapToDouble(at -> Math.log(levels[at] / levels[at - 1]))
                .toArray();
    }

    /** Each level's fall from the highest before it: 0 or negative. */
    public static double[] drawdowns(double[] levels) {
        double[] falls = new double[levels.length];
        double peak = 0;
        for (int at = 0; at < levels.length; at++) {
            peak = Math.max(peak, levels[at]);
            falls[at] = levels[at] / peak - 1;
        }
        return falls;
    }

    /** A total return as a compound rate a year; NaN for less than a year, which is not annualised. */
    public static double annualised(double totalReturn, int calendarDays) {
        return calendarDays < 365 ? Double.NaN : Math.pow(1 + totalReturn, 365.25 / calendarDays) - 1;
    }

    /** The return of each period, such as a month, from the last level of the period before or else the first level. */
    public static <P> Map<P, Double> returnsBy(Function<LocalDate, P> period, List<LocalDate> dates, double[] levels) {
        Map<P, Double> returns = new LinkedHashMap<>();
        int base = 0;
        for (int at = 1; at < levels.length; at++) {
            P current = period.apply(dates.get(at));
            if (!returns.containsKey(current)) base = at - 1;
            returns.put(current, levels[at] / levels[base] - 1);
        }
        return returns;
    }
}
