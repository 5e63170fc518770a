package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

/** Which of a person's entries hold an index when that person closes. Monday is published, and no close moves. */
class FourEyesTest extends Closing {
    @BeforeEach
    void turnOn() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "tester");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIVIDENDS   | ex_date=2024-01-09 id=A amount=1                                    | true
            DIVIDENDS   | ex_date=2024-01-09 id=C amount=1                                    | false
            DIVIDENDS   | ex_date=2024-01-10 id=A amount=1                                    | false
            DIVIDENDS   | ex_date=2024-01-05 id=A amount=1                                    | false
            ACTIONS     | ex_date=2024-01-09 id=B action=stock_dividend ratio=0.01            | true
            ACTIONS     | ex_date=2024-01-09 id=C action=stock_dividend ratio=0.01            | false
            ACTIONS     | ex_date=2024-01-10 id=B action=stock_dividend ratio=0.01            | false
            PRICES      | date=2024-01-08 id=A close=100.001                                  | false
            PRICES      | date=2024-01-09 id=A close=100 volume=500                           | false
            INSTRUMENTS | id=A currency=USD country=CA                                        | true
            INSTRUMENTS | id=C currency=USD country=CA                                        | false
            FX          | date=2024-01-09 base=EUR quote=USD rate=1.1                         | false
            RATES       | date=2024-01-08 id=R rate_percent=3                                 | false
            OFFICIAL    | date=2024-01-09 index=PAIR level=100                                | false
            DECISIONS   | date=2024-01-09 index=PAIR decision=estimate id=A value=99 reason=x | true
            DECISIONS   | date=2024-01-09 index=SRET decision=estimate id=A value=99 reason=x | false
            DECISIONS   | date=2024-01-05 index=PAIR decision=estimate id=A value=99 reason=x | false
            DECISIONS   | date=2024-01-05 index=PAIR decision=removal id=C reason=x           | true
            """)
    void anEntryHoldsItsAuthorOnlyIfTheDayUsesIt(Kind kind, String row, boolean holds) {
        publishQuietPair();
        enter("closer", kind, row);
        assertThat(ownEntries(TUESDAY, "closer", "PAIR")).hasSize(holds ? 1 : 0);
        assertThat(ownEntries(TUESDAY, "another", "PAIR")).isEmpty();
    }

    @Test
    void aDividendAndAnActionAreEachNamedWithTheirInstrument() {
        publishQuietPair();
        enter("closer", Kind.DIVIDENDS, "ex_date=2024-01-09 id=A amount=1");
        enter("closer", Kind.ACTIONS, "ex_date=2024-01-09 id=B action=stock_dividend ratio=0.01");
        assertThat(ownEntries(TUESDAY, "closer", "PAIR"))
                .flatExtracting(Breach::ids)
                .containsExactlyInAnyOrder("A", "B");
        assertThat(close(TUESDAY).publications()).isEmpty();
        assertThat(closeAs("another", TUESDAY).publications()).hasSize(1);
        assertThat(standing(WEDNESDAY).status()).isEqualTo(Standing.Status.READY);
    }

    @Test
    void aFileCountsOnlyForTheValuesThatItCorrects() {
        publishPair();
        loadAs("closer", closes("A", TUESDAY, 100));
        assertThat(ownEntries(TUESDAY, "closer", "PAIR")).isEmpty();
        loadAs("closer", "date,id,close\n2024-01-09,A,101\n2024-01-09,B,100\n");
        assertThat(ownEntries(TUESDAY, "closer", "PAIR"))
                .flatExtracting(Breach::ids)
                .containsExactly("A");
    }

    @Test
    void aWithdrawalThatMakesAnOlderCloseCountHolds() {
        publishQuietPair();
        withdraw("closer", new SeriesKey(Kind.PRICES, "A", SeriesKey.CLOSE));
        assertThat(ownEntries(TUESDAY, "closer", "PAIR"))
                .singleElement()
                .extracting(Breach::text)
                .asString()
                .contains("closer withdrew");
    }

    @Test
    void whatStandsForLongCountsUntilTheIndexIsNextPublished() {
        publishQuietPair();
        enter("closer", Kind.INSTRUMENTS, "id=A currency=USD country=CA");
        enter("closer", Kind.DECISIONS, "date=2024-01-05 index=PAIR decision=removal id=C reason=x");
        // Each is named once, though both Tuesday and Wednesday use it.
        assertThat(ownEntries(WEDNESDAY, "closer", "PAIR")).hasSize(2);
        closeAs("another", TUESDAY);
        assertThat(ownEntries(WEDNESDAY, "closer", "PAIR")).isEmpty();
    }

    @Test
    void aTaxRateCountsForANetIndexOnTheDayThatItsCountryPays() {
        publishQuietPair();
        workspace.define("net.toml", "id = \"NET\"\nextends = \"PAIR\"\nreturn = \"net\"");
        load("ex_date,id,amount\n2024-01-09,A,1\n");
        enter("closer", Kind.WITHHOLDING, "date=2000-01-01 country=US rate_percent=30");
        enter("another", Kind.WITHHOLDING, "date=2000-01-01 country=CA rate_percent=25");
        assertThat(ownEntries(TUESDAY, "closer", "NET")).hasSize(1);
        assertThat(ownEntries(TUESDAY, "another", "NET")).isEmpty();
        assertThat(ownEntries(WEDNESDAY, "closer", "NET")).isEmpty();
        assertThat(ownEntries(TUESDAY, "closer", "PAIR")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"calendar.open", "calendar.trading"})
    void aHolidayCountsForAnIndexOnThatCalendar(String key) {
        publishQuietPair();
        workspace.define("london.toml", "id = \"LONDON\"\nextends = \"PAIR\"\n" + key + " = [\"XLON\"]");
        enter("closer", Kind.HOLIDAYS, "date=2024-01-09 calendar=XLON session=early_close");
        assertThat(ownEntries(TUESDAY, "closer", "LONDON")).hasSize(1);
        assertThat(ownEntries(WEDNESDAY, "closer", "LONDON")).isEmpty();
        assertThat(ownEntries(TUESDAY, "closer", "PAIR")).isEmpty();
    }

    @Test
    void aFixingCountsOnItsDayAndARateOnTheDayAfter() {
        defineBasket();
        close("2024-01-30", "BASKET");
        enter("treasurer", Kind.FX, "date=2024-01-31 base=USD quote=GBP rate=0.79");
        enter("banker", Kind.RATES, "date=2024-01-31 id=R rate_percent=4");
        assertThat(ownEntries("2024-01-31", "treasurer", "BASKET")).hasSize(1);
        assertThat(ownEntries("2024-01-31", "banker", "BASKET")).isEmpty();
        assertThat(ownEntries("2024-02-01", "banker", "BASKET"))
                .extracting(Breach::date)
                .containsExactly(LocalDate.of(2024, 2, 1));
    }

    @Test
    void aListAndAFigureCountOnTheDayThatImplementsTheirSelection() {
        publishQuietPair();
        load(
                "date,list,id\n2024-01-08,ALL,A\n2024-01-08,ALL,B\n2024-01-09,ALL,A\n2024-01-09,ALL,B\n2024-01-09,OTHER,A\n2024-01-09,OTHER,B\n",
                "date,id,float_shares\n2024-01-08,A,1\n2024-01-08,B,1\n");
        workspace.define("listed.toml", """
                id = "LISTED"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "float_cap"
                selection.list = "ALL"
                schedule.dates = [2024-01-10]
                """);
        enter("analyst", Kind.FUNDAMENTALS, "date=2024-01-09 id=A float_shares=2");
        withdraw("lister", new SeriesKey(Kind.LISTS, "ALL", "B"));
        enter("another", Kind.FUNDAMENTALS, "date=2024-01-09 id=C float_shares=2");
        withdraw("another", new SeriesKey(Kind.LISTS, "OTHER", "B"));
        assertThat(ownEntries(TUESDAY, "analyst", "LISTED")).isEmpty();
        assertThat(ownEntries(TUESDAY, "lister", "LISTED")).isEmpty();
        closeAs("publisher", TUESDAY, "LISTED");
        assertThat(ownEntries(WEDNESDAY, "analyst", "LISTED"))
                .flatExtracting(Breach::ids)
                .containsExactly("A");
        assertThat(ownEntries(WEDNESDAY, "lister", "LISTED")).isNotEmpty();
        assertThat(ownEntries(WEDNESDAY, "another", "LISTED")).isEmpty();
    }

    @Test
    void anAmendmentHoldsWhoeverRecordedItOnItsFirstDay() {
        publishQuietPair();
        amend("PAIR", WEDNESDAY, "decimals", "3", "closer");
        assertThat(ownEntries(TUESDAY, "closer", "PAIR")).isEmpty();
        close(TUESDAY);
        assertThat(ownEntries(WEDNESDAY, "closer", "PAIR"))
                .singleElement()
                .extracting(Breach::text)
                .asString()
                .contains("amendment 1");
        assertThat(ownEntries(WEDNESDAY, "another", "PAIR")).isEmpty();
        closeAs("another", WEDNESDAY);
        assertThat(ownEntries("2024-01-11", "closer", "PAIR")).isEmpty();
    }

    @Test
    void aBoardThatWasMadeForAnotherIsCheckedAgainForWhoeverCloses() {
        publishQuietPair();
        correct("closer", TUESDAY, "A", "101");
        Board ready = board(TUESDAY, "another");
        assertThat(ready.needsAttention()).isFalse();
        DailyClose.Closed closed = workspace.dailyClose().close(ready, "Closer", Set.of(), "", Progress.NONE);
        assertThat(closed.publications()).isEmpty();
        assertThat(closed.board().needsAttention()).isTrue();
    }

    @Test
    void aNewVersionHoldsItsAuthorInEveryIndexThatExtendsIt() {
        publishQuietPair();
        workspace.define("mine.toml", "id = \"MINE\"\nextends = \"PAIR\"", "author");
        workspace.define("child.toml", "id = \"CHILD\"\nextends = \"MINE\"", "another");
        assertThat(said(MONDAY, "author", "MINE")).contains("defined version 1 of MINE");
        close(MONDAY, "MINE", "CHILD");
        assertThat(ownEntries(TUESDAY, "author", "CHILD")).isEmpty();

        workspace.define("mine.toml", "id = \"MINE\"\nextends = \"PAIR\"\ncontrols.level_move = 1", "An  Author");
        assertThat(said(TUESDAY, " an author", "CHILD")).contains("defined version 2 of MINE");
        assertThat(ownEntries(TUESDAY, "an author", "PAIR")).isEmpty();
    }

    @Test
    void anAmendmentInADefinitionHoldsWhoeverWroteItOnItsDay() {
        publishQuietPair();
        workspace.define("mine.toml", """
                id = "MINE"
                extends = "PAIR"
                [[amendments]]
                from = 2024-01-10
                reason = "Minutes"
                by = "The committee"
                controls.level_move = 1
                """, "author");
        close(TUESDAY, "MINE");
        assertThat(said(WEDNESDAY, "author", "MINE")).contains("wrote the amendment from 2024-01-10");
    }

    @Test
    void withdrawingAnAmendmentHoldsUntilTheNextPublication() {
        publishQuietPair();
        amend("PAIR", TUESDAY, "controls.level_move", "0.01", "another");
        close(TUESDAY);
        workspace
                .amendments()
                .store(workspace.amendments().planWithdrawal(1, Progress.NONE), "author", "A slip", Progress.NONE);
        assertThat(said(WEDNESDAY, "author", "PAIR")).contains("withdrew amendment 1");
        assertThat(ownEntries(WEDNESDAY, "another", "PAIR")).isEmpty();
        close(WEDNESDAY);
        assertThat(ownEntries("2024-01-11", "author", "PAIR")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A, 1", "C, 0"})
    void anAcknowledgementHoldsIfItsFindingWouldHave(String id, int breaches) {
        publishQuietPair();
        load("ex_date,id,amount,type\n2024-01-09," + id + ",1,regular\n2024-01-09," + id + ",1,special\n");
        acknowledgeAll("author");
        assertThat(ownEntries(TUESDAY, "author", "PAIR")).hasSize(breaches);
        assertThat(ownEntries(TUESDAY, "another", "PAIR")).isEmpty();
    }

    @Test
    void soDoesOneOfAFindingThatAroseAfterItsDayWasPublished() {
        publishPair();
        load(closes("A", TUESDAY, 170), closes("B", TUESDAY, 101));
        accept(board(TUESDAY, "closer"), "PAIR");
        load(closes("A", WEDNESDAY, 100), closes("B", WEDNESDAY, 102));
        acknowledgeAll("author");
        assertThat(said(WEDNESDAY, "author", "PAIR")).contains("acknowledged a finding on A of 2024-01-09");
    }

    @Test
    void undoingAnImportHolds() {
        publishQuietPair();
        load("ex_date,id,amount\n2024-01-09,A,1\n");
        Importer importer = workspace.importer("author");
        importer.store(
                importer.undo(workspace.state().data().imports().last(), false, Progress.NONE),
                "Wrong file",
                Progress.NONE);
        assertThat(said(TUESDAY, "author", "PAIR")).contains("undid the import of dividends A");
    }

    @Test
    void releasingAHoldHoldsButPuttingItDoesNot() {
        publishQuietPair();
        workspace.holds().put(List.of("PAIR"), "another", "In doubt");
        workspace.holds().release(List.of("PAIR"), "author", "Fine");
        assertThat(said(TUESDAY, "author", "PAIR")).contains("released the hold on PAIR");
        assertThat(closeAs("another", TUESDAY).publications()).hasSize(1);
        assertThat(ownEntries(WEDNESDAY, "author", "PAIR")).isEmpty();
    }

    @Test
    void anOverlayWaitsForWhatWasDoneUnderItUntilItIsPublished() {
        publishQuietPair();
        workspace.define("below.toml", "id = \"BELOW\"\nextends = \"PAIR\"", "author");
        workspace.define("over.toml", """
                id = "OVER"
                formula = "overlay"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                underlying = "BELOW"
                """, "another");
        assertThat(board(TUESDAY, "author", "OVER").standings().get(0).breaches())
                .singleElement()
                .extracting(Breach::text)
                .asString()
                .contains("BELOW, is held (same_person)");
        close(TUESDAY, "OVER");
        assertThat(board(WEDNESDAY, "author", "OVER").standings().get(0).breaches())
                .isEmpty();
    }

    /** The largest of A, B and C is selected on Tuesday and implemented on Thursday. It stays A. D is on no list. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRICES       | date=2024-01-09 id=C close=99           | true
            PRICES       | date=2024-01-10 id=C close=99           | false
            PRICES       | date=2024-01-09 id=C close=100 volume=5 | false
            PRICES       | date=2024-01-09 id=D close=99           | false
            FUNDAMENTALS | date=2024-01-08 id=C float_shares=2     | true
            FUNDAMENTALS | date=2024-01-08 id=C esg_score=2        | false
            FUNDAMENTALS | date=2024-01-10 id=C float_shares=2     | false
            INSTRUMENTS  | id=C currency=USD country=JP            | true
            INSTRUMENTS  | id=C currency=USD name=Gamma            | false
            INSTRUMENTS  | id=D currency=USD country=JP            | false
            """)
    void whatKeptACandidateOutHoldsTheRebalanceThoughOthersClosedMeanwhile(Kind kind, String row, boolean holds) {
        publishQuietPair();
        load(
                "id,currency,country,exchange\nD,USD,US,XNYS\n",
                closes("C", TUESDAY, 100, 100, 100),
                closes("D", TUESDAY, 100, 100, 100),
                "date,list,id\n2024-01-02,ALL,A\n2024-01-02,ALL,B\n2024-01-02,ALL,C\n",
                "date,id,float_shares\n2024-01-08,A,9\n2024-01-08,B,1\n2024-01-08,C,1\n");
        workspace.define("top.toml", """
                id = "TOP"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                selection.list = "ALL"
                schedule.dates = [2024-01-11]
                schedule.selection_lead = 2
                rankings.size = { figure = "float_cap_usd", count = 1 }
                """);
        close(MONDAY, "TOP");
        enter("author", kind, row);
        assertThat(ownEntries(WEDNESDAY, "author", "TOP")).isEmpty();
        assertThat(close(WEDNESDAY, "TOP").publications()).hasSize(1);
        assertThat(ownEntries("2024-01-11", "author", "TOP")).hasSize(holds ? 1 : 0);
    }

    private String said(String date, String by, String index) {
        return ownEntries(date, by, index).stream().map(Breach::text).collect(Collectors.joining("\n"));
    }

    private void acknowledgeAll(String by) {
        workspace.acknowledge(workspace.state().findings(Progress.NONE), "Looked at", by);
    }

    private void publishQuietPair() {
        publishPair();
        load(closes("A", TUESDAY, 100, 100, 100), closes("B", TUESDAY, 100, 100, 100));
    }

    private List<Breach> ownEntries(String date, String by, String index) {
        Standing standing = board(date, by, index).standings().get(0);
        assertThat(standing.day()).as(standing.problem()).isNotNull();
        return standing.breaches().stream()
                .filter(breach -> breach.check() == Check.SAME_PERSON)
                .toList();
    }

    private DailyClose.Closed closeAs(String by, String date, String... indices) {
        return workspace.dailyClose().close(board(date, by, indices), Set.of(), "", Progress.NONE);
    }

    /** The row is written as the command {@code correct} takes it. */
    private void enter(String by, Kind kind, String row) {
        Importer importer = workspace.importer(by);
        Map<String, String> cells = Pattern.compile("(\\w+)=(\\S+)")
                .matcher(row)
                .results()
                .collect(Collectors.toMap(cell -> cell.group(1), cell -> cell.group(2)));
        importer.store(importer.row(kind, cells), "A notice", Progress.NONE);
    }

    /** Takes Tuesday's value out of force. */
    private void withdraw(String by, SeriesKey key) {
        Importer importer = workspace.importer(by);
        importer.store(importer.withdrawal(key, LocalDate.parse(TUESDAY)), "Wrong", Progress.NONE);
    }

    private void loadAs(String by, String content) {
        Importer importer = workspace.importer(by);
        importer.store(
                importer.files(Map.of(file("own.csv", content), ReadOptions.NONE), false, Progress.NONE),
                "",
                Progress.NONE);
    }
}
