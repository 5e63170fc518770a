package org.plumbline.data.close;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.internal.problem.Phrase;

/** Gathers the market data and decisions that one person typed, corrected, withdrew or undid, and that are still in force. */
final class OwnValues {
    private final State state;
    private final Closer closer;
    private final Ledger ledger;
    private final List<Entered> entered = new ArrayList<>();

    /** One dated value, and the audit entry that put it in force. */
    record Entered(Closer closer, SeriesKey key, int day, int entry, Ledger.Entry stored, boolean isWithdrawal) {
        Deed deed() {
            return new Deed(
                    closer.name(),
                    Phrase.of(
                            "{did} {kind} {series}{ofDay} (import {number})",
                            stored.isUndo() ? "undid the import of" : isWithdrawal ? "withdrew" : "entered",
                            key.kind(),
                            key.label(),
                            day == 0 ? "" : " of " + Days.text(day),
                            stored.number()),
                    key.kind().namesInstrument() ? List.of(key.name()) : List.of());
        }
    }

    static List<Entered> of(State state, Closer closer) {
        return new OwnValues(state, closer).entered;
    }

    private OwnValues(State state, Closer closer) {
        this.state = state;
        this.closer = closer;
        this.ledger = state.ledger();
        Imports imports = state.data().imports();
        Map<Integer, Imports.Import> own = imports.all().stream()
                .filter(stored -> closer.is(stored.audit().actor()))
                .collect(Collectors.toMap(Imports.Import::number, stored -> stored));
        for (Kind kind : Kind.values()) {
            Set<Integer> entries = own.values().stream()
                    .filter(stored -> isRuling(kind) || isTyped(stored) || stored.corrected() > 0)
                    .map(stored -> stored.audit().entry())
                    .collect(Collectors.toSet());
            if (entries.isEmpty() || kind == Kind.OFFICIAL) continue;
            Shelf shelf = state.data().shelf(kind);
            for (SeriesKey key : shelf.keysOf(entries)) {
                // No level rests on a pay date or an event's id.
                if (EventFields.isDetails(key.field())) continue;
                Facts facts = shelf.changes(key.name(), key.field());
                for (int at = 0; at < facts.size(); at++) {
                    Imports.Import stored = own.get(imports.source(facts, at).importNumber());
                    boolean corrects = at > 0 && facts.day(at - 1) == facts.day(at);
                    if (stored != null && (corrects || isRuling(kind) || isTyped(stored)))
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
            entered.add(new Entered(
                    closer,
                    key.canonical(state.data().instruments()),
                    day,
                    latest.id(),
                    ledger.ofImport(stored.number()),
                    facts.isWithdrawal(at)));
    }

    private static boolean isTyped(Imports.Import stored) {
        return !stored.audit().action().equals(Ledger.IMPORT);
    }

    /** A holiday excuses missing closes as a decision does, so a file of either counts in full. */
    private static boolean isRuling(Kind kind) {
        return kind == Kind.DECISIONS || kind == Kind.HOLIDAYS;
    }
}
