package org.plumbline.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.plumbline.model.Refusal;

/**
 * What the window remembers for one user, outside any workspace. Losing it does no harm, so faults pass quietly.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class UserPreferences {
    private final Path file;
    private final Properties values = new Properties();

    public UserPreferences(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException absent) {
            values.clear();
        }
    }

    public String get(String name, String otherwise) {
        return values.getProperty(name, otherwise);
    }

    /** NaN when there is none. */
    public double number(String name) {
        String text = get(name, "");
        return text.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
    }

    public void set(String name, Object value) {
        values.setProperty(name, value.toString());
    }

    public void save() {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Disk.writeWhole(file, out -> values.store(out, "Plumbline"));
        } catch (IOException | Refusal failure) {
            Logger.getLogger(UserPreferences.class.getName())
                    .log(Level.FINE, "The preferences were not saved", failure);
        }
    }
}
