package org.plumbline.data.files.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.internal.Reissue;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;

/** What one state has published and reissued, as the files need it. It calculates nothing, and any thread may use it. */
final class OnRecord {
    private final Archive archive;
    private final State state;
    private final List<Publication> publications;
    private final List<Reissue> reissues;
    private final List<String> indices;
    private final NavigableMap<LocalDate, List<Publication>> byClose = new TreeMap<>();
    private final Map<Integer, LocalDate> closeDays = new HashMap<>();
    private final Map<String, NavigableMap<LocalDate, Oversight.Published>> levels = new ConcurrentHashMap<>();

    private final Map<Publication, Run> runs = new ConcurrentHashMap<>();

    OnRecord(Archive archive, State state) {
        this.archive = archive;
        this.state = state;
        this.publications = archive.records().publications(state.entry());
        this.reissues = archive.records().reissues(state.entry());
        Set<String> published = new HashSet<>();
        for (Publication made : publications) {
            published.add(made.index());
            closeDays.merge(made.entry(), made.to(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        for (Publication made : publications)
            byClose.computeIfAbsent(closeDays.get(made.entry()), day -> new ArrayList<>())
                    .add(made);
        this.indices =
                state.catalog().ids().stream().filter(published::contains).toList();
    }

    /** Takes the runs that publications were just made from, which spares calculating them again. */
    OnRecord knowing(Map<Publication, Run> made) {
        runs.putAll(made);
        return this;
    }

    Optional<Run> runOf(Publication publication) {
        return Optional.ofNullable(runs.get(publication));
    }

    Archive archive() {
        return archive;
    }

    State state() {
        return state;
    }

    /** Those that have ever been published, in the order of the catalog. */
    List<String> indices() {
        return indices;
    }

    List<String> publishedOn(LocalDate day) {
        return indices.stream().filter(index -> levels(index).containsKey(day)).toList();
    }

    NavigableMap<LocalDate, Oversight.Published> levels(String index) {
        return levels.computeIfAbsent(index, id -> archive.published(state, id).byDate());
    }

    /** The publications of every close of a day, oldest first. A close is of the last day that it published. */
    List<Publication> closesOf(LocalDate day) {
        return byClose.getOrDefault(day, List.of());
    }

    /** Those of its audit entry, itself among them. */
    List<Publication> storedWith(Publication publication) {
        return publications.stream()
                .filter(made -> made.entry() == publication.entry())
                .toList();
    }

    /** The days that were closed, or had files reissued, after an audit entry. */
    SortedSet<LocalDate> daysAfter(int entry) {
        SortedSet<LocalDate> days = new TreeSet<>();
        closeDays.forEach((made, day) -> {
            if (made > entry) days.add(day);
        });
        reissues.stream().filter(made -> made.entry() > entry).forEach(made -> days.add(made.day()));
        return days;
    }

    /** The first entry that closed this day or a later one; past the last entry if none did. */
    int firstEntryFrom(LocalDate day) {
        return byClose.tailMap(day, true).values().stream()
                .mapToInt(made -> made.get(0).entry())
                .min()
                .orElse(state.entry() + 1);
    }

    /** The last day that its index had published before it; empty for a first publication. */
    Optional<LocalDate> publishedBefore(Publication publication) {
        return archive.records().publications(publication.entry() - 1, publication.index()).stream()
                .map(Publication::to)
                .max(Comparator.naturalOrder());
    }

    /** The levels that a publication changed or dropped, and the days that it put between published ones. */
    List<Restatement.Change> restatedBy(Publication publication) {
        // Most publications only add days, which spares laying the index's levels out.
        if (publishedBefore(publication)
                .filter(day -> !day.isBefore(publication.from()))
                .isEmpty()) return List.of();
        return archive.published(state, publication.index()).superseded().stream()
                .filter(old -> old.by().entry() == publication.entry())
                .map(Oversight.Superseded::change)
                .toList();
    }

    /** The one that a day's files now come from. A later publication of the day puts an end to it. */
    Optional<Reissue> reissue(String index, LocalDate day) {
        Oversight.Published level = levels(index).get(day);
        return reissues.stream()
                .filter(made -> made.index().equals(index) && made.day().equals(day))
                .filter(made ->
                        level != null && made.entry() > level.publication().entry())
                .reduce((earlier, later) -> later);
    }

    /** What the column {@code remark} says of a day. */
    String remark(Definition definition, LocalDate day, boolean isReissued) {
        return Stream.of(
                        state.isSynthetic() ? "synthetic data" : "",
                        levels(definition.id()).containsKey(day) ? "" : "not published",
                        definition.life().isBackTested(day) ? "back-tested" : "",
                        isReissued ? "reissued" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
