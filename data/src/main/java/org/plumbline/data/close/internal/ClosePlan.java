package org.plumbline.data.close.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.model.control.Check;

/**
 * What a close would do with each index that someone has chosen, and why. A held index goes out only if every cause
 * that holds it is accepted, and an overlay only with the index that it is on.
 *
 * @param lines in the order of the board
 */
public record ClosePlan(Board board, List<Line> lines) {
    /** What becomes of an index. */
    public enum Fate {
        /** It meets every check, or will once its underlying is out. */
        GOES_OUT,
        /** It goes out in spite of its checks. */
        OVERRIDDEN,
        LEFT_OUT,
        /** A cause that is not accepted holds it, or one that cannot be. */
        HELD,
        /** The index that it is on does not go out. */
        WAITS;

        public boolean isPublished() {
            return this == GOES_OUT || this == OVERRIDDEN;
        }
    }

    /**
     * One index.
     *
     * @param causes those that hold it still, or else those that are overridden
     * @param underlying the index that it is on, if that is still to be published; else empty
     */
    public record Line(Standing standing, Fate fate, List<Cause> causes, String underlying) {
        public String index() {
            return standing.index();
        }

        /** Its own unmet checks. */
        public List<Check> checks() {
            return standing.grounds().failures().stream()
                    .map(Grounds.Failure::check)
                    .filter(check -> check != Check.UNDERLYING || underlying.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    /** Has a line for every index of the board that is still to be published. */
    public static ClosePlan of(Board board, List<Cause> causes, Set<Cause.Key> accepted, Set<String> wanted) {
        Map<String, Line> lines = new HashMap<>();
        List<Standing> pending =
                board.standings().stream().filter(ClosePlan::isPending).toList();
        for (Standing standing : pending.stream()
                .sorted(Comparator.comparingInt(any -> below(any).size()))
                .toList()) {
            Line under = below(standing).stream().findFirst().map(lines::get).orElse(null);
            List<Cause> all = causes.stream()
                    .filter(cause -> cause.holds(standing.index()))
                    .toList();
            List<Cause> open = all.stream()
                    .filter(cause -> !accepted.contains(cause.key()) || !cause.isAcceptable())
                    .toList();
            String underlying = under == null ? "" : under.index();
            Fate fate;
            if (!open.isEmpty()) fate = Fate.HELD;
            else if (!wanted.contains(standing.index())) fate = Fate.LEFT_OUT;
            else if (under != null && !under.fate().isPublished()) fate = Fate.WAITS;
            else
                fate = new Line(standing, Fate.GOES_OUT, all, underlying)
                                .checks()
                                .isEmpty()
                        ? Fate.GOES_OUT
                        : Fate.OVERRIDDEN;
            lines.put(standing.index(), new Line(standing, fate, open.isEmpty() ? all : open, underlying));
        }
        return new ClosePlan(
                board,
                pending.stream()
                        .map(standing -> requireNonNull(lines.get(standing.index())))
                        .toList());
    }

    /** Some indices, with those under them that are still to be published. */
    public static Set<String> withUnderlyings(Board board, Collection<String> indices) {
        Set<String> all = new HashSet<>(indices);
        board.standings().stream()
                .filter(standing -> indices.contains(standing.index()))
                .forEach(standing -> all.addAll(below(standing)));
        return board.standings().stream()
                .filter(ClosePlan::isPending)
                .map(Standing::index)
                .filter(all::contains)
                .collect(Collectors.toSet());
    }

    public List<String> indices(Predicate<Fate> wanted) {
        return lines.stream()
                .filter(line -> wanted.test(line.fate()))
                .map(Line::index)
                .toList();
    }

    /** The board to close: that of the indices that go out, as they were seen. */
    public Board going() {
        List<String> going = indices(Fate::isPublished);
        Board.Question asked = board.question();
        return new Board(
                board.state(),
                new Board.Question(going, false, asked.date(), asked.by(), asked.whatIf()),
                board.standings().stream()
                        .filter(standing -> going.contains(standing.index()))
                        .toList(),
                List.of());
    }

    /** The indices to accept in that close. */
    public Set<String> overridden() {
        return Set.copyOf(indices(fate -> fate == Fate.OVERRIDDEN));
    }

    private static boolean isPending(Standing standing) {
        return standing.status() == Standing.Status.READY || standing.status().needsAttention();
    }

    /** The index that an overlay is on, the one under that, and so on. */
    private static List<String> below(Standing standing) {
        return Stream.iterate(
                        Optional.ofNullable(standing.run()),
                        Optional::isPresent,
                        run -> run.flatMap(above -> above.underlying(above.size() - 1)))
                .skip(1)
                .map(run -> run.orElseThrow().definition().id())
                .toList();
    }
}
