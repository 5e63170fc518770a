package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.working.Day;

/** The level moves far from the previous one, and no second source reports the prices and FX that moved it. */
public final class LevelMove implements CloseCheck {
    public static final Limit MOVE = new Limit(
            "controls.level_move",
            Limit.Unit.FRACTION,
            0.05,
            4,
            "Level move",
            "The index is held when its level moves by more than this in a day.");

    /** Of the limit. A move that is confirmed holds nothing while the rest of it stays within this much. */
    private static final double MOST_UNCONFIRMED = 0.5;

    private static final int MOST_NAMED = 3;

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
        Phrase figures = Phrase.of(
                "{move}. The limit is {limit}.",
                Measure.signedPercent(publishedChange(evidence)),
                Measure.briefPercent(limit));
        if (Decimals.compare(Math.abs(change), limit) <= 0) return Verdict.of(List.of(), () -> figures);
        Day day = evidence.day();
        MoveSources sources = new MoveSources(evidence.inputs(), evidence.secondSource());
        double unconfirmed = sources.unconfirmed() / day.previousLevel();
        if (unconfirmed <= MOST_UNCONFIRMED * limit)
            return Verdict.of(
                    List.of(),
                    () -> Phrase.of(
                            "{figures} The second source confirms the move{rest}.",
                            figures,
                            unconfirmed < 5e-5
                                    ? Phrase.EMPTY
                                    : Phrase.of(", but for {rest} of the level", Measure.percent(unconfirmed, 2))));
        boolean isOfFx = sources.fxPoints() / (day.level() - day.previousLevel()) > 0.5;
        return Verdict.of(List.of(isOfFx ? ofFx(evidence, sources) : ofMovers(evidence)), () -> figures);
    }

    private Unmet ofMovers(DayEvidence evidence) {
        Day day = evidence.day();
        Problem problem = tooFar(evidence)
                .advise("Largest movers, in points: {movers}.", inPoints(evidence, day.movers(MOST_NAMED)));
        InputsOfDay inputs = evidence.inputs();
        return evidence.unmet(
                List.of(),
                inputs.components.values().stream()
                        .flatMap(component -> PriceMove.of(inputs, component).stream())
                        .filter(move -> !move.enters() && move.points() / (day.level() - day.previousLevel()) > 0.5)
                        .flatMap(move -> SuspectEvent.behind(inputs, move).stream())
                        .findFirst()
                        .map(event -> SuspectEvent.blaming(problem, event))
                        .orElse(problem));
    }

    private Unmet ofFx(DayEvidence evidence, MoveSources sources) {
        // A pair that gives under a tenth of what FX gives is not at fault.
        List<Day.Change> pairs = sources.pairs().stream()
                .filter(pair -> pair.points() / sources.fxPoints() > 0.1)
                .toList();
        if (pairs.isEmpty()) pairs = sources.pairs();
        return evidence.unmet(
                pairs.stream().map(Day.Change::label).toList(),
                tooFar(evidence)
                        .advise(
                                "Most of it is FX, in points: {pairs}. Check the fixings.",
                                inPoints(
                                        evidence,
                                        pairs.stream().limit(MOST_NAMED).toList()))
                        .offer(Action.CORRECT_FIXING));
    }

    private Problem tooFar(DayEvidence evidence) {
        Day day = evidence.day();
        Definition rules = evidence.run().definition().on(day.date());
        return Problem.of(
                this,
                "the level moves {move}, from {from} to {to} (limit {limit}).",
                Measure.signedPercent(publishedChange(evidence)),
                rules.published(day.previousLevel()),
                rules.published(day.level()),
                Measure.briefPercent(evidence.limit(MOVE)));
    }

    /** Between the levels as they are published, so that it agrees with the figures beside it. */
    private static double publishedChange(DayEvidence evidence) {
        Day day = evidence.day();
        int places = evidence.run().definition().on(day.date()).publishedDecimals();
        double before = Decimals.round(day.previousLevel(), places);
        return before == 0 ? day.change() : Decimals.round(day.level(), places) / before - 1;
    }

    private static Phrase inPoints(DayEvidence evidence, List<Day.Change> changes) {
        int places = evidence.run().definition().on(evidence.day().date()).publishedDecimals();
        return Phrase.joined(
                ", ",
                changes.stream()
                        .map(change -> Phrase.of(
                                "{mover} {points}",
                                evidence.inputs().holds(change.label())
                                        ? Term.instrument(change.label())
                                        : change.label(),
                                Measure.signed(change.points(), places)))
                        .toList());
    }
}
