package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Policy;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** How dialogs stand to the window under them. */
class DialogsTest extends Driven {
    @Test
    void theEditorOpensOnTheScreenAndBlocksAMaximisedWindowWithoutThePlatformsModality() throws TimeoutException {
        open("SFWUSG", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        interact(() -> stage.setMaximized(true));
        push(KeyCode.CONTROL, KeyCode.E);
        Stage editor =
                onUi(() -> (Stage) lookup("#save-definition").query().getScene().getWindow());

        assertThat(onUi(() -> Screen.getPrimary()
                        .getVisualBounds()
                        .contains(
                                new Rectangle2D(editor.getX(), editor.getY(), editor.getWidth(), editor.getHeight()))))
                .isTrue();
        assertThat(editor.getModality()).isEqualTo(Modality.NONE);
        interact(() -> editor.setX(600));
        click("#to-data");
        assertThat(onUi(() -> window.desk().orElseThrow().view.get())).isEqualTo(View.OVERVIEW);

        interact(editor::close);
        click("#to-data");
        assertThat(text("#screen-title")).isEqualTo("Data");
        assertThat(onUi(stage::isMaximized)).isTrue();
    }

    @Test
    void theReportsTickedIndexComesFirst() throws TimeoutException {
        open("SFWUSG", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#report");
        assertThat(onUi(() ->
                        lookup("#report-indices").queryListView().getItems().get(0)))
                .isEqualTo("SFWUSG");
    }

    @Test
    void theCloseFormIsDrawnAgainForAnotherPerson() throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 3), "Bob", "", Progress.NONE);
            workspace.dailyClose().setControls(new Policy(false, true), "", "Bob");
            workspace.enter(Kind.PRICES, Map.of("date", "2012-05-04", "id", "B", "close", "101"), "Vendor notice");
        });
        interact(() -> window.desk().orElseThrow().person.is("Bob"));
        click("#close-day");
        assertThat(text("#close-summary")).startsWith("1 index goes out");

        // Whoever entered the close may not publish it.
        dialogs.name = Workspace.user();
        click("#by");

        assertThat(text("#close-summary")).startsWith("No index goes out");
    }
}
