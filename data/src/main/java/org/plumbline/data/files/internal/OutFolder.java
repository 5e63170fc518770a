package org.plumbline.data.files.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.store.Sha256;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** A folder while files are written into it, from any thread. It keeps the manifests true, and a failure stops no other file. */
final class OutFolder {
    private final Path path;
    private final Set<String> found;
    private final SortedMap<LocalDate, Manifest> manifests = new TreeMap<>();

    /** The names that each day's manifest must cover, as far as those files apply. */
    private final Map<LocalDate, Set<String>> due = new HashMap<>();

    /** Empty for a file that does not apply, and is not there. */
    private final Map<String, Optional<Manifest.Line>> settled = new ConcurrentHashMap<>();

    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final List<String> finished = new ArrayList<>();
    private final Set<String> failed = ConcurrentHashMap.newKeySet();
    private final Set<Problem> problems = new ConcurrentSkipListSet<>(Comparator.comparing(Problem::toString));

    /** It is created only with its first file. */
    OutFolder(Path path) {
        this.path = path;
        this.found = namesIn(path);
    }

    /** Whether the file is there with just that content. */
    static boolean holds(Path file, byte[] content) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) == content.length
                    && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** As it was found. */
    boolean had(String name) {
        return found.contains(name);
    }

    /** The days that had a manifest, in its place or set aside. */
    NavigableSet<LocalDate> manifestDays() {
        return found.stream()
                .flatMap(name -> Manifest.dayOf(name).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Reads a day's manifest, or begins one, so that it follows its files and gains these. Call it before any is written. */
    void vouch(LocalDate day, Collection<String> names) {
        manifests.computeIfAbsent(day, key -> new Manifest(path, day));
        due.computeIfAbsent(day, key -> new HashSet<>()).addAll(names);
    }

    /** Writes the file, or takes it away if it has no table. */
    void put(String name, Optional<Table> table) {
        if (table.isPresent()) put(name, table.get().bytes(), table.get().rows().size());
        else remove(name);
    }

    /** A file that is right already is left alone, so it does no harm if someone has it open. */
    void put(String name, byte[] content, long rows) {
        Path file = path.resolve(name);
        try {
            if (!(had(name) && holds(file, content))) {
                create();
                if (Files.isDirectory(file))
                    throw Problem.of(Fault.FILE, "{file} was not written: a folder of that name is in the way.", file)
                            .advise("Move it away, and try again.")
                            .refusal();
                setAsideFor(name);
                WholeFile.write(file, out -> out.write(content));
                changed.add(name);
            }
            settled.put(name, Optional.of(new Manifest.Line(Sha256.of(content), String.valueOf(rows))));
        } catch (Refusal refusal) {
            fail(List.of(name), Problem.behind(refusal));
        }
    }

    void remove(String name) {
        Path file = path.resolve(name);
        try {
            if (had(name)) {
                setAsideFor(name);
                FileCalls.writing(file, () -> Files.deleteIfExists(file));
            }
            settled.put(name, Optional.empty());
        } catch (IOException failure) {
            Problem problem = Problem.of(
                    Fault.FILE,
                    "{file} no longer applies, and was not removed: {reason}.",
                    file,
                    Trouble.reason(failure));
            fail(List.of(name), List.of(Trouble.advised(problem, failure)));
        }
    }

    void fail(Collection<String> names, List<Problem> why) {
        failed.addAll(names);
        problems.addAll(why);
    }

    /** Writes each manifest whose files are all there, the newest last, and returns the days of the others. */
    SortedSet<LocalDate> finish() {
        SortedSet<LocalDate> unfinished = new TreeSet<>();
        manifests.forEach((day, manifest) -> {
            if (failed.stream().anyMatch(name -> covers(day, name))) unfinished.add(day);
            else if (settled.keySet().stream().anyMatch(name -> covers(day, name)) && !write(day, manifest))
                unfinished.add(day);
        });
        return unfinished;
    }

    /** Those that were written, and of those that were right already the ones asked for. */
    List<Path> files(Predicate<String> isAsked) {
        Stream<String> present = settled.entrySet().stream()
                .filter(file -> file.getValue().isPresent())
                .map(Map.Entry::getKey);
        return Stream.concat(present.sorted(), finished.stream())
                .filter(isAsked.or(changed::contains))
                .map(path::resolve)
                .toList();
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    private boolean write(LocalDate day, Manifest manifest) {
        settled.forEach((name, line) -> {
            if (line.isEmpty()) manifest.lines.remove(name);
            else if (covers(day, name)) manifest.lines.put(name, line.get());
        });
        try {
            if (manifest.write()) changed.add(Manifest.nameFor(day));
            finished.add(Manifest.nameFor(day));
            return true;
        } catch (Refusal refusal) {
            problems.addAll(Problem.behind(refusal));
            return false;
        }
    }

    private boolean covers(LocalDate day, String name) {
        return requireNonNull(due.get(day)).contains(name)
                || requireNonNull(manifests.get(day)).lines.containsKey(name);
    }

    private synchronized void setAsideFor(String name) {
        manifests.forEach((day, manifest) -> {
            if (covers(day, name)) manifest.setAside();
        });
    }

    private void create() {
        try {
            if (!Files.isDirectory(path)) Files.createDirectories(path);
        } catch (IOException failure) {
            throw Problem.of(Fault.FILE, "the folder {folder} cannot be created: {why}.", path, Trouble.reason(failure))
                    .advise("Check the path and its disk or share, or choose another.")
                    .refusal(failure);
        }
    }

    private static Set<String> namesIn(Path folder) {
        if (!Files.isDirectory(folder)) return Set.of();
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName())).collect(Collectors.toSet());
        } catch (IOException | UncheckedIOException failure) {
            throw Reading.failed(folder.toString(), failure);
        }
    }
}
