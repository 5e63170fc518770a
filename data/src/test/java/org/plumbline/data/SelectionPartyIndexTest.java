package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Policy;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.Upcoming;
import org.plumbline.data.life.Notices;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.Mandate;

/**
 * An index with an open universe, from its definition to its close and its workbook. It starts with half A and half B, stands at
 * 105 from Tuesday to Friday, and is to rebalance on Friday as selected on Thursday. C splits in two and gains 50% on Friday, and B
 * and C gain 10% on the Monday after.
 */
class SelectionPartyIndexTest extends Workbooks {
    private static final String MONDAY = "2024-01-08";
    private static final String WEDNESDAY = "2024-01-10";
    private static final String THURSDAY = "2024-01-11";
    private static final String FRIDAY = "2024-01-12";
    private static final String FIRST_FILE = "A,0.5\nB,0.5";
    private static final String NEXT_FILE = "A,0.5\nC,0.5";

    @BeforeEach
    void loadMarket() {
        load(
                "id,currency,country\nA,USD,US\nB,USD,US\nC,USD,CA\n",
                closes("A", MONDAY, 100, 110, 110, 110, 110, 110),
                closes("B", MONDAY, flat(50, 5, 55)),
                closes("C", MONDAY, flat(20, 4, 15, 16.5)),
                ACTIONS + FRIDAY + ",C,split,2,,,\n");
    }

    /** Takes further keys, separated by semicolons. */
    private void define(String formula, String keys) {
        workspace.define(
                "party.toml", """
                id = "PARTY"
                formula = "%s"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "submitted"
                schedule.dates = [2024-01-12]
                schedule.selection_lead = 1
                controls.price_move = 1
                controls.level_move = 1
                %s
                """.formatted(formula, keys.replace(';', '\n').replace('`', '"')));
    }

    private void start(String keys) {
        define("divisor", keys);
        approve(MONDAY, FIRST_FILE, "Ann");
    }

    private void approve(String day, String rows, String by) {
        WeightDesk desk = workspace.weights();
        desk.approve(
                desk.check(
                        "PARTY",
                        file(day + ".csv", "id,weight\n" + rows + "\n"),
                        ReadOptions.NONE,
                        LocalDate.parse(day),
                        LocalDate.parse(MONDAY)),
                by,
                "Seen");
    }

    private Board board(String index, String date) {
        return workspace
                .dailyClose()
                .board(
                        workspace.state(),
                        new Board.Question(List.of(index), LocalDate.parse(date), "Cy", Map.of()),
                        standing -> {},
                        Progress.NONE);
    }

    /** Without the data finding about C's jump. */
    private String checks(String index, String date) {
        return Breach.names(board(index, date).standings().get(0).breaches().stream()
                .filter(breach -> breach.check() != Check.OPEN_FINDING)
                .toList());
    }

    private List<String> notices(String date) {
        Run run = workspace.state().run("PARTY", Map.of(), LocalDate.parse(date));
        return workspace.chronicle("PARTY").notices().due(run, Notices.Subject.REBALANCE, Progress.NONE);
    }

    private static List<String> allRows(Workbook book) {
        List<String> all = new ArrayList<>();
        book.forEach(sheet -> all.addAll(rows(sheet)));
        return all;
    }

    /** SelectionPartyTest of the model works these levels by hand. */
    @ParameterizedTest
    @CsvSource({
        "'', 2024-01-12, 110.25",
        "weights.fixed_on = `selection`, 2024-01-12, 111.3",
        "schedule.rebalance_days = 2, 2024-01-12, 110.125",
        "weights.extraordinary = true, 2024-01-10, 139.125",
        "weights.fallback = `last`, '', 110.25",
        "'', '', 110"
    })
    void theWorkbookRecomputesEachKindOfRebalance(String keys, String nextFileFor, double level) throws IOException {
        define("shares", keys);
        approve(MONDAY, FIRST_FILE, "Ann");
        if (!nextFileFor.isEmpty()) approve(nextFileFor, NEXT_FILE, "Ann");
        for (String formula : List.of("shares", "divisor")) {
            define(formula, keys);
            try (Workbook book = report("PARTY", LocalDate.parse(MONDAY))) {
                double[] recomputed = recomputed(book);
                assertThat(recomputed).containsExactly(run("PARTY").levels(), within(1e-9));
                assertThat(recomputed[5]).isCloseTo(level, within(1e-9));
            }
        }
    }

    @Test
    void withNoFirstFileItIsDefinedAndEverythingSaysWhatItWaitsFor() {
        define("divisor", "");
        String wanted = "its start needs a weight file, and none is approved for 2024-01-08.";
        Standing standing = board("PARTY", FRIDAY).standings().get(0);
        assertThat(standing.status()).isEqualTo(Standing.Status.FAILED);
        assertThat(standing.problem()).contains(wanted, "weights approve FILE --index PARTY --rebalance 2024-01-08");
        assertThat(board("PARTY", "2024-01-05").standings().get(0).problem()).contains(wanted);
        assertThatThrownBy(() -> explain("PARTY", MONDAY)).hasMessageContaining(wanted);
    }

    @Test
    void keptHoldingsHoldTheCloseAndAreCalledThatEverywhere() throws IOException {
        start("");
        assertThat(checks("PARTY", FRIDAY)).isEqualTo("default_weights");
        assertThat(notices(THURSDAY))
                .singleElement()
                .asString()
                .contains("is approved for it yet. Without one, nothing is traded")
                .doesNotContain("Entering");
        assertThat(new LookAhead(run("PARTY"), 3).proForma()).isEmpty();
        assertThat(workspace.explainer("PARTY", LocalDate.parse(FRIDAY)).instrument("C"))
                .contains("has no weight in the weights of 2024-01-08.csv", "it was no member");
        try (Workbook book = report("PARTY", LocalDate.parse(MONDAY))) {
            assertThat(allRows(book))
                    .anyMatch(row -> row.contains("No file was approved for 2024-01-12, so the holdings were kept."))
                    .noneMatch(row -> row.contains("default weights"));
        }
    }

    @Test
    void anApprovedFileIsAnnouncedAndStandsInTheDaysFiles() throws IOException {
        start("");
        approve(FRIDAY, NEXT_FILE, "Ann");
        assertThat(notices(THURSDAY))
                .singleElement()
                .asString()
                .contains("Ordinary rebalance", "Entering:\n  C", "Leaving:\n  B");
        for (String day : List.of(THURSDAY, FRIDAY))
            assertThat(workspace
                            .dayFiles()
                            .write(List.of("PARTY"), LocalDate.parse(day), folder, Progress.NONE)
                            .problems())
                    .isEmpty();
        assertThat(Files.readString(folder.resolve("PARTY_proforma_2024-01-11.csv")))
                .contains(",A,", ",C,")
                .doesNotContain(",B,");
        assertThat(Files.readString(folder.resolve("PARTY_closing_2024-01-12.csv")))
                .contains(",B,")
                .doesNotContain(",C,");
        assertThat(Files.readString(folder.resolve("PARTY_opening_2024-01-12.csv")))
                .contains(",C,")
                .doesNotContain(",B,");
        assertThat(checks("PARTY", FRIDAY)).isEmpty();
    }

    @Test
    void anExtraordinaryRebalanceIsAnnouncedOnceItsFileIsApprovedAndReported() throws IOException {
        start("weights.extraordinary = true");
        assertThat(notices(MONDAY)).isEmpty();
        approve(WEDNESDAY, NEXT_FILE, "Ann");
        assertThat(notices(MONDAY))
                .singleElement()
                .asString()
                .contains(
                        "Extraordinary rebalance", "after the close of 2024-01-10", "Entering:\n  C", "Leaving:\n  B");
        assertThat(Upcoming.of(board("PARTY", MONDAY)))
                .extracting(item -> item.date() + " " + item.text())
                .contains(
                        "2024-01-10 Extraordinary rebalance",
                        "2024-01-11 No file is approved yet for the rebalance of 2024-01-12");
        try (Workbook book = report("PARTY", LocalDate.parse(MONDAY))) {
            assertThat(allRows(book))
                    .anyMatch(row ->
                            row.contains("2024-01-10 | The selection party asked for an extraordinary rebalance."));
        }
    }

    @Test
    void aCorrectionThatFailsAnApprovedFileHoldsTheClose() {
        start("screens.dear.figure = `price`; screens.dear.at_least = 19.5");
        approve(FRIDAY, NEXT_FILE, "Ann");
        assertThat(checks("PARTY", FRIDAY)).isEmpty();
        load(closes("C", THURSDAY, 19));
        assertThat(checks("PARTY", FRIDAY)).isEqualTo("composition");
        assertThat(run("PARTY").level(5)).isCloseTo(110.25, within(1e-9));
    }

    @Test
    void aFileAtItsCapWhoseSumIsALittleShortIsApprovedAndCloses() {
        start("weights.cap = 0.5");
        approve(FRIDAY, "A,0.5\nC,0.4997", "Ann");
        assertThat(checks("PARTY", FRIDAY)).isEmpty();
    }

    @Test
    void aVariantTakesTheApprovalsAndTestsThemByItsOwnRules() {
        start("");
        approve(FRIDAY, NEXT_FILE, "Ann");
        workspace.define(
                "tight.toml", "id = \"TIGHT\"\nextends = \"PARTY\"\nreturn = \"price\"\nweights.min_count = 3");
        assertThat(run("TIGHT").level(5)).isCloseTo(110.25, within(1e-9));
        assertThat(checks("TIGHT", FRIDAY)).isEqualTo("composition");
    }

    @Test
    void aBasketTakesLimitsToo() {
        define(
                "basket",
                "components.A.weight = 0.5; components.B.weight = 0.5; weights.cap = 0.6; weights.min_count = 2");
        State state = workspace.state();
        Mandate mandate = Mandate.of(
                state.definition("PARTY", Map.of()),
                state.market(),
                state.rulings("PARTY"),
                LocalDate.parse(FRIDAY),
                Set.of());
        assertThat(mandate.test(Map.of("A", 0.6, "B", 0.4)).breaches()).isEmpty();
        assertThat(mandate.test(Map.of("A", 1.0)).breaches())
                .extracting(breach -> breach.kind().name())
                .containsExactly("TOO_FEW", "ABOVE_CAP");
    }

    @ParameterizedTest
    @CsvSource({
        "weights.fallback = `default`, no default weights to fall back on",
        "weights.min_count = 5; weights.max_count = 4, it is more than weights.max_count",
        "weights.cap = 0.05; weights.max_count = 19, 19 weights of at most 5% cannot add up to 100%",
        "weights.floor = 0.05; weights.min_count = 21, 21 weights of at least 5% add up to more than 100%",
        "weights.large_above = 0.05; weights.large_total = 0.4; weights.rest_cap = 0.04, nothing is capped afresh",
        "rankings.top.figure = `price`; rankings.top.count = 2, the selection party chooses the components",
        "components.A.weight = 0.5, add up to 0.5"
    })
    void rulesThatNoFileCouldKeepOrThatWouldDoNothingAreRefused(String keys, String why) {
        assertThatThrownBy(() -> define("divisor", keys)).hasMessageContaining(why);
    }

    @Test
    void underFourEyesAFileCountsForAsLongAsItsHoldingsAreKept() {
        define("divisor", "");
        workspace.dailyClose().setControls(new Policy(false, true), "", "Ann");
        approve(MONDAY, FIRST_FILE, "Cy");
        assertThat(checks("PARTY", "2024-01-15")).isEqualTo("same_person");
    }

    @Test
    void aFileForTheScheduledDayGoesWithARebalanceThatAnExchangePostpones() throws IOException {
        String nextMonday = "2024-01-15";
        load(
                "id,currency,country,exchange\nA,USD,US,XLON\nB,USD,US,XLON\nC,USD,CA,XTSE\n",
                "date,calendar,session\n" + FRIDAY + ",XTSE,closed\n");
        start("calendar.components = true");
        approve(FRIDAY, NEXT_FILE, "Ann");
        assertThat(notices(THURSDAY))
                .singleElement()
                .asString()
                .contains("after the close of " + nextMonday, "XTSE is closed on " + FRIDAY);
        assertThat(Upcoming.of(board("PARTY", THURSDAY)))
                .filteredOn(item -> item.type() != Upcoming.Type.EVENT)
                .extracting(item -> item.date() + " " + item.text())
                .containsExactly(nextMonday + " Full rebalance, postponed by XTSE");
        workspace.dayFiles().write(List.of("PARTY"), LocalDate.parse(FRIDAY), folder, Progress.NONE);
        assertThat(Files.readString(folder.resolve("PARTY_proforma_2024-01-12.csv")))
                .contains(",C,", nextMonday + "," + nextMonday);
        assertThat(checks("PARTY", FRIDAY)).isEmpty();
        assertThat(checks("PARTY", nextMonday)).isEmpty();

        // The new weights count from Tuesday: Monday's 55 + 55 is halved, and C then gains a fifth.
        load(closes("A", "2024-01-16", 110), closes("C", "2024-01-16", 19.8));
        try (Workbook book = report("PARTY", LocalDate.parse(MONDAY))) {
            assertThat(recomputed(book))
                    .containsExactly(new double[] {100, 105, 105, 105, 105, 110, 121}, within(1e-9));
        }
    }

    @Test
    void aRebalanceThatIsPostponedOntoAnExtraordinaryOneIsNotAnnounced() {
        load(
                "id,currency,country,exchange\nA,USD,US,XLON\nB,USD,US,XTSE\nC,USD,CA,XLON\n",
                "date,calendar,session\n" + FRIDAY + ",XTSE,closed\n");
        start("calendar.components = true; weights.extraordinary = true");
        approve(FRIDAY, FIRST_FILE, "Ann");
        assertThat(workspace
                        .weights()
                        .check(
                                "PARTY",
                                file("late.csv", "id,weight\n" + NEXT_FILE + "\n"),
                                ReadOptions.NONE,
                                LocalDate.parse("2024-01-15"),
                                LocalDate.parse(MONDAY))
                        .toString())
                .contains("postpone the rebalance of " + FRIDAY);
        approve("2024-01-15", NEXT_FILE, "Ann");
        for (String date : List.of(THURSDAY, FRIDAY))
            assertThat(notices(date)).singleElement().asString().contains("Extraordinary rebalance", "Entering:\n  C");
        // Monday's level is still that of A and B, 55 + 55, which the extraordinary file then halves.
        assertThat(holding(day(run("PARTY"), "2024-01-15"), "C").weight()).isCloseTo(0.5, within(1e-9));
        assertThat(run("PARTY").level(5)).isCloseTo(110, within(1e-9));
    }

    @Test
    void aPostponedRebalanceWithNoFileHoldsTheCloseOfItsRealDay() {
        load(
                "id,currency,country,exchange\nA,USD,US,XLON\nB,USD,US,XTSE\n",
                "date,calendar,session\n" + FRIDAY + ",XTSE,closed\n");
        start("calendar.components = true; weights.fallback = `last`");
        assertThat(checks("PARTY", FRIDAY)).isEmpty();
        assertThat(checks("PARTY", "2024-01-15")).isEqualToIgnoringCase("default_weights");
    }
}
