package org.plumbline.data.report;

import java.util.Optional;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.Booking;

/** What a dividend or an action does, as Excel formulas on the columns of {@link EventRows}. */
final class EventFormulas {
    private EventFormulas() {}

    /** P′, the theoretical price after the event. */
    static String priceAfter(Effect effect) {
        if (!effect.applies()) return "D#";
        return switch (effect.type()) {
            case SPLIT -> "D#/F#";
            case STOCK_DIVIDEND -> "D#/(1+F#)";
            case CAPITAL_REDUCTION -> "D#*F#";
            case RIGHTS -> "D#-(D#-E#-" + Decimals.plain(effect.disadvantage()) + ")/(1/F#+1)";
            case BUYBACK -> "(D#-F#*E#)/(1-F#)";
            case SPIN_OFF -> "D#-F#*E#";
            default -> "D#-E#";
        };
    }

    /** x′, the shares after the event, before rounding. */
    static String sharesAfter(Effect effect, boolean divisor) {
        return switch (effect.type()) {
            case SPLIT -> "J#*F#";
            case STOCK_DIVIDEND -> "J#*(1+F#)";
            case CAPITAL_REDUCTION -> "J#/F#";
            case RIGHTS -> divisor ? "J#*(1+F#)" : "J#*D#/I#";
            case BUYBACK -> divisor ? "J#*(1-F#)" : "J#*D#/I#";
            case SPIN_OFF -> "J#*D#/I#";
            default -> divisor ? "J#" : "J#*D#/(D#-G#*E#)";
        };
    }

    /** In the divisor formula: the event's part of ΔM, or a dividend that waits for the close. Empty for none. */
    static Optional<FormulaCell> value(Booking change, Effect effect, double sharesBefore) {
        if (change.kind() == Booking.Kind.NO_CHANGE) return Optional.empty();
        boolean dividend = effect.type().isDividend();
        double converted = sharesBefore * change.fx();
        double paid = converted * effect.amount() * (dividend ? change.amount() : change.ratio());
        if (change.kind() == Booking.Kind.INCOME) return Optional.of(new FormulaCell("J#*G#*E#*H#", paid));
        if (change.kind() == Booking.Kind.EVENT_ON_ONE_SHARE)
            return Optional.of(new FormulaCell("J#*(I#-D#)*H#", converted * (effect.after() - effect.before())));
        if (dividend) return Optional.of(new FormulaCell("-J#*G#*E#*H#", -paid));
        return switch (effect.type()) {
            case RIGHTS -> Optional.of(new FormulaCell("J#*F#*E#*H#", paid));
            case BUYBACK -> Optional.of(new FormulaCell("-J#*F#*E#*H#", -paid));
            default -> Optional.empty();
        };
    }
}
