package org.plumbline.data.read.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.data.read.internal.weights.Party.MARCH;
import static org.plumbline.data.read.internal.weights.Party.NEW;
import static org.plumbline.data.read.internal.weights.Party.book;
import static org.plumbline.data.read.internal.weights.Party.text;
import static org.plumbline.data.read.internal.weights.Party.weights;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.internal.problem.Problem;

/** What stands around the weights and puts them in doubt, and what looks like it and does not. */
class DoubtsTest {
    private static final String TABLE = "id,weight | AAA,40 | BBB,30 | CCC,20 | DDD,10";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            id,Gewicht bis 07.03.2024,Gewicht danach | AAA,45,40 | BBB,55,60 ; SEVERAL_WEIGHTS
            id,weight,New | AAA,45,40 pct | BBB,55,60 pct                    ; UNREAD_PART
            id,weight,Change | AAA,25,5 | BBB,25,-5 | CCC,25,0 | DDD,25,0    ; UNREAD_PART
            id,weight,Gültig ab | AAA,40,2024-02-01 | BBB,60,2024-02-01      ; OTHER_REBALANCE
            id,weight,Month | AAA,40,April 2024 | BBB,60,April 2024          ; OTHER_REBALANCE
            id,weight,Portfolio | AAA,40,Clean Water | BBB,60,Clean Water    ; OTHER_INDEX
            id,weight,Action | AAA,40,Keep | BBB,60,Delete                   ; MARKED_ROW
            id,weight | Remain | AAA,40 | Deletions | BBB,60                 ; MARKED_ROW
            id,weight | AAA,40 | BBB,60 | | Additions,Deletions | AAA,BBB    ; MARKED_ROW
            id,weight,Replace with | AAA,40, | BBB,60,EEE                    ; MARKED_ROW
            id,weight,Changed to | AAA,45,40 | BBB,55,60                     ; SEVERAL_WEIGHTS
            id,Market cap weight 2024-03-07,weight | AAA,45,40 | BBB,55,60   ; SEVERAL_WEIGHTS
            id,weight | AAA,40 | BBB,60 | | Effective date: 1 February 2024  ; OTHER_REBALANCE
            id,weight,,Rebalance date,2024-02-01 | AAA,40 | BBB,60           ; OTHER_REBALANCE
            id,weight,As of | AAA,40,2024-01-31 | BBB,60,2024-01-31          ; OTHER_REBALANCE
            id,weight | AAA,40 | BBB,60 | Total,105                          ; UNREAD_PART
            id,weight,Target | AAA,40,#N/A | BBB,60,#N/A                     ; UNREAD_PART
            Previous weights | id,weight | AAA,40 | BBB,60                   ; OLD_WEIGHTS
            id,weight,date | AAA,100,2024-03-06 | BBB,100,2024-03-07         ; SEVERAL_WEIGHTS
            DRAFT - do not use | id,weight | AAA,40 | BBB,60                 ; DRAFT_WEIGHTS
            """)
    void aDoubtIsAWarning(String rows, WeightFileFault kind) {
        assertThat(MARCH.read(book("S", rows)).warnings())
                .extracting(Problem::kind)
                .containsExactly(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,weight,New | AAA,40,yes | BBB,60,no",
                "id,weight | AAA,40 | BBB,60 | Total,100 | Check,OK",
                "id,weight | AAA,40 | BBB,60 | | Approved by,J. Smith | Date,2024-03-05 | Next rebalance: 2024-04-04",
                "id,weight,Weight as of 7 March 2024 (%) | AAA,45,40 | BBB,55,60",
                "id,weight,Change | AAA,40,15 | BBB,60,-15",
                "id,weight,Action | AAA,40,Sell | BBB,60,Buy | CCC,0,Delete",
                "id,weight | Deletions | CCC,0 | Additions | AAA,40 | BBB,60",
                "id,weight,Replaces | AAA,40, | BBB,60,EEE",
                "id,weight,Month,Portfolio | AAA,40,March 2024,GRN | BBB,60,March 2024,GRN",
                "id,weight,Last rebalance,Benchmark index | AAA,40,2024-02-01,Clean Water | BBB,60,2024-02-01,Clean Water"
            })
    void anOrdinaryColumnIsNone(String rows) {
        WeightReading reading = MARCH.read(book("S", rows));
        assertThat(weights(reading)).containsEntry("BBB", 0.6).hasSize(2);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            v2           ; id,weight | AAA,45 | BBB,55          ; 1
            Sheet2       ; id,weight | AAA,45 | BBB,55          ; 1
            Previous     ; id,weight | AAA,45 | BBB,55          ; 0
            Sheet2       ; id,AAA,BBB | weight,45,55            ; 1
            Chart        ; id,AAA,BBB,CCC,DDD | weight,40,30,20,10 ; 0
            New          ; See the picture                      ; 1
            New entrants ; id,sector | AAA,Energy               ; 0
            """)
    void anotherSheetMayHaveLaterWeights(String name, String rows, int warnings) {
        assertThat(MARCH.read(book("2024-03-07", TABLE, name, rows)).warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWeightThatIsStruckThroughIsAWarning(boolean xlsx) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            Font font = book.createFont();
            font.setStrikeout(true);
            CellStyle struck = book.createCellStyle();
            struck.setFont(font);
            book.createSheet("S");
            for (String line : new String[] {"id,weight,note", "AAA,40%,checked", "BBB,60%,checked"}) {
                Row row = book.getSheetAt(0).createRow(book.getSheetAt(0).getPhysicalNumberOfRows());
                for (String cell : line.split(",", -1))
                    row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
            }
            book.getSheetAt(0).getRow(1).getCell(2).setCellStyle(struck);
            book.getSheetAt(0).getRow(2).getCell(1).setCellStyle(struck);
            book.write(out);
        }
        assertThat(MARCH.read(out.toByteArray()).warnings())
                .singleElement()
                .asString()
                .contains("BBB", "struck through");
    }

    @Test
    void figuresBelowTheTableAreNoInstrumentsButAnUnknownNameIs() {
        WeightReading reading =
                MARCH.read(book("S", TABLE + " | | Source: us | Number of constituents,4 | Turnover,12.5"));
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).isEmpty();
        assertThat(weights(MARCH.read(text(TABLE + " | | Small Cap Fund,5")))).containsKey("Small Cap Fund");
    }

    @Test
    void aListInTwoHalvesIsOne() {
        byte[] file = book("S", "id,weight,,id,weight | AAA,40,,CCC,20 | BBB,30,,DDD,10");
        WeightReading reading = MARCH.read(file);
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).isEmpty();
        assertThat(weights(MARCH.read(file, WeightReader.optionsFor(reading, 0, 4, ReadOptions.NONE))))
                .isEqualTo(NEW);
    }

    @Test
    void aDateDoesNotSpeakForAnotherIndexsSheet() {
        assertThat(weights(MARCH.read(
                        book("Clean Water 2024-03-07", "id,weight | AAA,45 | BBB,55", "Green Energy", TABLE))))
                .isEqualTo(NEW);
    }

    @Test
    void unchangedWeightsDoNotGiveWayToATableTitledOld() {
        assertThat(MARCH.read(book("S", "Old | " + TABLE + " | | New | id,weight | AAA,25 | BBB,25 | CCC,25 | DDD,25"))
                        .chosen())
                .isEmpty();
    }
}
