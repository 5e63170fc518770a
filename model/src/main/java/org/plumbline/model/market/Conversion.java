package org.plumbline.model.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;

/** From one unit to another: by the pair itself, else its inverse, else a cross through EUR, else through USD. */
public final class Conversion {
    private final Unit from;
    private final Unit to;
    private final double scale;
    private final Leg[][] routes;

    /** A fixing that a conversion rests on. */
    public record Fixing(String pair, int day, double rate, boolean inverted, Source source) {}

    Conversion(MarketData data, Unit from, Unit to) {
        this.from = from;
        this.to = to;
        this.scale = from.factor() / to.factor();
        String base = from.currency();
        String quote = to.currency();
        List<Leg[]> found = new ArrayList<>();
        found.add(base.equals(quote) ? new Leg[0] : new Leg[] {new Leg(data, base, quote)});
        for (String via : List.of("EUR", "USD")) {
            if (!via.equals(base) && !via.equals(quote) && !base.equals(quote)) {
                found.add(new Leg[] {new Leg(data, base, via), new Leg(data, via, quote)});
            }
        }
        this.routes = found.toArray(Leg[][]::new);
    }

    public Unit from() {
        return from;
    }

    /** Target units per source unit, at the last fixings on or before the day; NaN when there are none. */
    public double find(int day) {
        Leg[] route = route(day);
        if (route == null) return Double.NaN;
        double rate = 1;
        for (Leg leg : route) rate *= leg.rate(day);
        return rate * scale;
    }

    /** Like {@link #find}, for a calculation that cannot go on without it. */
    public double on(int day) {
        double rate = find(day);
        if (Double.isNaN(rate)) throw new Refusal(missing(day));
        return rate;
    }

    String missing(int day) {
        return "there is no " + from.currency() + "/" + to.currency() + " fixing on or before " + Days.text(day)
                + ". Import an fx file with that pair, its inverse, or both currencies against EUR or USD.";
    }

    public List<Fixing> fixings(int day) {
        Leg[] route = route(day);
        return route == null
                ? List.of()
                : Arrays.stream(route).map(leg -> leg.fixing(day)).toList();
    }

    /** The date of the oldest fixing that the day's rate rests on; the day itself within one currency. */
    public int fixedOn(int day) {
        int oldest = day;
        for (Leg leg : Objects.requireNonNullElse(route(day), new Leg[0])) {
            Series used = leg.series(day);
            oldest = Math.min(oldest, used.day(used.floor(day)));
        }
        return oldest;
    }

    private Leg @Nullable [] route(int day) {
        for (Leg[] route : routes) {
            if (route.length == 0 || (route[0].isKnown(day) && route[route.length - 1].isKnown(day))) return route;
        }
        return null;
    }

    private record Leg(String base, String quote, Series direct, Series inverse) {
        Leg(MarketData data, String base, String quote) {
            this(base, quote, data.fixings(base, quote), data.fixings(quote, base));
        }

        boolean isKnown(int day) {
            return hasBegun(direct, day) || hasBegun(inverse, day);
        }

        Series series(int day) {
            return hasBegun(direct, day) ? direct : inverse;
        }

        double rate(int day) {
            return hasBegun(direct, day) ? direct.valueOn(day) : 1 / inverse.valueOn(day);
        }

        Fixing fixing(int day) {
            boolean inverted = !hasBegun(direct, day);
            Series used = series(day);
            int at = used.floor(day);
            return new Fixing(
                    inverted ? quote + "/" + base : base + "/" + quote,
                    used.day(at),
                    used.value(at),
                    inverted,
                    used.source(at));
        }

        private static boolean hasBegun(Series series, int day) {
            return !series.isEmpty() && series.day(0) <= day;
        }
    }
}
