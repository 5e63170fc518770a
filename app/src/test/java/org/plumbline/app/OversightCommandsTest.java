package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The commands that publish levels and account for them. */
class OversightCommandsTest extends Typing {
    @BeforeEach
    void market() {
        definePair();
    }

    @Test
    void publicationsFollowOnFromEachOther() {
        assertThat(done("publish PAIR --to 2024-01-09 --by Ann").err())
                .contains("Publication 1 of PAIR is stored: 2024-01-08 to 2024-01-09, on import 1.");
        assertThat(done("publish PAIR --to 2024-01-09 --by Ann").err()).contains("published already");
        done("publish PAIR --to 2024-01-10 --by Bob");
        Result listed = done("publications PAIR");
        assertThat(listed.column("from")).containsExactly("2024-01-08", "2024-01-10");
        assertThat(listed.column("by")).containsExactly("Ann", "Bob");
        assertThat(done("publications PAIR --levels").out()).isEqualTo("""
                date,index,level,publication
                2024-01-08,PAIR,100.00,1
                2024-01-09,PAIR,101.00,1
                2024-01-10,PAIR,103.00,2
                """);
    }

    @Test
    void materialityDecidesWhichRestatementsAreMaterial() {
        assertThat(done("restatements PAIR").err()).contains("PAIR has not been published");
        done("publish PAIR --to 2024-01-10 --by Ann");
        done("correct prices date=2024-01-09 id=B close=50 --reason Typo");
        assertThat(done("materiality 100").out()).isEqualTo("materiality_bp\n100\n");
        // 102 / 101 - 1 = 99.01 bp.
        assertThat(exits(1, "restatements").out()).contains("\n2024-01-09,101.00,102.00,99.01,PAIR,false,");
        done("materiality 99");
        assertThat(exits(1, "restatements").column("material")).containsExactly("true");
    }

    @Test
    void officialLevelsBreakOnlyBeyondTheTolerance() {
        load("date,index,level\n2024-01-08,PAIR,100\n2024-01-09,PAIR,101.01\n2024-01-10,PAIR,103\n");
        // 101 / 101.01 - 1 = -0.99 bp.
        assertThat(exits(1, "reconcile PAIR").out())
                .isEqualTo("date,official,calculated,difference_bp\n2024-01-09,101.01,101.00,-0.9900\n");
        assertThat(done("reconcile PAIR --tolerance 1bp").column("date")).isEmpty();
    }

    @Test
    void holdingsAreComparedWithAnotherPartysFile() {
        // On Tuesday the weights are 52 / 101 and 49 / 101.
        write("same.csv", "id,weight\nA,0.514851\nB,0.485149\n");
        assertThat(done("reconcile PAIR --holdings ./same.csv --date 2024-01-09")
                        .column("id"))
                .isEmpty();
        write("other.csv", "id,weight\nA,0.514851\nC,0.485149\n");
        Result compared = exits(1, "reconcile PAIR --holdings ./other.csv --date 2024-01-09");
        assertThat(compared.column("id")).containsExactlyInAnyOrder("B", "C");
        // By Wednesday, the last day, A is at 52 / 103.
        assertThat(exits(1, "reconcile PAIR --holdings ./same.csv").column("id"))
                .containsExactlyInAnyOrder("A", "B");
    }

    @Test
    void filesAreWrittenForPublishedIndicesOrSayThatTheDayIsNot() {
        assertThat(refused(1, "files --date 2024-01-09 -o ./out")).contains("no index is published on 2024-01-09");
        assertThat(done("files PAIR --date 2024-01-09 -o ./out").err()).contains("not published for PAIR");
        assertThat(folder.resolve("out/levels_2024-01-09.csv")).content().contains(",101.00,", "not published");

        done("close PAIR --date 2024-01-09 --by Ann");
        assertThat(done("files --date 2024-01-09 -o ./out").column("file"))
                .contains(folder.resolve("out/PAIR_closing_2024-01-09.csv").toString());
        assertThat(folder.resolve("out/levels_2024-01-09.csv"))
                .content()
                .contains(",101.00,")
                .doesNotContain("not published");
    }

    @Test
    void enforcedChecksStopPublishAndFourEyesStopTheCorrector() {
        done("close PAIR --date 2024-01-09 --by Ann");
        done("controls --enforce on --four-eyes on");
        done("correct prices date=2024-01-10 id=B close=50 --by Ann --reason Typo");
        assertThat(exits(1, "status --by Ann").column("checks")).containsExactly("same_person");
        assertThat(refused(1, "publish PAIR --to 2024-01-10 --by Ann")).contains("same_person", "--accept PAIR");
        assertThat(done("close --date 2024-01-10 --by Bob").column("level")).containsExactly("102.00");
    }

    @Test
    void thePackAndTheStudyOfAnAmendmentAreWorkbooks() throws IOException {
        done("publish PAIR --to 2024-01-10 --by Ann");
        done("report --all -o ./pack.xlsx");
        assertThat(texts("pack.xlsx")).contains("PAIR");
        done("amend PAIR --from 2024-01-09 --set decimals=3 --dry-run -o ./study.xlsx");
        assertThat(texts("study.xlsx")).anyMatch(text -> text.contains("From 2024-01-09: decimals"));
        assertThat(done("history PAIR").column("type")).doesNotContain("amendment");
    }

    @Test
    void aNoticeIsPrintedOnlyWhenSomethingIsToBeAnnounced() {
        Result none = done("notice PAIR --about restatement");
        assertThat(none.out()).isEmpty();
        assertThat(none.err()).contains("Nothing is to be announced for PAIR after the close of 2024-01-10");
    }

    @Test
    void flagsThatDoNotGoTogetherAreRefused() {
        assertThat(refused(1, "publish PAIR --to 2024-01-09 --by Ann --set decimals=3"))
                .contains("--set");
        assertThat(refused(2, "reconcile PAIR --date 2024-01-09")).contains("--date goes with --holdings");
        assertThat(refused(2, "report PAIR --all -o ./pack.xlsx")).contains("or give --all");
        assertThat(refused(2, "amend --withdraw 1 --from 2024-01-09")).contains("--withdraw takes no --from");
        assertThat(done("publications PAIR").column("publication")).isEmpty();
    }

    private List<String> texts(String workbook) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Workbook book = WorkbookFactory.create(folder.resolve(workbook).toFile(), null, true)) {
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString()))));
        }
        return texts;
    }
}
