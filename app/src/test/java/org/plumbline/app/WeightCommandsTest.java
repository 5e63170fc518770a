package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** MIX is a basket of half A and half B, as PAIR is. It rebalances on 2024-01-09 and 2024-02-01, to the weights of a file. */
class WeightCommandsTest extends Typing {
    private static final String OF_TUESDAY = " --index MIX --rebalance 2024-01-09";
    private static final String FOR_TUESDAY = OF_TUESDAY + " --received 2024-01-08";

    @BeforeEach
    void market() {
        definePair();
        write("mix.toml", """
                id = "MIX"
                formula = "basket"
                currency = "USD"
                start = 2024-01-08
                weighting = "submitted"
                schedule.dates = [2024-01-09, 2024-02-01]
                components = { A.weight = 0.5, B.weight = 0.5 }
                """);
        done("define ./mix.toml");
        write("good.csv", "name,weight\nBeta,80%\nAlpha,20%\n");
        write("bad.csv", "name,weight\nAlpha,20%\nBetta,80%\n");
    }

    @Test
    void aCheckPrintsTheWeightsAndTheTurnoverAndRecordsNothing() {
        Result checked = done("weights check ./good.csv" + FOR_TUESDAY);
        assertThat(checked.out()).isEqualTo("id,weight,rebalance_date\nA,0.2,2024-01-09\nB,0.8,2024-01-09\n");
        // At the close before the rebalance day A weighs 50%, and it is to weigh 20%.
        assertThat(checked.err())
                .contains("Turnover from the current weights: 30.00%", "Estimated transaction cost: 0.00 bp");
        assertThat(done("weights history --index MIX").column("file")).isEmpty();
    }

    @Test
    void aFileWithAnErrorGetsAListOfFindingsAndCanOnlyBeRejected() {
        assertThat(exits(1, "weights check ./bad.csv --findings ./findings.csv" + FOR_TUESDAY)
                        .err())
                .contains("Betta", "Did you mean B (Beta)?");
        assertThat(folder.resolve("findings.csv")).content().contains("bad.csv,2024-01-09,3,Betta,error");
        refused(1, "weights approve ./bad.csv --by Ann --reason Anyway" + FOR_TUESDAY);
        assertThat(done("weights reject ./bad.csv --by Ann" + FOR_TUESDAY).err())
                .contains("bad.csv is rejected");
        assertThat(done("weights status --index MIX").out())
                .contains("\n2024-01-09,2024-01-09,rejected,bad.csv,Ann,default_weights\n");
    }

    @Test
    void anApprovalWithWarningsNeedsAReasonAndThenChangesTheLevel() {
        // On the default weights, 101 × (0.5 + 0.5 × 51 / 49) = 103.061.
        assertThat(done("levels MIX").column("level")).endsWith("103.06");
        assertThat(refused(1, "weights approve ./good.csv --by Ann" + FOR_TUESDAY))
                .contains("reason");
        assertThat(done("weights approve ./good.csv --by Ann --reason Confirmed" + FOR_TUESDAY)
                        .err())
                .contains("good.csv is approved for 2024-01-09");
        // 101 × (0.2 + 0.8 × 51 / 49) = 104.298.
        assertThat(done("levels MIX").column("level")).endsWith("104.30");
        assertThat(done("weights status --index MIX").column("status")).containsSubsequence("approved", "pending");
        assertThat(done("weights history --index MIX").out()).contains(",good.csv,2024-01-09,approved,Ann,Confirmed,");
    }

    @Test
    void aFileThatCannotBeReadIsStillRejectedOnRecord() {
        write("letter.csv", "Dear all\nThe weights follow tomorrow\n");
        refused(1, "weights check ./letter.csv" + FOR_TUESDAY);
        done("weights reject ./letter.csv --by Ann" + FOR_TUESDAY);
        assertThat(done("weights history --index MIX").column("verdict")).containsExactly("rejected");
        assertThat(done("weights status --index MIX").out()).contains("2024-01-09,rejected,letter.csv");
    }

    @Test
    void theTemplateIsForTheFirstPendingRebalance() {
        Result template = done("weights template --index MIX");
        assertThat(template.column("rebalance_date")).containsExactly("2024-02-01", "2024-02-01");
        assertThat(template.column("name")).containsExactly("Alpha", "Beta");
        assertThat(template.column("weight")).containsExactly("", "");
    }

    @Test
    void anApprovalIsWithdrawnAndNotRejected() {
        done("weights approve ./good.csv --by Ann --reason Confirmed" + FOR_TUESDAY);
        assertThat(refused(1, "weights reject ./good.csv --by Ann --reason Mistake" + FOR_TUESDAY))
                .contains("weights withdraw");
        assertThat(done("weights reject ./bad.csv --by Ann" + FOR_TUESDAY).err())
                .contains("good.csv stays in force for 2024-01-09");

        assertThat(done("weights withdraw --by Bob --reason Early" + OF_TUESDAY).err())
                .contains("the default weights apply");
        assertThat(done("levels MIX").column("level")).endsWith("103.06");
        assertThat(done("weights status --index MIX").out())
                .contains("2024-01-09,withdrawn,good.csv,Bob,default_weights");
        Result history = done("weights history --index MIX");
        assertThat(history.column("verdict")).containsExactly("approved", "rejected", "withdrawn");
        assertThat(history.column("in_force_for")).containsOnly("");
        assertThat(refused(1, "weights withdraw --by Bob --reason Again" + OF_TUESDAY))
                .contains("no approval of MIX is in force");
    }

    @Test
    void aMatchIsGivenOnceAndListed() {
        assertThat(exits(1, "weights check ./bad.csv" + FOR_TUESDAY).err()).contains("--match", "Betta=B");
        done("weights approve ./bad.csv --match Betta=B --by Ann --reason Confirmed" + FOR_TUESDAY);
        assertThat(done("weights check ./bad.csv" + FOR_TUESDAY).err())
                .contains("Betta is taken as B (Beta), as Ann matched it");
        assertThat(done("weights matches --index MIX").out()).contains("\nBetta,B,Ann,");
    }

    @Test
    void theRecordIsWrittenBeforeOrAfterAVerdictButNeverOverTheFile() {
        assertThat(done("weights check ./good.csv -o ./before.xlsx" + FOR_TUESDAY)
                        .err())
                .contains("read from column B \"weight\"");
        assertThat(folder.resolve("before.xlsx")).isNotEmptyFile();
        refused(2, "weights check ./good.csv --findings ./good.csv" + FOR_TUESDAY);
        refused(1, "weights record -o ./after.xlsx" + OF_TUESDAY);
        done("weights approve ./good.csv --by Ann --reason Confirmed" + FOR_TUESDAY);
        assertThat(done("weights record -o ./after.xlsx" + OF_TUESDAY).err()).contains("The record of good.csv");
        assertThat(folder.resolve("after.xlsx")).isNotEmptyFile();
    }
}
