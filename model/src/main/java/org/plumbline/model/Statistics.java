package org.plumbline.model;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Performance and risk figures. Returns and volatilities are fractions.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Statistics {
    private Statistics() {}

    /** The sample standard deviation of daily returns, times √252; NaN with fewer than two. */
    public static double annualVolatility(double[] returns) {
        if (returns.length < 2) return Double.NaN;
        double mean = 0;
        for (double value : returns) mean += value;
        mean /= returns.length;
        double squares = 0;
        for (double value : returns) squares += (value - mean) * (value - mean);
        return Math.sqrt(squares / (returns.length - 1) * 252);
    }

    /** The annual volatility of a path's daily log returns. */
    public static double realisedVolatility(double[] levels) {
        return annualVolatility(IntStream.range(1, levels.length)
                .mapToDouble(at -> Math.log(levels[at] / levels[at - 1]))
                .toArray());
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
