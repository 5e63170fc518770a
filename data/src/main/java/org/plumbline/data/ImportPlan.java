package org.plumbline.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.Preview;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

/** What an import would store, worked out before anything is. */
public final class ImportPlan {
    private static final int MOST_SHOWN = 200;

    final Snapshot before;
    final List<Batch.Origin> files;
    final SortedMap<SeriesKey, Facts> changes = new TreeMap<>();
    private final List<Preview> previews;
    private final List<String> problems;
    private final List<String> notes;
    private final List<Correction> corrections = new ArrayList<>();
    private final Map<Kind, Counts> counts = new EnumMap<>(Kind.class);

    /** Rows by what they would do. A row with several values counts once. */
    public record Counts(long added, long unchanged, long corrected) {
        static final Counts NONE = new Counts(0, 0, 0);

        Counts plus(Counts other) {
            return new Counts(added + other.added, unchanged + other.unchanged, corrected + other.corrected);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d new, %,d unchanged, %,d corrected", added, unchanged, corrected);
        }
    }

    /** A stored value that would be replaced. */
    public record Correction(SeriesKey series, LocalDate date, String stored, String value) {}

    ImportPlan(
            Snapshot before,
            Catalog catalog,
            Batch batch,
            List<Preview> previews,
            List<String> problems,
            List<String> notes,
            Progress progress) {
        this.before = before;
        this.files = List.copyOf(batch.files());
        this.previews = previews;
        this.problems = new ArrayList<>(problems);
        this.notes = new ArrayList<>(notes);
        if (problems.isEmpty()) new ImportComparison(this, batch, catalog).run(progress);
    }

    public List<Preview> previews() {
        return previews;
    }

    /** Why nothing can be stored; empty when all is well. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** What was assumed or passed over. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The first few hundred. */
    public List<Correction> corrections() {
        return List.copyOf(corrections);
    }

    public Map<Kind, Counts> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public Counts total() {
        return counts.values().stream().reduce(Counts.NONE, Counts::plus);
    }

    public boolean storesAnything() {
        return problems.isEmpty() && !changes.isEmpty();
    }

    void problem(String text) {
        if (problems.size() < MOST_SHOWN) problems.add(text);
    }

    void note(String text) {
        notes.add(text);
    }

    void count(Kind kind, Counts more) {
        counts.merge(kind, more, Counts::plus);
    }

    void correction(SeriesKey key, int day, String stored, String value) {
        if (corrections.size() < MOST_SHOWN) corrections.add(new Correction(key, Days.date(day), stored, value));
    }
}
