package org.plumbline.data.internal.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.Overtaken;
import org.plumbline.data.Restatement;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.weights.ReviewRequest;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.data.life.Milestone;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.internal.ReviewRules;
import org.plumbline.model.internal.problem.Problem;

/**
 * SOLTARES starts on Tuesday 2008-09-02, half in Big Yellow and half in Segro. Segro is taken over on Thursday, and Big Yellow gains a tenth on
 * Friday. That makes 105 where Segro stays frozen, and 110 where it has left, less about 0.01 of costs.
 */
class ReadingsTest extends Lab {
    private static final LocalDate START = LocalDate.of(2008, 9, 2);
    private static final LocalDate FRIDAY = LocalDate.of(2008, 9, 5);
    private static final Offset<Double> COSTS = within(0.02);

    @Test
    void aNewWorkspaceHasTheLatestBeforeAndAfterItsFirstEntry() {
        assertThat(workspace.readings().newer()).isEmpty();
        loadMarket();
        assertThat(workspace.readings().newer()).isEmpty();
        assertThat(friday("SOLTARES")).isCloseTo(110, COSTS);
        assertThatThrownBy(() -> adopt(null, "SOLTARES")).hasMessageContaining("on revision 2 already");
    }

    @Test
    void oneThatAnEarlierVersionBeganKeepsItsReadingsThroughMigrationAndBackup() {
        beginInEarlierVersion();
        assertThat(workspace.readings().newer())
                .extracting(NewerReading::index)
                .containsExactlyInAnyOrder("SOLTARES", "SRET", "SRETP", "SOLGREP", "SOLGREN", "SOLGRET");
        assertThat(workspace.state().settings("SRETP").toToml())
                .contains("spin_offs = \"reinvest\"")
                .doesNotContain("calendar.components");
        assertThat(friday("SOLTARES")).isCloseTo(105, COSTS);

        workspace.backup(folder.resolve("backup.zip"), Progress.NONE);
        try (Workspace restored = Workspace.open(folder.resolve("restored"))) {
            restored.restore(folder.resolve("backup.zip"), Progress.NONE);
            assertThat(restored.readings().newer()).hasSize(6);
        }
    }

    @Test
    void fromTheStartItRestatesAndThePublicationStillReproduces() {
        beginInEarlierVersion();
        workspace.oversight().publish("SOLTARES", FRIDAY, "closer", "Seen", Progress.NONE);
        Readings.Plan plan = plan(null, "SOLTARES");
        assertThat(plan.impact().restatements().get(0).changes())
                .extracting(Restatement.Change::date)
                .endsWith(FRIDAY);
        LevelShift shift =
                workspace.readings().effect(plan, Progress.NONE).shifts().get(0);
        // 110 / 105 - 1
        assertThat(shift.largest()).isCloseTo(476, within(2.0));
        assertThat(friday("SOLTARES")).isCloseTo(105, COSTS);

        adopt(null, "SOLTARES");
        assertThat(friday("SOLTARES")).isCloseTo(110, COSTS);
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "SOLTARES", Map.of(), Progress.NONE)
                        .causes())
                .singleElement()
                .satisfies(cause -> assertThat(cause.text()).contains("Revision 2", "Minutes"));
        Publication made = workspace
                .oversight()
                .publications(workspace.state(), "SOLTARES")
                .get(0);
        assertThat(workspace.oversight().reproduce(made, FRIDAY, Progress.NONE).difference())
                .isEmpty();
        assertThat(workspace.chronicle("SOLTARES").milestones(null))
                .extracting(Milestone::type, Milestone::reason)
                .contains(tuple(Milestone.Type.REVISION, "Minutes"));
    }

    @Test
    void fromADayItIsAnAmendmentThatCanBeWithdrawn() {
        beginInEarlierVersion();
        adopt(FRIDAY.minusDays(1), "SOLTARES", "SRET");
        assertThat(friday("SOLTARES")).isCloseTo(110, COSTS);
        assertThat(workspace.readings().newer())
                .extracting(NewerReading::index)
                .contains("SRETP")
                .doesNotContain("SRET", "SOLTARES");
        assertThat(workspace.state().settings("SRET").on(START).text("spin_offs"))
                .isEqualTo("reinvest");
        assertThatThrownBy(() -> adopt(FRIDAY, "SOLTARES")).hasMessageContaining("adopted the latest revision already");

        assertThatThrownBy(() ->
                        workspace.readings().plan(new Readings.Request(List.of("SOLTARES"), null, 1), Progress.NONE))
                .hasMessageContaining("withdraw that amendment");

        // The workspace came with two amendments.
        workspace
                .amendments()
                .store(workspace.amendments().planWithdrawal(3, Progress.NONE), "committee", "Too soon", Progress.NONE);
        assertThat(friday("SOLTARES")).isCloseTo(105, COSTS);
        assertThat(NewerReading.of(workspace.state().catalog(), "SOLTARES")).isPresent();
    }

    @Test
    void theUsersIndexFollowsTheOneThatItExtendsUnlessItSetsTheKey() {
        beginInEarlierVersion();
        workspace.define("mine.toml", "id = \"MINE\"\nextends = \"SOLTARES\"\n");
        workspace.define("kept.toml", "id = \"KEPT\"\nextends = \"SOLTARES\"\nremovals = \"stay\"\n");
        assertThat(friday("MINE")).isCloseTo(105, COSTS);
        assertThat(NewerReading.of(workspace.state().catalog(), "KEPT")).isEmpty();
        assertThatThrownBy(() -> adopt(null, "MINE")).hasMessageContaining("Adopt it for SOLTARES");
        assertThat(Problem.texts(plan(null, "SOLTARES").warnings()))
                .singleElement()
                .asString()
                .contains("MINE")
                .doesNotContain("KEPT");

        adopt(null, "SOLTARES");
        assertThat(friday("MINE")).isCloseTo(110, COSTS);
        assertThat(friday("KEPT")).isCloseTo(105, COSTS);
    }

    @Test
    void spinOffsThatTheUserLetJoinStayAtAReviewUntilTheRevisionIsAdopted() {
        beginInEarlierVersion();
        workspace.define("j.toml", "id = \"J\"\nextends = \"SRET\"\nspin_offs = \"join\"\n");
        assertThat(keepsSpinOffs("J", FRIDAY)).isTrue();

        adopt(FRIDAY.plusYears(10), "J", "SRETP");
        assertThat(keepsSpinOffs("J", FRIDAY)).isTrue();
        assertThat(keepsSpinOffs("J", LocalDate.MAX)).isFalse();
        assertThat(keepsSpinOffs("SRETP", LocalDate.MAX)).isFalse();
        adopt(null, "SRET");
        assertThat(keepsSpinOffs("J", FRIDAY)).isFalse();
    }

    @Test
    void anIndexWhoseRulesStandInTheWayIsNamed() {
        beginInEarlierVersion();
        workspace.define("lp.toml", "id = \"LATE\"\nextends = \"SRET\"\nschedule.lead_from = \"postponed\"\n");
        assertThatThrownBy(() -> adopt(null, "SRET")).hasMessageContaining("the rules of LATE");
    }

    @Test
    void eachBuiltInIndexHasItsOwnRevision() {
        beginInEarlierVersion();
        assertThat(Problem.texts(plan(null, "SRET").warnings()))
                .singleElement()
                .asString()
                .contains("leaves out SRETP");
        adopt(null, "SRET");
        assertThat(workspace.state().settings("SRET").text("spin_offs")).isEqualTo("join");
        assertThat(workspace.state().settings("SRETP").text("spin_offs")).isEqualTo("reinvest");
        assertThatThrownBy(() -> adopt(null, "SOLTVS1")).hasMessageContaining("no newer reading");
    }

    @Test
    void anEarlierRevisionCanBeTakenAgain() {
        loadMarket();
        Readings readings = workspace.readings();
        readings.store(
                readings.plan(new Readings.Request(List.of("SOLTARES"), null, 1), Progress.NONE),
                "committee",
                "To compare",
                Progress.NONE);
        assertThat(friday("SOLTARES")).isCloseTo(105, COSTS);
    }

    @Test
    void aDayThatIsPublishedMeanwhileStopsIt() {
        beginInEarlierVersion();
        Readings.Plan plan = plan(null, "SOLTARES");
        workspace.oversight().publish("SOLTARES", FRIDAY, "closer", "Seen", Progress.NONE);
        assertThatThrownBy(() -> workspace.readings().store(plan, "committee", "Minutes", Progress.NONE))
                .isInstanceOf(Overtaken.class);
    }

    private void beginInEarlierVersion() {
        workspace.restore(Path.of("src/test/resources/format-2/backup.zip"), Progress.NONE);
        loadMarket();
    }

    private void loadMarket() {
        load(
                closes("BYG.L", "2008-09-02", 100, 100, 100, 110),
                closes("SGRO.L", "2008-09-02", 100, 100),
                "date,id,rate_percent\n2008-09-01,GBP3M,0\n",
                ACTIONS + "2008-09-04,SGRO.L,takeover,,,,\n");
        Reviews reviews = workspace.weights().reviews();
        ReviewRequest file = ReviewRequest.of("SOLTARES", file("w.csv", "id,weight\nBYG.L,0.5\nSGRO.L,0.5\n"));
        reviews.approve(reviews.review(file.withRebalanceDay(START)), "Ann", "Seen");
    }

    private Readings.Plan plan(LocalDate from, String... indices) {
        return workspace.readings().plan(new Readings.Request(List.of(indices), from, 2), Progress.NONE);
    }

    private void adopt(LocalDate from, String... indices) {
        workspace.readings().store(plan(from, indices), "committee", "Minutes", Progress.NONE);
    }

    private double friday(String index) {
        return day(workspace.state().run(index, Map.of(), FRIDAY), FRIDAY.toString())
                .level();
    }

    private boolean keepsSpinOffs(String index, LocalDate day) {
        return ReviewRules.KEEPS_SPIN_OFFS
                .in(workspace.state().definition(index, Map.of()).on(day))
                .orElse(false);
    }
}
