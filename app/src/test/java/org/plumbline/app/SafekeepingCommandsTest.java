package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backups, salvage, corrections and undo from the command line. ONE holds only A, which closes at 100 and then 101. */
class SafekeepingCommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void market() throws IOException {
        plumbline("import", file("i.csv", "id,currency,exchange\nA,USD,XNYS\n"));
        plumbline("import", file("p.csv", "date,id,close\n2024-03-04,A,100\n2024-03-05,A,101\n"));
        plumbline("define", file("one.toml", """
                id = "ONE"
                formula = "divisor"
                currency = "USD"
                return = "price"
                start = 2024-03-04
                weighting = "fixed"
                components.A.weight = 1.0
                """));
    }

    @Test
    void aCloseKeepsABackupAndStatusStopsAsking() {
        Path backups = folder.resolve("backups");
        assertThat(plumbline("status", "ONE").err()).contains("note: no backup", "controls --backups");
        assertThat(plumbline("controls", "--backups", backups.toString()).out())
                .isEqualTo("enforce,four_eyes,backups,administrator\noff,off," + backups + ",\n");
        assertThat(close().err()).contains("A verified backup is kept");
        assertThat(backups).isDirectoryContaining("glob:**-record-5.plumbline");
        assertThat(plumbline("status").err()).doesNotContain("backup");
        assertThat(plumbline("controls", "--backups", "off").out()).endsWith("off,off,off,\n");
    }

    @Test
    void aBackupThatFailsDoesNotFailTheClose() throws IOException {
        plumbline("controls", "--backups", folder.resolve("share").toString());
        Files.delete(folder.resolve("share"));
        Result closed = close();
        assertThat(closed.status()).isZero();
        assertThat(closed.err()).contains("Published now: ONE", "warning: no backup was kept");
    }

    @Test
    void aDamagedWorkspaceIsSalvagedAndItsLossIsNeverForgotten() throws IOException {
        Path store = folder.resolve("workspace/plumbline.mv.db");
        Files.writeString(
                store,
                Files.readString(store, StandardCharsets.ISO_8859_1).replace("\"divisor\"", "\"dixisor\""),
                StandardCharsets.ISO_8859_1);
        String saved = folder.resolve("saved").toString();
        assertThat(plumbline("verify").err()).contains("backup --salvage");
        assertThat(plumbline("backup", saved).status()).isOne();
        Result salvage = plumbline("backup", "--salvage", saved);
        assertThat(salvage.status()).isZero();
        assertThat(salvage.err()).contains("warning: record 3 is lost: the definition", "It holds 2 of 3 records");

        Path restored = folder.resolve("restored");
        assertThat(Result.of(restored, "restore", saved).err()).contains("Record 3 is lost");
        Result.of(restored, "define", folder.resolve("one.toml").toString());
        Result levels = Result.of(restored, "levels", "ONE");
        assertThat(levels.out()).contains("2024-03-05,ONE,101.00");
        assertThat(levels.err()).doesNotContain("lost");
        assertThat(Result.of(restored, "verify").err()).contains("Record 3 is lost", "The workspace verifies");
    }

    @Test
    void aCorrectionStandsUntilItIsOverruledOrUndone() {
        String again = folder.resolve("p.csv").toString();
        plumbline("correct", "prices", "date=2024-03-05", "id=A", "close=102", "--by", "checker", "--reason", "Typo");
        assertThat(plumbline("import", again).err()).contains("warning: p.csv, row 3", "checker corrected to 102");
        assertThat(plumbline("levels", "ONE").out()).contains("ONE,102.00");
        plumbline("import", again, "--over-corrections");
        assertThat(plumbline("levels", "ONE").out()).contains("ONE,101.00");
        plumbline("undo", "4", "--reason", "The correction was right");
        assertThat(plumbline("levels", "ONE").out()).contains("ONE,102.00");
        assertThat(plumbline("imports").out().lines().filter(row -> row.startsWith("4,")))
                .singleElement()
                .asString()
                .endsWith(",5,false");
    }

    private Result close() {
        return plumbline("close", "ONE", "--date", "2024-03-05", "--by", "closer");
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private Result plumbline(String... arguments) {
        return Result.of(folder.resolve("workspace"), arguments);
    }
}
