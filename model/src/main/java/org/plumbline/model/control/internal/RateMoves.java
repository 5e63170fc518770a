package org.plumbline.model.control.internal;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;

/** Judges an interest rate's fixing on the first day that accrues at it, which is the day after its date. Rates are in percent. */
record RateMoves(CloseCheck check, DayEvidence day) {
    static final Limit MOVE = new Limit(
            "controls.rate_move",
            Limit.Unit.FRACTION,
            0.005,
            4,
            "Change of a rate",
            "The index is held when an interest rate changes by more than this, and the change is unusual for that rate. The default is half a percentage point.");

    /** A rate nearer to 0 than this can change its sign, or shrink to a hundredth, in the ordinary way. */
    private static final double NEAR_ZERO = 0.1;

    Optional<Unmet> unmet(RateSeries rate) {
        InputsOfDay inputs = day.inputs();
        Series percent = rate.percent();
        int used = percent.floor(inputs.previous);
        int position = day.run().indexOf(inputs.date());
        int last = percent.floor(
                position < 2 ? inputs.previous - 1 : Days.of(day.run().date(position - 2)));
        if (last < 0 || last == used) return Optional.empty();
        String id = inputs.rateInForce(rate);
        return problem(id, percent, last, used)
                .map(problem -> day.unmet(
                        List.of(id),
                        problem.at(place -> place.date(Days.date(percent.day(used))))
                                .offer(Action.IMPORT)
                                .offer(Action.SHOW_SUBJECT)));
    }

    private Optional<Problem> problem(String id, Series percent, int last, int used) {
        double from = percent.value(last);
        double to = percent.value(used);
        if (Math.abs(from) >= NEAR_ZERO && Math.abs(to * 100 / from - 1) < 0.25)
            return Optional.of(
                    Problem.of(check, "{moves}, which is about a hundredth.", words(id, percent, last, used))
                            .advise(
                                    "Rates are in percent, and this looks like a fraction. Import the right fixing, or correct it."));
        if (Math.abs(from) >= NEAR_ZERO && Math.abs(to / from + 1) < 0.25)
            return Optional.of(Problem.of(check, "{moves}, which turns its sign.", words(id, percent, last, used))
                    .advise("Check the fixing with its source."));
        double change = Math.abs(to - from);
        double limit = day.limit(MOVE) * 100;
        if (Decimals.compare(change, limit) <= 0
                || change <= day.limit(UsualChange.TIMES) * UsualChange.of(percent, last, (one, next) -> next - one))
            return Optional.empty();
        return Optional.of(Problem.of(
                        check,
                        "{moves} (limit {limit} percentage points).",
                        words(id, percent, last, used),
                        Measure.brief(limit))
                .advise("Check the fixing with its source."));
    }

    private static Phrase words(String id, Series percent, int last, int used) {
        return Phrase.of(
                "{rate} goes from {from}% to {to}% on {date}",
                id,
                Measure.brief(percent.value(last)),
                Measure.brief(percent.value(used)),
                Days.date(percent.day(used)));
    }
}
