package org.plumbline.model.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * From one unit to another by the freshest route, a cross being as old as its older leg. Among equally fresh ones: the
 * pair itself, its inverse, a cross through EUR, a cross through USD.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Conversion {
    private final Unit from;
    private final Unit to;
    private final double scale;
    private final Leg[][] routes;

    /** By day, modulo its length. A selection asks for the same months for every candidate. */
    private final @Nullable Rate[] recent = new Rate[512];

    private record Rate(int day, double value) {}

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
        this.routes = found.stream()
                .filter(route -> Arrays.stream(route).noneMatch(Leg::isEmpty))
                .toArray(Leg[][]::new);
    }

    public Unit from() {
        return from;
    }

    /** Target units per source unit, at the last fixings on or before the day; NaN when there are none. */
    public double find(int day) {
        int slot = day & (recent.length - 1);
        Rate known = recent[slot];
        if (known == null || known.day() != day) {
            known = new Rate(day, workOut(day));
            recent[slot] = known;
        }
        return known.value();
    }

    private double workOut(int day) {
        Leg[] route = route(day);
        if (route == null) return Double.NaN;
        double rate = 1;
        for (Leg leg : route) rate *= leg.rate(day);
        return rate * scale;
    }

    /** Like {@link #find}, for a calculation that cannot go on without it. */
    public double on(int day) {
        double rate = find(day);
        if (Double.isNaN(rate)) throw missing(day).refusal();
        return rate;
    }

    Problem missing(int day) {
        String pair = from.currency() + "/" + to.currency();
        return Problem.of(Fault.MISSING_DATA, "there is no {pair} fixing on or before {date}.", pair, Days.date(day))
                .at(place -> place.subject(pair))
                .advise("Import an fx file with that pair, its inverse, or both currencies against EUR or USD.")
                .offer(Remedy.Action.IMPORT);
    }

    public List<Fixing> fixings(int day) {
        Leg[] route = route(day);
        return route == null
                ? List.of()
                : Arrays.stream(route).map(leg -> leg.fixing(day)).toList();
    }

    /** The date of the oldest fixing that the day's rate rests on; the day itself within one currency. */
    public int fixedOn(int day) {
        Leg[] route = route(day);
        return route == null ? day : fixedOn(route, day);
    }

    /** Before every real day if a leg has no fixing yet. */
    private static int fixedOn(Leg[] route, int day) {
        int oldest = day;
        for (Leg leg : route) oldest = Math.min(oldest, Leg.dateOn(leg.series(day), day));
        return oldest;
    }

    private Leg @Nullable [] route(int day) {
        Leg[] freshest = null;
        int latest = Integer.MIN_VALUE;
        for (int at = 0; at < routes.length && latest < day; at++) {
            int fixedOn = fixedOn(routes[at], day);
            if (fixedOn > latest) {
                freshest = routes[at];
                latest = fixedOn;
            }
        }
        return freshest;
    }

    private record Leg(String base, String quote, Series direct, Series inverse) {
        Leg(MarketData data, String base, String quote) {
            this(base, quote, data.fixings(base, quote), data.fixings(quote, base));
        }

        boolean isEmpty() {
            return direct.isEmpty() && inverse.isEmpty();
        }

        boolean isInverted(int day) {
            return direct.isEmpty() || (!inverse.isEmpty() && dateOn(inverse, day) > dateOn(direct, day));
        }

        Series series(int day) {
            return isInverted(day) ? inverse : direct;
        }

        double rate(int day) {
            return isInverted(day) ? 1 / inverse.valueOn(day) : direct.valueOn(day);
        }

        Fixing fixing(int day) {
            boolean inverted = isInverted(day);
            Series used = series(day);
            int at = used.floor(day);
            return new Fixing(
                    inverted ? quote + "/" + base : base + "/" + quote,
                    used.day(at),
                    used.value(at),
                    inverted,
                    used.source(at));
        }

        static int dateOn(Series series, int day) {
            int at = series.floor(day);
            return at < 0 ? Integer.MIN_VALUE : series.day(at);
        }
    }
}
