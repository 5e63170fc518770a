package org.plumbline.data.read.internal.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.model.market.Instruments;

/**
 * What a workspace, and the instruments files of the same import, can tell about a file.
 *
 * @param holds whether closes or dividends are stored under exactly this id
 */
public record Known(Instruments instruments, Predicate<String> holds) {
    static final Set<String> RATES = Set.of("GBP3M", "USD3M", "EURIBOR3M", "EONIA", "ESTR");
    private static final Properties ZONES = Headers.load("zones.properties");

    /** The time zone of the instrument's exchange. */
    public Optional<ZoneId> zoneOf(String id) {
        String exchange = instruments
                .find(id)
                .map(instrument -> instrument.latest().attribute("exchange"))
                .orElse("");
        return ZONES.stringPropertyNames().stream()
                .filter(zone -> List.of(ZONES.getProperty(zone).split(" ")).contains(exchange))
                .findFirst()
                .map(ZoneId::of);
    }

    boolean isInstrument(String text) {
        return instruments.find(text).isPresent();
    }
}
