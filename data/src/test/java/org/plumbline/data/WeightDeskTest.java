package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Submission;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;

class WeightDeskTest extends Lab {
    private static final LocalDate NOVEMBER = LocalDate.of(2019, 11, 4);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,weight\nGB0002869419,0.6\nGB00B5ZN1N88,0.4\n",
                "RIC,Current weight,Target Weight\n byg.l,1%,60%\nSGRO.L,99%,40%\n",
                "Zielgewichte;\n\nName;Gewichtung\nBIG YELLOW GROUP;60,0\nSegro;40\nSumme;100\nStand: Oktober 2019;\n"
            })
    void matchesByIsinRicOrNameInFractionsOrPercentages(String content) {
        WeightDesk.Checked checked = check(content, NOVEMBER);
        assertThat(checked.canBeApproved()).isTrue();
        assertThat(checked.days().get(0).lines().stream().filter(line -> line.row() > 0))
                .extracting(WeightReview.Line::id, WeightReview.Line::weight)
                .containsExactly(tuple("GB0002869419", 0.6), tuple("GB00B5ZN1N88", 0.4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,weight;GB0002869491,1                     | row 2: GB0002869491 has a bad check digit and is not in the universe of SOLTARES. Did you mean GB0002869419
            name,weight;Big Yelow Group,1                | Did you mean GB0002869419
            id,weight;US8288061091,1                     | row 2: US8288061091 is not in the universe
            isin,ric,weight;GB0002869419,SHB.L,1         | row 2: the identifiers disagree
            isin,name,weight;GB0002869419,Segro PLC,1    | row 2: the identifiers disagree
            id,weight;GB0002869419,0.5;BYG.L,0.5         | as GB0002869419 in row 2 and as BYG.L in row 3
            id,weight;BYG.L,1;SGRO.L,tbc                 | row 3: column weight: "tbc" is not a weight
            name,weight;Big Yellow Group,0.9;Segro PLC,  | row 3: column weight: the empty cell is not a weight
            id,weight;BYG.L,99.94%                       | add up to 99.94%, more than 0.05 points
            id,weight,rebalance_date;BYG.L,1,2019-12-02  | the file is dated 2019-12-02, not 2019-11-04
            """)
    void anErrorBlocksApproval(String lines, String message) {
        WeightDesk.Checked checked = check(lines.replace(';', '\n'), NOVEMBER);
        assertThat(checked.findings())
                .filteredOn(Finding::isError)
                .anySatisfy(finding -> assertThat(finding.message()).contains(message));
        assertThatThrownBy(() -> workspace.weights().approve(checked, "tester", "Even with a reason"))
                .hasMessageContaining("was not approved");
    }

    @Test
    void theDayMustBeARebalanceDayAndEachWeightedComponentListedAndPriced() {
        assertThat(check("id,weight\nBYG.L,1\n", LocalDate.of(2019, 11, 1))
                        .findings()
                        .get(0)
                        .text())
                .contains("is no rebalance day", "The next one is 2019-11-04");
        load(closes("BYG.L", "2019-10-01", 1000), ACTIONS + "2019-11-04,BYG.L,takeover,,,,\n");
        assertThat(check("id,weight\nBYG.L,0.5\nSGRO.L,0.5\nSHB.L,0\n", NOVEMBER)
                        .findings())
                .extracting(Finding::text)
                .satisfiesExactly(
                        removed -> assertThat(removed).contains("removed by takeover"),
                        unpriced -> assertThat(unpriced).contains("Segro", "no close"));
    }

    @Test
    void warningsNeedAReasonAndASmallGapIsScaled() {
        defineBasket();
        WeightDesk.Checked checked = workspace
                .weights()
                .check(
                        "BASKET",
                        file("w.csv", "id,weight\nA,109.95%\nB,-10%\n"),
                        ReadOptions.NONE,
                        LocalDate.of(2024, 2, 1),
                        LocalDate.of(2024, 1, 26));
        assertThat(checked.findings())
                .noneMatch(Finding::isError)
                .extracting(Finding::text)
                .anyMatch(text -> text.contains("after the selection day, 2024-01-25"))
                .anyMatch(text -> text.contains("negative weight"))
                .anyMatch(text -> text.contains("scaled to 100%"))
                .anyMatch(text -> text.contains("A moves by"))
                .anyMatch(text -> text.contains("turnover"));
        assertThatThrownBy(() -> workspace.weights().approve(checked, "tester", ""))
                .hasMessageContaining("Give a reason");
        workspace.weights().approve(checked, "tester", "Confirmed");
        assertThat(holding(day(run("BASKET"), "2024-02-01"), "A").weight()).isCloseTo(1.0995 / 0.9995, within(1e-12));
    }

    @Test
    void onlyTheLastApprovalCountsAndEveryFileIsKept() throws IOException {
        defineBasket();
        for (String weights : List.of("0.52\nB,0.48", "0.53\nB,0.47", "0.54\nB,0.46")) {
            WeightDesk.Checked checked = workspace
                    .weights()
                    .check(
                            "BASKET",
                            file("w.csv", "id,weight\nA," + weights),
                            ReadOptions.NONE,
                            LocalDate.of(2024, 2, 1),
                            null);
            if (weights.startsWith("0.54")) workspace.weights().reject(checked, "tester", "Superfluous");
            else workspace.weights().approve(checked, "tester", "Confirmed");
        }
        assertThat(holding(day(run("BASKET"), "2024-02-01"), "A").weight()).isCloseTo(0.53, within(1e-12));
        List<Submission> kept = workspace.state().submissions("BASKET");
        assertThat(kept).extracting(Submission::verdict).containsExactly("approved", "approved", "rejected");
        workspace.weights().saveOriginal(kept.get(0), folder.resolve("original.csv"));
        assertThat(Files.readString(folder.resolve("original.csv"))).isEqualTo("id,weight\nA,0.52\nB,0.48");
    }

    @Test
    void estimatesTurnoverAndCostFromTheDefaultWeightsWithoutPrices() {
        // Everything else is sold: 91.25% at 0.05%, and the ETF is bought up by 91.25% at 0.5%.
        WeightReview review = check("id,weight\nIUKP.L,1\n", NOVEMBER).days().get(0);
        assertThat(review.turnover()).isCloseTo(0.9125, within(1e-12));
        assertThat(review.estimatedCost()).isCloseTo(0.9125 * 0.0055, within(1e-12));
    }

    @Test
    void everyRebalanceIsApprovedRejectedPendingOrOnTheDefaultWeights() {
        load(closes("BYG.L", "2019-10-01", 1000), closes("BYG.L", "2020-01-15", 1000));
        workspace.weights().approve(check("id,weight\nBYG.L,1\n", NOVEMBER), "tester", "Confirmed");
        workspace.weights().reject(check("id,weight\nBYG.L,0.5\n", NOVEMBER), "tester", "");
        workspace.weights().reject(check("id,weight\nBYG.L,0.5\n", LocalDate.of(2019, 12, 2)), "tester", "");
        assertThat(workspace.weights().planner("SOLTARES").standings().stream()
                        .filter(standing -> !standing.rebalanceDay().isBefore(NOVEMBER))
                        .limit(4)
                        .map(standing -> standing.rebalanceDay() + " " + standing.status()))
                .containsExactly(
                        "2019-11-04 APPROVED",
                        "2019-12-02 REJECTED",
                        "2020-01-02 DEFAULT_WEIGHTS",
                        "2020-02-03 PENDING");
    }

    @Test
    void theTemplateLeavesOutWhatWasRemovedAndPassesOnceFilledIn() {
        load(ACTIONS + "2019-11-04,BYG.L,takeover,,,,\n");
        StringWriter template = new StringWriter();
        workspace.weights().planner("SOLTARES").writeTemplate(NOVEMBER, template);
        assertThat(template.toString().lines())
                .hasSize(14)
                .startsWith("rebalance_date,id,name,weight")
                .contains("2019-11-04,GB00B5ZN1N88,Segro PLC,");
        assertThat(check(
                                template.toString()
                                        .replace("Segro PLC,", "Segro PLC,1")
                                        .replace(",\n", ",0\n"),
                                NOVEMBER)
                        .canBeApproved())
                .isTrue();
    }

    @Test
    void findingsAreWrittenWithTheirRowsAndUsersTextStaysText() {
        StringWriter findings = new StringWriter();
        check("id,weight\nBYG.L,0.5\n=1+1,0.5\n", NOVEMBER).writeFindings(findings);
        assertThat(findings.toString())
                .startsWith("file,rebalance_date,row,id,severity,finding\n")
                .contains("weights.csv,2019-11-04,3,'=1+1,error,");
    }

    private WeightDesk.Checked check(String content, LocalDate day) {
        return workspace.weights().check("SOLTARES", file("weights.csv", content), ReadOptions.NONE, day, null);
    }
}
