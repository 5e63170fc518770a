package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;

/**
 * Commands as a user types them, on a small market. PAIR starts at 100 on Monday 2024-01-08, with half a share of A and
 * one of B. A closes at 100, 104 and 104, and B at 50, 49 and 51. So the levels are 100, 52 + 49 = 101 and 52 + 51 = 103.
 */
abstract class Typing {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    /** Stores the market as import 1, and defines PAIR. */
    void definePair() {
        write("market/instruments.csv", "id,currency,country,exchange,name\nA,USD,US,XNYS,Alpha\nB,USD,CA,XNYS,Beta\n");
        write("market/prices.csv", """
                date,id,close
                2024-01-08,A,100
                2024-01-09,A,104
                2024-01-10,A,104
                2024-01-08,B,50
                2024-01-09,B,49
                2024-01-10,B,51
                """);
        done("import ./market");
        write("pair.toml", """
                id = "PAIR"
                formula = "shares"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "fixed"
                components = { A.weight = 0.5, B.weight = 0.5 }
                """);
        done("define ./pair.toml");
    }

    /** Quotes keep words together, and a word that begins with ./ is a path in the test's folder. */
    Result type(String line) {
        return Result.of(
                folder.resolve("workspace"),
                WORD.matcher(line)
                        .results()
                        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                        .map(word -> word.startsWith("./")
                                ? folder.resolve(word.substring(2)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    /** A command that must exit with 0. */
    Result done(String line) {
        return exits(0, line);
    }

    Result exits(int status, String line) {
        Result result = type(line);
        assertThat(result.status()).as("%s%n%s", line, result.err()).isEqualTo(status);
        return result;
    }

    /** A command that must print an error and no result. Returns what it said. */
    String refused(int status, String line) {
        Result result = exits(status, line);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("error: ").doesNotContain("plumbline.log");
        return result.err();
    }

    void load(String content) {
        write("more.csv", content);
        done("import ./more.csv");
    }

    void write(String name, String content) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
