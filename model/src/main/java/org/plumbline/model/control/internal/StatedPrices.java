package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.Days;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Holding;

/** The prices that an event or a decision states, against the closes: an exit price, and a spun-off share's value. */
record StatedPrices(CloseCheck check, DayEvidence day) {
    /** The components that leave at a price far from their last. */
    List<Unmet> exits() {
        InputsOfDay inputs = day.inputs();
        List<Unmet> unmet = new ArrayList<>();
        if (day.day().events().isEmpty()) return unmet;
        Histories histories = day.run().histories();
        for (Contribution part : day.day().contributions()) {
            History history = histories.find(part.instrument().id());
            if (history == null) continue;
            Decision decided = histories
                    .removalDecided(history, inputs.today)
                    .filter(decision -> inputs.spans(decision.day()))
                    .orElse(null);
            CorporateEvent removal =
                    history.removal().filter(event -> inputs.spans(event.day())).orElse(null);
            if (decided != null)
                exit(history, decided.day(), decided.value(), "removal decision", part.points())
                        .ifPresent(problem -> unmet.add(day.unmet(
                                List.of(history.id()),
                                problem.advise("Check the decision's value, and its unit.")
                                        .offer(Action.RECORD_DECISION))));
            else if (removal != null)
                exit(history, removal.day(), removal.amount(), SuspectEvent.named(history.id(), removal), part.points())
                        .ifPresent(problem -> unmet.add(day.unmet(
                                List.of(history.id()),
                                problem.advise("Check the action's price, and its unit.")
                                        .offer(Action.RECORD_EVENT))));
        }
        return unmet;
    }

    /** The spun-off companies whose first close is of this day, and far from the value that their event states. */
    List<Unmet> firstCloses() {
        List<Unmet> unmet = new ArrayList<>();
        for (InputsOfDay.Component parent : day.inputs().components.values()) {
            Holding held = parent.valued();
            if (held == null) continue;
            int start = Days.of(day.run().date(0));
            for (Effect effect : parent.history().capitalChanges(start, day.inputs().today)) {
                if (effect.type() == EventType.SPIN_OFF)
                    firstClose(held, effect).ifPresent(unmet::add);
            }
        }
        return unmet;
    }

    private Optional<Problem> exit(History history, int on, double stated, Object cause, double points) {
        int previous = day.inputs().previous;
        double price = stated
                * day.run()
                        .market()
                        .conversion(history.instrument().unitOn(on), history.unitOn(previous))
                        .find(on - 1);
        PriceMove move = new PriceMove(history, history.priceOn(previous), price, false, points, false);
        if (!Double.isFinite(move.size()) || !move.isLarge(day) || !move.matters(day)) return Optional.empty();
        return Optional.of(Problem.of(
                        check,
                        "{id} leaves by its {event} at {to}, {move} from its last price of {from} (limit {limit}), which {effect}.",
                        Term.instrument(history.id()),
                        cause,
                        PriceMove.price(price),
                        Measure.signedPercent(move.size()),
                        PriceMove.price(move.from()),
                        Measure.briefPercent(day.limit(PriceMoves.MOVE)),
                        move.effect(day))
                .at(place -> place.date(Days.date(on))));
    }

    private Optional<Unmet> firstClose(Holding parent, Effect spinOff) {
        CorporateEvent event = spinOff.event();
        History child = day.run()
                .histories()
                .find(day.run().market().data().instruments().idOf(event.otherId(), event.day()));
        if (child == null || !(event.amount() > 0)) return Optional.empty();
        int first = child.closes().floor(event.day() - 1) + 1;
        if (first == child.closes().size() || !day.inputs().spans(child.closes().day(first))) return Optional.empty();
        InputsOfDay.Component joined = day.inputs().components.get(child.id());
        Holding held = joined == null ? null : joined.valued();
        // A company that has joined is valued at its close, whatever was stated. One that has not counts only at the
        // stated value.
        if (held == null && !day.inputs().spans(event.day())) return Optional.empty();
        if (held != null && day.secondSource().close(child, child.closes().day(first)) == SecondOpinion.Answer.CONFIRMS)
            return Optional.empty();
        double close = child.closes().value(first);
        double points = day.day().level()
                * (held != null
                        ? held.weight() * (1 - event.amount() / close)
                        : parent.weight() * (spinOff.before() / spinOff.after() - 1) * (close / event.amount() - 1));
        PriceMove move = new PriceMove(child, event.amount(), close, false, points, false);
        if (!move.isLarge(day) || !move.matters(day)) return Optional.empty();
        return Optional.of(day.unmet(
                List.of(child.id(), parent.id()),
                Problem.of(
                                check,
                                "{id} first closes at {to}, {move} from the {from} that its {event} from {parent} states (limit {limit}).",
                                Term.instrument(child.id()),
                                Measure.brief(close),
                                Measure.signedPercent(move.size()),
                                Measure.brief(event.amount()),
                                new EventFigure(parent.id(), event, "spin-off"),
                                Term.instrument(parent.id()),
                                Measure.briefPercent(day.limit(PriceMoves.MOVE)))
                        .advise("Check the close, and the spin-off's price and ratio.")
                        .offer(Action.RECORD_EVENT)
                        .offer(Action.CORRECT_CLOSE)));
    }
}
