package org.plumbline.data.facts;

import org.jspecify.annotations.Nullable;
import org.plumbline.model.market.Instruments;

/**
 * Names one stored series. Every kind of input is held as dated series:
 *
 * <pre>
 * kind          name        field                value    text
 * instruments   id          attribute                     the attribute, on day 0 or from its day
 * prices        id          close, volume        number
 * fx            base        quote                rate
 * rates         id                               percent
 * dividends     id          regular, special     amount   currency
 * actions       id          action               ratio    price, dividend disadvantage, other id
 * fundamentals  id          field                number   flag or text
 * lists         list        id                   1
 * withholding   country                          percent
 * decisions     index       decision, id         value    other id, reason
 * official      index                            level
 * holidays      calendar                                  session, reason
 * </pre>
 *
 * <p>A second source's closes and FX have the keys of prices and fx, under kinds of their own.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record SeriesKey(Kind kind, String name, String field) implements Comparable<SeriesKey> {
    public static final String CLOSE = "close";
    public static final String VOLUME = "volume";

    /** Several texts as one field or text. Only the last may hold a tab. */
    public static String join(String... parts) {
        return String.join("\t", parts);
    }

    public static String[] split(String joined, int parts) {
        return joined.split("\t", parts);
    }

    /** The same series under the ids of the instruments that it names. */
    public SeriesKey canonical(Instruments instruments) {
        if (kind == Kind.LISTS) return new SeriesKey(kind, name, instruments.idOf(field));
        return kind.namesInstrument() ? new SeriesKey(kind, instruments.idOf(name), field) : this;
    }

    /** The identifier of the instrument that it is about; empty if it is about none. */
    public String instrument() {
        return kind == Kind.LISTS ? field : kind.namesInstrument() ? name : "";
    }

    /** The same series of another instrument. */
    public SeriesKey of(String id) {
        return kind == Kind.LISTS ? new SeriesKey(kind, name, id) : new SeriesKey(kind, id, field);
    }

    /** What a message calls it, such as "EUR/USD" or "BYG close". */
    public String label() {
        return kind.form() == Kind.FX ? name + "/" + field : (name + " " + field.replace('\t', ' ')).strip();
    }

    /** A record's own hash makes ids that differ in their last digits collide, and an import looks keys up for every row. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SeriesKey key && kind == key.kind && name.equals(key.name) && field.equals(key.field);
    }

    @Override
    public int hashCode() {
        return (kind.hashCode() * 8191 + name.hashCode()) * 8191 + field.hashCode();
    }

    @Override
    public int compareTo(SeriesKey other) {
        if (kind != other.kind) return kind.compareTo(other.kind);
        return name.equals(other.name) ? field.compareTo(other.field) : name.compareTo(other.name);
    }
}
