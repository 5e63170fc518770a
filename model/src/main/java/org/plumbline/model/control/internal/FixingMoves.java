package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.internal.problem.Phrase;

/** An FX or interest rate that the day is the first to use is far from the one before. */
public final class FixingMoves implements CloseCheck {
    @Override
    public String subject() {
        return "Moves of fixings";
    }

    @Override
    public List<Limit> limits() {
        return List.of(FxMoves.MOVE, FxMoves.LEAST, UsualChange.TIMES, RateMoves.MOVE);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        if (Double.isNaN(day.day().previousLevel()))
            return Verdict.of(List.of(), () -> Phrase.of("There is no earlier day."));
        FxMoves fx = new FxMoves(this, day);
        List<Unmet> unmet = new ArrayList<>(fx.unmet());
        RateMoves rates = new RateMoves(this, day);
        day.inputs().rates.forEach(rate -> rates.unmet(rate).ifPresent(unmet::add));
        return Verdict.of(
                unmet,
                () -> fx.largest()
                        .orElse(
                                day.inputs().rates.isEmpty()
                                        ? Phrase.of("No new fixing is used.")
                                        : Phrase.of("No interest rate jumps.")));
    }
}
