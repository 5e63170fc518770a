package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;

class CorrectionsTest extends Lab {
    private Importer checker;

    @BeforeEach
    void correctAMistypedClose() {
        checker = workspace.importer("checker");
        load(closes("A", "2024-01-08", 1020));
        store(checker.row(Kind.PRICES, Map.of("date", "2024-01-08", "id", "A", "close", "102")));
    }

    private void store(ImportPlan plan) {
        checker.store(plan, "Checked", Progress.NONE);
    }

    @Test
    void aResendIsSetAsideAndTheRestIsTaken() {
        ImportPlan plan = load(closes("A", "2024-01-08", 1020, 103));
        assertThat(plan.warnings())
                .first()
                .isEqualTo(
                        "file-2.csv, row 2: prices A close of 2024-01-08 is 1020, which checker corrected to 102 (import 2). This value is set aside.");
        assertThat(plan.total()).isEqualTo(new ImportPlan.Counts(1, 1, 0));
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,102,", "2024-01-09,A,103,");
    }

    @Test
    void anotherValueWinsWithThePersonNamedAndTheMistakeStaysRejected() {
        assertThat(load(closes("A", "2024-01-08", 102.5)).warnings())
                .singleElement()
                .asString()
                .contains("replaces the 102 that checker entered (import 2)");
        load(closes("A", "2024-01-08", 1020));
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,102.5,");
    }

    @Test
    void aFileCanBeTakenOverACorrection() {
        ImportPlan plan = checker.files(
                Map.of(file("again.csv", closes("A", "2024-01-08", 1020)), ReadOptions.NONE), true, Progress.NONE);
        store(plan);
        assertThat(plan.warnings()).singleElement().asString().contains("checker corrected", "all the same");
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,1020,");
        assertThat(workspace.auditTrail().get(2).summary()).contains("over corrections");
    }

    @Test
    void aWithdrawnDividendStaysWithdrawnUnderAnyOfItsNames() {
        load("id,currency,ric\nA,USD,A.N\n", "ex_date,id,amount\n2024-01-09,A,1\n");
        store(checker.withdrawal(new SeriesKey(Kind.DIVIDENDS, "A", "regular"), LocalDate.of(2024, 1, 9)));
        assertThat(load("ex_date,id,amount\n2024-01-09,A.N,1\n").warnings())
                .first()
                .asString()
                .contains("checker withdrew");
        assertThat(export(Kind.DIVIDENDS)).isEmpty();
    }

    @Test
    void aCloseInPoundsIsTheSameMistakeAsInPence() {
        load("date,id,close,currency\n2024-01-08,B,50,GBP\n");
        load("id,currency\nB,GBp\n");
        store(checker.row(Kind.PRICES, Map.of("date", "2024-01-08", "id", "B", "close", "500")));
        assertThat(load("date,id,close,currency\n2024-01-08,B,50,GBP\n").setAside())
                .isEqualTo(1);
        assertThat(export(Kind.PRICES)).contains("2024-01-08,B,500,");
    }

    @Test
    void anUndoRejectsNothingAndAnUndoneCorrectionGuardsNothing() {
        store(checker.undo(2, Progress.NONE));
        store(checker.undo(1, Progress.NONE));
        assertThat(load(closes("A", "2024-01-08", 1020)).warnings()).isEmpty();
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,1020,");
    }

    @Test
    void aTypedCloseIsInTheUnitOfTheStoredOnesUntilItsInstrumentComes() {
        load("date,id,close,currency\n2024-01-08,B,10100,GBp\n");
        store(checker.row(Kind.PRICES, Map.of("date", "2024-01-08", "id", "B", "close", "1010")));
        load("id,currency\nB,GBP\n");
        assertThat(export(Kind.PRICES)).contains("2024-01-08,B,10.1,");
    }

    @Test
    void theSameMistakeInAnotherLayoutIsSetAsideToo() {
        load(
                "id,currency\nA,USD\n",
                "ex_date,id,amount\n2024-01-09,A,5\n",
                "date,calendar,session,reason\n2024-01-09,XNYS,closed,Storm\n");
        store(checker.row(Kind.DIVIDENDS, Map.of("ex_date", "2024-01-09", "id", "A", "amount", "0.5")));
        store(checker.row(Kind.HOLIDAYS, Map.of("date", "2024-01-09", "calendar", "XNYS", "session", "open")));
        assertThat(load(
                                "ex_date,id,amount,currency\n2024-01-09,A,5,USD\n",
                                "date,calendar,session\n2024-01-09,XNYS,closed\n")
                        .setAside())
                .isEqualTo(2);
        assertThat(load("ex_date,id,amount,currency\n2024-01-09,A,5,EUR\n").setAside())
                .isZero();
    }
}
