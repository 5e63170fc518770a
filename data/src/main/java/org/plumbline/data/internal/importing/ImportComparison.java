package org.plumbline.data.internal.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.Cancellation;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.facts.internal.MemberRow;
import org.plumbline.data.store.InstrumentRecords;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;

/** Fills a {@link PendingImport}: files each value under its instrument's id, checks it, and has it compared with the store. */
final class ImportComparison {
    private final PendingImport plan;
    private final Batch batch;
    private final State state;

    ImportComparison(PendingImport plan, Batch batch, State state) {
        this.plan = plan;
        this.batch = batch;
        this.state = state;
    }

    void run(Progress progress) {
        if (plan.request.isUndo()) {
            takeUndoAsItIs();
            ListHistory.warnOfLaterChanges(plan, Set.of());
            return;
        }
        SortedMap<SeriesKey, Facts> incoming = new TreeMap<>();
        Spellings spellings = new Spellings(plan.before, plan::note);
        batch.series().forEach((key, facts) -> {
            if (key.kind() == Kind.INSTRUMENTS) file(incoming, key, facts, spellings, plan.before.instruments());
        });
        Instruments instruments = incoming.isEmpty()
                ? plan.before.instruments()
                : InstrumentRecords.added(plan.before.instruments(), incoming);
        ListHistory.complete(plan, batch, spellings, instruments);
        batch.series().forEach((key, facts) -> {
            if (key.kind() != Kind.INSTRUMENTS && facts.size() > 0) file(incoming, key, facts, spellings, instruments);
        });
        batch.series().clear();
        new NameChecks(plan, state.catalog(), instruments)
                .check(incoming, !batch.statedUnits().isEmpty());

        Snapshot stored = plan.before.knowing(instruments);
        SpinOffFields.refile(incoming, stored);
        CancelledEvents cancelled = new CancelledEvents(plan, incoming, stored);
        for (Cancellation row : batch.cancellations()) {
            SeriesKey key = new SeriesKey(EventFields.kindOf(row.type()), row.name(), EventFields.plain(row.type()));
            cancelled.apply(
                    row,
                    instruments.hasPassedOn(row.name())
                            ? instruments.idOf(row.name(), row.day())
                            : spellings.of(key, instruments).name());
        }
        if (plan.request.isOfFiles()) EventNotices.completeDetails(incoming, stored);
        withdrawFormerMembers(incoming, stored);
        checkStatedUnits(Kind.PRICES, incoming, stored);
        checkStatedUnits(Kind.SECOND_PRICES, incoming, stored);
        if (!plan.request.isOfFiles()) incoming.replaceAll((key, facts) -> inStatedUnit(key, facts, stored));
        incoming.replaceAll((key, facts) -> facts.isAscending() ? facts : distinct(key, facts.sorted()));
        new Differences(plan, stored).find(incoming, state, progress);
        if (plan.request.isOfFiles())
            ListHistory.warnOfLaterChanges(
                    plan, batch.memberRows().stream().map(MemberRow::list).collect(Collectors.toSet()));
    }

    /** An undo has been worked out from the store, and restores single members of a list. */
    private void takeUndoAsItIs() {
        plan.changes.putAll(batch.series());
        Snapshot after = plan.before.with(plan.files, plan.changes, plan.undoes);
        Snapshot stored = plan.before.knowing(after.instruments());
        plan.changes.forEach((key, facts) -> {
            if (key.field().equals(SeriesKey.VOLUME)) return;
            Series old = stored.shelf(key.kind()).series(key.name(), key.field());
            long same = IntStream.range(0, facts.size())
                    .filter(at -> {
                        int known = old.indexOf(facts.day(at));
                        return known >= 0
                                && !facts.isWithdrawal(at)
                                && facts.says(at, old.value(known), old.text(known));
                    })
                    .count();
            plan.count(key.kind(), new ImportPlan.Counts(0, same, facts.size() - same));
        });
    }

    /** Closes that came before their instrument may have said which currency they are in. */
    private void checkStatedUnits(Kind prices, SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        incoming.forEach((key, facts) -> {
            if (key.kind() != Kind.INSTRUMENTS || !key.field().equals("currency")) return;
            Series closes = stored.shelf(prices).series(key.name(), SeriesKey.CLOSE);
            Instrument instrument = stored.instruments().find(key.name()).orElse(null);
            if (instrument == null || !closes.hasTexts()) return;
            IntStream.range(0, closes.size())
                    .filter(at -> !closes.text(at).isEmpty()
                            && !new Unit(closes.text(at))
                                    .currency()
                                    .equals(instrument.unitOn(closes.day(at)).currency()))
                    .findFirst()
                    .ifPresent(at -> plan.refuse(Problem.of(
                                    Fault.CONFLICT,
                                    "{instrument} would be quoted in {unit}, but its close in {source} is in {stated}.",
                                    Term.instrument(key.name()),
                                    instrument.unitOn(closes.day(at)),
                                    closes.source(at),
                                    closes.text(at))
                            .at(plan.placeOf(facts, 0))
                            .advise("Correct the currency, or undo that import.")));
        });
    }

    /** Until its instrument is known, a typed close is in the unit that the stored closes state. */
    private Facts inStatedUnit(SeriesKey key, Facts typed, Snapshot stored) {
        if (key.kind() != Kind.PRICES
                || !key.field().equals(SeriesKey.CLOSE)
                || typed.hasTexts()
                || typed.isWithdrawal(0)
                || stored.instruments().find(key.name()).isPresent()) return typed;
        Series closes = stored.closes(key.name());
        String unit = closes.isEmpty() ? "" : closes.text(Math.max(0, closes.floor(typed.day(0))));
        if (unit.isEmpty()) return typed;
        plan.note(Problem.of(
                Fault.ASSUMED,
                "the close is taken to be in {unit}, as the stored closes of {instrument} are.",
                unit,
                Term.instrument(key.name())));
        Facts stated = new Facts(1);
        stated.add(typed.day(0), typed.value(0), unit, Facts.place(typed.file(0), typed.row(0)));
        return stated;
    }

    /** An identifier that has passed to another instrument is resolved by each row's date. */
    private void file(
            Map<SeriesKey, Facts> all, SeriesKey key, Facts facts, Spellings spellings, Instruments instruments) {
        String name = key.instrument();
        Map<SeriesKey, Facts> parts = new HashMap<>(2);
        if (!instruments.hasPassedOn(name)) parts.put(spellings.of(key, instruments), facts);
        else
            for (int at = 0; at < facts.size(); at++)
                parts.computeIfAbsent(key.of(instruments.idOf(name, facts.day(at))), first -> new Facts())
                        .add(facts, at);
        parts.forEach((filed, part) -> {
            if (key.kind() != Kind.INSTRUMENTS
                    && !filed.instrument().equalsIgnoreCase(name)
                    && !instruments.matching(name).isEmpty()) plan.marks.add(Mark.named(filed, name, part));
            file(all, filed, part);
        });
    }

    private static void file(Map<SeriesKey, Facts> all, SeriesKey key, Facts facts) {
        Facts earlier = all.putIfAbsent(key, facts);
        if (earlier != null) earlier.addAll(facts);
    }

    /** A list's rows of one date are its whole membership, so a correction also takes members out. */
    private void withdrawFormerMembers(SortedMap<SeriesKey, Facts> incoming, Snapshot stored) {
        Map<String, Map<Integer, Set<String>>> members = new HashMap<>();
        Map<String, Integer> files = new HashMap<>();
        incoming.forEach((key, facts) -> {
            if (key.kind() != Kind.LISTS
                    || facts.isWithdrawal(0)
                    || stored.memberships(key.name()).isEmpty()) return;
            files.put(key.name(), facts.file(0));
            for (int at = 0; at < facts.size(); at++) {
                members.computeIfAbsent(key.name(), list -> new HashMap<>())
                        .computeIfAbsent(facts.day(at), day -> new HashSet<>())
                        .add(key.field());
            }
        });
        members.forEach((list, days) -> days.forEach((day, ids) -> {
            Membership former = stored.memberships(list).get(day);
            for (String id : former == null ? List.<String>of() : former.ids()) {
                if (!ids.contains(id))
                    incoming.computeIfAbsent(new SeriesKey(Kind.LISTS, list, id), key -> new Facts())
                            .add(day, Double.NaN, null, Facts.place(files.getOrDefault(list, 0), 0));
            }
        }));
    }

    /** The same value twice is harmless. Two values for one day are refused: no order of rows may decide between them. */
    private Facts distinct(SeriesKey key, Facts facts) {
        return facts.filter(at -> {
            if (at == 0 || facts.day(at) != facts.day(at - 1)) return true;
            // No level depends on a pay date or an id, so the first will do.
            if (EventFields.isDetails(key.field())) return false;
            if (!facts.says(at, facts.value(at - 1), Objects.requireNonNullElse(facts.text(at - 1), ""))) {
                plan.refuse(contradiction(key, facts, at));
            }
            return false;
        });
    }

    private Problem contradiction(SeriesKey key, Facts facts, int at) {
        Problem problem = Problem.of(
                Fault.CONFLICT,
                "{place}: {series}{date} is {value} here and {other} in {otherPlace}.",
                plan.placeOf(facts, at),
                key.label(),
                facts.day(at) == 0 ? "" : " on " + Days.text(facts.day(at)),
                facts.shown(at),
                facts.shown(at - 1),
                plan.placeOf(facts, at - 1));
        if (key.kind() == Kind.DIVIDENDS) return problem.advise("Keep one, or add them up.");
        if (key.kind().form() == Kind.PRICES)
            return problem.advise(
                    "Keep one, or choose the rows of one series with {flag}.", Term.flag("where", "HEADER=VALUE"));
        return problem.advise("Keep one.");
    }
}
