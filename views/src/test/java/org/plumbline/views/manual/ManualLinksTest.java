package org.plumbline.views.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;

/** A reader can reach every page from the README, and no link leads nowhere. */
class ManualLinksTest {
    private static final Path ROOT = Path.of("..");
    private static final Path README = ROOT.resolve("README.md");

    @Test
    void everyLinkLeadsToAFileAndToOneOfItsHeadings() throws IOException {
        List<Path> pages = new ArrayList<>(pages());
        pages.add(README);
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String target : targets(page)) {
                if (!resolves(page, target)) broken.add(page.getFileName() + " links to " + target);
            }
        }
        assertThat(targets(README)).contains("docs/daily-close.md");
        assertThat(broken).isEmpty();
    }

    /** The window's list of pages is made from the same rows. */
    @Test
    void theTableInTheReadmeListsEveryPage() throws IOException {
        List<String> listed = Files.readAllLines(README).stream()
                .filter(line -> line.matches("\\| \\[[^]]+]\\(docs/.*"))
                .map(line -> line.substring(line.indexOf("](docs/") + "](docs/".length(), line.indexOf(") |")))
                .toList();
        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(pages().stream()
                        .map(page -> page.getFileName().toString())
                        .toList());
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** Where the page's links and pictures point, apart from the web. */
    private static List<String> targets(Path page) throws IOException {
        return nodes(page)
                .map(node -> node instanceof Link link
                        ? link.getDestination()
                        : node instanceof Image image ? image.getDestination() : "")
                .filter(target -> !target.isEmpty() && !target.contains("://"))
                .toList();
    }

    private static boolean resolves(Path page, String target) throws IOException {
        String[] parts = target.split("#", 2);
        Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(file)) return false;
        return parts.length == 1
                || nodes(file)
                        .filter(Heading.class::isInstance)
                        .map(ManualLinksTest::anchor)
                        .anyMatch(parts[1]::equals);
    }

    /** As GitHub makes it: lower case, without punctuation, and with a hyphen for each space. */
    private static String anchor(Node heading) {
        return TextContentRenderer.builder()
                .build()
                .render(heading)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }

    private static Stream<Node> nodes(Path page) throws IOException {
        return withDescendants(Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(Files.readString(page)));
    }

    private static Stream<Node> withDescendants(Node node) {
        return Stream.concat(
                Stream.of(node),
                Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                        .flatMap(ManualLinksTest::withDescendants));
    }
}
