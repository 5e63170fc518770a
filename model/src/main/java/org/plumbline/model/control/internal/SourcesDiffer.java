package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;

/** The second source has other closes or FX than ours, by enough to matter to the level. */
public final class SourcesDiffer implements CloseCheck {
    public static final Limit EFFECT = new Limit(
            "controls.sources_differ_bp",
            Limit.Unit.BASIS_POINTS,
            5,
            10_000,
            "Sources differ by",
            "The index is held when the second source's closes or FX rates differ from those in use by more than this many basis points of the level.");
    public static final Limit FX_TOLERANCE = new Limit(
            "controls.sources_differ_fx",
            Limit.Unit.FRACTION,
            0.0075,
            1,
            "FX sources may differ by",
            "Two sources' FX rates may differ by this much and still agree, since vendors fix them at different times of day.");

    private static final int MOST_NAMED = 3;

    @Override
    public String subject() {
        return "Second source";
    }

    @Override
    public List<Limit> limits() {
        return List.of(EFFECT, FX_TOLERANCE);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        SourceGaps gaps = new SourceGaps(day);
        if (!gaps.hasSecondSource()) return Verdict.NOT_ASKED;
        List<Unmet> unmet = new ArrayList<>();
        for (List<SourceGaps.Gap> kind : List.of(gaps.closes(), gaps.fixings())) {
            List<SourceGaps.Gap> material = material(kind, day.limit(EFFECT));
            if (!material.isEmpty()) unmet.add(unmet(day, material));
        }
        return Verdict.of(unmet, () -> whenMet(day, gaps));
    }

    /**
     * The gaps that hold the index. Those beyond rounding count in full, since two wrong closes that offset each other
     * today still set wrong shares. Those within it count only by what they add up to.
     */
    private static List<SourceGaps.Gap> material(List<SourceGaps.Gap> gaps, double limit) {
        List<SourceGaps.Gap> wide = gaps.stream().filter(gap -> !gap.agrees()).toList();
        double slight = Math.abs(gaps.stream()
                .filter(SourceGaps.Gap::agrees)
                .mapToDouble(SourceGaps.Gap::basisPoints)
                .sum());
        if (Decimals.compare(inAll(wide) + slight, limit) <= 0) return List.of();
        return wide.isEmpty() || Decimals.compare(slight, limit) > 0 ? gaps : wide;
    }

    private static double inAll(List<SourceGaps.Gap> gaps) {
        return gaps.stream().mapToDouble(gap -> Math.abs(gap.basisPoints())).sum();
    }

    private Unmet unmet(DayEvidence day, List<SourceGaps.Gap> gaps) {
        List<Phrase> named = new ArrayList<>();
        gaps.stream().limit(MOST_NAMED).forEach(gap -> named.add(words(gap)));
        if (gaps.size() > MOST_NAMED)
            named.add(Phrase.of(
                    "and {more} more, {total} bp in all",
                    gaps.size() - MOST_NAMED,
                    Measure.plain(Decimals.round(inAll(gaps), 1))));
        Problem problem = Problem.of(this, "{differences}.", Phrase.joined("; ", named))
                .advise(
                        "The limit is {limit} bp. If ours is right, accept the index with a reason.",
                        Measure.plain(day.limit(EFFECT)));
        List<TheirValue> correctable = gaps.stream()
                .filter(gap -> !gap.isEstimate())
                .map(SourceGaps.Gap::theirs)
                .toList();
        problem = offering(problem, correctable);
        if (correctable.size() < gaps.size())
            problem = problem.advise("An estimate outranks any close, so it is the decision that must change.")
                    .offer(Action.RECORD_DECISION);
        return day.unmet(gaps.stream().map(gap -> gap.theirs().id()).distinct().toList(), problem);
    }

    private static Phrase words(SourceGaps.Gap gap) {
        TheirValue theirs = gap.theirs();
        return Phrase.of(
                "{id} is {ours} here and {theirs} in the second source, {effect} bp of the level [ours: {ourSource}; theirs: {theirSource}]",
                theirs.isFx() ? theirs.id() : Term.instrument(theirs.id()),
                Measure.plain(gap.ours()),
                Measure.plain(theirs.value()),
                Measure.signed(gap.basisPoints(), 1),
                gap.ourSource(),
                theirs.source());
    }

    /** With the remedy of taking these values, if there are any. */
    private static Problem offering(Problem problem, List<TheirValue> values) {
        if (values.isEmpty()) return problem;
        List<String> commands =
                values.stream().limit(MOST_NAMED).map(TheirValue::command).toList();
        return problem.instruct(
                Action.TAKE_SECOND_SOURCE,
                "To take the second source's{some}, run: {commands}",
                values.size() > MOST_NAMED ? Phrase.of(" for the first {most}", MOST_NAMED) : Phrase.EMPTY,
                String.join("; and: ", commands));
    }

    /** With the remedy of taking what the second source has of some values that we lack. */
    static Problem offering(Problem problem, Run run, List<String> ids, LocalDate date) {
        List<TheirValue> values = SecondOpinion.usual(run.market()).toTake(ids, date);
        if (values.isEmpty()) return problem;
        List<String> named = values.stream()
                .map(value -> value.id() + " at " + Decimals.plain(value.value()))
                .toList();
        return offering(problem.advise("The second source has {values}.", Words.some(named, MOST_NAMED)), values);
    }

    private static Phrase whenMet(DayEvidence day, SourceGaps gaps) {
        if (gaps.closesCompared() + gaps.pairsCompared() == 0)
            return Phrase.of("Nothing was compared: the second source has none of the day's closes or FX.");
        double apart = inAll(gaps.closes()) + inAll(gaps.fixings());
        return Phrase.of(
                "Compared: {closes} of {due}{pairs}. They differ by {effect} bp of the level, and the limit is {limit} bp.",
                gaps.closesCompared(),
                Measure.count(gaps.closesUsed(), "close"),
                gaps.pairsUsed() == 0
                        ? Phrase.EMPTY
                        : Phrase.of(
                                ", and {compared} of {used}, which may be {tolerance} apart",
                                gaps.pairsCompared(),
                                Measure.count(gaps.pairsUsed(), "FX rate"),
                                Measure.briefPercent(day.limit(FX_TOLERANCE))),
                Measure.plain(Decimals.round(apart, 1)),
                Measure.plain(day.limit(EFFECT)));
    }
}
