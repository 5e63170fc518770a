package org.plumbline.views.manual;

import java.util.regex.Pattern;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.plumbline.data.Product;
import org.plumbline.views.parts.Ui;

/** The README and the pages under docs/, which are built into the product. */
public final class ManualWindow {
    private static final String FIRST = "README.md";

    private ManualWindow() {}

    public static void show(Stage owner) {
        StringProperty page = new SimpleStringProperty(FIRST);
        ScrollPane text = Ui.grow(Ui.id("manual", Ui.scrolling(new VBox())));
        Ui.watch(page, path -> {
            text.setContent(new ManualPage(path, page::set).node());
            text.setVvalue(0);
        });
        VBox contents = Ui.id("manual-pages", Ui.page(Ui.linked(Ui.label("Plumbline"), () -> page.set(FIRST))));
        Pattern.compile("(?m)^\\| \\[([^]]+)]\\((docs/[^)]+)\\)")
                .matcher(Product.resource(ManualWindow.class, FIRST))
                .results()
                .forEach(entry -> contents.getChildren()
                        .add(Ui.linked(Ui.label(entry.group(1)), () -> page.set(entry.group(2)))));
        ScrollPane pages = Ui.scrolling(Ui.styled(contents, "sidebar"));
        pages.setFitToHeight(true);
        HBox body = new HBox(Ui.wide(190, pages), text);
        contents.setStyle("-fx-padding: 14; -fx-spacing: 5;");
        body.setPrefSize(Math.min(1100, owner.getWidth() - 60), owner.getHeight() - 80);
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle("Plumbline manual");
        Ui.holdSizeWhileOpening(stage, 500, 300);
        stage.setScene(new Scene(body));
        stage.getScene().getStylesheets().setAll(owner.getScene().getStylesheets());
        stage.show();
    }
}
