package org.plumbline.data.internal.safekeeping;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.plumbline.data.internal.disk.FileCalls;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.disk.WholeFile;
import org.plumbline.data.store.Backup;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.Store;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Keeps a verified backup after each close, thins out the old ones, and knows how old the newest is. */
public final class Backups {
    /** The setting that holds the folder's absolute path. It is empty for none. */
    public static final String SETTING = "controls.backups";

    /** Beside the store: when and where a backup was last made by hand. A backup must not change what it copies. */
    private static final String NOTE = "plumbline.backup";

    private static final Duration WEEK = Duration.ofDays(7);
    private static final Logger LOG = Logger.getLogger(Backups.class.getName());

    private final Records records;
    private final Clock clock;
    private final Store store;

    public Backups(Records records, Clock clock) {
        this.records = records;
        this.clock = clock;
        this.store = records.store();
    }

    /** As it was set, perhaps on another computer; empty for none. */
    public String folder() {
        return records.setting(SETTING).orElse("");
    }

    /** Creates the folder and tries it, so that a slip shows now and not after a close. Returns what to store. */
    public String prepared(String typed) {
        if (typed.isBlank()) return "";
        try {
            Path folder = Path.of(typed.strip()).toAbsolutePath().normalize();
            Files.createDirectories(folder);
            if (Files.isSameFile(folder, store.path()))
                throw Problem.of(
                                Fault.NOT_ALLOWED,
                                "{folder} is the workspace itself, so its backups would be lost with it.",
                                folder)
                        .advise("Choose a folder on another disk.")
                        .refusal();
            FileCalls.discard(Files.createTempFile(folder, ".plumbline", ".partial"));
            return folder.toString();
        } catch (IOException | InvalidPathException failure) {
            Problem problem = Problem.of(
                    Fault.FILE, "backups cannot be kept in {folder}: {reason}.", typed, Trouble.reason(failure));
            throw Trouble.advised(problem, failure).refusal(failure);
        }
    }

    /** Writes one to a file of the user's choice. */
    public void write(Path file, Progress progress) {
        Backup.write(store, file, progress);
        try {
            String note = clock.instant() + "\n" + file.toAbsolutePath() + "\n";
            WholeFile.write(store.path().resolve(NOTE), out -> out.write(note.getBytes(StandardCharsets.UTF_8)));
        } catch (Refusal readOnly) {
            LOG.log(Level.FINE, "The backup was not noted", readOnly);
        }
    }

    /**
     * After a close: writes one into the folder and returns it. Empty if no folder is set, or a backup of the last week
     * holds every record already. The old ones are thinned out only once the new one has verified.
     */
    public Optional<Path> keep(Progress progress) {
        String setting = folder();
        if (setting.isEmpty()) return Optional.empty();
        Instant now = clock.instant();
        int entry = store.lastEntry();
        try {
            Path folder = here(setting);
            if (kept(folder).anyMatch(old -> old.entry() == entry && isRecent(old.at()))) return Optional.empty();
            Path file = KeptBackup.in(folder, prefix(), now, entry).file();
            Backup.write(store, file, progress);
            thin(folder, file);
            return Optional.of(file);
        } catch (IOException | InvalidPathException failure) {
            Problem problem = Problem.of(
                    Fault.FILE, "no backup was kept in {folder}: {reason}.", setting, Trouble.reason(failure));
            throw Trouble.advised(problem, failure).refusal(failure);
        } catch (Refusal refusal) {
            throw Problem.behind(refusal)
                    .get(0)
                    .after("the backup after this close failed: ")
                    .refusal(refusal);
        }
    }

    /** What to tell the user if no backup of the last week can be found. */
    public Optional<Problem> reminder() {
        if (store.lastEntry() == 0) return Optional.empty();
        Optional<Instant> newest =
                Stream.concat(newestKept().stream(), lastByHand().stream()).max(Comparator.naturalOrder());
        if (newest.filter(this::isRecent).isPresent()) return Optional.empty();
        return Optional.of(newest.map(at -> Problem.of(
                        Fault.NOT_FOUND,
                        "this workspace has no backup newer than a week. The last is of {date}.",
                        LocalDate.ofInstant(at, clock.getZone())))
                .orElse(Problem.of(Fault.NOT_FOUND, "no backup of this workspace from the last week is known.")));
    }

    private boolean isRecent(Instant at) {
        return at.isAfter(clock.instant().minus(WEEK));
    }

    /** One that a wrong clock has dated later would hide a gap for ever. */
    private boolean isPast(Instant at) {
        return at.isBefore(clock.instant().plus(Duration.ofDays(1)));
    }

    private Optional<Instant> newestKept() {
        String setting = folder();
        try {
            return setting.isEmpty()
                    ? Optional.empty()
                    : kept(here(setting)).map(KeptBackup::at).findFirst();
        } catch (IOException | InvalidPathException unreachable) {
            return Optional.empty();
        }
    }

    private Optional<Instant> lastByHand() {
        try {
            List<String> note = Files.readAllLines(store.path().resolve(NOTE));
            return note.size() == 2 && Backup.looksWhole(Path.of(note.get(1)))
                    ? Optional.of(Instant.parse(note.get(0))).filter(this::isPast)
                    : Optional.empty();
        } catch (IOException | InvalidPathException | DateTimeException none) {
            return Optional.empty();
        }
    }

    /** The folder is never created here: where a share is not connected, that would put the backups on the wrong disk. */
    private static Path here(String setting) {
        Path folder = Path.of(setting);
        if (!folder.isAbsolute()) throw new InvalidPathException(setting, "it is a path of another system");
        return folder;
    }

    /** This workspace's, newest first. A ruined one must not pass for a backup, nor push a sound one out. */
    private Stream<KeptBackup> kept(Path folder) throws IOException {
        String prefix = prefix();
        return FileCalls.reading(folder, () -> filesIn(folder)).stream()
                .flatMap(file -> KeptBackup.of(file, prefix).stream())
                .filter(kept -> isPast(kept.at()))
                .sorted(Comparator.comparing(KeptBackup::at)
                        .thenComparingInt(KeptBackup::entry)
                        .reversed())
                .filter(kept -> Backup.looksWhole(kept.file()));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure);
        }
    }

    private void thin(Path folder, Path newest) {
        try {
            Thinning.spare(kept(folder).toList(), LocalDate.now(clock), clock.getZone()).stream()
                    .map(KeptBackup::file)
                    .filter(file -> !file.equals(newest))
                    .forEach(FileCalls::discard);
        } catch (IOException failure) {
            LOG.log(Level.FINE, "The old backups stay until the next close", failure);
        }
    }

    /** Workspaces may share a folder, and a restored copy must never thin out the backups of its original. */
    private String prefix() {
        String name = String.valueOf(store.path().getFileName()).replaceAll("[^A-Za-z0-9]+", "_");
        return name.substring(0, Math.min(name.length(), 40)) + "-"
                + Sha256.of(records.identity()).substring(0, 8);
    }
}
