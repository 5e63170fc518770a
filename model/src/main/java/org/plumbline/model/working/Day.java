package org.plumbline.model.working;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.working.internal.Annotated;
import org.plumbline.model.working.internal.Basis;
import org.plumbline.model.working.internal.DayFacts;

/**
 * Everything about one calculation day, as the calculation recorded it.
 *
 * @param previousLevel NaN on the first day
 * @param waterfall index points from the previous level to this one; they add up to the change
 * @param valued the positions that the level was calculated from
 * @param holdings the positions after the close and any rebalance
 * @param divisor that of the day's level; NaN in other formulas
 * @param basket empty in other formulas
 * @param working the level's step first, then what else happened
 * @param contributions with {@link #overheads} they add up to the change
 * @param remark what is new in the index's life on this day, in a sentence; mostly empty
 * @param overlay null in other formulas
 * @param bookings how the shares and divisor formulas came to the day's shares; empty in the others
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Day(
        LocalDate date,
        double level,
        double previousLevel,
        List<Change> waterfall,
        List<Holding> valued,
        List<Holding> holdings,
        double divisor,
        List<AppliedEvent> events,
        @Nullable Rebalance rebalance,
        @Nullable VolatilityDecision volatility,
        List<BasketLeg> basket,
        Supplier<List<Step>> working,
        List<Contribution> contributions,
        String remark,
        @Nullable OverlayLeg overlay,
        List<Booking> bookings) {

    /** The labels of the instruments' bars, for a day that was built outside Plumbline and so has no facts attached. */
    private static final Set<String> RELEASED_INSTRUMENT_BARS =
            Set.of("Prices", "FX", "Dividends", "Exit prices", "Fund", "Underlying");

    /** Takes each valued position's contribution as it stands. */
    public Day(
            LocalDate date,
            double level,
            double previousLevel,
            List<Change> waterfall,
            List<Holding> valued,
            List<Holding> holdings,
            double divisor,
            List<AppliedEvent> events,
            @Nullable Rebalance rebalance,
            @Nullable VolatilityDecision volatility,
            List<BasketLeg> basket,
            Supplier<List<Step>> working) {
        this(
                date,
                level,
                previousLevel,
                waterfall,
                valued,
                holdings,
                divisor,
                events,
                rebalance,
                volatility,
                basket,
                working,
                valued.stream()
                        .filter(held -> !held.isCash())
                        .map(held -> new Contribution(held.instrument(), held.contribution()))
                        .toList(),
                "",
                null,
                List.of());
    }

    /** With a remark, and with more steps at the end of its working. */
    public Day remarking(String text, List<Step> steps) {
        return remarking(text.isBlank() ? List.of() : List.of(Phrase.verbatim(text.strip())), steps);
    }

    /** The same, for sentences that the window words for itself. */
    public Day remarking(List<Phrase> sentences, List<Step> steps) {
        DayFacts facts = facts();
        Phrase longer = Phrase.joined(
                " ",
                Stream.concat(remark.isEmpty() ? Stream.empty() : Stream.of(facts.remark()), sentences.stream())
                        .toList());
        return new Day(
                date,
                level,
                previousLevel,
                waterfall,
                valued,
                holdings,
                divisor,
                events,
                rebalance,
                volatility,
                basket,
                new DayFacts(facts.instrumentBars(), facts.basis(), longer, facts.keepsHoldings())
                        .attachedTo(() -> Stream.concat(working.get().stream(), steps.stream())
                                .toList()),
                contributions,
                longer.toString(),
                overlay,
                bookings);
    }

    /** What its labels and sentences say, as data, for Plumbline's own modules. */
    public DayFacts facts() {
        return Annotated.factsOf(working, DayFacts.class)
                .orElseGet(() -> new DayFacts(
                        (int) waterfall.stream()
                                .takeWhile(bar -> RELEASED_INSTRUMENT_BARS.contains(bar.label()))
                                .count(),
                        Optional.ofNullable(rebalance).map(made -> Basis.of(made.basis())),
                        Phrase.verbatim(remark)));
    }

    /** One bar of the waterfall. */
    public record Change(String label, double points) {}

    /** The changes, closed by whatever rounding left over. */
    public static List<Change> waterfall(double from, double to, List<Change> changes) {
        if (Double.isNaN(from)) return List.of();
        List<Change> all = new ArrayList<>(changes);
        all.add(new Change(
                "Rounding",
                to - from - changes.stream().mapToDouble(Change::points).sum()));
        return List.copyOf(all);
    }

    /** This close's holdings as those that a later day opens with. */
    public Day asOpening(LocalDate next) {
        return new Day(
                next, level, level, List.of(), holdings, holdings, divisor, List.of(), null, null, List.of(), List::of);
    }

    /** As a fraction; NaN on the first day. */
    public double change() {
        return level / previousLevel - 1;
    }

    /** The bars of the waterfall that belong to no instrument: costs, cash and rounding. */
    public List<Change> overheads() {
        return waterfall.stream().skip(facts().instrumentBars()).toList();
    }

    /** The instruments, by id, and the overheads that moved the level most, up or down. */
    public List<Change> movers(int most) {
        return Stream.concat(
                        contributions.stream()
                                .map(part -> new Change(part.instrument().id(), part.points())),
                        overheads().stream())
                .filter(change -> Math.abs(change.points()) >= 5e-5)
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.points())))
                .limit(most)
                .toList();
    }

    /** What happened, in a few sentences. */
    public String summary() {
        return summaryPhrase().toString();
    }

    /** The same, for the window to word. */
    public Phrase summaryPhrase() {
        List<Object> sentences = new ArrayList<>(List.of(levelSentence()));
        if (!events.isEmpty()) {
            List<String> applied = events.stream()
                    .map(event -> event.id() + " (" + event.terms() + ")")
                    .toList();
            sentences.add("Applied: " + Words.some(applied, 3) + ".");
        }
        if (volatility != null) sentences.add(volatility.sentence());
        else if (rebalance != null)
            sentences.add(rebalance.sentence(facts().basis().orElseThrow().words()));
        if (!remark.isEmpty()) sentences.add(facts().remark());
        return Phrase.joined(" ", sentences);
    }

    private String levelSentence() {
        if (Double.isNaN(previousLevel)) return "The index starts at its base level of " + Decimals.brief(level) + ".";
        if (Math.abs(change()) < 5e-5) return "The level moved by less than 0.01%.";
        String movers = movers(3).stream()
                .map(mover -> mover.label() + " " + Decimals.signed(mover.points(), 4))
                .collect(Collectors.joining(", "));
        return "The level " + (change() > 0 ? "rose " : "fell ") + Decimals.percent(Math.abs(change()), 2)
                + (movers.isEmpty() ? "." : ". Largest movers, in points: " + movers + ".");
    }
}
