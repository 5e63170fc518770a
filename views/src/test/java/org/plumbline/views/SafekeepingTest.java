package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** Backups, salvage and corrections in the window. SFWUSP holds 1 A and 1 B with a divisor of 2. */
class SafekeepingTest extends Driven {
    private void fill(Workspace workspace) {
        Samples.load(workspace, Samples.companies(folder));
        workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 3), "tester", "", Progress.NONE);
    }

    @Test
    void todayAsksForABackupUntilACloseKeepsOne() throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 4), "tester", "", Progress.NONE);
            Samples.load(
                    workspace,
                    Samples.write(folder.resolve("next.csv"), "date,id,close\n2012-05-07,A,90\n2012-05-07,B,102\n"));
        });
        assertThat(text("#backup-reminder")).isEqualTo("No backup of this workspace from the last week is known.");
        click("#keep-backups");
        enter("#backups-folder", folder.resolve("backups").toString());
        click("#send-form");
        click("#close-day");
        click("#send-form");
        assertThat(folder.resolve("backups")).isDirectoryContaining("glob:**-record-5.plumbline");
        assertThat(text("#backup-reminder")).isEmpty();
    }

    @Test
    void aBackupByHandEndsTheReminderToo() throws TimeoutException {
        open(null, null, this::fill);
        dialogs.answers.add(folder.resolve("by-hand.plumbline"));
        click("#back-up-now");
        assertThat(text("#backup-reminder")).isEmpty();
    }

    @Test
    void aResendIsTakenOverACorrectionOnlyIfTheBoxIsTicked() throws TimeoutException {
        open("SFWUSP", View.OVERVIEW, workspace -> {
            fill(workspace);
            workspace.enter(Kind.PRICES, Map.of("date", "2012-05-04", "id", "B", "close", "104"), "Notice");
        });
        assertThat(text("#level")).isEqualTo("97.00");
        click("#import");
        dialogs.answers.add(folder.resolve("companies/prices.csv"));
        click("#add-files");
        assertThat(text("#import-warnings")).contains("corrected to 104", "tick “Over corrections”");
        assertThat(text("#import-counts")).contains("0 new", "0 corrected");
        click("#over-corrections");
        assertThat(text("#import-counts")).contains("0 new", "1 corrected");
        click("#store-import");
        assertThat(text("#level")).isEqualTo("95.00");
    }

    @Test
    void aWorkspaceThatDoesNotOpenIsSalvagedIntoANewOne() throws TimeoutException {
        launch(null, null, workspace -> {
            fill(workspace);
            workspace.oversight().setMateriality(2.5);
            workspace.close();
            damage(workspace.folder().resolve("plumbline.mv.db"));
        });
        UiThread.await(
                "a salvage is offered", () -> lookup("#salvage").tryQuery().isPresent());
        UiThread.awaitFrame();
        assertThat(text("#open-problem")).contains("is damaged");
        dialogs.answers.add(folder.resolve("saved.plumbline"));
        dialogs.answers.add(folder.resolve("new"));
        click("#salvage");
        assertThat(dialogs.asked).singleElement().asString().startsWith("Record 3 is lost");
        assertThat(text("#today-losses")).contains("Record 3 is lost");
    }

    /** The header goes, and so does a letter of the last record. */
    private static void damage(Path store) {
        try {
            String bytes = Files.readString(store, StandardCharsets.ISO_8859_1);
            Files.writeString(
                    store,
                    "\0".repeat(8192) + bytes.substring(8192).replace("materiality", "Materiality"),
                    StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
