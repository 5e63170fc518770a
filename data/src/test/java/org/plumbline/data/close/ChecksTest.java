package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

class ChecksTest extends Closing {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            115   | 85  | ''
            115.1 | 85  | price_move
            110   | 100 | ''
            110.1 | 100 | level_move
            89.9  | 100 | level_move
            120   | 100 | price_move level_move
            """)
    void aMoveHoldsOnlyOverItsThreshold(double a, double b, String unmet) {
        publishPair();
        load(closes("A", TUESDAY, a), closes("B", TUESDAY, b));
        assertThat(checks(TUESDAY)).isEqualTo(unmet);
    }

    @Test
    void aPriceMoveGivesItsFiguresAndCountsAfterItsEvents() {
        publishPair();
        load(closes("A", TUESDAY, 60), closes("B", TUESDAY, 80), ACTIONS + "2024-01-09,A,split,2,,,\n");
        // One share of A gains 10 and half a share of B loses 20.
        assertThat(standing(TUESDAY).breaches())
                .extracting(Breach::message)
                .satisfiesExactly(
                        move -> assertThat(move).contains("price_move", "B -20.00%, from 100 to 80, gives -10.00"),
                        split -> assertThat(split)
                                .contains("event_terms", "from 100 to 50, but it closes at 60 (+20.00%)"));
        load(closes("A", TUESDAY, 50), closes("B", TUESDAY, 100));
        assertThat(checks(TUESDAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.0025, ''", "0.0026, price_move"})
    void aSmallComponentMustAlsoMoveTheLevelByOverFiveBasisPoints(double weight, String unmet) {
        publishPair();
        workspace.define(
                "small.toml",
                "id = \"SMALL\"\nextends = \"PAIR\"\ncomponents.A.weight = %s\ncomponents.B.weight = %s"
                        .formatted(weight, 1 - weight));
        load(closes("A", TUESDAY, 120), closes("B", TUESDAY, 100));
        assertThat(checks(TUESDAY, "SMALL")).isEqualTo(unmet);
    }

    @Test
    void thresholdsAreKeysOfTheDefinition() {
        publishPair();
        workspace.define(
                "wild.toml", "id = \"WILD\"\nextends = \"PAIR\"\ncontrols = { price_move = 0.3, level_move = 0.2 }");
        load(closes("A", TUESDAY, 120), closes("B", TUESDAY, 100));
        assertThat(checks(TUESDAY, "WILD")).isEmpty();
        assertThatThrownBy(
                        () -> workspace.define("bad.toml", "id = \"BAD\"\nextends = \"PAIR\"\ncontrols.level_move = 5"))
                .hasMessageContaining("it is a fraction");
    }

    @ParameterizedTest
    @CsvSource({"XNYS, ''", "XLON, missing_closes", "'', missing_closes"})
    void aCloseIsMissingOnlyIfItsExchangeWasOpenOrIsUnknown(String exchange, String unmet) {
        // New York was shut on 2024-01-15.
        load(
                "id,currency,exchange\nA,USD,XLON\nD,USD," + exchange + "\n",
                closes("A", "2024-01-12", 100, 100),
                closes("D", "2024-01-12", 100));
        workspace.define(
                "x.toml",
                "id = \"X\"\nformula = \"shares\"\ncurrency = \"USD\"\nreturn = \"gross\"\nstart = 2024-01-12\nweighting = \"fixed\"\ncomponents = { A.weight = 0.5, D.weight = 0.5 }");
        assertThat(checks("2024-01-15", "X")).isEqualTo(unmet);
    }

    @Test
    void everyUnpublishedDayIsCheckedButOfAFirstPublicationOnlyTheLast() {
        publishPair();
        workspace.define("new.toml", "id = \"NEW\"\nextends = \"PAIR\"");
        load(closes("A", TUESDAY, 100, 100), closes("B", TUESDAY, NONE, 100));
        assertThat(standing(WEDNESDAY, "PAIR").breaches())
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .startsWith(
                        "missing_closes on 2024-01-09: 1 of 2 closes is missing, 50.00% of the weight (limit 1%): B.");
        assertThat(checks(WEDNESDAY, "NEW")).isEmpty();
    }

    @Test
    void aBasketNeedsItsFixingsAFreshRateAndApprovedWeights() {
        defineBasket();
        assertThat(checks("2024-01-31", "BASKET")).isEmpty();
        assertThat(standing("2024-02-01", "BASKET").breaches())
                .extracting(Breach::check, Breach::ids)
                .containsExactly(
                        tuple(Check.MISSING_FIXINGS, List.of("USD/GBP")), tuple(Check.DEFAULT_WEIGHTS, List.of()));
        load(
                closes("A", "2024-02-05", 210, 210, 210),
                closes("B", "2024-02-05", 55, 55, 55),
                "date,base,quote,rate\n2024-02-06,USD,GBP,0.75\n2024-02-07,USD,GBP,0.75\n");
        assertThat(checks("2024-02-06", "BASKET")).isEmpty();
        assertThat(standing("2024-02-07", "BASKET").breaches())
                .singleElement()
                .extracting(Breach::text)
                .asString()
                .contains("R fixing of 2024-01-30 is 8 days old");
    }

    @Test
    void anOpenFindingHoldsOnlyTheIndexAndDayThatItConcernsUntilItIsAcknowledged() {
        publishPair();
        load(
                closes("A", TUESDAY, 100, 100),
                closes("B", TUESDAY, 100, 100),
                closes("C", TUESDAY, 10_000),
                "date,country,rate_percent\n2000-01-01,US,30\n",
                "ex_date,id,amount\n2024-01-09,A,1\n2024-01-10,A,1\n");
        // Either of the two rows may be the wrong one. The error in C's close concerns no component.
        assertThat(standing(TUESDAY).breaches())
                .singleElement()
                .extracting(Breach::ids)
                .isEqualTo(List.of("A"));
        assertThat(standing(WEDNESDAY).breaches())
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("open_finding", "Doubled dividend");
        List<State.Noted> own = workspace.state().findings(run("PAIR"), Progress.NONE);
        assertThat(own).hasSize(1);
        assertThat(workspace.state().findings(Progress.NONE)).hasSize(2);
        workspace.acknowledge(own, "Paid twice", "tester");
        assertThat(checks(WEDNESDAY)).isEmpty();
    }

    @Test
    void aFundWithoutItsNavIsHeldUntilTheDayIsDeclaredDisrupted() {
        loadFund(100.1);
        close("2016-10-19", "SOLTVS1");
        assertThat(checks("2016-10-20")).isEqualTo("missing_closes");
        load(DECISIONS + "2016-10-20,SOLTVS1,disrupted_day,No NAV,IE00B81TMV64,,\n");
        assertThat(standing("2016-10-20").status()).isEqualTo(Standing.Status.NO_SESSION);
    }

    @Test
    void fourEyesHoldAnIndexForWhoeverCorrectedWhatItUses() {
        publishPair();
        load(closes("A", TUESDAY, 100, 100), closes("B", TUESDAY, 100, 100), closes("C", TUESDAY, 100));
        correct("Closer", TUESDAY, "C", "101");
        correct("closer", TUESDAY, "A", "101");
        assertThat(checks(TUESDAY)).isEmpty();
        workspace.dailyClose().setPolicy(new Policy(false, true), "tester");
        assertThat(standing(TUESDAY).breaches())
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("same_person", "closer entered prices A close of 2024-01-09");
        workspace.dailyClose().close(board(TUESDAY, "another"), Set.of(), "", Progress.NONE);
        assertThat(standing(WEDNESDAY).status()).isEqualTo(Standing.Status.READY);
    }

    @Test
    void aCorrectionThatAnotherPersonsUndoBringsBackIsStillItsAuthors() {
        publishPair();
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        workspace.dailyClose().setPolicy(new Policy(false, true), "tester");
        correct("closer", TUESDAY, "A", "101");
        load(closes("A", TUESDAY, 102));
        assertThat(checks(TUESDAY)).isEmpty();
        Importer other = workspace.importer("another");
        other.store(other.undo(5, Progress.NONE), "Wrong file", Progress.NONE);
        assertThat(checks(TUESDAY)).isEqualTo("same_person");
    }

    @Test
    void fourEyesCoverDecisionsAndApprovals() {
        defineBasket();
        load("date,base,quote,rate\n2024-02-01,USD,GBP,0.75\n");
        close("2024-01-31", "BASKET");
        workspace.dailyClose().setPolicy(new Policy(false, true), "tester");
        workspace
                .weights()
                .approve(
                        workspace
                                .weights()
                                .check(
                                        "BASKET",
                                        file("w.csv", "id,weight\nA,0.5\nB,0.5\n"),
                                        ReadOptions.NONE,
                                        LocalDate.of(2024, 2, 1),
                                        null),
                        "closer",
                        "Seen");
        Importer importer = workspace.importer("decider");
        importer.store(
                importer.row(
                        Kind.DECISIONS,
                        Map.of(
                                "date",
                                "2024-02-01",
                                "index",
                                "BASKET",
                                "decision",
                                "estimate",
                                "reason",
                                "Halted",
                                "id",
                                "A",
                                "value",
                                "211")),
                "Halted",
                Progress.NONE);
        assertThat(Stream.of("closer", "decider", "third")
                        .map(by -> Breach.names(
                                board("2024-02-01", by).standings().get(0).breaches())))
                .containsExactly("same_person", "same_person", "");
    }
}
