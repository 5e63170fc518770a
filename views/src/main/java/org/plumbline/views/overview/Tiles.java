package org.plumbline.views.overview;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.layout.HBox;
import org.plumbline.model.Decimals;
import org.plumbline.views.parts.Palette;
import org.plumbline.views.parts.Ui;

/** The row of tiles. TilesFX knows nothing of the theme, so they are coloured from it here. */
final class Tiles extends HBox {
    private static final int COUNT = 6;
    private static final double HEIGHT = 96;

    private final Palette palette = new Palette(this::paint);
    private final List<Tile> tiles = new ArrayList<>();
    private List<OverviewModel.Figure> figures = List.of();

    Tiles(ObservableValue<List<OverviewModel.Figure>> source, Runnable showWarnings) {
        super(8);
        getChildren().add(palette);
        setMinHeight(HEIGHT);
        for (int at = 0; at < COUNT; at++) {
            Tile tile = TileBuilder.create()
                    .skinType(Tile.SkinType.NUMBER)
                    .prefSize(170, HEIGHT)
                    .minSize(110, HEIGHT)
                    .maxSize(600, HEIGHT)
                    .textSize(Tile.TextSize.BIGGER)
                    .minValue(-1e12)
                    .maxValue(1e12)
                    .locale(Locale.ROOT)
                    .animated(false)
                    .textVisible(true)
                    .title(" ")
                    .unit("%")
                    .build();
            tile.setSkin(new FigureSkin(tile));
            tiles.add(Ui.id("tile-" + at, Ui.grow(tile)));
        }
        tiles.get(COUNT - 1).setCursor(Cursor.HAND);
        tiles.get(COUNT - 1).setOnMouseClicked(event -> showWarnings.run());
        getChildren().addAll(tiles);
        Ui.watch(source, shown -> {
            figures = shown;
            paint();
        });
    }

    private void paint() {
        for (int at = 0; at < tiles.size(); at++) {
            Tile tile = tiles.get(at);
            OverviewModel.Figure figure =
                    at < figures.size() ? figures.get(at) : new OverviewModel.Figure("", Double.NaN, 0, "", "", false);
            boolean known = Double.isFinite(figure.value());
            tile.setBackgroundColor(palette.get("card"));
            tile.setTitleColor(palette.get("ink"));
            tile.setTextColor(palette.get("faint"));
            tile.setUnitColor(palette.get("faint"));
            tile.setValueColor(palette.get(figure.alarming() ? "caution" : "ink"));
            tile.setTitle(figure.title());
            tile.setDecimals(figure.places());
            // The skin hides an empty unit for good.
            tile.setUnit(known && !figure.unit().isEmpty() ? figure.unit() : " ");
            tile.setValueVisible(known);
            tile.setValue(known ? Decimals.round(figure.value(), figure.places()) : 0);
            tile.setText(figure.remark());
        }
    }
}
