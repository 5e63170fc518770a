package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.definition.internal.IdleAmendments;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;

/** T starts on 2024-03-04 and ends on 09-30. It rebalances on Monday 06-03, which it selects three weekdays earlier. */
class IdleAmendmentsTest extends Lab {
    private static final String INDEX = """
            id = "T"
            formula = "divisor"
            currency = "USD"
            return = "gross"
            start = 2024-03-04
            end = 2024-09-30
            weighting = "equal"
            schedule = { months = [6], day = "first business day", selection_lead = 3, lead_unit = "weekdays" }
            """;

    @BeforeEach
    void index() {
        load("id,currency\nA,USD\n", closes("A", "2024-03-04", 100, 101));
        workspace.define("t.toml", INDEX);
    }

    private String warnings(String from, String key, String value) {
        return workspace
                .amendments()
                .plan(List.of("T"), LocalDate.parse(from), Map.of(key, value), Progress.NONE)
                .warnings()
                .stream()
                .filter(warning -> warning.contains("the amendment of T from"))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void namesAnAddedRebalanceThatCannotTakePlace() {
        assertThat(warnings("2024-03-14", "schedule.dates", "2024-03-15"))
                .contains("rebalance on 2024-03-15", "2024-03-12");
        assertThat(warnings("2024-03-14", "schedule.dates", "2024-03-08")).contains("rebalance on 2024-03-08");
        assertThat(warnings("2024-03-14", "schedule.dates", "2024-10-04"))
                .contains("rebalance on 2024-10-04", "ends on 2024-09-30");
        assertThat(warnings("2024-04-30", "schedule.months", "5, 6")).contains("rebalance on 2024-05-01", "2024-04-26");
        assertThat(warnings("2024-04-30", "schedule.months", "6, 11")).contains("rebalance on 2024-11-01", "ends on");
    }

    @Test
    void namesARebalanceThatItDropsTooLate() {
        assertThat(warnings("2024-05-30", "schedule.months", "7"))
                .contains("does not stop the rebalance on 2024-06-03");
    }

    @Test
    void namesAKeyThatNothingWillRead() {
        assertThat(warnings("2024-05-30", "weights.cap", "0.5")).contains("2024-05-30", "weights.cap to no effect");
        assertThat(warnings("2024-05-30", "calendar.components", "true")).contains("calendar.components to no effect");
        assertThat(warnings("2024-05-29", "calendar.components", "true")).isEmpty();
    }

    @Test
    void namesTheFinalDateOfAVolatilityTargetThatIsOver() {
        workspace.define(
                "t.toml",
                "id = \"V\"\nextends = \"SOLTVS1\"\nfinal = 2024-06-03\n[[amendments]]\nfrom = 2024-07-01\nreason = \"Late\"\nfee = 0.01\n");
        State state = workspace.state();
        assertThat(Problem.texts(IdleAmendments.of(
                        state.catalog().definition("V"), state.data().calendars())))
                .singleElement()
                .asString()
                .contains("has no effect", "2024-06-10");
    }

    @Test
    void isSilentOnWhatTakesEffect() {
        assertThat(warnings("2024-03-12", "schedule.dates", "2024-03-15")).isEmpty();
        assertThat(warnings("2024-05-29", "weights.cap", "0.5")).isEmpty();
        assertThat(warnings("2024-05-29", "schedule.months", "7")).isEmpty();
        assertThat(warnings("2024-09-02", "decimals", "4")).isEmpty();
    }

    @Test
    void looksAtADefinitionsOwnAmendmentsAndDoesNotRepeatThemLater() {
        workspace.define(
                "t.toml",
                INDEX + "[[amendments]]\nfrom = 2024-03-14\nreason = \"Extra\"\nschedule.dates = [2024-03-15]\n");
        State state = workspace.state();
        assertThat(Problem.texts(IdleAmendments.of(
                        state.catalog().definition("T"), state.data().calendars())))
                .singleElement()
                .asString()
                .contains("rebalance on 2024-03-15");
        assertThat(warnings("2024-09-02", "decimals", "4")).isEmpty();
    }
}
