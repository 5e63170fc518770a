package org.plumbline.data.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The little that plain JDBC needs to be pleasant. Values always travel as parameters. */
final class Sql {
    private Sql() {}

    /** Makes one object of a row. */
    @FunctionalInterface
    interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    /** Work on a connection. */
    @FunctionalInterface
    interface Work<T> {
        T on(Connection connection) throws SQLException, IOException;
    }

    static Connection openInMemory() throws SQLException {
        return new org.h2.jdbc.JdbcConnection("jdbc:h2:mem:;DB_CLOSE_ON_EXIT=FALSE", new Properties(), "", "", false);
    }

    static <T> List<T> query(Connection connection, String sql, Mapper<T> mapper, Object... parameters)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int at = 0; at < parameters.length; at++) statement.setObject(at + 1, parameters[at]);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) found.add(mapper.map(rows));
                return found;
            }
        }
    }

    static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The table's name must be one of ours. */
    static void insert(Connection connection, String table, List<@Nullable Object> row) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(
                "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(row.size() - 1) + ")")) {
            for (int at = 0; at < row.size(); at++) statement.setObject(at + 1, row.get(at));
            statement.executeUpdate();
        }
    }

    /** The tables of entries, which is all but that of the format. */
    static List<String> tables(Connection connection) throws SQLException {
        return query(
                connection,
                "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC' AND table_name <> 'FORMAT' ORDER BY 1",
                row -> row.getString(1).toLowerCase(Locale.ROOT));
    }

    /** The names of the classes that a table's cells are read as. */
    static List<String> columnClasses(Connection connection, String table) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("SELECT * FROM " + table)) {
            List<String> classes = new ArrayList<>();
            for (int column = 1; column <= statement.getMetaData().getColumnCount(); column++)
                classes.add(statement.getMetaData().getColumnClassName(column));
            return classes;
        }
    }

    /** Hands over every row of a table in order, one at a time, since a table may not fit in memory. */
    static void forEachRow(Connection connection, String table, Consumer<List<@Nullable Object>> action)
            throws SQLException {
        for (int[] key : query(connection, "SELECT entry, seq FROM " + table + " ORDER BY entry, seq", row ->
                new int[] {row.getInt(1), row.getInt(2)})) {
            query(connection, "SELECT * FROM " + table + " WHERE entry = ? AND seq = ?", Sql::values, key[0], key[1])
                    .forEach(action);
        }
    }

    private static List<@Nullable Object> values(ResultSet row) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) values.add(row.getObject(column));
        return values;
    }
}
