package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WildcardsTest extends Typing {
    @Test
    void importTakesEveryFileThatMatchesAndKeepsAReasonAsItIs() {
        definePair();
        write("in/a.csv", "date,id,close\n2024-01-11,A,105\n");
        write("in/b [1].csv", "date,id,close\n2024-01-11,B,52\n");
        write("in/c.txt", "date,id,close\n2024-01-12,B,53\n");
        write("in/~$a.csv", "A lock file");
        write("in/.a.csv", "A hidden file");
        assertThat(done("import \"" + here("in/*.csv") + "\" --reason \"* or ??\"")
                        .out())
                .contains("prices,2,0,0");
        assertThat(done("audit").out()).contains("* or ??");
    }

    @Test
    void aPatternThatMatchesNothingStopsTheWholeImport() {
        definePair();
        write("a.csv", "date,id,close\n2024-01-11,A,105\n");
        assertThat(refused(1, "import ./a.csv \"" + here("*.xlsx") + "\"")).contains("no file matches", "*.xlsx");
        assertThat(refused(1, "import \"" + here("nowhere/*.csv") + "\"")).contains("no file matches");
        assertThat(done("import ./a.csv").out()).contains("prices,1,0,0");
    }

    @Test
    void foldersMayHaveWildcardsToo() {
        for (String name : new String[] {"day2/p.csv", "day1/p.csv", "day3/q.csv", "day10/p.csv", "day4"})
            write(name, "");
        assertThat(Wildcards.expand(here("day?/p.csv")))
                .containsExactly(folder.resolve("day1/p.csv"), folder.resolve("day2/p.csv"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "No file there has a wildcard in its name")
    void aFileOfThatVeryNameStandsForItself() {
        write("a?.csv", "");
        write("ab.csv", "");
        assertThat(Wildcards.expand(here("a?.csv"))).containsExactly(folder.resolve("a?.csv"));
    }

    @Test
    void onlyWindowsIgnoresCase() {
        assertThat("KURSE_Ä.CSV").matches(Wildcards.pattern("*_ä.csv", true));
        assertThat("KURSE_Ä.CSV").doesNotMatch(Wildcards.pattern("*_ä.csv", false));
    }

    @Test
    void whatCannotBeAFilesNameIsRefusedPlainly() {
        assertThat(refused(1, "import a\0.csv")).contains("cannot be the name of a file");
        assertThat(refused(2, "define a\0.toml"))
                .contains("cannot be the name of a file")
                .doesNotContain("Exception");
    }

    private String here(String pattern) {
        return folder + File.separator + pattern;
    }
}
