package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Restatement;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.restating.Shares;
import org.plumbline.data.life.Milestone;
import org.plumbline.model.Progress;

/** What a restatement names as its causes. In PAIR each point of A or B is half a point of the index, or 50 bp at 100. */
class RestatementCausesTest extends Closing {
    private void publishToWednesday() {
        publishPair();
        load(closes("A", TUESDAY, 100, 100), closes("B", TUESDAY, 100, 100), closes("C", TUESDAY, 100, 100));
        close(WEDNESDAY);
    }

    private Restatement restatement(String index) {
        return workspace.oversight().restatement(workspace.state(), index, Map.of(), Progress.NONE);
    }

    private List<String> causes(String index) {
        return restatement(index).causes().stream().map(Restatement.Cause::text).toList();
    }

    /** The two with the highest price, equally weighted. */
    private void publishTopTwo() {
        load(
                "id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\n",
                closes("A", MONDAY, 100, 100),
                closes("B", MONDAY, 50, 50),
                closes("C", MONDAY, 40, 41));
        workspace.define("top.toml", """
                id = "TOP"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                rankings.r = { figure = "price", count = 2 }
                """);
        close(TUESDAY, "TOP");
    }

    @Test
    void eachCauseHasItsShareAndWhatNoLevelUsedIsNone() {
        publishToWednesday();
        correct("x", TUESDAY, "B", "107");
        load(
                "date,id,close,volume\n2024-01-10,A,103,5\n2024-01-10,B,99,5\n2024-01-10,C,120,5\n2024-01-09,B,100,9\n",
                "date,base,quote,rate\n2024-01-10,EUR,USD,1.1\n");
        correct("x", TUESDAY, "B", "100");

        assertThat(causes("PAIR"))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("prices A close of 2024-01-10: 100 → 103")
                                .endsWith("+150.00 bp, 150.0% of the difference on 2024-01-10"),
                        second -> assertThat(second)
                                .startsWith("prices B close of 2024-01-10: 100 → 99")
                                .endsWith("-50.00 bp, -50.0% of the difference on 2024-01-10"));
    }

    @Test
    void aDayNamesOnlyWhatMovedIt() {
        publishToWednesday();
        load(closes("A", TUESDAY, 101), closes("B", WEDNESDAY, 104));
        Restatement found = restatement("PAIR");
        assertThat(found.changes())
                .map(found::causeOf)
                .satisfiesExactly(
                        tuesday -> assertThat(tuesday)
                                .contains("A close", "+50.00 bp, 100.0%")
                                .doesNotContain("B close"),
                        wednesday -> assertThat(wednesday)
                                .contains("B close", "+200.00 bp, 100.0%")
                                .doesNotContain("A close"));
    }

    @Test
    void aCandidateIsACauseOnlyIfItChangesTheSelection() {
        publishTopTwo();
        load(closes("A", TUESDAY, 101), closes("C", MONDAY, 45));
        assertThat(causes("TOP")).singleElement().asString().contains("A close", "+50.00 bp");

        // C takes B's place and goes from 82 to 41, which costs 25 points. B's own correction no longer counts.
        load(closes("B", TUESDAY, 51), closes("C", MONDAY, 82));
        assertThat(causes("TOP"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("C close of 2024-01-08: 40 → 82", "-2500.00 bp"),
                        second -> assertThat(second).contains("A close", "+50.00 bp"));
    }

    @Test
    void anUndoAndADecisionAreCauses() {
        publishToWednesday();
        load(closes("A", "2024-01-11", 102), closes("B", "2024-01-11", 100), "ex_date,id,amount\n2024-01-11,A,2\n");
        accept(board("2024-01-11", "closer"), "PAIR");
        workspace.withdraw(new SeriesKey(Kind.DIVIDENDS, "A", "regular"), LocalDate.parse("2024-01-11"), "Never paid");
        load(DECISIONS + "2024-01-09,PAIR,market_disruption,Outage,,,\n");
        // 101 / 0.99 = 102.02 becomes 101.
        assertThat(causes("PAIR"))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("A regular of 2024-01-11: 2 → withdrawn", "-99.98 bp, 100.0%"),
                        second -> assertThat(second)
                                .contains("market_disruption", "there is no longer a level on 2024-01-09"));
    }

    @Test
    void anAmendmentThatMovesNothingIsNone() {
        publishToWednesday();
        amend("PAIR", TUESDAY, "controls.level_move", "0.2", "x");
        correct("x", WEDNESDAY, "A", "101");
        assertThat(causes("PAIR")).singleElement().asString().contains("A close");
    }

    @Test
    void theCauseOfAnOverlayLiesUnderIt() {
        publishToWednesday();
        workspace.define("over.toml", """
                id = "OVER"
                formula = "overlay"
                currency = "USD"
                start = 2024-01-08
                underlying = "PAIR"
                return = "gross"
                """);
        close(WEDNESDAY, "OVER");
        load(closes("A", WEDNESDAY, 102), closes("C", WEDNESDAY, 90));
        assertThat(causes("OVER")).singleElement().asString().contains("A close of 2024-01-10", "+100.00 bp, 100.0%");
    }

    @Test
    void aResentFileIsSearchedWithFewCalculationsAndItsSharesAddUp() {
        definePair("divisor");
        load(closes("A", MONDAY, flat(100, 400)), closes("B", MONDAY, flat(100, 400)));
        workspace.oversight().publish("PAIR", weekdays(MONDAY, 400).get(399), "x", "", Progress.NONE);
        load(closes("A", TUESDAY, flat(100.5, 399)), closes("B", TUESDAY, flat(100.2, 399)));

        AtomicInteger runs = new AtomicInteger();
        Restatement found = workspace.oversight().restatement(workspace.state(), "PAIR", Map.of(), (task, fraction) -> {
            if (task.equals("Looking for the causes")) runs.incrementAndGet();
        });
        assertThat(runs.get()).isBetween(2, 125);
        assertThat(found.causes()).anyMatch(cause -> cause.text().contains("measured together"));
        Shares shares = (Shares) found.causes();
        for (Restatement.Change change : found.changes())
            assertThat(IntStream.range(0, shares.size())
                            .mapToDouble(cause -> shares.basisPoints(cause, change.date()))
                            .sum())
                    .isCloseTo(35, within(1e-6));
    }

    @Test
    void aDifferenceThatWasCarriedForwardIsPartOfALaterOne() {
        publishToWednesday();
        load(closes("A", WEDNESDAY, 101, 101), closes("B", "2024-01-11", 100));
        workspace
                .dailyClose()
                .close(Forwarding.of(board("2024-01-11", "closer"), List.of("PAIR")), Set.of(), "Small", Progress.NONE);
        Milestone carried = workspace.chronicle("PAIR").milestones(null).stream()
                .filter(made -> made.type() == Milestone.Type.CARRIED_FORWARD)
                .findFirst()
                .orElseThrow();
        assertThat(carried.reason()).isEqualTo("Small");
        assertThat(carried.notice().apply(Progress.NONE))
                .contains("Correction carried forward", "a step of +50.00 bp", "A close of 2024-01-10: 100 → 101");

        correct("x", WEDNESDAY, "B", "103");
        assertThat(causes("PAIR"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("B close", "+150.00 bp, 75.0%"),
                        second -> assertThat(second)
                                .contains("carried forward after 2024-01-10", "A close", "+50.00 bp, 25.0%"));
    }

    @Test
    void aLateListIsOneCauseThatNamesOnlyWhoChanges() {
        publishToWednesday();
        load("date,list,id\n2024-01-05,L,A\n2024-01-05,L,B\n", closes("C", WEDNESDAY, 104));
        workspace.define("listed.toml", """
                id = "LISTED"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "price"
                selection = { list = "L", follow_list = true }
                """);
        close(WEDNESDAY, "LISTED");
        load("date,list,id\n2024-01-09,L,A\n2024-01-09,L,C\n");
        assertThat(causes("LISTED"))
                .singleElement()
                .asString()
                .contains("L of 2024-01-09: now with C and without B", "+200.00 bp");
    }

    @Test
    void anAmendmentAndACloseShareADifference() {
        publishToWednesday();
        load(closes("A", "2024-01-11", 100.02), closes("B", "2024-01-11", 100));
        close("2024-01-11");
        // The amendment takes 0.01 off 100.01 and the close adds 0.49. Rounding adds 0.01, a fiftieth of which falls to
        // the amendment.
        amend("PAIR", "2024-01-11", "decimals", "1", "x");
        correct("x", "2024-01-11", "B", "100.98");
        assertThat(causes("PAIR"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("B close"),
                        second -> assertThat(second).contains("Amendment 1", "-0.98 bp"));
    }
}
