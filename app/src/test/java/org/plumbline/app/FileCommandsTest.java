package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FileCommandsTest extends Typing {
    @BeforeEach
    void market() {
        definePair();
    }

    @Test
    void statusSaysThatFilesAreUnwrittenUntilTheyAre() throws IOException {
        write("out", "A file where the folder should be");
        assertThat(exits(1, "close PAIR --date 2024-01-09 --by Ann -o ./out").err())
                .contains("Published now: PAIR", "cannot be created");
        assertThat(done("status --date 2024-01-09").err())
                .contains("the files of 2024-01-09 are not all in", "files --date 2024-01-09 -o");
        Files.delete(folder.resolve("out"));
        assertThat(done("files --date 2024-01-09 -o ./out").column("file"))
                .endsWith(folder.resolve("out/manifest_2024-01-09.csv").toString());
        assertThat(done("status --date 2024-01-09").err()).doesNotContain("warning");
    }

    @Test
    void aLateDividendIsReportedUntilTheFilesAreReissued() {
        done("close PAIR --date 2024-01-09 --by Ann -o ./out");
        load("ex_date,id,amount\n2024-01-10,B,1\n");
        assertThat(done("status --date 2024-01-09").err()).contains("PAIR_opening_2024-01-09.csv", "--reissue");
        assertThat(done("files PAIR --date 2024-01-09 -o ./out").err()).contains("--reissue");
        assertThat(refused(2, "files PAIR --date 2024-01-09 -o ./out --reason Late"))
                .contains("go with --reissue");
        assertThat(refused(1, "files PAIR --date 2024-01-09 -o ./out --reissue --by Ann"))
                .contains("a reason");
        done("files PAIR --date 2024-01-09 -o ./out --reissue --by Ann --reason Late");
        assertThat(done("files PAIR --date 2024-01-09 -o ./out").err()).doesNotContain("warning");
        assertThat(folder.resolve("out/PAIR_events_2024-01-09.csv")).content().contains("reissued");
        assertThat(done("audit").column("action")).contains("reissue");
        assertThat(done("history PAIR").out()).contains("reissue", "Late");
    }
}
