package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    private final List<String> warnings = new ArrayList<>();

    /** The cases of Microsoft's page "Parsing C command-line arguments". */
    @Test
    void aLineIsSplitAsMicrosoftsRuntimeDoes() {
        assertThat(WindowsArguments.split("\"a b c\" d e")).containsExactly("a b c", "d", "e");
        assertThat(WindowsArguments.split("\"ab\\\"c\" \"\\\\\" d")).containsExactly("ab\"c", "\\", "d");
        assertThat(WindowsArguments.split("a\\\\\\b d\"e f\"g h")).containsExactly("a\\\\\\b", "de fg", "h");
        assertThat(WindowsArguments.split("a\\\\\\\"b c d")).containsExactly("a\\\"b", "c", "d");
        assertThat(WindowsArguments.split("a\\\\\\\\\"b c\" d e")).containsExactly("a\\\\b c", "d", "e");
        assertThat(WindowsArguments.split("a\"b\"\" c d")).containsExactly("ab\" c d");
    }

    @Test
    void namesWildcardsAndEmptyArgumentsStayAsTyped() {
        assertThat(WindowsArguments.split(" --by \"Łukasz 山田\"\t--reason ?? * \"\" "))
                .containsExactly("--by", "Łukasz 山田", "--reason", "??", "*", "");
        assertThat(WindowsArguments.split("")).isEmpty();
    }

    @Test
    void withoutTheTypedLineWhatLostCharactersIsRefused() {
        for (List<String> mangled : List.of(
                List.of("--by", "?ukasz ??"),
                List.of("--by", "Micha?"),
                List.of("--by=Micha?"),
                List.of("--reason", "Asked Wa??sa"),
                List.of("import", "?.csv"))) {
            assertThatThrownBy(() -> checked(mangled)).hasMessageContaining("lost characters");
        }
    }

    @Test
    void aRealQuestionMarkPassesWithAWarning() {
        List<String> given = List.of("--by", "Zoë", "--reason", "A split? The vendor says 2*1.", "\\\\?\\C:\\in");
        assertThat(checked(given)).isEqualTo(given);
        assertThat(warnings).singleElement().asString().contains("A split?");
    }

    @Test
    void anArgumentThatBecameTheNameOfAFolderIsRefused() {
        assertThatThrownBy(() -> WindowsArguments.checked(List.of("--by", "ws"), "p.jar --by ??", warnings::add))
                .hasMessageContaining("names of files");
    }

    private List<String> checked(List<String> given) {
        return WindowsArguments.checked(given, "p.jar " + String.join(" ", given), warnings::add);
    }
}
