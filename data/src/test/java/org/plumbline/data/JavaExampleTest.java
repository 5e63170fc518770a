package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's Java programs are compiled and run as a user would. */
class JavaExampleTest extends Lab {
    @Test
    void theFirstExamplePrintsTheLevels() throws IOException {
        definePair("shares");
        load(closes("A", "2024-01-08", 100, 150), closes("B", "2024-01-08", 100, 100));
        assertThat(output("PrintLevels.java", workspace.folder(), "PAIR"))
                .containsExactly("2024-01-08,100.0", "2024-01-09,125.0");
    }

    @Test
    void theSecondExampleGoesFromFilesToAPublicationAndAWorkbook() throws IOException {
        Path data = Files.createDirectory(folder.resolve("market"));
        Files.writeString(data.resolve("instruments.csv"), "id,currency\nA,USD\nB,USD\n");
        Files.writeString(data.resolve("a.csv"), closes("A", "2024-01-08", 100, 102));
        Files.writeString(data.resolve("b.csv"), closes("B", "2024-01-08", 100, 101));
        Path definition = file("halves.toml", """
                id = "HALVES"
                formula = "shares"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "fixed"
                components.A.weight = 0.5
                components.B.weight = 0.5
                """);
        Path workbook = folder.resolve("halves.xlsx");

        List<String> output = output("CloseAndReport.java", workspace.folder(), data, definition, workbook);

        // Half gains 2% and half gains 1%, so 100 becomes 101.50.
        assertThat(output)
                .containsSubsequence(
                        "2024-01-08,100.00", "2024-01-09,101.50", "Level 101.50 USD", "HALVES is PUBLISHED");
        assertThat(workspace
                        .oversight()
                        .published(workspace.state(), "HALVES")
                        .lastEntry()
                        .getValue()
                        .level())
                .isEqualTo(101.5);
        assertThat(workbook).isNotEmptyFile();
    }

    /** Also checks that the manual shows the program, and that it uses nothing that is deprecated. */
    private static List<String> output(String program, Object... arguments) throws IOException {
        Path source = Path.of("../docs/examples", program);
        assertThat(Path.of("../docs/scripting.md")).content().contains(Files.readString(source));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString()));
        for (Object argument : arguments) command.add(argument.toString());
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output).doesNotContain("deprecat");
        return output.lines().toList();
    }
}
