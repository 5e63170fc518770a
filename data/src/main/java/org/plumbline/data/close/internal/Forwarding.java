package org.plumbline.data.close.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** Turns a board into the one on which some indices carry their correction forward. Closing that board leaves their published levels standing. */
public final class Forwarding {
    private Forwarding() {}

    /** Overlays follow the index that they are on. An index whose published levels would not change stays as it is. */
    public static Board of(Board board, Collection<String> indices) {
        if (indices.isEmpty()) return board;
        Set<String> named =
                indices.stream().map(board.state().catalog()::require).collect(Collectors.toSet());
        Set<String> chosen = differing(board).stream().filter(named::contains).collect(Collectors.toSet());
        return new Board(
                board.state(),
                board.question(),
                board.standings().stream()
                        .map(standing -> standing.grounds()
                                .difference()
                                .filter(any -> board.state().restingOn(standing.index()).stream()
                                        .anyMatch(chosen::contains))
                                .map(difference -> carried(standing, difference))
                                .orElse(standing))
                        .toList(),
                board.notes());
    }

    /** The indices whose published levels would change. */
    public static List<String> differing(Board board) {
        return indices(board, grounds -> grounds.difference().isPresent());
    }

    /** The indices that are to carry a correction forward. */
    public static List<String> chosen(Board board) {
        return indices(board, Grounds::isCarriedForward);
    }

    /** Of the board that a close gave, the indices whose correction it carried forward. */
    public static List<String> settled(Board closed) {
        return closed.in(Standing.Status.PUBLISHED).stream()
                .filter(standing -> standing.grounds().isCarriedForward())
                .map(Standing::index)
                .toList();
    }

    private static List<String> indices(Board board, Predicate<Grounds> wanted) {
        return board.standings().stream()
                .filter(standing -> wanted.test(standing.grounds()))
                .map(Standing::index)
                .toList();
    }

    private static Standing carried(Standing standing, Difference difference) {
        Grounds before = standing.grounds();
        if (difference.forward().isEmpty())
            return with(
                    standing,
                    standing.level(),
                    standing.change(),
                    before.withObstacles(List.of(Problem.of(
                                    Fault.NOT_ALLOWED,
                                    "on today's data it has ended, so there is nothing to carry the correction forward to.")
                            .at(Place.ofIndex(standing.index()))
                            .advise("Mend the data, or restate its levels."))));
        Difference.Forward forward = difference.forward().get();
        return with(
                standing,
                forward.level(),
                forward.change(),
                before.withFailures(forward.failures())
                        .withDifference(Optional.of(new Difference(difference.changes(), difference.forward(), true))));
    }

    private static Standing with(Standing standing, double level, double change, Grounds grounds) {
        return new Standing(
                standing.index(),
                grounds.isEmpty() && grounds.obstacles().isEmpty() ? Standing.Status.READY : Standing.Status.HELD,
                level,
                change,
                standing.publishedTo(),
                grounds,
                grounds.problem(),
                standing.run(),
                standing.day(),
                standing.checks());
    }
}
