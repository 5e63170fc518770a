package org.plumbline.data.internal.needs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plumbline.data.internal.needs.Need.Status.ASSUMED;
import static org.plumbline.data.internal.needs.Need.Status.MISSING;
import static org.plumbline.data.internal.needs.Need.Status.OPTIONAL;
import static org.plumbline.data.internal.needs.Need.Status.PARTIAL;
import static org.plumbline.data.internal.needs.Need.Status.THERE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;
import org.plumbline.model.selection.internal.Funnel;

class ChecklistTest extends Lab {
    private static final String LARGEST = """
            id = "LARGE"
            formula = "divisor"
            currency = "USD"
            return = "price"
            start = 2024-01-08
            weighting = "equal"
            screens.home = { figure = "country", one_of = ["US"] }
            screens.size = { figure = "float_cap_usd", at_least = 1000 }
            """;

    private Checklist checklist(String index) {
        return Checklist.of(workspace.state(), index, Map.of(), Progress.NONE);
    }

    private Need need(String index, String kind, String name) {
        return checklist(index).needs().stream()
                .filter(need -> need.kindKey().equals(kind) && need.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void loadThree() {
        load(
                "id,currency,country\nA,USD,US\nB,USD,US\nC,USD,CA\n",
                closes("A", "2024-01-08", 10, 11),
                closes("B", "2024-01-08", 20, 21),
                closes("C", "2024-01-08", 30, 31));
        workspace.define("large.toml", LARGEST);
    }

    @Test
    void listsEveryMissingInputAndNotOnlyTheFirst() {
        load(closes("A", "2024-01-08", 10));
        // The guideline's pool (§4) needs REITs, their size and their trading, and its rankings yields after tax and
        // volatility.
        assertThat(checklist("SRET").with(MISSING))
                .extracting(Need::name)
                .containsExactlyInAnyOrder(
                        "currency",
                        "reit",
                        "shares_outstanding",
                        "volume",
                        "dividends",
                        "country",
                        "rate_percent",
                        "earlier closes");
        assertThat(need("SRET", "prices", "close").status()).isEqualTo(PARTIAL);
        assertThat(need("SRET", "fundamentals", "negative_outlook").status()).isEqualTo(OPTIONAL);
    }

    @Test
    void aSelectionThatFindsNoOneShowsHowManyFellAtEachRuleAndNamesWhatNoOneHas() {
        loadThree();
        Checklist list = checklist("LARGE");
        assertThat(list.funnel().orElseThrow().stages())
                .extracting(Funnel.Stage::left, Funnel.Stage::unknownFigure)
                .containsExactly(tuple(3, ""), tuple(3, ""), tuple(3, ""), tuple(2, ""), tuple(0, "float_cap_usd"));
        assertThat(list.stop().get(0).toString()).contains("its last 2 candidates", "the column float_shares");
        assertThat(list.with(MISSING)).extracting(Need::name).containsExactly("float_shares");
    }

    @Test
    void aThresholdThatNoOneReachesStopsTheIndexThoughNothingIsMissing() {
        loadThree();
        // The largest is worth 30 × 5 = 150 dollars.
        load("date,id,float_shares\n2024-01-02,A,5\n2024-01-02,B,5\n2024-01-02,C,5\n");
        Checklist list = checklist("LARGE");
        assertThat(list.with(MISSING)).isEmpty();
        assertThat(list.isMet()).isFalse();
        assertThat(list.funnel().orElseThrow().fellAt(4)).isEqualTo(2);
        assertThat(list.stop().get(0).toString()).doesNotContain("is missing");
    }

    @Test
    void aBlankFileThatIsFilledInGivesWhatWasMissing() throws IOException {
        loadThree();
        Path blank = folder.resolve("blank.csv");
        need("LARGE", "fundamentals", "float_shares").blank().write(blank);
        // C is Canadian, so the size screen never reads its figure.
        assertThat(Files.readString(blank).lines().skip(1)).containsExactly("2024-01-08,A,", "2024-01-08,B,");
        load(Files.readString(blank).replaceAll("(?m),$", ",500"));
        assertThat(checklist("LARGE").isMet()).isTrue();
        assertThat(need("LARGE", "fundamentals", "float_shares").status()).isEqualTo(THERE);
    }

    @Test
    void aFigureThatIsSuppliedNeedsNothingBeneathIt() {
        loadThree();
        load("date,id,float_cap_usd\n2024-01-08,A,5000\n2024-01-08,B,5000\n2024-01-08,C,5000\n");
        assertThat(checklist("LARGE").isMet()).isTrue();
    }

    @Test
    void anInstrumentThatIsListedLaterIsNoGapInAnOpenUniverse() {
        loadThree();
        load("id,currency,country\nD,USD,US\n", closes("D", "2024-01-09", 5));
        assertThat(need("LARGE", "prices", "close").status()).isEqualTo(THERE);
    }

    @Test
    void aComponentWhoseClosesBeginLateIsNamed() {
        definePair("shares");
        load(closes("A", "2024-01-08", 10, 11), closes("B", "2024-01-09", 20));
        Need closes = need("PAIR", "prices", "close");
        assertThat(closes.status()).isEqualTo(PARTIAL);
        assertThat(closes.found().toString()).contains("begins too late for B (2024-01-09)");
        assertThat(checklist("PAIR").isMet()).isFalse();
    }

    @Test
    void aTotalReturnIndexWithoutDividendsIsNotSaidToHaveAll() {
        definePair("shares");
        load(closes("A", "2024-01-08", 10, 11), closes("B", "2024-01-08", 20, 21));
        assertThat(checklist("PAIR").with(ASSUMED)).extracting(Need::kind).containsExactly(Kind.DIVIDENDS);
        assertThat(checklist("PAIR").summary().toString()).doesNotContain("has all");
        load("ex_date,id,amount\n2024-01-09,A,1\n");
        assertThat(checklist("PAIR").summary().toString()).isEqualTo("PAIR has all that it needs.");
    }

    @Test
    void aNetIndexNeedsTheRateOfEachPayersCountry() {
        definePair("shares");
        load(
                closes("A", "2024-01-08", 10, 11),
                closes("B", "2024-01-08", 20, 21),
                "ex_date,id,amount\n2024-01-09,A,1\n");
        Checklist net = Checklist.of(workspace.state(), "PAIR", Map.of("return", "net"), Progress.NONE);
        assertThat(net.with(MISSING)).singleElement().satisfies(need -> {
            assertThat(need.kind()).isEqualTo(Kind.WITHHOLDING);
            assertThat(need.blank().rows()).containsExactly(Map.of("date", "2024-01-09", "country", "US"));
        });
    }

    @Test
    void fixingsThatStopAreOnlyPartlyThere() {
        defineBasket();
        assertThat(need("BASKET", "fx", "GBP").status()).isEqualTo(THERE);
        assertThat(need("BASKET", "rates", "R").status()).isEqualTo(THERE);
        load("date,id,close\n2024-03-01,A,210\n2024-03-01,B,55\n");
        assertThat(need("BASKET", "fx", "GBP").found().toString())
                .contains("from 2024-01-30 to 2024-01-31", "ends too early for USD");
        assertThat(need("BASKET", "rates", "R").status()).isEqualTo(PARTIAL);
    }

    @Test
    void aVolatilityTargetNeedsNavsBeforeItsStart() {
        // 22 returns and a lag of 2 + 1 days take 25 NAVs before the start. These 25 include the start's own.
        load(closes("IE00B81TMV64", "2016-09-14", flat(100, 25)), "date,id,rate_percent\n2016-10-18,EONIA,0\n");
        assertThat(need("SOLTVS1", "prices", "IE00B81TMV64").status()).isEqualTo(PARTIAL);
        assertThat(checklist("SOLTVS1").isMet()).isFalse();
        load(closes("IE00B81TMV64", "2016-09-13", 100));
        assertThat(need("SOLTVS1", "prices", "IE00B81TMV64").status()).isEqualTo(THERE);
        assertThat(checklist("SOLTVS1").isMet()).isTrue();
    }

    @Test
    void anOverlayNeedsWhatItsUnderlyingIndexNeeds() {
        loadThree();
        workspace.define("twice.toml", """
                id = "TWICE"
                formula = "overlay"
                underlying = "LARGE"
                currency = "EUR"
                return = "price"
                start = 2024-01-08
                exposure = 2
                """);
        assertThat(checklist("TWICE").with(MISSING))
                .extracting(Need::title)
                .containsExactly("FX into EUR", "Free-float shares (for LARGE)");
    }

    @Test
    void anIndexThatWaitsForItsFirstWeightFileSaysSo() {
        workspace.define("party.toml", """
                id = "PARTY"
                formula = "divisor"
                currency = "USD"
                return = "price"
                start = 2024-01-08
                weighting = "submitted"
                """);
        assertThat(checklist("PARTY").with(MISSING))
                .extracting(Need::kindKey)
                .containsExactly("weights", "instruments", "prices");
    }

    @Test
    void dividendsCountOnlyIfTheyCoverTheIndexsDays() {
        definePair("shares");
        load(
                closes("A", "2024-01-08", 10, 11),
                closes("B", "2024-01-08", 20, 21),
                "ex_date,id,amount\n2019-05-02,A,1\n");
        assertThat(need("PAIR", "dividends", "dividends").status()).isEqualTo(ASSUMED);
        load("date,id,close\n2025-06-02,A,10\n2025-06-02,B,20\n", "ex_date,id,amount\n2025-06-02,A,1\n");
        assertThat(need("PAIR", "dividends", "dividends").status()).isEqualTo(PARTIAL);
    }

    @Test
    void aDividendInAnotherCurrencyNeedsItsFixing() {
        definePair("shares");
        load(
                closes("A", "2024-01-08", 10, 11),
                closes("B", "2024-01-08", 20, 21),
                "ex_date,id,amount,currency\n2024-01-09,A,1,GBP\n");
        assertThat(checklist("PAIR").with(MISSING))
                .extracting(Need::title)
                .containsExactly("FX into USD for dividends");
    }

    @Test
    void closesThatLookAdjustedAreInDoubtWhereDividendsAreReinvested() {
        definePair("shares");
        load(
                closes("A", "2024-01-08", 9.512345, 9.612345, 9.712345),
                closes("B", "2024-01-08", 20, 21, 22),
                "ex_date,id,amount\n2024-01-09,A,1\n");
        assertThat(checklist("PAIR").doubts()).singleElement().asString().contains("the closes of A ");
        assertThat(checklist("PAIR").summary().toString()).doesNotContain("has all");
    }

    @Test
    void anInstrumentThatAScreenDropsForABlankAttributeIsNamed() {
        loadThree();
        load("id,currency\nD,USD\n", closes("D", "2024-01-08", 5, 5));
        assertThat(need("LARGE", "instruments", "country").status()).isEqualTo(PARTIAL);
        assertThat(need("LARGE", "instruments", "country").found().toString()).endsWith("There is none for D.");
    }

    @Test
    void theFxOfASelectionInDollarsIsNeededFromTheSelectionDay() {
        loadThree();
        load("id,currency,country\nD,JPY,US\n", closes("D", "2024-01-08", 5, 5));
        // The first selection lies a day before the adjustment of Thursday 1 February.
        Map<String, String> later = Map.of(
                "start",
                "2024-02-01",
                "schedule.months",
                "2",
                "schedule.day",
                "first business day",
                "schedule.selection_lead",
                "1");
        assertThat(Checklist.of(workspace.state(), "LARGE", later, Progress.NONE)
                        .needs())
                .filteredOn(need -> need.kind() == Kind.FX)
                .extracting(Need::neededFrom)
                .containsExactly(LocalDate.of(2024, 1, 31));
    }

    @Test
    void whatAnAmendmentsFirstSelectionWillNeedIsListedBeforeIt() {
        load("id,currency\nA,USD\n", closes("A", "2024-01-08", 10, 11, 12));
        workspace.define("all.toml", """
            id = "ALL"
            formula = "divisor"
            currency = "USD"
            return = "price"
            start = 2024-01-08
            weighting = "equal"
            schedule = { months = [3], day = "first business day", selection_lead = 0 }
            """);
        Map<String, String> amended =
                Map.of("from", "2024-01-09", "screens.roe.figure", "roe", "screens.roe.at_least", "1");
        assertThat(Checklist.of(workspace.state(), "ALL", amended, Progress.NONE)
                        .with(MISSING))
                .extracting(Need::name, Need::neededFrom)
                .containsExactly(tuple("roe", LocalDate.of(2024, 3, 1)));
    }

    @Test
    void closesThatBeginAfterTheSelectionPointToALaterStart() {
        loadThree();
        assertThat(Checklist.of(workspace.state(), "LARGE", Map.of("start", "2020-01-06"), Progress.NONE)
                        .stop())
                .singleElement()
                .asString()
                .contains("has a close", "a later start");
    }
}
