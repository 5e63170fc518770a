package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.selection.internal.ComponentSessions;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.working.Day;

/**
 * Something that a desk should see coming.
 *
 * @param id the instrument of an event or a decision, or the first of a change of a list; else empty
 * @param isUrgent a weight file that is overdue
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Upcoming(LocalDate date, Type type, String id, String text, List<String> indices, boolean isUrgent) {
    /** Calculation days for which events are listed. */
    public static final int DAYS_OF_EVENTS = 10;

    private static final int CALENDAR_DAYS_OF_REBALANCES = 45;

    /** What is coming. */
    public enum Type {
        WEIGHT_FILE,
        SELECTION,
        REBALANCE,
        EVENT,
        AMENDMENT,
        DECISION,
        LIST_CHANGE
    }

    /** By date. What several indices share stands once. */
    public static List<Upcoming> of(Board board) {
        Map<Upcoming, List<String>> indices = new LinkedHashMap<>();
        for (Standing standing : board.standings()) {
            Run run = standing.run();
            if (run == null || run.hasEnded()) continue;
            Day day = standing.day() != null ? standing.day() : run.day(run.size() - 1);
            Stream.of(
                            adjustments(run, board.question().date()),
                            events(run, day, board.question().date()),
                            listChanges(run, board.question().date()),
                            changes(run, board.question().date()))
                    .flatMap(items -> items)
                    .forEach(item -> indices.computeIfAbsent(item, key -> new ArrayList<>())
                            .add(standing.index()));
        }
        return indices.entrySet().stream()
                .map(found -> new Upcoming(
                        found.getKey().date(),
                        found.getKey().type(),
                        found.getKey().id(),
                        found.getKey().text(),
                        List.copyOf(found.getValue()),
                        found.getKey().isUrgent()))
                .sorted(Comparator.comparing(Upcoming::date).thenComparing(Upcoming::type))
                .toList();
    }

    /** The known events of a day's components in the calculation days after a date, by ex-date. */
    public static List<Map.Entry<Instrument, CorporateEvent>> eventsAfter(Run run, Day day, LocalDate date) {
        int until = Days.of(run.businessDays().plus(date, DAYS_OF_EVENTS));
        return day.holdings().stream()
                .filter(held -> !held.isCash() && !held.isIndex())
                .flatMap(held -> run.market().data().events(held.id()).stream()
                        .filter(event -> event.day() > Days.of(date) && event.day() <= until)
                        .map(event -> Map.entry(held.instrument(), event)))
                .sorted(Comparator.<Map.Entry<Instrument, CorporateEvent>>comparingInt(
                                found -> found.getValue().day())
                        .thenComparing(found -> found.getKey().id())
                        .thenComparing(found -> found.getValue().type()))
                .toList();
    }

    private static Stream<Upcoming> events(Run run, Day day, LocalDate date) {
        return eventsAfter(run, day, date).stream()
                .map(found -> item(
                        Days.date(found.getValue().day()),
                        Type.EVENT,
                        found.getKey().id(),
                        found.getKey().title() + ": "
                                + inWords(run, found.getKey().id(), found.getValue()),
                        false));
    }

    private static String inWords(Run run, String id, CorporateEvent event) {
        return EventTerms.name(event).toLowerCase(Locale.ROOT) + ", "
                + EventTerms.of(run.market().data(), id, event);
    }

    /** One item for each list and day. */
    private static Stream<Upcoming> listChanges(Run run, LocalDate today) {
        Map<Map.Entry<String, Integer>, List<ListChange>> byDay = ListChange.readBy(run.definition(), today).stream()
                .flatMap(list -> ListChange.between(
                        run.market().data(), list, Days.of(today), Days.of(today) + CALENDAR_DAYS_OF_REBALANCES)
                        .stream())
                .collect(Collectors.groupingBy(
                        change -> Map.entry(change.list(), change.day()), LinkedHashMap::new, Collectors.toList()));
        return byDay.values().stream()
                .map(changes -> item(
                        Days.date(changes.get(0).day()),
                        Type.LIST_CHANGE,
                        changes.get(0).id(),
                        "List " + changes.get(0).list() + "." + members(run, " Joining: ", changes, true)
                                + members(run, " Leaving: ", changes, false),
                        false));
    }

    private static String members(Run run, String caption, List<ListChange> changes, boolean joining) {
        List<String> titles = changes.stream()
                .filter(change -> change.joins() == joining)
                .map(change -> run.market()
                        .data()
                        .instruments()
                        .find(change.id())
                        .map(Instrument::title)
                        .orElse(change.id()))
                .toList();
        return titles.isEmpty() ? "" : caption + Words.some(titles, 4) + ".";
    }

    private static Stream<Upcoming> adjustments(Run run, LocalDate today) {
        PartyRebalances party = new PartyRebalances(run);
        LocalDate horizon = today.plusDays(CALENDAR_DAYS_OF_REBALANCES);
        List<Upcoming> items = new ArrayList<>();
        for (Adjustment next : run.adjustments()) {
            if (!next.lastDay().isAfter(today) || next.selectionDay().isAfter(horizon)) continue;
            LocalDate day = next.adjustmentDay();
            boolean submitted =
                    SelectionParty.of(run.definition().rulesOf(next)).isPresent();
            LocalDate due = run.plan().asScheduled(next).adjustmentDay();
            boolean made = !next.selectionDay().isAfter(today);
            if (submitted && day.isAfter(today) && !run.rulings().weights().containsKey(day))
                items.add(item(
                        next.selectionDay(),
                        Type.WEIGHT_FILE,
                        "",
                        "No file is approved yet for the rebalance of " + due
                                + (due.equals(day) ? "" : ", postponed to " + day),
                        made));
            else if (!submitted && !made && next.selectionDay().isBefore(day))
                items.add(item(
                        next.selectionDay(),
                        Type.SELECTION,
                        "",
                        next.title() + " for the adjustment of " + day
                                + (run.plan().isProvisional(next) ? " or later" : ""),
                        false));
            if (!day.isAfter(horizon) && !(made && run.passes(next)))
                items.add(item(
                        day.isAfter(today) ? day : next.lastDay(),
                        Type.REBALANCE,
                        "",
                        !day.isAfter(today)
                                ? "Last close of the rebalance under way"
                                : (next.review()
                                                ? "After a review"
                                                : next.reweighting()
                                                        ? "Reweighting"
                                                        : party.isExtraordinary(next)
                                                                ? "Extraordinary rebalance"
                                                                : "Full rebalance")
                                        + (next.days().size() > 1
                                                ? ", over " + next.days().size() + " days"
                                                : "")
                                        + postponement(run.plan(), next),
                        false));
        }
        return items.stream();
    }

    /** What the components' exchanges do to the days of a rebalance that has not begun. */
    private static String postponement(Plan plan, Adjustment next) {
        if (plan.isProvisional(next)) return ", unless a component's exchange is closed";
        String exchanges = plan.closures(next).stream()
                .map(ComponentSessions.Closure::exchange)
                .distinct()
                .collect(Collectors.joining(", "));
        return exchanges.isEmpty()
                ? ""
                : (next.days().size() > 1 ? " to " + next.lastDay() : "") + ", postponed by " + exchanges;
    }

    private static Stream<Upcoming> changes(Run run, LocalDate today) {
        return Stream.concat(
                        run.definition().life().amendments().stream()
                                .map(made -> item(made.from(), Type.AMENDMENT, "", made.changesText(), false)),
                        run.rulings().decisions().stream()
                                .map(made -> item(
                                        Days.date(made.day()),
                                        Type.DECISION,
                                        made.id(),
                                        (Words.capital(Words.label(made.type())) + " " + made.id()).strip() + ": "
                                                + made.reason(),
                                        false)))
                .filter(item -> item.date().isAfter(today)
                        && !item.date().isAfter(today.plusDays(CALENDAR_DAYS_OF_REBALANCES)));
    }

    private static Upcoming item(LocalDate date, Type type, String id, String text, boolean isUrgent) {
        return new Upcoming(date, type, id, text, List.of(), isUrgent);
    }
}
