package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;

/** Overlays on other indices of the workspace, from Thursday 2024-01-11. */
class OverlayTest extends Lab {
    private void overlay(String id, String underlying, String keys) {
        workspace.define(
                id + ".toml",
                "id = \"" + id
                        + "\"\nformula = \"overlay\"\ncurrency = \"USD\"\nreturn = \"gross\"\nstart = 2024-01-11\nunderlying = \""
                        + underlying + "\"\n" + keys);
    }

    /** From Monday 2024-01-08, with B flat and a rate of 3.6%. */
    private void market(double... closesOfA) {
        definePair("shares");
        load(
                closes("A", "2024-01-08", closesOfA),
                closes("B", "2024-01-08", flat(50, closesOfA.length)),
                "date,id,rate_percent\n2024-01-08,R,3.6\n");
    }

    @Test
    void overlaysFindTheirUnderlyingsByNameAndMayBeStackedButNotInACircle() {
        market(100, 100, 100, 100, 120);
        overlay("OVER", "PAIR", "exposure = 2");
        overlay("ABOVE", "OVER", "exposure = -1");
        // PAIR gains a tenth.
        assertThat(run("ABOVE").levels()).containsExactly(new double[] {100, 80}, within(1e-9));
        assertThatThrownBy(() -> overlay("OVER", "ABOVE", ""))
                .hasMessageContaining("in a circle: OVER on ABOVE on OVER");
    }

    @Test
    void aHeldUnderlyingHoldsItsOverlayUntilItIsAcceptedAndACorrectionReachesBoth() {
        market(100, 100, 100, 100, 120);
        overlay("ABOVE", "PAIR", "exposure = 0.1");
        Board.Question question =
                new Board.Question(List.of("ABOVE", "PAIR"), LocalDate.of(2024, 1, 12), "x", Map.of());
        DailyClose close = workspace.dailyClose();
        Board board = close.board(workspace.state(), question, standing -> {}, Progress.NONE);
        assertThat(board.standings())
                .extracting(standing -> Breach.names(standing.breaches()))
                .containsExactly("underlying", "price_move level_move");
        assertThat(close.close(board, Set.of("PAIR"), "Checked", Progress.NONE).publications())
                .extracting(Publication::index)
                .containsExactly("PAIR", "ABOVE");
        Importer importer = workspace.importer("x");
        assertThat(importer.impact(
                                importer.row(Kind.PRICES, Map.of("date", "2024-01-12", "id", "A", "close", "102")),
                                Progress.NONE)
                        .summary())
                .isEqualTo("2 published levels of ABOVE, PAIR would change.");
        assertThat(workspace
                        .amendments()
                        .plan(List.of("PAIR"), LocalDate.of(2024, 1, 9), Map.of("end", "2024-01-11"), Progress.NONE)
                        .impact()
                        .restatements())
                .extracting(Restatement::index)
                .containsExactly("ABOVE", "PAIR");
        assertThat(workspace
                        .dayFiles()
                        .write(List.of("ABOVE"), LocalDate.of(2024, 1, 12), folder.resolve("out"), Progress.NONE)
                        .problems())
                .isEmpty();
    }
}
