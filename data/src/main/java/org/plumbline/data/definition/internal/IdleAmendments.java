package org.plumbline.data.definition.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Rulings;

/** Finds what a valid amendment asks for and will not get, such as a rebalance that would be selected before it counts. */
public final class IdleAmendments {
    /** A schedule repeats within a year, and a selection day lies less than a year ahead of its rebalance. */
    private static final int YEARS_AHEAD = 2;

    /** The sections of the keys that only a selection or a rebalance reads. */
    private static final List<Section> OF_REBALANCES = List.of(
            WeightKeys.SECTION,
            UniverseKeys.SECTION,
            UniverseKeys.INDUSTRY_GROUP_SECTION,
            ScreenKeys.SECTION,
            RankingKeys.SECTION,
            RankingKeys.CRITERION_SECTION);

    private final Definition definition;
    private final Calendars calendars;
    private final List<Amendment> amendments;
    private final LocalDate horizon;
    private final List<Adjustment> plan;

    /** A warning, with what tells it from others: the amendment's day, and the rebalance's day or the keys. */
    private record Idle(LocalDate from, Object about, Problem problem) {
        boolean isSameAs(Idle other) {
            return from.equals(other.from) && about.equals(other.about);
        }
    }

    private IdleAmendments(Definition definition, Calendars calendars) {
        this.definition = definition;
        this.calendars = calendars;
        amendments = definition.life().amendments();
        LocalDate latest = Stream.of(
                        Stream.of(definition.start()),
                        amendments.stream().map(Amendment::from),
                        definition.versions().stream().flatMap(rules -> statedDates(rules).stream()))
                .flatMap(dates -> dates)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        horizon = Collections.min(List.of(latest.plusYears(YEARS_AHEAD), Calendars.LAST_DAY.minusMonths(2)));
        plan = new Timetable(definition, calendars, new Rulings(List.of(), Map.of())).upTo(horizon);
    }

    /** The warnings on all of an index's amendments. */
    public static List<Problem> of(Definition definition, Calendars calendars) {
        return find(definition, calendars).stream().map(Idle::problem).toList();
    }

    /** Those that a change would bring. */
    public static List<Problem> causedBy(Definition before, Definition after, Calendars calendars) {
        List<Idle> known = find(before, calendars);
        return find(after, calendars).stream()
                .filter(idle -> known.stream().noneMatch(idle::isSameAs))
                .map(Idle::problem)
                .toList();
    }

    private static List<Idle> find(Definition definition, Calendars calendars) {
        if (definition.life().amendments().isEmpty()) return List.of();
        try {
            IdleAmendments search = new IdleAmendments(definition, calendars);
            return IntStream.range(0, search.amendments.size())
                    .boxed()
                    .flatMap(at -> search.ofAmendment(at).stream())
                    .toList();
        } catch (Refusal contradictorySchedule) {
            // The calculation refuses such a schedule, and says why.
            return List.of();
        }
    }

    private List<Idle> ofAmendment(int at) {
        Amendment amendment = amendments.get(at);
        Definition before = at == 0 ? definition : amendments.get(at - 1).rules();
        Optional<LocalDate> over = amendment
                .rules()
                .terms()
                .latestFinalDay(new BusinessDays(amendment.rules().calendar(), calendars))
                .filter(amendment.from()::isAfter);
        if (over.isPresent())
            return List.of(idle(
                    amendment,
                    amendment.changes(),
                    Phrase.of("has no effect: the index ends by {end} at the latest.", over.get())));
        if (amendment.rules().schedule().isEmpty()) return List.of();
        List<Idle> found = new ArrayList<>(lostRebalances(amendment, before));
        found.addAll(survivingRebalances(amendment, before));
        List<String> unread = unreadKeys(
                at, found.isEmpty() && due(before, amendment.from(), horizon).isEmpty());
        if (!unread.isEmpty())
            found.add(idle(
                    amendment,
                    unread,
                    Phrase.of(
                            "sets {keys} to no effect: no rebalance is selected while that is in force.",
                            Phrase.joined(", ", unread.stream().map(Term::key).toList()))));
        return found;
    }

    /** The rebalances that it adds, by a date or by a rule, and that do not take place. */
    private List<Idle> lostRebalances(Amendment amendment, Definition before) {
        List<Adjustment> old = due(before, amendment.from(), horizon);
        Set<Adjustment> added = new TreeSet<>(Comparator.comparing(Adjustment::adjustmentDay));
        for (LocalDate stated : statedDates(amendment.rules())) {
            if (!statedDates(before).contains(stated) && Checked.isInCalendars(stated))
                due(amendment.rules(), stated, stated.plusMonths(1)).stream()
                        .findFirst()
                        .ifPresent(added::add);
        }
        List<Adjustment> byRule = due(amendment.rules(), amendment.from(), horizon).stream()
                .filter(next -> !isAmong(next, old))
                .toList();
        byRule.stream()
                .filter(next -> next.selectionDay().isBefore(amendment.from()))
                .forEach(added::add);
        // A rule that adds nothing before the index ends is named by its first day.
        if (byRule.stream().noneMatch(next -> isAmong(next, plan)))
            byRule.stream().findFirst().filter(this::isPastTheEnd).ifPresent(added::add);
        return added.stream()
                .filter(next -> !isAmong(next, plan))
                .map(next -> idle(
                        amendment,
                        next.adjustmentDay(),
                        Phrase.of(
                                "adds a rebalance on {day} that will not take place: {why}",
                                next.adjustmentDay(),
                                whyLost(next, amendment))))
                .toList();
    }

    private Phrase whyLost(Adjustment lost, Amendment amendment) {
        if (isPastTheEnd(lost))
            return Phrase.of(
                    "the index ends on {end}.", requireNonNull(definition.life().end()));
        if (lost.adjustmentDay().isBefore(definition.start()))
            return Phrase.of("the index starts on {start}.", definition.start());
        return lost.selectionDay().isBefore(amendment.from())
                ? Phrase.of(
                        "its selection day, {selection}, lies before the amendment. Amend from that day, or choose a later rebalance.",
                        lost.selectionDay())
                : Phrase.of(
                        "a later amendment changes the schedule before its selection day, {selection}.",
                        lost.selectionDay());
    }

    /** The rebalances that it drops too late. */
    private List<Idle> survivingRebalances(Amendment amendment, Definition before) {
        List<Adjustment> wanted = due(amendment.rules(), amendment.from(), horizon);
        return due(before, amendment.from(), horizon).stream()
                .filter(old -> old.selectionDay().isBefore(amendment.from())
                        && old.adjustmentDay().isAfter(definition.start())
                        && isAmong(old, plan)
                        && wanted.stream()
                                .noneMatch(next -> next.adjustmentDay().equals(old.adjustmentDay())))
                .map(old -> idle(
                        amendment,
                        old.adjustmentDay(),
                        Phrase.of(
                                "does not stop the rebalance on {day}: its selection day, {selection}, lies before the amendment.",
                                old.adjustmentDay(),
                                old.selectionDay())))
                .toList();
    }

    /**
     * Its keys that only a rebalance reads, where none follows them before the end or before they are amended again.
     *
     * @param withSchedule whether the schedule's keys count too, as they do where they drop no rebalance
     */
    private List<String> unreadKeys(int at, boolean withSchedule) {
        Amendment amendment = amendments.get(at);
        List<Amendment> later = amendments.subList(at + 1, amendments.size());
        if (amendments.stream().skip(at).anyMatch(each -> weighsOffSchedule(each.rules()))
                || (at == 0
                        ? weighsOffSchedule(definition)
                        : weighsOffSchedule(amendments.get(at - 1).rules()))) return List.of();
        return amendment.changes().keySet().stream()
                .filter(key -> ComponentKeys.WEIGHT.matches(key)
                        || CalendarKeys.COMPONENTS.matches(key)
                        || OF_REBALANCES.stream().anyMatch(section -> isIn(section, key))
                        || (withSchedule && isIn(ScheduleKeys.SECTION, key)))
                .filter(key -> {
                    LocalDate until = later.stream()
                            .filter(next -> next.changes().containsKey(key))
                            .map(Amendment::from)
                            .findFirst()
                            .orElse(LocalDate.MAX);
                    return plan.stream()
                            .map(Adjustment::rulesDay)
                            .noneMatch(day -> !day.isBefore(amendment.from()) && day.isBefore(until));
                })
                .toList();
    }

    /** Whether a followed list or an extraordinary weight file can bring its weights into play on any day. */
    private static boolean weighsOffSchedule(Definition rules) {
        return rules.terms().findSelection().filter(SelectionRules::followsList).isPresent()
                || SelectionParty.of(rules)
                        .filter(SelectionParty::takesExtraordinary)
                        .isPresent();
    }

    private static boolean isIn(Section section, String key) {
        return section.keys().stream().anyMatch(declared -> declared.matches(key));
    }

    private boolean isPastTheEnd(Adjustment adjustment) {
        LocalDate end = definition.life().end();
        return end != null && adjustment.adjustmentDay().isAfter(end);
    }

    /** What one version of the rules schedules in a span, as if it had always held. */
    private List<Adjustment> due(Definition rules, LocalDate from, LocalDate to) {
        return rules.schedule()
                .map(schedule -> schedule.between(from, to, new BusinessDays(rules.calendar(), calendars)))
                .orElse(List.of());
    }

    private static Set<LocalDate> statedDates(Definition rules) {
        return rules.schedule().map(Schedule::dates).orElse(Set.of());
    }

    private static boolean isAmong(Adjustment one, List<Adjustment> all) {
        return all.stream()
                .anyMatch(other -> other.adjustmentDay().equals(one.adjustmentDay())
                        && other.review() == one.review()
                        && other.reweighting() == one.reweighting());
    }

    private Idle idle(Amendment amendment, Object about, Phrase what) {
        return new Idle(
                amendment.from(),
                about,
                Problem.of(
                                Fault.PASSED_OVER,
                                "the amendment of {index} from {from} {what}",
                                definition.id(),
                                amendment.from(),
                                what)
                        .at(Place.ofIndex(definition.id())));
    }
}
