package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Types the commands of Getting started, and holds what they print to the page, whose levels are worked by hand there. */
class TutorialTest extends Typing {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\R(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("\\./plumbline -w tutorial (.*?)(?: +# exits with (\\d))?");

    @Test
    void eachCommandPrintsWhatThePageShows() throws IOException {
        String printed = "";
        for (MatchResult block : BLOCK.matcher(Files.readString(DOCS.resolve("getting-started.md")))
                .results()
                .toList()) {
            List<String> lines = block.group(2).lines().toList();
            switch (block.group(1)) {
                case "sh" -> printed = lines.stream().map(this::run).collect(Collectors.joining());
                case "toml" ->
                    assertThat(Files.readAllLines(DOCS.resolve("examples/trees.toml")))
                            .isEqualTo(lines);
                default -> assertThat(printed).contains(lines);
            }
        }
        assertThat(folder.resolve("trees.xlsx")).isNotEmptyFile();
        assertThat(folder.resolve("tutorial-outbox/levels_2026-03-06.csv"))
                .content()
                .contains("1045.70");
    }

    /** It reads from the project's folder, and writes into the test's. */
    private String run(String line) {
        Matcher command = COMMAND.matcher(line);
        assertThat(command.matches()).as(line).isTrue();
        Result result = exits(
                command.group(2) == null ? 0 : Integer.parseInt(command.group(2)),
                command.group(1).replace(" docs/", " ../docs/").replace(" -o ", " -o ./"));
        return result.out() + result.err();
    }
}
