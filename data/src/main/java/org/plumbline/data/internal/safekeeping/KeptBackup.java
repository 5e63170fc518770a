package org.plumbline.data.internal.safekeeping;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A backup that was kept after a close. Its name says all of this, so the folder needs no index.
 *
 * @param entry the last record that it holds
 */
record KeptBackup(Path file, Instant at, int entry) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("-([0-9TZ-]{18})-record-(\\d{1,9})\\.plumbline");

    /** {@code prefix} stands for the workspace. */
    static KeptBackup in(Path folder, String prefix, Instant at, int entry) {
        return new KeptBackup(
                folder.resolve(prefix + "-" + STAMP.format(at) + "-record-" + entry + ".plumbline"), at, entry);
    }

    /** Empty for any other file, which is then never touched. */
    static Optional<KeptBackup> of(Path file, String prefix) {
        String name = String.valueOf(file.getFileName());
        if (!name.startsWith(prefix)) return Optional.empty();
        Matcher parts = NAME.matcher(name.substring(prefix.length()));
        try {
            return parts.matches()
                    ? Optional.of(new KeptBackup(
                            file, STAMP.parse(parts.group(1), Instant::from), Integer.parseInt(parts.group(2))))
                    : Optional.empty();
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }
}
