package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/** Two components that each close about where the other should have. The one that moves the level more is first. */
record SwappedCloses(PriceMove one, PriceMove other) {
    /** Swapping them back must leave no more than this part of the smaller move. */
    private static final double LEFT_OVER = 0.5;

    /** No close is in two pairs. */
    static List<SwappedCloses> among(List<PriceMove> moves, DayEvidence day, MarketDay market) {
        double least = day.limit(UnusualMove.LEAST);
        List<PriceMove> far = moves.stream()
                .filter(move -> Math.abs(market.net(move)) > least / 2)
                .toList();
        List<SwappedCloses> fitting = new ArrayList<>();
        for (PriceMove up : far) {
            if (market.net(up) < 0) continue;
            for (PriceMove down : far) {
                if (market.net(down) > 0) continue;
                SwappedCloses pair = Math.abs(up.points()) >= Math.abs(down.points())
                        ? new SwappedCloses(up, down)
                        : new SwappedCloses(down, up);
                if (pair.fits(day, market)) fitting.add(pair);
            }
        }
        fitting.sort(Comparator.comparingDouble(pair -> pair.leftOver(market)));
        Set<String> taken = new HashSet<>();
        List<SwappedCloses> pairs = new ArrayList<>();
        for (SwappedCloses pair : fitting) {
            if (pair.ids().stream().anyMatch(taken::contains)) continue;
            taken.addAll(pair.ids());
            pairs.add(pair);
        }
        return pairs;
    }

    /** In alphabetical order, so that every index that holds both names the same one first. */
    List<String> ids() {
        return Stream.of(one.id(), other.id()).sorted().toList();
    }

    Problem problem(CloseCheck check, DayEvidence day) {
        return Problem.of(check, "two closes look swapped: {one}; {other}.", one.words(day), other.words(day))
                .advise("Each is near the other's last price. Check both, and the ids in the file.")
                .offer(Action.CORRECT_CLOSE)
                .offer(Action.IMPORT);
    }

    private boolean fits(DayEvidence day, MarketDay market) {
        double smaller = Math.min(Math.abs(market.net(one)), Math.abs(market.net(other)));
        double leftOver = leftOver(market);
        if (leftOver > LEFT_OVER * smaller || leftOver > day.limit(PriceMoves.MOVE) || !one.matters(day)) return false;
        double first = Math.abs(market.net(one)) / market.usual(one.history());
        double second = Math.abs(market.net(other)) / market.usual(other.history());
        double times = day.limit(UnusualMove.TIMES);
        return Double.isNaN(first + second)
                ? smaller > Math.max(day.limit(UnusualMove.LEAST), times * market.scatter())
                : Math.max(first, second) > times && Math.min(first, second) > times / 2;
    }

    /** The larger of the two net moves, were the closes swapped back. */
    private double leftOver(MarketDay market) {
        return Math.max(
                Math.abs(Math.log(other.to() / one.from()) - market.market()),
                Math.abs(Math.log(one.to() / other.from()) - market.market()));
    }
}
