package org.plumbline.data.store.internal;

import java.util.Objects;
import java.util.Optional;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Unit;

/** Compares two values of one day of a series, which files may write in different ways. */
public record ValueEquality(SeriesKey key, int day, Instruments instruments) {
    /** A close may or may not state its currency, and in pence or in pounds. */
    public boolean isSame(Value one, Value other) {
        boolean oneIsBare = key.kind().form() == Kind.PRICES && (one.text() == null || other.text() == null);
        return oneIsBare ? bare(one).isSameAs(bare(other)) : one.isSameAs(other);
    }

    /** Whether both would give the same levels, whatever their reasons, and whether or not a dividend names its currency. */
    public boolean meansTheSame(Value one, Value other) {
        return isSame(meaning(one), meaning(other));
    }

    private Value meaning(Value value) {
        String text = Objects.requireNonNullElse(value.text(), "");
        if (value.isNone() || text.isEmpty()) return value;
        if (key.kind() == Kind.HOLIDAYS || key.kind() == Kind.DECISIONS)
            return new Value(value.number(), SeriesKey.split(text, 2)[0]);
        return (key.kind() == Kind.DIVIDENDS && listedAs(new Unit(text)).isPresent()) ? bare(value) : value;
    }

    private Value bare(Value amount) {
        String code = amount.text();
        if (code == null || code.isEmpty()) return new Value(amount.number(), null);
        Unit stated = new Unit(code);
        return new Value(
                listedAs(stated)
                        .map(listed -> stated.convert(amount.number(), listed))
                        .orElse(amount.number()),
                null);
    }

    /** The instrument's unit, if it is of that currency. */
    private Optional<Unit> listedAs(Unit stated) {
        return instruments
                .find(key.name())
                .map(known -> known.unitOn(day))
                .filter(listed -> listed.currency().equals(stated.currency()));
    }
}
