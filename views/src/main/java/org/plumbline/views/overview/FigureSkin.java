package org.plumbline.views.overview;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.skins.NumberTileSkin;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A number tile whose title and remark stay legible. TilesFX scales them with the tile's height, to 8 pixels here. */
final class FigureSkin extends NumberTileSkin {
    private static final double FONT_SIZE = 12.5;
    private static final double MARGIN = 10;

    FigureSkin(Tile tile) {
        super(tile);
    }

    @Override
    protected void redraw() {
        super.redraw();
        arrange();
    }

    @Override
    protected void resize() {
        super.resize();
        arrange();
    }

    private void arrange() {
        List<Node> parts = getPane().getChildren();
        List<Text> texts = parts.stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList();
        for (int at = 0; at < texts.size(); at++) {
            Text text = texts.get(at);
            text.setFont(Font.font(text.getFont().getFamily(), Math.min(FONT_SIZE, width / 13)));
            text.relocate(
                    MARGIN,
                    at == 0 ? MARGIN : height - MARGIN - text.getLayoutBounds().getHeight());
        }
        for (Node part : parts) {
            if (part instanceof HBox figure) {
                figure.setAlignment(Pos.CENTER_LEFT);
                figure.relocate(MARGIN, height * 0.33);
            }
        }
    }
}
