package org.plumbline.data.desk;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.plumbline.model.Decimals;

/** A seeded market of six shares, whose true closes fall by their dividends and splits. */
final class Vendor {
    static final List<String> IDS = List.of("A", "B", "C", "D", "E", "F");

    private final Random random;
    private final Map<String, Double> last = new TreeMap<>();
    private final Map<LocalDate, Map<String, Double>> closes = new HashMap<>();
    private final Map<String, Double> dividends = new HashMap<>();
    private final Map<String, Double> splits = new HashMap<>();

    Vendor(Random random) {
        this.random = random;
        IDS.forEach(id -> last.put(id, 200.0 + random.nextInt(200)));
    }

    /** Moves the market on to a day, through the events that were announced for it. */
    void trade(LocalDate day) {
        last.replaceAll((id, close) -> Decimals.round(
                (close - dividends.getOrDefault(id, 0.0))
                        / splits.getOrDefault(id, 1.0)
                        * (1 + 0.008 * random.nextGaussian()),
                2));
        dividends.clear();
        splits.clear();
        closes.put(day, new TreeMap<>(last));
    }

    /** The file of a dividend of about 0.5%, which goes ex on the next day of trading. */
    String dividend(String id, LocalDate exDate) {
        dividends.put(id, Decimals.round(last.get(id) * 0.005, 2));
        return "ex_date,id,amount\n" + exDate + "," + id + "," + dividends.get(id) + "\n";
    }

    /** A share splits in two on the next day of trading. */
    void split(String id) {
        splits.put(id, 2.0);
    }

    double close(String id, LocalDate day) {
        return closes.get(day).get(id);
    }

    String prices(LocalDate day) {
        return prices(day, "", 1);
    }

    /** With one close wrong by a factor, or left out for NaN. */
    String prices(LocalDate day, String wrong, double factor) {
        StringBuilder text = new StringBuilder("date,id,close\n");
        closes.get(day).forEach((id, close) -> {
            double stated = id.equals(wrong) ? close * factor : close;
            if (!Double.isNaN(stated)) text.append(day + "," + id + "," + Decimals.fixed(stated, 2) + "\n");
        });
        return text.toString();
    }
}
