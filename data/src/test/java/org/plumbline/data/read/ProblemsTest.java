package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.WeightTable;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.review.WeightRow;

/** What the reader hands out as data: kinds, places, figures and flags. */
class ProblemsTest {
    @Test
    void aBadCellHasItsPlaceItsFiguresAndTheFlagsThatSettleIt() {
        Problem problem =
                read("p.csv", "Date,id,close\n01/02/2020,A,1\n").reasons().get(0);
        assertThat(problem.kind()).isEqualTo(ReadFault.UNCLEAR_DATES);
        assertThat(problem.place()).isEqualTo(Place.inFile("p.csv").row(2).column("Date"));
        assertThat(problem.figure("dayFirst")).contains("2020-02-01");
        assertThat(Flags.in(problem.remedies().get(0).advice()))
                .containsExactly(Term.flag("dates", "day-first"), Term.flag("dates", "month-first"));
    }

    @Test
    void aNoteThatHoldsForEveryRowIsGivenOnce() {
        Intake intake = read("fx.csv", "date,pair,rate,unit\n2020-01-02,JPYCHF,1,100\n2020-01-03,JPYCHF,1,100\n");
        assertThat(intake.remarks.noted()).singleElement().satisfies(note -> {
            assertThat(note.kind()).isEqualTo(Fault.ASSUMED);
            assertThat(note.place()).isEqualTo(Place.inFile("fx.csv"));
        });
    }

    @Test
    void theSheetThatLacksOnlyAnIdIsShownWhateverTheOthersSay() {
        String workbook = "<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">"
                + sheet("Help", "use,--id", "or,not", "at,all") + sheet("Navs", "Date,Close", "2020-01-02,1")
                + "</Workbook>";
        Intake intake = read("fund.xls", workbook);
        assertThat(intake.reasons()).extracting(Problem::kind).containsExactly(ReadFault.UNNAMED_SERIES);
        assertThat(intake.previews.get(0).sheet()).isEqualTo("Navs");
    }

    @Test
    void aFooterThatSwallowsRowsIsNoRemark() {
        WeightTable table = WeightTable.read(
                "w.csv", bytes("id,weight\nA,0.5\n\"A note\nB,0.5\n\"\nSource: a bank\n"), ReadOptions.NONE);
        assertThat(table.rows()).extracting(WeightRow::remark).containsExactly(false, false, true);
        assertThat(table.faultOf(table.rows().get(1)).map(Problem::kind)).contains(ReadFault.UNCLOSED_QUOTE);
    }

    @Test
    void aWeightFileIsRefusedWithItsProblem() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> WeightFile.read("w.csv", bytes("id,amount\nA,1\n"), ReadOptions.NONE));
        Problem problem = Problem.behind(refusal).get(0);
        assertThat(problem.kind()).isEqualTo(Fault.NOT_FOUND);
        assertThat(Flags.in(problem.remedies().get(0).advice())).containsExactly(Term.flag("column"));
    }

    private static Intake read(String name, String content) {
        Intake intake = new Intake(new Known(new Instruments(List.of()), id -> false), Map.of(), Progress.NONE);
        intake.read(name, bytes(content), ReadOptions.NONE);
        return intake;
    }

    private static String sheet(String name, String... rows) {
        String cell = "<Cell><Data>";
        String end = "</Data></Cell>";
        return Stream.of(rows)
                .map(row -> "<Row>" + cell + row.replace(",", end + cell) + end + "</Row>")
                .collect(Collectors.joining("", "<Worksheet Name=\"" + name + "\">", "</Worksheet>"));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
