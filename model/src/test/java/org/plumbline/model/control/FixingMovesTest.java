package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.overlay;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.testing.IndexBuilder;

class FixingMovesTest extends OnSixShares {
    /** The usual move is 0.4%, so the least unusual move of 1.5% decides. */
    @ParameterizedTest
    @CsvSource({"1.265, false", "1.275, true", "1.2135, true", "125, true", "0.8, true"})
    void anFxRateIsJudgedByItsHistory(double rate, boolean holds) {
        market.fx("EUR/USD", MONDAY, swinging(1.25, 1.004)).fx("EUR/USD", DAY, rate);
        assertThat(held(six().currency("EUR"), DAY)).isEqualTo(holds ? List.of("fixing_move EUR/USD") : List.of());
    }

    @Test
    void aRateThatUsuallyMovesByOnePercentMayMoveByTwo() {
        market.fx("EUR/USD", MONDAY, swinging(1.25, 1.01)).fx("EUR/USD", DAY, 1.275);
        assertThat(held(six().currency("EUR"), DAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.05, false", "1.07, true", "0.9804, true"})
    void withLittleHistoryItMustBeOverTheFixedLimitOrTurnOver(double rate, boolean holds) {
        market.fx("EUR/USD", MONDAY, 1.02, rate);
        assertThat(held(six().currency("EUR"), TUESDAY)).isEqualTo(holds ? List.of("fixing_move EUR/USD") : List.of());
    }

    @Test
    void aRateUnderTheOtherNameIsComparedWithTheLastOne() {
        market.fx("EUR/USD", MONDAY, 1.02).fx("USD/EUR", TUESDAY, 1.02);
        assertThat(held(six().currency("EUR"), TUESDAY)).containsExactly("fixing_move USD/EUR");
    }

    @Test
    void theWrongLegOfACrossIsNamedUnlessTheSecondSourceHasItToo() {
        market.instrument("A", "GBp").fx("EUR/USD", MONDAY, 1.1, 1.1).fx("EUR/GBP", MONDAY, 0.85, 0.9);
        assertThat(held(six(), TUESDAY)).containsExactly("fixing_move EUR/GBP");
        market.secondFx("EUR/GBP", TUESDAY, 0.9);
        assertThat(held(six(), TUESDAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "5.3, 5.8, ''",
        "5.3, 5.9, limit 0.5",
        "5.3, 530, limit 0.5",
        "0.3, 0.003, a hundredth",
        "-0.2, 0.2, turns its sign",
        "0.02, -0.02, ''"
    })
    void anInterestRateIsJudgedOnceOnTheDayThatFirstAccruesAtIt(double from, double to, String words) {
        market.rates("R", MONDAY, from, to);
        for (IndexBuilder<?> index : List.of(
                basket("OWN").component("A", 1, "R", 0, 0), overlay("OVER", "A").rate("R"))) {
            assertThat(held(index, TUESDAY)).isEmpty();
            assertThat(held(index, THURSDAY)).isEmpty();
            assertThat(held(index, WEDNESDAY)).isEqualTo(words.isEmpty() ? List.of() : List.of("fixing_move R"));
            assertThat(breaches(index, WEDNESDAY))
                    .allMatch(breach -> breach.text().contains(words));
        }
    }
}
