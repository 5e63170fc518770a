package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Happenings;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.happenings.internal.YearlyReviews;
import org.plumbline.model.Progress;
import org.plumbline.model.review.internal.Minute.About;

/** PAIR's first close is of 2024-01-08, and the clock stands at 2026-12-01. */
class MinutesTest extends Closing {
    private static final String TWIN = "id = \"TWIN\"\nextends = \"PAIR\"\n";

    @BeforeEach
    void mondayIsPublished() {
        publishPair();
    }

    @Test
    void aMinuteIsListedForTheIndicesThatItNamesAndApartFromTheOthers() {
        workspace.define("twin.toml", TWIN);
        minute(About.COMPLAINT, MONDAY, "twin");
        assertThat(in("TWIN", null, Topic.COMPLAINT)).singleElement().satisfies(made -> {
            assertThat(made.what()).isEqualTo("It's on record");
            assertThat(made.record()).isEqualTo("Chair on 2026-12-01");
        });
        assertThat(in("PAIR", null, Topic.COMPLAINT)).isEmpty();
        assertThat(happenings().besides(span(null), List.of()))
                .filteredOn(made -> made.by().equals("Chair"))
                .extracting(Happening::what)
                .containsExactly("For TWIN: It's on record");
    }

    @Test
    void aMinuteForAllReachesALaterIndexUnlessItIsAReview() {
        minute(About.CONSULTATION, MONDAY);
        minute(About.REVIEW, MONDAY);
        workspace.define("twin.toml", TWIN);
        assertThat(in("PAIR", null, Topic.REVIEW)).hasSize(1);
        assertThat(in("TWIN", null, Topic.REVIEW)).isEmpty();
        assertThat(in("TWIN", null, Topic.CONSULTATION).get(0).key())
                .isEqualTo(in("PAIR", null, Topic.CONSULTATION).get(0).key());
    }

    @Test
    void aMeetingAfterTheLastCloseBelongsToItsQuarter() {
        minute(About.ACTION, "2024-03-20", "PAIR");
        assertThat(in("PAIR", "2024-03-31", Topic.ACTION)).hasSize(1);
        assertThat(in("PAIR", "2024-03-19", Topic.ACTION)).isEmpty();
    }

    @Test
    void whatIsRefusedStoresNothing() {
        int entries = workspace.auditTrail().size();
        LocalDate monday = LocalDate.parse(MONDAY);
        assertThatThrownBy(() -> minute(About.REVIEW, "2026-12-02")).hasMessageContaining("has not come");
        assertThatThrownBy(() -> minute(About.REVIEW, MONDAY, "PAIR", "NONE")).hasMessageContaining("NONE");
        assertThatThrownBy(() -> workspace.minutes().add(List.of(), About.ACTION, monday, "Chair", " \n"))
                .hasMessageContaining("a text");
        assertThatThrownBy(() -> workspace.minutes().add(List.of(), About.ACTION, monday, " ", "Done"))
                .hasMessageContaining("a name");
        assertThatThrownBy(() -> workspace.minutes().add(List.of(), About.ACTION, monday, "Chair", "x".repeat(10_001)))
                .hasMessageContaining("at most");
        assertThat(workspace.auditTrail()).hasSize(entries);
    }

    @Test
    void theFirstReviewIsDueAYearAfterTheFirstCloseAndOnlyAReviewSettlesIt() {
        assertThat(reminder("2025-01-08")).isEmpty();
        minute(About.CONSULTATION, "2024-06-03");
        assertThat(reminder("2025-01-09")).contains("overdue for PAIR. It was due by 2025-01-08.");
        minute(About.REVIEW, "2024-06-03");
        minute(About.REVIEW, "2024-02-01", "PAIR");
        assertThat(reminder("2025-06-03")).isEmpty();
        assertThat(reminder("2025-06-04")).contains("due by 2025-06-03");
    }

    @Test
    void aFirstCloseOfALongHistoryIsOneDayOld() {
        workspace.define("twin.toml", TWIN);
        load(closes("A", "2025-03-03", 100), closes("B", "2025-03-03", 100));
        workspace.oversight().publish("TWIN", LocalDate.parse("2025-03-03"), "Ann", "", Progress.NONE);
        assertThat(in("TWIN", null, Topic.REVIEW_OVERDUE)).isEmpty();
        assertThat(in("PAIR", null, Topic.REVIEW_OVERDUE)).hasSize(1);
    }

    @Test
    void aReportJudgesAtItsEndAndOnceForAFamily() {
        workspace.define("twin.toml", TWIN);
        close(MONDAY, "TWIN");
        load(closes("A", "2025-03-03", 100), closes("B", "2025-03-03", 100));
        minute(About.REVIEW, "2025-04-10");
        assertThat(in("PAIR", "2024-12-31", Topic.REVIEW_OVERDUE)).isEmpty();
        Happening overdue = in("PAIR", "2025-03-31", Topic.REVIEW_OVERDUE).get(0);
        assertThat(overdue.days()).isEqualTo("2025-01-09 to 2025-03-03");
        assertThat(in("TWIN", "2025-03-31", Topic.REVIEW_OVERDUE).get(0).key()).isEqualTo(overdue.key());
        assertThat(in("PAIR", null, Topic.REVIEW_OVERDUE)).isEmpty();
    }

    @Test
    void anIndexThatHasEndedOrWasNeverPublishedNeedsNoReview() {
        workspace.define("twin.toml", TWIN);
        minute(About.REVIEW, MONDAY);
        amend("PAIR", WEDNESDAY, "end", "2024-06-28", "Chief");
        load(closes("A", "2025-03-03", 100), closes("B", "2025-03-03", 100));
        assertThat(in("PAIR", null, Topic.REVIEW_OVERDUE)).isEmpty();
        assertThat(in("TWIN", null, Topic.REVIEW_OVERDUE)).isEmpty();
    }

    private void minute(About about, String date, String... indices) {
        workspace.minutes().add(List.of(indices), about, LocalDate.parse(date), "Chair", " It's on record ");
    }

    private String reminder(String date) {
        return YearlyReviews.reminder(
                workspace.minutes().reviews(workspace.state()).overdue(board(date, "Ann")));
    }

    private Happenings happenings() {
        return workspace.happenings(workspace.state(), Progress.NONE);
    }

    private Span span(@Nullable String to) {
        return Span.of(workspace, workspace.state(), LocalDate.parse(MONDAY), to == null ? null : LocalDate.parse(to));
    }

    private List<Happening> in(String index, @Nullable String to, Topic topic) {
        return happenings().in(span(to), index, null).stream()
                .filter(made -> made.topic() == topic)
                .toList();
    }
}
