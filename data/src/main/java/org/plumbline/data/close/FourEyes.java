package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Submission;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.review.internal.Withdrawal;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;

/**
 * Finds what the person who closes has corrected, decided or approved among a day's inputs. What stands for a long
 * time, such as a currency or a successor rate, counts on its own day, and on others only until the index is next published.
 */
final class FourEyes {
    private final State state;
    private final String by;
    private final Ledger ledger;
    private final List<Entered> entered = new ArrayList<>();

    private record Entered(SeriesKey key, int day, int entry, int importNumber, boolean isWithdrawal) {}

    FourEyes(State state, String by) {
        this.state = state;
        this.by = by.strip();
        this.ledger = state.ledger();
        Imports imports = state.data().imports();
        Map<Integer, Imports.Import> own = imports.all().stream()
                .filter(stored -> stored.audit().actor().strip().equalsIgnoreCase(this.by))
                .collect(Collectors.toMap(Imports.Import::number, stored -> stored));
        for (Kind kind : Kind.values()) {
            Set<Integer> entries = own.values().stream()
                    .filter(stored -> kind == Kind.DECISIONS || isTyped(stored) || stored.corrected() > 0)
                    .map(stored -> stored.audit().entry())
                    .collect(Collectors.toSet());
            if (entries.isEmpty() || kind == Kind.OFFICIAL) continue;
            Shelf shelf = state.data().shelf(kind);
            for (SeriesKey key : shelf.keysOf(entries)) {
                Facts facts = shelf.changes(key.name(), key.field());
                for (int at = 0; at < facts.size(); at++) {
                    Imports.Import stored = own.get(imports.source(facts, at).importNumber());
                    boolean corrects = at > 0 && facts.day(at - 1) == facts.day(at);
                    if (stored != null && (corrects || kind == Kind.DECISIONS || isTyped(stored)))
                        addIfInForce(key, facts, at, stored);
                }
            }
        }
    }

    /** A value that someone else's undo has brought back is still this person's, and counts as entered anew. */
    private void addIfInForce(SeriesKey key, Facts facts, int at, Imports.Import stored) {
        int day = facts.day(at);
        int last = at;
        while (last + 1 < facts.size() && facts.day(last + 1) == day) last++;
        Ledger.Entry latest =
                ledger.ofImport(state.data().imports().source(facts, last).importNumber());
        boolean isRestored = latest.isUndo()
                && ledger.stands(ledger.ofImport(stored.number()))
                && Value.of(facts, at).isSameAs(Value.of(facts, last));
        if (last == at || isRestored)
            entered.add(new Entered(key, day, latest.id(), stored.number(), facts.isWithdrawal(at)));
    }

    /** Takes the audit entry of the index's last publication. */
    List<Deed> deeds(Run run, Day day, InputsOfDay inputs, int lastPublished) {
        List<Deed> deeds = new ArrayList<>();
        for (Entered value : entered) {
            if (value.day() <= Days.of(day.date()) && uses(run, day, inputs, value, value.entry() > lastPublished))
                deeds.add(entering(value));
        }
        for (RecordedAmendment made : state.catalog().amendments()) {
            int from = Days.of(made.change().from());
            if (made.binds(run.definition().id())
                    && made.change().by().equalsIgnoreCase(by)
                    && from <= Days.of(day.date())
                    && (inputs.spans(from) || made.entry() > lastPublished))
                deeds.add(new Deed(by, Phrase.of("recorded amendment {number}", made.number()), List.of()));
        }
        state.catalog()
                .builtInOf(run.definition().id())
                .flatMap(state.catalog().revisions()::lastAdoption)
                .filter(made -> made.by().equalsIgnoreCase(by) && made.entry() > lastPublished)
                .ifPresent(made -> deeds.add(new Deed(
                        by, Phrase.of("adopted revision {number} of the readings", made.revision()), List.of())));
        deeds.addAll(verdicts(run, day, lastPublished));
        return deeds;
    }

    private Deed entering(Entered value) {
        SeriesKey key = value.key();
        return new Deed(
                by,
                Phrase.of(
                        "{did} {kind} {series}{ofDay} (import {number})",
                        value.isWithdrawal() ? "withdrew" : "entered",
                        key.kind(),
                        key.label(),
                        value.day() == 0 ? "" : " of " + Days.text(value.day()),
                        value.importNumber()),
                key.kind().namesInstrument() ? List.of(key.name()) : List.of());
    }

    /** The approval of the weights that are in force on the day, and any withdrawal that has left them so. */
    private List<Deed> verdicts(Run run, Day day, int lastPublished) {
        String index = run.definition().id();
        PartyRebalances party = new PartyRebalances(run);
        // The last file stays in force through a rebalance that falls back on it, or keeps its holdings.
        LocalDate since = run.adjustments().stream()
                .filter(due -> !due.adjustmentDay().isAfter(day.date())
                        && party.fallback(due).orElse(Fallback.DEFAULT) == Fallback.DEFAULT)
                .map(Adjustment::adjustmentDay)
                .reduce((earlier, later) -> later)
                .orElse(LocalDate.MIN);
        List<Deed> deeds = new ArrayList<>();
        Submission file = state.approvalsInForce(index).get(since);
        if (file != null
                && file.reviewer().equalsIgnoreCase(by)
                && (since.equals(day.date()) || file.entry() > lastPublished))
            deeds.add(new Deed(by, Phrase.of("approved {file} for {date}", file.file(), since), List.of()));
        for (Withdrawal taken : state.withdrawals(index)) {
            LocalDate date = taken.rebalanceDay();
            boolean stillCounts =
                    !date.isAfter(day.date()) && (date.isAfter(since) || (date.equals(since) && file == null));
            if (stillCounts
                    && taken.by().equalsIgnoreCase(by)
                    && (date.equals(day.date()) || taken.entry() > lastPublished))
                deeds.add(new Deed(by, Phrase.of("withdrew the approval for {date}", date), List.of()));
        }
        return deeds;
    }

    private boolean uses(Run run, Day day, InputsOfDay inputs, Entered value, boolean fresh) {
        SeriesKey key = value.key();
        boolean ofTheDay = inputs.spans(value.day());
        return switch (key.kind()) {
            case PRICES, SECOND_PRICES ->
                key.field().equals(SeriesKey.CLOSE) && isRead(inputs.dateUsed(key.name()), value, ofTheDay, fresh);
            case FX, SECOND_FX -> isRead(inputs.dateUsed(key.label()), value, ofTheDay, fresh);
            // A rate accrues from the day after its date.
            case RATES ->
                value.day() < Days.of(day.date())
                        && isRead(inputs.dateUsed(key.name()), value, inputs.spans(value.day() + 1), fresh);
            case DIVIDENDS, ACTIONS -> ofTheDay && inputs.holds(key.name());
            case INSTRUMENTS -> (fresh || ofTheDay) && inputs.holds(key.name());
            case WITHHOLDING ->
                (fresh || ofTheDay)
                        && run.definition().returnType() == ReturnType.NET
                        && day.events().stream()
                                .filter(AppliedEvent::dividend)
                                .anyMatch(event -> state.data()
                                        .instruments()
                                        .find(event.id())
                                        .filter(payer -> payer.on(Days.of(day.date()))
                                                .country()
                                                .equals(key.name()))
                                        .isPresent());
            case FUNDAMENTALS -> selects(run, day, value, fresh) && inputs.holds(key.name());
            case LISTS ->
                selects(run, day, value, fresh)
                        && Stream.of("selection.list", "selection.exclude_list")
                                .anyMatch(
                                        name -> state.settings(run.definition().id())
                                                .on(day.date())
                                                .text(name)
                                                .equalsIgnoreCase(key.name()));
            case DECISIONS ->
                state.catalog().holdsFor(key.name(), run.definition().id())
                        && (ofTheDay
                                || (fresh
                                        && !key.field().startsWith("estimate")
                                        && !key.field().startsWith("disrupted_day")));
            case HOLIDAYS ->
                ofTheDay
                        && (run.definition().on(day.date()).calendar().open().contains(key.name())
                                || run.definition()
                                        .on(day.date())
                                        .calendar()
                                        .trading()
                                        .contains(key.name()));
            case OFFICIAL -> false;
        };
    }

    /** A value that is carried into the day counts too, and so does one whose withdrawal makes another be carried. */
    private static boolean isRead(OptionalInt dateUsed, Entered value, boolean ofTheDay, boolean fresh) {
        return dateUsed.isPresent() && (ofTheDay || (fresh && dateUsed.getAsInt() <= value.day()));
    }

    /** Whether the day implements a selection that is the first to read a value, or the first since it was entered. */
    private static boolean selects(Run run, Day day, Entered value, boolean fresh) {
        List<Adjustment> plan = run.adjustments();
        return IntStream.range(0, plan.size())
                .anyMatch(at -> plan.get(at).adjustmentDay().equals(day.date())
                        && value.day() <= Days.of(plan.get(at).selectionDay())
                        && (fresh
                                || at == 0
                                || value.day() > Days.of(plan.get(at - 1).selectionDay())));
    }

    private static boolean isTyped(Imports.Import stored) {
        return !stored.audit().action().equals(Ledger.IMPORT);
    }
}
