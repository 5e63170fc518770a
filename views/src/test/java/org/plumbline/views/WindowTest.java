package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import eu.hansolo.tilesfx.Tile;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plumbline.data.UserPreferences;
import org.plumbline.model.Words;

/** Each screen as a user works it. The figures are those worked in {@link Samples}. */
class WindowTest extends Driven {
    @Test
    void importChooseAnIndexStepAndReadALevel() throws TimeoutException {
        open("SOLTARES", View.OVERVIEW, workspace -> {});
        assertThat(text("#load-demo")).isEqualTo("Load the demo");
        click("#notice-import");
        dialogs.answers.add(Samples.fund(folder));
        click("#add-folder");
        assertThat(text("#import-counts")).isEqualTo("Rows: 40 new, 0 unchanged, 0 corrected.");
        click("#store-import");
        assertThat(dialogs.informed).anyMatch(message -> message.startsWith("SOLTVS1 calculates on this data"));
        click("#fold");
        click("SOLTARES");
        assertThat(text("#missing")).contains("SOLTARES stops on 2008-09-02", "Import a prices file");

        click("SOLTVS1");
        click("#previous-rebalance");
        click("#previous-rebalance");
        assertThat(text("#level")).isEqualTo("121.000");
        assertThat(onUi(() -> lookup("#tile-3").queryAs(Tile.class).getValue())).isEqualTo(36.63);
        click("#previous-rebalance");
        push(KeyCode.ALT, KeyCode.RIGHT);
        assertThat(text("#level")).isEqualTo("110.000");
        assertThat(text("#sentence")).startsWith("The level rose 10.00%");
    }

    @Test
    void aClickOnTheChartSelectsItsDayAndTheChartSavesAsPng() throws TimeoutException, IOException {
        open("SFWUSG", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#level-chart");
        assertThat(text("#level")).isEqualTo("105.26");
        dialogs.answers.add(folder.resolve("chart.png"));
        click("#save-png");
        assertThat(javax.imageio.ImageIO.read(folder.resolve("chart.png").toFile())
                        .getWidth())
                .isGreaterThan(2000);
    }

    @Test
    void theDayAndItsConstituentsAndItsRebalance() throws TimeoutException {
        open("SFWUSG", View.DAY, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#previous-day");
        // A's fall of 10 and B's rise of 10 cancel, and the dividend is 10 / 1.9.
        assertThat(texts("#waterfall"))
                .containsExactly(
                        "Previous level",
                        "100.000000",
                        "Prices",
                        "0.000000",
                        "FX",
                        "0.000000",
                        "Dividends",
                        "+5.263158",
                        "Rounding",
                        "0.000000",
                        "Level",
                        "105.263158");
        assertThat(texts("#working")).contains("= 200 / 1.9", "§3.1", "Divisor, from 2 to");

        click("#tab-constituents");
        assertThat(row("#constituents", 0))
                .containsSubsequence("B", "Beta", "110.0000", "55.00%", "50.00%", "+5.00%", "+5.2632");
        enter("#constituent-search", "alp");
        click("Alpha");
        assertThat(row("#events", 0))
                .containsExactly("2012-05-03", "Regular dividend of 10", "dividends.csv, row 2 (import 1)");

        click("#tab-rebalances");
        assertThat(text("#rebalance-facts")).contains("2 in, 0 out", "divisor 2.000000");
        assertThat(row("#coming", 0)).containsExactly("2012-07-04", "2012-08-01", "Full");
        click("#tab-selection");
        assertThat(row("#candidates", 2)).containsExactly("C", "Gamma", "Out", "Its company is on list FWPL, as C");
        interact(window::toggleTheme);
        for (View view : View.tabs()) click("#tab-" + Words.key(view));
    }

    @Test
    void volatilityDecisionsStepToTheDaysHeldBack() throws TimeoutException {
        open("SOLTVS1", View.REBALANCES, workspace -> Samples.load(workspace, Samples.fund(folder)));
        click("#held-back-previous");
        click("#held-back-previous");
        assertThat(text("#verdict")).startsWith("No rebalance yet").contains("only 1 of the 3");
        click("#previous-day");
        assertThat(text("#verdict")).startsWith("Rebalance: volatility of 33.02% calls for 30.29%");
        assertThat(text("#shares")).contains("It held 1.000000 shares, and sells 0.633746.");
        assertThat(row("#fund-returns", 0)).containsExactly("2016-10-19", "100.0000", "110.0000", "+0.095310");
    }

    @Test
    void aWhatIfShowsItsDifferenceAndCanBeShownEverywhere() throws TimeoutException {
        open("SFWUSG", View.WHAT_IF, workspace -> Samples.load(workspace, Samples.companies(folder)));
        enter("#key-base_level", "101");
        assertThat(text("#what-if-sentence")).contains("part on 2012-05-02", "101.00 against 100.00", "+100.0");
        click("#apply-what-if");
        assertThat(text("#level")).isEqualTo("101.00");
        click("#end-what-if");
        assertThat(text("#level")).isEqualTo("100.00");
    }

    @Test
    void aDecisionNeedsAReasonAndThenChangesTheIndex() throws TimeoutException {
        open("SOLTVS1", View.DECISIONS, workspace -> Samples.load(workspace, Samples.fund(folder)));
        click("#record-decision");
        assertThat(text("#decision-problem")).contains("needs a reason");
        enter("#decision-reason", "NAV withdrawn");
        click("#record-decision");
        assertThat(row("#decisions", 0)).startsWith("2016-10-28", "Disrupted day", "SOLTVS1", "IE00B81TMV64");
        assertThat(text("#level")).isEqualTo("121.000");
    }

    @Test
    void anImportsMappingCanBeChangedAndIsRemembered() throws TimeoutException {
        open("SFWUSG", View.DATA, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#import");
        dialogs.answers.add(
                Samples.write(folder.resolve("vendor.csv"), "Date,Ticker,Last,Settle\n2012-05-04,B,1l9,119\n"));
        click("#add-files");
        assertThat(text("#import-problems")).contains("row 2, column Last: \"1l9\" is not a number");
        assertThat(lookup("1l9").query().getPseudoClassStates()).contains(PseudoClass.getPseudoClass("fault"));
        click("#map-close");
        push(KeyCode.DOWN);
        push(KeyCode.ENTER);
        assertThat(text("#import-counts")).isEqualTo("Rows: 0 new, 0 unchanged, 1 corrected.");
        click("#store-import");
        click("SFWUSG");
        assertThat(text("#level")).isEqualTo("110.00");

        click("#import");
        dialogs.answers.add(
                Samples.write(folder.resolve("next.csv"), "Date,Ticker,Last,Settle\n2012-05-07,B,1,1.19\n"));
        click("#add-files");
        click("#store-import");
        assertThat(text("#level")).isEqualTo("47.99");
        click("#to-data");
        assertThat(row("#findings", 0)).contains("2012-05-07", "B", "next.csv, row 2 (import 3)");
        interact(() -> lookup("#findings").queryTableView().getSelectionModel().selectFirst());
        enter("#finding-note", "Asked the vendor");
        click("#acknowledge");
        assertThat(text("#findings-caption")).isEqualTo("0 open findings, 1 acknowledged.");
        click("#tab-imports");
        interact(() -> lookup("#imports").queryTableView().getSelectionModel().selectFirst());
        click("#undo-import");
        enter("#undo-reason", "Wrong column");
        click("#send-form");
        assertThat(row("#imports", 1)).startsWith("3").contains("Import 4");
        click("#back");
        assertThat(text("#level")).isEqualTo("110.00");
    }

    @Test
    void aWeightFileIsRejectedCorrectedAndApprovedAndThenChangesTheLevel() throws TimeoutException {
        openWeightsOfMix();
        click("#previous-day");
        assertThat(text("#level")).isEqualTo("105.00");
        dialogs.answers.add(Samples.write(
                folder.resolve("may.csv"), "rebalance_date,name,weight\n2012-05-02,Alpha,20%\n2012-05-02,Betta,80%\n"));
        click("#choose-weights");
        assertThat(texts("#weight-findings").get(0)).contains("Row 3", "Did you mean B (Beta)?");
        assertThat(lookup("#approve").queryButton().isDisabled()).isTrue();
        dialogs.answers.add(folder.resolve("findings.csv"));
        click("#save-findings");
        assertThat(folder.resolve("findings.csv")).content().contains("may.csv,2012-05-02,3,Betta,error");
        click("#reject");

        dialogs.answers.add(Samples.write(
                folder.resolve("may.csv"), "rebalance_date,name,weight\n2012-05-02,Alpha,20%\n2012-05-02,Beta,80%\n"));
        click("#choose-weights");
        assertThat(text("#weight-figures")).contains("Turnover 30.00%");
        click("#approve");
        assertThat(text("#weight-problem")).contains("Give a reason");
        enter("#weight-reason", "Confirmed by telephone");
        click("#approve");
        assertThat(text("#level")).isEqualTo("108.00");
        click("#tab-standings");
        assertThat(row("#standings", 0)).containsSubsequence("2012-05-02", "Approved", "may.csv");
        click("Confirmed by telephone");
        dialogs.answers.add(folder.resolve("blank.csv"));
        click("#save-template");
        assertThat(folder.resolve("blank.csv")).content().contains("2012-05-02,A,Alpha,");
        click("#tab-submissions");
        assertThat(List.of(row("#submissions", 0).get(3), row("#submissions", 1).get(3)))
                .containsExactly("Approved", "Rejected");
    }

    @Test
    void oversightPublishesRestatesReconcilesVerifiesAndReports() throws TimeoutException {
        open("SFWUSG", View.OVERSIGHT, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#publish");
        assertThat(text("#publish-problem")).isEmpty();
        assertThat(row("#publications", 0)).containsSubsequence("2012-05-02", "2012-05-04");
        Samples.load(
                window.desk().orElseThrow().workspace,
                Samples.write(folder.resolve("late/close.csv"), "date,id,close\n2012-05-04,B,119\n"));
        Samples.load(
                window.desk().orElseThrow().workspace,
                Samples.write(
                        folder.resolve("late/official.csv"),
                        "date,index,level\n2012-05-03,SFWUSG,105.26\n2012-05-04,SFWUSG,100\n"));
        interact(() -> window.desk().orElseThrow().reproduce(null));
        click("#tab-restatements");
        assertThat(row("#restatements", 0)).containsSubsequence("2012-05-04", "100.00", "110.00", "+1,000.00", "Yes");
        click("#tab-reconciliation");
        assertThat(row("#breaks", 0)).containsSubsequence("2012-05-04", "100.00", "110.00");
        click("#tab-ahead");
        assertThat(text("#opening-caption")).isEqualTo("Opening of 2012-05-07, with no known event.");
        click("#to-audit");
        click("#verify");
        assertThat(text("#verification")).contains("verify");

        click("#back");
        click("#report");
        dialogs.answers.add(folder.resolve("report.xlsx"));
        click("#write-report");
        assertThat(folder.resolve("report.xlsx")).isNotEmptyFile();
        click("#tab-publications");
        click("built in");
        click("#reproduce");
        assertThat(text("#level")).isEqualTo("100.00");
    }

    @Test
    void theThemeAndTheIndexAreRemembered() throws TimeoutException {
        open("SRET", View.OVERVIEW, workspace -> {});
        push(KeyCode.CONTROL, KeyCode.T);
        interact(stage::close);
        UserPreferences saved = new UserPreferences(folder.resolve("window.properties"));
        assertThat(List.of(saved.get("dark", ""), saved.get("index", ""), saved.get("recent", "")))
                .containsExactly("true", "SRET", folder.resolve("workspace").toString());
        assertThat(saved.number("width")).isGreaterThanOrEqualTo(1366);
    }

    @Test
    void aWindowThatWasOnlyEverClosedMaximisedOpensMaximised() throws TimeoutException {
        UserPreferences saved = new UserPreferences(folder.resolve("window.properties"));
        saved.set("maximized", true);
        saved.save();

        open("SRET", View.OVERVIEW, workspace -> {});

        assertThat(stage.isMaximized()).isTrue();
    }
}
