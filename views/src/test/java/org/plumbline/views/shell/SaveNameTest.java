package org.plumbline.views.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveNameTest {
    @TempDir
    Path folder;

    private final List<String> offered = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "pack.xlsx, june, june.xlsx",
        "pack.xlsx, june., june.xlsx",
        "pack.xlsx, 2026.06, 2026.06.xlsx",
        "pack.xlsx, june.final, june.final.xlsx",
        "pack.xlsx, june.XLSX, june.XLSX",
        "levels.csv, june.txt, june.txt",
        "weights, june, june"
    })
    void aNameGetsTheExtensionOfItsKind(String suggested, String typed, String saved) {
        assertThat(choose(suggested, typed)).contains(folder.resolve(saved));
        assertThat(offered).containsExactly(suggested);
    }

    @Test
    void aCompletedNameThatIsTakenIsPutToTheUser() throws IOException {
        Path taken = Files.createFile(folder.resolve("june.xlsx"));
        assertThat(choose("pack.xlsx", "june")).isEmpty();
        assertThat(offered).containsExactly("pack.xlsx", "june.xlsx");
        assertThat(choose("pack.xlsx", "june", "june.xlsx")).contains(taken);
        assertThat(choose("pack.xlsx", "june", "july")).contains(folder.resolve("july.xlsx"));
    }

    /** The user types these names in turn, and then cancels. */
    private Optional<Path> choose(String suggested, String... typed) {
        offered.clear();
        return SaveName.choose("Save", suggested, (title, name) -> {
            offered.add(name);
            return offered.size() > typed.length
                    ? Optional.empty()
                    : Optional.of(folder.resolve(typed[offered.size() - 1]));
        });
    }
}
