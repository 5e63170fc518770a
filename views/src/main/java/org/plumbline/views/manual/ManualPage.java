package org.plumbline.views.manual;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.plumbline.data.Product;
import org.plumbline.views.parts.Ui;

/** One page of Markdown as controls. {@code open} is given the path of a page that a link leads to, with its anchor. */
record ManualPage(String path, Consumer<String> open) {
    static final String ANCHOR = "heading-";
    private static final double IMAGE_WIDTH = 820;

    Node node() {
        String text = Product.resource(ManualPage.class, path);
        if (!path.endsWith(".md")) return Ui.styled(new VBox(code(text)), "manual");
        return Ui.styled(
                blocks(Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(text)),
                "manual");
    }

    private VBox blocks(org.commonmark.node.Node parent) {
        return new VBox(10, children(parent).map(this::block).toArray(Node[]::new));
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof Heading heading)
            return anchored(flow(heading, heading.getLevel() == 1 ? "large-text" : "medium-text"));
        if (block instanceof FencedCodeBlock code) return code(code.getLiteral());
        if (block instanceof IndentedCodeBlock code) return code(code.getLiteral());
        if (block instanceof TableBlock)
            return table(children(block)
                    .flatMap(ManualPage::children)
                    .map(row -> children(row).toList())
                    .toList());
        if (!(block instanceof ListBlock)) return flow(block);
        VBox items = new VBox(4);
        children(block)
                .forEach(item -> items.getChildren()
                        .add(new HBox(
                                8,
                                Ui.label(
                                        block instanceof OrderedList
                                                ? (items.getChildren().size() + 1) + "."
                                                : "•"),
                                Ui.grow(blocks(item)))));
        return items;
    }

    /** Gives a heading the id that a link's anchor leads to. The anchor is its words in lower case, joined by hyphens. */
    private static Node anchored(TextFlow heading) {
        String words = heading.getChildren().stream()
                .map(part -> part instanceof Text text ? text.getText() : "")
                .collect(Collectors.joining());
        return Ui.id(
                ANCHOR
                        + words.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'),
                heading);
    }

    private static Node code(String text) {
        return Ui.paragraph(text.stripTrailing(), "callout", "plain-text");
    }

    /** A column's width follows the length of its texts. */
    private Node table(List<List<org.commonmark.node.Node>> rows) {
        GridPane grid = new GridPane();
        double[] lengths = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                TextFlow cell = Ui.styled(
                        row == 0
                                ? flow(rows.get(row).get(column), "strong")
                                : flow(rows.get(row).get(column)),
                        "manual-cell");
                lengths[column] = Math.max(
                        lengths[column],
                        Math.sqrt(6
                                + cell.getChildren().stream()
                                        .filter(Text.class::isInstance)
                                        .mapToInt(
                                                text -> ((Text) text).getText().length())
                                        .sum()));
                grid.add(cell, column, row);
            }
        }
        for (double length : lengths) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * length / Arrays.stream(lengths).sum());
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node parent, String... classes) {
        TextFlow flow = new TextFlow(
                inline(parent).map(part -> Ui.styled(part, classes)).toArray(Node[]::new));
        flow.setLineSpacing(2);
        return flow;
    }

    private Stream<Node> inline(org.commonmark.node.Node node) {
        if (node instanceof org.commonmark.node.Text text)
            return Stream.of(Ui.styled(new Text(text.getLiteral()), "body-text"));
        if (node instanceof SoftLineBreak) return Stream.of(Ui.styled(new Text(" "), "body-text"));
        if (node instanceof Code code)
            return Stream.of(Ui.styled(new Text(code.getLiteral()), "body-text", "code-text"));
        if (node instanceof org.commonmark.node.Image image)
            return Stream.ofNullable(ManualPage.class.getResource(resolved(image.getDestination())))
                    .map(url -> new ImageView(new Image(url.toExternalForm(), IMAGE_WIDTH, 0, true, true)));
        List<Node> parts = children(node).flatMap(this::inline).toList();
        if (node instanceof StrongEmphasis) parts.forEach(part -> Ui.styled(part, "strong"));
        if (node instanceof Link link && link.getDestination().matches("#.+|[\\w./-]+\\.(md|toml|java|csv)(#.*)?")) {
            for (Node part : parts)
                Ui.styled(part, "link-text")
                        .setOnMouseClicked(event -> open.accept(
                                URI.create(path).resolve(link.getDestination()).toString()));
        }
        return parts.stream();
    }

    private String resolved(String target) {
        return URI.create(path).resolve(target).getPath();
    }

    private static Stream<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext);
    }
}
