package org.plumbline.data.store.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.h2.mvstore.DataUtils;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Sha256;
import org.plumbline.data.store.faults.Breaker.Fault;
import org.plumbline.data.store.faults.Breaker.Work;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;

/**
 * Work on an aged store is killed, and failed, at each of its file calls. Afterwards the workspace must verify, hold
 * all that it held, hold the work whole or not at all, agree with what the user was told, and take another entry.
 */
class EveryStepTest extends Lab {
    private static final int HEADER_BYTES = 4096;

    /** Many faults leave the same files. */
    private final Map<String, List<String>> trailsByFiles = new HashMap<>();

    private final List<String> wrong = new ArrayList<>();

    @Test
    void aClose() throws IOException, InterruptedException {
        List<String> before = aged(12);
        sweep(Work.CLOSE, before, with(before, "publication"), Fault.KILL, Fault.FAIL, Fault.FULL, Fault.HELD);
    }

    @Test
    void aCompaction() throws IOException, InterruptedException {
        List<String> before = aged(15);
        long size = Files.size(folder.resolve("workspace/plumbline.mv.db"));
        sweep(Work.ENTRY, before, with(before, "definition"), Fault.KILL, Fault.FAIL, Fault.FULL, Fault.HELD);
        assertThat(Files.size(folder.resolve("results/KILL never/plumbline.mv.db")))
                .isLessThan(size / 2);
    }

    @Test
    void aRestore() throws IOException, InterruptedException {
        List<String> backedUp = aged(4);
        for (Path file : Breaker.list(folder.resolve("workspace"))) Files.delete(file);
        sweep(Work.RESTORE, List.of(), backedUp, Fault.KILL, Fault.FAIL, Fault.FULL, Fault.HELD);
    }

    @Test
    void aMigration() throws IOException, InterruptedException {
        workspace.close();
        try (ZipFile zip = new ZipFile("src/test/resources/format-1/workspace.zip")) {
            for (ZipEntry entry : zip.stream().toList())
                Files.copy(zip.getInputStream(entry), workspace.folder().resolve(entry.getName()));
        }
        age();
        List<String> trail = List.of(
                "definition",
                "import",
                "approval",
                "rejection",
                "publication",
                "correction",
                "acknowledgement",
                "setting");
        sweep(Work.OPEN, trail, trail, Fault.KILL, Fault.FAIL, Fault.FULL, Fault.HELD);
    }

    @Test
    void anEntryOnAShareThatDeniesTheStore() throws IOException, InterruptedException {
        List<String> before = aged(4);
        sweep(Work.ENTRY, before, before, Fault.CACHED_ABSENCE);
    }

    @Test
    void aRestoreOnAShareThatDeniesTheStore() throws IOException, InterruptedException {
        aged(4);
        open();
        load(closes("LATER", "2024-01-08", 1));
        List<String> before = actions(workspace);
        workspace.close();
        sweep(Work.RESTORE, before, before, Fault.CACHED_ABSENCE);
    }

    /** Leaves a closed workspace of so many entries and its backup, and returns their actions. */
    private List<String> aged(int entries) throws IOException {
        defineBasket();
        for (int entry = 3; entry <= entries; entry++) load(closes("OTHER" + entry, "2024-01-08", entry));
        workspace.backup(folder.resolve("backup"), Progress.NONE);
        List<String> actions = actions(workspace);
        workspace.close();
        age();
        return actions;
    }

    /** H2 counts a page's age from the time in the file's header, and may reuse dead space after 45 seconds. */
    private void age() throws IOException {
        Path file = folder.resolve("workspace/plumbline.mv.db");
        byte[] bytes = Files.readAllBytes(file);
        HashMap<String, String> header =
                DataUtils.parseMap(new String(bytes, 0, HEADER_BYTES, StandardCharsets.ISO_8859_1).split("\n", 2)[0]);
        header.remove("fletcher");
        header.put(
                "created",
                Long.toHexString(Long.parseLong(header.get("created"), 16)
                        - Duration.ofDays(1).toMillis()));
        String text = DataUtils.appendMap(new StringBuilder(), header).toString();
        int checksum = DataUtils.getFletcher32(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
        byte[] block = Arrays.copyOf(
                (text + ",fletcher:" + Integer.toHexString(checksum) + "\n").getBytes(StandardCharsets.ISO_8859_1),
                HEADER_BYTES);
        for (int copy = 0; copy < 2; copy++) System.arraycopy(block, 0, bytes, copy * HEADER_BYTES, HEADER_BYTES);
        Files.write(file, bytes);
    }

    private void sweep(Work work, List<String> before, List<String> after, Fault... faults)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.nio.file.spi.DefaultFileSystemProvider=" + WatchedFiles.class.getName(),
                "-cp",
                System.getProperty("java.class.path"),
                Breaker.class.getName(),
                folder.toString(),
                work.name()));
        for (Fault fault : faults) command.add(fault.name());
        Path log = folder.resolve("log");
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(log)).isZero();

        List<Path> results = Breaker.list(folder.resolve("results")).stream()
                .filter(Files::isDirectory)
                .toList();
        for (Fault fault : faults)
            assertThat(results)
                    .anyMatch(result -> result.getFileName().toString().startsWith(fault.name()));
        for (Path result : results) judge(result, before, after);
        assertThat(wrong).isEmpty();
    }

    private void judge(Path result, List<String> before, List<String> after) throws IOException {
        String name = result.getFileName().toString();
        String said = Files.readString(Path.of(result + ".said"));
        List<String> found = trailsByFiles.computeIfAbsent(fingerprint(result), first -> trail(result));
        boolean saysStored = said.equals(Breaker.DONE) || said.contains("this was stored");
        boolean saysNotStored = said.matches("(?s).*([Nn]othing was|was not stored|left as it is).*");
        boolean isRight = saysStored
                ? found.equals(after)
                : saysNotStored ? found.equals(before) : found.equals(before) || found.equals(after);
        boolean blamesRightly = !said.contains("damaged")
                && (!said.contains("Free some space") || name.startsWith(Fault.FULL.name()))
                && (said.equals(Breaker.DONE) || !name.equals(Fault.HELD.name()));
        if (!isRight || !blamesRightly) wrong.add(name + ": told \"" + said + "\", and it holds " + found);
    }

    private static String fingerprint(Path result) throws IOException {
        StringBuilder files = new StringBuilder();
        for (Path file : Breaker.list(result))
            files.append(file.getFileName()).append(Sha256.of(Files.readAllBytes(file)));
        return files.toString();
    }

    /** The actions on record, or what is wrong. */
    private static List<String> trail(Path result) {
        try (Workspace found = Workspace.open(result)) {
            List<String> actions = actions(found);
            found.define("after.toml", "id = \"AFTER\"\nextends = \"SRET\"");
            List<String> problems = found.verify(Progress.NONE);
            if (!actions(found).equals(with(actions, "definition"))) return List.of("another trail after a write");
            return problems.isEmpty() ? actions : problems;
        } catch (Refusal refusal) {
            return refusal.problems();
        }
    }

    private static List<String> actions(Workspace workspace) {
        return workspace.auditTrail().stream().map(AuditEntry::action).toList();
    }

    private static List<String> with(List<String> actions, String next) {
        List<String> more = new ArrayList<>(actions);
        more.add(next);
        return more;
    }
}
