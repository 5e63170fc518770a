package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Problem;

/** Someone who types a row has no file, no row 2 and no options for reading one, so no message may speak of them. */
class TypedRowTest extends Lab {
    @Test
    void aBadCellIsNamedByItsColumnAlone() {
        Problem problem = refused(Kind.PRICES, "date", "2024-01-08", "id", "A", "close", "ten");
        assertThat(problem.place().column()).isEqualTo("close");
        assertThat(problem.toString())
                .startsWith("the entry's close: ")
                .contains("ten")
                .doesNotContain("row 2");
    }

    @Test
    void aDateThatReadsBothWaysIsToBeWrittenYearFirst() {
        assertThat(refused(Kind.PRICES, "date", "03/04/2024", "id", "A", "close", "10")
                        .toString())
                .startsWith("the entry's date: ")
                .endsWith("could be 2024-04-03 or 2024-03-04. Write it like 2020-03-31.");
    }

    @Test
    void aCloseInAnotherCurrencyKeepsTheAdviceThatNeedsNoFlag() {
        load("id,currency\nA,USD\n");
        assertThat(refused(Kind.PRICES, "date", "2024-01-08", "id", "A", "close", "10", "currency", "EUR")
                        .toString())
                .endsWith("is quoted in USD. Import closes in that unit, or correct the instrument.");
    }

    @Test
    void aMissingColumnIsNotToBeMapped() {
        assertThat(refused(Kind.ACTIONS, "ex_date", "2024-01-08", "id", "A").toString())
                .contains("needs ex_date, id, action")
                .doesNotContain("--map", "--fill");
    }

    private Problem refused(Kind kind, String... columnsAndCells) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int at = 0; at < columnsAndCells.length; at += 2) row.put(columnsAndCells[at], columnsAndCells[at + 1]);
        Refusal refusal =
                assertThrows(Refusal.class, () -> workspace.importer("tester").row(kind, row));
        return Problem.behind(refusal).get(0);
    }
}
