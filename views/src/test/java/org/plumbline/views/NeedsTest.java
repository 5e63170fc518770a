package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;

/** The checklist of what an index needs, where it cannot start and where it stops later. */
class NeedsTest extends Driven {
    private static final String LARGE = """
            id = "LARGE"
            formula = "divisor"
            currency = "USD"
            return = "price"
            start = 2024-01-30
            weighting = "equal"
            schedule = { months = [2], day = "first business day", selection_lead = 0 }
            screens.size = { figure = "float_cap_usd", at_least = 1000 }
            """;

    private void fill(Workspace workspace, String fundamentals) {
        Path market = folder.resolve("market");
        Samples.write(market.resolve("instruments.csv"), "id,currency\nA,USD\nB,USD\n");
        Samples.write(market.resolve("prices.csv"), """
                date,id,close
                2024-01-30,A,10
                2024-01-30,B,20
                2024-01-31,A,11
                2024-01-31,B,20
                2024-02-01,A,11
                2024-02-01,B,20
                """);
        if (!fundamentals.isEmpty())
            Samples.write(market.resolve("float.csv"), "date,id,float_shares\n" + fundamentals);
        Samples.load(workspace, market);
        workspace.define("large.toml", LARGE);
    }

    @Test
    void aBlankFileFromTheChecklistIsFilledInAndImportedFromIt() throws TimeoutException, IOException {
        open("LARGE", View.OVERVIEW, workspace -> fill(workspace, ""));
        assertThat(text("#missing")).contains("float_shares");
        assertThat(texts("#needs-funnel")).contains("2 fell, 0 left");
        assertThat(texts("#need-fundamentals-float_shares"))
                .contains("Missing", "Free-float shares", "Needed from 2024-01-30");

        Path blank = folder.resolve("float.csv");
        dialogs.answers.add(blank);
        click("#blank-fundamentals-float_shares");
        Files.writeString(blank, Files.readString(blank).replaceAll("(?m),$", ",500"));
        click("#import-fundamentals-float_shares");
        dialogs.answers.add(blank);
        click("#add-files");
        click("#store-import");
        // Half of the index gained 10%.
        assertThat(text("#level")).isEqualTo("105.00");
    }

    @Test
    void aLaterSelectionThatFindsNoOneShowsItsFunnelFromTheBanner() throws TimeoutException {
        open(
                "LARGE",
                View.OVERVIEW,
                workspace -> fill(workspace, "2024-01-30,A,500\n2024-01-30,B,500\n2024-02-01,A,1\n2024-02-01,B,1\n"));
        click("#stopped-needs");
        assertThat(text("#needs-stop")).contains("LARGE stops on 2024-02-01");
        assertThat(texts("#needs-funnel")).contains("2 fell, 0 left");
        assertThat(text("#needs-summary")).contains("each kind of input is on file");
    }

    @Test
    void theEditorListsWhatAnUnsavedIndexNeedsAndBackTestsItAgainAfterTheImport() throws TimeoutException {
        open("LARGE", View.OVERVIEW, workspace -> fill(workspace, ""));
        click("#define");
        startFrom("A new index like LARGE");
        click("#remedy-show_needs");
        assertThat(text("#needs-stop")).doesNotStartWith("LARGE stops").contains("float_shares");
        // The stored index's checklist lies behind the dialog, with the same buttons.
        click("#needs-dialog #import-fundamentals-float_shares");
        dialogs.answers.add(Samples.write(
                folder.resolve("float.csv"), "date,id,float_shares\n2024-01-30,A,500\n2024-01-30,B,500\n"));
        click("#add-files");
        click("#store-import");
        assertThat(text("#needs-dialog #needs-summary")).endsWith("has all that it needs.");
        click("#needs-close");
        assertThat(text("#definition-problem")).isEmpty();
        assertThat(texts("#back-test-holdings")).contains("A", "B");
    }
}
