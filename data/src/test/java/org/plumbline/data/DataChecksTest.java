package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Progress;

/** The data checks see all that a workspace holds, and their findings can be acknowledged. */
class DataChecksTest extends Lab {
    private static final String MONDAY = "2024-01-08";

    @BeforeEach
    void instrument() {
        load("id,currency,country,exchange\nA,GBp,GB,XLON\n", "date,country,rate_percent\n2000-01-01,GB,20\n");
    }

    @Test
    void findsWhatIsDoubledUnknownOrMissing() {
        load(
                "id,currency,country\nB,JPY,JP\nC,GBp,GB\n",
                closes("A", MONDAY, 100, 99, 98),
                closes("B", MONDAY, 100, 99, 98),
                closes("C", MONDAY, 1),
                closes("STRAY", MONDAY, 1),
                "ex_date,id,amount\n2024-01-09,A,1\n2024-01-10,A,1\n2024-01-09,B,1\n");
        assertThat(openFindings()).noneMatch(text -> text.contains("withholding"));
        workspace.define(
                "net.toml",
                "id = \"NET\"\nformula = \"shares\"\ncurrency = \"JPY\"\nstart = 2024-01-08\nreturn = \"net\"\nweighting = \"fixed\"\ncomponents.B.weight = 1.0");
        assertThat(openFindings())
                .hasSize(4)
                .anyMatch(text -> text.contains("Doubled dividend"))
                .anyMatch(text -> text.contains("Unknown instrument"))
                .anyMatch(text -> text.contains("Missing FX: B is quoted in JPY"))
                .anyMatch(text -> text.contains("no rate for JP"));
    }

    @Test
    void anAcknowledgedFindingReopensWhenItsValueIsReplacedByAnotherBadOne() {
        load(closes("A", MONDAY, 100, 50));
        workspace.acknowledge(workspace.state().findings(Progress.NONE), "It really fell", "tester");
        assertThat(openFindings()).isEmpty();
        load(closes("A", MONDAY, 100, 25));
        assertThat(openFindings()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"0.8, turned round", "125, its units"})
    void findsALastingStepInAnFxRate(double after, String advice) {
        load(
                "date,base,quote,rate\n2024-01-08,GBP,USD,1.25\n2024-01-09,GBP,USD,1.26\n2024-01-10,GBP,USD,%1$s\n2024-01-11,GBP,USD,%1$s\n"
                        .formatted(after));
        assertThat(openFindings())
                .singleElement()
                .asString()
                .startsWith("2024-01-10 Step")
                .contains(advice);
    }

    private List<String> openFindings() {
        return workspace.state().findings(Progress.NONE).stream()
                .filter(State.Noted::isOpen)
                .map(noted -> noted.finding().date() + " " + noted.finding().text())
                .toList();
    }
}
