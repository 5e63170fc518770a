package org.plumbline.model.formula.internal.basket;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.basket.BasketWalk.Constituent;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.History;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/**
 * The removed components that leave a basket before one day's open (Target Real Estate §4.4). Their worth is spread over
 * the others, which is no trade. Worths are in index points, at the previous calculation day's FX.
 *
 * @param stayers the components that are held and stay
 */
record Exits(List<Part> leavers, List<Part> stayers) {
    static final Exits NONE = new Exits(List.of(), List.of());

    /**
     * A component as it was held at the previous close.
     *
     * @param price a leaver's exit price or a stayer's last, in the unit of that close
     * @param level TRICCL at that price
     */
    record Part(History history, double shares, double price, double level, double fx) {
        double worth() {
            return shares * level * fx;
        }
    }

    /** Refuses if nothing is left to take the leavers' worth. */
    static Exits on(int day, int previousDay, List<Constituent> constituents, Context context) {
        if (constituents.stream().noneMatch(each -> each.shares != 0 && each.history.removalDay() <= day)) return NONE;
        List<Part> held = constituents.stream()
                .filter(each -> each.shares != 0)
                .map(each -> {
                    double price =
                            each.history.removalDay() <= day ? exitPrice(each, previousDay, context) : each.close;
                    return new Part(
                            each.history,
                            each.shares,
                            price,
                            each.units * price,
                            context.fx(each.conversion, previousDay));
                })
                .toList();
        Exits exits = new Exits(
                held.stream().filter(part -> part.history().removalDay() <= day).toList(),
                held.stream().filter(part -> part.history().removalDay() > day).toList());
        if (exits.kept() > 0) return exits;
        History leaver = exits.leavers().get(0).history();
        throw Problem.of(
                        Fault.CONFLICT,
                        "{instrument} leaves ({source}), and no component is left.",
                        Term.instrument(leaver.id()),
                        leaver.removal().orElseThrow().source())
                .at(place -> place.subject(leaver.id()))
                .advise("End the calculation before that day.")
                .refusal();
    }

    /** The price that its removal states, or else its previous one. */
    private static double exitPrice(Constituent leaver, int previousDay, Context context) {
        History history = leaver.history;
        CorporateEvent removal = history.removal().orElseThrow();
        return Double.isNaN(removal.amount())
                ? leaver.close
                : removal.amount()
                        * context.market()
                                .conversion(history.instrument().unitOn(removal.day()), history.unitOn(previousDay))
                                .on(removal.day() - 1);
    }

    Optional<Part> leaver(History history) {
        for (Part part : leavers) {
            if (part.history().id().equals(history.id())) return Optional.of(part);
        }
        return Optional.empty();
    }

    /** V, the leavers' worth at their exit prices. */
    double freed() {
        return leavers.stream().mapToDouble(Part::worth).sum();
    }

    /** K, the worth of the others. */
    double kept() {
        return stayers.stream().mapToDouble(Part::worth).sum();
    }

    /** What the NOSH of the others are multiplied by. */
    double raise() {
        return leavers.isEmpty() ? 1 : 1 + freed() / kept();
    }

    /** A close as the next day opens with it: without the leavers, and with a level that bears their exit prices. */
    Day opening(Day close, LocalDate next) {
        if (leavers.isEmpty()) return close.asOpening(next);
        Map<String, Holding> held = close.holdings().stream().collect(Collectors.toMap(Holding::id, each -> each));
        List<AppliedEvent> removals = new ArrayList<>();
        double level = close.level();
        for (Part leaver : leavers) {
            History history = leaver.history();
            CorporateEvent removal = history.removal().orElseThrow();
            double last = requireNonNull(held.get(history.id())).price();
            level += leaver.shares() * (leaver.level() - last) * leaver.fx();
            removals.add(new AppliedEvent(
                    history.id(), removal.terms(), false, last, leaver.level(), leaver.shares(), 0, removal.source()));
        }
        List<Holding> holdings = new ArrayList<>();
        for (Part stayer : stayers) {
            Holding was = requireNonNull(held.get(stayer.history().id()));
            holdings.add(new Holding(
                    was.instrument(),
                    was.shares() * raise(),
                    was.price(),
                    was.fx(),
                    stayer.worth() * raise() / level,
                    was.target(),
                    was.contribution(),
                    was.note()));
        }
        return new Day(
                next,
                level,
                close.level(),
                List.of(),
                holdings,
                holdings,
                close.divisor(),
                removals,
                null,
                null,
                List.of(),
                List::of);
    }
}
