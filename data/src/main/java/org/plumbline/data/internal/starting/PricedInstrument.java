package org.plumbline.data.internal.starting;

import java.util.Comparator;
import java.util.List;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.Isin;

/**
 * An instrument that has closes, and so could be in a basket.
 *
 * @param dividends how many are stored for it
 */
public record PricedInstrument(Instrument instrument, Series closes, int dividends) {
    /** By ticker. */
    public static List<PricedInstrument> in(Snapshot data) {
        Shelf paid = data.shelf(Kind.DIVIDENDS);
        return data.instruments().all().stream()
                .map(instrument -> new PricedInstrument(
                        instrument.latest(),
                        data.closes(instrument.id()),
                        paid.series(instrument.id(), "regular").size()))
                .filter(priced -> !priced.closes.isEmpty())
                .sorted(Comparator.comparing(PricedInstrument::ticker))
                .toList();
    }

    public String id() {
        return instrument.id();
    }

    /** What a user knows it by: its RIC where its id is an ISIN. */
    public String ticker() {
        String ric = instrument.attribute("ric");
        return Isin.isValid(id()) && !ric.isEmpty() ? ric : id();
    }

    public int firstDay() {
        return closes.day(0);
    }

    public int lastDay() {
        return closes.lastDay();
    }
}
