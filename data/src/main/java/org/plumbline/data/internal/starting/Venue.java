package org.plumbline.data.internal.starting;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.internal.disk.Resources;
import org.plumbline.model.market.Unit;

/**
 * A place where shares trade, with the marks by which tickers name it. They are listed in venues.csv.
 *
 * @param exchange its market identifier code; empty where a ticker names only the country
 * @param unit what most of its shares are quoted in
 * @param suffixes what follows the last full stop of a RIC, or of a ticker at Yahoo, Stooq or Alpha Vantage
 * @param bloomberg what follows the space in a Bloomberg ticker
 */
public record Venue(String exchange, String name, Unit unit, List<String> suffixes, List<String> bloomberg) {
    public static final List<Venue> ALL = Resources.text(Venue.class, "venues.csv")
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(cells -> new Venue(cells[0], cells[1], new Unit(cells[2]), words(cells[3]), words(cells[4])))
            .toList();

    private static final Pattern SUFFIXED = Pattern.compile(".+\\.([A-Z]+)");
    private static final Pattern BLOOMBERG = Pattern.compile("\\S+ ([A-Z]{2})( EQUITY)?");

    /** A venue, and the part of a ticker that names it, such as ".L" or "LN". */
    public record Named(Venue venue, String mark) {}

    /** Empty for a bare ticker, and for a class of shares such as BRK.B. */
    public static Optional<Named> ofTicker(String ticker) {
        String upper = ticker.toUpperCase(Locale.ROOT);
        Matcher bloomberg = BLOOMBERG.matcher(upper);
        if (bloomberg.matches())
            return first(venue -> venue.bloomberg.contains(bloomberg.group(1)))
                    .map(venue -> new Named(venue, bloomberg.group(1)));
        Matcher suffixed = SUFFIXED.matcher(upper);
        if (!suffixed.matches()) return Optional.empty();
        return first(venue -> venue.suffixes.contains(suffixed.group(1)))
                .map(venue -> new Named(venue, "." + suffixed.group(1)));
    }

    public static Optional<Venue> ofExchange(String exchange) {
        return first(venue -> !exchange.isEmpty() && venue.exchange.equals(exchange));
    }

    private static Optional<Venue> first(Predicate<Venue> wanted) {
        return ALL.stream().filter(wanted).findFirst();
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }
}
