package org.plumbline.model.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Selections;
import org.plumbline.model.selection.Target;

/** What happens to a book after a close: rebalances, at once or over several days, and successor decisions. */
final class Rebalancer {
    private final Context context;
    private final Terms.Equity terms;
    private final Histories histories;
    private final Selections selections;
    private final List<Decision> successors;
    private int next;
    private @Nullable Phase phase;

    /** A rebalance under way, from the weights of the close before its first day. */
    private record Phase(Adjustment adjustment, List<Target.Part> from, Target target) {}

    Rebalancer(Context context, Terms.Equity terms, Histories histories, Selections selections) {
        this.context = context;
        this.terms = terms;
        this.histories = histories;
        this.selections = selections;
        this.successors = context.rulings().of(Decision.Type.SUCCESSOR);
    }

    Rebalancer copy() {
        Rebalancer copy = new Rebalancer(context, terms, histories, selections);
        copy.next = next;
        copy.phase = phase;
        return copy;
    }

    /** Called with the book as it stood at the previous close. */
    void beforeOpen(Book book, int day) {
        if (next >= context.plan().size()) return;
        Adjustment adjustment = context.plan().get(next);
        int selectionDay = Days.of(adjustment.selectionDay());
        if (adjustment.review() && selectionDay > book.day() && selectionDay < day)
            selections.atReview(adjustment, book.weights());
        if (Days.of(adjustment.adjustmentDay()) == day) begin(book, day);
    }

    /** Returns the flags of what it did. */
    int afterClose(
            Book book, EquityFormula formula, double[] levels, int previousDay, @Nullable EquityJournal journal) {
        int day = book.day();
        if (next == 0) begin(book, day);
        int flags = 0;
        int dayNumber = phase == null ? 0 : phase.adjustment().days().indexOf(Days.date(day)) + 1;
        if (phase != null && dayNumber > 0) {
            implement(book, formula, levels, dayNumber, journal);
            flags = Walk.REBALANCED;
        }
        for (Decision decision : successors) {
            if (decision.day() > previousDay && decision.day() <= day && succeed(book, formula, decision, journal))
                flags |= Walk.ACTION;
        }
        if (next < context.plan().size()) {
            Adjustment coming = context.plan().get(next);
            if (coming.review() && Days.of(coming.selectionDay()) == day) selections.atReview(coming, book.weights());
        }
        return flags;
    }

    private void begin(Book book, int day) {
        Adjustment adjustment = context.plan().get(next++);
        selections
                .target(adjustment)
                .ifPresent(target -> phase = new Phase(
                        adjustment, adjustment.days().size() > 1 ? book.weights() : List.of(), target.priced(day, "")));
    }

    private void implement(
            Book book, EquityFormula formula, double[] levels, int dayNumber, @Nullable EquityJournal journal) {
        Phase running = requireNonNull(phase);
        int dayCount = running.adjustment().days().size();
        boolean keepsShares = running.target().inShares() && terms.divisor() && dayCount == 1;
        if (running.target().inShares() && !keepsShares)
            running = new Phase(running.adjustment(), running.from(), weighted(running.target(), book));
        double invested = keepsShares ? Double.NaN : formula.valueToInvest(book, levels[0]);
        List<Target.Part> parts =
                dayCount == 1 ? running.target().parts() : interpolate(running, dayNumber, dayCount, book.day());

        book.dropSums();
        List<Position> held = book.positions();
        List<Position> positions = new ArrayList<>(parts.size());
        int at = 0;
        for (Target.Part part : parts) {
            while (at < held.size()
                    && held.get(at).history != part.history()
                    && held.get(at).id().compareTo(part.history().id()) < 0) at++;
            boolean stays = at < held.size() && held.get(at).history == part.history();
            Position position = stays ? held.get(at++) : book.open(part.history(), book.day());
            position.setShares(formula.roundShares(
                    keepsShares ? part.amount() : sharesFor(position, part.amount(), invested, book.day())));
            position.target =
                    dayCount == 1 ? part.amount() : amountOf(running.target().parts(), part.history());
            positions.add(position);
        }
        book.replace(positions);
        double marketValue = book.value();
        if (keepsShares) positions.forEach(position -> position.target = position.value() / marketValue);
        formula.afterRebalance(marketValue, levels);
        if (journal != null)
            journal.rebalanced(
                    new EquityJournal.Traded(
                            running.target(),
                            running.from(),
                            parts,
                            keepsShares,
                            dayNumber,
                            dayCount,
                            invested,
                            marketValue),
                    running.adjustment());
        phase = dayNumber == dayCount ? null : running;
    }

    /** SuperDividend §2.2: n/D of the way from the starting weights to the targets. Leavers fade out. */
    private List<Target.Part> interpolate(Phase running, int dayNumber, int dayCount, int day) {
        Map<String, History> all = new TreeMap<>();
        if (dayNumber < dayCount)
            running.from().forEach(part -> all.put(part.history().id(), part.history()));
        running.target().parts().forEach(part -> all.put(part.history().id(), part.history()));
        List<Target.Part> parts = new ArrayList<>();
        for (History history : all.values()) {
            double from = amountOf(running.from(), history);
            parts.add(new Target.Part(
                    history, from + dayNumber * (amountOf(running.target().parts(), history) - from) / dayCount, null));
        }
        return terms.removalsExit()
                ? new Target(parts, false, "")
                        .withoutRemoved(day, history -> false)
                        .parts()
                : parts;
    }

    /** Takes parts in the order of their ids. */
    static double amountOf(List<Target.Part> parts, History history) {
        int at = Collections.binarySearch(
                parts,
                new Target.Part(history, 0, null),
                Comparator.comparing(part -> part.history().id()));
        return at < 0 ? 0 : parts.get(at).amount();
    }

    private double sharesFor(Position position, double weight, double invested, int day) {
        if (position.price() > 0) return weight * invested / (position.price() * position.fx.value);
        if (weight > 0) {
            context.warnings()
                    .add(
                            day,
                            position.id() + " is priced at 0, so the rebalance cannot place its weight of "
                                    + Decimals.percent(weight, 2) + ", and the index loses that much.");
        }
        return 0;
    }

    private static Target weighted(Target shares, Book book) {
        List<Target.Part> values = shares.parts().stream()
                .map(part -> {
                    Position priced = book.open(part.history(), book.day());
                    return new Target.Part(part.history(), part.amount() * priced.price() * priced.fx.value, null);
                })
                .toList();
        return new Target(values, false, "free-float weights").withoutRemoved(book.day(), history -> true);
    }

    /** SuperDividend §2.3: the component's value moves to its successor. */
    private boolean succeed(Book book, EquityFormula formula, Decision decision, @Nullable EquityJournal journal) {
        int day = book.day();
        Position leaver = book.find(context.market().data().instruments().idOf(decision.id()));
        if (leaver == null) {
            context.warnings()
                    .add(
                            day,
                            "the successor decision (" + decision.source() + ") is ignored: " + decision.id()
                                    + " is no component.");
            return false;
        }
        History history = histories.require(decision.otherId(), "named as a successor (" + decision.source() + ")");
        if (!(history.priceOn(day) > 0) || history.id().equals(leaver.id())) {
            throw new Refusal(history.id() + " cannot succeed " + leaver.id() + " (" + decision.source()
                    + "): it must be another instrument, with a close. Import its prices, or correct the decision.");
        }
        Position successor = book.find(history.id());
        if (successor == null) {
            successor = book.open(history, day);
            successor.target = 0;
            book.add(successor);
        }
        double sharesBefore = successor.shares();
        successor.setShares(
                formula.roundShares(sharesBefore + leaver.value() / (successor.price() * successor.fx.value)));
        successor.target += leaver.target;
        book.remove(leaver);
        if (phase != null) {
            phase = new Phase(
                    phase.adjustment(),
                    moved(phase.from(), leaver, history),
                    new Target(
                            moved(phase.target().parts(), leaver, history),
                            false,
                            phase.target().basis()));
        }
        if (journal != null) journal.succeeded(leaver, successor, sharesBefore, decision);
        return true;
    }

    /** The successor takes over the leaver's part in a rebalance that is under way. */
    private static List<Target.Part> moved(List<Target.Part> parts, Position leaver, History successor) {
        Map<String, Target.Part> merged = new TreeMap<>();
        for (Target.Part part : parts) {
            History history = part.history().id().equals(leaver.id()) ? successor : part.history();
            merged.merge(
                    history.id(),
                    new Target.Part(history, part.amount(), null),
                    (one, other) -> new Target.Part(history, one.amount() + other.amount(), null));
        }
        return List.copyOf(merged.values());
    }
}
