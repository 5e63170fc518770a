package org.plumbline.data.store.faults;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.store.faults.WatchedFiles.Kind;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;

/**
 * The child process of {@link EveryStepTest}. It does one piece of work on copies of a workspace, with a fault at each
 * step in turn. Under {@code results} it leaves each copy, and beside it what the user was told.
 */
final class Breaker {
    static final String DONE = "done";
    static final String KILLED = "killed";

    private static final Set<Kind> CHANGING = Set.of(Kind.CREATE, Kind.WRITE, Kind.MOVE, Kind.DELETE);

    enum Work {
        /** Publishes BASKET up to 2024-02-02. */
        CLOSE,

        /** Stores one small entry. */
        ENTRY,
        RESTORE,

        /** Only opens the workspace, which migrates or recovers it. */
        OPEN
    }

    enum Fault {
        /** The process dies just after a call that changes a file. */
        KILL,

        /** One call fails with an I/O error. */
        FAIL,

        /** From one write on, the disk is full. */
        FULL,

        /** Another program holds every file for the first try at it. */
        HELD,

        /** A share's cache says that no file is there, unless it is opened to be written. */
        CACHED_ABSENCE
    }

    private final Path folder;
    private final Work work;
    private final Path victim;

    private Breaker(Path folder, Work work) {
        this.folder = folder;
        this.work = work;
        this.victim = folder.resolve("victim");
    }

    /** Takes a folder with a workspace and a backup, the work, and the faults. */
    public static void main(String[] arguments) throws IOException {
        Breaker breaker = new Breaker(Path.of(arguments[0]), Work.valueOf(arguments[1]));
        Files.createDirectories(breaker.folder.resolve("results"));
        for (String fault : List.of(arguments).subList(2, arguments.length)) {
            switch (Fault.valueOf(fault)) {
                case KILL -> breaker.kill();
                case FAIL -> breaker.failEach(Fault.FAIL, Set.of(Kind.values()), "Input/output error");
                case FULL -> breaker.failEach(Fault.FULL, Set.of(Kind.WRITE), "No space left on device");
                case HELD -> breaker.hold();
                case CACHED_ABSENCE -> breaker.hide();
            }
        }
        // As the product does. H2 leaves threads behind when a read fails in a compaction.
        System.exit(0);
    }

    /** A kill leaves the files as they are at that moment, so one run with a copy after each call stands for all kills. */
    private void kill() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        String said = run(new WatchedFiles.Watcher() {
            @Override
            public void after(Kind kind, Path file) throws IOException {
                if (file.startsWith(victim) && CHANGING.contains(kind))
                    keep(Fault.KILL + " after " + calls.incrementAndGet() + " " + step(kind, file), KILLED);
            }
        });
        keep(Fault.KILL + " never", said);
    }

    private void failEach(Fault fault, Set<Kind> kinds, String reason) throws IOException {
        for (int due = 1; ; due++) {
            int first = due;
            AtomicInteger calls = new AtomicInteger();
            StringBuilder name = new StringBuilder();
            String said = run(new WatchedFiles.Watcher() {
                @Override
                public void before(Kind kind, Path file) throws IOException {
                    if (!file.startsWith(victim) || !kinds.contains(kind)) return;
                    int call = calls.incrementAndGet();
                    if (call == first) name.append(fault + " at " + call + " " + step(kind, file));
                    if (call == first || (call > first && fault == Fault.FULL))
                        throw new FileSystemException(file.toString(), null, reason);
                }
            });
            if (name.isEmpty()) return;
            keep(name.toString(), said);
        }
    }

    private void hold() throws IOException {
        Set<String> tried = new HashSet<>();
        keep(Fault.HELD.name(), run(new WatchedFiles.Watcher() {
            @Override
            public void before(Kind kind, Path file) throws IOException {
                if (victim.equals(file.getParent())
                        && (kind == Kind.OPEN || kind == Kind.MOVE)
                        && tried.add(step(kind, file)))
                    throw new FileSystemException(file.toString(), null, "Device or resource busy");
            }
        }));
    }

    private void hide() throws IOException {
        keep(Fault.CACHED_ABSENCE.name(), run(new WatchedFiles.Watcher() {
            @Override
            public void before(Kind kind, Path file) throws IOException {
                if (victim.equals(file.getParent())
                        && file.getFileName().toString().startsWith("plumbline.")
                        && (kind == Kind.LOOK || kind == Kind.OPEN)) throw new NoSuchFileException(file.toString());
            }
        }));
    }

    private static String step(Kind kind, Path file) {
        return kind + " " + file.getFileName();
    }

    /** Returns what the user was told. Anything but a refusal ends this process, and so fails the test. */
    private String run(WatchedFiles.Watcher watcher) throws IOException {
        copy(folder.resolve("workspace"), victim);
        WatchedFiles.watcher = watcher;
        try (Workspace workspace = Workspace.open(victim)) {
            switch (work) {
                case CLOSE -> close(workspace);
                case ENTRY -> workspace.define("new.toml", "id = \"NEW\"\nextends = \"SRET\"");
                case RESTORE -> workspace.restore(folder.resolve("backup"), Progress.NONE);
                case OPEN -> {}
            }
            return DONE;
        } catch (Refusal refusal) {
            return refusal.getMessage();
        } finally {
            WatchedFiles.watcher = null;
        }
    }

    private static void close(Workspace workspace) {
        DailyClose close = workspace.dailyClose();
        Board board = close.board(
                workspace.state(),
                new Board.Question(List.of("BASKET"), LocalDate.of(2024, 2, 2), "tester", Map.of()),
                standing -> {},
                Progress.NONE);
        if (close.close(board, Set.of("BASKET"), "Checked", Progress.NONE)
                .publications()
                .isEmpty()) throw new Refusal(board.standings().get(0).problem());
    }

    private void keep(String name, String said) throws IOException {
        copy(victim, folder.resolve("results").resolve(name));
        Files.writeString(folder.resolve("results").resolve(name + ".said"), said);
    }

    private static void copy(Path from, Path to) throws IOException {
        Path target = Files.createDirectories(WatchedFileSystem.unwrap(to));
        for (Path file : list(target)) Files.delete(file);
        for (Path file : list(WatchedFileSystem.unwrap(from))) Files.copy(file, target.resolve(file.getFileName()));
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
