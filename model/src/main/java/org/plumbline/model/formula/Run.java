package org.plumbline.model.formula;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.Warnings;

/** The levels of one index, any day of which can be opened into its working. Positions count its calculation days from 0. */
public final class Run {
    private final Definition definition;
    private final Trail trail;
    private final int variant;

    Run(Definition definition, Trail trail, int variant) {
        this.definition = definition;
        this.trail = trail;
        this.variant = variant;
    }

    /**
     * As first defined, with its amendments.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Definition definition() {
        return definition;
    }

    /**
     * The rules in force at a position.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Definition rules(int position) {
        return definition.life().amendments().isEmpty() ? definition : definition.on(date(position));
    }

    /**
     * The level at a position as it is published: rounded to the decimals that the rules of its day give.
     *
     * @throws IndexOutOfBoundsException unless the position is from 0 to {@code size() - 1}
     */
    public String published(int position) {
        return rules(position).published(level(position));
    }

    /**
     * The job that calculates this index again, such as on another market.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Calculator.Job job() {
        return new Calculator.Job(definition, trail.job.rulings(), trail.job.underlyings());
    }

    /**
     * The index that an overlay is on at a position; empty for an instrument, and in other formulas.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Run> underlying(int position) {
        return Optional.ofNullable(trail.below.get(rules(position).terms().underlying()));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Market market() {
        return trail.context.market();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Rulings rulings() {
        return trail.context.rulings();
    }
    /** How many calculation days have a level. The first is the start of the index. */
    public int size() {
        return trail.days.length;
    }
    /**
     * The calculation day at a position.
     *
     * @throws IndexOutOfBoundsException unless the position is from 0 to {@code size() - 1}
     */
    public LocalDate date(int position) {
        return Days.date(trail.days[position]);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public LocalDate lastDate() {
        return date(size() - 1);
    }

    /**
     * The last day on which a component, as held at the end, has a close.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public int lastClose() {
        return trail.end.lastClose();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<LocalDate> dates() {
        return Arrays.stream(trail.days).mapToObj(Days::date).toList();
    }

    /**
     * The level at a position, in index points and unrounded.
     *
     * @throws IndexOutOfBoundsException unless the position is from 0 to {@code size() - 1}
     */
    public double level(int position) {
        return trail.levels[variant][position];
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public double[] levels() {
        return trail.levels[variant].clone();
    }

    /**
     * The position of the last calculation day on or before the date, or -1.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public int floor(LocalDate date) {
        int found = Arrays.binarySearch(trail.days, Days.of(date));
        return found >= 0 ? found : -found - 2;
    }

    /** The position of the date, or -1 when it has no level. */
    public int indexOf(LocalDate date) {
        return Math.max(-1, Arrays.binarySearch(trail.days, Days.of(date)));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public boolean rebalances(int position) {
        return (trail.flags[position] & Walk.REBALANCED) != 0;
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public boolean hasDividend(int position) {
        return (trail.flags[position] & Walk.DIVIDEND) != 0;
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public boolean hasAction(int position) {
        return (trail.flags[position] & Walk.ACTION) != 0;
    }

    /**
     * Whether the band called for a rebalance that another rule stopped.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean isHeldBack(int position) {
        return (trail.flags[position] & Walk.HELD_BACK) != 0;
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<Warnings.Warning> warnings() {
        return trail.context.warnings().all();
    }

    /**
     * The same as problems, each with its day in its place.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Problem> warningProblems() {
        return trail.context.warnings().problems();
    }

    /**
     * The same, each on the last day that it arose.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Problem> latestWarnings() {
        return trail.context.warnings().latestProblems();
    }

    /**
     * The adjustments from the start to about a year past the last level. Empty for a volatility target.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Adjustment> adjustments() {
        return List.copyOf(plan());
    }

    /**
     * The same, with the days that they were scheduled for and what postponed them.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Plan plan() {
        return trail.context.plan();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public BusinessDays businessDays() {
        return trail.context.days();
    }

    /**
     * The business days up to the last level that have none, for want of a NAV.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<LocalDate> skippedDays() {
        return date(0).datesUntil(lastDate())
                .filter(date -> businessDays().isBusinessDay(date) && indexOf(date) < 0)
                .toList();
    }

    /**
     * The day at a position, calculated again with the recorder on.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Day day(int position) {
        return LifeNotes.added(this, position, trail.before(position).record(variant));
    }

    /**
     * The calculation day after a position, at that position's prices and with its own events applied. {@link Day#valued}
     * is the composition. A close on a day in between counts as a price before those events.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Day opening(int position) {
        Walk closed = trail.before(position + 1);
        return closed.open(variant, closed.nextDay())
                .orElseGet(() -> closed.carried(day(position), businessDays().plus(date(position), 1)));
    }

    /**
     * The same for a later calculation day, with every event up to it applied and no rebalance in between.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Day opening(int position, LocalDate later) {
        Walk closed = trail.before(position + 1);
        return closed.open(variant, Days.of(later)).orElseGet(() -> closed.carried(day(position), later));
    }

    /**
     * Whether an adjustment trades nothing, because its review changed no component or no weight was above its trigger.
     * False until the run has reached its selection day.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean passes(Adjustment adjustment) {
        return trail.end.passes(adjustment);
    }

    /**
     * The adjustment that has been selected by a date, and whose adjustment day is still to come.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Adjustment> awaiting(LocalDate date) {
        return lastSelection(date)
                .filter(adjustment -> adjustment.adjustmentDay().isAfter(date));
    }

    /**
     * What that adjustment would hold at a position's prices; empty if none awaits, or it changes nothing.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Holding> proForma(int position) {
        return awaiting(date(position))
                .map(adjustment -> trail.before(position + 1).proForma(adjustment))
                .orElse(List.of());
    }

    /**
     * An adjustment's selection as it stands at a position. Once it is under way, its targets follow each change of members.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Selection> selectionAt(Adjustment adjustment, int position) {
        List<Selection.Candidate> altered = trail.before(position + 1).alteredTargets(adjustment);
        return selection(adjustment)
                .map(made ->
                        altered.isEmpty() ? made : new Selection(adjustment, made.funnel(), altered, made.readings()));
    }

    /**
     * Whether the last level is the final one.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean hasEnded() {
        LocalDate end = definition.life().end();
        int next = trail.end.nextDay();
        // A fund whose next NAV is still to come has not ended before its day.
        return next == Days.NEVER
                || (end != null
                        && next > Days.of(end)
                        && (lastClose() >= next
                                || businessDays().plus(lastDate(), 1).isAfter(end)));
    }

    /**
     * The closes and events as this index reads them, with its administrator's estimates.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Histories histories() {
        return market().histories(definition.prices(), rulings());
    }

    /**
     * Each wanted day from one position to another, both included, in one pass.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public void replay(int from, int to, IntPredicate wanted, Consumer<Day> action) {
        Walk walk = trail.before(from);
        for (int position = from; position <= to; position++) {
            if (wanted.test(position)) action.accept(LifeNotes.added(this, position, walk.record(variant)));
            else walk.step();
        }
    }

    /**
     * Why each candidate is in or out. Empty for an index that selects nothing, or a review that is still to come.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Selection> selection(Adjustment adjustment) {
        return selectionInPhrases(adjustment).map(ExplainedSelection::selection);
    }

    /**
     * The same, for the window to word.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<ExplainedSelection> selectionInPhrases(Adjustment adjustment) {
        return trail.end.selection(adjustment);
    }

    /**
     * The last adjustment whose selection day is on or before the date.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Adjustment> lastSelection(LocalDate date) {
        return adjustments().stream()
                .filter(adjustment -> !adjustment.selectionDay().isAfter(date))
                .reduce((earlier, later) -> later);
    }

    /**
     * Why a date has no level, and where the nearest one is.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String whyNoLevel(LocalDate date) {
        return noLevel(date).toString();
    }

    /**
     * The same as a problem.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Problem noLevel(LocalDate date) {
        return causeOfNoLevel(date)
                .after("{index} has no level on {date}: ", definition.id(), date)
                .at(Place.ofIndex(definition.id()).date(date));
    }

    private Problem causeOfNoLevel(LocalDate date) {
        if (date.isBefore(date(0))) return Problem.of(Fault.NOT_FOUND, "it starts on {start}.", date(0));
        if (hasEnded() && date.isAfter(lastDate()))
            return Problem.of(Fault.NOT_FOUND, "it ended on {end}.", lastDate());
        boolean due = businessDays().isBusinessDay(date);
        return Problem.of(
                due ? Fault.MISSING_DATA : Fault.NOT_FOUND,
                "{why} The last level before it is that of {last}.",
                due ? missingInput(date) : whyNoCalculationDay(date),
                date(floor(date)));
    }

    private Phrase whyNoCalculationDay(LocalDate date) {
        return rulings().of(Decision.Type.MARKET_DISRUPTION).stream()
                .filter(decision -> decision.day() == Days.of(date))
                .findFirst()
                .map(decision -> Phrase.of(
                        "the committee declared a market disruption ({reason}; {source}).",
                        decision.reason(),
                        decision.source()))
                .orElse(Phrase.of("it is not one of its calculation days."));
    }

    private Phrase missingInput(LocalDate date) {
        return switch (Formula.describe(definition).levelDays()) {
            case UNDERLYING ->
                Phrase.of(
                        "its underlying, {underlying}, has nothing for it.",
                        definition.on(date).terms().underlying());
            case FUND_VALUATIONS -> Phrase.of("the fund has no NAV for it, or a decision names it as disrupted.");
            case CALENDAR -> Phrase.of("the data ends earlier.");
        };
    }
}
