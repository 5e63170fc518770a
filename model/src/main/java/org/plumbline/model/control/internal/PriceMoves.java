package org.plumbline.model.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** A component moves far from its previous price, made ex for the events between, and that moves the level. */
public final class PriceMoves implements CloseCheck {
    public static final Limit MOVE = new Limit(
            "controls.price_move",
            Limit.Unit.FRACTION,
            0.15,
            4,
            "Price move",
            "The index is held when a component moves more, after its events.");
    public static final Limit EFFECT = new Limit(
            "controls.price_move_bp",
            Limit.Unit.BASIS_POINTS,
            5,
            10_000,
            "With a level move of",
            "A price move holds the index only if it moves the level by more basis points than this.");

    private static final int MOST_NAMED = 5;

    /** An entrant's points are those that its new shares would have given, and will give if the close is wrong. */
    private record Move(String id, double from, double to, boolean madeEx, double points, boolean enters) {
        double size() {
            return to / from - 1;
        }
    }

    @Override
    public String subject() {
        return "Price moves";
    }

    @Override
    public List<Limit> limits() {
        return List.of(MOVE, EFFECT);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        double previousLevel = day.day().previousLevel();
        List<Move> moves = new ArrayList<>();
        if (!Double.isNaN(previousLevel))
            day.inputs()
                    .components
                    .values()
                    .forEach(component -> measure(day.inputs(), component).ifPresent(moves::add));
        double mostMove = day.limit(MOVE);
        double mostEffect = day.limit(EFFECT);
        List<Move> large = moves.stream()
                .filter(move -> Decimals.compare(Math.abs(move.size()), mostMove) > 0
                        && Decimals.compare(Math.abs(move.points()) / previousLevel * 1e4, mostEffect) > 0)
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.points())))
                .toList();
        return Verdict.of(large.isEmpty() ? List.of() : List.of(unmet(day, large)), () -> whenMet(day, moves));
    }

    private static Optional<Move> measure(InputsOfDay inputs, InputsOfDay.Component component) {
        History history = component.history();
        Holding held = component.valued() != null ? component.valued() : requireNonNull(component.after());
        double from = history.madeEx(inputs.previous, inputs.today);
        int first = history.firstEffectAfter(inputs.previous);
        double to = history.priceOn(inputs.today);
        boolean worthless = to == 0 && history.priceOn(inputs.previous) == 0;
        if (!(from > 0) || Double.isNaN(to) || worthless) return Optional.empty();
        double points = to == 0 ? held.contribution() : held.weight() * inputs.day.level() * (1 - from / to);
        return Optional.of(new Move(
                history.id(), from, to, history.effectDay(first) <= inputs.today, points, component.valued() == null));
    }

    private Unmet unmet(DayEvidence day, List<Move> large) {
        List<Phrase> named = new ArrayList<>();
        large.stream().limit(MOST_NAMED).forEach(move -> named.add(words(day, move)));
        if (large.size() > MOST_NAMED) named.add(Phrase.of("and {more} more", large.size() - MOST_NAMED));
        return day.unmet(
                large.stream().map(Move::id).toList(),
                Problem.of(this, "{moves}.", Phrase.joined("; ", named))
                        .advise(
                                "The limit is {limit}. Check the close, and whether an event is missing.",
                                Measure.briefPercent(day.limit(MOVE)))
                        .offer(Action.CORRECT_CLOSE));
    }

    private static Phrase words(DayEvidence evidence, Move move) {
        Day day = evidence.day();
        int places = evidence.run().definition().publishedDecimals();
        return Phrase.of(
                "{id} {move}, from {from}{adjusted} to {to}, {effect}",
                Term.instrument(move.id()),
                Measure.signedPercent(move.size()),
                Measure.brief(Decimals.round(move.from(), 4)),
                move.madeEx() ? " after its events" : "",
                Measure.brief(move.to()),
                move.enters()
                        ? Phrase.of("enters at that close")
                        : Phrase.of(
                                "gives {points} of the day's {total} points ({basisPoints} bp)",
                                Measure.signed(move.points(), places),
                                Measure.signed(day.level() - day.previousLevel(), places),
                                Measure.signed(move.points() / day.previousLevel() * 1e4, 1)));
    }

    private static Phrase whenMet(DayEvidence day, List<Move> moves) {
        return moves.stream()
                .max(Comparator.comparingDouble(move -> Math.abs(move.size())))
                .map(move -> Phrase.of(
                        "The largest is {id} {move}. The limit is {limit}, with over {effect} bp of the level.",
                        Term.instrument(move.id()),
                        Measure.signedPercent(move.size()),
                        Measure.briefPercent(day.limit(MOVE)),
                        Measure.plain(day.limit(EFFECT))))
                .orElse(
                        Double.isNaN(day.day().previousLevel())
                                ? Phrase.of("There is no earlier day.")
                                : Phrase.of("It holds nothing with a price to compare."));
    }
}
