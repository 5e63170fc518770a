package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;

/** A selection party's files, reviewed with the window alone. */
class WeightReviewTest extends Driven {
    @Test
    void aFileThatBreaksTheCapIsRejectedAndTheNextIsApprovedFollowedAndWithdrawn()
            throws IOException, TimeoutException {
        String start = Files.readString(Path.of("../docs/examples/selection-party-start.csv"));
        open("SRET", View.OVERVIEW, workspace -> workspace.loadDemo(Progress.NONE));
        click("#define");
        startFrom("Template: Selection party");
        click("#save-definition");
        click("#tab-weights");
        assertThat(text("#weight-verdict")).isEqualTo("The next file is for 2025-09-19.");
        review("september.csv", start);
        assertThat(text("#weight-verdict")).isEqualTo("It can be approved for 2025-09-19: no findings.");
        click("#approve");

        // Company 01 takes a point from Company 02, and so has 5.45%.
        review("december.csv", start.replace("01,4.45%", "01,5.45%").replace("02,4.35%", "02,3.35%"));
        assertThat(text("#weight-verdict")).startsWith("It cannot be approved for 2025-12-19: 1 error");
        assertThat(String.join(" | ", row("#weight-limits", 0)))
                .contains("5%", "5.45%")
                .endsWith("Fail");
        assertThat(lookup("#approve").queryButton().isDisabled()).isTrue();
        click("#reject");
        assertThat(text("#weight-decided")).startsWith("december.csv is rejected for 2025-12-19");

        review("december-2.csv", start.replace("SYNP24,Synthetic Property 24", "SYNP25,Synthetic Property 25"));
        assertThat(List.of(row("#weight-trades", 0), row("#weight-trades", 1)))
                .satisfiesExactly(
                        first -> assertThat(first).containsSubsequence("Enters", "Synthetic Property 25", "0.55%"),
                        second -> assertThat(second).containsSubsequence("Leaves", "Synthetic Property 24"));
        assertThat(text("#approve")).isEqualTo("Approve for 2025-12-19");
        enter("#weight-reason", "Corrected by the party");
        click("#approve");
        assertThat(text("#weight-verdict")).isEqualTo("The next file is for 2026-03-20.");

        click("#tab-standings");
        click(onUi(() -> lookup("#standings").lookup("Corrected by the party").query()));
        click("#see-rebalance");
        assertThat(text("#rebalance-title")).contains("2025-12-19");
        assertThat(lookup("#trades").queryTableView().getItems())
                .as("forty names and a leaver")
                .hasSize(41);

        click("#tab-weights");
        click("#withdraw-approval");
        assertThat(text("#withdraw-effect")).contains("december-2.csv", "the holdings are kept");
        enter("#withdraw-reason", "Meant for March");
        click("#send-form");
        click("#tab-submissions");
        assertThat(row("#submissions", 0)).containsSubsequence("december-2.csv", "2025-12-19", "Approved", "Withdrawn");
        dialogs.answers.add(folder.resolve("record.xlsx"));
        click("#save-kept-record");
        try (ZipFile record = new ZipFile(folder.resolve("record.xlsx").toFile())) {
            assertThat(record.getInputStream(record.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("december-2.csv", "Corrected by the party", "Meant for March");
        }
    }

    @Test
    void aColumnAndAnUnknownNameAreChosenWithAClick() throws TimeoutException {
        openWeightsOfMix();
        review("may.csv", "name,Weight,Revised weight\nAlpha,0.49,0.52\nBetta,0.51,0.48\n");
        assertThat(texts("#weight-candidates")).hasSize(2);
        click("#column-B");
        assertThat(text("#weight-origin")).isEqualTo("Column B, Weight");
        click("Betta");
        click("#send-form");
        assertThat(text("#weight-matches .label")).isEqualTo("You matched “Betta” to Beta (B).");
        assertThat(text("#weight-figures")).contains("Turnover 1.00%");
        click("#column-C");
        assertThat(text("#weight-figures")).contains("Turnover 2.00%");
    }

    private void review(String name, String content) {
        dialogs.answers.add(Samples.write(folder.resolve(name), content));
        click("#choose-weights");
    }
}
