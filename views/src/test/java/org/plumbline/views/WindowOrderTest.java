package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plumbline.data.UserPreferences;
import org.plumbline.views.session.Desk;
import org.testfx.util.NodeQueryUtils;

/** What stands where in the window. Of the 41 built-in indices, the three companies give data to SFWUSP, SFWUSN and SFWUSG. */
class WindowOrderTest extends Driven {
    @Test
    void whatConcernsTheWorkspaceStandsAboveTheIndicesAndShowsNoIndex() throws TimeoutException {
        open("SFWUSG", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        assertThat(texts("#workspace-screens")).containsExactly("Today", "Events", "Data", "Audit trail");
        assertThat(onUi(() -> lookup("#screens").queryAs(TabPane.class).getTabs().stream()
                        .map(Tab::getText)
                        .toList()))
                .hasSize(10)
                .doesNotContain("Data");
        for (String button : List.of("#today", "#to-events", "#to-data", "#to-audit")) {
            click(button);
            assertThat(has("#index-id") || has("#screens")).as(button).isFalse();
        }
        assertThat(row("#audit-trail", 0)).contains("Import");
        click("#back");
        assertThat(text("#screen-title")).isEqualTo("Data");
        click("SFWUSP");
        assertThat(text("#level")).isEqualTo("95.00");
    }

    @Test
    void keysTheFinderAndLinksLeadToTheWorkspacesScreens() throws TimeoutException {
        open("SFWUSG", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#tile-5");
        assertThat(onUi(() -> desk().places.findingsOfIndex.get())).isTrue();
        assertThat(text("#own-findings-only")).isEqualTo("Only those of SFWUSG");
        push(KeyCode.CONTROL, KeyCode.K);
        enter("#finder", "audit");
        push(KeyCode.ENTER);
        assertThat(text("#screen-title")).isEqualTo("Audit trail");
        push(KeyCode.CONTROL, KeyCode.DIGIT9);
        assertThat(text("#screen-title")).isEqualTo("Data");
        push(KeyCode.CONTROL, KeyCode.DIGIT1);
        interact(() -> desk().places.toData("tab-imports"));
        assertThat(onUi(() -> lookup(".tab-pane")
                        .queryAs(TabPane.class)
                        .getSelectionModel()
                        .getSelectedItem()
                        .getId()))
                .isEqualTo("tab-imports");
    }

    @Test
    void indicesWithoutDataFoldAwayButAreFoundAndStayWhileChosen() throws TimeoutException {
        open("SFWUSG", View.OVERVIEW, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.define("mine.toml", "id = \"MINE\"\nextends = \"SRET\"\n");
        });
        assertThat(listed()).containsExactly("MINE", "SFWUSP", "SFWUSN", "SFWUSG");
        assertThat(text("#fold")).isEqualTo("Show 38 without data");
        enter("#index-search", "serie 2");
        click("SOLTVS2");
        enter("#index-search", "");
        assertThat(listed()).containsExactly("MINE", "SFWUSP", "SFWUSN", "SFWUSG", "SOLTVS2");
        click("SFWUSP");
        assertThat(listed()).doesNotContain("SOLTVS2");
        assertThat(text("#index-id")).isEqualTo("SFWUSP");
        click("#fold");
        assertThat(listed()).startsWith("MINE", "SFWUSP").contains("SFWGBP");
        assertThat(text("#fold")).isEqualTo("Hide 38 without data");
    }

    @Test
    void anEmptyWorkspaceOpensOnNoIndexAndMovesToTheFirstThatCalculates() throws TimeoutException {
        open(null, null, workspace -> {});
        assertThat(has("#index-id")).isFalse();
        assertThat(listed()).isEmpty();
        click("#today");
        assertThat(onUi(() -> lookup("#none-published").query().isVisible())).isTrue();
        click("#to-start");
        importFolder(Samples.write(folder.resolve("own/prices.csv"), "date,id,close\n2012-05-02,X,100\n")
                .getParent());
        assertThat(texts("#welcome")).startsWith("Make an index of your data");
        importFolder(Samples.fund(folder));
        assertThat(text("#index-id")).isEqualTo("SOLTVS1");
        assertThat(listed()).containsExactly("SOLTVS1", "SOLTVS2");
    }

    @Test
    void anIndexThatIsRememberedFromAnotherWorkspaceGivesWayToOneWithData() throws TimeoutException {
        UserPreferences preferences = new UserPreferences(folder.resolve("window.properties"));
        preferences.set("index", "SRET");
        preferences.save();
        open(null, null, workspace -> Samples.load(workspace, Samples.companies(folder)));
        assertThat(text("#index-id")).isEqualTo("SFWUSP");
    }

    @Test
    void eventsFollowsTodaysDate() throws TimeoutException {
        open("SFWUSG", View.EVENTS, workspace -> Samples.load(workspace, Samples.companies(folder)));
        assertThat(text("#period-today")).isEqualTo("Today, 2012-05-04  ·  0");
        click("#today");
        interact(() -> lookup("#today-date").queryAs(DatePicker.class).setValue(LocalDate.of(2012, 5, 3)));
        click("#to-events");
        assertThat(text("#period-today")).isEqualTo("Today, 2012-05-03  ·  1");
    }

    private void importFolder(Path files) {
        click("#notice-import");
        dialogs.answers.add(files);
        click("#add-folder");
        click("#store-import");
        if (onUi(() -> lookup("#cancel-register").tryQuery().isPresent())) click("#cancel-register");
    }

    private List<String> listed() {
        // The tree reuses its cells in any order, so they are read from the top down.
        return onUi(() -> lookup("#indices").lookup(".label").queryAllAs(Label.class).stream()
                .filter(label -> label.getText().matches("[A-Z0-9]{4,}")
                        && NodeQueryUtils.isVisible().test(label))
                .sorted(Comparator.comparingDouble(
                        label -> label.localToScene(0, 0).getY()))
                .map(Label::getText)
                .toList());
    }

    private boolean has(String query) {
        return onUi(() -> stage.getScene().lookup(query) != null);
    }

    private Desk desk() {
        return window.desk().orElseThrow();
    }
}
