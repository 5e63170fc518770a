package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;

/** Holds, and who is on record. */
class PeopleCommandsTest extends Typing {
    @BeforeEach
    void publishMonday() {
        definePair();
        done("close PAIR --date 2024-01-08 --by Ann");
    }

    @Test
    void aHoldStopsEveryWayOfPublishing() {
        done("hold pair --by Ann --reason \"A dividend is in doubt\"");
        assertThat(exits(1, "status").column("checks")).containsExactly("on_hold");
        assertThat(exits(1, "close --date 2024-01-10 --by Bob --accept PAIR --reason Hurry")
                        .err())
                .contains("A dividend is in doubt", "hold PAIR --release", "Nothing new was published");
        assertThat(refused(1, "publish PAIR --to 2024-01-10 --by Bob")).contains("PAIR is on hold");
        done("hold PAIR --release --by Ann --reason Confirmed");
        done("close --date 2024-01-10 --by Bob");
    }

    @Test
    void theAccountStandsBesideEveryNameAndOutlastsABackup() {
        write("copy.toml", "id = \"COPY\"\nextends = \"PAIR\"\n");
        done("define ./copy.toml --by Bob");
        done("materiality 5 --by Cy");
        Result trail = done("audit");
        assertThat(trail.out()).startsWith("entry,at,by,action,summary,hash,account");
        assertThat(trail.column("by")).endsWith("Ann", "Bob", "Cy");
        assertThat(trail.column("account")).hasSize(5).containsOnly(Workspace.user());

        done("backup ./all.plumbline");
        Result.of(
                folder.resolve("other"),
                "restore",
                folder.resolve("all.plumbline").toString());
        assertThat(Result.of(folder.resolve("other"), "audit").out()).isEqualTo(trail.out());
    }
}
