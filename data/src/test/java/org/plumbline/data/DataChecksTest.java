package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Progress;

class DataChecksTest extends Lab {
    private static final String MONDAY = "2024-01-08";

    @BeforeEach
    void instrument() {
        load("id,currency,country,exchange\nA,GBp,GB,XLON\n", "date,country,rate_percent\n2000-01-01,GB,20\n");
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            612.2 609.6 5.854                    |                        | 2024-01-10 Hundredfold break
            50 50                                | action,ratio>split,2   | 2024-01-09 No price move to match the split
            100 50                               |                        | 2024-01-09 Missing split?
            1964 1965 1.31 1966 1967             |                        | 2024-01-10 Spike
            100 100.1 105.2 100.2 100.1          |                        | 2024-01-10 Spike
            3.2 3.19                             | amount>0.48            | 2024-01-09 Implausible dividend
            5 5.1                                | amount>12              | 2024-01-09 The regular dividend of 12
            10 NaN NaN NaN 10.1                  |                        | 2024-01-12 Gap
            9.9 10 10 10 10 10 10 10             |                        | 2024-01-09 Stale price
            """)
    void findsTheFault(String closes, String event, String finding) {
        load(closes(
                "A",
                MONDAY,
                Arrays.stream(closes.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray()));
        if (event != null) load("ex_date,id," + event.replace(">", "\n2024-01-09,A,"));
        assertThat(openFindings()).singleElement().asString().startsWith(finding);
    }

    @Test
    void aCrashARealSplitAndARealDistributionAreNoFaults() {
        load(
                closes("A", MONDAY, 100, 88, 97, 80, 71, 85, 42, 55, 47, 62, 54, 27.5, 22),
                ACTIONS + "2024-01-23,A,split,2,,,\n",
                "ex_date,id,amount\n2024-01-24,A,5\n");
        assertThat(openFindings()).isEmpty();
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

    private List<String> openFindings() {
        return workspace.state().findings(Progress.NONE).stream()
                .filter(State.Noted::isOpen)
                .map(noted -> noted.finding().date() + " " + noted.finding().text())
                .toList();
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
}
