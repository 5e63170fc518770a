package org.plumbline.model.analysis.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.analysis.internal.MemberChange.Why;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Rebalance;

/** Who entered and who left an index, read from the days that its calculation recorded. The first composition is no change. */
public final class MemberChanges {
    private final Run run;

    private MemberChanges(Run run) {
        this.run = run;
    }

    /** All of them, oldest first. */
    public static List<MemberChange> of(Run run) {
        return of(run, run.date(0), run.lastDate());
    }

    /** Those from one day to another, both included. */
    public static List<MemberChange> of(Run run, LocalDate from, LocalDate to) {
        return new MemberChanges(run).recorded(from, to, true);
    }

    /** The same without those of rebalances, whose days it need not calculate again. */
    public static List<MemberChange> outsideRebalances(Run run, LocalDate from, LocalDate to) {
        return new MemberChanges(run).recorded(from, to, false);
    }

    /**
     * Those that the events on file will bring before the open of some calculation days after the last. They are worked
     * out at the last prices, and as if no rebalance came between.
     *
     * @throws org.plumbline.model.Refusal if the calculation could not make one of them
     */
    public static List<MemberChange> ahead(Run run, SortedSet<LocalDate> days) {
        return hasComponents(run) && !days.isEmpty() ? new MemberChanges(run).opening(days) : List.of();
    }

    private static boolean hasComponents(Run run) {
        return Formula.describe(run.definition()).exposure().isEmpty();
    }

    private List<MemberChange> recorded(LocalDate from, LocalDate to, boolean withRebalances) {
        int first = Math.max(1, run.floor(from.minusDays(1)) + 1);
        int last = run.floor(to);
        List<MemberChange> changes = new ArrayList<>();
        if (first > last) return changes;
        if (!hasComponents(run)) return substitutions(first, last);
        run.replay(first, last, at -> run.hasAction(at) || (withRebalances && run.rebalances(at)), day -> {
            addBeforeOpen(day, changes);
            if (withRebalances) addRebalance(day, changes);
            addSuccessions(day, changes);
        });
        return changes;
    }

    private void addBeforeOpen(Day day, List<MemberChange> changes) {
        List<AppliedEvent> events = day.events().stream()
                .filter(event -> (enters(event) || leaves(event)) && !isDecided(event, Decision.Type.SUCCESSOR))
                .toList();
        if (events.isEmpty()) return;
        int previous = run.indexOf(day.date()) - 1;
        List<Holding> before = events.stream().anyMatch(MemberChanges::leaves)
                ? run.day(previous).holdings()
                : List.of();
        List<Holding> after = events.stream().anyMatch(MemberChanges::enters)
                ? run.opening(previous).valued()
                : List.of();
        for (AppliedEvent event : events)
            changes.add(
                    change(day.date(), event, why(event, day), weightOf(event.id(), enters(event) ? after : before)));
    }

    private static void addRebalance(Day day, List<MemberChange> changes) {
        Rebalance rebalance = day.rebalance();
        if (rebalance == null) return;
        for (Rebalance.Trade trade : rebalance.trades()) {
            if (trade.enters() || trade.leaves())
                changes.add(new MemberChange(
                        day.date(),
                        trade.instrument(),
                        trade.enters(),
                        Why.REBALANCE,
                        "rebalance",
                        trade.enters() ? trade.weightAfter() : trade.weightBefore()));
        }
    }

    private void addSuccessions(Day day, List<MemberChange> changes) {
        Rebalance rebalance = day.rebalance();
        for (AppliedEvent event : day.events()) {
            if (!(enters(event) || leaves(event)) || !isDecided(event, Decision.Type.SUCCESSOR)) continue;
            double weight = enters(event) || rebalance == null
                    ? weightOf(event.id(), enters(event) ? day.holdings() : day.valued())
                    : rebalance.trades().stream()
                            .filter(trade -> trade.instrument().id().equals(event.id()))
                            .mapToDouble(Rebalance.Trade::weightAfter)
                            .sum();
            changes.add(change(day.date(), event, Why.SUCCESSION, weight));
        }
    }

    /** A volatility target or an overlay holds one thing besides cash, and only its rules change which. */
    private List<MemberChange> substitutions(int first, int last) {
        List<MemberChange> changes = new ArrayList<>();
        IntPredicate mayChange = at -> run.hasAction(at)
                || !run.rules(at)
                        .terms()
                        .underlying()
                        .equals(run.rules(at - 1).terms().underlying());
        run.replay(first, last, mayChange, day -> {
            Holding was = held(run.day(run.indexOf(day.date()) - 1).holdings());
            Holding now = held(day.holdings());
            if (was == null || now == null || was.id().equals(now.id())) return;
            Holding valued = held(day.valued());
            Holding leaver = valued != null && valued.id().equals(was.id()) ? valued : was;
            Why why = leaver.equals(valued) ? Why.SUBSTITUTION : Why.AMENDMENT;
            changes.add(new MemberChange(
                    day.date(), was.instrument(), false, why, "substituted by " + now.id(), leaver.weight()));
            changes.add(
                    new MemberChange(day.date(), now.instrument(), true, why, "in place of " + was.id(), now.weight()));
        });
        return changes;
    }

    private static @Nullable Holding held(List<Holding> holdings) {
        return holdings.stream().filter(each -> !each.isCash()).findFirst().orElse(null);
    }

    /** Each opening applies all events since the last close at once, so a day's changes are its difference from the one before. */
    private List<MemberChange> opening(SortedSet<LocalDate> days) {
        List<MemberChange> changes = new ArrayList<>();
        List<Holding> before = run.day(run.size() - 1).holdings();
        for (LocalDate date : days) {
            Day opening = run.opening(run.size() - 1, date);
            addMissing(before, opening.valued(), false, opening, changes);
            addMissing(opening.valued(), before, true, opening, changes);
            before = opening.valued();
        }
        return changes;
    }

    private void addMissing(
            List<Holding> these, List<Holding> from, boolean enters, Day opening, List<MemberChange> changes) {
        Set<String> others = from.stream()
                .filter(held -> held.shares() != 0)
                .map(Holding::id)
                .collect(Collectors.toSet());
        for (Holding held : these) {
            if (held.shares() == 0 || others.contains(held.id())) continue;
            changes.add(opening.events().stream()
                    .filter(event -> event.id().equals(held.id()) && (enters ? enters(event) : leaves(event)))
                    .findFirst()
                    .map(event -> change(opening.date(), event, why(event, opening), held.weight()))
                    // One that comes and goes within these days has no event in the later opening.
                    .orElseGet(() -> new MemberChange(
                            opening.date(),
                            held.instrument(),
                            enters,
                            Why.LIST,
                            "the list changes again",
                            held.weight())));
        }
    }

    /** By the stored row that the event cites. A replacement cites that of the exit. */
    private Why why(AppliedEvent event, Day day) {
        if (leaves(event))
            return isDecided(event, Decision.Type.REMOVAL) ? Why.DECISION : isRemoval(event) ? Why.REMOVAL : Why.LIST;
        if (day.bookings().stream()
                .anyMatch(made ->
                        made.kind() == Booking.Kind.SPUN_OFF && made.id().equals(event.id()))) return Why.SPIN_OFF;
        return day.events().stream()
                        .anyMatch(exit ->
                                leaves(exit) && exit.source().equals(event.source()) && why(exit, day) != Why.LIST)
                ? Why.REPLACEMENT
                : Why.LIST;
    }

    private boolean isDecided(AppliedEvent event, Decision.Type type) {
        return run.rulings().of(type).stream()
                .anyMatch(decision -> decision.source().equals(event.source()));
    }

    private boolean isRemoval(AppliedEvent event) {
        return run.histories()
                .require(event.id(), "a component")
                .removal()
                .filter(removal -> removal.source().equals(event.source()))
                .isPresent();
    }

    private MemberChange change(LocalDate date, AppliedEvent event, Why why, double weight) {
        Instrument instrument =
                run.histories().require(event.id(), "a component").instrumentOn(Days.of(date));
        return new MemberChange(date, instrument, enters(event), why, event.terms(), weight);
    }

    private static boolean enters(AppliedEvent event) {
        return event.sharesBefore() == 0 && Math.abs(event.sharesAfter()) > 0;
    }

    private static boolean leaves(AppliedEvent event) {
        return Math.abs(event.sharesBefore()) > 0 && event.sharesAfter() == 0;
    }

    private static double weightOf(String id, List<Holding> holdings) {
        return holdings.stream()
                .filter(held -> held.id().equals(id))
                .mapToDouble(Holding::weight)
                .sum();
    }
}
