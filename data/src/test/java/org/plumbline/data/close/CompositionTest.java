package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.model.control.Breach;

/** LISTED holds the members of list L, at first A to E, and is rebalanced on Wednesday from Tuesday's data. */
class CompositionTest extends Closing {
    private static final String THURSDAY = "2024-01-11";

    private void publishListed(String weighting, String moreKeys) {
        StringBuilder instruments = new StringBuilder("id,currency,country,exchange\n");
        StringBuilder floats = new StringBuilder("date,id,float_shares\n");
        for (String id : List.of("A", "B", "C", "D", "E", "F", "G")) {
            instruments.append(id).append(",USD,US,XNYS\n");
            floats.append("2024-01-02,").append(id).append(",1000\n");
            load(closes(id, MONDAY, 100, 101, 100, 101));
        }
        load(instruments.toString(), floats.toString(), list("2024-01-02", "ABCDE"));
        workspace.define("listed.toml", """
                id = "LISTED"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "%s"
                selection.list = "L"
                schedule.dates = [2024-01-10]
                schedule.selection_lead = 1
                """.formatted(weighting) + moreKeys);
        close(MONDAY, "LISTED");
    }

    private static String list(String date, String members) {
        return "date,list,id\n"
                + members.chars()
                        .mapToObj(id -> date + ",L," + (char) id + "\n")
                        .collect(Collectors.joining());
    }

    private String why(String date) {
        assertThat(checks(date)).isEqualTo("composition");
        return standing(date).breaches().stream().map(Breach::text).collect(Collectors.joining("\n"));
    }

    @Test
    void aListThatWasCutShortHoldsTheRebalance() {
        publishListed("equal", "");
        load(list(TUESDAY, "AB"));

        assertThat(checks(TUESDAY)).isEmpty();
        assertThat(why(WEDNESDAY)).contains("has 2 members", "lost 3 of the 5", "C, D, E");
    }

    @Test
    void soDoesOneWithOtherMembersThoughAsMany() {
        publishListed("equal", "");
        load(list(TUESDAY, "ABCFG"));

        assertThat(why(WEDNESDAY)).contains("lost 2 of the 5");
    }

    @Test
    void oneLeaverHoldsNothing() {
        publishListed("equal", "");
        load(list(TUESDAY, "ABCD"));

        assertThat(checks(WEDNESDAY)).isEmpty();
    }

    @Test
    void aListThatIsFollowedHoldsTheDayOnWhichItTakesEffect() {
        publishListed("equal", "selection.follow_list = true\n");
        load(list(TUESDAY, "AB"));

        assertThat(why(TUESDAY)).contains("lost 3 of the 5");
    }

    @Test
    void aPhasedRebalanceIsJudgedByWhereItEnds() {
        publishListed(
                "equal",
                "schedule.rebalance_days = 2\nscreens.large = { figure = \"float_shares\", at_least = 500 }\n");
        load("date,id,float_shares\n2024-01-09,A,1\n2024-01-09,B,1\n");

        assertThat(why(WEDNESDAY)).contains("from 5 to 3 members", "Out: A, B");
    }

    @Test
    void aSelectionThatFillsTooFewPlacesHolds() {
        publishListed("equal", "rankings.size = { figure = \"float_shares\", best = \"high\", count = 5 }\n");
        load(list(TUESDAY, "ABCD"));

        assertThat(why(WEDNESDAY)).contains("filled only 4 of its 5 places");
    }

    @Test
    void aShareCountThatIsTenTimesTooHighTriplesAWeight() {
        publishListed("float_cap", "");
        load("date,id,float_shares\n2024-01-09,C,10000\n");

        // 10 of 14 parts.
        assertThat(why(WEDNESDAY)).contains("C goes from 20.00% to 71.43%").doesNotContain("A goes");
    }

    @Test
    void oneThatIsTenTimesTooLowHoldsToo() {
        publishListed("float_cap", "");
        load("date,id,float_shares\n2024-01-09,C,100\n");

        // 1 of 41 parts.
        assertThat(why(WEDNESDAY)).contains("C goes from 20.00% to 2.44%");
    }

    @Test
    void anEntrantThatDwarfsTheOthersHolds() {
        publishListed("float_cap", "");
        load(list(TUESDAY, "ABCDEF"), "date,id,float_shares\n2024-01-09,F,5000\n");

        assertThat(why(WEDNESDAY)).contains("F enters at 50.00%, where the next weighs 10.00%");
    }

    @Test
    void aPublishedRebalanceThatWouldNowBeAnotherHoldsTheNextCloseOnce() {
        publishListed("equal", "");
        close(WEDNESDAY);
        load(list(TUESDAY, "ABCDF"));

        assertThat(standing(WEDNESDAY).grounds().warnings()).hasSize(1);
        assertThat(why(THURSDAY)).contains("would now be another", "E would be out", "F would be in, at 20.00%");

        accept(board(THURSDAY, "closer"), "LISTED");
        assertThat(standing(THURSDAY).grounds().warnings()).isEmpty();
    }

    @Test
    void aCorrectedCloseOfTheRebalanceDayRestatesAndChangesNoTrade() {
        publishListed("float_cap", "");
        close(WEDNESDAY);
        correct("someone", WEDNESDAY, "A", "102");

        assertThat(checks(THURSDAY)).isEqualTo("restates");
    }
}
