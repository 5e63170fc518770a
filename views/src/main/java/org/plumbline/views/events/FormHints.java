package org.plumbline.views.events;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.data.internal.events.CloseFit;
import org.plumbline.data.internal.events.MergerValue;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.views.events.TypedEvent.Field;

/**
 * What the stored data says to what is typed, even while that is not complete. What does not apply is empty.
 *
 * @param unit the instrument's listing unit
 * @param otherUnit the spun-off company's, or else the instrument's
 * @param earlier what changes the number of shares earlier on the same day, such as "split"
 * @param fittingRatio the usual number of new shares for one that the close fits better than what is typed
 * @param working how a merger's exit price comes about
 */
record FormHints(String unit, String otherUnit, String earlier, OptionalDouble fittingRatio, String working) {
    static final FormHints NONE = new FormHints("", "", "", OptionalDouble.empty(), "");

    /** Calendar days. An acquirer's close that is older than this is not the last before the effective day. */
    private static final int STALE = 4;

    static FormHints of(TypedEvent typed, State state) {
        InstrumentNames names = new InstrumentNames(state.data());
        LocalDate date = typed.date();
        String unit = names.unit(typed.text(Field.INSTRUMENT), date);
        String childUnit = names.unit(typed.text(Field.OTHER), date);
        String otherUnit = childUnit.isEmpty() ? unit : childUnit;
        String id = names.idOf(typed.text(Field.INSTRUMENT)).orElse("");
        if (id.isEmpty() || date == null) return new FormHints(unit, otherUnit, "", OptionalDouble.empty(), "");
        Announcement original = typed.original();
        List<CorporateEvent> ofDay = state.data().events(id).stream()
                .filter(event -> event.day() == Days.of(date))
                .toList();
        String earlier = ofDay.stream()
                .filter(event -> original == null || !event.equals(original.event()))
                .filter(event -> countsSharesAfter(typed.kind().type, event.type()))
                .map(Announcement::noun)
                .collect(Collectors.joining(" and "));
        // The stored price is already ex for an event that is being changed in its place.
        double counted = original != null && ofDay.contains(original.event()) ? multiple(original.event()) : 1;
        OptionalDouble fitting = typed.kind().onlyChangesShares() && !typed.onCumBasis()
                ? fitting(CloseFit.of(state, id, date), counted, typedMultiple(typed, state))
                : OptionalDouble.empty();
        return new FormHints(unit, otherUnit, earlier, fitting, working(typed, state, date, unit));
    }

    private static boolean countsSharesAfter(EventType type, EventType earlier) {
        return !type.isRemoval()
                && !earlier.isDividend()
                && earlier != EventType.SPIN_OFF
                && earlier.compareTo(type) < 0;
    }

    private static OptionalDouble fitting(CloseFit stored, double counted, double typed) {
        return new CloseFit(stored.before(), stored.theoretical() * counted / typed, stored.close()).betterRatio(typed);
    }

    /** 1 while the terms cannot be read. */
    private static double typedMultiple(TypedEvent typed, State state) {
        try {
            return multiple(typed.read(state).event());
        } catch (Refusal incomplete) {
            return 1;
        }
    }

    /** New shares for one. NaN for an event that also pays or costs something, which no ratio alone accounts for. */
    private static double multiple(CorporateEvent event) {
        return switch (event.type()) {
            case SPLIT -> event.ratio();
            case STOCK_DIVIDEND -> 1 + event.ratio();
            case CAPITAL_REDUCTION -> 1 / event.ratio();
            default -> Double.NaN;
        };
    }

    private static String working(TypedEvent typed, State state, LocalDate effective, String unit) {
        MergerValue value;
        try {
            value = typed.mergerValue(state).orElse(null);
        } catch (Refusal incomplete) {
            return "";
        }
        if (value == null) return "";
        return "Exit price = " + Decimals.brief(value.ratio()) + " × " + Decimals.brief(value.acquirerPrice())
                + " (the acquirer's price, from its close of " + value.pricedOn() + ") + "
                + Decimals.plain(value.cash())
                + " in cash = "
                + Decimals.plain(value.exitPrice()) + " " + unit
                + ". Only the exit price is stored, and not its cash part."
                + (value.pricedOn().plusDays(STALE).isBefore(effective)
                        ? " That close is not the last before the effective day: work the price out again once that is in."
                        : "");
    }
}
