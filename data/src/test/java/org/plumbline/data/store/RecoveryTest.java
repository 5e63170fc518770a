package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.Patience;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/**
 * Version 1.1.0 made killed.zip. It imported a close of n for 2024-01-0n six times, rested for 50 seconds, and was killed
 * just after it had noted the seventh. It refuses that workspace as damaged.
 */
class RecoveryTest extends Lab {
    private final List<String> notices = new ArrayList<>();
    private Path killed;

    @BeforeEach
    void unpack() throws IOException {
        killed = workspace.folder();
        workspace.close();
        try (ZipFile zip = new ZipFile("src/test/resources/format-2/killed.zip")) {
            for (ZipEntry entry : zip.stream().toList())
                Files.copy(zip.getInputStream(entry), killed.resolve(entry.getName()));
        }
    }

    private void reopen() {
        workspace = Workspace.open(killed, Clock.systemUTC(), new Patience(Patience.USUAL.limit(), notices::add));
    }

    @Test
    void theEntryIsFoundAgain() throws IOException {
        byte[] before = Files.readAllBytes(Harm.store(killed));
        reopen();
        assertThat(export(Kind.PRICES)).hasSize(7).endsWith("2024-01-07,A,7,");
        assertThat(workspace.auditTrail()).hasSize(7);
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
        assertThat(notices).anyMatch(text -> text.contains("record 7") && text.contains("is whole"));
        assertThat(killed.resolve("before-recovery.mv.db")).hasBinaryContent(before);
    }

    @Test
    void anEntryThatCannotBeHadIsNamedAndPutOnRecord() throws IOException {
        Harm.garble(killed, "Import 7:");
        reopen();
        assertThat(export(Kind.PRICES)).hasSize(6);
        assertThat(workspace.losses().unseen()).singleElement().asString().contains("Record 7 is lost");
        load(closes("A", "2024-01-08", 8));
        assertThat(workspace.auditTrail()).extracting(AuditEntry::action).endsWith("lost", "loss", "import");
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void aStoreThatLacksMoreIsLeftForAPersonToSalvage() throws IOException {
        Files.writeString(killed.resolve("plumbline.head"), "format 2\nentry 9\n");
        byte[] before = Files.readAllBytes(Harm.store(killed));
        assertThatThrownBy(this::reopen).hasMessageContainingAll("6 of 9 records", "backup --salvage");
        assertThat(Harm.store(killed)).hasBinaryContent(before);
    }
}
