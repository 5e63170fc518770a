package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Decision;

/** Too much of the weight has no close, or a day has no level for want of its fund's NAV. */
public final class MissingCloses implements CloseCheck {
    public static final Limit WEIGHT = new Limit(
            "controls.missing_closes",
            Limit.Unit.FRACTION,
            0.01,
            1,
            "Missing closes",
            "The index is held when more than this part of its weight has no close.");

    @Override
    public String subject() {
        return "Closes";
    }

    @Override
    public List<Limit> limits() {
        return List.of(WEIGHT);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        ClosesDue closes = new ClosesDue(day.inputs());
        double limit = day.limit(WEIGHT);
        return Verdict.of(
                Decimals.compare(closes.weight(), limit) <= 0
                        ? List.of()
                        : List.of(day.unmet(
                                closes.missingIds(),
                                SourcesDiffer.offering(
                                        tooMany(closes, limit),
                                        day.run(),
                                        closes.missingIds(),
                                        day.inputs().date()))),
                () -> Phrase.of(
                        "{received} of {due} are in. {weight} of the weight has none, and the limit is {limit}.",
                        closes.received(),
                        closes.count(),
                        Measure.percent(closes.weight(), 2),
                        Measure.briefPercent(limit)));
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return Verdict.of(daysWithoutLevel(close.run(), close.after(), close.until()));
    }

    /** A fund's business days in a span that have no level for want of a NAV, unless a decision says why. */
    public List<Unmet> daysWithoutLevel(Run run, LocalDate after, LocalDate until) {
        Set<Integer> disrupted = run.rulings().of(Decision.Type.DISRUPTED_DAY).stream()
                .map(Decision::day)
                .collect(Collectors.toSet());
        List<Unmet> unmet = new ArrayList<>();
        for (LocalDate date = after.plusDays(1); !date.isAfter(until); date = date.plusDays(1)) {
            if (!run.businessDays().isBusinessDay(date)
                    || run.indexOf(date) >= 0
                    || run.floor(date) < 0
                    || disrupted.contains(Days.of(date))
                    || (run.hasEnded() && date.isAfter(run.lastDate()))) continue;
            ExposureDecision last =
                    Formula.exposure(run.definition(), run.day(run.floor(date))).orElse(null);
            // An overlay on an index is held with that index.
            if (last == null || run.underlying(run.floor(date)).isPresent()) continue;
            unmet.add(Unmet.of(
                    run,
                    date,
                    List.of(last.underlying()),
                    SourcesDiffer.offering(
                            noLevel(run, last.underlying())
                                    .offer(Action.ENTER_CLOSE)
                                    .offer(Action.IMPORT),
                            run,
                            List.of(last.underlying()),
                            date)));
        }
        return unmet;
    }

    private Problem tooMany(ClosesDue closes, double limit) {
        List<String> ids = closes.missingIds();
        return Problem.of(
                        this,
                        "{missing} of {due} {are} missing, {weight} of the weight (limit {limit}): {ids}.",
                        ids.size(),
                        Measure.count(closes.count(), "close"),
                        ids.size() == 1 ? "is" : "are",
                        Measure.percent(closes.weight(), 2),
                        Measure.briefPercent(limit),
                        Words.some(ids, 8))
                .advise("Import the closes, or record an estimate or a removal.")
                .offer(Action.ENTER_CLOSE)
                .offer(Action.IMPORT);
    }

    private Problem noLevel(Run run, String id) {
        return Formula.describe(run.definition()).levelDays() == Descriptor.LevelDays.UNDERLYING
                ? Problem.of(this, "the underlying {id} has no close, so the day has no level.", Term.instrument(id))
                        .advise("Import the close, or record an estimate or a market disruption.")
                : Problem.of(this, "the fund {id} has no NAV, so the day has no level.", Term.instrument(id))
                        .advise("Import the NAV, or record a disrupted day.");
    }
}
