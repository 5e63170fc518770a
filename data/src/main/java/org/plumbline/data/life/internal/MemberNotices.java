package org.plumbline.data.life.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.close.Upcoming;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.analysis.internal.MemberChanges;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Holding;

/**
 * The notices of components that enter or leave between rebalances. Who does is what the calculation says, and not what a
 * list or an event says. A notice reads the same before and after its day, so it goes out again only if things turn out otherwise.
 */
public record MemberNotices(NoticePage page) {
    private static final String TITLE = "Extraordinary adjustment";

    /** The changes of each day in a span that need a notice. What a decision says already has that decision's. */
    public static Collection<List<MemberChange>> past(Run run, LocalDate from) {
        return byDay(MemberChanges.outsideRebalances(run, from, run.lastDate())).values();
    }

    /** Takes the changes of one day. */
    public Notice of(List<MemberChange> changes) {
        return page.of(Notice.Topic.MEMBERS, TITLE, changes.get(0).date(), sentences(changes));
    }

    /** For the history, with the weights that they had. */
    public static String summary(List<MemberChange> changes) {
        return changes.stream()
                .map(change -> change.instrument().title() + (change.enters() ? " enters at " : " leaves at ")
                        + Decimals.percent(change.weight(), 2) + " (" + change.terms() + ").")
                .collect(Collectors.joining(" "));
    }

    /** One for each of the next calculation days on which something changes, as far as it is on file. */
    public List<Notice> ahead(Run run) {
        if (run.hasEnded()) return List.of();
        LocalDate today = run.lastDate();
        List<Map.Entry<Instrument, CorporateEvent>> events = Upcoming.eventsAfter(run, run.day(run.size() - 1), today);
        List<ListChange> listed = ListChange.followedAfter(run, today, Upcoming.DAYS_OF_EVENTS);
        SortedSet<LocalDate> days = daysWithChanges(run, events, listed);
        List<Notice> notices = new ArrayList<>(frozen(events));
        Map<LocalDate, List<MemberChange>> changes = new TreeMap<>();
        for (LocalDate day : days) {
            try {
                changes = byDay(MemberChanges.ahead(run, days.headSet(day.plusDays(1))));
            } catch (Refusal lacking) {
                notices.add(unsettled(run, day, events, listed));
                break;
            }
        }
        changes.forEach((day, ofDay) -> notices.add(page.of(
                Notice.Topic.MEMBERS,
                TITLE,
                day,
                sentences(ofDay),
                waiting(run, ofDay, listed),
                rebalanceBefore(run, day))));
        return notices;
    }

    private static SortedSet<LocalDate> daysWithChanges(
            Run run, List<Map.Entry<Instrument, CorporateEvent>> events, List<ListChange> listed) {
        LocalDate today = run.lastDate();
        LocalDate next = run.businessDays().plus(today, 1);
        LocalDate end = run.definition().life().end();
        LocalDate horizon = run.businessDays().plus(today, Upcoming.DAYS_OF_EVENTS);
        return Stream.of(
                        events.stream()
                                .map(Map.Entry::getValue)
                                .filter(event -> event.type().isRemoval() || event.type() == EventType.SPIN_OFF)
                                .map(CorporateEvent::day),
                        listed.stream().map(ListChange::day),
                        run.rulings().of(Decision.Type.REMOVAL).stream().map(Decision::day),
                        // A member of the list that has just had its first close joins on the next day.
                        ListChange.followedBy(run.definition(), next).stream().map(list -> Days.of(next)))
                .flatMap(each -> each)
                .filter(day -> day > Days.of(today) && day <= Days.of(horizon))
                .map(day -> takingEffect(run, day))
                .filter(day -> end == null || !day.isAfter(end))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The first calculation day on or after a day. */
    private static LocalDate takingEffect(Run run, int day) {
        return run.businessDays().onOrAfter(Days.date(day));
    }

    private static Map<LocalDate, List<MemberChange>> byDay(List<MemberChange> changes) {
        Map<LocalDate, List<MemberChange>> byDay = changes.stream()
                .sorted(Comparator.comparing(MemberChange::enters).thenComparing(MemberChange::id))
                .collect(Collectors.groupingBy(MemberChange::date, TreeMap::new, Collectors.toList()));
        byDay.values()
                .removeIf(ofDay -> ofDay.stream()
                        .allMatch(change -> change.why() == MemberChange.Why.DECISION
                                || (change.why() == MemberChange.Why.SUCCESSION)));
        return byDay;
    }

    private String sentences(List<MemberChange> changes) {
        return changes.stream()
                .map(change -> page.name(change.id(), change.date()) + (change.enters() ? " enters" : " leaves")
                        + " the index "
                        + (change.why().isAfterClose() ? "after the close of " : "before the open of ") + change.date()
                        + " (" + change.terms() + ").")
                .collect(Collectors.joining("\n"));
    }

    /** Removed components that the rules keep until a rebalance. */
    private List<Notice> frozen(List<Map.Entry<Instrument, CorporateEvent>> events) {
        List<Notice> notices = new ArrayList<>();
        for (Map.Entry<Instrument, CorporateEvent> found : events) {
            LocalDate date = Days.date(found.getValue().day());
            if (found.getValue().type().isRemoval()
                    && !page.definition().on(date).terms().removalsExit())
                notices.add(page.of(
                        Notice.Topic.MEMBERS,
                        TITLE,
                        date,
                        page.name(found.getKey().id(), date) + " stays in the index from " + date
                                + " until a rebalance takes it out.",
                        "Reason: " + found.getValue().terms()));
        }
        return notices;
    }

    /** Where the calculation lacks something for that day, such as an entrant's float. Only who leaves is certain. */
    private Notice unsettled(
            Run run, LocalDate day, List<Map.Entry<Instrument, CorporateEvent>> events, List<ListChange> listed) {
        Set<String> held =
                run.day(run.size() - 1).holdings().stream().map(Holding::id).collect(Collectors.toSet());
        Stream<String> leavers = Stream.concat(
                events.stream()
                        .filter(found -> found.getValue().type().isRemoval()
                                && page.definition().on(day).terms().removalsExit()
                                && takingEffect(run, found.getValue().day()).equals(day))
                        .map(found -> found.getKey().id()),
                listed.stream()
                        .filter(change -> !change.joins()
                                && takingEffect(run, change.day()).equals(day))
                        .map(ListChange::id));
        return page.of(
                Notice.Topic.MEMBERS,
                TITLE,
                day,
                "The components are to change before the open of " + day
                        + ". The data on file does not yet say how, and a further notice will.",
                page.names("Leaving", leavers.filter(held::contains).distinct(), day));
    }

    /** New members of the list that have no close yet, or no leaver's place to take. They are named once they join. */
    private static String waiting(Run run, List<MemberChange> changes, List<ListChange> listed) {
        Set<String> members = Stream.concat(
                        run.day(run.size() - 1).holdings().stream().map(Holding::id),
                        changes.stream().map(MemberChange::id))
                .collect(Collectors.toSet());
        long count = listed.stream()
                .filter(change -> change.joins()
                        && !members.contains(change.id())
                        && takingEffect(run, change.day()).equals(changes.get(0).date()))
                .count();
        return count == 0
                ? ""
                : "The list also gains " + Words.count(count, "member") + " that the index cannot take in yet.";
    }

    private static String rebalanceBefore(Run run, LocalDate day) {
        return run.adjustments().stream()
                .filter(next -> !run.passes(next))
                .flatMap(next -> next.days().stream())
                .filter(close -> close.isAfter(run.lastDate()) && close.isBefore(day))
                .findFirst()
                .map(close ->
                        "The rebalance of " + close + " comes first. If it alters this, a further notice will say so.")
                .orElse("");
    }
}
