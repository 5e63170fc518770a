package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.reconcile.RuleSearch;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.review.Tolerance;

/** Official levels from a file, and the search for the key that explains a gap. */
class ReconcilingTest extends Lab {
    private void define(String formula, String weighting, String keys) {
        workspace.define(
                "own.toml",
                "id = \"OWN\"\nformula = \"" + formula
                        + "\"\ncurrency = \"USD\"\nreturn = \"gross\"\nstart = 2024-01-08\nweighting = \"" + weighting
                        + "\"\n" + keys);
    }

    @Test
    void reconcilingNamesTheKeyThatClosesAGapAndAllowsForStepsAndATolerance() {
        load(
                "id,currency\nA,USD\n",
                closes(
                        "A",
                        "2024-01-08",
                        IntStream.range(0, 20)
                                .mapToDouble(at -> 100 + 1.013 * at)
                                .toArray()),
                "ex_date,id,amount\n2024-01-09,A,50\n");
        define("divisor", "equal", "");
        // Theirs leaves the dividend out, in steps of 0.05.
        List<LocalDate> dates = weekdays("2024-01-08", 20);
        load(IntStream.range(0, 20)
                .mapToObj(at ->
                        dates.get(at) + ",OWN," + Decimals.fixed(Math.round((100 + 1.013 * at) * 20) / 20.0, 2) + "\n")
                .collect(Collectors.joining("", "date,index,level\n", "")));
        RuleSearch search = new RuleSearch(workspace.oversight(), workspace.state(), "OWN", Map.of(), Tolerance.NONE);
        assertThat(search.findings(
                        workspace.oversight().reconcile(workspace.state(), "OWN", Map.of(), Progress.NONE),
                        Progress.NONE))
                .hasSize(2)
                .satisfies(lines -> assertThat(String.join("\n", lines))
                        .contains(
                                "steps of 0.05",
                                "The cause is the key return: with return=price",
                                "0 breaks are left"));
        assertThat(workspace
                        .oversight()
                        .reconcile(
                                workspace.state(),
                                "OWN",
                                Map.of("return", "price", "base_level", "100.1"),
                                Tolerance.parse("11 bp"),
                                Progress.NONE)
                        .breaks())
                .isEmpty();
    }
}
