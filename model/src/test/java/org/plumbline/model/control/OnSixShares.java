package org.plumbline.model.control;

import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Indices.shares;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Words;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;

/**
 * Six shares with forty closes each before {@link #DAY}. Three rise by 1% whenever the others fall by it, so the market
 * stands still and each one's usual move is 1%. On the day all rise by 0.1%, unless a test says otherwise.
 */
abstract class OnSixShares {
    static final String DAY = "2024-03-04";
    static final String DAY_BEFORE = "2024-03-01";
    static final List<String> IDS = List.of("A", "B", "C", "D", "E", "F");

    /** The closes of the day before. */
    static final double[] LAST = {100, 112, 50, 30, 70, 200};

    final MarketBuilder market = new MarketBuilder().usShares(IDS.toArray(String[]::new));

    OnSixShares() {
        for (int at = 0; at < IDS.size(); at++)
            market.closes(IDS.get(at), MONDAY, swinging(LAST[at], at % 2 == 0 ? 1.01 : 1 / 1.01));
        allTimes(1.001);
    }

    /** Forty values that swing between one and a multiple of it, and end on the former. */
    static double[] swinging(double last, double factor) {
        return IntStream.range(0, 40)
                .mapToDouble(at -> at % 2 == 1 ? last : last * factor)
                .toArray();
    }

    final void allTimes(double factor) {
        for (int at = 0; at < IDS.size(); at++) market.closes(IDS.get(at), DAY, LAST[at] * factor);
    }

    static EquityBuilder six() {
        EquityBuilder index = shares("SIX").returning(ReturnType.GROSS).weighting(Weighting.Scheme.FIXED);
        for (String id : IDS) index = index.component(id, 1.0 / 6);
        return index;
    }

    /** What holds the day, but for the level's move: each as its check and its culprit, such as "price_move A". */
    List<String> held(IndexBuilder<?> index, String date) {
        return breaches(index, date).stream()
                .map(breach -> Words.key(breach.check()) + " " + breach.ids().get(0))
                .toList();
    }

    List<String> held() {
        return held(six(), DAY);
    }

    String words() {
        return breaches(six(), DAY).get(0).text();
    }

    List<Breach> breaches(IndexBuilder<?> index, String date) {
        Run run = index.run(market, date);
        return DayChecks.of(run, day(run, date), new Thresholds(0.01, 7, 0.15, 5, 4), List.of())
                .breaches();
    }
}
