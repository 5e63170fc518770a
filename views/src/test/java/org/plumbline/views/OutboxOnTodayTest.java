package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;

/** SFWUSP holds A and B, and is published up to Friday 2012-05-04. */
class OutboxOnTodayTest extends Driven {
    private static final LocalDate FRIDAY = LocalDate.of(2012, 5, 4);

    private void publish(Workspace workspace) {
        Samples.load(workspace, Samples.companies(folder));
        workspace.oversight().publish("SFWUSP", FRIDAY, "tester", "", Progress.NONE);
        workspace.outbox().send(FRIDAY, folder.resolve("out"), Progress.NONE);
    }

    @Test
    void filesThatCouldNotBeWrittenAreNamedUntilTheyAre() throws TimeoutException, IOException {
        Path inTheWay = Files.writeString(folder.resolve("out"), "");
        open(null, null, this::publish);
        assertThat(text("#unwritten-files")).contains("The files of 2012-05-04 are not all in", "cannot be created");
        Files.delete(inTheWay);
        click("#write-owed");
        assertThat(folder.resolve("out/manifest_2012-05-04.csv")).exists();
        assertThat(onUi(() -> lookup("#unwritten-files").queryLabeled().getText()))
                .isEmpty();
    }

    @Test
    void anOpeningFileThatASplitHasOutdatedIsReissuedWithAReason() throws TimeoutException {
        open(null, null, workspace -> {
            publish(workspace);
            Samples.load(
                    workspace,
                    Samples.write(folder.resolve("split.csv"), "ex_date,id,action,ratio\n2012-05-07,A,split,2\n"));
        });
        assertThat(text("#outdated-files")).contains("SFWUSP_opening_2012-05-04.csv");
        click("#reissue");
        click("#send-form");
        assertThat(text("#form-problem")).contains("needs a reason");
        enter("#reissue-reason", "The split came late");
        click("#send-form");
        assertThat(folder.resolve("out/SFWUSP_opening_2012-05-04.csv"))
                .content()
                .contains("reissued");
        assertThat(onUi(() -> lookup("#outdated-files").queryLabeled().getText()))
                .isEmpty();
    }
}
