package org.plumbline.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.data.store.internal.Said;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;

/** What an import would store, worked out before anything is. */
public final class ImportPlan {
    private static final int MOST_SHOWN = 200;

    final Snapshot before;
    final List<Batch.Origin> files;
    final SortedMap<SeriesKey, Facts> changes = new TreeMap<>();
    /** Its impact once that has been asked for, and the entry that it was worked out at. */
    volatile Map.@Nullable Entry<Integer, Impact> shown;

    final Request request;

    /** The audit entry that it was worked out at. */
    final int entry;

    final Set<Integer> undoes;
    final List<Mark> marks = new ArrayList<>();

    /** Whether it only sends whole imports again, file for file. */
    boolean isResend;

    int setAside;

    private final List<Preview> previews;
    private final List<Problem> problems;
    private final List<Problem> notes;
    private final List<Problem> warnings;
    private final Map<Path, ReadOptions> recalled;

    /** What the user has said about these files, to be stored with them. */
    final Map<String, String> settings;

    private final List<Correction> corrections = new ArrayList<>();
    private final Map<Kind, Counts> counts = new EnumMap<>(Kind.class);

    /** Values by what they would do. A close with its volume counts once, and so do an instrument's attributes or one day's figures. */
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

    /**
     * What was asked for, so that it can be planned again on a later state.
     *
     * @param action what the audit trail calls it
     * @param overCorrections whether files may bring back a value that a person corrected or withdrew
     */
    record Request(String action, boolean overCorrections, BiFunction<State, Progress, Reading> reading) {}

    /** What was read or worked out, and for an undo the audit entries that it takes back. */
    record Reading(Intake intake, Set<Integer> undoes) {}

    /** A stored value that would be replaced. */
    public record Correction(SeriesKey series, LocalDate date, String stored, String value) {}

    ImportPlan(State state, Request request, Progress progress) {
        Reading read = request.reading().apply(state, progress);
        Intake reading = read.intake();
        this.undoes = read.undoes();
        this.entry = state.entry();
        this.request = request;
        this.before = state.data();
        this.files = List.copyOf(reading.batch.files());
        this.previews = List.copyOf(reading.previews);
        this.problems = new ArrayList<>(reading.reasons());
        this.notes = new ArrayList<>(reading.remarks.noted());
        this.warnings = new ArrayList<>(reading.remarks.warned());
        this.settings = Map.copyOf(reading.said);
        this.recalled = Map.copyOf(reading.recalled);
        if (problems.isEmpty()) new ImportComparison(this, reading.batch, state).run(progress);
    }

    /** What may well make a number wrong, though it does not stop the import. */
    public List<String> warnings() {
        return Problem.texts(warnings);
    }

    /** The options that were remembered for a file, and that it was read with. */
    public Optional<ReadOptions> recalled(Path path) {
        return Optional.ofNullable(recalled.get(path));
    }

    void warn(String text) {
        warnings.add(Problem.ofProse(text));
    }

    public List<Preview> previews() {
        return previews;
    }

    /** Why nothing can be stored; empty when all is well. */
    public List<String> problems() {
        return Problem.texts(problems);
    }

    /** What was assumed or passed over. */
    public List<String> notes() {
        return Problem.texts(notes);
    }

    /** {@link #problems} as data. */
    public List<Problem> reasons() {
        return List.copyOf(problems);
    }

    /** {@link #warnings} as data. */
    public List<Problem> warned() {
        return List.copyOf(warnings);
    }

    /** {@link #notes} as data. */
    public List<Problem> noted() {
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
        return problems.isEmpty() && !(changes.isEmpty() && undoes.isEmpty());
    }

    /** Whether its files have nothing new, and storing it records only that they said the same. */
    public boolean onlyRepeats() {
        return problems.isEmpty()
                && changes.isEmpty()
                && request.action().equals(Ledger.IMPORT)
                && !marks.isEmpty()
                && !isResend;
    }

    /** How many values of its files are not taken, since a person corrected or withdrew just those. */
    public int setAside() {
        return setAside;
    }

    Said said(String actor, String summary) {
        Counts total = total();
        return new Said(
                new Said.Heading(actor, onlyRepeats() ? Ledger.REPEAT : request.action(), summary),
                files,
                settings,
                marks,
                (int) total.added(),
                (int) total.corrected(),
                (int) total.unchanged(),
                undoes);
    }

    /** Whether it would do to the store what another plan would. */
    boolean agreesWith(ImportPlan other) {
        return files.equals(other.files)
                && problems.equals(other.problems)
                && counts.equals(other.counts)
                && undoes.equals(other.undoes)
                && setAside == other.setAside
                && corrections.equals(other.corrections);
    }

    /** No level before this day can depend on it. A holiday can move an earlier adjustment, and an attribute has no date. */
    LocalDate firstDay() {
        // An undo that changes no value can still take a former ISIN away.
        if (!undoes.isEmpty()) return LocalDate.MIN;
        return changes.entrySet().stream()
                .filter(change -> change.getKey().kind() != Kind.OFFICIAL)
                .map(change -> change.getKey().kind() == Kind.HOLIDAYS
                        ? LocalDate.MIN
                        : Days.date(change.getValue().day(0)))
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
    }

    void problem(String text) {
        if (problems.size() < MOST_SHOWN) problems.add(Problem.ofProse(text));
    }

    void note(String text) {
        notes.add(Problem.ofProse(text));
    }

    void count(Kind kind, Counts more) {
        counts.merge(kind, more, Counts::plus);
    }

    void correction(SeriesKey key, int day, String stored, String value) {
        if (corrections.size() < MOST_SHOWN) corrections.add(new Correction(key, Days.date(day), stored, value));
    }
}
