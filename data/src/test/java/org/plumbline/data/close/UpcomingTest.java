package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.read.ReadOptions;

/** What the board of Tuesday 2024-01-09 sees coming. It looks 45 days ahead, to 2024-02-23. */
class UpcomingTest extends Closing {
    @BeforeEach
    void market() {
        publishPair();
        load(closes("A", "2024-01-01", flat(100, 7)), closes("B", "2024-01-01", flat(100, 7)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dates = [2024-01-19], selection_lead = 2 | 2024-01-17 SELECTION, 2024-01-19 REBALANCE
            dates = [2024-01-19]                     | 2024-01-19 REBALANCE
            dates = [2024-01-10], selection_lead = 1 | 2024-01-10 REBALANCE
            dates = [2024-02-23]                     | 2024-02-23 REBALANCE
            dates = [2024-02-26], selection_lead = 1 | 2024-02-23 SELECTION
            dates = [2024-02-26]                     | ''
            dates = [2024-01-09]                     | ''
            dates = [2024-01-09], rebalance_days = 3 | 2024-01-11 REBALANCE
            """)
    void selectionsAndRebalancesAreListedUntilTheyAreOver(String schedule, String coming) {
        defineVariant("schedule = { " + schedule + " }");
        assertThat(coming("VARIANT").stream()
                        .map(item -> item.date() + " " + item.type())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(coming);
    }

    @Test
    void aReweightingSaysOverHowManyDaysItGoes() {
        defineVariant("schedule = { reweight_months = [1], rebalance_days = 2 }");
        assertThat(coming("VARIANT"))
                .extracting(item -> item.date().toString(), Upcoming::text)
                .containsExactly(tuple("2024-01-31", "Reweighting, over 2 days"));
    }

    @Test
    void aWeightFileIsAwaitedUntilItIsApproved() {
        defineVariant("weighting = \"submitted\"\nschedule = { dates = [2024-01-19], selection_lead = 2 }");
        assertThat(coming("VARIANT"))
                .extracting(Upcoming::type, Upcoming::isUrgent)
                .containsExactly(tuple(Upcoming.Type.WEIGHT_FILE, false), tuple(Upcoming.Type.REBALANCE, false));
        Path file = file("weights.csv", "id,weight\nA,0.5\nB,0.5\n");
        workspace
                .weights()
                .approve(
                        workspace.weights().check("VARIANT", file, ReadOptions.NONE, LocalDate.of(2024, 1, 19), null),
                        "reviewer",
                        "Seen");
        assertThat(coming("VARIANT")).extracting(Upcoming::type).containsExactly(Upcoming.Type.REBALANCE);
    }

    @Test
    void anEventOfTwoIndicesStandsOnceAndOnlyComponentsCount() {
        defineVariant("return = \"price\"");
        load("ex_date,id,amount\n2024-01-09,A,1\n2024-01-23,B,1\n2024-01-24,A,1\n2024-01-10,C,1\n");
        // The tenth weekday after the 9th is the 23rd.
        assertThat(coming("PAIR", "VARIANT"))
                .extracting(Upcoming::id, Upcoming::indices)
                .containsExactly(tuple("B", List.of("PAIR", "VARIANT")));
    }

    @Test
    void amendmentsAndDecisionsAreListedWhileTheyLieAhead() {
        amend("PAIR", "2024-02-01", "decimals", "3", "committee");
        amend("PAIR", "2024-02-26", "decimals", "4", "committee");
        load(DECISIONS + "2024-01-09,PAIR,estimate,Halted,A,,100\n2024-01-15,PAIR,removal,Delisted,B,,\n");
        assertThat(coming("PAIR"))
                .extracting(item -> item.date().toString(), Upcoming::type, Upcoming::id)
                .containsExactly(
                        tuple("2024-01-15", Upcoming.Type.DECISION, "B"),
                        tuple("2024-02-01", Upcoming.Type.AMENDMENT, ""));
    }

    @Test
    void anIndexThatHasEndedOrNotBegunHasNothingComing() {
        load("ex_date,id,amount\n2024-01-10,A,1\n");
        defineVariant("end = 2024-01-09");
        workspace.define("late.toml", "id = \"LATE\"\nextends = \"PAIR\"\nstart = 2024-02-01");
        assertThat(coming("LATE", "PAIR", "VARIANT"))
                .extracting(Upcoming::indices)
                .containsExactly(List.of("PAIR"));
    }

    @Test
    void aDayWithoutASessionLooksAheadFromTheLastHoldings() {
        load("ex_date,id,amount\n2024-01-16,A,1\n");
        assertThat(Upcoming.of(board("2024-01-13", "closer")))
                .extracting(Upcoming::id)
                .containsExactly("A");
    }

    private void defineVariant(String keys) {
        workspace.define("variant.toml", "id = \"VARIANT\"\nextends = \"PAIR\"\n" + keys);
    }

    private List<Upcoming> coming(String... indices) {
        return Upcoming.of(board(TUESDAY, "closer", indices));
    }
}
