package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;

/** SFWUSP holds 1 A and 1 B with a divisor of 2, and stands at 95 on 2012-05-04. */
class PlacesTest extends Driven {
    @Test
    void fromAFindingOnTodayToTheCorrectedLevelIsThreeClicks() throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 4), "tester", "", Progress.NONE);
            Samples.load(
                    workspace,
                    Samples.write(folder.resolve("next.csv"), "date,id,close\n2012-05-07,A,90\n2012-05-07,B,10200\n"));
        });
        click("#remedy-show_subject");
        assertThat(text("#instrument-name")).contains("Beta");
        click("#correct");
        interact(() -> {
            lookup("#correct-close").queryTextInputControl().setText("102");
            lookup("#correct-reason").queryTextInputControl().setText("Vendor notice");
        });
        click("#send-form");
        assertThat(row("#stakes", 0)).containsSubsequence("SFWUSP", "96.00");
        click("#back");
        assertThat(row("#today-indices", 0)).startsWith("SFWUSP", "96.00", "+1.05%");
    }

    @Test
    void aRowLeadsToItsInstrumentAndBackAndForwardRetraceTheWay() throws TimeoutException {
        open("SFWUSP", View.CONSTITUENTS, workspace -> Samples.load(workspace, Samples.companies(folder)));
        doubleClick("Alpha");
        assertThat(text("#instrument-name")).contains("Alpha");
        click("#back");
        assertThat(view()).isEqualTo(View.CONSTITUENTS);
        click("#forward");
        assertThat(view()).isEqualTo(View.INSTRUMENT);
    }

    @Test
    void theFinderOpensAnInstrumentAndADay() throws TimeoutException {
        open("SFWUSP", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        find("gamma");
        assertThat(text("#instrument-name")).contains("Gamma");
        find("3.5.2012");
        assertThat(view()).isEqualTo(View.DAY);
        assertThat(text("#level")).isEqualTo("100.00");
    }

    @Test
    void helpOpensTheManualAndEveryPageOfIt() throws TimeoutException {
        open("SFWUSP", View.OVERVIEW, workspace -> {});
        push(KeyCode.F1);
        List<Label> pages = onUi(() -> lookup("#manual-pages").lookup(".label").queryAllAs(Label.class).stream()
                .toList());
        assertThat(pages).hasSizeGreaterThan(10);
        for (Label page : pages) {
            click(page);
            assertThat(onUi(() -> lookup("#manual").lookup(".large-text").queryAll()))
                    .as(page.getText())
                    .isNotEmpty();
        }
    }

    @Test
    void aLinkInTheManualLeadsToItsHeading() throws TimeoutException {
        open("SFWUSP", View.OVERVIEW, workspace -> {});
        push(KeyCode.F1);
        interact(() -> follow("Getting started"));
        interact(() -> follow("Oversight"));
        Bounds pane = onUi(() -> onScreen("#manual"));
        assertThat(onUi(() -> onScreen("#heading-minutes")).getMinY())
                .isBetween(pane.getMinY() - 1, pane.getMaxY() - 20);
        assertThat(onUi(() -> onScreen("#heading-oversight")).getMaxY()).isLessThan(pane.getMinY());
    }

    private Bounds onScreen(String query) {
        Node node = lookup(query).query();
        return node.localToScene(node.getLayoutBounds());
    }

    /** The link may lie below the part of the page that is in view. */
    private void follow(String words) {
        lookup("#manual").lookup(".link-text").queryAllAs(Text.class).stream()
                .filter(link -> link.getText().equals(words))
                .findFirst()
                .orElseThrow()
                .getOnMouseClicked()
                .handle(null);
    }

    private void find(String typed) {
        push(KeyCode.CONTROL, KeyCode.K);
        enter("#finder", typed);
        push(KeyCode.ENTER);
    }

    private View view() {
        return onUi(() -> window.desk().orElseThrow().view.get());
    }
}
