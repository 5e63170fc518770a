package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.definition.Template;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Holding;

/** On the seeded demo, for every formula: no dated key, decision or row of a file changes an earlier level. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NoHindsightTest {
    private static final LocalDate TO = LocalDate.of(2020, 12, 31);
    private static final List<String> EQUITY = List.of(
            "special_dividends=none",
            "share_decimals=2",
            "price_decimals=1",
            "carry_rounded=true",
            "removals=stay",
            "removals=exit",
            "spin_offs=reinvest",
            "schedule.months=3,6,9,12",
            "schedule.selection_lead=12",
            "calendar.open=XLON",
            "weighting=equal",
            "dividend_disadvantage=true");
    private static final List<String> OVERLAY = List.of(
            "fee=0.1",
            "fee_points=20",
            "fee_day_count=360",
            "rate=USD3M",
            "spread=0.02",
            "underlying=SFWJPG",
            "carry_rounded=true");
    private static final Map<String, List<String>> CHANGES = Map.of(
            "SOLTARES",
            List.of(
                    "fee=0.02",
                    "schedule.day=third friday",
                    "components.GB00B5ZN1N88.spread=0.03",
                    "carry_rounded=true",
                    "calendar.open=XLON",
                    "weighting=fixed"),
            "SOLTVS1",
            List.of(
                    "fee=0.05",
                    "target_volatility=0.03",
                    "lower_bound=0.99",
                    "volatility_returns=10",
                    "rate=USD3M",
                    "nav_lag=4",
                    "maximum_weight=0.5",
                    "final=2020-11-30"),
            "SRET",
            EQUITY,
            "SFWDMUN",
            EQUITY,
            "DECREMENT",
            OVERLAY,
            "LEVERAGED",
            OVERLAY,
            "STACKED",
            OVERLAY,
            "CONTROLLED",
            List.of(
                    "target_volatility=0.05",
                    "maximum_weight=0.5",
                    "volatility_windows=10",
                    "volatility_decays=0.94",
                    "volatility_lag=0",
                    "threshold=0"));

    private Workspace demo;

    @BeforeAll
    void loadDemo(@TempDir Path folder) {
        demo = Workspace.open(folder);
        demo.loadDemo(Progress.NONE);
        Template.ALL.forEach(template -> demo.define(template.file(), template.toml()));
        demo.define("stacked.toml", "id = \"STACKED\"\nextends = \"LEVERAGED\"\nunderlying = \"CONTROLLED\"");
    }

    @AfterAll
    void close() {
        demo.close();
    }

    private static LocalDate someDay(Random random) {
        return LocalDate.of(2017, 1, 1).plusDays(random.nextInt(1200));
    }

    private static void assertSameBefore(Run changed, Run original, LocalDate date, Object what) {
        int count = original.floor(date.minusDays(1)) + 1;
        assertThat(changed.dates().subList(0, count))
                .as("%s from %s", what, date)
                .isEqualTo(original.dates().subList(0, count));
        assertThat(Arrays.copyOf(changed.levels(), count))
                .as("%s from %s", what, date)
                .containsExactly(Arrays.copyOf(original.levels(), count));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"SOLTARES", "SOLTVS1", "SRET", "SFWDMUN", "DECREMENT", "LEVERAGED", "CONTROLLED", "STACKED"})
    void noAmendmentChangesALevelBeforeItsDayAndEachDayStillExplainsItself(String index) {
        Random random = new Random(index.hashCode());
        Run original = demo.state().run(index, Map.of(), TO);
        int moved = 0;
        for (String change : CHANGES.get(index)) {
            LocalDate from = someDay(random);
            Run amended = demo.state()
                    .run(index, Map.of("from", from.toString(), change.split("=", 2)[0], change.split("=", 2)[1]), TO);
            assertSameBefore(amended, original, from, change);
            if (!Arrays.equals(amended.levels(), original.levels())) moved++;
            amended.replay(
                    amended.floor(from) - 2,
                    amended.floor(from) + 5,
                    position -> true,
                    day -> assertThat(day.working().get().get(0).value())
                            .isEqualTo(amended.level(amended.indexOf(day.date()))));
        }
        assertThat(moved).isGreaterThan(CHANGES.get(index).size() / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"SOLTARES", "SOLTVS1", "SRET", "SFWDMUN", "DECREMENT", "LEVERAGED", "CONTROLLED", "STACKED"})
    void oneThatRestatesTheRulesInForceChangesNothing(String index) {
        Random random = new Random(index.hashCode() + 1);
        Run original = demo.state().run(index, Map.of(), TO);
        for (int trial = 0; trial < 6; trial++) {
            Map<String, String> same =
                    new LinkedHashMap<>(demo.state().settings(index).typed());
            same.put("from", someDay(random).toString());
            assertSameBefore(demo.state().run(index, same, TO), original, TO.plusDays(1), same.get("from"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SOLTARES", "SOLTVS1", "SRET", "SFWDMUN"})
    void noDecisionOrDatedAttributeChangesALevelBeforeItsDay(String index) {
        Random random = new Random(index.hashCode() + 2);
        Run original = demo.state().run(index, Map.of(), TO);
        Importer importer = demo.importer("test");
        for (String change : List.of(
                "removal",
                "reinstatement",
                "market_disruption",
                "country=JP",
                "currency=CHF",
                "subindustry=Energy",
                "exchange=XTKS",
                "reit=false")) {
            LocalDate from = someDay(random);
            List<Holding> held = original.day(original.floor(from)).holdings().stream()
                    .filter(holding -> !holding.isCash())
                    .toList();
            String id = held.get(random.nextInt(held.size())).id();
            ImportPlan plan = change.contains("=")
                    ? importer.row(
                            Kind.INSTRUMENTS,
                            Map.of("id", id, "from", from.toString(), change.split("=", 2)[0], change.split("=", 2)[1]))
                    : importer.row(
                            Kind.DECISIONS,
                            Map.of(
                                    "date",
                                    from.toString(),
                                    "index",
                                    index,
                                    "decision",
                                    change,
                                    "id",
                                    id,
                                    "reason",
                                    "A test"));
            // A fund in another currency is refused, but only from that day.
            LocalDate to = index.equals("SOLTVS1") && change.startsWith("currency") ? from.minusDays(1) : TO;
            assertSameBefore(importer.preview(plan).run(index, Map.of(), to), original, from, change + " " + id);
        }
    }
}
