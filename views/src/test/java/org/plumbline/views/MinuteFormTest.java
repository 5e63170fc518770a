package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.DatePicker;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;
import org.plumbline.model.review.internal.Minute;

class MinuteFormTest extends Driven {
    @Test
    void anOverdueReviewIsRecordedFromTodayAndFoundInTheHistory() throws TimeoutException {
        open("SFWUSG", View.TODAY, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSG", LocalDate.of(2012, 5, 3), "Ann", "", Progress.NONE);
            workspace.minutes().add(List.of(), Minute.About.REVIEW, LocalDate.of(2011, 5, 2), "Chair", "The first");
        });
        assertThat(text("#review-reminder")).contains("overdue for SFWUSG. It was due by 2012-05-02.");
        click("#record-review");
        click("#send-form");
        assertThat(text("#form-problem")).contains("needs a text");
        enter("#minute-text", "Nothing needs changing");
        click("#send-form");
        assertThat(text("#review-reminder")).isEmpty();

        interact(() -> window.desk().orElseThrow().view.set(View.HISTORY));
        enter("#history-search", "needs changing");
        assertThat(row("#history", 0)).contains("Methodology review");
        assertThat(text("#history-count")).isEqualTo("1 row");
        click("#record-minute");
        click("#send-form");
        assertThat(text("#form-problem")).contains("what the minute is about");
        click("#cancel-form");
    }

    @Test
    void theAdministratorIsNamedWithTheControlsOrAReport() throws TimeoutException {
        open("SFWUSG", View.TODAY, workspace -> Samples.load(workspace, Samples.companies(folder)));
        click("#controls");
        enter("#administrator", "Acme");
        click("#send-form");
        interact(() -> window.desk().orElseThrow().view.set(View.OVERVIEW));
        click("#report");
        assertThat(lookup("#report-administrator").queryTextInputControl().getText())
                .isEqualTo("Acme");
        assertThat(lookup("#report-to").queryAs(DatePicker.class).getValue()).isNull();
        enter("#report-administrator", "Acme Indices");
        dialogs.answers.add(folder.resolve("report.xlsx"));
        click("#write-report");
        assertThat(folder.resolve("report.xlsx")).isNotEmptyFile();
        assertThat(window.desk().orElseThrow().workspace.oversight().administrator())
                .isEqualTo("Acme Indices");
    }
}
