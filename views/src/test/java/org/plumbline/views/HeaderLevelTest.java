package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;

/** SFWUSP is published at 100 on 2012-05-03. B's close is then corrected from 110 to 112, which gives 101. */
class HeaderLevelTest extends Driven {
    @Test
    void theHeaderAndTheIndexListShowBothLevelsOnlyWhereTheyDiffer() throws TimeoutException {
        open("SFWUSP", View.OVERVIEW, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 3), "Ann", "", Progress.NONE);
            Samples.load(workspace, Samples.write(folder.resolve("late.csv"), "date,id,close\n2012-05-03,B,112\n"));
        });
        assertThat(shown()).containsExactly("Not yet published", "95.00", "", "");
        click("#previous-day");
        assertThat(shown()).containsExactly("Not yet settled, +100.00 bp", "", "Published 100.00", "Calculated 101.00");
        click("#previous-day");
        assertThat(shown()).containsExactly("", "100.00", "", "");
        assertThat(texts("#indices"))
                .containsSubsequence(
                        "SFWUSP", "≠", "Published 100.00", "Calculated 101.00", "Not yet settled, +100.00 bp");
    }

    private List<String> shown() {
        return Stream.of("#level-status", "#level", "#level-published", "#level-calculated")
                .map(this::text)
                .toList();
    }
}
