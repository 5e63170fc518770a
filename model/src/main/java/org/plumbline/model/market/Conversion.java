package org.plumbline.model.market;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.internal.LegalRate;

/**
 * From one unit to another by the freshest route, a cross being as old as its older leg. Among equally fresh ones: the
 * pair itself, its inverse, a cross through EUR, a cross through USD. Once the euro has replaced a currency, the legal rate is its fixing of every day.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Conversion {
    private static final String DINAR = "KWD";
    private static final Source BY_LAW = new Source("fixed by law", 0, 0);

    private final Unit from;
    private final Unit to;
    private final double scale;
    private final Leg[][] routes;

    /** By day, modulo its length. A selection asks for the same months for every candidate. */
    private final @Nullable Rate[] recent = new Rate[512];

    private record Rate(int day, double value) {}

    /** A fixing that a conversion rests on. */
    public record Fixing(String pair, int day, double rate, boolean inverted, Source source) {
        /** Whether it is the rate at which the euro replaced a currency. */
        public boolean isLegalRate() {
            return source.equals(BY_LAW);
        }
    }

    Conversion(BiFunction<String, String, Series> fixings, Unit from, Unit to) {
        this.from = from;
        this.to = to;
        this.scale = from.factor() / to.factor();
        String base = from.currency();
        String quote = to.currency();
        List<Leg[]> found = new ArrayList<>();
        found.add(base.equals(quote) ? new Leg[0] : new Leg[] {Leg.of(fixings, base, quote)});
        for (String via : List.of("EUR", "USD")) {
            if (!via.equals(base) && !via.equals(quote) && !base.equals(quote)) {
                found.add(new Leg[] {Leg.of(fixings, base, via), Leg.of(fixings, via, quote)});
            }
        }
        // A replaced currency reaches all that the euro does, so also what the euro reaches only through the dollar.
        if (!base.equals(quote) && Stream.of(base, quote).noneMatch(List.of("EUR", "USD")::contains)) {
            LegalRate.of(base)
                    .ifPresent(legal -> found.add(new Leg[] {
                        new Legal(legal, true, null), Leg.of(fixings, "EUR", "USD"), Leg.of(fixings, "USD", quote)
                    }));
            LegalRate.of(quote)
                    .ifPresent(legal -> found.add(new Leg[] {
                        Leg.of(fixings, base, "USD"), Leg.of(fixings, "USD", "EUR"), new Legal(legal, false, null)
                    }));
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
        for (Leg leg : route) oldest = Math.min(oldest, leg.fixedOn(day));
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

    /** One step of a route. Its rate and fixing are asked for only on a day that has one. */
    private interface Leg {
        static Leg of(BiFunction<String, String, Series> fixings, String base, String quote) {
            Leg published = Published.of(fixings, base, quote);
            if (published.isEmpty() && (base.equals(DINAR) || quote.equals(DINAR)))
                return InFils.of(fixings, base, quote);
            boolean intoEuro = quote.equals("EUR");
            if (!intoEuro && !base.equals("EUR")) return published;
            return LegalRate.of(intoEuro ? base : quote)
                    .<Leg>map(legal -> new Legal(legal, intoEuro, published))
                    .orElse(published);
        }

        boolean isEmpty();

        /** Before every real day if it has no fixing yet. */
        int fixedOn(int day);

        double rate(int day);

        Fixing fixing(int day);
    }

    /**
     * Between the euro and a currency that it has replaced.
     *
     * @param earlier what holds before the changeover; null if nothing does
     */
    private record Legal(
            LegalRate legal, boolean intoEuro, @Nullable Leg earlier) implements Leg {
        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public int fixedOn(int day) {
            if (day >= legal.from()) return day;
            return earlier == null ? Integer.MIN_VALUE : earlier.fixedOn(day);
        }

        @Override
        public double rate(int day) {
            if (day < legal.from()) return requireNonNull(earlier).rate(day);
            return intoEuro ? 1 / legal.perEuro() : legal.perEuro();
        }

        @Override
        public Fixing fixing(int day) {
            if (day < legal.from()) return requireNonNull(earlier).fixing(day);
            return new Fixing("EUR/" + legal.currency(), day, legal.perEuro(), intoEuro, BY_LAW);
        }
    }

    /**
     * A pair with the dinar that has fixings only against fils, which versions 1.0 and 1.1 took for a currency.
     *
     * @param scale turns the rate of the pair in fils into that of the pair in dinars
     */
    private record InFils(Leg fils, double scale) implements Leg {
        static Leg of(BiFunction<String, String, Series> fixings, String base, String quote) {
            return base.equals(DINAR)
                    ? new InFils(Published.of(fixings, Unit.FILS, quote), 1000)
                    : new InFils(Published.of(fixings, base, Unit.FILS), 0.001);
        }

        @Override
        public boolean isEmpty() {
            return fils.isEmpty();
        }

        @Override
        public int fixedOn(int day) {
            return fils.fixedOn(day);
        }

        @Override
        public double rate(int day) {
            return fils.rate(day) * scale;
        }

        @Override
        public Fixing fixing(int day) {
            Fixing stored = fils.fixing(day);
            double rate = stored.inverted() ? stored.rate() / scale : stored.rate() * scale;
            return new Fixing(
                    stored.pair().replace(Unit.FILS, DINAR), stored.day(), rate, stored.inverted(), stored.source());
        }
    }

    private record Published(String base, String quote, Series direct, Series inverse) implements Leg {
        static Leg of(BiFunction<String, String, Series> fixings, String base, String quote) {
            return new Published(base, quote, fixings.apply(base, quote), fixings.apply(quote, base));
        }

        @Override
        public boolean isEmpty() {
            return direct.isEmpty() && inverse.isEmpty();
        }

        @Override
        public int fixedOn(int day) {
            return dateOn(series(day), day);
        }

        boolean isInverted(int day) {
            return direct.isEmpty() || (!inverse.isEmpty() && dateOn(inverse, day) > dateOn(direct, day));
        }

        Series series(int day) {
            return isInverted(day) ? inverse : direct;
        }

        @Override
        public double rate(int day) {
            return isInverted(day) ? 1 / inverse.valueOn(day) : direct.valueOn(day);
        }

        @Override
        public Fixing fixing(int day) {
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
