package org.plumbline.model.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Holding;

/** Each component's move from its previous price, made ex for the events between. */
final class PriceMoves {
    private static final int MOST_NAMED = 5;

    private final DayInputs inputs;
    private final List<Move> moves = new ArrayList<>();

    /** An entrant's points are those that its new shares would have given, and will give if the close is wrong. */
    private record Move(String id, double from, double to, boolean madeEx, double points, boolean enters) {
        double size() {
            return to / from - 1;
        }
    }

    PriceMoves(DayInputs inputs) {
        this.inputs = inputs;
        if (!Double.isNaN(inputs.day.previousLevel()))
            inputs.components.values().forEach(this::measure);
    }

    Optional<Breach> over(Thresholds limits) {
        double previousLevel = inputs.day.previousLevel();
        List<Move> large = moves.stream()
                .filter(move -> Decimals.compare(Math.abs(move.size()), limits.priceMove()) > 0
                        && Decimals.compare(
                                        Math.abs(move.points()) / previousLevel * 1e4, limits.priceMoveBasisPoints())
                                > 0)
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.points())))
                .toList();
        if (large.isEmpty()) return Optional.empty();
        String text = large.stream().limit(MOST_NAMED).map(this::words).collect(Collectors.joining("; "))
                + (large.size() > MOST_NAMED ? "; and " + (large.size() - MOST_NAMED) + " more" : "");
        return Optional.of(new Breach(
                Check.PRICE_MOVE,
                inputs.date(),
                large.stream().map(Move::id).toList(),
                text + ". The limit is " + Decimals.briefPercent(limits.priceMove())
                        + ". Check the close, and whether an event is missing."));
    }

    String whenMet(Thresholds limits) {
        return moves.stream()
                .max(Comparator.comparingDouble(move -> Math.abs(move.size())))
                .map(move -> "The largest is " + move.id() + " " + Decimals.signedPercent(move.size())
                        + ". The limit is " + Decimals.briefPercent(limits.priceMove()) + ", with over "
                        + Decimals.plain(limits.priceMoveBasisPoints()) + " bp of the level.")
                .orElse("There is no earlier day.");
    }

    private void measure(DayInputs.Component component) {
        History history = component.history();
        Holding held = component.valued() != null ? component.valued() : requireNonNull(component.after());
        double from = history.madeEx(inputs.previous, inputs.today);
        int first = history.firstEffectAfter(inputs.previous);
        double to = history.priceOn(inputs.today);
        boolean worthless = to == 0 && history.priceOn(inputs.previous) == 0;
        if (!(from > 0) || Double.isNaN(to) || worthless) return;
        double points = to == 0 ? held.contribution() : held.weight() * inputs.day.level() * (1 - from / to);
        moves.add(new Move(
                history.id(), from, to, history.effectDay(first) <= inputs.today, points, component.valued() == null));
    }

    private String words(Move move) {
        int places = inputs.run.definition().publishedDecimals();
        return move.id() + " " + Decimals.signedPercent(move.size()) + ", from "
                + Decimals.brief(Decimals.round(move.from(), 4))
                + (move.madeEx() ? " after its events" : "") + " to " + Decimals.brief(move.to())
                + (move.enters()
                        ? ", enters at that close"
                        : ", gives " + Decimals.signed(move.points(), places) + " of the day's "
                                + Decimals.signed(inputs.day.level() - inputs.day.previousLevel(), places) + " points ("
                                + Decimals.signed(move.points() / inputs.day.previousLevel() * 1e4, 1) + " bp)");
    }
}
