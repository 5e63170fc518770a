package org.plumbline.data.read.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.data.read.internal.weights.Party.MARCH;
import static org.plumbline.data.read.internal.weights.Party.book;
import static org.plumbline.data.read.internal.weights.Party.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.internal.problem.Problem;

/** Titles and names, when the rebalance of 7 March 2024 is under review. */
class WrongFileTest {
    private static final String TABLE = "id,weight | AAA,0.4 | BBB,0.6";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rebalance day: 2024-02-01                  | 2024-02-01
            Selection of 31 January 2024               | 2024-02-01
            Weights effective from April 4th 2024      | 2024-04-04
            Zielgewichte für Februar                   | 2024-02-01
            Ponderaciones febrero 2024                 | 2024-02-01
            Pesos de 2 de maio de 2024                 | 2024-05-02
            Gewichten mei 2024                         | 2024-05-02
            Painot huhtikuu                            | 2024-04-04
            2024M02 review                             | 2024-02-01
            Rebalance 2024-02-01, until 2024-03-07     | 2024-02-01
            Space Travel weights                       | SPC
            Weights for May                            | 2024-05-02
            Q2 2024 review                             | 2024-04-04
            March 2023 weights                         | 2023-03
            Rebalance date: 2024-03-15                 | 2024-03-15
            April weights sent 2024-03-06              | 2024-04-04
            Clean Water Index                          | WTR
            Green Energy Plus: new weights             | GRNPLUS
            Weights for the index WTR                  | WTR
            Index: Deep Sea                            | Deep Sea
            """)
    void aTitleThatPointsElsewhereIsNamed(String title, String other) {
        assertThat(MARCH.read(text(title + " | " + TABLE)).warnings())
                .singleElement()
                .extracting(warning -> warning.figure("other").orElseThrow().toString())
                .asString()
                .endsWith(other);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Green Energy Index: weights for March 2024",
                "Selection day: 06.03.2024",
                "Weights of 03/07/2024",
                "Weights as of 29 February 2024",
                "Sent: 2024-02-01",
                "Effective date: 2024-03-08",
                "Previous rebalance: 2024-02-01",
                "Next rebalance: 2024-04-04",
                "Changes in February and March",
                "Prepared by April Jones",
                "Julio Mayo",
                "Gewichten maart 2024",
                "Final weights (replaces the draft)",
                "These weights may change until the close",
                "Benchmark: Clean Water",
                "Guideline of 2019-06-01",
                "Q1 2024 review"
            })
    void anOrdinaryTitleRaisesNoAlarm(String title) {
        assertThat(MARCH.read(text(title + " | " + TABLE)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "weights_2024-02-01.csv,1", "20240404 weights.csv,1", "GRN_Feb24.csv,1", "weights_01022024.csv,1",
                "2024-04.csv,1",
        "weights_2024-01-29.csv,1", "WTR_weights.csv,1", "FebruaryWeights.csv,1", "weights_2024-03-04.csv,0",
                "GRN_Mar24_v2.csv,0",
        "market weights (2).csv,0", "export_20240305_1745.csv,0"
    })
    void soDoesTheFilesName(String name, int warnings) {
        assertThat(WeightReader.read(name, text(TABLE), ReadOptions.NONE, MARCH).warnings())
                .hasSize(warnings);
    }

    @Test
    void soDoAHeaderASheetsNameAndACover() {
        for (byte[] file : List.of(
                book("S", "id,Weight 2024-02-01 | AAA,1"),
                book("April", TABLE),
                book("Cover", "Rebalance day,2024-04-04", "S", TABLE)))
            assertThat(MARCH.read(file).warnings())
                    .extracting(Problem::kind)
                    .containsExactly(WeightFileFault.OTHER_REBALANCE);
    }
}
