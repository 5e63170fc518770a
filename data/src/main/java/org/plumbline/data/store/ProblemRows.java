package org.plumbline.data.store;

import java.util.List;
import org.plumbline.data.store.internal.NotedProblem;

/** The kinds and statements of the problems that an entry was stored in spite of. */
final class ProblemRows {
    private ProblemRows() {}

    static void write(Store.Rows rows, List<NotedProblem> problems) {
        problems.forEach(problem -> rows.insert("problem", problem.index(), problem.kind(), problem.statement()));
    }

    /** None for an entry of format 1 or 2. */
    static List<NotedProblem> read(Store store, int entry, String index) {
        return store.format() < 3
                ? List.of()
                : store.query(
                        "SELECT kind, statement FROM problem WHERE entry = ? AND index_id = ? ORDER BY seq",
                        row -> new NotedProblem(index, row.getString(1), row.getString(2)),
                        entry,
                        index);
    }
}
