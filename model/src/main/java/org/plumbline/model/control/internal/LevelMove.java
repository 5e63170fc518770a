package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.working.Day;

/** The level moves far from the previous one. */
public final class LevelMove implements CloseCheck {
    public static final Limit MOVE = new Limit(
            "controls.level_move",
            Limit.Unit.FRACTION,
            0.05,
            4,
            "Level move",
            "The index is held when its level moves more.");

    @Override
    public String subject() {
        return "Level move";
    }

    @Override
    public List<Limit> limits() {
        return List.of(MOVE);
    }

    @Override
    public Verdict judge(DayEvidence evidence) {
        double change = evidence.day().change();
        if (Double.isNaN(change)) return Verdict.of(List.of(), () -> Phrase.of("There is no earlier day."));
        double limit = evidence.limit(MOVE);
        return Verdict.of(
                Decimals.compare(Math.abs(change), limit) <= 0
                        ? List.of()
                        : List.of(evidence.unmet(List.of(), tooFar(evidence.run(), evidence.day(), limit))),
                () -> Phrase.of(
                        "{move}. The limit is {limit}.", Measure.signedPercent(change), Measure.briefPercent(limit)));
    }

    private Problem tooFar(Run run, Day day, double limit) {
        Definition rules = run.definition().on(day.date());
        List<Phrase> movers = day.movers(3).stream()
                .map(mover -> Phrase.of(
                        "{mover} {points}", mover.label(), Measure.signed(mover.points(), rules.publishedDecimals())))
                .toList();
        return Problem.of(
                        this,
                        "the level moves {move}, from {from} to {to} (limit {limit}).",
                        Measure.signedPercent(day.change()),
                        rules.published(day.previousLevel()),
                        rules.published(day.level()),
                        Measure.briefPercent(limit))
                .advise("Largest movers, in points: {movers}.", Phrase.joined(", ", movers));
    }
}
