package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.WeightRules;
import org.plumbline.model.market.History;

/** Each key reaches its place in the model's records. The model's own tests say what it does from there. */
class DefinitionKeysTest extends Lab {

    private Definition define(String formula, String keys) {
        workspace.define(
                "own.toml",
                "id = \"OWN\"\nformula = \"" + formula + "\"\ncurrency = \"USD\"\nstart = 2024-01-08\n" + keys);
        return workspace.state().definition("OWN", Map.of());
    }

    private Terms.Equity divisor(String weighting, String keys) {
        return (Terms.Equity) define("divisor", "return = \"price\"\nweighting = \"" + weighting + "\"\n" + keys)
                .terms();
    }

    @Test
    void theKeysOfEveryFormula() {
        Definition index = define("shares", """
                return = "net"
                weighting = "equal"
                base_level = 1000
                decimals = 4
                carry_rounded = true
                launch = 2024-02-01
                end = 2024-03-01
                calendar = { open = ["XLON"], trading = ["XNYS"], full_sessions = true, from = 2024-01-15 }
                """);
        assertThat(index)
                .extracting(
                        Definition::returnType,
                        Definition::baseLevel,
                        Definition::publishedDecimals,
                        Definition::carryRounded)
                .containsExactly(ReturnType.NET, 1000.0, 4, true);
        assertThat(index.life()).isEqualTo(new Life(LocalDate.of(2024, 2, 1), LocalDate.of(2024, 3, 1), List.of()));
        assertThat(index.calendar())
                .isEqualTo(new CalendarRule(List.of("XLON"), List.of("XNYS"), true, LocalDate.of(2024, 1, 15)));
    }

    @Test
    void theKeysOfEventsAndRounding() {
        Terms.Equity terms = divisor("equal", """
                price_decimals = 4
                share_decimals = 5
                divisor_decimals = 6
                dividend_disadvantage = false
                special_dividends = "none"
                spin_offs = "reinvest"
                removals = "replace"
                reinvest_at = "close"
                """);
        assertThat(terms)
                .isEqualTo(new Terms.Equity(
                        true,
                        terms.schedule(),
                        terms.selection(),
                        terms.weighting(),
                        new History.Rules(4, false),
                        5,
                        6,
                        ReturnType.PRICE,
                        false,
                        true,
                        true,
                        true));
        assertThat(divisor("equal", "removals = \"stay\""))
                .isEqualTo(new Terms.Equity(
                        true,
                        terms.schedule(),
                        terms.selection(),
                        terms.weighting(),
                        History.Rules.PLAIN,
                        Decimals.UNROUNDED,
                        Decimals.UNROUNDED,
                        ReturnType.GROSS,
                        true,
                        false,
                        false,
                        false));
    }

    @Test
    void theKeysOfASchedule() {
        assertThat(divisor("equal", """
                weights.fixing_lead = 2
                [schedule]
                months = [3]
                reweight_months = [6, 9]
                dates = [2024-06-15]
                day = "third friday"
                selection_lead = 4
                lead_unit = "business_days"
                lead_from = "postponed"
                rebalance_days = 5
                """).schedule())
                .isEqualTo(new Schedule(
                        Set.of(3),
                        Set.of(),
                        new Schedule.DayRule(3, DayOfWeek.FRIDAY),
                        4,
                        Schedule.LeadUnit.BUSINESS_DAYS,
                        true,
                        5,
                        Set.of(6, 9),
                        Set.of(LocalDate.of(2024, 6, 15)),
                        null,
                        2));
        assertThat(divisor("equal", "schedule = { selection_day = \"last business day\", selection_months_before = 1 }")
                        .schedule()
                        .selection())
                .isEqualTo(new Schedule.SelectionRule(new Schedule.DayRule(-1, null), 1));
        assertThatThrownBy(() -> divisor("equal", "schedule.selection_lead = 3\nweights.fixing_lead = 4"))
                .hasMessageContaining("before the selection day");
    }

    @Test
    void theKeysOfWeights() {
        assertThat(divisor("figure", """
                [weights]
                figure = "roe"
                inverse = true
                fixed_on = "selection"
                cap = 0.3
                floor = 0.01
                group_by = "country"
                group_cap = 0.5
                large_above = 0.2
                large_total = 0.6
                rest_cap = 0.15
                trigger = 0.59
                """).weighting().rules())
                .isEqualTo(new WeightRules(
                        "roe",
                        true,
                        List.of(),
                        true,
                        new WeightLimits(0.3, 0.01, "country", 0.5, 0.2, 0.6, 0.15),
                        0.59));
        assertThat(divisor("rank", "weights.by_rank = [3, 2]\nrankings.size = { figure = \"roe\", count = 2 }")
                        .weighting()
                        .rules())
                .isEqualTo(new WeightRules("", false, List.of(3.0, 2.0), false, WeightLimits.NONE, 0));
        assertThat(divisor("price", "").weighting().isOneShareEach()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            equal     | ''                              | false
            equal     | weights.fixing_lead = 0         | true
            float_cap | ''                              | true
            float_cap | weights.fixed_on = "adjustment" | false
            """)
    void weightsAreFixedEarlyUnderFreeFloatOrWithALead(String weighting, String keys, boolean fixed) {
        assertThat(divisor(weighting, keys).weighting().rules().fixed()).isEqualTo(fixed);
    }

    @Test
    void theKeysOfMembers() {
        SelectionRules rules = divisor("equal", """
                rankings.size = { figure = "float_shares", best = "low", count = 2, enter_within = 1, stay_within = 3 }
                screens.float = { figure = "float_shares", at_least = 3, members_at_least = 2 }
                """).selection();
        assertThat(rules.rankings())
                .containsExactly(new SelectionRules.Ranking(
                        "size",
                        "float_shares",
                        SelectionRules.Best.LOW,
                        List.of(),
                        2,
                        "",
                        SelectionRules.Best.HIGH,
                        "",
                        0,
                        1,
                        3));
        assertThat(rules.screens())
                .extracting(
                        SelectionRules.Screen::test,
                        SelectionRules.Screen::threshold,
                        SelectionRules.Screen::membersThreshold)
                .containsExactly(tuple(SelectionRules.Test.AT_LEAST, 3.0, 2.0));
        assertThat(divisor("price", "selection = { list = \"L\", follow_list = true }")
                        .selection())
                .extracting(SelectionRules::list, SelectionRules::followsList)
                .containsExactly("L", true);
    }

    @Test
    void theKeysOfAVolatilityTarget() {
        assertThat(define("volatility_target", """
                fund = "F"
                nav_lag = 2
                execution_delay = 1
                rate = "R"
                target_volatility = 0.12
                maximum_weight = 0.5
                lower_bound = 0.8
                upper_bound = 1.1
                volatility_returns = 10
                fee = 0.01
                final = 2025-01-08
                cut_off_days = 4
                carried_decimals = 9
                substitute = { fund = "G", nav_lag = 3, execution_delay = 4 }
                """).terms())
                .isEqualTo(new Terms.VolatilityTarget(
                        new Terms.Fund("F", 2, 1),
                        new Terms.Fund("G", 3, 4),
                        "R",
                        0.12,
                        0.5,
                        0.8,
                        1.1,
                        10,
                        0.01,
                        LocalDate.of(2025, 1, 8),
                        4,
                        9));
    }

    @Test
    void theKeysOfAnOverlay() {
        String onA = "return = \"gross\"\nunderlying = \"A\"\n";
        load("id,currency\nA,USD\n");
        assertThat(define("overlay", onA).terms())
                .isEqualTo(new Terms.Overlay("A", 1, null, new Terms.Funding("", true, 0, 0, 360), 0, 0, 365));
        assertThat(define("overlay", onA + """
                exposure = -2
                rate = "R"
                funded = false
                spread = 0.01
                borrow_cost = 0.02
                rate_day_count = 365
                fee = 0.03
                fee_points = 36
                fee_day_count = 360
                target_volatility = 0.1
                maximum_weight = 1.5
                volatility_windows = [20, 60]
                volatility_decays = [0.94]
                volatility_from = 2023-01-02
                volatility_lag = 2
                threshold = 0.05
                """).terms())
                .isEqualTo(new Terms.Overlay(
                        "A",
                        -2,
                        new Terms.RiskControl(
                                0.1, 1.5, List.of(20, 60), List.of(0.94), LocalDate.of(2023, 1, 2), 2, 0.05),
                        new Terms.Funding("R", false, 0.01, 0.02, 365),
                        0.03,
                        36,
                        360));
    }
}
