package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;

/** A component's price is far from what its previous one and its events lead one to expect, and that moves the level. */
public final class PriceMoves implements CloseCheck {
    public static final Limit MOVE = new Limit(
            "controls.price_move",
            Limit.Unit.FRACTION,
            0.15,
            4,
            "Price move",
            "The index is held when a component's price moves by more than this, after allowing for its events.");
    public static final Limit EFFECT = new Limit(
            "controls.price_move_bp",
            Limit.Unit.BASIS_POINTS,
            5,
            10_000,
            "With a level move of",
            "A price move holds the index only if it moves the level by more than this many basis points.");

    /** More moves than this on one day have one cause, such as a crash or a wrong file, and are reported together. */
    private static final int MOST_NAMED = 5;

    /** A move over the fixed limit, or else an unusual one. */
    private record Suspect(PriceMove move, Optional<UnusualMove> unusual) {}

    @Override
    public String subject() {
        return "Price moves";
    }

    @Override
    public List<Limit> limits() {
        return List.of(
                MOVE,
                EFFECT,
                UnusualMove.LEAST,
                UnusualMove.TIMES,
                UnusualMove.TIMES_WITHOUT_VOLUME,
                UnusualMove.HEAVY_VOLUME);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        if (Double.isNaN(day.day().previousLevel()))
            return Verdict.of(List.of(), () -> Phrase.of("There is no earlier day."));
        MarketDay market = new MarketDay(day.inputs());
        StatedPrices stated = new StatedPrices(this, day);
        List<Unmet> unmet = new ArrayList<>(stated.exits());
        unmet.addAll(stated.firstCloses());
        Set<String> named =
                unmet.stream().map(each -> each.ids().get(0)).collect(Collectors.toCollection(HashSet::new));
        List<PriceMove> open = unexplained(day, market);
        for (SwappedCloses pair : SwappedCloses.among(open, day, market)) {
            unmet.add(day.unmet(pair.ids(), pair.problem(this, day)));
            named.addAll(pair.ids());
        }
        List<Suspect> suspects = new ArrayList<>();
        for (PriceMove move : open) {
            if (named.contains(move.id()) || !move.matters(day)) continue;
            if (move.isLarge(day)) suspects.add(new Suspect(move, Optional.empty()));
            else
                UnusualMove.of(day, market, move)
                        .ifPresent(unusual -> suspects.add(new Suspect(move, Optional.of(unusual))));
        }
        suspects.sort(
                Comparator.comparingDouble(suspect -> -Math.abs(suspect.move().points())));
        if (suspects.size() > MOST_NAMED) unmet.add(together(day, suspects));
        else suspects.forEach(suspect -> unmet.add(alone(day, suspect)));
        return Verdict.of(unmet, () -> whenMet(day, market.moves()));
    }

    /** The moves that the second source does not confirm, and that {@link EventTerms} does not blame on an event. */
    private static List<PriceMove> unexplained(DayEvidence day, MarketDay market) {
        InputsOfDay inputs = day.inputs();
        SecondOpinion second = day.secondSource();
        double least = Math.min(day.limit(MOVE), day.limit(UnusualMove.LEAST) / 2);
        List<PriceMove> open = new ArrayList<>();
        for (PriceMove move : market.moves()) {
            if (Math.abs(move.size()) < least && Math.abs(market.net(move)) < least) continue;
            if (second.confirmsMove(move.history(), inputs.previous, inputs.today)) continue;
            EventDoubt doubt = EventTerms.doubt(day, market, move).orElse(null);
            if (doubt == null) open.add(move);
            else if (!doubt.holds(day)) {
                // The event is of no account to this index, so the close is judged as if there were none.
                double from =
                        move.from() * doubt.effect().before() / doubt.effect().after();
                PriceMove.of(inputs, requireNonNull(inputs.components.get(move.id())), from)
                        .ifPresent(open::add);
            }
        }
        return open;
    }

    private Unmet alone(DayEvidence day, Suspect suspect) {
        Phrase move = suspect.move().words(day);
        Problem plain = suspect.unusual()
                .map(unusual -> Problem.of(this, "{moves}. {unusual}", move, unusual.words(day))
                        .advise("Check the close, and whether an event is missing."))
                .orElseGet(() -> overTheLimit(day, move));
        Problem problem = SuspectEvent.behind(day.inputs(), suspect.move())
                .map(event -> SuspectEvent.blaming(plain, event))
                .orElse(plain);
        // Two sources are seldom wrong alike, so a close that both have points to the event.
        boolean agreed =
                day.secondSource().close(suspect.move().history(), day.inputs().today) == SecondOpinion.Answer.CONFIRMS;
        return day.unmet(
                List.of(suspect.move().id()),
                agreed
                        ? problem.advise("The second source has the same close.")
                                .offer(Action.RECORD_EVENT)
                                .offer(Action.CORRECT_CLOSE)
                        : problem.offer(Action.CORRECT_CLOSE).offer(Action.RECORD_EVENT));
    }

    private Unmet together(DayEvidence day, List<Suspect> suspects) {
        List<Phrase> named = new ArrayList<>();
        suspects.stream()
                .limit(MOST_NAMED)
                .forEach(suspect -> named.add(suspect.move().words(day)));
        named.add(Phrase.of("and {more} more", suspects.size() - MOST_NAMED));
        return day.unmet(
                suspects.stream().map(suspect -> suspect.move().id()).toList(),
                Problem.of(this, "{moves}.", Phrase.joined("; ", named))
                        .advise(
                                "Each is over the limit of {limit}, or far over the share's usual move. Check the closes, and whether events are missing.",
                                Measure.briefPercent(day.limit(MOVE)))
                        .offer(Action.CORRECT_CLOSE));
    }

    private Problem overTheLimit(DayEvidence day, Phrase move) {
        return Problem.of(this, "{moves}.", move)
                .advise(
                        "The limit is {limit}. Check the close, and whether an event is missing.",
                        Measure.briefPercent(day.limit(MOVE)));
    }

    private static Phrase whenMet(DayEvidence day, List<PriceMove> moves) {
        return moves.stream()
                .max(Comparator.comparingDouble(move -> Math.abs(move.size())))
                .map(move -> Phrase.of(
                        "The largest is {id} {move}{confirmed}. The limit is {limit}, with over {effect} bp of the level.",
                        Term.instrument(move.id()),
                        Measure.signedPercent(move.size()),
                        day.secondSource().confirmsMove(move.history(), day.inputs().previous, day.inputs().today)
                                ? ", which both sources report"
                                : "",
                        Measure.briefPercent(day.limit(MOVE)),
                        Measure.plain(day.limit(EFFECT))))
                .orElse(Phrase.of("It holds nothing with a price to compare."));
    }
}
