package org.plumbline.model.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.Days;

/**
 * A share or a fund, as it was from the beginning; {@link #on} gives it on a day.
 *
 * @param attributes the columns of the instruments file other than id and currency; blank ones are left out
 * @param changes by day
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Instrument(String id, Unit unit, Map<String, String> attributes, Source source, List<Change> changes) {
    /** The attributes that change from a day on; {@code currency} may be one. */
    public record Change(int day, Map<String, String> attributes, Source source) {
        public Change {
            attributes = Map.copyOf(attributes);
        }
    }
    /** The optional columns of the instruments file, in their order. */
    public static final List<String> ATTRIBUTES = List.of(
            "name",
            "isin",
            "ric",
            "country",
            "listing_country",
            "exchange",
            "company",
            "reit",
            "restricted",
            "subindustry");

    public Instrument {
        attributes = Map.copyOf(attributes);
        changes = List.copyOf(changes);
    }

    /** One that never changes. */
    public Instrument(String id, Unit unit, Map<String, String> attributes, Source source) {
        this(id, unit, attributes, source, List.of());
    }

    /** With the attributes of a day. */
    public Instrument on(int day) {
        if (changes.isEmpty()) return this;
        Map<String, String> then = new HashMap<>(attributes);
        changes.stream().filter(change -> change.day() <= day).forEach(change -> then.putAll(change.attributes()));
        then.remove("currency");
        return new Instrument(id, unitOn(day), then, source);
    }

    /** With every change on file. */
    public Instrument latest() {
        return on(Days.NEVER);
    }

    /** With the defaults of the input format; empty when unknown. */
    public String attribute(String name) {
        String stated = attributes.get(name);
        if (stated != null) return stated;
        return switch (name) {
            case "id", "company" -> id;
            case "currency" -> unit.code();
            case "listing_country" -> attribute("country");
            default -> "";
        };
    }

    /** The unit of a close of that day. */
    public Unit unitOn(int day) {
        Unit then = unit;
        for (Change change : changes) {
            String currency = change.attributes().get("currency");
            if (currency != null && change.day() <= day) then = new Unit(currency);
        }
        return then;
    }

    public String name() {
        return attribute("name");
    }

    public String country() {
        return attribute("country");
    }

    /** The id, with the name if there is one. */
    public String title() {
        return name().isEmpty() ? id : id + " (" + name() + ")";
    }
}
