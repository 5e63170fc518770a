package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** What an event file does to the events that are stored already. */
class EventsOnFileTest extends Lab {
    private static final String HEADER = "ex_date,id,amount,status,event_id\n";
    private static final String PAID = HEADER + "2024-01-10,A,10,Confirmed,\n";
    private static final String CANCELLED = HEADER + "2024-01-10,A,10,Cancelled,\n";

    private Importer desk() {
        return workspace.importer("Ann");
    }

    private static String warnings(ImportPlan plan) {
        return String.join("\n", plan.warnings());
    }

    @Test
    void aCancelledRowWithdrawsTheStoredEventUntilItIsUndone() {
        definePair("divisor");
        load(closes("A", "2024-01-08", 100, 100, 90), closes("B", "2024-01-08", 50, 50, 50), PAID);
        double start = run("PAIR").level(0);
        assertThat(run("PAIR").level(2)).isEqualTo(start);

        ImportPlan plan = load(CANCELLED);
        assertThat(warnings(plan)).contains("withdraws the stored");
        assertThat(plan.corrections())
                .singleElement()
                .extracting(ImportPlan.Correction::value)
                .isEqualTo("withdrawn");
        // Half of the index falls by a tenth.
        assertThat(run("PAIR").level(2)).isEqualTo(start * 0.95);

        desk().store(desk().undo(3, false, Progress.NONE), "wrong file", Progress.NONE);
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-10,A,10,,regular");
    }

    @Test
    void aCancelledRowLeavesItsStoredReplacement() {
        load(HEADER + "2024-01-10,A,12,,\n");
        assertThat(warnings(load(CANCELLED))).contains("which stays");
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-10,A,12,,regular");
    }

    @Test
    void aLaterVersionMovesTheStoredEvent() {
        load(HEADER + "2024-01-10,A,10,,E7\n");
        load(HEADER + "2024-01-17,A,10,Amended,E7\n2024-01-10,A,10,,E7\n");
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-17,A,10,,regular,E7");
    }

    @Test
    void oneFileOfAnImportCancelsWhatAnotherBrings() {
        assertThat(warnings(load(CANCELLED, PAID))).contains("cancels it");
        assertThat(export(Kind.DIVIDENDS)).isEmpty();
    }

    @Test
    void onlyTheCancelledOneOfTwoSpinOffsIsWithdrawn() {
        load(ACTIONS + "2024-01-10,A,spin_off,1,5,,B\n2024-01-10,A,spin_off,1,6,,C\n");
        load("ex_date,id,action,other_id,status\n2024-01-10,A,Demerger,B,Deleted\n");
        assertThat(export(Kind.ACTIONS)).containsExactly("2024-01-10,A,spin_off,1,6,,C");
    }

    @Test
    void cancellingWhatAPersonEnteredNamesThemAndBringingItBackIsWarnedOf() {
        desk().store(
                        desk().row(Kind.DIVIDENDS, Map.of("ex_date", "2024-01-10", "id", "A", "amount", "10")),
                        "notice",
                        Progress.NONE);
        assertThat(warnings(load(CANCELLED))).contains("that Ann entered");
        assertThat(warnings(load(PAID))).contains("brings back");
    }

    @Test
    void anImportWarnsOfTheTwinThatItBringsAndOfNoOlderOne() {
        load(ACTIONS + "2024-01-10,A,split,1.05,,,\n");
        assertThat(warnings(load(ACTIONS + "2024-01-12,A,stock_dividend,0.05,,,\n")))
                .contains("Counted twice?");
        assertThat(load("ex_date,id,amount\n2024-09-10,A,1\n").warnings()).isEmpty();
    }

    @Test
    void newDetailsCorrectNothingKeepTheOthersAndCanBeUndone() {
        load(HEADER + "2024-01-10,A,10,,E7\n");
        ImportPlan plan = load("ex_date,id,amount,pay_date\n2024-01-10,A,10,2024-02-01\n");
        assertThat(plan.corrections()).isEmpty();
        assertThat(plan.notes()).last().asString().contains("only the pay date or the id is new for 1 stored event");
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-10,A,10,,regular,2024-02-01,E7");
        desk().store(desk().undo(2, false, Progress.NONE), "wrong file", Progress.NONE);
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-10,A,10,,regular,E7");
    }

    @Test
    void theCommandThatAnImportSuggestsWithdrawsTheOlderTwin() {
        load(HEADER + "2024-01-10,A,10,,E7\n");

        assertThat(warnings(load(HEADER + "2024-01-24,A,10,,E7\n")))
                .contains("withdraw dividends A regular --date 2024-01-10");
    }

    @Test
    void aPaymentWithAnotherIdDoesNotReplaceTheStoredOneUnseen() {
        load(HEADER + "2024-01-10,A,10,,E7\n");

        assertThat(warnings(load(HEADER + "2024-01-10,A,3,,E8\n")))
                .contains("E8 of A on 2024-01-10 replaces the stored one, E7");
    }
}
