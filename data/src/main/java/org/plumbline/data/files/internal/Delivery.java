package org.plumbline.data.files.internal;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.life.internal.Announcements;
import org.plumbline.data.life.internal.Notice;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;

/** One writing into a folder: first it is told what is due, and then it writes all of that from the record. */
final class Delivery {
    /** A close lists the levels of the day after its last, which may lie beyond holidays. */
    private static final int DAYS_A_MANIFEST_LOOKS_AHEAD = 14;

    private final OnRecord record;
    private final OutFolder folder;
    private final Progress progress;
    private final LevelTables tables;
    private final SortedSet<LocalDate> levelDays = new TreeSet<>();
    private final Set<IndexDay> indexDays = new LinkedHashSet<>();
    private final Map<LocalDate, Set<String>> closes = new TreeMap<>();
    private final Map<String, LocalDate> unpublished = new LinkedHashMap<>();
    private final Map<String, Run> unpublishedRuns = new ConcurrentHashMap<>();

    private final Announcements announcements;
    private final Map<String, String> texts = new TreeMap<>();
    private final Set<LocalDate> firstCloses = new HashSet<>();

    private record IndexDay(String index, LocalDate day) {
        List<String> names() {
            return IndexFile.namesFor(index, day);
        }
    }

    Delivery(OnRecord record, OutFolder folder, Progress progress) {
        this.record = record;
        this.folder = folder;
        this.progress = progress;
        this.tables = new LevelTables(record);
        this.announcements = new Announcements(record.archive());
    }

    /** The files of some indices, published or not, with the day's levels. */
    void addIndices(List<String> indices, LocalDate day) {
        for (String index : indices) {
            if (record.levels(index).containsKey(day)) indexDays.add(new IndexDay(index, day));
            else unpublished.put(index, day);
        }
        if (!indices.isEmpty()) levelDays.add(day);
    }

    /**
     * A day's files of every index, its corrections and its manifest, and whatever its closes have outdated in the folder.
     *
     * @param withDaysCaughtUp whether also the earlier days that its closes published
     */
    void addClose(LocalDate day, boolean withDaysCaughtUp) {
        if (record.publishedOn(day).isEmpty() && record.closesOf(day).isEmpty()) return;
        Set<String> names = closes.computeIfAbsent(day, key -> new HashSet<>());
        names.add(LevelTables.correctionsName(day));
        for (String index : record.publishedOn(day)) add(new IndexDay(index, day), names);
        for (Publication made : record.closesOf(day)) {
            Set<LocalDate> fresh = withDaysCaughtUp ? newDays(made) : Set.of();
            made.from().datesUntil(made.to().plusDays(1)).forEach(covered -> {
                IndexDay files = new IndexDay(made.index(), covered);
                if (fresh.contains(covered)) add(files, names);
                else refresh(files, names);
            });
            // Its change is from the last level that this publication set.
            LocalDate next = record.levels(made.index()).higherKey(made.to());
            if (next != null
                    && requireNonNull(record.levels(made.index()).get(next))
                                    .publication()
                                    .entry()
                            < made.entry()) refreshLevels(next, names);
        }
    }

    /** For a folder that becomes the outbox, the day's close also sends the notices that earlier closes brought and that still stand. */
    void addStandingNotices(LocalDate day) {
        firstCloses.add(day);
    }

    /** The notices of indices that have no level on a day because of a market disruption. Call it after {@link #addClose}. */
    void addDisruptions(LocalDate day) {
        for (String index : record.indices()) {
            announcements
                    .ofDisruptedDay(record.state(), index, day)
                    .filter(notice -> !folder.had(notice.fileName()))
                    .ifPresent(notice -> {
                        texts.put(notice.fileName(), notice.text());
                        closes.getOrDefault(day, new HashSet<>()).add(notice.fileName());
                    });
        }
    }

    /** Returns the days whose manifests could not be finished. */
    SortedSet<LocalDate> write() {
        closes.forEach((day, names) -> {
            Map<String, String> further = notices(day);
            names.addAll(further.keySet());
            texts.putAll(further);
        });
        // A notice that was withdrawn and holds again has its first name, which an old manifest lists.
        if (texts.keySet().stream().anyMatch(folder::had))
            folder.manifestDays().forEach(day -> folder.vouch(day, List.of()));
        openManifests();
        writeIndexFiles();
        writeUnpublished();
        for (LocalDate day : levelDays) {
            Table levels = tables.levels(day, unpublished.containsValue(day) ? unpublishedRuns : Map.of());
            if (!levels.rows().isEmpty() || folder.had(LevelTables.levelsName(day)))
                folder.put(LevelTables.levelsName(day), Optional.of(levels));
        }
        for (LocalDate day : closes.keySet()) {
            Table corrections = tables.corrections(day);
            if (!corrections.rows().isEmpty()) folder.put(LevelTables.correctionsName(day), Optional.of(corrections));
        }
        texts.forEach((name, text) -> folder.put(
                name, text.getBytes(StandardCharsets.UTF_8), text.lines().count()));
        return folder.finish();
    }

    /** Those that got files which say that the day is not published. */
    List<String> unpublished() {
        return unpublished.keySet().stream()
                .filter(unpublishedRuns::containsKey)
                .toList();
    }

    /** The notices that go out with the closes of a day and stand in its manifest, by the names of their files. */
    private Map<String, String> notices(LocalDate day) {
        Announcements.Found<Notice> found =
                announcements.ofClose(record.state(), day, firstCloses.contains(day), progress);
        folder.fail(List.of(), found.problems());
        return found.notices().stream()
                .collect(Collectors.toMap(Notice::fileName, Notice::text, (first, later) -> later));
    }

    /** Those that had no level before. Of a first publication, only its last day counts. */
    private Set<LocalDate> newDays(Publication made) {
        Optional<LocalDate> before = record.publishedBefore(made);
        Set<LocalDate> days = new HashSet<>();
        for (LocalDate day : record.levels(made.index())
                .subMap(made.from(), true, made.to(), true)
                .keySet()) if (before.map(day::isAfter).orElse(day.equals(made.to()))) days.add(day);
        record.restatedBy(made).stream()
                .filter(change -> Double.isNaN(change.published()))
                .forEach(change -> days.add(change.date()));
        return days;
    }

    private void add(IndexDay files, Set<String> names) {
        indexDays.add(files);
        levelDays.add(files.day());
        names.addAll(files.names());
        names.add(LevelTables.levelsName(files.day()));
    }

    /** Only what the folder has. */
    private void refresh(IndexDay files, Set<String> names) {
        if (files.names().stream().anyMatch(folder::had)) {
            indexDays.add(files);
            names.addAll(files.names());
        }
        refreshLevels(files.day(), names);
    }

    private void refreshLevels(LocalDate day, Set<String> names) {
        if (!folder.had(LevelTables.levelsName(day))) return;
        levelDays.add(day);
        names.add(LevelTables.levelsName(day));
    }

    /** Those of the closes, and the others that may list a file which is about to change. */
    private void openManifests() {
        closes.forEach(folder::vouch);
        Map<LocalDate, List<String>> byDay = new HashMap<>();
        indexDays.forEach(files ->
                byDay.computeIfAbsent(files.day(), day -> new ArrayList<>()).addAll(files.names()));
        Stream.concat(levelDays.stream(), byDay.keySet().stream())
                .min(Comparator.naturalOrder())
                .ifPresent(first -> folder.manifestDays()
                        .tailSet(first.minusDays(DAYS_A_MANIFEST_LOOKS_AHEAD))
                        .forEach(day -> folder.vouch(day, byDay.getOrDefault(day, List.of()))));
    }

    private void writeIndexFiles() {
        Sources sources = new Sources(record, progress);
        List<Sources.Part> parts = new ArrayList<>();
        for (IndexDay files : indexDays) {
            if (record.levels(files.index()).containsKey(files.day()))
                parts.addAll(sources.partsOf(files.index(), files.day()));
            else if (!files.day().equals(unpublished.get(files.index())))
                files.names().forEach(folder::remove);
        }
        sources.each(
                parts,
                (part, run) -> put(part.files(), run, part.day(), part.reissue().isPresent()),
                (part, problems) -> folder.fail(IndexFile.namesFor(part.index(), part.day()), problems));
    }

    private void writeUnpublished() {
        new Runs(record.state(), Map.of(), progress).each(unpublished, attempt -> {
            Run run = attempt.run();
            try {
                if (run == null) throw new Refused(attempt.problems());
                put(List.of(IndexFile.values()), run, requireNonNull(unpublished.get(attempt.index())), false);
                unpublishedRuns.put(attempt.index(), run);
            } catch (Refusal refusal) {
                folder.fail(List.of(), Problem.behind(refusal));
            }
        });
    }

    private void put(List<IndexFile> files, Run run, LocalDate day, boolean isReissued) {
        String remark = record.remark(run.definition(), day, isReissued);
        for (IndexFile file : files) folder.put(file.nameFor(run.definition().id(), day), file.of(run, day, remark));
    }
}
