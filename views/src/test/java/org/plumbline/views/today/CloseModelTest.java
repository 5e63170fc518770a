package org.plumbline.views.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.UserPreferences;
import org.plumbline.model.Progress;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Outcome;

/** SFWUSP holds Alpha at 90 and Beta at 100 on Friday, and HALF is an overlay on it. */
class CloseModelTest extends AtDesk {
    @BeforeEach
    void publishBoth() {
        workspace.define("half.toml", """
                id = "HALF"
                formula = "overlay"
                currency = "USD"
                return = "price"
                start = 2012-05-02
                underlying = "SFWUSP"
                exposure = 0.5
                """);
        publish("SFWUSP", FRIDAY);
        publish("HALF", FRIDAY);
    }

    private TodayModel monday(String closes) {
        load("date,id,close\n" + closes);
        return new TodayModel(
                show("SFWUSP", View.TODAY), new UserPreferences(folder.resolve("window.properties")), null);
    }

    private static List<String> outcomes(CloseModel close) {
        return close.lines().stream()
                .map(line -> line.index() + " " + CloseModel.outcome(line))
                .toList();
    }

    @Test
    void anOverlayStaysWhenItsUnderlyingIsLeftOut() {
        TodayModel today = monday("2012-05-07,A,91\n2012-05-07,B,102\n");
        CloseModel close = CloseModel.ofDay(today.board.get().orElseThrow(), today.causes.get());
        assertThat(close.summary()).isEqualTo("2 indices go out.");
        close.wanted.get("SFWUSP").set(false);
        assertThat(outcomes(close))
                .containsExactly(
                        "SFWUSP Stays: you leave it out.", "HALF Stays: it is on SFWUSP, which does not go out.");
        assertThat(close.summary()).isEqualTo("No index goes out. 2 stay unpublished.");
    }

    @Test
    void acceptingAnOverlayShowsThatItsUnderlyingIsOverriddenToo() {
        TodayModel today = monday("2012-05-07,A,108\n2012-05-07,B,80\n");
        CloseModel close = CloseModel.ofIndices(today.board.get().orElseThrow(), today.causes.get(), List.of("HALF"));
        assertThat(outcomes(close))
                .containsExactly("SFWUSP Goes out, and overrides: Price moves.", "HALF Goes out with SFWUSP.");
        assertThat(close.summary()).isEqualTo("2 indices go out, 1 of them in spite of its checks.");
        today.publish(close.plan.get(), "Both are confirmed", new Outcome(), () -> {});
        assertThat(today.tally.get()).isEqualTo("2 published");
    }

    @Test
    void theReasonWhyAnIndexIsHeldNamesTheInstrument() {
        TodayModel today = monday("2012-05-07,A,90\n2012-05-07,B,130\n");
        assertThat(today.rows.get())
                .extracting(TodayRow::why)
                .satisfiesExactly(
                        why -> assertThat(why).startsWith("Beta +30.00%"),
                        why -> assertThat(why).startsWith("Its underlying, SFWUSP, is held"));
    }

    @Test
    void aReadyIndexShowsItsWarning() {
        // No missing close holds LAX, so Beta's last close is carried for seven days.
        workspace.define("lax.toml", "id = \"LAX\"\nextends = \"SFWUSP\"\ncontrols.missing_closes = 1\n");
        load("date,id,close\n"
                + IntStream.of(7, 8, 9, 10, 11, 14, 15)
                        .mapToObj(day -> "2012-05-%02d,A,%d\n".formatted(day, 84 + day))
                        .collect(Collectors.joining()));
        workspace.acknowledge(workspace.state().findings(Progress.NONE), "Beta is halted", "tester");
        publish("LAX", FRIDAY);
        TodayModel today =
                new TodayModel(show("LAX", View.TODAY), new UserPreferences(folder.resolve("window.properties")), null);
        TodayRow lax = today.rows.get().stream()
                .filter(row -> row.index().equals("LAX"))
                .findFirst()
                .orElseThrow();
        assertThat(lax.state()).isEqualTo("Ready");
        assertThat(lax.why()).startsWith("Warning: ").contains("carried");
        assertThat(today.tally.get()).endsWith("with a warning");
        assertThat(outcomes(CloseModel.ofDay(today.board.get().orElseThrow(), today.causes.get())))
                .contains("LAX Goes out, with 1 warning.");
    }
}
