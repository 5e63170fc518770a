package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Market;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Rebalance;

/**
 * The calculation day on which something takes effect in one index, with the close before it.
 *
 * @param position that of the close
 * @param heldOn the last day with real prices up to that close
 */
record ExDay(Run run, int position, Day close, LocalDate heldOn, LocalDate date, Progress progress) {

    /** Empty if the index has not begun by the ex-date, or has ended. */
    static Optional<ExDay> of(Run run, int exDate, Progress progress) {
        int position = run.floor(Days.date(exDate - 1));
        boolean hasLevel = position + 1 < run.size();
        if (position < 0 || (!hasLevel && run.hasEnded())) return Optional.empty();
        LocalDate date = hasLevel ? run.date(position + 1) : run.businessDays().onOrAfter(Days.date(exDate));
        LocalDate end = run.definition().life().end();
        return end != null && date.isAfter(end)
                ? Optional.empty()
                : Optional.of(new ExDay(run, position, run.day(position), run.date(position), date, progress));
    }

    /** Where the instrument has other events to come before this day, the index is first carried through those. */
    ExDay afterEarlierEventsOf(String id) {
        int last = Days.of(close.date());
        LocalDate dayBefore = run.businessDays().plus(date, -1);
        if (hasLevel()
                || run.market().data().events(id).stream()
                        .noneMatch(event -> event.day() > last && event.day() <= Days.of(dayBefore))) return this;
        Run carried = Calculator.run(List.of(run.job()), ahead(id, dayBefore), dayBefore, progress)
                .get(0);
        return new ExDay(carried, carried.size() - 1, carried.day(carried.size() - 1), heldOn, date, progress);
    }

    private Market ahead(String id, LocalDate dayBefore) {
        return new Market(new OneEventAhead(run.market().data(), Days.of(heldOn), id, Days.of(dayBefore) + 1));
    }

    boolean hasLevel() {
        return position + 1 < run.size();
    }

    /** An instrument that is not held can still join before the open, from a list or in a leaver's place. */
    boolean mayHold(String id) {
        return holding(close.holdings(), id).isPresent()
                || (hasLevel()
                        ? run.hasAction(position + 1)
                        : ListChange.followedBy(run.definition(), date).isPresent());
    }

    /** At the close's prices. Of what is still to come before the day, only the events of one instrument count. */
    Day open(String id) {
        LocalDate last = close.date();
        LocalDate dayBefore = run.businessDays().plus(date, -1);
        if (hasLevel() || !dayBefore.isAfter(last)) return run.opening(position, date);
        return Calculator.run(List.of(run.job()), ahead(id, dayBefore), last, progress)
                .get(0)
                .opening(position, date);
    }

    /** On an index that follows the list. */
    IndexEffect effectOf(ListChange member) {
        Day open = open(member.id());
        IndexEffect.Change change = change(member.id(), open);
        List<Phrase> remarks = new ArrayList<>();
        if (member.joins() && change.sharesAfter() == 0)
            remarks.add(Phrase.of("it does not join on that day: it has no close yet, or no leaver pays for it."));
        return effect(
                open,
                List.of(change),
                open.divisor(),
                remarks,
                applied -> applied.id().equals(member.id()));
    }

    /** Takes which of the day's events are the one in question. */
    IndexEffect effect(
            Day open,
            List<IndexEffect.Change> changes,
            double divisor,
            List<Phrase> remarks,
            Predicate<AppliedEvent> isOwn) {
        double before = divisorAfter(close);
        List<AppliedEvent> others =
                open.events().stream().filter(isOwn.negate()).toList();
        boolean isShared = divisor != before && !Double.isNaN(divisor) && !others.isEmpty();
        return new IndexEffect(
                run.definition().id(),
                date,
                heldOn,
                Days.of(date) > run.market().data().lastClose(),
                List.copyOf(changes),
                before,
                divisor,
                Stream.concat(remarks.stream(), isShared ? Stream.of(sharing(others)) : Stream.empty())
                        .toList());
    }

    /** From the close to the open. */
    IndexEffect.Change change(String id, Day open) {
        return change(
                id,
                holding(close.holdings(), id).map(Holding::shares).orElse(0.0),
                holding(open.valued(), id).map(Holding::shares).orElse(0.0),
                open);
    }

    IndexEffect.Change change(String id, double sharesBefore, double sharesAfter, Day open) {
        return new IndexEffect.Change(
                id,
                sharesBefore,
                sharesAfter,
                holding(close.holdings(), id).map(Holding::weight).orElse(0.0),
                holding(open.valued(), id).map(Holding::weight).orElse(0.0));
    }

    static Optional<Holding> holding(List<Holding> holdings, String id) {
        return holdings.stream()
                .filter(held -> held.id().equals(id) && !held.isIndex())
                .findFirst();
    }

    private static Phrase sharing(List<AppliedEvent> others) {
        List<String> ids = others.stream().map(AppliedEvent::id).distinct().toList();
        return Phrase.of(
                "the divisor after is that of the whole day, which has {others} ({ids}{more}).",
                Measure.count(others.size(), "other change"),
                Phrase.joined(", ", ids.stream().limit(3).map(Term::instrument).toList()),
                ids.size() > 3 ? ", …" : "");
    }

    /** The divisor that a close hands to the next day. */
    private static double divisorAfter(Day close) {
        boolean succession = close.bookings().stream()
                .dropWhile(booking -> booking.kind() != Booking.Kind.CLOSE)
                .anyMatch(booking -> booking.kind() == Booking.Kind.RESCALE);
        Rebalance rebalance = close.rebalance();
        double recorded = rebalance != null ? rebalance.divisorAfter() : close.divisor();
        if (!succession || Double.isNaN(recorded)) return recorded;
        // The day records the divisor after a succession only in its working.
        return close.holdings().stream()
                        .mapToDouble(held -> held.shares() * held.price() * held.fx())
                        .sum()
                / close.level();
    }
}
