package org.plumbline.views.parts;

import java.util.Optional;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Contribution;
import org.plumbline.model.working.Day;

/**
 * One row of {@link Bars}, drawn from one value to another.
 *
 * @param text the figure beside it
 * @param total whether it is a sum, shown in bold with no bar
 * @param subject the id that its label leads to; empty for none
 */
public record Bar(String label, double from, double to, String text, boolean total, String subject) {
    public Bar(String label, double from, double to, String text, boolean total) {
        this(label, from, to, text, total, "");
    }

    /** A day's mover, under its instrument's name. */
    public static Bar of(Day.Change mover, Day day) {
        Optional<Instrument> instrument = day.contributions().stream()
                .map(Contribution::instrument)
                .filter(known -> known.id().equals(mover.label()))
                .findFirst();
        return new Bar(
                instrument.map(Instrument::name).filter(name -> !name.isEmpty()).orElse(mover.label()),
                0,
                mover.points(),
                Formats.signed(mover.points(), 4),
                false,
                instrument.map(Instrument::id).orElse(""));
    }

    public static Bar of(String label, double value, String text) {
        return new Bar(label, 0, value, text, false);
    }
}
