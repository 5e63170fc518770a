package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Oversight;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;

/**
 * Six indices hold 1 Alpha and 1 Beta, worth 200 on Thursday. Beta's late dividend of 0.072 lowers their divisor of 1.9 by
 * 0.036%, so Friday's 100.00 would be 100.04, and Monday is 193 / 1.9 / 0.99964 = 101.62.
 */
class CarryForwardTest extends Driven {
    private static final LocalDate FRIDAY = LocalDate.of(2012, 5, 4);
    private static final List<String> SIX = List.of("SFWUSG", "G1", "G2", "G3", "G4", "OVER");

    private void openWith(double materiality) throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            for (String id : SIX.subList(1, 5))
                workspace.define(id + ".toml", "id = \"" + id + "\"\nextends = \"SFWUSG\"\n");
            workspace.define("over.toml", """
                    id = "OVER"
                    formula = "overlay"
                    currency = "USD"
                    return = "gross"
                    start = 2012-05-02
                    underlying = "SFWUSG"
                    """);
            SIX.forEach(index -> workspace.oversight().publish(index, FRIDAY, "tester", "", Progress.NONE));
            workspace.oversight().setMateriality(materiality);
            Samples.load(
                    workspace,
                    Samples.write(folder.resolve("next.csv"), "date,id,close\n2012-05-07,A,91\n2012-05-07,B,102\n"));
            Samples.load(
                    workspace, Samples.write(folder.resolve("late.csv"), "ex_date,id,amount\n2012-05-04,B,0.072\n"));
        });
    }

    @Test
    void oneChoiceCarriesALateDividendForwardInSixIndices() throws TimeoutException {
        openWith(5);
        assertThat(text("#two-ways-verdict"))
                .isEqualTo("The largest difference is 4.00 bp, below the materiality of 5 bp.");
        assertThat(lookup("#carry-forward").query().getStyleClass()).contains("accent");
        click("#carry-forward");
        enter("#accept-reason", "Below materiality");
        click("#send-form");
        assertThat(text("#tally")).isEqualTo("6 published");
        for (String index : SIX) assertThat(lastTwo(index)).containsExactly(100.0, 101.62);
    }

    @Test
    void fromTheMaterialityOnRestatingIsSuggested() throws TimeoutException {
        openWith(4);
        assertThat(lookup("#restate").query().getStyleClass()).contains("accent");
        click("#restate");
        enter("#accept-reason", "Late dividend");
        click("#send-form");
        for (String index : SIX) assertThat(lastTwo(index)).containsExactly(100.04, 101.62);
    }

    private List<Double> lastTwo(String index) {
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
            return workspace.oversight().published(workspace.state(), index).tailMap(FRIDAY).values().stream()
                    .map(Oversight.Published::level)
                    .toList();
        }
    }
}
