package org.plumbline.views.parts;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class DialogPlacementTest {
    /** A laptop's screen under a panel of 28 pixels. */
    private static final Rectangle2D SCREEN = new Rectangle2D(0, 28, 1366, 740);

    @Test
    void aDialogStandsOverTheMiddleOfItsOwner() {
        assertThat(DialogPlacement.bounds(400, 200, new Rectangle2D(100, 100, 1000, 600), SCREEN))
                .isEqualTo(new Rectangle2D(400, 300, 400, 200));
    }

    @Test
    void itStaysOnTheScreenWhereItsOwnerDoesNot() {
        assertThat(DialogPlacement.bounds(800, 600, new Rectangle2D(900, -200, 1000, 600), SCREEN))
                .isEqualTo(new Rectangle2D(566, 28, 800, 600));
    }

    @Test
    void oneThatIsLargerThanTheScreenIsCutToIt() {
        assertThat(DialogPlacement.bounds(1500, 900, SCREEN, SCREEN)).isEqualTo(SCREEN);
    }
}
