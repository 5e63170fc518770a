package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Source;

/**
 * An instrument that joins or leaves a list: a difference between two of its memberships.
 *
 * @param day the first on which the new membership holds
 */
public record ListChange(String list, int day, String id, boolean joins, Source source) {

    /** Those with a day in (after, until], by day and with the entrants first. A list's first membership is no change. */
    public static List<ListChange> between(MarketData data, String list, int after, int until) {
        Deque<ListChange> changes = new ArrayDeque<>();
        Membership later = data.list(list, until).orElse(null);
        while (later != null && later.day() > after) {
            Membership earlier = data.list(list, later.day() - 1).orElse(null);
            if (earlier == null) break;
            List<ListChange> ofTheDay = of(list, earlier, later);
            for (int at = ofTheDay.size() - 1; at >= 0; at--) changes.addFirst(ofTheDay.get(at));
            later = earlier;
        }
        return List.copyOf(changes);
    }

    /** The list whose changes an index takes up between its rebalances, if its rules of a day have one. */
    public static Optional<String> followedBy(Definition index, LocalDate date) {
        return index.on(date)
                .terms()
                .findSelection()
                .filter(SelectionRules::followsList)
                .map(SelectionRules::list);
    }

    /** The lists that an index selects from or leaves out, by its rules of a day. */
    public static List<String> readBy(Definition index, LocalDate date) {
        return index.on(date).terms().findSelection().stream()
                .flatMap(rules -> Stream.of(rules.list(), rules.excludeList()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The changes of the list that an index follows, in so many calculation days after a date. */
    public static List<ListChange> followedAfter(Run run, LocalDate date, int days) {
        LocalDate until = run.businessDays().plus(date, days);
        return Stream.of(date, until)
                .flatMap(day -> followedBy(run.definition(), day).stream())
                .distinct()
                .flatMap(list -> between(run.market().data(), list, Days.of(date), Days.of(until)).stream())
                .filter(change ->
                        followedBy(run.definition(), Days.date(change.day())).equals(Optional.of(change.list())))
                .toList();
    }

    /** What a file calls it, in the column of an event's type. */
    public String key() {
        return joins ? "list_addition" : "list_removal";
    }

    public Phrase terms() {
        return joins ? Phrase.of("joins the list {list}", list) : Phrase.of("leaves the list {list}", list);
    }

    private static List<ListChange> of(String list, Membership earlier, Membership later) {
        Set<String> before = Set.copyOf(earlier.ids());
        Set<String> after = Set.copyOf(later.ids());
        List<ListChange> changes = new ArrayList<>();
        for (int at = 0; at < later.ids().size(); at++) {
            if (!before.contains(later.ids().get(at)))
                changes.add(new ListChange(
                        list,
                        later.day(),
                        later.ids().get(at),
                        true,
                        later.sources().apply(at)));
        }
        // No row says that a member has left, so the source is the file that leaves it out.
        Source file = later.sources().apply(0);
        earlier.ids().stream()
                .filter(id -> !after.contains(id))
                .forEach(id -> changes.add(
                        new ListChange(list, later.day(), id, false, new Source(file.file(), 0, file.importNumber()))));
        return changes;
    }
}
