package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.Workspace;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.views.session.Desk;
import org.plumbline.views.today.TodayRow;

/** Today when several indices are held. SFWUSP and SFWUSG hold 1 Alpha at 90 and 1 Beta at 100 on 2012-05-04. */
class BadDayTest extends Driven {
    private static final LocalDate FRIDAY = LocalDate.of(2012, 5, 4);

    private void openWith(double alpha, double beta) throws TimeoutException {
        openWith(alpha, beta, workspace -> {});
    }

    private void openWith(double alpha, double beta, Consumer<Workspace> before) throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            for (String index : List.of("SFWUSP", "SFWUSG"))
                workspace.oversight().publish(index, FRIDAY, "tester", "", Progress.NONE);
            before.accept(workspace);
            load(workspace, "next.csv", "date,id,close\n2012-05-07,A," + alpha + "\n2012-05-07,B," + beta + "\n");
        });
    }

    private void load(Workspace workspace, String name, String content) {
        Samples.load(workspace, Samples.write(folder.resolve(name), content));
    }

    /** EURO is SFWUSP in euros, at 1.25 dollars on each of its three days, each from a file of its own. */
    private void publishInEuros(Workspace workspace) {
        for (int day = 2; day <= 4; day++)
            load(workspace, "fx_2012050" + day + ".csv", "date,base,quote,rate\n2012-05-0" + day + ",EUR,USD,1.25\n");
        workspace.define("euro.toml", "id = \"EURO\"\nextends = \"SFWUSP\"\ncurrency = \"EUR\"\n");
        workspace.oversight().publish("EURO", FRIDAY, "tester", "", Progress.NONE);
    }

    private void select(String table, int first, int... more) {
        interact(() -> {
            TableView<?> rows = lookup(table).queryTableView();
            rows.getSelectionModel().clearSelection();
            rows.getSelectionModel().selectIndices(first, more);
        });
    }

    @Test
    void oneWrongCloseIsOneCauseAndItsCorrectionReleasesEveryIndex() throws TimeoutException {
        openWith(90, 1020);
        assertThat(onUi(() -> lookup("#causes").queryTableView().getItems().size()))
                .isEqualTo(1);
        assertThat(row("#causes", 0)).startsWith("Beta").endsWith("2");
        click("#cause #remedy-correct_close");
        enter("#correct-close", "102");
        enter("#correct-reason", "Vendor notice");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("2 ready");
        assertThat(lookup("#causes").tryQuery()).isEmpty();
    }

    @Test
    void theSecondCloseThatACheckNamesHasItsOwnRemedy() throws TimeoutException {
        openWith(108, 80);
        select("#causes", 1);
        assertThat(row("#causes", 1)).startsWith("Alpha");
        click("#cause #remedy-correct_close");
        assertThat(onUi(() -> lookup("#correct-id").<String>queryComboBox().getItems()))
                .containsExactly("A");
    }

    @Test
    void acceptingOneCauseLeavesAnIndexHeldUntilItsOtherIsTickedToo() throws TimeoutException {
        openWith(108, 80);
        click("#accept");
        assertThat(text("#outcome-SFWUSP")).isEqualTo("Stays, held by: Alpha.");
        enter("#accept-reason", "Both are confirmed");
        click("#send-form");
        assertThat(text("#form-problem")).startsWith("No index would go out");
        click("#accept-cause-1");
        assertThat(text("#close-summary")).isEqualTo("2 indices go out in spite of their checks.");
        assertThat(text("#outcome-SFWUSP")).isEqualTo("Goes out, and overrides: Price moves.");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("2 published");
    }

    @Test
    void selectedIndicesAreAcceptedWithOneReason() throws TimeoutException {
        openWith(90, 130);
        select("#today-indices", 0, 1);
        click("#accept-selected");
        enter("#accept-reason", "A bid for Beta");
        click("#send-form");
        Desk desk = onUi(() -> window.desk().orElseThrow());
        assertThat(desk.workspace.oversight().publications(desk.workspace.state()))
                .filteredOn(made -> made.reason().equals("A bid for Beta"))
                .extracting(Publication::index)
                .containsExactlyInAnyOrder("SFWUSP", "SFWUSG");
    }

    @Test
    void aReadyIndexIsLeftOutOfTheClose() throws TimeoutException {
        openWith(91, 102);
        click("#close-day");
        click("#publish-SFWUSG");
        assertThat(text("#outcome-SFWUSG")).isEqualTo("Stays: you leave it out.");
        assertThat(text("#close-summary")).isEqualTo("1 index goes out. 1 stays unpublished.");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("1 published  ·  1 ready");
    }

    @Test
    void aWrongFixingIsBlamedOnItsPairAndCorrectedThere() throws TimeoutException {
        openWith(91, 101, workspace -> {
            publishInEuros(workspace);
            load(workspace, "fx_20120507.csv", "date,base,quote,rate\n2012-05-07,EUR,USD,1.52\n");
        });
        assertThat(row("#causes", 0)).startsWith("EUR/USD");
        click("#cause #remedy-correct_fixing");
        enter("#correct-close", "1.252");
        enter("#correct-reason", "The ECB's page");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("3 ready");
    }

    @Test
    void aUsualFileThatHasNotComeIsNamed() throws TimeoutException {
        openWith(91, 101, this::publishInEuros);
        assertThat(text("#awaited-files")).endsWith("fx_*.csv (1 FX rate, last for 2012-05-04).");
        assertThat(row("#causes", 0)).containsSubsequence("EUR/USD", "Fixings", "1");
    }

    @Test
    void everyMoverIsListedByNameAndLeadsToItsInstrument() throws TimeoutException {
        openWith(91, 102);
        interact(() -> lookup("#today-indices").<TodayRow>queryTableView().getItems().stream()
                .filter(row -> row.index().equals("SFWUSP"))
                .forEach(lookup("#today-indices").<TodayRow>queryTableView().getSelectionModel()::select));
        click("#all-movers");
        // The divisor is 2, and the two are worth 193.
        assertThat(row("#movers", 0)).startsWith("Beta", "B", "52.85%", "+2.00%", "+1.0000");
        assertThat(row("#movers", 1)).startsWith("Alpha", "A", "47.15%", "+1.11%", "+0.5000");
        click(onUi(() ->
                lookup("#movers").lookup(".table-cell").lookup("A").query().lookup(".text")));
        assertThat(text("#instrument-name")).contains("Alpha");
    }

    @Test
    void anIndexIsPutOnHoldAndReleased() throws TimeoutException {
        openWith(91, 102);
        click("#hold");
        enter("#hold-reason", "The vendor is looking into it");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("1 ready  ·  1 held");
        assertThat(lookup("#accept").queryButton().isDisabled()).isTrue();
        click("#cause #remedy-release_hold");
        enter("#hold-reason", "The vendor confirms it");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("2 ready");
    }

    @Test
    void whereTheSecondSourceDiffersOneButtonTakesAllOfItsCloses() throws TimeoutException {
        openWith(92, 103, workspace -> {
            Importer importer = workspace.importer("tester");
            Path theirs =
                    Samples.write(folder.resolve("theirs.csv"), "date,id,close\n2012-05-07,A,91\n2012-05-07,B,101\n");
            importer.store(
                    importer.secondSource(Map.of(theirs, ReadOptions.NONE), false, Progress.NONE), "", Progress.NONE);
        });
        assertThat(row("#causes", 0)).containsSubsequence("Beta", "+3.00%", "Second source", "2");
        click("#take-all");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("2 ready");
    }
}
