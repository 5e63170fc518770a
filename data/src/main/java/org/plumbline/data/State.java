package org.plumbline.data;

import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.DataChecks;
import org.plumbline.model.review.Finding;

/** A workspace as it stood after one entry of its audit trail. It never changes, and any thread may use it. */
public final class State {
    private final Records records;
    private final Snapshot data;
    private final Market market;
    private final Catalog catalog;
    private final List<Submission> submissions;
    private final @Nullable Publication publication;
    private volatile @Nullable List<Finding> findings;

    /** A data finding with its short reference, and the note of whoever has looked at it. */
    public record Noted(Finding finding, String reference, Records.@Nullable Acknowledgement acknowledgement) {
        public boolean isOpen() {
            return acknowledgement == null;
        }
    }

    /** How far one stored series reaches. */
    public record Coverage(SeriesKey key, int count, LocalDate first, LocalDate last) {}

    /** One value as it was stored. It is in force unless a later one replaced or withdrew it. */
    public record Version(LocalDate date, String value, Source source, boolean inForce) {}

    /** With a publication, its index has the definition that was frozen in it. */
    State(Records records, int entry, @Nullable Publication publication) {
        this.records = records;
        this.publication = publication;
        data = new Snapshot(records.store(), entry);
        market = new Market(data);
        catalog = new Catalog(records.definitions(entry));
        submissions = records.submissions(entry);
    }

    public int entry() {
        return data.entry();
    }

    public Snapshot data() {
        return data;
    }

    public Market market() {
        return market;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Whether any of the data is the demo's. Whatever shows a figure must then say so. */
    public boolean isSynthetic() {
        return data.imports().isSynthetic();
    }

    public boolean hasData() {
        return data.imports().last() > 0;
    }

    public Settings settings(String index) {
        String id = catalog.require(index);
        return publication != null && publication.index().equals(id)
                ? Settings.parse("publication " + publication.number(), publication.toml())
                : catalog.settings(id);
    }

    /** With some keys changed, for a what-if. */
    public Definition definition(String index, Map<String, String> whatIf) {
        return Assembly.of(settings(index).with(whatIf));
    }

    /** The decisions and approved weights that hold for an index. One that extends another takes over that one's. */
    public Rulings rulings(String index) {
        String id = catalog.require(index);
        Map<LocalDate, ApprovedWeights> weights = new HashMap<>();
        for (Submission submission : submissions(id)) {
            if (!submission.approved()) continue;
            String approval = "the weights of " + submission.file() + " that " + submission.reviewer() + " approved";
            submission.weights().stream()
                    .collect(Collectors.groupingBy(Submission.Weight::rebalanceDay))
                    .forEach((day, rows) -> weights.put(
                            day,
                            new ApprovedWeights(
                                    rows.stream()
                                            .collect(Collectors.toMap(
                                                    row -> data.instruments().idOf(row.id()),
                                                    Submission.Weight::weight,
                                                    Double::sum)),
                                    rows.stream()
                                            .collect(Collectors.toMap(
                                                    row -> data.instruments().idOf(row.id()),
                                                    row -> new Source(submission.file(), row.row(), 0),
                                                    (one, other) -> one)),
                                    approval)));
        }
        return new Rulings(
                data.decisions().stream()
                        .filter(decision -> catalog.holdsFor(decision.index(), id))
                        .toList(),
                weights);
    }

    /** Those of the indices that it extends, as far as they have its components, and then its own: a later one supersedes. */
    public List<Submission> submissions(String index) {
        List<Submission> found = new ArrayList<>();
        if (submissions.isEmpty()) return found;
        Function<String, Object> components = id -> catalog.settings(id).keys().stream()
                .filter(key -> key.startsWith("components.") && (key.endsWith(".weight") || key.endsWith(".enabled")))
                .collect(Collectors.toSet());
        for (String link : catalog.lineage(index)) {
            if (components.apply(link).equals(components.apply(index)))
                found.addAll(
                        0,
                        submissions.stream()
                                .filter(submission -> submission.index().equals(link))
                                .toList());
        }
        return found;
    }

    /** Takes null for {@code to} to run to the last close. */
    public List<Run> run(List<String> indices, Map<String, String> whatIf, @Nullable LocalDate to, Progress progress) {
        List<Calculator.Job> jobs = indices.stream()
                .map(catalog::require)
                .distinct()
                .map(id -> new Calculator.Job(definition(id, whatIf), rulings(id)))
                .toList();
        return Calculator.run(jobs, market, to, progress);
    }

    public Run run(String index, Map<String, String> whatIf, @Nullable LocalDate to) {
        return run(List.of(index), whatIf, to, Progress.NONE).get(0);
    }

    /** Writes the clean form, of one series or with an empty id of all, and returns the number of rows. */
    public long export(Kind kind, String id, Writer out) {
        try (Csv csv = new Csv(out, ',')) {
            return new Exporter(data, kind, id).write(csv);
        }
    }

    /** The row of the clean form that a value stands in, by column; empty when it is not in force. */
    public Map<String, String> row(SeriesKey key, LocalDate date) {
        return new Exporter(data, key.kind(), "").row(key, Days.of(date));
    }

    public List<Noted> findings(Progress progress) {
        List<Finding> found = findings;
        if (found == null) {
            found = DataChecks.run(market, inventory(), progress);
            findings = found;
        }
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

    /** Of every series but the instruments' attributes and single members of lists. */
    public List<Coverage> coverage() {
        List<Coverage> all = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (kind == Kind.INSTRUMENTS) continue;
            Shelf shelf = data.shelf(kind);
            for (String name : shelf.names()) {
                NavigableMap<Integer, Membership> list = kind == Kind.LISTS ? data.memberships(name) : new TreeMap<>();
                if (!list.isEmpty())
                    all.add(new Coverage(
                            new SeriesKey(kind, name, ""),
                            list.size(),
                            Days.date(list.firstKey()),
                            Days.date(list.lastKey())));
                for (String field : kind == Kind.LISTS ? List.<String>of() : shelf.fields(name)) {
                    Series series = shelf.series(name, field);
                    if (!series.isEmpty())
                        all.add(new Coverage(
                                new SeriesKey(kind, name, field),
                                series.size(),
                                Days.date(series.day(0)),
                                Days.date(series.lastDay())));
                }
            }
        }
        return all;
    }

    /** Every value that a series ever had, by date and then by import. For a list, its memberships. */
    public List<Version> versions(SeriesKey key) {
        if (key.kind() == Kind.LISTS && key.field().isEmpty()) {
            return data.memberships(key.name()).values().stream()
                    .map(list -> new Version(
                            Days.date(list.day()),
                            Words.count(list.ids().size(), "member") + ": " + Words.some(list.ids(), 8),
                            list.sources().apply(0),
                            true))
                    .toList();
        }
        Facts facts = data.shelf(key.kind()).versions(key.name(), key.field());
        return IntStream.range(0, facts.size())
                .mapToObj(at -> new Version(
                        Days.date(facts.day(at)),
                        facts.shown(at),
                        data.imports().source(facts, at),
                        !facts.isWithdrawal(at) && (at + 1 == facts.size() || facts.day(at + 1) != facts.day(at))))
                .toList();
    }

    private DataChecks.Inventory inventory() {
        Map<String, DataChecks.Named> instruments = new TreeMap<>();
        List<DataChecks.Named> fixings = new ArrayList<>();
        for (Kind kind : List.of(
                Kind.PRICES, Kind.DIVIDENDS, Kind.ACTIONS, Kind.FUNDAMENTALS, Kind.LISTS, Kind.FX, Kind.RATES)) {
            Shelf shelf = data.shelf(kind);
            for (String name : shelf.names()) {
                for (String field : shelf.fields(name)) {
                    boolean fixing = kind == Kind.FX || kind == Kind.RATES;
                    String label =
                            fixing ? new SeriesKey(kind, name, field).label() : kind == Kind.LISTS ? field : name;
                    if ((!fixing && instruments.containsKey(label))
                            || shelf.series(name, field).isEmpty()) continue;
                    DataChecks.Named named = new DataChecks.Named(label, shelf.series(name, field));
                    if (fixing) fixings.add(named);
                    else instruments.put(label, named);
                }
            }
        }
        return new DataChecks.Inventory(
                List.copyOf(instruments.values()),
                fixings,
                data.decisions(),
                catalog.ids().stream().map(catalog::definition).toList());
    }
}
