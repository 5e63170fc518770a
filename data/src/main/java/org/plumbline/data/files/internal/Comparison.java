package org.plumbline.data.files.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.formula.Run;

/** Holds the opening, pro-forma and events files of published days against those that today's data gives. */
record Comparison(OnRecord record, Progress progress) {
    /** A difference below this is the arithmetic's own. */
    private static final double RELATIVE_NOISE = 1e-10;

    /** A published day, with its index's run on today's data. */
    record Subject(Run run, LocalDate day) {
        String index() {
            return run.definition().id();
        }
    }

    /** Whether today's data restates the day. The close settles that, and writes its files again. */
    boolean restates(Subject subject) {
        return subject.run().indexOf(subject.day()) < 0 || isUnsettled(subject);
    }

    /** The same, less a day that the calculation has dropped and whose level was left standing. */
    boolean isUnsettled(Subject subject) {
        return record
                .archive()
                .published(record.state(), subject.index())
                .changes(subject.run(), subject.day())
                .stream()
                .anyMatch(change -> change.date().equals(subject.day()));
    }

    /**
     * In the order given, with one subject for each index. What can no longer be calculated as it was issued counts as unchanged.
     *
     * @param withNews whether an event counts that became known later and lies beyond the next day, so that the next file has it
     * @param folder where a file that equals today's spares calculating the issued one
     */
    List<Outdated> of(List<Subject> subjects, boolean withNews, Optional<Path> folder) {
        Sources sources = new Sources(record, progress);
        Map<String, Map<IndexFile, Optional<Table>>> today = new ConcurrentHashMap<>();
        Queue<Sources.Part> doubtful = new ConcurrentLinkedQueue<>();
        Parallel.forEach(subjects, subject -> {
            List<Sources.Part> parts = sources.partsOf(subject.index(), subject.day());
            Sources.Part issued = parts.get(parts.size() - 1);
            if (issued.entry() == record.state().entry() || restates(subject)) return;
            try {
                Map<IndexFile, Optional<Table>> tables = tables(issued, subject.run());
                if (folder.filter(path -> holdsAll(path, issued, tables)).isPresent()) return;
                today.put(subject.index(), tables);
                doubtful.add(issued);
            } catch (Refusal refusal) {
                // The next day cannot be calculated, which its close reports.
            }
        });
        Map<String, Outdated> found = new ConcurrentHashMap<>();
        sources.each(
                doubtful,
                (part, run) -> compare(part, run, requireNonNull(today.get(part.index())), withNews)
                        .ifPresent(outdated -> found.put(part.index(), outdated)),
                (part, problems) -> {});
        return subjects.stream()
                .map(subject -> found.get(subject.index()))
                .filter(Objects::nonNull)
                .toList();
    }

    private Map<IndexFile, Optional<Table>> tables(Sources.Part part, Run run) {
        String remark =
                record.remark(run.definition(), part.day(), part.reissue().isPresent());
        Map<IndexFile, Optional<Table>> tables = new EnumMap<>(IndexFile.class);
        IndexFile.AHEAD.forEach(file -> tables.put(file, file.of(run, part.day(), remark)));
        return tables;
    }

    private static boolean holdsAll(Path folder, Sources.Part part, Map<IndexFile, Optional<Table>> tables) {
        return tables.entrySet().stream().allMatch(found -> {
            Path file = folder.resolve(found.getKey().nameFor(part.index(), part.day()));
            return found.getValue()
                    .map(table -> OutFolder.holds(file, table.bytes()))
                    .orElseGet(() -> Files.notExists(file));
        });
    }

    private Optional<Outdated> compare(
            Sources.Part part, Run run, Map<IndexFile, Optional<Table>> today, boolean withNews) {
        LocalDate next = run.businessDays().plus(part.day(), 1);
        List<String> files = new ArrayList<>();
        Set<String> causes = new TreeSet<>();
        Set<String> touched = new TreeSet<>();
        tables(part, run).forEach((file, issued) -> {
            Optional<Table> now = requireNonNull(today.get(file));
            Map<String, List<List<Object>>> before = byId(issued);
            Map<String, List<List<Object>>> after = byId(now);
            boolean isEvents = file == IndexFile.EVENTS;
            Predicate<List<Object>> counts = row -> withNews || !isEvents || !((LocalDate) row.get(0)).isAfter(next);
            List<String> ids = Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .filter(id -> differ(before.getOrDefault(id, List.of()), after.getOrDefault(id, List.of()), counts))
                    .toList();
            if (ids.isEmpty()) return;
            files.add(file.nameFor(part.index(), part.day()));
            touched.addAll(ids);
            // One changed event moves every weight, so the rows that merely follow from it name no cause.
            ids.stream()
                    .filter(id -> isEvents || before.containsKey(id) != after.containsKey(id))
                    .forEach(causes::add);
        });
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(new Outdated(
                        part.index(), part.day(), files, List.copyOf(causes.isEmpty() ? touched : causes)));
    }

    /** Each row without its remark. */
    private static Map<String, List<List<Object>>> byId(Optional<Table> file) {
        Map<String, List<List<Object>>> rows = new HashMap<>();
        file.ifPresent(table -> {
            int id = table.columns().indexOf("id");
            int remark = table.columns().indexOf("remark");
            for (List<Object> row : table.rows()) {
                List<Object> cells = new ArrayList<>(row);
                cells.set(remark, "");
                rows.computeIfAbsent(row.get(id).toString(), key -> new ArrayList<>())
                        .add(cells);
            }
        });
        return rows;
    }

    private static boolean differ(List<List<Object>> issued, List<List<Object>> now, Predicate<List<Object>> counts) {
        return issued.stream().anyMatch(row -> lacks(now, row))
                || now.stream().filter(counts).anyMatch(row -> lacks(issued, row));
    }

    private static boolean lacks(List<List<Object>> rows, List<Object> row) {
        return rows.stream()
                .noneMatch(other -> IntStream.range(0, row.size()).allMatch(at -> isSame(row.get(at), other.get(at))));
    }

    private static boolean isSame(Object one, Object other) {
        return one.equals(other)
                || (one instanceof Double first
                        && other instanceof Double second
                        && Math.abs(first - second) <= RELATIVE_NOISE * Math.abs(first));
    }
}
