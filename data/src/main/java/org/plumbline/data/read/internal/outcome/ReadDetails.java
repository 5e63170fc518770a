package org.plumbline.data.read.internal.outcome;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.read.Preview;
import org.plumbline.model.internal.problem.Problem;

/** Ties the problems of an import to its files and cells. A problem's place cannot: two files may have one name. */
public final class ReadDetails {
    private final Map<Problem, Path> files = new HashMap<>();
    private final IdentityHashMap<Preview, TableDetails> tables = new IdentityHashMap<>();

    /** A cell of a preview: its row's number, and its column counted from 0. */
    public record Cell(int row, int column) {}

    private record TableDetails(boolean isWide, Map<Cell, Problem> faults) {}

    /** Of files that have the very same problem, the first is kept. */
    public synchronized void add(Problem problem, Path file) {
        files.putIfAbsent(problem, file);
    }

    public synchronized void add(Preview table, boolean isWide, Map<Cell, Problem> faults) {
        tables.put(table, new TableDetails(isWide, Map.copyOf(faults)));
    }

    /** The file or folder, as it was given, that a problem, a warning or a note arose in. */
    public synchronized Optional<Path> fileOf(Problem problem) {
        return Optional.ofNullable(files.get(problem));
    }

    public synchronized Optional<Problem> faultAt(Preview table, Cell cell) {
        return Optional.ofNullable(tables.get(table))
                .map(details -> details.faults().get(cell));
    }

    /** Whether a table has a column or a row for each series, so that its columns are not mapped to fields. */
    public synchronized boolean isWide(Preview table) {
        return Optional.ofNullable(tables.get(table))
                .filter(TableDetails::isWide)
                .isPresent();
    }
}
