package org.plumbline.data.close.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.model.Days;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** An event or a change of a list that takes effect on a board's day, with the indices of the board that it concerns. */
public record EventOfDay(EventLine line, List<String> indices) {

    /** Actions come before dividends, which are routine. */
    public static List<EventOfDay> of(Board board) {
        Map<EventLine, List<String>> indices = new LinkedHashMap<>();
        for (Standing standing : board.standings()) {
            Run run = standing.run();
            Day day = standing.day();
            if (run == null || day == null || run.indexOf(day.date()) < 1) continue;
            lines(run, day)
                    .forEach(line -> indices.computeIfAbsent(line, first -> new ArrayList<>())
                            .add(standing.index()));
        }
        return indices.entrySet().stream()
                .map(found -> new EventOfDay(found.getKey(), List.copyOf(found.getValue())))
                .sorted(Comparator.comparing(EventOfDay::isDividend).thenComparing(EventOfDay::line, EventLine.ORDER))
                .toList();
    }

    private boolean isDividend() {
        return line.event().filter(event -> event.type().isDividend()).isPresent();
    }

    private static Stream<EventLine> lines(Run run, Day day) {
        MarketData data = run.market().data();
        int previous = Days.of(run.date(run.indexOf(day.date()) - 1));
        int today = Days.of(day.date());
        // One that leaves before the open is named only among the day's events.
        Stream<EventLine> events = Stream.concat(
                        day.valued().stream()
                                .filter(held -> !held.isCash() && !held.isIndex())
                                .map(Holding::id),
                        day.events().stream().map(AppliedEvent::id))
                .distinct()
                .flatMap(id -> data.events(id).stream()
                        .filter(event -> event.day() > previous && event.day() <= today)
                        .map(event -> EventLine.of(data, id, event)));
        Stream<EventLine> members = ListChange.followedBy(run.definition(), day.date()).stream()
                .flatMap(list -> ListChange.between(data, list, previous, today).stream())
                .map(change -> EventLine.of(change, change.source()));
        return Stream.concat(events, members);
    }
}
