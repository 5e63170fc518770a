package org.plumbline.model.market;

import java.util.List;
import java.util.Map;

/**
 * A share or a fund.
 *
 * @param attributes the columns of the instruments file other than id and currency; blank ones are left out
 */
public record Instrument(String id, Unit unit, Map<String, String> attributes, Source source) {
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
        return unit;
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
