package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.life.Notices;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Holding;

/** Committee decisions and instruments that change, from their files. PAIR holds 0.5 A at 100 and 1 B at 50 from Monday 2024-01-08. */
class ChangesByDateTest extends Lab {
    private static final String WEEKLY = "schedule.day=second friday";

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void aRemovalLeavesAtItsValueAndTheIndexBearsTheDifference(String formula) {
        definePair(formula);
        load(
                closes("A", "2024-01-08", 100, 100, 110),
                closes("B", "2024-01-08", 50, 50, 999),
                DECISIONS + "2024-01-10,PAIR,removal,Halted,B,,10\n");
        // 50 + 10 before the open, all in A, which gains a tenth.
        assertThat(run("PAIR", "removals=stay").level(2)).isCloseTo(66, within(1e-9));
        assertThat(explain("PAIR", "2024-01-10")).contains("B, removed by the committee: Halted");
    }

    @Test
    void aRemovedInstrumentIsSelectedAgainOnlyOnceItIsReinstated() {
        definePair("shares");
        load(
                closes("A", "2024-01-08", flat(100, 6)),
                closes("B", "2024-01-08", flat(50, 6)),
                DECISIONS + "2024-01-10,PAIR,removal,Sanctioned,B,,\n");
        assertThat(day(run("PAIR", "schedule.months=1", WEEKLY), "2024-01-12").holdings())
                .extracting(Holding::id)
                .containsExactly("A");
        load(DECISIONS + "2024-01-12,PAIR,reinstatement,Lifted,B,,\n");
        assertThat(day(run("PAIR", "schedule.months=1", WEEKLY), "2024-01-12").holdings())
                .extracting(Holding::shares)
                .containsExactly(0.5, 1.0);
    }

    @Test
    void withholdingIsThatOfTheCountryOnTheExDate() {
        definePair("shares");
        load(
                "id,country,from\nA,DE,2024-01-10\n",
                closes("A", "2024-01-08", 100, 90, 80),
                closes("B", "2024-01-08", flat(50, 3)),
                "ex_date,id,amount\n2024-01-09,A,10\n2024-01-10,A,10\n",
                "date,country,rate_percent\n2020-01-01,US,0\n2020-01-01,DE,100\n");
        // The first is reinvested in full and the second not at all: 0.5 × 100/90 × 80 + 50.
        assertThat(run("PAIR", "return=net").levels())
                .containsExactly(new double[] {100, 100, 94.4444444444}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shares", "divisor"})
    void aCloseIsInTheCurrencyOfItsOwnDateAlsoWhenCarried(String formula) {
        definePair(formula);
        load(
                "id,currency,from\nA,EUR,2024-01-09\n",
                closes("A", "2024-01-08", 100, NONE, 55),
                closes("B", "2024-01-08", flat(50, 3)),
                "date,base,quote,rate\n2024-01-08,EUR,USD,2\n");
        Run run = run("PAIR");
        assertThat(run.levels()).containsExactly(new double[] {100, 100, 105}, within(1e-9));
        assertThat(holding(run.day(1), "A").instrument().unit().code()
                        + holding(run.day(2), "A").instrument().unit().code())
                .isEqualTo("USDEUR");
        assertThat(run.day(2).waterfall())
                .extracting(change -> Decimals.fixed(change.points(), 6))
                .containsExactly("5.000000", "0.000000", "0.000000", "0.000000");
        assertThat(workspace.state().findings(Progress.NONE)).isEmpty();
    }

    @Test
    void anIdentifierThatPassesOnIsResolvedByTheRowsDate() {
        load("date,id,close\n2024-01-08,X.N,1\n2024-01-10,X.N,2\n");
        load("id,currency,ric,from\nA,USD,X.N,\nB,USD,B.N,\nA,,NEW.N,2024-01-10\nB,,X.N,2024-01-10\n");
        load("date,id,close\n2024-01-09,X.N,3\n2024-01-11,X.N,4\n2024-01-12,B.N,5\n2024-01-05,NEW.N,6\n");
        assertThat(export(Kind.PRICES))
                .containsExactly(
                        "2024-01-05,A,6,",
                        "2024-01-08,A,1,",
                        "2024-01-09,A,3,",
                        "2024-01-10,B,2,",
                        "2024-01-11,B,4,",
                        "2024-01-12,B,5,");
    }

    @Test
    void theHistoryOfInstrumentsIsExportedAndImportsAgain() {
        load("id,currency,name,country,from\nA,USD,Old,US,\nA,,New,,2024-01-10\nA,EUR,,IE,2024-02-01\n");
        assertThat(export(Kind.INSTRUMENTS))
                .containsExactly("A,USD,Old,,,US,,,,,,,", "A,,New,,,,,,,,,,2024-01-10", "A,EUR,,,,IE,,,,,,,2024-02-01");
        StringWriter text = new StringWriter();
        workspace.state().export(Kind.INSTRUMENTS, "", text);
        assertThat(load(text.toString()).storesAnything()).isFalse();
        assertThat(workspace
                        .state()
                        .data()
                        .instruments()
                        .find("A")
                        .orElseThrow()
                        .on(Days.of(LocalDate.of(2024, 1, 31)))
                        .title())
                .isEqualTo("A (New)");
    }

    @Test
    void twentySessionsWithoutACloseRaiseAFindingThatPointsToARemoval() {
        definePair("shares");
        load(
                closes(
                        "A",
                        "2024-01-08",
                        IntStream.range(100, 125).asDoubleStream().toArray()),
                closes("B", "2024-01-08", 50));
        // New York was shut on 15 January.
        assertThat(workspace.state().findings(Progress.NONE))
                .extracting(State.Noted::finding)
                .filteredOn(finding -> finding.check().equals("halted"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.date() + " " + finding.text())
                        .startsWith("2024-02-06")
                        .contains("removal decision"));
        assertThat(run("PAIR").warnings())
                .anyMatch(warning -> warning.date().equals(LocalDate.of(2024, 2, 6))
                        && warning.text().contains("removal decision"));
        load(DECISIONS + "2024-01-22,PAIR,removal,Halted,B,,\n");
        assertThat(workspace.state().findings(Progress.NONE))
                .noneMatch(noted -> noted.finding().check().equals("halted"));
    }

    @Test
    void noticesSayWhatIsComingAndWhatWasRestated() {
        definePair("shares");
        load(closes("A", "2024-01-08", 100, 100, 100), closes("B", "2024-01-08", 50, 50, 50));
        workspace.oversight().publish("PAIR", LocalDate.of(2024, 1, 10), "x", "", Progress.NONE);
        assertThat(load(DECISIONS + "2024-01-17,PAIR,removal,Sanctioned,B,,0\n").warnings())
                .singleElement()
                .asString()
                .contains("less than two trading days' notice");
        workspace
                .amendments()
                .store(
                        workspace
                                .amendments()
                                .plan(
                                        List.of("PAIR"),
                                        LocalDate.of(2024, 1, 9),
                                        Map.of(
                                                "schedule.months",
                                                "1",
                                                "schedule.day",
                                                "second friday",
                                                "schedule.selection_lead",
                                                "2",
                                                "components.A.weight",
                                                "0",
                                                "components.C.weight",
                                                "0.5"),
                                        Progress.NONE),
                        "x",
                        "Agreed",
                        Progress.NONE);
        workspace.enter(Kind.PRICES, Map.of("date", "2024-01-09", "id", "A", "close", "102"), "Vendor notice");
        workspace.oversight().publish("PAIR", LocalDate.of(2024, 1, 10), "x", "A wrong close", Progress.NONE);
        Notices notices = workspace.chronicle("PAIR").notices();
        Run run = run("PAIR");
        assertThat(notices.due(run, Notices.Subject.REBALANCE, Progress.NONE))
                .singleElement()
                .asString()
                .contains("after the close of 2024-01-12", "Entering:\n  C\n", "Leaving:\n  A\n");
        assertThat(notices.due(run, Notices.Subject.ADJUSTMENT, Progress.NONE))
                .singleElement()
                .asString()
                .contains("B leaves the index before the open of 2024-01-17, at a price of 0", "Sanctioned");
        assertThat(notices.latest(run, Notices.Subject.AMENDMENT, Progress.NONE).orElseThrow())
                .contains("components.A.weight = 0 (was 0.5)");
        assertThat(notices.latest(run, Notices.Subject.RESTATEMENT, Progress.NONE)
                        .orElseThrow())
                .contains(
                        "1 published level, of 2024-01-09, changes by 100.00 bp",
                        "A wrong close",
                        "prices A close of 2024-01-09: 100 → 102");
    }
}
