package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The buttons by which the import dialog settles a problem. */
class ImportDialogTest extends Driven {
    @Test
    void oneRemedyLeadsToItsBoxAndAnotherGivesTheAnswer() throws TimeoutException {
        open("SFWUSG", View.DATA, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#import");
        dialogs.answers.add(Samples.write(folder.resolve("vendor.csv"), "Date,Close\n07/05/2012,91\n"));
        click("#add-files");
        click("#fix-id");
        Node box = lookup("#option-id").query();
        assertThat(onUi(() -> box.getScene().getFocusOwner())).isSameAs(box);
        enter("#option-id", "A");
        push(KeyCode.ENTER);
        click("#fix-dates-day-first");
        assertThat(text("#import-counts")).isEqualTo("Rows: 1 new, 0 unchanged, 0 corrected.");
    }
}
