package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.importing.OldImports;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Store;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;

class UndoTest extends Lab {
    private void undo(int number) {
        Importer importer = workspace.importer("tester");
        importer.store(importer.undo(number, Progress.NONE), "Wrong file", Progress.NONE);
    }

    @Test
    void everyKindGoesBackToWhatItWas() {
        load("id,currency\nA,USD\n", closes("A", "2024-01-08", 10), "date,list,id\n2024-01-08,L,A\n2024-01-08,L,B\n");
        Map<Kind, List<String>> before =
                Arrays.stream(Kind.values()).collect(Collectors.toMap(kind -> kind, this::export));
        load(
                "id,currency,name\nA,EUR,Alpha\nB,USD,\n",
                closes("A", "2024-01-08", 99, 12),
                "date,list,id\n2024-01-08,L,A\n2024-01-08,L,C\n",
                "ex_date,id,amount\n2024-01-09,A,1\n",
                ACTIONS + "2024-01-09,A,delisting,,,,\n",
                "date,calendar,session\n2024-01-09,MINE,closed\n");
        undo(2);
        before.forEach((kind, rows) -> assertThat(export(kind)).isEqualTo(rows));
        assertThat(workspace.state().data().lastClose()).isEqualTo(Days.of(LocalDate.of(2024, 1, 8)));
        assertThat(workspace.state().data().closes("A").source(0))
                .hasToString("file-2.csv, restored, row 2 (import 3)");
        assertThat(export(workspace.stateAfterImport(2), Kind.PRICES)).hasSize(2);
        assertThatThrownBy(() -> undo(2)).hasMessageContaining("import 2 was undone already, by import 3.");
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void aLaterCorrectionStaysAndImportsCanBeUndoneInReverse() {
        load(closes("A", "2024-01-08", 10, 11));
        load(closes("A", "2024-01-09", 12));
        undo(1);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-09,A,12,");
        load(closes("B", "2024-01-08", 1));
        load(closes("B", "2024-01-08", 2));
        undo(5);
        undo(4);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-09,A,12,");
    }

    @Test
    void undoingACorrectionBringsBackNothingThatWasUndoneBefore() {
        load(closes("A", "2024-01-08", 10, 11));
        load(closes("A", "2024-01-09", 12));
        undo(1);
        undo(2);
        assertThat(export(Kind.PRICES)).isEmpty();
    }

    @Test
    void aCorrectionForAnIdThatNothingKnowsIsQuestioned() {
        load(closes("ALPHA", "2024-01-08", 10));
        assertThat(workspace
                        .importer("tester")
                        .row(Kind.PRICES, Map.of("date", "2024-01-08", "id", "ALPAH", "close", "11"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("nothing in this workspace knows ALPAH", "Did you mean ALPHA?");
    }

    @Test
    void aListThatALaterFileGaveStaysWhole() {
        load(list("A", "B", "C"));
        load(list("A", "B", "D"));
        assertThat(plan(1).warnings())
                .containsExactly("2 values of import 1 stay, since they were also stated by import 2 (file-2.csv).");
        undo(1);
        assertThat(export(Kind.LISTS)).containsExactly("2024-01-08,L,A", "2024-01-08,L,B", "2024-01-08,L,D");
    }

    @Test
    void aValueThatStaysCitesTheFileThatStillStands() {
        load(closes("A", "2024-01-08", 10, 11));
        load(closes("A", "2024-01-09", 11, 12));
        undo(1);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-09,A,11,", "2024-01-10,A,12,");
        assertThat(workspace.state().data().closes("A").source(0))
                .hasToString("file-2.csv, repeated, row 2 (import 3)");
    }

    @Test
    void aFileWithNothingNewTakesNoNumberAndCanBeTakenBackWithItsImport() {
        load(closes("A", "2024-01-08", 10, 11));
        load(closes("A", "2024-01-09", 11));
        assertThat(workspace.state().data().imports().last()).isEqualTo(1);
        undo(1);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-09,A,11,");
        assertThatThrownBy(() -> undo(1)).hasMessageContainingAll("undone already", "--with-repeats");
        Importer importer = workspace.importer("tester");
        importer.store(importer.undo(1, true, Progress.NONE), "Both were wrong", Progress.NONE);
        assertThat(export(Kind.PRICES)).isEmpty();
    }

    @Test
    void theVerySameFileAgainLeavesNoRecord() {
        load(closes("A", "2024-01-08", 10));
        load(closes("A", "2024-01-08", 10));
        assertThat(workspace.auditTrail()).hasSize(1);
        undo(1);
        assertThat(export(Kind.PRICES)).isEmpty();
    }

    @Test
    void anUndoIsWorkedOutAgainIfAFileRepeatsItsValuesMeanwhile() {
        load(closes("A", "2024-01-08", 10, 11));
        ImportPlan plan = plan(1);
        load(closes("A", "2024-01-09", 11));
        assertThatThrownBy(() -> workspace.store(plan, "Wrong", Progress.NONE)).isInstanceOf(Overtaken.class);
    }

    @Test
    void anUndoneIsinNamesNothingAndAReplacedOneStillDoes() {
        load("id,currency,isin\nA,USD,US0378331005\n");
        load("id,currency,isin\nA,USD,US5949181045\n");
        load("id,currency,isin\nA,USD,US88160R1014\n");
        undo(2);
        assertThat(Stream.of("US0378331005", "US5949181045", "US88160R1014")
                        .map(workspace.state().data().instruments()::idOf))
                .containsExactly("A", "US5949181045", "A");
    }

    @Test
    void sedolsAndBloombergTickersNameAnInstrumentUntilTheyAreUndone() {
        load("id,currency\nA,USD\n");
        load("id,currency,SEDOL,BBG Ticker\nA,USD,263494,AA1 US\n");
        load(closes("AA1 US Equity", "2024-01-08", 10));
        assertThat(Stream.of("0263494", "aa1 us", "AA1 US EQUITY", "AA1")
                        .map(workspace.state().data().instruments()::idOf))
                .containsExactly("A", "A", "A", "AA1");
        assertThat(export(Kind.INSTRUMENTS)).containsExactly("A,USD,,,,,,,,,,,0263494,AA1 US");
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,10,");
        undo(2);
        assertThat(workspace.state().data().instruments().find("0263494")).isEmpty();
        assertThat(export(Kind.INSTRUMENTS)).containsExactly("A,USD,,,,,,,,,,");
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,AA1 US Equity,10,");
    }

    @Test
    void aReplacedBloombergTickerStillNamesItsInstrumentInBothSpellings() {
        load("id,currency,bloomberg\nA,USD,OLD US Equity\n");
        load("id,currency,bloomberg\nA,USD,NEW US Equity\n");
        assertThat(Stream.of("OLD US", "OLD US Equity", "NEW US")
                        .map(workspace.state().data().instruments()::idOf))
                .containsOnly("A");
    }

    @Test
    void whatCameUnderAnUndoneIsinGoesToItsOwner() {
        load("id,currency\nA,USD\n", "ex_date,id,amount\n2024-01-09,A,1\n");
        load("id,currency,isin\nA,USD,US5949181045\n");
        load("ex_date,id,amount\n2024-01-09,US5949181045,3\n", list("US5949181045", "B"));
        assertThat(plan(2).warnings()).anyMatch(text -> text.contains("2 values under an ISIN or RIC"));
        undo(2);
        assertThat(export(Kind.DIVIDENDS))
                .containsExactly("2024-01-09,A,1,,regular", "2024-01-09,US5949181045,3,,regular");
        load("id,currency,isin\nM,USD,US5949181045\n");
        assertThat(export(Kind.DIVIDENDS)).containsExactly("2024-01-09,A,1,,regular", "2024-01-09,M,3,,regular");
        assertThat(export(Kind.LISTS)).containsExactly("2024-01-08,L,B", "2024-01-08,L,M");
    }

    @Test
    void closesThatCameByIsinOutlastTheirInstrumentsFile() {
        load("id,currency,isin\nZ,USD,US5949181045\n");
        load(closes("US5949181045", "2024-01-08", 10));
        undo(1);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,US5949181045,10,");
        undo(3);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,Z,10,");
        undo(2);
        undo(4);
        assertThat(export(Kind.PRICES)).isEmpty();
    }

    @Test
    void anEarlierVersionsListsAreWorkedOutAndItsOtherRepeatsAreOwnedToBeUnknown() {
        storeUnmarked(list("A", "B", "C"));
        storeUnmarked(list("A", "B", "D"));
        storeUnmarked(closes("A", "2024-01-08", 10));
        storeUnmarked(closes("A", "2024-01-08", 10, 11));
        assertThat(plan(1).warnings()).noneMatch(text -> text.contains("earlier version"));
        undo(1);
        assertThat(export(Kind.LISTS)).containsExactly("2024-01-08,L,A", "2024-01-08,L,B", "2024-01-08,L,D");
        assertThat(plan(3).warnings())
                .singleElement()
                .asString()
                .contains("earlier version", "import 4 (old.csv)", "import that file again");
    }

    /** As version 1.1.0 did: only the changes. */
    private void storeUnmarked(String content) {
        ImportPlan plan = workspace.prepare(Map.of(file("old.csv", content), ReadOptions.NONE), Progress.NONE);
        try (Store store = new Store(workspace.folder(), Clock.systemUTC())) {
            OldImports.store(plan.pending, store);
        }
    }

    private ImportPlan plan(int number) {
        return workspace.importer("tester").undo(number, Progress.NONE);
    }

    private static String list(String... ids) {
        return "date,list,id\n"
                + Stream.of(ids).map(id -> "2024-01-08,L," + id + "\n").collect(Collectors.joining());
    }

    @Test
    void aFileThatIsNamedAfterAnUndoneIsinGoesWithIt() {
        load("id,currency\nA,USD\n");
        load("id,currency,isin\nA,USD,US5949181045\n");
        load(Map.of(file("US5949181045.csv", "date,close\n2024-01-08,10\n"), ReadOptions.NONE));
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,10,");
        undo(2);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,US5949181045,10,");
    }

    @Test
    void theGoodHalfOfAnImportIsKeptBySendingItAlone() {
        load(closes("A", "2024-01-08", 5), closes("B", "2024-01-08", 6));
        load(closes("A", "2024-01-08", 5));
        undo(1);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,5,");
    }

    @Test
    void takingBackACurrencyWarnsOfTheClosesThatCameSince() {
        load("id,currency\nA,GBP\n");
        load("id,currency\nA,GBp\n");
        String pence = "date,id,close,currency\n2024-01-08,A,1000,GBp\n";
        load(pence);
        assertThat(plan(2).warnings()).singleElement().asString().contains("currency of A", "import those files again");
        undo(2);
        load(pence);
        assertThat(export(Kind.PRICES)).containsExactly("2024-01-08,A,10,");
    }

    @Test
    void aRestoredDecisionIsStillCreditedToWhoeverMadeIt() {
        definePair("divisor");
        Importer decider = workspace.importer("decider");
        decider.store(
                decider.row(
                        Kind.DECISIONS,
                        Map.of(
                                "date",
                                "2024-01-09",
                                "index",
                                "PAIR",
                                "decision",
                                "removal",
                                "id",
                                "A",
                                "reason",
                                "Fraud")),
                "Fraud",
                Progress.NONE);
        undo(2);
        undo(3);
        assertThat(workspace.chronicle("PAIR").milestones(null))
                .anyMatch(milestone -> milestone.toString().contains("decider on 2026-12-01, in import 2"));
    }
}
