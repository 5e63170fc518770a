package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.SplitRatios;

/**
 * An instrument's first close on or after an ex-date, beside the price that its events lead one to expect. Prices are in
 * the listing unit, and NaN where there is none yet.
 *
 * @param before the last close before the ex-date
 * @param theoretical that close after all the events up to the next one
 */
public record CloseFit(double before, double theoretical, double close) {
    public static CloseFit of(State state, String id, LocalDate exDate) {
        History history =
                state.market().histories(History.Rules.PLAIN, Rulings.NONE).find(id);
        if (history == null) history = state.market().provisionalHistory(id);
        Series closes = history.closes();
        int last = closes.floor(Days.of(exDate) - 1);
        if (last < 0) return new CloseFit(Double.NaN, Double.NaN, Double.NaN);
        boolean hasClose = last + 1 < closes.size();
        return new CloseFit(
                closes.value(last),
                history.madeEx(closes.day(last), hasClose ? closes.day(last + 1) : Days.of(exDate)),
                hasClose ? closes.value(last + 1) : Double.NaN);
    }

    /** The close against the theoretical price, as a fraction. */
    public double gap() {
        return close / theoretical - 1;
    }

    /**
     * The usual number of new shares for one that the close fits, if it fits that clearly better.
     *
     * @param stated the new shares for one that the theoretical price already counts; 1 for none
     */
    public OptionalDouble betterRatio(double stated) {
        double implied = stated * theoretical / close;
        return SplitRatios.nearest(implied).stream()
                .filter(usual -> Math.abs(Math.log(implied / usual)) < Math.abs(Math.log(implied / stated)) / 2)
                .findFirst();
    }
}
