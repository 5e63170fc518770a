package org.plumbline.model.selection;

import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.working.Step;

/** Turns weights into quantities on an adjustment's fixing day, and carries those through the events up to a later day. */
record Fixing(Definition definition, Market market, Adjustment adjustment) {
    int day() {
        return Days.of(adjustment.fixingDay());
    }

    /** What the day is called in a message. */
    String dayName() {
        return adjustment.fixingDay().equals(adjustment.selectionDay()) ? "selection" : "fixing";
    }

    double quantity(History history, double weight, int until) {
        return weight / price(history) * multiple(history, until);
    }

    Step working(History history, double weight, int until) {
        return Step.of("Quantity", quantity(history, weight, until))
                .formula(
                        "w / (p × f) on the fixing day × the multiple of its events since",
                        "# / # × #",
                        weight,
                        price(history),
                        multiple(history, until));
    }

    /** The price in the index currency on the fixing day. */
    private double price(History history) {
        double price = history.priceOn(day());
        if (!(price > 0))
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "{instrument} has no price on {date}, the {kind} day, to fix its weight at.",
                            Term.instrument(history.id()),
                            adjustment.fixingDay(),
                            dayName())
                    .at(place -> place.subject(history.id()))
                    .advise("Import its closes.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        return price
                * market.conversion(history.unitOn(day()), definition.unit()).on(day());
    }

    private double multiple(History history, int until) {
        double multiple = 1;
        for (Effect effect : history.capitalChanges(day(), until)) {
            if (effect.type() != EventType.BUYBACK) multiple *= effect.shareMultiple();
        }
        return multiple;
    }
}
