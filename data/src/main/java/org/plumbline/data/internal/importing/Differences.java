package org.plumbline.data.internal.importing;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.market.Series;

/** Sorts an import's values into those that change the store, those that repeat it and those that are set aside. */
final class Differences {
    /** Days are counted from here, so that none is negative. */
    private static final int FIRST_DAY = Days.of(LocalDate.of(1899, 1, 1));

    private final PendingImport plan;
    private final Snapshot stored;

    // The days of the series being counted, and of those that count with it, such as a close and its volume.
    private final BitSet statedDays = new BitSet();
    private final BitSet addedDays = new BitSet();
    private final BitSet correctedDays = new BitSet();

    Differences(PendingImport plan, Snapshot stored) {
        this.plan = plan;
        this.stored = stored;
    }

    /** Each series has at most one value for a day, in ascending order. */
    void find(SortedMap<SeriesKey, Facts> incoming, State state, Progress progress) {
        Map<SeriesKey, Facts> differing = new HashMap<>();
        int done = 0;
        for (Map.Entry<SeriesKey, Facts> series : incoming.entrySet()) {
            if (done++ % 64 == 0) progress.report("Comparing with the store", (double) done / incoming.size());
            if (isAllNew(series.getKey(), series.getValue())) plan.changes.put(series.getKey(), series.getValue());
            else differing.put(series.getKey(), withoutRepeats(series.getKey(), series.getValue()));
        }
        if (!differing.isEmpty() && plan.request.isOfFiles()) {
            Ledger ledger = state.ledger();
            setAside(differing, new CorrectionGuard(plan, stored, ledger));
            plan.isResend = isResend(ledger);
        }
        differing.forEach((key, facts) -> {
            if (facts.size() > 0) plan.changes.put(key, facts);
        });
        countAll(incoming);
    }

    private void countAll(SortedMap<SeriesKey, Facts> incoming) {
        SeriesKey previous = null;
        for (Map.Entry<SeriesKey, Facts> series : incoming.entrySet()) {
            if (previous != null && !countTogether(previous, series.getKey())) endCount(previous.kind());
            previous = series.getKey();
            count(series.getKey(), series.getValue());
        }
        if (previous != null) endCount(previous.kind());
    }

    /** Whether these are just the files of imports that stand. Part of an import, sent alone, vouches for that part. */
    private boolean isResend(Ledger ledger) {
        Set<String> sent = hashes(plan.files);
        return ledger.entries().stream()
                .filter(entry -> entry.isOfFiles() && ledger.stands(entry))
                .map(entry -> hashes(entry.files()))
                .filter(sent::containsAll)
                .flatMap(Set::stream)
                .collect(Collectors.toSet())
                .equals(sent);
    }

    private static Set<String> hashes(List<Batch.Origin> files) {
        return files.stream().map(Batch.Origin::sha256).collect(Collectors.toSet());
    }

    /** The bulk of a first or a daily import needs no comparing. */
    private boolean isAllNew(SeriesKey key, Facts facts) {
        return key.kind() == Kind.PRICES
                && facts.day(0) > stored.shelf(Kind.PRICES).lastDay()
                && !facts.isWithdrawal(0);
    }

    private Series inForce(SeriesKey key, Facts facts) {
        if (facts.day(0) > stored.shelf(key.kind()).lastDay()) return Series.EMPTY;
        return isClose(key)
                ? stored.closes(key.kind(), key.name())
                : stored.shelf(key.kind()).series(key.name(), key.field());
    }

    private Facts withoutRepeats(SeriesKey key, Facts facts) {
        Series old = inForce(key, facts);
        BitSet same = new BitSet();
        for (int at = 0; at < facts.size(); at++) {
            int known = old.indexOf(facts.day(at));
            // The same close is no correction for stating its currency, or for leaving that out.
            boolean oneIsBare = isClose(key) && known >= 0 && (old.text(known).isEmpty() || facts.text(at) == null);
            same.set(
                    at,
                    known < 0
                            ? facts.isWithdrawal(at)
                            : facts.says(
                                    at,
                                    old.value(known),
                                    oneIsBare ? Objects.requireNonNullElse(facts.text(at), "") : old.text(known)));
        }
        Facts repeats = facts.filter(at -> same.get(at) && !facts.isWithdrawal(at));
        if (repeats.size() > 0) plan.marks.add(Mark.repeated(key, repeats));
        return facts.filter(at -> !same.get(at));
    }

    private void setAside(Map<SeriesKey, Facts> differing, CorrectionGuard guard) {
        guard.toSetAside(differing).forEach((key, rejected) -> {
            Facts facts = Objects.requireNonNull(differing.get(key));
            plan.marks.add(Mark.setAside(key, facts.filter(at -> rejected.contains(facts.day(at)))));
            plan.setAside += rejected.size();
            differing.put(key, facts.filter(at -> !rejected.contains(facts.day(at))));
        });
        guard.warn();
    }

    private void count(SeriesKey key, Facts facts) {
        // A pay date or an event's id is part of its event's row.
        if (EventFields.isDetails(key.field())) return;
        if (isAllNew(key, facts)) {
            // Such an import has one close in each row.
            if (isClose(key)) plan.count(Kind.PRICES, new ImportPlan.Counts(facts.size(), 0, 0));
            return;
        }
        for (int at = 0; at < facts.size(); at++)
            if (!facts.isWithdrawal(at)) statedDays.set(facts.day(at) - FIRST_DAY);
        Facts changed = plan.changes.get(key);
        if (changed == null) return;
        Series old = inForce(key, facts);
        for (int at = 0; at < changed.size(); at++) {
            int known = old.indexOf(changed.day(at));
            if (known >= 0)
                plan.correction(
                        key, changed.day(at), Facts.shown(old.value(known), old.text(known)), changed.shown(at));
            if (changed.isWithdrawal(at)) plan.count(key.kind(), new ImportPlan.Counts(0, 0, 1));
            else (known < 0 ? addedDays : correctedDays).set(changed.day(at) - FIRST_DAY);
        }
    }

    private static boolean countTogether(SeriesKey one, SeriesKey other) {
        return one.kind() == other.kind()
                && one.name().equals(other.name())
                && (one.kind() == Kind.PRICES || one.kind() == Kind.INSTRUMENTS || one.kind() == Kind.FUNDAMENTALS);
    }

    private void endCount(Kind kind) {
        if (statedDays.isEmpty()) return;
        addedDays.andNot(correctedDays);
        plan.count(
                kind,
                new ImportPlan.Counts(
                        addedDays.cardinality(),
                        statedDays.cardinality() - addedDays.cardinality() - correctedDays.cardinality(),
                        correctedDays.cardinality()));
        List.of(statedDays, addedDays, correctedDays).forEach(BitSet::clear);
    }

    private static boolean isClose(SeriesKey key) {
        return key.kind().form() == Kind.PRICES && key.field().equals(SeriesKey.CLOSE);
    }
}
