package org.plumbline.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.PublishedDay;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.Stopped;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.WorkingText;

/** Explains one index on one day, in the plain text that the explain command prints. */
public record Explainer(
        @Deprecated State state,
        @Deprecated String index,
        @Deprecated Map<String, String> whatIf,
        @Deprecated LocalDate date) {

    /**
     * The day's working, from the formula down to the file and row of each input, and the selection if it is a
     * selection day.
     *
     * @throws Refusal if the index cannot be calculated up to the day, or there is nothing to explain on it
     */
    public String day() {
        Definition definition = state.definition(index, whatIf);
        WorkingText text = heading(definition);
        Optional<Selection> first = firstSelection(definition);
        if (first.isPresent() && date.isBefore(definition.start()))
            return text.selection(first.get()).finish();
        Run run;
        try {
            run = state.run(index, whatIf, date);
        } catch (Stopped stopped) {
            // The selection may be the very reason why the index cannot start.
            return first.map(selection ->
                            text.line(stopped.getMessage()).selection(selection).finish())
                    .orElseThrow(() -> stopped);
        }
        int position = run.indexOf(date);
        Optional<Selection> selection = run.adjustments().stream()
                .filter(adjustment -> adjustment.selectionDay().equals(date))
                .findFirst()
                .flatMap(run::selection);
        boolean skipped = (Formula.describe(definition).levelDays() != Descriptor.LevelDays.CALENDAR
                        && run.businessDays().isBusinessDay(date))
                || run.rulings().of(Decision.Type.MARKET_DISRUPTION).stream()
                        .anyMatch(decision -> decision.day() == Days.of(date));
        LevelComparison levels = LevelComparison.of(state, whatIf, run, date);
        if (position < 0 && selection.isEmpty() && !skipped && levels.on(date).isEmpty())
            throw run.noLevel(date).refusal();
        PublishedDay published = new PublishedDay(run, levels, date);
        if (position < 0) text.line(run.whyNoLevel(date));
        else
            text.line("Level " + run.published(position) + " " + definition.currency()
                    + (levels.on(date).isPresent() ? ", as calculated" : ""));
        if (position >= 0 && levels.isUnpublished(date)) text.line("Not yet published.");
        if (!published.remark().isEmpty()) text.line(published.remark());
        if (position >= 0) text.line("").day(published.addTo(run.day(position)));
        selection.ifPresent(text::selection);
        return text.finish();
    }

    /**
     * Why an instrument is in the index after the day's close, or why it is not.
     *
     * @param identifier its id, ISIN or RIC
     * @throws Refusal if the index cannot be calculated up to the day, or there is no such instrument
     */
    public String instrument(String identifier) {
        Definition definition = state.definition(index, whatIf);
        Instruments instruments = state.data().instruments();
        String id = instruments.idOf(identifier);
        WorkingText text = heading(definition);
        if (date.isBefore(definition.start())) {
            return candidate(
                            text,
                            definition,
                            Calculator.firstSelection(definition, state.market(), state.rulings(index), date)
                                    .orElseThrow(() -> Problem.of(
                                                    Fault.NOT_FOUND,
                                                    "{index} has selected nothing by {date}: it starts on {start}.",
                                                    definition.id(),
                                                    date,
                                                    definition.start())
                                            .at(Place.ofIndex(definition.id()))
                                            .refusal()),
                            id,
                            false)
                    .finish();
        }
        Run run = state.run(index, whatIf, date);
        Day day = run.day(run.size() - 1);
        Optional<Holding> held = day.holdings().stream()
                .filter(holding -> holding.id().equals(id))
                .findFirst();
        if (held.isEmpty()
                && instruments.find(id).isEmpty()
                && state.data().closes(id).isEmpty()) {
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "there is no instrument {identifier}.{suggestion}",
                            identifier,
                            Words.suggestion(
                                    identifier,
                                    instruments.all().stream()
                                            .map(Instrument::id)
                                            .toList()))
                    .advise("Give its id, ISIN or RIC.")
                    .refusal();
        }
        text.line(held.map(holding -> holding.instrument().title() + " is in the index after the close of " + day.date()
                        + ", with a weight of " + Decimals.percent(holding.weight(), 4) + ".")
                .orElse(id + " is not in the index after the close of " + day.date() + "."));
        // What decides its place: the last full selection that was implemented, and every selection or review since.
        List<Adjustment> made = run.adjustments().stream()
                .filter(adjustment -> !adjustment.selectionDay().isAfter(date))
                .toList();
        PartyRebalances party = new PartyRebalances(run);
        int from = IntStream.range(0, made.size())
                .filter(at -> made.get(at).isFull()
                        && !made.get(at).adjustmentDay().isAfter(date)
                        && !party.keepsHoldings(made.get(at)))
                .max()
                .orElse(0);
        made.subList(from, made.size())
                .forEach(adjustment -> run.selection(adjustment)
                        .ifPresent(selection ->
                                candidate(text, definition, selection, id, party.keepsHoldings(adjustment))));
        boolean weighsWithoutSelecting = definition.weighting().isPresent()
                && definition.terms().findSelection().isEmpty();
        int since = made.isEmpty() ? 0 : run.floor(made.get(from).adjustmentDay());
        run.replay(since, run.size() - 1, position -> position == since || run.hasAction(position), past -> {
            if (past.rebalance() != null && weighsWithoutSelecting)
                text.line("On " + past.date() + " the index was set to "
                        + past.rebalance().basis() + ".");
            past.events().stream()
                    .filter(event -> event.id().equals(id) && !event.dividend())
                    .forEach(event ->
                            text.line("On " + past.date() + ": " + event.terms() + " (" + event.source() + ")."));
        });
        state.data().events(id).stream()
                .filter(event -> event.type().isRemoval() && event.day() <= Days.of(date) && held.isEmpty())
                .findFirst()
                .ifPresent(removal -> text.line("It cannot be held after its " + removal.terms() + " of "
                        + Days.text(removal.day()) + " (" + removal.source() + ")."));
        return text.finish();
    }

    private static WorkingText candidate(
            WorkingText text, Definition definition, Selection selection, String id, boolean keepsHoldings) {
        String list = definition
                .rulesOf(selection.adjustment())
                .terms()
                .findSelection()
                .map(SelectionRules::list)
                .orElse("");
        text.line("").line(WorkingText.title(selection));
        return selection
                .candidate(id)
                .map(text::candidate)
                .orElseGet(() -> text.line("  out  " + id + ": "
                        + (selection.adjustment().review()
                                ? "it was no component, and not in the reserve of the last full selection"
                                : keepsHoldings || selection.adjustment().reweighting()
                                        ? "it was no member"
                                        : list.isEmpty()
                                                ? "it was not in the universe"
                                                : "it was not on list " + list)));
    }

    private Optional<Selection> firstSelection(Definition definition) {
        return Calculator.firstSelection(definition, state.market(), state.rulings(index), date)
                .filter(selection -> selection.adjustment().selectionDay().equals(date));
    }

    private WorkingText heading(Definition definition) {
        WorkingText text = new WorkingText()
                .line(definition.id() + " on " + date + ": "
                        + definition.on(date).name());
        if (!definition.guideline().isEmpty()) text.line("Guideline: " + definition.guideline());
        if (state.isSynthetic()) text.line("SYNTHETIC DATA: these figures are made up.");
        if (!whatIf.isEmpty()) text.line("What-if: " + WorkingText.pairs(whatIf));
        return text;
    }
}
