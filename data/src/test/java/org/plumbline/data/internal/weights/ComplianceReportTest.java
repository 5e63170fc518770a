package org.plumbline.data.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workbooks;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.model.Progress;

/** What a committee is told of a selection party's files and of the limits that they are held to. */
class ComplianceReportTest extends Reviewing {
    @Test
    void filesAreCountedByWhenTheyCameAndNothingIsDueAfterTheLastClose() throws IOException {
        defineParty();
        reviews()
                .approve(
                        reviews().review(request(START, "A,0.5;B,0.5").withReceived(START.minusDays(3))),
                        "Ann",
                        "Seen");
        reviews().reject(review(MARCH, "A,0.9"), "Ann", "Short");
        reviews().approve(reviews().review(request(MARCH, "A,0.4;C,0.6").withReceived(MARCH)), "Ann", "Late");
        reviews().reject(review(APRIL, "A,0.8"), "Ann", "Short");

        assertThat(rows("Compliance"))
                .containsSequence(
                        "Index | Name | Files due | On time | Late | Undated | Without a file | Rejected",
                        "PARTY | PARTY | 2 | 1 | 1 | 0 | 0 | 1");
        assertThat(rows("Files due"))
                .endsWith(
                        "PARTY | 2024-03-07 | 2024-03-06 | 2024-03-07 | Late | w.csv | w.csv",
                        "PARTY | 2024-03-04 | 2024-03-04 | 2024-03-01 | On time | w.csv");
    }

    @Test
    void aFileOfUnknownDateIsNotCalledOnTimeAndAWithdrawnOneDoesNotCount() throws IOException {
        startParty();
        approve(MARCH, "A,0.4;C,0.6");
        withdraw(MARCH);

        assertThat(rows("Files due"))
                .endsWith(
                        "PARTY | 2024-03-07 | 2024-03-06 | No approved file | The holdings were kept",
                        "PARTY | 2024-03-04 | 2024-03-04 | Undated | w.csv");
    }

    @Test
    void driftIsShownButIsNoException() throws IOException {
        startParty("weights.cap = 0.5");

        // A's 50 grew to 55 of 105.
        assertThat(rows("Limits"))
                .anyMatch(row -> row.contains(
                        "at most 50% | 50.00%, Alpha | 50.00%, Alpha | 52.38%, Alpha | 2024-03-08 | Drifted"));
        assertThat(rows("Compliance"))
                .contains("2 tests of limits found no breach. In 1 a figure drifted, as the rules allow.");
        assertThat(breaches()).isEmpty();
    }

    @Test
    void aFileInBreachIsToldOnce() throws IOException {
        startParty();
        approve(MARCH, "A,0.3;C,0.7");
        defineParty("weights.cap = 0.6");

        assertThat(breaches()).singleElement().asString().contains("w.csv", "70.00%, above the cap of 60%");
        assertThat(rows("Compliance")).contains("PARTY | PARTY | 4 | 3 | 0 | 0 | 1 | 0");
    }

    @Test
    void aBreachWithoutAFileOfItsOwnReachesTheList() {
        defineParty();
        approve(START, "A,0.7;B,0.3");
        defineParty("weights.cap = 0.6", "weights.fallback = \"last\"");

        assertThat(breaches())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("Largest weight must be at most 60%, and was 70.00%, Alpha. No file was approved");
    }

    @Test
    void aCapThatTooFewMembersCannotMeetIsNotCalledABreach() {
        startParty("weights.cap = 0.5", "weights.fallback = \"last\"");
        load(ACTIONS + "2024-03-06,B,delisting,,,,\n");

        assertThat(workspace.happenings(workspace.state(), Progress.NONE).in(span(), "PARTY", run("PARTY")))
                .filteredOn(made -> made.topic() == Topic.LIMIT_OUT_OF_REACH)
                .extracting(Happening::what)
                .singleElement()
                .asString()
                .contains("was 100.00%, Alpha", "No weights of this one member could meet it.");
        assertThat(breaches()).isEmpty();
    }

    private Span span() {
        return Span.of(workspace, workspace.state(), null, LocalDate.of(2024, 6, 28));
    }

    private List<String> breaches() {
        return workspace.happenings(workspace.state(), Progress.NONE).in(span(), "PARTY", run("PARTY")).stream()
                .filter(made -> made.topic() == Topic.LIMIT)
                .map(Happening::what)
                .toList();
    }

    private List<String> rows(String sheet) throws IOException {
        Path file = folder.resolve("report.xlsx");
        workspace.report(List.of("PARTY"), null, LocalDate.of(2024, 6, 28)).write(file, Progress.NONE);
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            return Workbooks.rows(book.getSheet(sheet));
        }
    }
}
