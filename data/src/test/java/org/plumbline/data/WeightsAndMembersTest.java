package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.reconcile.RuleSearch;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.Tolerance;
import org.plumbline.model.working.Holding;

/** Rules that other guidelines have. OWN starts on Monday 2024-01-08, and the market is A to E in dollars. */
class WeightsAndMembersTest extends Lab {
    private static final String FRIDAY = "schedule.day = \"second friday\"\n";

    private void define(String formula, String weighting, String keys) {
        workspace.define(
                "own.toml",
                "id = \"OWN\"\nformula = \"" + formula
                        + "\"\ncurrency = \"USD\"\nreturn = \"gross\"\nstart = 2024-01-08\nweighting = \"" + weighting
                        + "\"\n" + keys);
    }

    /** Each has a close of 10 for six days, and these floats. */
    private void market(double... floats) {
        load("id,currency,country\nA,USD,US\nB,USD,US\nC,USD,DE\nD,USD,DE\nE,USD,FR\n");
        for (int at = 0; at < floats.length; at++) {
            String id = String.valueOf((char) ('A' + at));
            load(
                    closes(id, "2024-01-08", flat(10, 6)),
                    "date,id,float_shares\n2024-01-01," + id + "," + floats[at] + "\n");
        }
    }

    private String weights(String date) {
        return day(run("OWN"), date).holdings().stream()
                .map(held -> held.id() + " " + Decimals.brief(Decimals.round(held.weight() * 100, 3)))
                .collect(Collectors.joining(", "));
    }

    @Test
    void aCapSharesTheExcessOutInProportionAndEachWeightSaysWhy() {
        market(50, 28, 12, 6, 4);
        define("divisor", "float_cap", "weights.cap = 0.3");
        assertThat(weights("2024-01-08")).isEqualTo("A 30, B 30, C 21.818, D 10.909, E 7.273");
        assertThat(explain("OWN", "2024-01-08"))
                .contains(
                        "its raw weight of 28.00% becomes 30.00%, held at the cap",
                        "Raw weight on 2024-01-08, by float_cap_usd = 0.5");
    }

    @Test
    void aFullGroupHasItsOwnFactorAndAFloorLifts() {
        market(50, 30, 12, 6, 2);
        define("shares", "float_cap", "weights = { group_by = \"country\", group_cap = 0.5, floor = 0.08 }");
        // US: 50% as 5 to 3. E would get 5%, so C and D share 42% as 2 to 1.
        assertThat(weights("2024-01-08")).isEqualTo("A 31.25, B 18.75, C 28, D 14, E 8");
        assertThatThrownBy(() -> run("OWN", "weights.group_cap=0.3"))
                .hasMessageContaining("with 3 groups of at most 30%, 5 components reach only 90.00%");
        assertThatThrownBy(() -> run("OWN", "weights.floor=0.21")).hasMessageContaining("the floor cannot be met");
    }

    @Test
    void theFirstLargeWeightThatDoesNotFitGetsWhatIsLeft() {
        market(35, 30, 15, 12, 8);
        define("shares", "float_cap", "weights = { large_above = 0.2, large_total = 0.6, rest_cap = 0.15 }");
        // A keeps 35 and B gets 25. C is at 15, so D and E share 25 as 3 to 2.
        assertThat(weights("2024-01-08")).isEqualTo("A 35, B 25, C 15, D 15, E 10");
    }

    @Test
    void weightsGoByAFigureItsReciprocalOrRank() {
        market(1, 3);
        define("shares", "figure", "weights.figure = \"float_shares\"\nweights.inverse = true");
        assertThat(weights("2024-01-08")).isEqualTo("A 75, B 25");
        assertThatThrownBy(() -> run("OWN", "weights.figure=roe"))
                .hasMessageContaining("the weights need roe above 0")
                .hasMessageContaining("none for A, B");
        define("shares", "rank", "weights.by_rank = [3, 2]\nrankings.size = { figure = \"float_shares\", count = 2 }");
        assertThat(weights("2024-01-08")).isEqualTo("A 40, B 60");
    }

    @Test
    void fixedWeightsDriftUntilTheAdjustmentDayButNotByASplit() {
        market(1, 1);
        load(closes("A", "2024-01-11", 15, 15), closes("B", "2024-01-11", 5, 5), ACTIONS + "2024-01-11,B,split,2,,,\n");
        define(
                "divisor",
                "equal",
                FRIDAY + "schedule.months = [1]\nschedule.selection_lead = 3\nweights.fixing_lead = 2");
        assertThat(weights("2024-01-12")).isEqualTo("A 60, B 40");
        assertThatThrownBy(() -> run("OWN", "weights.fixing_lead=4")).hasMessageContaining("before the selection day");
    }

    @Test
    void aBufferAndALooserScreenKeepAMember() {
        market(5, 4, 3, 2, 1);
        load("date,id,float_shares\n2024-01-10,B,2.5\n");
        define(
                "shares",
                "equal",
                FRIDAY
                        + "schedule.months = [1]\nrankings.size = { figure = \"float_shares\", count = 2, enter_within = 1, stay_within = 3 }\nscreens.float = { figure = \"float_shares\", at_least = 3, members_at_least = 2 }");
        assertThat(weights("2024-01-12")).isEqualTo("A 50, B 50");
        assertThat(explain("OWN", "2024-01-12"))
                .contains("B: passes the float screen only as a member; ranked 3 of 3", "kept by the buffer");
        assertThat(day(run("OWN", "rankings.size.stay_within=2"), "2024-01-12").holdings())
                .extracting(Holding::id)
                .containsExactly("A", "C");
    }

    @Test
    void aReweightingNeedsItsTriggerAndTakesALaterReplacement() {
        market(5, 4, 3, 2);
        load(closes("A", "2024-01-10", 15, 15, 15), ACTIONS + "2024-01-11,B,merger,1,,,A\n");
        define(
                "divisor",
                "equal",
                FRIDAY
                        + "schedule.reweight_months = [1]\nschedule.selection_lead = 2\nremovals = \"replace\"\nweights.trigger = 0.59\nrankings.size = { figure = \"float_shares\", count = 2 }");
        assertThat(weights("2024-01-11")).isEqualTo("A 60, C 40");
        assertThat(weights("2024-01-12")).isEqualTo("A 50, C 50");
        assertThat(day(run("OWN", "weights.trigger=0.6"), "2024-01-12").summary())
                .contains("No weight was above the trigger");
    }

    @Test
    void aPriceWeightedIndexKeepsOneShareThroughASplitAndFollowsItsList() {
        market(1, 1, 1);
        load(
                closes("A", "2024-01-09", 6, 6, 6),
                closes("C", "2024-01-10", 12),
                ACTIONS + "2024-01-09,A,split,2,,,\n",
                "date,list,id\n2024-01-01,L,A\n2024-01-01,L,B\n2024-01-10,L,A\n2024-01-10,L,C\n");
        define("divisor", "price", "selection = { list = \"L\", follow_list = true }");
        // 16/15 after the split, and then 18/16 with C in B's place.
        assertThat(Arrays.copyOf(run("OWN").levels(), 3))
                .containsExactly(new double[] {100, 106.6666666667, 120}, within(1e-9));
        assertThat(explain("OWN", "2024-01-10"))
                .contains("The components follow list L of 2024-01-10", "C joins: shares = 1");
    }

    @Test
    void aDividendIsReinvestedAtTheCloseIfSoDefined() {
        market(1);
        load(closes("A", "2024-01-09", 11, 22), "ex_date,id,amount\n2024-01-09,A,1\n");
        define("divisor", "float_cap", "reinvest_at = \"close\"");
        Run run = run("OWN");
        assertThat(Arrays.copyOf(run.levels(), 3)).containsExactly(new double[] {100, 120, 240}, within(1e-9));
        assertThat(run.day(1).waterfall())
                .extracting(change -> Decimals.brief(Decimals.round(change.points(), 9)))
                .containsExactly("10", "0", "10", "0");
        assertThat(run.opening(0).level()).isCloseTo(100, within(1e-9));
        assertThat(run("OWN", "reinvest_at=open").level(1)).isCloseTo(1100 / 9.0, within(1e-9));
    }

    @Test
    void reconcilingNamesTheKeyThatClosesAGapAndAllowsForStepsAndATolerance() {
        load(
                "id,currency\nA,USD\n",
                closes(
                        "A",
                        "2024-01-08",
                        IntStream.range(0, 20)
                                .mapToDouble(at -> 100 + 1.013 * at)
                                .toArray()),
                "ex_date,id,amount\n2024-01-09,A,50\n");
        define("divisor", "equal", "");
        // Theirs leaves the dividend out, in steps of 0.05.
        List<LocalDate> dates = weekdays("2024-01-08", 20);
        load(IntStream.range(0, 20)
                .mapToObj(at ->
                        dates.get(at) + ",OWN," + Decimals.fixed(Math.round((100 + 1.013 * at) * 20) / 20.0, 2) + "\n")
                .collect(Collectors.joining("", "date,index,level\n", "")));
        RuleSearch search = new RuleSearch(workspace.oversight(), workspace.state(), "OWN", Map.of(), Tolerance.NONE);
        assertThat(search.findings(
                        workspace.oversight().reconcile(workspace.state(), "OWN", Map.of(), Progress.NONE),
                        Progress.NONE))
                .hasSize(2)
                .satisfies(lines -> assertThat(String.join("\n", lines))
                        .contains(
                                "steps of 0.05",
                                "The cause is the key return: with return=price",
                                "0 breaks are left"));
        assertThat(workspace
                        .oversight()
                        .reconcile(
                                workspace.state(),
                                "OWN",
                                Map.of("return", "price", "base_level", "100.1"),
                                Tolerance.parse("11 bp"),
                                Progress.NONE)
                        .breaks())
                .isEmpty();
    }

    @Test
    void selectionDaysHaveTheirOwnRuleAndDatesAreStated() {
        define(
                "shares",
                "equal",
                "schedule = { months = [3], dates = [2024-06-15], day = \"third friday\", selection_day = \"last business day\", selection_months_before = 1 }");
        assertThat(new Timetable(
                                workspace.state().definition("OWN", Map.of()),
                                workspace.state().data().calendars(),
                                Rulings.NONE)
                        .upTo(LocalDate.of(2024, 12, 31)))
                .extracting(next -> next.selectionDay() + " " + next.adjustmentDay())
                .containsExactly("2024-01-08 2024-01-08", "2024-02-29 2024-03-15", "2024-05-31 2024-06-17");
    }

    @Test
    void onAFlatMarketNoReweightingReplacementOrChangeOfListMovesTheLevel() {
        Random random = new Random(13);
        List<LocalDate> dates = weekdays("2024-01-08", 120);
        StringBuilder lists = new StringBuilder("date,list,id\n");
        for (int at = 0; at < dates.size(); at += 1 + random.nextInt(15)) {
            for (int number = 0; number < 30; number++)
                lists.append(random.nextBoolean() ? dates.get(at) + ",L,S" + number + "\n" : "");
        }
        List<String> files =
                new ArrayList<>(List.of(lists.toString(), "date,base,quote,rate\n2024-01-01,EUR,USD,1.1\n"));
        for (int number = 0; number < 30; number++) {
            String id = "S" + number;
            files.addAll(List.of(
                    "id,currency\n" + id + (number % 2 == 0 ? ",USD\n" : ",EUR\n"),
                    closes(id, "2024-01-08", flat(1 + random.nextInt(500), 120)),
                    "date,id,float_shares\n2024-01-01," + id + "," + (1 + random.nextInt(999)) + "\n"));
            if (number % 3 == 0)
                files.add(ACTIONS + dates.get(1 + random.nextInt(119)) + "," + id + ",delisting,,,,\n");
        }
        load(files.toArray(String[]::new));
        String schedule = "schedule = { months = [4], reweight_months = [2, 3, 5, 6], selection_lead = 4 }\n";
        for (String weighting : List.of("shares equal", "divisor equal", "divisor float_cap", "divisor price")) {
            for (String members : List.of(
                    "selection = { list = \"L\", follow_list = true }",
                    "removals = \"replace\"\nrankings.size = { figure = \"float_cap_usd\", count = 15 }")) {
                define(
                        weighting.substring(0, weighting.indexOf(' ')),
                        weighting.substring(weighting.indexOf(' ') + 1),
                        schedule + members);
                Run run = run("OWN");
                assertThat(run.levels()).as(weighting + members).containsExactly(flat(100, 120), within(1e-9));
                assertThat(IntStream.range(0, 120).filter(run::hasAction).count())
                        .isGreaterThan(2);
            }
        }
    }
}
