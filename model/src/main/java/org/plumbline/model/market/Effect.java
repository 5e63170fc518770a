package org.plumbline.model.market;

import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * What a dividend or an action does to an instrument's price, whichever index holds it.
 *
 * @param type that of the event, like {@code day}: the daily loop then need not fetch the event
 * @param before P, the price before the event; NaN when there is no close yet
 * @param after P′, the theoretical price after it
 * @param amount a dividend, or the worth of one spun-off share, in the listing unit
 * @param paidIn the unit that the row states its amount in
 * @param disadvantage N, as far as it counts
 * @param applies false for a rights issue or a buy-back that is out of the money
 * @param problem why no calculation can use it, or null
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Effect(
        CorporateEvent event,
        EventType type,
        int day,
        double before,
        double after,
        double amount,
        Unit paidIn,
        double disadvantage,
        boolean applies,
        @Nullable String problem) {

    /** This effect, for a calculation that depends on it. */
    public Effect usable() {
        if (problem != null)
            throw Problem.of(Fault.INVALID, "{fault}", problem)
                    .at(place -> place.date(Days.date(day)))
                    .offer(Remedy.Action.RECORD_EVENT)
                    .offer(Remedy.Action.SHOW_FINDINGS)
                    .refusal();
        return this;
    }

    /** Shares held after the event per share held before it. */
    public double shareMultiple() {
        return switch (type) {
            case SPLIT -> event.ratio();
            case STOCK_DIVIDEND -> 1 + event.ratio();
            case CAPITAL_REDUCTION -> 1 / event.ratio();
            case RIGHTS -> applies ? 1 + event.ratio() : 1;
            case BUYBACK -> applies ? 1 - event.ratio() : 1;
            default -> 1;
        };
    }
}
