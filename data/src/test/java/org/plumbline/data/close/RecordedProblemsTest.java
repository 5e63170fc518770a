package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.data.State;
import org.plumbline.data.internal.Overridden;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Remedy.Action;

/** What is stored about a problem must not depend on how it is worded. */
class RecordedProblemsTest extends Closing {
    /** Each is the start of the SHA-256 of the check's name, the date, the id and the source, as version 1.1 made it. */
    @Test
    void aFindingKeepsTheReferenceThatItsAcknowledgementIsStoredUnder() {
        definePair("divisor");
        load(
                closes("A", MONDAY, 100, 101, 100, 101, 100, 150, 100, 101, 100, 101),
                closes("B", MONDAY, 100, 101, 100, 101),
                "ex_date,id,amount\n2024-01-10,B,50\n");
        assertThat(workspace.state().findings(Progress.NONE))
                .extracting(State.Noted::reference)
                .containsExactlyInAnyOrder(
                        // sha256sum of "spike2024-01-15Afile-2.csv, row 7 (import 2)"
                        "6014a5d3",
                        // sha256sum of "regular dividend2024-01-10Bfile-4.csv, row 2 (import 2)"
                        "01997a5b");
    }

    @Test
    void aBreachHasItsCheckItsPlaceItsFiguresAndItsRemedies() {
        publishPair();
        load(closes("A", TUESDAY, 100));
        Problem problem = standing(TUESDAY).grounds().failures().get(0).problem();
        assertThat(problem.is(Check.MISSING_CLOSES.rule())).isTrue();
        assertThat(problem.place()).isEqualTo(Place.ofIndex("PAIR").subject("B").date(LocalDate.parse(TUESDAY)));
        assertThat(problem.figure("weight")).contains(new Measure(0.5, "50.00%"));
        assertThat(problem.remedies())
                .extracting(Remedy::action)
                .containsExactly(Action.ADVICE, Action.ENTER_CLOSE, Action.IMPORT);
    }

    @Test
    void anAcceptedBreachIsReportedWholeThoughItsSubjectHasAFullStopInIt() {
        publishPair();
        workspace.dailyClose().setPolicy(new Policy(false, true), "head");
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        correct("Dr. Weber", TUESDAY, "B", "101");
        Publication made =
                accept(board(TUESDAY, "Dr. Weber"), "PAIR").publications().get(0);
        assertThat(workspace.oversight().overridden().statements(made))
                .singleElement()
                .asString()
                .startsWith("Dr. Weber entered prices B")
                .endsWith("and these levels rest on that.");
    }

    @Test
    void aWeightFileIsLateByItsStoredKindAndNotByItsWords() {
        LocalDate rebalance = LocalDate.of(2019, 11, 4);
        approve("id,weight\nBYG.L,1\n", rebalance, rebalance);
        approve("id,weight\nSGRO.L,1\n", rebalance, LocalDate.of(2019, 10, 1));
        List<Submission> stored = workspace.state().submissions("SOLTARES");
        Overridden overridden = workspace.oversight().overridden();
        assertThat(overridden.cameLate(withFindings(stored.get(0), "warning: it is tardy.")))
                .isTrue();
        assertThat(overridden.cameLate(withFindings(stored.get(1), "warning: x, after the selection day, y.")))
                .isFalse();
    }

    @Test
    void whatOlderFormatsStoredAsWordsIsReadFromThem() {
        assertThat(
                        OldRecords.cameLate(
                                "warning: w.csv: the weights for 2019-11-04 were received on 2019-11-04, after the selection day, 2019-10-30."))
                .isTrue();
        assertThat(
                        OldRecords.cameLate(
                                "warning: w.csv: the turnover from the default weights on 2019-11-04 is 90.00%, more than 25%."))
                .isFalse();
        assertThat(OldRecords.statementOf(
                        "J. Smith recorded amendment 1, which these levels use. Someone else should close."))
                .isEqualTo("J. Smith recorded amendment 1, which these levels use.");
        assertThat(OldRecords.statementOf(
                        "1 of 2 closes is missing, 50.00% of the weight (limit 1%): B. Import the closes."))
                .isEqualTo("1 of 2 closes is missing, 50.00% of the weight (limit 1%): B.");
    }

    private void approve(String content, LocalDate rebalance, LocalDate received) {
        workspace
                .weights()
                .approve(
                        workspace
                                .weights()
                                .check("SOLTARES", file("weights.csv", content), ReadOptions.NONE, rebalance, received),
                        "reviewer",
                        "Agreed");
    }

    private static Submission withFindings(Submission made, String findings) {
        return new Submission(
                made.entry(),
                made.at(),
                made.index(),
                made.file(),
                made.sha256(),
                made.approved(),
                made.reviewer(),
                made.reason(),
                findings,
                made.weights());
    }
}
