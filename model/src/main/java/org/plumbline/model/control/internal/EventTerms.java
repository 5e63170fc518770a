package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Holding;

/**
 * A dividend or an action that does not fit the prices. Each problem is placed at the instrument and the ex-date, and its
 * figure {@code event} is an {@link EventFigure}.
 */
public final class EventTerms implements CloseCheck {
    static final Limit EFFECT = new Limit(
            "controls.event_bp",
            Limit.Unit.BASIS_POINTS,
            1,
            10_000,
            "With an event's effect of",
            "A doubtful event holds the index only if the error would move the level by more than this many basis points.");

    /** An acquirer's shares may be worth less than the target, with the rest paid in cash, but hardly less than this part. */
    private static final double LEAST_IN_SHARES = 0.3;

    @Override
    public String subject() {
        return "Terms of events";
    }

    @Override
    public List<Limit> limits() {
        return List.of(DividendTerms.TIMES, ActionTerms.MOVE, EFFECT);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        if (Double.isNaN(day.day().previousLevel()))
            return Verdict.of(List.of(), () -> Phrase.of("There is no earlier day."));
        InputsOfDay inputs = day.inputs();
        int count = inputs.components.values().stream()
                .mapToInt(component -> effects(inputs, component.history()).size())
                .sum();
        List<Unmet> unmet = new ArrayList<>(mergers(day));
        if (count > 0) {
            MarketDay market = new MarketDay(inputs);
            for (PriceMove move : market.moves())
                doubt(day, market, move)
                        .filter(doubt -> doubt.holds(day))
                        .ifPresent(doubt -> unmet.add(unmet(
                                day, move.id(), move.history().stated(doubt.effect()), doubt.why(), doubt.advice())));
        }
        return Verdict.of(
                unmet,
                () -> count == 0
                        ? Phrase.of("No component goes ex.")
                        : Phrase.of(
                                "{events}, and nothing in the prices speaks against the terms.",
                                Measure.count(count, "event")));
    }

    /** The likeliest fault among a component's events of the day. An entrant is bought after them, so they do not count. */
    static Optional<EventDoubt> doubt(DayEvidence day, MarketDay market, PriceMove move) {
        if (!move.madeEx() || move.enters()) return Optional.empty();
        List<EventDoubt> doubts = new ArrayList<>();
        for (Effect effect : effects(day.inputs(), move.history())) {
            if (effect.problem() != null || !(effect.before() > 0)) continue;
            Optional<EventDoubt> doubt = effect.type().isDividend()
                    ? new DividendTerms(day, market, move).doubt(effect)
                    : new ActionTerms(day, market, move).doubt(effect);
            doubt.ifPresent(doubts::add);
        }
        return doubts.stream()
                .max(Comparator.comparing((EventDoubt doubt) -> doubt.holds(day))
                        .thenComparingDouble(doubt -> Math.abs(doubt.points())));
    }

    /** A component's share in the day's level. */
    static double weight(DayEvidence day, String id) {
        Holding held = requireNonNull(day.inputs().components.get(id)).valued();
        return held == null ? 0 : Math.abs(held.weight());
    }

    private static List<Effect> effects(InputsOfDay inputs, History history) {
        int first = history.firstEffectAfter(inputs.previous);
        if (history.effectDay(first) > inputs.today) return List.of();
        return IntStream.range(first, history.firstEffectAfter(inputs.today))
                .mapToObj(history::effect)
                .toList();
    }

    /** The leavers that are exchanged for shares of another component, at a ratio that does not fit the two prices. */
    private List<Unmet> mergers(DayEvidence day) {
        InputsOfDay inputs = day.inputs();
        Market market = day.run().market();
        List<Unmet> unmet = new ArrayList<>();
        for (String id :
                day.day().events().stream().map(AppliedEvent::id).distinct().toList()) {
            History leaver = day.run().histories().find(id);
            if (leaver == null || !inputs.spans(leaver.removalDay()) || inputs.components.containsKey(id)) continue;
            CorporateEvent merger = leaver.removal().orElseThrow();
            InputsOfDay.Component acquirer = Double.isNaN(merger.ratio())
                    ? null
                    : inputs.components.get(market.data().instruments().idOf(merger.otherId(), merger.day()));
            // A basket spreads a leaver's worth over the others, and takes no shares.
            if (acquirer == null || !day.day().basket().isEmpty()) continue;
            double last = leaver.priceOn(inputs.previous);
            double offered = merger.ratio()
                    * acquirer.history().priceOn(inputs.previous)
                    * market.conversion(acquirer.history().unitOn(inputs.previous), leaver.unitOn(inputs.previous))
                            .find(inputs.previous);
            if (offered / last - 1 > day.limit(PriceMoves.MOVE) || offered / last < LEAST_IN_SHARES)
                unmet.add(unmet(
                        day,
                        id,
                        merger,
                        Phrase.of(
                                "gives {ratio} shares of {acquirer}, worth {offered}, for one that closed at {last}.",
                                Measure.plain(merger.ratio()),
                                Term.instrument(acquirer.id()),
                                PriceMove.price(offered),
                                PriceMove.price(last)),
                        Phrase.of("Check the ratio, which counts the acquirer's shares for each of its own.")));
        }
        return unmet;
    }

    private Unmet unmet(DayEvidence day, String id, CorporateEvent event, Phrase why, Phrase advice) {
        return day.unmet(
                List.of(id),
                Problem.of(this, "the {event} of {id} {why}", SuspectEvent.named(id, event), Term.instrument(id), why)
                        .at(place -> place.date(Days.date(event.day())))
                        .advise("{advice}", advice)
                        .offer(Action.RECORD_EVENT)
                        .offer(Action.SHOW_SUBJECT));
    }
}
