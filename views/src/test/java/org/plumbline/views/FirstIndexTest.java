package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.plumbline.views.parts.TimeChart;
import org.testfx.util.NodeQueryUtils;

/** From an empty workspace and four files as vendors send them to a charted index in euros, with the mouse alone. */
class FirstIndexTest extends Driven {
    private static final String VANTAGE =
            "timestamp,open,high,low,close,adjusted_close,volume,dividend_amount,split_coefficient\n";

    /** In the system's dialogs, which a test cannot work: first file, last file and Open, and then OK to one's name. */
    private static final int CLICKS_OUTSIDE = 4;

    private int clicks;

    @Test
    void fourFilesBecomeAChartedIndexInEurosWithinFifteenClicks() throws Exception {
        open("SRET", View.OVERVIEW, workspace -> {});
        press("#notice-import");
        dialogs.answers.add(vendorFiles());
        press("#add-files");
        assertThat(text("#import-proposals")).contains("AAA, BBB, CCC.L");
        press("#store-import");

        assertThat(text("#register-summary"))
                .isEqualTo("3 of 3 ticked. Choose a currency for 2 of them, or an exchange.");
        press("#all-exchanges");
        press("XNYS New York");
        press("#register-and-basket");

        assertThat(text("#basket-problem")).contains("end by 2020-12-11, and those of CCC.L begin on 2021-05-13");
        press("#leave-out");
        press("#basket-currency .arrow-button");
        press("EUR");
        assertThat(text("#basket-summary")).contains("It starts on 2020-12-10", "Regular dividends do not count");
        press("#save-basket");

        assertThat(text("#index-id")).isEqualTo("BASKET");
        // 500 × 12 ÷ 10 + 500 × 18 ÷ 20 is 1050 in dollars, and a dollar goes from 1 ÷ 1.2 to 1 ÷ 1.25 euros.
        assertThat(text("#level")).isEqualTo("1,008.00");
        assertThat(onUi(() -> stage.getScene().getRoot().lookupAll("*").stream()
                        .anyMatch(node -> node instanceof TimeChart
                                && NodeQueryUtils.isVisible().test(node))))
                .isTrue();
        assertThat(clicks + CLICKS_OUTSIDE).isLessThanOrEqualTo(15);
    }

    @Test
    void aTemplateSaysWhatTheWorkspaceLacksAndLeadsToThePlainBasket() throws Exception {
        open(
                "SRET",
                View.OVERVIEW,
                workspace -> Samples.load(
                        workspace, Samples.write(folder.resolve("closes.csv"), "date,id,close\n2020-12-10,AAA,10\n")));
        click("#define");
        assertThat(text("#template-needs")).endsWith("The workspace lacks free float and dividends.");
        click("#plain-basket");
        click("#basket-register");
        click("#all-currencies");
        click("USD");
        click("#register");
        assertThat(text("#basket-summary")).startsWith("It starts on 2020-12-10");
    }

    private void press(String query) {
        clicks++;
        click(query);
    }

    /** The test's chooser answers with one path, so the files lie in a folder. */
    private Path vendorFiles() throws IOException {
        Path inbox = folder.resolve("inbox");
        Samples.write(
                inbox.resolve("AAA.csv"),
                VANTAGE + "2020-12-11,12,12,12,12,12,900,0,1\n2020-12-10,10,10,10,10,9.5,800,0,1\n");
        Samples.write(
                inbox.resolve("BBB.csv"),
                VANTAGE
                        + "2020-12-11,18,18,18,18,18,900,0,1\n2020-12-10,20,20,20,20,19,800,0,1\n2020-12-09,21,21,21,21,20,700,0,1\n");
        Samples.write(
                inbox.resolve("CCC.L.csv"),
                "Date,Open,High,Low,Close,Adj Close,Volume\n2021-05-13,990,990,990,990,970,500\n");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(inbox.resolve("eurofxref-hist.zip")))) {
            zip.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
            zip.write("Date,USD,JPY,GBP,\n2020-12-11,1.25,126,0.9,\n2020-12-10,1.2,126,0.9,\n"
                    .getBytes(StandardCharsets.UTF_8));
        }
        return inbox;
    }
}
