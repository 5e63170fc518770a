package org.plumbline.data.internal.events;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Day;

/** Reads one event's effect from what an index recorded: the close before it, and the open after. It has no formula. */
final class EffectReader {
    private final ExDay day;
    private final Run run;
    private final String id;
    private final CorporateEvent event;

    EffectReader(ExDay day, String id, CorporateEvent event) {
        this.day = day;
        this.run = day.run();
        this.id = id;
        this.event = event;
    }

    /** Empty if the index does not hold the instrument. Refuses if it cannot open the day. */
    Optional<IndexEffect> read() {
        if (!day.mayHold(id)) return Optional.empty();
        Day open = day.open(id);
        List<AppliedEvent> own = open.events().stream().filter(this::isOwn).toList();
        if (own.isEmpty() && ExDay.holding(day.close().holdings(), id).isEmpty()) return Optional.empty();
        List<IndexEffect.Change> changes = own.isEmpty()
                ? List.of(day.change(id, open))
                : own.stream()
                        .map(applied -> day.change(applied.id(), applied.sharesBefore(), applied.sharesAfter(), open))
                        .toList();
        Optional<Booking> booking = open.bookings().stream().filter(this::isOwn).findFirst();
        boolean atClose =
                booking.filter(made -> made.kind() == Booking.Kind.INCOME).isPresent();
        double divisor = atClose && day.hasLevel() ? run.day(day.position() + 1).divisor() : open.divisor();
        return Optional.of(day.effect(
                open, changes, divisor, remark(own, booking, open).stream().toList(), this::isOwn));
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
        boolean stays = ExDay.holding(open.valued(), id).isPresent();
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
            return Optional.of(Phrase.of("nothing is adjusted, since such a dividend is not reinvested."));
        if (booking.kind() == Booking.Kind.INCOME)
            return Optional.of(
                    Phrase.of("{part} of it is reinvested at that day's close.", Measure.briefPercent(reinvested)));
        if (booking.kind() == Booking.Kind.EVENT_ON_ONE_SHARE)
            return Optional.of(Phrase.of("it holds one share of each, so the divisor takes the change."));
        return reinvested < 1
                ? Optional.of(Phrase.of("{part} of it is reinvested, after tax.", Measure.briefPercent(reinvested)))
                : Optional.empty();
    }
}
