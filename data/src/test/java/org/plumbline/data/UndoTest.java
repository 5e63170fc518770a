package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.data.facts.Kind;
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
        assertThatThrownBy(() -> undo(2)).hasMessageContaining("nothing of import 2 is in force");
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
}
