package org.plumbline.data.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.plumbline.data.internal.disk.Resources;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The store's formats: format n is what the first n migration scripts make. H2 cannot roll back a change of tables, so
 * a store is always created, migrated or restored in a scratch file that then takes its place.
 */
record Schema(List<String> migrations) {
    static final Schema CURRENT = new Schema(List.of(
            Resources.text(Schema.class, "migration-1.sql"),
            Resources.text(Schema.class, "migration-2.sql"),
            Resources.text(Schema.class, "migration-3.sql")));

    int format() {
        return migrations.size();
    }

    static int formatOf(Connection connection) throws SQLException {
        return Sql.query(connection, "SELECT MAX(version) FROM format", row -> row.getInt(1))
                .get(0);
    }

    void migrate(Connection connection, int to) throws SQLException {
        Sql.execute(connection, "CREATE TABLE IF NOT EXISTS format (version INT PRIMARY KEY)");
        for (int version = formatOf(connection) + 1; version <= to; version++) {
            Sql.execute(connection, migrations.get(version - 1));
            Sql.insert(connection, "format", List.of(version));
        }
    }

    /** The tables that a store of that format has, in the order of their names. */
    List<String> tablesOf(int format) {
        try (Connection empty = Sql.openInMemory()) {
            migrate(empty, Math.max(1, format));
            return Sql.tables(empty);
        } catch (SQLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Refuses what a later release wrote. */
    void requireKnown(int found, String what) {
        if (found > format()) {
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "{what} is from a newer version of Plumbline (format {found}; this version knows up to {known}).",
                            what,
                            found,
                            format())
                    .advise("Install that version to open it. Nothing was changed.")
                    .refusal();
        }
    }
}
