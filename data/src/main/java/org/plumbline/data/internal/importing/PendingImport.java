package org.plumbline.data.internal.importing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.ImportPlan.Correction;
import org.plumbline.data.ImportPlan.Counts;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.outcome.ReadDetails;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.ImportDetails;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Mark;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** An import that has been read and compared with the store, and is not stored yet. {@link ImportPlan} is its public face. */
public final class PendingImport {
    private static final int MOST_SHOWN = 200;

    /** The market data that it was compared with. */
    final Snapshot before;

    final List<Batch.Origin> files;
    final SortedMap<SeriesKey, Facts> changes = new TreeMap<>();

    /** The impact that the user was shown; null if none was asked for. */
    volatile @Nullable ShownImpact shown;

    final Request request;

    /** The audit entry that it was worked out at. */
    final int entry;

    /** The audit entries that it takes back. */
    final Set<Integer> undoes;

    /** What the audit trail says of it in place of its values; else empty. */
    final String summary;

    final List<Mark> marks = new ArrayList<>();

    /** Whether it only sends whole imports again, file for file. */
    boolean isResend;

    /** How many values yield to what a person corrected or withdrew. */
    int setAside;

    private final List<Preview> previews;
    private final ReadDetails details;
    private final List<Problem> problems;
    private final List<Problem> notes;
    private final List<Problem> warnings;
    private final Map<Path, ReadOptions> recalled;

    /** What the user has said about these files, to be stored with them. */
    final Map<String, String> settings;

    private final List<Correction> corrections = new ArrayList<>();
    private final Map<Kind, Counts> counts = new EnumMap<>(Kind.class);

    /** An impact, and the audit entry that it was worked out at. */
    record ShownImpact(int entry, Impact impact) {}

    PendingImport(State state, Request request, Progress progress) {
        Request.Input read = request.input().apply(state, progress);
        Intake reading = read.intake();
        this.undoes = read.undoes();
        this.summary = read.summary();
        this.entry = state.entry();
        this.request = request;
        this.before = state.data();
        this.files = List.copyOf(reading.batch.files());
        this.previews = List.copyOf(reading.previews);
        this.details = reading.details;
        this.problems = new ArrayList<>(reading.reasons());
        this.notes = new ArrayList<>(reading.remarks.noted());
        this.warnings = new ArrayList<>(reading.remarks.warned());
        this.settings = Map.copyOf(reading.said);
        this.recalled = Map.copyOf(reading.recalled);
        if (problems.isEmpty()) new ImportComparison(this, reading.batch, state).run(progress);
    }

    /** The options that were remembered for a file, and that it was read with. */
    public Optional<ReadOptions> recalled(Path path) {
        return Optional.ofNullable(recalled.get(path));
    }

    void warn(Problem warning) {
        warnings.add(warning);
    }

    public List<Preview> previews() {
        return previews;
    }

    public ReadDetails details() {
        return details;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public List<Problem> notes() {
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
        return counts.values().stream().reduce(new Counts(0, 0, 0), PendingImport::sum);
    }

    /** Whether its values are a second source's. */
    boolean isSecondSource() {
        return counts.keySet().stream().anyMatch(Kind::isSecondSource);
    }

    public boolean storesAnything() {
        return problems.isEmpty() && !(changes.isEmpty() && undoes.isEmpty());
    }

    /** Whether its files have nothing new, and storing it records only that they said the same. */
    public boolean onlyRepeats() {
        return problems.isEmpty() && changes.isEmpty() && request.isOfFiles() && !marks.isEmpty() && !isResend;
    }

    /** How many values of its files are not taken, since a person corrected or withdrew just those. */
    public int setAside() {
        return setAside;
    }

    /** What its entry records besides the changed values. */
    ImportDetails details(String actor, String summary) {
        Counts total = total();
        return new ImportDetails(
                new ImportDetails.Heading(actor, onlyRepeats() ? Ledger.REPEAT : request.action(), summary),
                files,
                settings,
                marks,
                (int) total.added(),
                (int) total.corrected(),
                (int) total.unchanged(),
                undoes);
    }

    /** Whether it would do to the store what another plan would. */
    boolean agreesWith(PendingImport other) {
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
                .filter(change -> change.getKey().kind() != Kind.OFFICIAL
                        && !change.getKey().kind().isSecondSource())
                .map(change -> change.getKey().kind() == Kind.HOLIDAYS
                        ? LocalDate.MIN
                        : Days.date(change.getValue().day(0)))
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
    }

    void refuse(Problem problem) {
        if (problems.size() < MOST_SHOWN) problems.add(problem);
    }

    void note(Problem note) {
        notes.add(note);
    }

    void count(Kind kind, Counts more) {
        counts.merge(kind, more, PendingImport::sum);
    }

    void correction(SeriesKey key, int day, String stored, String value) {
        if (corrections.size() < MOST_SHOWN) corrections.add(new Correction(key, Days.date(day), stored, value));
    }

    /** The file and row that one of its values came from. */
    Place placeOf(Facts facts, int at) {
        return Place.inFile(files.get(facts.file(at)).name()).row(facts.row(at));
    }

    private static Counts sum(Counts one, Counts other) {
        return new Counts(
                one.added() + other.added(), one.unchanged() + other.unchanged(), one.corrected() + other.corrected());
    }
}
