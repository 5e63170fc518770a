package org.plumbline.data;

import java.io.Writer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Namesakes;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.exporting.Exporter;
import org.plumbline.data.internal.state.StoredMarket;
import org.plumbline.data.internal.state.StoredSeries;
import org.plumbline.data.internal.state.Verdicts;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.Submission;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Withdrawal;

/** A workspace as it stood after one entry of its audit trail. It never changes, and any thread may use it. */
public final class State {
    private final Records records;
    private final int entry;
    private final StoredMarket stored;
    private final Snapshot data;
    private final Catalog catalog;
    private final Verdicts verdicts;
    private final List<Publication> frozen;
    private final boolean latest;

    /**
     * A data finding with its short reference, and the note of whoever has looked at it.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public record Noted(Finding finding, String reference, Records.@Nullable Acknowledgement acknowledgement) {
        public boolean isOpen() {
            return acknowledgement == null;
        }
    }

    /**
     * How far one stored series reaches.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public record Coverage(SeriesKey key, int count, LocalDate first, LocalDate last) {}

    /**
     * One value as it was stored. It is in force unless a later one replaced or withdrew it.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public record Version(LocalDate date, String value, Source source, boolean inForce) {}

    /** The index of each frozen publication has the definition that was published. */
    State(Records records, int entry, StoredMarket stored, List<Publication> frozen, boolean latest) {
        this(
                records,
                entry,
                stored,
                new Catalog(records.definitions(entry), records.amendments().upTo(entry))
                        .with(records.revisions().upTo(entry)),
                new Verdicts(records.submissions(entry), records.submissionLog().withdrawals(entry)),
                frozen,
                latest);
    }

    private State(
            Records records,
            int entry,
            StoredMarket stored,
            Catalog catalog,
            Verdicts verdicts,
            List<Publication> frozen,
            boolean latest) {
        this.records = records;
        this.entry = entry;
        this.stored = stored;
        this.data = stored.data();
        this.catalog = catalog;
        this.verdicts = verdicts;
        this.frozen = frozen;
        this.latest = latest;
    }

    /**
     * As it would be after an import.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public State with(Snapshot changed) {
        return new State(records, entry, new StoredMarket(changed), catalog, verdicts, frozen, latest);
    }

    /**
     * As it would be after an approval or a withdrawal.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public State with(Verdicts changed) {
        return new State(records, entry, stored, catalog, changed, frozen, latest);
    }

    /**
     * Those of every index.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Verdicts verdicts() {
        return verdicts;
    }

    /**
     * As it would be with other definitions or amendments.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public State with(Catalog changed) {
        return new State(records, entry, stored, changed, verdicts, frozen, latest);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public int entry() {
        return entry;
    }

    /**
     * Whether it was asked for as today's, and not as that of an earlier import or a publication.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean isLatest() {
        return latest;
    }

    /**
     * The levels that an index had published by then.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public PublishedLevels published(String index) {
        return new PublishedLevels(records, entry, catalog.require(index), Archive.materiality(records));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Snapshot data() {
        return data;
    }

    /**
     * Which imports stand, and which were undone.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Ledger ledger() {
        return records.ledger(entry, data.imports());
    }

    /**
     * The import that the value in force comes from. An undo only brings back what an earlier one stated.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Imports.Import origin(SeriesKey key, int day) {
        return new StoredSeries(data).origin(key, day, this::ledger);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Market market() {
        return stored.market();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Catalog catalog() {
        return catalog;
    }

    /**
     * Whether any of the data is the demo's. Whatever shows a figure must then say so.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean isSynthetic() {
        return data.imports().isSynthetic();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public boolean hasData() {
        return data.imports().last() > 0;
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Settings settings(String index) {
        String id = catalog.require(index);
        return frozen.stream()
                // A salvage may have lost the earlier publication that held the text.
                .filter(publication ->
                        publication.index().equals(id) && !publication.toml().isEmpty())
                .findFirst()
                .map(State::frozenSettings)
                .orElseGet(() -> catalog.settings(id));
    }

    /**
     * An index's definition, with some keys changed for a what-if.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Definition definition(String index, Map<String, String> whatIf) {
        return Assembly.of(settings(index).with(whatIf), data.calendars());
    }

    /**
     * The decisions and approved weights that hold for an index. One that extends another takes over that one's.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Rulings rulings(String index) {
        String id = catalog.require(index);
        return new Rulings(
                data.decisions().stream()
                        .filter(decision -> catalog.holdsFor(decision.index(), id))
                        .toList(),
                verdicts.weights(catalog, id, data.instruments()));
    }

    /**
     * The weight files that count for an index, of which a later one supersedes an earlier. Those of the indices that it
     * extends come first, if they have the same components, and then its own.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Submission> submissions(String index) {
        return verdicts.submissions(catalog, index);
    }

    /**
     * The approvals of those files that were taken back, oldest first.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Withdrawal> withdrawals(String index) {
        return verdicts.withdrawals(catalog, index);
    }

    /**
     * The approval that counts for each rebalance day.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public NavigableMap<LocalDate, Submission> approvalsInForce(String index) {
        return verdicts.inForce(catalog, index);
    }

    /**
     * Everything that the calculator needs for an index. A what-if changes only that index, and not its underlyings.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Calculator.Job job(String index, Map<String, String> whatIf) {
        return job(catalog.require(index), whatIf, List.of());
    }

    private Calculator.Job job(String id, Map<String, String> whatIf, List<String> above) {
        List<String> path = Stream.concat(above.stream(), Stream.of(id)).toList();
        if (above.contains(id))
            throw Problem.of(Fault.CONFLICT, "overlays cannot stand in a circle: {circle}.", String.join(" on ", path))
                    .at(Place.inFile(above.get(0)).index(above.get(0)).key("underlying"))
                    .advise("Name another underlying.")
                    .refusal();
        Definition definition = definition(id, whatIf);
        Map<String, Calculator.Job> underlyings = new HashMap<>();
        for (Definition rules :
                Formula.describe(definition).mayRestOnIndex() ? definition.versions() : List.<Definition>of()) {
            String name = rules.terms().underlying();
            catalog.find(name)
                    .filter(below -> !displaces(below, name))
                    .ifPresent(below -> underlyings.computeIfAbsent(name, key -> job(below, Map.of(), path)));
        }
        return new Calculator.Job(definition, rulings(id), underlyings);
    }

    /** Whether an index that was defined only after this state would take the place of an instrument. */
    private boolean displaces(String index, String underlying) {
        return catalog.isOwn(index)
                && new Namesakes(this).isInstrument(underlying)
                && records.entriesDefining(index).stream().findFirst().orElse(0) > entry;
    }

    /**
     * An index, and then every index that it is an overlay on, directly or not.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<String> restingOn(String index) {
        return flattened(job(index, Map.of())).distinct().toList();
    }

    private static Stream<String> flattened(Calculator.Job job) {
        return Stream.concat(
                Stream.of(job.definition().id()),
                job.underlyings().values().stream().flatMap(State::flattened));
    }

    /**
     * Calculates several indices side by side. With null for {@code to}, they run to the last close.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Run> run(List<String> indices, Map<String, String> whatIf, @Nullable LocalDate to, Progress progress) {
        List<Calculator.Job> jobs = indices.stream()
                .map(catalog::require)
                .distinct()
                .map(id -> job(id, whatIf))
                .toList();
        return Calculator.run(jobs, stored.market(), to, progress);
    }
    /**
     * Calculates an index from its start. It stores nothing.
     *
     * @param index its id, such as SOLTVS1
     * @param whatIf keys of its definition with other values, as {@code --set} takes them; empty for none
     * @param to the last day, or null to run to the last close
     * @throws Refusal if there is no such index, a what-if key is invalid, or data that the index needs is missing
     */
    public Run run(String index, Map<String, String> whatIf, @Nullable LocalDate to) {
        return run(List.of(index), whatIf, to, Progress.NONE).get(0);
    }

    /**
     * Writes the clean form, of one series or with an empty id of all, and returns the number of rows.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public long export(Kind kind, String id, Writer out) {
        try (Csv csv = new Csv(out, ',')) {
            return new Exporter(data, kind, id).write(csv);
        }
    }

    /**
     * The row of the clean form that a value stands in, by column; empty when it is not in force.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Map<String, String> row(SeriesKey key, LocalDate date) {
        return new Exporter(data, key.kind(), "").row(key, Days.of(date));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<Noted> findings(Progress progress) {
        stored.readCloses(List.of(() -> catalog.ids().forEach(catalog::definition), () -> records.publications(entry)));
        List<Finding> found =
                stored.findings(catalog.ids().stream().map(catalog::definition).toList(), inUse(), progress);
        Map<String, Records.Acknowledgement> notes = records.acknowledgements(entry());
        return found.stream()
                .map(finding -> {
                    // A corrected value that is still doubtful is a new finding.
                    String reference = Sha256.of(finding.check() + finding.date() + finding.id() + finding.source())
                            .substring(0, 8);
                    return new Noted(finding, reference, notes.get(reference));
                })
                .toList();
    }

    /**
     * The kind, figures and remedies of one of this state's findings. It is no part of the API.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Doubt doubtBehind(Noted noted) {
        return stored.doubtBehind(noted.finding());
    }

    /** The user's own indices, and those that have been published. */
    private Set<String> inUse() {
        return Stream.concat(
                        catalog.ids().stream().filter(catalog::isOwn),
                        records.publications(entry).stream().map(Publication::index))
                .collect(Collectors.toSet());
    }

    /**
     * The findings about data that the run used.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Noted> findings(Run run, Progress progress) {
        List<Noted> all = findings(progress);
        Set<Finding> concerning = Set.copyOf(
                DayChecks.concerning(run, all.stream().map(Noted::finding).toList()));
        return all.stream()
                .filter(noted -> concerning.contains(noted.finding()))
                .toList();
    }

    /**
     * How far each stored series reaches. Instruments' attributes are left out, and a list counts as one series.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Coverage> coverage() {
        return new StoredSeries(data).coverage();
    }

    /**
     * Every value that a series ever had, by date and then by import. For a list, its memberships.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Version> versions(SeriesKey key) {
        return new StoredSeries(data).versions(key);
    }

    private static Settings frozenSettings(Publication publication) {
        Settings frozen = Settings.parse("publication " + publication.number(), publication.toml());
        return publication.productVersion().matches("1\\.[01]\\..*") ? frozen.asFirstRead() : frozen;
    }
}
