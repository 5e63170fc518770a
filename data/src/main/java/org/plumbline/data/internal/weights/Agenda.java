package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.review.internal.Withdrawal;
import org.plumbline.model.selection.internal.Plan;

/**
 * Where each rebalance of an index stands with its selection party.
 *
 * @param items oldest first, up to three months ahead, or to the next rebalance if that is later
 * @param takesAnyDay whether a file may also be approved for a day that is not among them
 */
public record Agenda(List<Item> items, boolean takesAnyDay) {
    private static final int MONTHS_AHEAD = 3;
    private static final int MONTHS_TO_THE_NEXT = 13;

    /** What last happened for a rebalance. Unless it is approved, the index falls back. */
    public enum Status {
        APPROVED,
        REJECTED,
        WITHDRAWN,
        /** A file is approved, but an amendment or a holiday has since taken the rebalance away. */
        UNUSED,
        /** No file has come, and the closes have not reached the day. */
        PENDING,
        /** No file has come, and the closes have reached the day. */
        FALLBACK
    }

    /**
     * One rebalance.
     *
     * @param submission the file that its status is about
     * @param withdrawal there if the status is {@link Status#WITHDRAWN}
     * @param isScheduled false for a day that has no rebalance, or has one only while a file is approved
     * @param isReached whether the closes have reached the day; without any closes, whether the day is past
     * @param fallback what the index does without an approved file; empty for a start that needs one
     */
    public record Item(
            LocalDate selectionDay,
            LocalDate rebalanceDay,
            Status status,
            Optional<Submission> submission,
            Optional<Withdrawal> withdrawal,
            boolean isScheduled,
            boolean isReached,
            boolean isPublished,
            Optional<Fallback> fallback) {
        /** What the index does on the day without an approved file, such as "the holdings are kept". */
        public String withoutFile() {
            return fallback.map(kind -> switch (kind) {
                        case DEFAULT -> "the default weights apply";
                        case LAST -> "the last approved weights apply";
                        case KEEP -> "the holdings are kept";
                    })
                    .orElse("the index cannot start");
        }
    }

    /**
     * The earliest rebalance that is neither approved nor published. Once the closes have reached the first approved file,
     * the days before it that fell back are the index's back-test, and await none.
     */
    public Optional<LocalDate> firstOpen() {
        LocalDate firstFile = items.stream()
                .filter(item -> item.status() == Status.APPROVED && item.isReached())
                .map(Item::rebalanceDay)
                .findFirst()
                .orElse(LocalDate.MIN);
        return items.stream()
                .filter(item -> item.isScheduled() && item.status() != Status.APPROVED && !item.isPublished())
                .filter(item -> item.status() != Status.FALLBACK
                        || item.fallback().isEmpty()
                        || item.rebalanceDay().isAfter(firstFile))
                .map(Item::rebalanceDay)
                .findFirst();
    }

    public Optional<Item> on(LocalDate day) {
        return items.stream().filter(item -> item.rebalanceDay().equals(day)).findFirst();
    }

    /** Refuses an index that has never taken weight files. */
    public static Agenda of(Archive archive, State state, String index) {
        Definition definition = state.definition(index, Map.of());
        String id = definition.id();
        LocalDate today = LocalDate.now(archive.clock());
        int lastClose = state.data().lastClose();
        LocalDate reached = hasPrices(state, definition) ? Days.date(lastClose) : today.minusDays(1);
        LocalDate published = archive.records().publications(state.entry(), id).stream()
                .map(Publication::to)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        NavigableMap<LocalDate, Submission> inForce = state.approvalsInForce(id);
        Map<LocalDate, Submission> rejected = rejections(archive, state, id);
        Map<LocalDate, Withdrawal> withdrawn = new HashMap<>();
        state.withdrawals(id).forEach(taken -> withdrawn.put(taken.rebalanceDay(), taken));

        Timetable timetable = new Timetable(definition, state.data().calendars(), state.rulings(id));
        NavigableMap<LocalDate, Adjustment> plan = plan(
                new Timetable(definition, state.data().calendars(), Rulings.NONE),
                timetable,
                definition.start(),
                today,
                inForce.keySet(),
                Stream.concat(rejected.keySet().stream(), withdrawn.keySet().stream()));

        Optional<Plan> settled = SettledDays.of(state, id, Map.of());
        List<Item> items = new ArrayList<>();
        plan.forEach((day, due) -> SelectionParty.of(definition.rulesOf(due)).ifPresent(party -> {
            // A file names the day as scheduled, but may still come until the day that the rebalance trades.
            LocalDate traded = settled.map(days ->
                            days.real(timetable.adjustmentFor(day).orElse(due)).adjustmentDay())
                    .orElse(day);
            Submission file = inForce.getOrDefault(day, rejected.get(day));
            Withdrawal taken = withdrawn.get(day);
            boolean isWithdrawn = taken != null && (file == null || (!file.approved() && file.entry() < taken.entry()));
            Status status = isWithdrawn
                    ? Status.WITHDRAWN
                    : file != null
                            ? (file.approved() ? Status.APPROVED : Status.REJECTED)
                            : traded.isAfter(reached) ? Status.PENDING : Status.FALLBACK;
            Optional<Withdrawal> withdrawal = Optional.ofNullable(isWithdrawn ? taken : null);
            boolean isScheduled = day.equals(definition.start()) || !timetable.isExtraordinary(due);
            items.add(new Item(
                    due.selectionDay(),
                    day,
                    status,
                    withdrawal.flatMap(state.verdicts()::approvalOf).or(() -> Optional.ofNullable(file)),
                    withdrawal,
                    isScheduled,
                    !traded.isAfter(reached),
                    !traded.isAfter(published),
                    isScheduled
                            ? party.fallbackOn(
                                            day,
                                            definition.start(),
                                            inForce.headMap(day).keySet())
                                    .filter(kind -> kind != Fallback.KEEP || !day.equals(definition.start()))
                            : Optional.of(Fallback.KEEP)));
        }));
        inForce.forEach((day, file) -> {
            if (Lapse.rebalanceOn(day, definition, timetable, inForce.keySet())
                    .filter(due -> settled.filter(days -> days.isDropped(due)).isEmpty())
                    .isPresent()) return;
            items.removeIf(item -> item.rebalanceDay().equals(day));
            items.add(new Item(
                    day,
                    day,
                    Status.UNUSED,
                    Optional.of(file),
                    Optional.empty(),
                    false,
                    !day.isAfter(reached),
                    !day.isAfter(published),
                    Optional.of(Fallback.KEEP)));
        });
        items.sort(Comparator.comparing(Item::rebalanceDay));
        return new Agenda(
                List.copyOf(items),
                SelectionParty.of(definition.on(LocalDate.MAX))
                        .filter(SelectionParty::takesExtraordinary)
                        .isPresent());
    }

    /** The rebalances by the day that a file names: those that are due, and any other that has had a verdict. */
    private static NavigableMap<LocalDate, Adjustment> plan(
            Timetable asDue,
            Timetable actual,
            LocalDate start,
            LocalDate today,
            Set<LocalDate> approved,
            Stream<LocalDate> otherVerdicts) {
        LocalDate now = today.isBefore(start) ? start : today;
        NavigableMap<LocalDate, Adjustment> plan = new TreeMap<>();
        for (Adjustment due : asDue.upTo(now.plusMonths(MONTHS_TO_THE_NEXT))) {
            if (!due.adjustmentDay().isAfter(now.plusMonths(MONTHS_AHEAD)) || plan.higherKey(now) == null)
                plan.put(due.adjustmentDay(), due);
        }
        Stream.concat(approved.stream(), otherVerdicts)
                .filter(day -> !day.isBefore(start) && !plan.containsKey(day))
                .forEach(day -> actual.adjustmentFor(day).ifPresent(made -> {
                    // After a market disruption, a file for the postponed day goes before one for the day that was due.
                    LocalDate before = plan.lowerKey(day);
                    if (before != null
                            && approved.contains(day)
                            && actual.adjustmentFor(before).equals(Optional.of(made))) plan.remove(before);
                    plan.put(day, made);
                }));
        return plan;
    }

    /** The latest for each day. A file that could not be read has no weights, but its review knows the day. */
    private static Map<LocalDate, Submission> rejections(Archive archive, State state, String index) {
        Map<LocalDate, Submission> latest = new HashMap<>();
        for (Submission made : state.submissions(index)) {
            if (!made.approved()) archive.records().submissionLog().daysOf(made).forEach(day -> latest.put(day, made));
        }
        return latest;
    }

    /** Of an index that names its components, only theirs count. */
    private static boolean hasPrices(State state, Definition definition) {
        List<Weighting.Component> components = Stream.concat(
                        Stream.of(definition),
                        definition.life().amendments().stream().map(change -> change.rules()))
                .flatMap(rules -> SelectionParty.of(rules).stream())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> Mandate.takesNoFiles(definition.id()))
                .weighting()
                .components();
        Histories histories = state.market().histories(History.Rules.PLAIN, Rulings.NONE);
        return state.data().lastClose() >= Days.of(Calendars.FIRST_DAY)
                && (components.isEmpty()
                        || components.stream()
                                .flatMap(component -> Stream.ofNullable(histories.find(component.id())))
                                .anyMatch(history -> !history.closes().isEmpty()));
    }
}
