package org.plumbline.views.manual;

import java.net.URI;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.plumbline.data.Product;
import org.plumbline.views.parts.DialogPlacement;
import org.plumbline.views.parts.Ui;

/** The README and the pages under docs/, which are built into the product. */
public final class ManualWindow {
    private static final String FIRST = "README.md";

    private ManualWindow() {}

    public static void show(Stage owner) {
        ScrollPane text = Ui.grow(Ui.id("manual", Ui.scrolling(new VBox())));
        open(text, FIRST);
        VBox contents = Ui.id("manual-pages", Ui.page(Ui.linked(Ui.label("Plumbline"), () -> open(text, FIRST))));
        Pattern.compile("(?m)^\\| \\[([^]]+)]\\((docs/[^)]+)\\)")
                .matcher(Product.resource(ManualWindow.class, FIRST))
                .results()
                .forEach(entry -> contents.getChildren()
                        .add(Ui.linked(Ui.label(entry.group(1)), () -> open(text, entry.group(2)))));
        ScrollPane pages = Ui.scrolling(Ui.styled(contents, "sidebar"));
        pages.setFitToHeight(true);
        HBox body = new HBox(Ui.wide(190, pages), text);
        contents.setStyle("-fx-padding: 14; -fx-spacing: 5;");
        body.setPrefSize(Math.min(1100, owner.getWidth() - 60), owner.getHeight() - 80);
        Stage stage = new Stage();
        stage.initOwner(owner);
        DialogPlacement.overOwner(stage);
        stage.setTitle("Plumbline manual");
        Ui.holdSizeWhileOpening(stage, 500, 300);
        stage.setScene(new Scene(body));
        stage.getScene().getStylesheets().setAll(owner.getScene().getStylesheets());
        stage.show();
    }

    /** Shows a page from its top, or from the heading that follows a # in the link. */
    private static void open(ScrollPane pane, String link) {
        URI target = URI.create(link);
        Node page = new ManualPage(target.getPath(), next -> open(pane, next)).node();
        pane.setContent(page);
        pane.setVvalue(0);
        Node heading =
                target.getFragment() == null ? null : page.lookup("#" + ManualPage.ANCHOR + target.getFragment());
        if (heading == null) return;
        pane.applyCss();
        pane.layout();
        double hidden =
                page.getLayoutBounds().getHeight() - pane.getViewportBounds().getHeight();
        if (hidden > 0) pane.setVvalue(Math.min(1, heading.getLayoutY() / hidden));
    }
}
