package org.plumbline.data.internal.restating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.Product;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.RevisionLog;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.SubmissionLog;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Source;

/** Finds what moved published levels, by calculating them again after each record that could have. */
public final class RestatementCauses {
    private static final int MOST_PER_IMPORT = 20;

    private final Archive archive;
    private final State now;
    private final String index;
    private final LocalDate lastDate;

    public RestatementCauses(Archive archive, State now, String index, LocalDate lastDate) {
        this.archive = archive;
        this.now = now;
        this.index = index;
        this.lastDate = lastDate;
    }

    /** What was stored after the publication and moved its levels, in date order. */
    public List<Restatement.Cause> since(Publication publication, Progress progress) {
        Map<Integer, List<Restatement.Cause>> byImport = inputsSince(publication.importNumber());
        Map<Integer, Integer> importOfEntry = now.data().imports().all().stream()
                .collect(Collectors.toMap(stored -> stored.audit().entry(), Imports.Import::number));
        List<Restatement.Cause> causes = new ArrayList<>();
        Optional<Run> reproduced = run(archive.states().of(List.of(publication)));
        Map<LocalDate, Double> frozen =
                reproduced.map(RestatementCauses::levels).orElse(Map.of());
        Map<LocalDate, Double> before = levels(archive.states().at(publication.entry()));
        if (!publication.productVersion().equals(Product.VERSION))
            reproduced
                    .flatMap(run -> firstNotReproduced(publication, run))
                    .ifPresent(date -> causes.add(new Restatement.Cause(
                            date,
                            "the calculation was corrected after version " + publication.productVersion()
                                    + ", which published it; the inputs are the same")));
        moved(frozen, before).stream()
                .findFirst()
                .ifPresent(date -> causes.add(new Restatement.Cause(
                        date,
                        "the built-in calendars, instruments or rules were corrected after version "
                                + publication.productVersion())));
        for (AuditEntry entry : archive.records().store().auditTrail()) {
            if (entry.entry() <= publication.entry() || entry.entry() > now.entry()) continue;
            List<Restatement.Cause> inputs =
                    byImport.getOrDefault(importOfEntry.getOrDefault(entry.entry(), 0), List.of());
            if (inputs.isEmpty()
                    && !List.of("approval", SubmissionLog.WITHDRAWAL, RevisionLog.ADOPTION, "definition", "amendment")
                            .contains(entry.action())) continue;
            progress.report("Looking for the cause", (double) entry.entry() / now.entry());
            Map<LocalDate, Double> after = levels(archive.states().at(entry.entry()));
            List<LocalDate> moved = moved(before, after);
            before = after;
            if (moved.isEmpty()) continue;
            if (inputs.isEmpty())
                causes.add(new Restatement.Cause(
                        moved.get(0), entry.action() + " by " + entry.actor() + ": " + entry.summary()));
            inputs.stream()
                    .filter(input -> !input.date().isAfter(moved.get(moved.size() - 1)))
                    .sorted(Comparator.comparingLong(input ->
                            Math.abs(input.date().toEpochDay() - moved.get(0).toEpochDay())))
                    .limit(MOST_PER_IMPORT)
                    .forEach(causes::add);
        }
        causes.sort(Comparator.comparing(Restatement.Cause::date));
        return causes;
    }

    /** The first level that comes out otherwise from the very inputs and rules that were published. */
    private Optional<LocalDate> firstNotReproduced(Publication publication, Run reproduced) {
        // Where a salvage has lost inputs, they are not the same.
        if (!archive.losses().before(publication.entry()).isEmpty()) return Optional.empty();
        return new PublishedLevels(archive.records(), publication.entry(), index, archive.materiality())
                .changes(reproduced, publication.to()).stream()
                        .map(Restatement.Change::date)
                        .filter(date -> !date.isBefore(publication.from()))
                        .findFirst();
    }

    private static List<LocalDate> moved(Map<LocalDate, Double> before, Map<LocalDate, Double> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(date -> !Objects.equals(before.get(date), after.get(date)))
                .sorted()
                .toList();
    }

    private Map<LocalDate, Double> levels(State state) {
        return run(state).map(RestatementCauses::levels).orElse(Map.of());
    }

    private static Map<LocalDate, Double> levels(Run run) {
        return IntStream.range(0, run.size()).boxed().collect(Collectors.toMap(run::date, run::level));
    }

    private Optional<Run> run(State state) {
        try {
            return Optional.of(state.run(index, Map.of(), lastDate));
        } catch (Refusal incalculable) {
            return Optional.empty();
        }
    }

    /** The values dated up to the last published day that later imports stored, in the series that the index reads. */
    private Map<Integer, List<Restatement.Cause>> inputsSince(int importNumber) {
        State fresh = archive.states().at(now.entry());
        levels(fresh);
        Snapshot data = fresh.data();
        List<String> indices = fresh.restingOn(index);
        Set<String> priced =
                data.shelf(Kind.PRICES).read().stream().map(SeriesKey::name).collect(Collectors.toSet());
        Map<Integer, List<Restatement.Cause>> found = new HashMap<>();
        for (Kind kind : Kind.values()) {
            Shelf shelf = data.shelf(kind);
            for (SeriesKey key : kind == Kind.HOLIDAYS || kind == Kind.INSTRUMENTS ? shelf.keys() : shelf.read()) {
                if (EventFields.isDetails(key.field())
                        || (kind == Kind.DECISIONS
                                && indices.stream()
                                        .noneMatch(each -> fresh.catalog().holdsFor(key.name(), each)))
                        || (kind == Kind.INSTRUMENTS && !priced.contains(key.name()))) continue;
                addInputs(data, key, importNumber, found);
            }
        }
        return found;
    }

    private void addInputs(
            Snapshot data, SeriesKey key, int afterImport, Map<Integer, List<Restatement.Cause>> byImport) {
        Facts facts = data.shelf(key.kind()).changes(key.name(), key.field());
        for (int at = 0; at < facts.size() && facts.day(at) <= Days.of(lastDate); at++) {
            Source source = data.imports().source(facts, at);
            if (source.importNumber() <= afterImport) continue;
            String change = at > 0 && facts.day(at - 1) == facts.day(at)
                    ? facts.shown(at - 1) + " → " + facts.shown(at)
                    : "new, " + facts.shown(at);
            String text = key.kind() + " " + key.label() + (facts.day(at) == 0 ? "" : " of " + Days.text(facts.day(at)))
                    + ": " + change + " (" + source + ")";
            byImport.computeIfAbsent(source.importNumber(), number -> new ArrayList<>())
                    .add(new Restatement.Cause(Days.date(facts.day(at)), text));
        }
    }
}
