package org.plumbline.data;

import java.nio.file.Path;
import java.util.Objects;

/**
 * Where this platform keeps a user's application data.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class UserFolders {
    private UserFolders() {}

    public static Path data() {
        String system = System.getProperty("os.name", "");
        Path home = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        if (system.startsWith("Windows")) return from("LOCALAPPDATA", home).resolve("Plumbline");
        if (system.startsWith("Mac")) return home.resolve("Library/Application Support/Plumbline");
        return from("XDG_DATA_HOME", home.resolve(".local/share")).resolve("plumbline");
    }

    private static Path from(String variable, Path otherwise) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty() ? otherwise : Path.of(value);
    }
}
