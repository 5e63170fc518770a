package org.plumbline.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.day;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.pair;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.MarketBuilder;

class AttributionTest {
    private final MarketBuilder market = new MarketBuilder().usShares("A", "B");

    private static List<Attribution.Row> rows(Run run, Attribution.By by) {
        return Attribution.of(run, run.date(0), run.lastDate(), by, Progress.NONE)
                .rows();
    }

    @Test
    void aLeaversExitPriceIsItsOwn() {
        // Half a share of A gains 10. B leaves at 80 for 100, and its 40 buy A at 110, which gains 11 on 95/110 shares.
        Run run = pair().run(market.closes("A", MONDAY, 100, 110, 121)
                .closes("B", MONDAY, 100, 100)
                .action("B", WEDNESDAY, EventType.TAKEOVER, NONE, 80, ""));
        assertThat(rows(run, Attribution.By.ID))
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .containsExactly(tuple("A", 14.5), tuple("B", -10.0));
        assertThat(rows(run, Attribution.By.CAUSE))
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .containsExactly(tuple("Prices", 14.5), tuple("Exit prices", -10.0));
        assertThat(day(run, WEDNESDAY).summary())
                .startsWith("The level fell 0.48%. Largest movers, in points: B -10.0000, A +9.5000.");
    }

    @Test
    void aBasketsCostsAreRowsOfTheirOwn() {
        market.instrument("A", "GBp")
                .closes("A", MONDAY, 200, 210)
                .closes("B", MONDAY, 50, 50)
                .fx("USD/GBP", MONDAY, 0.8, 0.75);
        Run run = basket("BASKET")
                .currency("GBP")
                .fee(0.0036)
                .component("A", 0.5, "", 0.036, 0)
                .component("B", 0.5)
                .run(market);
        // A gains 5% on 50 points. Its funding is 50 × 3.6% / 360, and the fee 100 × 0.36% / 360.
        assertThat(rows(run, Attribution.By.CURRENCY))
                .extracting(Attribution.Row::group, Attribution.Row::points)
                .containsExactly(
                        tuple("GBP", 2.5), tuple("USD", 0.0), tuple("Fee", -0.001), tuple("Replication cost", -0.005));
    }

    @Test
    void aSpanBeginsAtTheLastCloseOnOrBeforeItsFirstDate() {
        Run run = pair().run(market.instrument("B", "USD")
                .closes("A", MONDAY, flat(100, 4, 300, 320, 999))
                .closes("B", MONDAY, flat(100, 5, 60)));
        Attribution found =
                Attribution.of(run, date("2024-01-13"), date("2024-01-15"), Attribution.By.COUNTRY, Progress.NONE);
        assertThat(found.from()).isEqualTo(FRIDAY);
        // Half a share each, from a level of 200.
        assertThat(found.rows())
                .containsExactly(new Attribution.Row("US", 10, 0.05), new Attribution.Row("No country", -20, -0.1));
        assertThatThrownBy(
                        () -> Attribution.of(run, date("2024-01-05"), date(FRIDAY), Attribution.By.ID, Progress.NONE))
                .hasMessageContaining("it starts on 2024-01-08");
    }
}
