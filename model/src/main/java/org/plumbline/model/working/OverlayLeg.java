package org.plumbline.model.working;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An overlay's inputs on one day, in its own currency.
 *
 * @param previousDate of the underlying's value that the day is measured from; null on the first day
 * @param ratePercent r; 0 without a rate
 * @param history the underlying's days up to this one
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record OverlayLeg(
        String underlying, @Nullable LocalDate previousDate, double ratePercent, Supplier<List<Value>> history) {
    /** One of the underlying's days, with P′/P of its events since the one before. */
    public record Value(LocalDate date, double value, double factor) {}
}
