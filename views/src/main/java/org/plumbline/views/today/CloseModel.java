package org.plumbline.views.today;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.data.close.internal.Causes;
import org.plumbline.data.close.internal.ClosePlan;
import org.plumbline.data.close.internal.ClosePlan.Fate;
import org.plumbline.data.close.internal.ClosePlan.Line;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Words;
import org.plumbline.model.control.Check;

/** A close that is being confirmed: which indices are ticked, which causes are accepted, and what then becomes of each index. */
final class CloseModel {
    /** The indices that the form is about, in the order of the board, and whether each is to go out. */
    final Map<String, BooleanProperty> wanted = new LinkedHashMap<>();

    /** The causes that may be accepted here, and whether each is. */
    final Map<Cause, BooleanProperty> accepted = new LinkedHashMap<>();

    final ObjectProperty<ClosePlan> plan;
    final StringProperty reason = new SimpleStringProperty("");

    private final Board board;
    private final List<Cause> causes;

    private CloseModel(
            Board board,
            List<Cause> causes,
            Collection<String> indices,
            List<Cause> offered,
            Collection<Cause> ticked) {
        this.board = board;
        this.causes = causes;
        Set<String> all = ClosePlan.withUnderlyings(board, indices);
        board.standings().stream()
                .map(Standing::index)
                .filter(all::contains)
                .forEach(index -> wanted.put(index, new SimpleBooleanProperty(true)));
        Stream.concat(ticked.stream(), offered.stream())
                .filter(Cause::isAcceptable)
                .forEach(cause -> accepted.putIfAbsent(cause, new SimpleBooleanProperty(ticked.contains(cause))));
        plan = new SimpleObjectProperty<>(workOut());
        Stream.concat(wanted.values().stream(), accepted.values().stream())
                .forEach(tick -> tick.addListener((property, before, now) -> plan.set(workOut())));
    }

    /** Every ready index goes out, and nothing is overridden. */
    static CloseModel ofDay(Board board, List<Cause> causes) {
        return new CloseModel(
                board, causes, board.standings().stream().map(Standing::index).toList(), List.of(), List.of());
    }

    /** The indices that some causes hold. Their other causes are offered, and not ticked. */
    static CloseModel ofCauses(Board board, List<Cause> causes, List<Cause> chosen) {
        List<String> indices =
                chosen.stream().flatMap(cause -> cause.indices().stream()).toList();
        return new CloseModel(board, causes, indices, holding(causes, indices), chosen);
    }

    /** Some indices, with every cause that holds them ticked. */
    static CloseModel ofIndices(Board board, List<Cause> causes, List<String> indices) {
        return new CloseModel(board, causes, indices, List.of(), holding(causes, indices));
    }

    /** Every index whose published levels would change leaves them standing. What else holds one is offered, and not ticked. */
    static CloseModel ofForward(Board board) {
        List<String> indices = Forwarding.differing(board);
        Board forward = Forwarding.of(board, indices);
        List<Cause> causes = Causes.of(forward);
        return new CloseModel(forward, causes, indices, holding(causes, indices), List.of());
    }

    /** The same indices are restated. */
    static CloseModel ofRestatement(Board board, List<Cause> causes, List<String> indices) {
        List<Cause> holding = holding(causes, indices);
        return new CloseModel(
                board,
                causes,
                indices,
                holding,
                holding.stream()
                        .filter(cause -> cause.key().check().equals(Optional.of(Check.RESTATES)))
                        .toList());
    }

    /** Takes over the reason and the ticks of the same close on an earlier board. A cause that is new here is not ticked. */
    void keepChoicesOf(CloseModel earlier) {
        reason.set(earlier.reason.get());
        wanted.forEach((index, tick) ->
                tick.set(earlier.wanted.getOrDefault(index, tick).get()));
        Set<Cause.Key> before = ticked(earlier.accepted).map(Cause::key).collect(Collectors.toSet());
        accepted.forEach((cause, tick) -> tick.set(before.contains(cause.key())));
    }

    boolean carriesForward() {
        return !Forwarding.chosen(board).isEmpty();
    }

    /** Of the indices that the form is about. */
    List<Line> lines() {
        return plan.get().lines().stream()
                .filter(line -> wanted.containsKey(line.index()))
                .toList();
    }

    /** Such as "2 go out, 1 of them in spite of its checks. 3 stay." */
    String summary() {
        int out = plan.get().indices(Fate::isPublished).size();
        int overridden = plan.get().overridden().size();
        int stay = lines().size() - out;
        int others = plan.get().lines().size() - lines().size();
        String spite = overridden == 0
                ? ""
                : (overridden == out ? "" : ", " + overridden + " of them") + " in spite of "
                        + (overridden == 1 ? "its" : "their") + " checks";
        return (out == 0 ? "No index goes out" : out == 1 ? "1 index goes out" : out + " indices go out") + spite + "."
                + (stay == 0 ? "" : stay == 1 ? " 1 stays unpublished." : " " + stay + " stay unpublished.")
                + (others == 0
                        ? ""
                        : " This leaves " + (others == 1 ? "1 other index" : others + " other indices")
                                + " for later.");
    }

    /** What a close by a plan has done. */
    static String done(ClosePlan plan, DailyClose.Closed closed) {
        List<String> published =
                closed.publications().stream().map(Publication::index).toList();
        List<String> carried = Forwarding.settled(closed.board());
        long left = plan.lines().stream()
                .filter(line -> !published.contains(line.index()) && !carried.contains(line.index()))
                .count();
        return ((published.isEmpty() ? "" : "Published: " + Words.some(published, 3) + ".")
                        + (carried.isEmpty() ? "" : " Carried forward: " + carried.size() + ".")
                        + (left == 0 ? "" : " Not published yet: " + left + "."))
                .strip();
    }

    static String outcome(Line line) {
        int warnings = line.standing().grounds().warnings().size();
        return fate(line, warnings)
                + line.standing()
                        .grounds()
                        .difference()
                        .filter(difference -> line.fate().isPublished())
                        .map(difference -> " "
                                + (difference.isCarriedForward()
                                        ? difference.standing()
                                        : Words.count(difference.changes().size(), "published level")
                                                + " will be restated."))
                        .orElse("");
    }

    private static String fate(Line line, int warnings) {
        return switch (line.fate()) {
            case GOES_OUT ->
                "Goes out" + (line.causes().isEmpty() ? "" : " with " + line.underlying())
                        + (warnings == 0 ? "." : ", with " + Words.count(warnings, "warning") + ".");
            case OVERRIDDEN ->
                "Goes out, and overrides: "
                        + line.checks().stream().map(Check::subject).collect(Collectors.joining(", ")) + ".";
            case LEFT_OUT -> "Stays: you leave it out.";
            case WAITS -> "Stays: it is on " + line.underlying() + ", which does not go out.";
            case HELD ->
                line.standing().status() == Standing.Status.FAILED
                        ? "Stays: it cannot be calculated."
                        : "Stays, held by: "
                                + Words.some(
                                        line.causes().stream()
                                                .map(Cause::title)
                                                .distinct()
                                                .toList(),
                                        3) + ".";
        };
    }

    private static List<Cause> holding(List<Cause> causes, List<String> indices) {
        return causes.stream()
                .filter(cause -> indices.stream().anyMatch(cause::holds))
                .toList();
    }

    private ClosePlan workOut() {
        return ClosePlan.of(
                board,
                causes,
                ticked(accepted).map(Cause::key).collect(Collectors.toSet()),
                ticked(wanted).collect(Collectors.toSet()));
    }

    private static <T> Stream<T> ticked(Map<T, BooleanProperty> ticks) {
        return ticks.entrySet().stream().filter(tick -> tick.getValue().get()).map(Map.Entry::getKey);
    }
}
