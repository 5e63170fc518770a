package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Rebalance;

/** Reads one event's effect from what an index recorded: the close before it, and the open after. It has no formula. */
final class EffectReader {
    private final Run run;
    private final String id;
    private final CorporateEvent event;
    /** The position of the last close before the ex-date. */
    private final int position;

    EffectReader(Run run, String id, CorporateEvent event) {
        this.run = run;
        this.id = id;
        this.event = event;
        position = run.floor(Days.date(event.day() - 1));
    }

    /** Empty if the index does not hold the instrument. Refuses if it cannot open the day. */
    Optional<IndexEffect> read(Progress progress) {
        boolean hasLevel = position + 1 < run.size();
        if (position < 0 || (!hasLevel && run.hasEnded())) return Optional.empty();
        LocalDate date = hasLevel ? run.date(position + 1) : run.businessDays().onOrAfter(Days.date(event.day()));
        LocalDate end = run.definition().life().end();
        if (end != null && date.isAfter(end)) return Optional.empty();
        Day close = run.day(position);
        boolean held = holding(close.holdings(), id).isPresent();
        // An instrument can also join before the open, from a list or in a leaver's place.
        if (!held && !(hasLevel ? run.hasAction(position + 1) : followsList())) return Optional.empty();
        Day open = opening(date, progress);
        List<AppliedEvent> own = open.events().stream().filter(this::isOwn).toList();
        if (!held && own.isEmpty()) return Optional.empty();

        List<IndexEffect.Change> changes = new ArrayList<>();
        if (own.isEmpty()) changes.add(change(id, shares(close.holdings()), shares(open.valued()), close, open));
        own.forEach(applied ->
                changes.add(change(applied.id(), applied.sharesBefore(), applied.sharesAfter(), close, open)));
        Optional<Booking> booking = open.bookings().stream().filter(this::isOwn).findFirst();
        boolean atClose =
                booking.filter(made -> made.kind() == Booking.Kind.INCOME).isPresent();
        double divisor = atClose && hasLevel ? run.day(position + 1).divisor() : open.divisor();
        List<Phrase> remarks = new ArrayList<>();
        remark(own, booking, open).ifPresent(remarks::add);
        double before = divisorAfter(close);
        if (divisor != before && !Double.isNaN(divisor)) sharing(open).ifPresent(remarks::add);
        return Optional.of(new IndexEffect(
                run.definition().id(),
                date,
                close.date(),
                Days.of(date) > run.market().data().lastClose(),
                List.copyOf(changes),
                before,
                divisor,
                List.copyOf(remarks)));
    }

    private boolean followsList() {
        return run.rules(position)
                .terms()
                .findSelection()
                .filter(SelectionRules::followsList)
                .isPresent();
    }

    private Day opening(LocalDate date, Progress progress) {
        LocalDate last = run.date(position);
        LocalDate dayBefore = run.businessDays().plus(date, -1);
        if (position + 1 < run.size() || !dayBefore.isAfter(last)) return run.opening(position, date);
        Market ahead = new Market(new OneEventAhead(run.market().data(), Days.of(last), id, Days.of(dayBefore) + 1));
        return Calculator.run(List.of(run.job()), ahead, last, progress).get(0).opening(position, date);
    }

    /** One row of a vendor's file can state a dividend and a split, so the source alone does not tell. */
    private boolean isOwn(AppliedEvent applied) {
        if (!applied.source().equals(event.source())) return false;
        if (event.type().isRemoval()) return true;
        if (!applied.id().equals(id))
            return event.type() == EventType.SPIN_OFF
                    && applied.id().equals(run.market().data().instruments().idOf(event.otherId(), event.day()));
        return effect().filter(
                        effect -> applied.terms().startsWith(effect.event().terms()))
                .isPresent();
    }

    private boolean isOwn(Booking booking) {
        Effect booked = booking.effect();
        return booked != null
                && booking.id().equals(id)
                && effect().filter(effect -> effect.event().equals(booked.event()))
                        .isPresent();
    }

    private Optional<Effect> effect() {
        History history = run.histories().find(id);
        return EventPrices.effect(history != null ? history : run.market().provisionalHistory(id), event);
    }

    /** Why the figures do not move, or move otherwise than one would think. */
    private Optional<Phrase> remark(List<AppliedEvent> own, Optional<Booking> booking, Day open) {
        Descriptor formula = Formula.describe(run.definition());
        boolean stays = holding(open.valued(), id).isPresent();
        if (!stays && own.isEmpty()) return Optional.of(Phrase.of("it leaves before this event."));
        if (event.type().isRemoval()) return stays ? Optional.of(stays(formula)) : Optional.empty();
        Effect effect = effect().orElse(null);
        if (effect == null) return Optional.of(Phrase.of("nothing changes: it was removed before."));
        if (!effect.usable().applies()) return Optional.of(Phrase.of("nothing changes: it is out of the money."));
        if (formula.pricing() == Descriptor.Pricing.TOTAL_RETURN_LEVEL)
            return Optional.of(Phrase.of("its total-return level takes it in, so the shares stay."));
        if (formula.exposure().isPresent() && event.type().isDividend())
            return Optional.of(Phrase.of("nothing is adjusted: this formula adds no dividend back."));
        return booking.flatMap(this::remark);
    }

    private static Phrase stays(Descriptor formula) {
        return switch (formula.levelDays()) {
            case CALENDAR -> Phrase.of("it stays until a rebalance takes it out.");
            case FUND_VALUATIONS -> Phrase.of("nothing is adjusted: this formula knows no removal of its fund.");
            case UNDERLYING -> Phrase.of("the index ends with its underlying's last close.");
        };
    }

    private Optional<Phrase> remark(Booking booking) {
        // A dividend's booking has the part that is reinvested as its amount.
        double reinvested = booking.amount();
        if (event.type().isDividend() && reinvested == 0)
            return Optional.of(Phrase.of("nothing is adjusted: this index does not reinvest such a dividend."));
        if (booking.kind() == Booking.Kind.INCOME)
            return Optional.of(
                    Phrase.of("{part} of it is reinvested at that day's close.", Measure.briefPercent(reinvested)));
        if (booking.kind() == Booking.Kind.EVENT_ON_ONE_SHARE)
            return Optional.of(Phrase.of("it holds one share of each, so the divisor takes the change."));
        return reinvested < 1
                ? Optional.of(Phrase.of("{part} of it is reinvested, after tax.", Measure.briefPercent(reinvested)))
                : Optional.empty();
    }

    private Optional<Phrase> sharing(Day open) {
        List<AppliedEvent> others =
                open.events().stream().filter(applied -> !isOwn(applied)).toList();
        if (others.isEmpty()) return Optional.empty();
        List<String> ids = others.stream().map(AppliedEvent::id).distinct().toList();
        return Optional.of(Phrase.of(
                "the divisor changes once, for this and {others} ({ids}{more}).",
                Measure.count(others.size(), "other change"),
                Phrase.joined(", ", ids.stream().limit(3).map(Term::instrument).toList()),
                ids.size() > 3 ? ", …" : ""));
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

    private double shares(List<Holding> holdings) {
        return holding(holdings, id).map(Holding::shares).orElse(0.0);
    }

    private static IndexEffect.Change change(String of, double before, double after, Day close, Day open) {
        return new IndexEffect.Change(
                of,
                before,
                after,
                holding(close.holdings(), of).map(Holding::weight).orElse(0.0),
                holding(open.valued(), of).map(Holding::weight).orElse(0.0));
    }

    private static Optional<Holding> holding(List<Holding> holdings, String of) {
        return holdings.stream()
                .filter(held -> held.id().equals(of) && !held.isIndex())
                .findFirst();
    }
}
