package org.plumbline.data.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import org.h2.mvstore.MVStoreTool;

/** Ways to damage a closed workspace. */
final class Harm {
    private Harm() {}

    static Path store(Path workspace) {
        return workspace.resolve("plumbline.mv.db");
    }

    /** The file keeps the pages as they were before, until it is compacted. */
    static void edit(Path workspace, String sql) {
        edit(workspace, connection -> {
            Sql.execute(connection, sql);
            return true;
        });
    }

    static void edit(Path workspace, Sql.Work<?> work) {
        try (Database database = Database.open(store(workspace), true)) {
            database.use(connection -> {
                work.on(connection);
                connection.commit();
                return true;
            });
        } catch (SQLException | IOException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Nothing in the file shows any more what was there before. */
    static void editForGood(Path workspace, String sql) {
        edit(workspace, sql);
        MVStoreTool.compact(store(workspace).toString(), false);
    }

    static void zero(Path workspace, int from, int to) throws IOException {
        byte[] bytes = Files.readAllBytes(store(workspace));
        Arrays.fill(bytes, from, Math.min(to, bytes.length), (byte) 0);
        Files.write(store(workspace), bytes);
    }

    /** Changes the first letter of a text, wherever the file has it. */
    static void garble(Path workspace, String text) throws IOException {
        String bytes = Files.readString(store(workspace), StandardCharsets.ISO_8859_1);
        Files.writeString(store(workspace), bytes.replace(text, "#" + text.substring(1)), StandardCharsets.ISO_8859_1);
    }
}
