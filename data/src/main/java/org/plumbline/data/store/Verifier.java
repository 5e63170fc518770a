package org.plumbline.data.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;

/**
 * Checks the audit trail's chain, and that every stored row is as its entry recorded it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Verifier {
    private Verifier() {}

    /** What is wrong; nothing when the store is whole. */
    public static List<String> verify(Store store, Progress progress) {
        return store.exists() ? Problem.texts(store.read(connection -> verify(connection, progress))) : List.of();
    }

    static List<Problem> verify(Connection connection, Progress progress) throws SQLException {
        Verification verification = new Verification();
        for (String table : Sql.tables(connection))
            Sql.forEachRow(connection, table, row -> {
                progress.report("Verifying", -1);
                verification.add(table, row);
            });
        return verification.problems();
    }
}
