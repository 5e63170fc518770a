package org.plumbline.data.read.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.data.read.internal.weights.Party.MARCH;
import static org.plumbline.data.read.internal.weights.Party.NEW;
import static org.plumbline.data.read.internal.weights.Party.book;
import static org.plumbline.data.read.internal.weights.Party.text;
import static org.plumbline.data.read.internal.weights.Party.weights;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/** Which column is read, and what is said about it. */
class WeightReaderTest {
    private static final String NEW_ROWS = " | AAA,0.4 | BBB,0.3 | CCC,0.2 | DDD,0.1";
    private static final String OLD_ROWS = " | AAA,0.25 | BBB,0.25 | CCC,0.25 | DDD,0.25";
    private static final String IN_FORCE_THEN_NEW = " | AAA,0.25,0.4 | BBB,0.25,0.3 | CCC,0.25,0.2 | DDD,0.25,0.1";
    private static final String OTHER_THEN_NEW = " | AAA,0.1,0.4 | BBB,0.2,0.3 | CCC,0.3,0.2 | DDD,0.4,0.1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Weight (bps) | AAA,4000 | BBB,3000 | CCC,2000 | DDD,1000",
                "id;Weight in basis points | AAA;4,000 | BBB;3,000 | CCC;2,000 | DDD;1,000",
                "id,weight | AAA,4000 bp | BBB,3000bps | CCC,2000 bp | DDD,1000 bp",
                "id,weight | AAA,4000 | BBB,3000 | CCC,2000 | DDD,1000",
                "id,weight | Shares | AAA,40 | BBB,30 | Total shares,70 | Funds | CCC,20 | DDD,10 | Funds total,30 | Cash,0 | Total,100",
                "id,weight | Shares,70 | AAA,40 | BBB,30 | Funds,30 | CCC,20 | DDD,10",
                "id,weight | AAA,40 | BBB,30 | ,70 | CCC,20 | DDD,10 | ,30 | ,100",
                "Sector,id,weight | Oil,AAA,40 | Oil,BBB,30 | Oil Total,,70 | Gas,CCC,20 | Gas,DDD,10 | Gas Total,,30 | Grand Total,,100",
                "id,weight | Total portfolio,100 | AAA,40 | BBB,30 | CCC,20 | DDD,10 | Cash,-",
                "id,weight | AAA,40 | BBB,30 | | id,weight | CCC,20 | DDD,10",
                "id,weight | AAA,40 | BBB,30 | CCC,20 | DDD,10 | | Sector,Weight | Oil,70 | Gas,30",
                "id,Target,Price | ,(%),(USD) | AAA,40,25 | BBB,30,25 | CCC,20,25 | DDD,10,25",
                "Koodi,Osuus | AAA,40 | BBB,30 | CCC,20 | DDD,10",
                "AAA,0.4 | BBB,0.3 | CCC,0.2 | DDD,0.1",
                "Name:,Green Energy | Members:,4 | | id,weight,Max weight,Weight change | AAA,40,50,15 | BBB,30,50,5 | CCC,20,50,-5 | DDD,10,50,-15",
                "id,Weight,Weight % | AAA,0.4,40 | BBB,0.3,30 | CCC,0.2,20 | DDD,0.1,10",
                "id,2024-02-01,2024-03-07" + OTHER_THEN_NEW,
                "id,Weight 1 Feb 2024,Weight 7 Mar 2024" + OTHER_THEN_NEW,
                "id,Weight,07/03/2024" + OTHER_THEN_NEW,
                ",2024-02-01,2024-03-07 | id,Weight,Weight" + OTHER_THEN_NEW,
                "Index,id,weight | WTR,EEE,1 | GRN,AAA,0.4 | GRN,BBB,0.3 | GRN,CCC,0.2 | GRN,DDD,0.1"
            })
    void anOrdinaryFileIsReadWithoutAQuestion(String file) {
        WeightReading reading = MARCH.read(text(file));
        assertThat(reading.errors()).isEmpty();
        assertThat(reading.warnings()).isEmpty();
        assertThat(weights(reading)).isEqualTo(NEW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Weight,Revised weight" + OTHER_THEN_NEW,
                "id,Gewicht alt,Gewicht neu" + OTHER_THEN_NEW,
                "id,Poids actuel,Poids" + OTHER_THEN_NEW,
                "id,Feb-24,Mar-24" + OTHER_THEN_NEW,
                "id,Weight 2024-03-07,Revised" + OTHER_THEN_NEW,
                "id,Weight 2024-03-06,New weight" + OTHER_THEN_NEW,
                "id,Weight,Ehdotus" + IN_FORCE_THEN_NEW,
                "id,Weight,Weight" + IN_FORCE_THEN_NEW,
                "id,Weight," + IN_FORCE_THEN_NEW,
                "id,Weight, | ,Old,New" + OTHER_THEN_NEW,
                "Rebalance day:,2024-03-07 | id,Weight,Ehdotus" + IN_FORCE_THEN_NEW,
                "Current portfolio | id,Weight" + OLD_ROWS + " | | New portfolio | id,Weight" + NEW_ROWS,
                "id,Old weight,,id,New weight | AAA,0.5,,DDD,0.1 | EEE,0.5,,CCC,0.2 | ,,,BBB,0.3 | ,,,AAA,0.4"
            })
    void theLikelierOfTwoColumnsIsReadWithAWarningAndEitherCanBeChosen(String file) {
        WeightReading reading = MARCH.read(text(file));
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).extracting(Problem::kind).containsExactly(WeightFileFault.SEVERAL_WEIGHTS);
        assertThat(reading.candidates()).hasSize(2);
        for (Candidate candidate : reading.candidates()) {
            WeightReading settled = MARCH.read(text(file), candidate.options());
            assertThat(settled.chosen().orElseThrow().origin()).isEqualTo(candidate.origin());
            assertThat(weights(settled).equals(NEW))
                    .isEqualTo(reading.chosen().orElseThrow().equals(candidate));
            assertThat(settled.warnings()).noneMatch(warning -> warning.is(WeightFileFault.SEVERAL_WEIGHTS));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,Weight A,Weight B" + OTHER_THEN_NEW,
                "id,New weight,Old weight" + IN_FORCE_THEN_NEW,
                "id,Weight,~Other" + IN_FORCE_THEN_NEW
            })
    void whereNothingTellsThemApartNoneIsRead(String rows) {
        WeightReading reading = MARCH.read(book("Weights", rows));
        assertThat(reading.rows()).isEmpty();
        assertThat(reading.errors()).extracting(Problem::kind).containsExactly(WeightFileFault.SEVERAL_WEIGHTS);
        assertThat(reading.candidates()).hasSize(2);
        ReadOptions clicked = WeightReader.optionsFor(reading, 0, 2, ReadOptions.NONE);
        assertThat(weights(MARCH.read(book("Weights", rows), clicked))).isEqualTo(NEW);
    }

    @Test
    void hiddenNeverBeatsVisible() {
        for (byte[] file : List.of(
                book("S", "id,~New weight,Draft" + OTHER_THEN_NEW),
                book("~Final", "id,Weight | AAA,1", "Sheet2", "id,x" + NEW_ROWS),
                book("S", "id,Weight | ~EEE,0.2" + NEW_ROWS),
                book("S", "id,Weight | ~AAA,0.4 | BBB,0.3 | CCC,0.2 | DDD,0.1"))) {
            assertThat(weights(MARCH.read(file))).isEqualTo(NEW);
            assertThat(MARCH.read(file).warnings()).hasSize(1);
        }
        byte[] onlyHidden = book("Cover", "Hello", "~Data", "id,Weight" + NEW_ROWS);
        assertThat(MARCH.read(onlyHidden).errors())
                .extracting(Problem::kind)
                .containsExactly(WeightFileFault.HIDDEN_WEIGHTS);
        assertThat(weights(MARCH.read(onlyHidden, ReadOptions.NONE.with(Option.SHEET, "data"))))
                .isEqualTo(NEW);
    }

    @Test
    void theSheetThatIsNamedAfterTheRebalanceNeedsNoQuestion() {
        WeightReading reading =
                MARCH.read(book("07.03.2024", "id,Weight" + NEW_ROWS, "04.04.2024", "id,Weight | AAA,1"));
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aRevisedColumnWithAMistakeDoesNotGiveWayToTheOldOne() {
        WeightReading reading = MARCH.read(text("id,Weight,Revised | AAA,0.5,0.4 | BBB,0.5,0.3 | CCC,0,tbc"));
        assertThat(reading.chosen().orElseThrow().origin().column()).isEqualTo("Revised");
        assertThat(reading.faults()).containsOnlyKeys(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "", "–", "out"})
    void aLeaverHasNoWeightOnlyIfTheRestAddsUp(String cell) {
        WeightReading whole = MARCH.read(text("id,weight | EEE," + cell + NEW_ROWS));
        assertThat(whole.rows().get(0).weight()).isZero();
        assertThat(whole.warnings())
                .singleElement()
                .extracting(warning -> warning.figure("instrument"))
                .isEqualTo(Optional.of("EEE"));
        assertThat(MARCH.read(text("id,weight | EEE," + cell + " | AAA,0.99")).faults())
                .containsOnlyKeys(2);
    }

    @Test
    void whatOnlyLooksLikeASubtotalStaysIn() {
        assertThat(weights(MARCH.read(text("id,weight | Total Return Fund,0.15" + NEW_ROWS))))
                .containsKey("Total Return Fund");
        assertThat(weights(MARCH.read(text("id,weight" + NEW_ROWS + " | Stranger,0.1"))))
                .containsKey("Stranger");
    }

    @Test
    void theCellsThatWereReadAreMarked() {
        Page page = MARCH.read(text("Title | id,Price,weight | AAA,7,1 | Total,,1"))
                .pages()
                .get(0);
        assertThat(page.rows().stream()
                        .map(row -> row.cells().stream()
                                .map(Page.Cell::use)
                                .toList()
                                .toString()))
                .containsExactly(
                        "[NONE]",
                        "[HEADER, NONE, HEADER]",
                        "[IDENTIFIER, NONE, WEIGHT]",
                        "[PASSED_OVER, NONE, PASSED_OVER]");
    }

    @Test
    void aFileThatIsNotUnderstoodIsStillShownAndAnyColumnCanBeClicked() {
        byte[] file = text("Koodi,x | XXX,3 | YYY,4");
        WeightReading reading = MARCH.read(file);
        assertThat(reading.errors()).extracting(Problem::kind).containsExactly(Fault.NOT_FOUND);
        assertThat(reading.pages().get(0).rows()).hasSize(3);
        assertThat(weights(MARCH.read(file, WeightReader.optionsFor(reading, 0, 1, ReadOptions.NONE))))
                .isEqualTo(Map.of("XXX", 0.03, "YYY", 0.04));
    }

    @Test
    void withoutAnAskedDayTheTitleDatesTheWeights() {
        WeightReading reading =
                new Party(Optional.empty()).read(text("Rebalance day:,2024-04-04 | id,weight" + NEW_ROWS));
        assertThat(reading.rows()).extracting(WeightRow::rebalanceDay).containsOnly(LocalDate.of(2024, 4, 4));
    }

    @Test
    void noJumbleOfCellsEndsInAnythingButAReading() {
        List<String> cells = List.of(
                "id",
                "Name",
                "ISIN",
                "Weight",
                "bps",
                "Date",
                "Index",
                "GRN",
                "AAA",
                "BBB",
                "0.5",
                "50%",
                "4,000",
                "-",
                "",
                "",
                "Total",
                "2024-03-07",
                "45358",
                "May",
                "Q1",
                "5 bp",
                "New",
                "\"",
                "1e308",
                "99.99.9999");
        Random random = new Random(21);
        int read = 0;
        for (int round = 0; round < 3000; round++) {
            String file = Stream.generate(() -> random.ints(1 + random.nextInt(5), 0, cells.size())
                            .mapToObj(cells::get)
                            .collect(Collectors.joining(";")))
                    .limit(2 + random.nextInt(6))
                    .collect(Collectors.joining(" | "));
            ReadOptions options = ReadOptions.NONE.with(Option.COLUMN, random.nextInt(4) == 0 ? "$B" : "");
            WeightReading reading = MARCH.read(text(file), options);
            assertThat(reading.chosen().isPresent())
                    .as(file)
                    .isEqualTo(reading.errors().isEmpty());
            if (reading.chosen().isPresent()) read++;
        }
        assertThat(read).isPositive();
    }
}
