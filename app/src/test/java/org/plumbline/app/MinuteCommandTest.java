package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MinuteCommandTest extends Typing {
    @BeforeEach
    void publish() {
        definePair();
        done("close PAIR --date 2024-01-10 --by Ann");
    }

    @Test
    void anOverdueReviewIsANoteThatHoldsNothing() {
        assertThat(done("status").err()).doesNotContain("overdue");
        done("minute --about review --date 2023-01-09 --by Chair --text Unchanged");
        assertThat(done("status").err()).contains("overdue for PAIR. It was due by 2024-01-09.", "minute --about");
        assertThat(done("minute pair --about review --date 2024-01-10 --by Chair --text Again")
                        .err())
                .contains("The review of 2024-01-10 is on record for PAIR.");
        assertThat(done("status").err()).doesNotContain("overdue");
    }

    @Test
    void anUnknownKindIsRefusedWithTheKnownOnes() {
        assertThat(refused(2, "minute --about gossip --date 2024-01-10 --by Chair --text Hm"))
                .contains("gossip")
                .containsIgnoringCase("consultation");
    }

    @Test
    void minutesOutlastABackupAndASalvageOfTheirNeighbour() throws IOException {
        done("minute PAIR --about complaint --date 2024-01-09 --by Chair --text \"Late file'); --\"");
        done("hold PAIR --by Ann --reason Doubtful");
        done("minute --about action --date 2024-01-10 --by Chair --text \"Call the vendor\"");
        done("backup ./whole");
        Path store = folder.resolve("workspace/plumbline.mv.db");
        Files.writeString(
                store,
                Files.readString(store, StandardCharsets.ISO_8859_1).replace("Doubtful", "Dxubtful"),
                StandardCharsets.ISO_8859_1);
        done("backup --salvage ./salvaged");
        for (String backup : new String[] {"whole", "salvaged"}) {
            Path restored = folder.resolve("from-" + backup);
            Result.of(restored, "restore", folder.resolve(backup).toString());
            assertThat(Result.of(restored, "history", "PAIR").out())
                    .contains("2024-01-09,complaint,Late file'); --,,Chair on", "2024-01-10,action,Call the vendor");
        }
    }

    @Test
    void theAdministratorIsNamedOnRecordAndOnlyOnce() {
        assertThat(done("controls --administrator \"Acme Indices\" --by Chief").out())
                .endsWith(",Acme Indices\n");
        assertThat(done("controls --four-eyes on").out()).endsWith(",Acme Indices\n");
        done("controls --administrator \"Acme Indices\"");
        assertThat(done("history PAIR").out()).containsOnlyOnce("Acme Indices");
        assertThat(done("controls --administrator \"\"").out()).endsWith("off,\n");
    }
}
