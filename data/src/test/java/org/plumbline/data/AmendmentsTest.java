package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.life.Milestone;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Study;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.working.VolatilityDecision;

/** Rules that change from a day on. PAIR holds 0.5 A at 100 and 1 B at 50 from Monday 2024-01-08. */
class AmendmentsTest extends Lab {
    private static final String MONTHLY = """
            id = "MONTHLY"
            formula = "shares"
            currency = "USD"
            return = "gross"
            start = 2024-01-08
            weighting = "equal"
            schedule = { months = [2, 3], day = "third friday", selection_lead = %d }
            """;

    private int amend(String index, String from, String... changes) {
        return workspace.amendments().store(plan(index, from, changes), "The committee", "Agreed", Progress.NONE);
    }

    private Amendments.Plan plan(String index, String from, String... changes) {
        return workspace
                .amendments()
                .plan(
                        List.of(index),
                        LocalDate.parse(from),
                        Arrays.stream(changes)
                                .map(change -> change.split("=", 2))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                        Progress.NONE);
    }

    private List<String> schedule() {
        return new Timetable(
                        workspace.state().definition("MONTHLY", Map.of()),
                        workspace.state().data().calendars(),
                        Rulings.NONE)
                .upTo(LocalDate.of(2024, 4, 30)).stream()
                        .skip(1)
                        .map(next -> next.selectionDay() + " " + next.adjustmentDay())
                        .toList();
    }

    @Test
    void ifOldAndNewRulesBothSelectOnlyTheLaterSelectionCounts() {
        workspace.define("m.toml", MONTHLY.formatted(10));
        amend("MONTHLY", "2024-02-05", "schedule.selection_lead=2");
        assertThat(schedule()).containsExactly("2024-02-14 2024-02-16", "2024-03-13 2024-03-15");
    }

    @Test
    void ifNeitherIsInForceOnItsOwnSelectionDayTheOldRulesApply() {
        workspace.define("m.toml", MONTHLY.formatted(2));
        amend("MONTHLY", "2024-02-05", "schedule.selection_lead=10", "weighting=float_cap");
        assertThat(schedule()).containsExactly("2024-02-14 2024-02-16", "2024-03-01 2024-03-15");
        // Without floats only the old, equal weights can be calculated.
        load("id,currency\nA,USD\n", closes("A", "2024-01-08", flat(10, 31)));
        assertThat(explain("MONTHLY", "2024-02-16"))
                .contains("to equal weights", "under the rules before the amendment from 2024-02-05");
    }

    @Test
    void anAdjustmentThatWasSelectedBeforeTheAmendmentStillTakesPlace() {
        workspace.define("m.toml", MONTHLY.formatted(10));
        amend("MONTHLY", "2024-02-05", "schedule.months=4");
        assertThat(schedule()).containsExactly("2024-02-02 2024-02-16", "2024-04-05 2024-04-19");
    }

    @Test
    void aFeeCountsFromItsDayAndTheWorkingNamesTheAmendment() {
        defineBasket();
        amend("BASKET", "2024-02-01", "fee=0.036");
        // BasketTest's third level, less a further 102.494 × (0.036 − 0.0036)/360.
        assertThat(Arrays.copyOf(run("BASKET").levels(), 3))
                .containsExactly(new double[] {100, 102.494, 107.17522506 - 0.00922446}, within(1e-9));
        assertThat(explain("BASKET", "2024-01-31")).doesNotContain("mendment");
        assertThat(explain("BASKET", "2024-02-01"))
                .contains(
                        "Amendment from 2024-02-01: fee = 0.036",
                        "Agreed (approved by The committee on 2026-12-01)",
                        "102.494 × 0.036 × 1/360");
        assertThat(workspace
                        .state()
                        .settings("BASKET")
                        .on(LocalDate.of(2024, 1, 31))
                        .text("fee"))
                .isEqualTo("0.0036");
    }

    @Test
    void aNewTargetIsSetAtThatCloseWhateverTheBand() {
        loadFund(100, 100, 100);
        amend("SOLTVS1", "2016-10-20", "target_volatility=0.05", "maximum_weight=0.95");
        Run run = run("SOLTVS1");
        assertThat(day(run, "2016-10-19").volatility().verdict()).isEqualTo(VolatilityDecision.Verdict.INSIDE_BAND);
        assertThat(day(run, "2016-10-20").volatility().verdict()).isEqualTo(VolatilityDecision.Verdict.NEW_TARGET);
        assertThat(day(run, "2016-10-20").volatility().optimalWeight()).isEqualTo(0.95);
    }

    @Test
    void placesArePublishedUnderTheRulesOfEachDay() {
        definePair("shares");
        load(closes("A", "2024-01-08", 100, 100.246, 100.246), closes("B", "2024-01-08", 50, 50, 50));
        amend("PAIR", "2024-01-10", "decimals=3");
        workspace.oversight().publish("PAIR", LocalDate.of(2024, 1, 10), "x", "", Progress.NONE);
        assertThat(workspace.oversight().published(workspace.state(), "PAIR").values())
                .extracting(Oversight.Published::level)
                .containsExactly(100.0, 100.12, 100.123);
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "PAIR", Map.of(), Progress.NONE)
                        .changes())
                .isEmpty();
    }

    @Test
    void oneThatReachesPublishedLevelsIsARestatementAndItsWithdrawalEndsThat() {
        defineBasket();
        Publication first = workspace
                .oversight()
                .publish("BASKET", LocalDate.of(2024, 2, 2), "x", "", Progress.NONE)
                .orElseThrow();
        assertThat(plan("BASKET", "2024-02-01", "fee=0.2").impact().summary())
                .isEqualTo("2 published levels of BASKET would change.");
        int number = amend("BASKET", "2024-02-01", "fee=0.2");
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "BASKET", Map.of(), Progress.NONE)
                        .causes())
                .singleElement()
                .asString()
                .contains("Amendment 1 of BASKET");
        assertThat(workspace.stateOf(first).run("BASKET", Map.of(), null).published(2))
                .isEqualTo("107.18");
        workspace
                .amendments()
                .store(workspace.amendments().planWithdrawal(number, Progress.NONE), "y", "A slip", Progress.NONE);
        assertThat(workspace
                        .oversight()
                        .restatement(workspace.state(), "BASKET", Map.of(), Progress.NONE)
                        .changes())
                .isEmpty();
        assertThat(workspace.chronicle("BASKET").milestones(null))
                .extracting(Milestone::type)
                // BASKET is defined with a wider FX limit than the usual one.
                .containsExactly(Milestone.Type.START, Milestone.Type.WITHDRAWN_AMENDMENT, Milestone.Type.LOOSENING);
        assertThatThrownBy(() -> workspace.amendments().planWithdrawal(number, Progress.NONE))
                .hasMessageContaining("withdrawn already");
        assertThat(workspace.verify(Progress.NONE)).isEmpty();
    }

    @Test
    void itBindsOnlyThoseNamedAndWarnsOfTheOthersAndOfShortNotice() {
        // Today is Tuesday 2026-12-01.
        assertThat(plan("SRET", "2026-12-02", "schedule.rebalance_days=3").warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("leaves out SRETP"))
                .anyMatch(text -> text.contains("From 2026-12-03 on"));
        assertThat(plan("SOLTARES", "2026-12-03", "fee=0.01").warnings()).isEmpty();
        amend("SRET", "2027-01-04", "schedule.rebalance_days=3");
        assertThat(workspace.state().catalog().definition("SRETP").life().amendments())
                .isEmpty();
        assertThat(workspace.state().settings("SRET").toToml())
                .endsWith(
                        "[[amendments]]\nfrom = 2027-01-04\nreason = \"Agreed\"\nby = \"The committee\"\napproved = 2026-12-01\nschedule.rebalance_days = 3\n");
    }

    @Test
    void whatCannotBeAmendedIsRefused() {
        for (String change : List.of(
                "currency=EUR", "start=2011-01-31", "base_level=10", "return=gross", "formula=divisor", "id=OTHER"))
            assertThatThrownBy(() -> plan("SRET", "2027-01-04", change)).hasMessageContaining("cannot be amended");
        assertThatThrownBy(() -> plan("SRET", "2027-01-04", "end=2026-12-31"))
                .hasMessageContaining("is before the amendment");
        assertThatThrownBy(() -> workspace.define(
                        "m.toml", MONTHLY.formatted(2) + "[[amendments]]\nfrom = 2024-03-01\ndecimals = 3\n"))
                .hasMessageContaining("m.toml, line 8: this amendment has no reason");
        assertThatThrownBy(() -> workspace.define(
                        "m.toml",
                        MONTHLY.formatted(2) + "[[amendments]]\nfrom = 2024-03-01\nreason = \"x\"\ndecimals = 30\n"))
                .hasMessageContaining("m.toml, line 11, key decimals");
    }

    @Test
    void anIndexEndsOnItsLastDayAndLevelsBeforeItsLaunchAreBackTested() {
        definePair("divisor");
        load(closes("A", "2024-01-08", flat(100, 8)), closes("B", "2024-01-08", flat(50, 8)));
        Run run = run("PAIR", "launch=2024-01-10", "end=2024-01-13");
        assertThat(run.lastDate()).isEqualTo("2024-01-12");
        assertThat(run.hasEnded()).isTrue();
        assertThat(run.whyNoLevel(LocalDate.of(2024, 1, 15))).contains("it ended on 2024-01-12");
        assertThat(run.dates())
                .filteredOn(run.definition().life()::isBackTested)
                .hasSize(2);
        assertThat(run("PAIR", "end=2024-02-01").hasEnded()).isFalse();
    }

    @Test
    void builtInIndicesHaveTheirGuidelinesLaunchAndAUsersOwnDoesNotInheritIt() {
        workspace.define("my.toml", "id = \"MY\"\nextends = \"SRET\"\n");
        assertThat(Stream.of("SOLTARES", "SOLTVS2", "SRETP", "SOLGRET", "SFWCHUG", "MY")
                        .map(id -> String.valueOf(workspace
                                .state()
                                .catalog()
                                .definition(id)
                                .life()
                                .launch())))
                .containsExactly("2019-10-25", "2019-12-10", "2015-02-23", "2018-02-27", "2018-08-20", "null");
    }

    @Test
    void aStudyGivesWhatTheRuleWouldHaveChanged() {
        definePair("shares");
        // All in A after Friday's close: 110 × 132/120 against 0.5 × 132 + 50.
        load(closes("A", "2024-01-08", 100, 100, 100, 100, 120, 132), closes("B", "2024-01-08", flat(50, 6)));
        Amendments.Plan plan = plan(
                "PAIR",
                "2024-01-10",
                "schedule.months=1",
                "schedule.day=second friday",
                "components.A.weight=1",
                "components.B.weight=0");
        Study study = workspace.amendments().studies(plan, Progress.NONE).get(0);
        assertThat(study.measures())
                .filteredOn(measure ->
                        List.of("Level", "Return", "Turnover", "Components").contains(measure.name()))
                .extracting(
                        measure -> Decimals.fixed(measure.current(), 4) + " " + Decimals.fixed(measure.amended(), 4))
                .containsExactly("116.0000 121.0000", "0.1600 0.2100", "0.0000 0.4545", "2.0000 1.0000");
        assertThat(study.componentsSentence()).isEqualTo("On 2024-01-15 it would hold none of B.");
        assertThat(workspace.state().catalog().amendments()).isEmpty();
    }
}
