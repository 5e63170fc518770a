package org.plumbline.views.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class PlacementTest {
    @Test
    void theFirstWindowLeavesRoomForItsFrameOnASmallScreen() {
        assertThat(Placement.firstSize(new Rectangle2D(0, 0, 1366, 768))).isEqualTo(new Dimension2D(1350, 728));
        assertThat(Placement.firstSize(new Rectangle2D(0, 0, 1920, 1080))).isEqualTo(new Dimension2D(1366, 768));
    }
}
