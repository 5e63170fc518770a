package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;

/** Splits one day's change in an equity index's level into its causes, and among its instruments. */
final class LevelAttribution {
    /** What the events before the open added to each position's value, by id, at the previous day's FX. */
    private final Map<String, Double> eventMoney = new HashMap<>();

    private double priceMoney;
    private double dividendMoney;
    private double exitPoints;
    private final List<Contribution> exits = new ArrayList<>(0);

    /** The day's change in index points. {@code byId} has the positions that are still held at the close. */
    record Split(List<Day.Change> causes, Map<String, Double> byId, List<Contribution> exits) {}

    void event(String id, double price, double dividend) {
        priceMoney += price;
        dividendMoney += dividend;
        eventMoney.merge(id, price + dividend, Double::sum);
    }

    /** A leaver went at another price than its last. */
    void exit(Instrument leaver, double points) {
        exitPoints += points;
        exits.add(new Contribution(leaver, points));
    }

    double eventMoney() {
        return priceMoney + dividendMoney;
    }

    double exitPoints() {
        return exitPoints;
    }

    /** Takes the same positions at the open and at the close, and the points that one unit of money makes. */
    Split split(List<PositionSnapshot> opening, List<PositionSnapshot> closing, double scale) {
        Map<String, Double> byId = new HashMap<>();
        double prices = priceMoney;
        double fx = 0;
        for (int at = 0; at < closing.size(); at++) {
            PositionSnapshot open = opening.get(at);
            PositionSnapshot close = closing.get(at);
            String id = close.history().id();
            double priceMove = close.shares() * (close.price() - open.price()) * open.fx();
            double fxMove = close.shares() * close.price() * (close.fx() - open.fx());
            prices += priceMove;
            fx += fxMove;
            byId.put(id, (priceMove + fxMove + eventMoney.getOrDefault(id, 0.0)) * scale);
        }
        List<Day.Change> causes = new ArrayList<>(List.of(
                new Day.Change("Prices", prices * scale),
                new Day.Change("FX", fx * scale),
                new Day.Change("Dividends", dividendMoney * scale)));
        if (exitPoints != 0) causes.add(new Day.Change("Exit prices", exitPoints));
        return new Split(causes, byId, exits);
    }
}
