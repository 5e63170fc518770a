package org.plumbline.model.market;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;

/** A snapshot together with what is derived from it, worked out once for all the indices that use it. */
public final class Market {
    private final MarketData data;
    private final Map<Unit, Map<Unit, Conversion>> conversions = new ConcurrentHashMap<>();
    private final Map<History.Rules, Map<String, History>> histories = new ConcurrentHashMap<>();

    public Market(MarketData data) {
        this.data = data;
    }

    public MarketData data() {
        return data;
    }

    public Conversion conversion(Unit from, Unit to) {
        return conversions
                .computeIfAbsent(from, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(to, key -> new Conversion(data, from, to));
    }

    /** Histories as one index reads them: under its price rules, and with its administrator's estimates. */
    public Histories histories(History.Rules rules, Rulings rulings) {
        return new Histories(
                this,
                rules,
                histories.computeIfAbsent(rules, key -> new ConcurrentHashMap<>()),
                rulings.of(Decision.Type.ESTIMATE));
    }

    /**
     * The fraction withheld from an instrument's dividend on a day. It is never assumed to be 0.
     *
     * @throws Refusal when no rate is on file
     */
    public double withholding(Instrument payer, int day) {
        double percent = payer.country().isEmpty()
                ? Double.NaN
                : data.withholding(payer.country()).valueOn(day);
        if (!Double.isNaN(percent)) return percent / 100;
        String need = "the dividends of " + payer.id() + " need a withholding rate on " + Days.text(day) + ", but ";
        throw new Refusal(
                payer.country().isEmpty()
                        ? need + "it has no country. Import an instruments file with its country."
                        : need + "there is none for " + payer.country()
                                + ". Import a withholding file with that country's rate.");
    }

    /** The history of an id that no instruments file has yet, taking every amount to be in its unknown listing unit. */
    public History provisionalHistory(String id) {
        return new History(
                this,
                new Instrument(id, Unit.UNKNOWN, Map.of(), Source.BUILT_IN),
                History.Rules.PLAIN,
                data.closes(id));
    }
}
