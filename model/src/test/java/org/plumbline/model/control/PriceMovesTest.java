package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.pair;
import static org.plumbline.model.testing.Indices.volatilityTarget;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;

class PriceMovesTest extends OnSixShares {
    /** The limits are 5% and 4 usual moves on up to 2.5 times the usual volume, and 9 usual moves without a volume. */
    @ParameterizedTest
    @CsvSource({
        "108, 1000, true",
        "92.6, 1000, true",
        "104.9, 1000, false",
        "108, 2500, true",
        "108, 2600, false",
        "108, NaN, false",
        "110, NaN, true",
        "116, 9000, true"
    })
    void aMoveIsJudgedByTheSharesHistoryAndVolume(double close, double volume, boolean holds) {
        market.closes("A", DAY, close).volumes("A", MONDAY, flat(1000, 40, volume));
        assertThat(held()).isEqualTo(holds ? List.of("price_move A") : List.of());
    }

    @Test
    void theWordsGiveTheNetMoveAndItsYardsticks() {
        // 108 / 100.1 is +7.89%, and ln(1.0789) / ln(1.01) is 7.6.
        market.closes("A", DAY, 108).volumes("A", MONDAY, flat(1000, 40, 1200));
        assertThat(words())
                .contains("A +8.00%", "+7.89%, 7.6 times its usual move (limit 4), on 1.2 times its usual volume");
    }

    @Test
    void aMoveWithTheMarketIsNoneAndNeitherIsStandingStillAgainstIt() {
        market.volumes("A", MONDAY, flat(1000, 41));
        allTimes(0.9);
        assertThat(held()).isEmpty();
        market.closes("A", DAY, 99.9);
        assertThat(held()).isEmpty();
        market.closes("A", DAY, 97);
        assertThat(held()).containsExactly("price_move A");
    }

    @Test
    void withLittleHistoryOnlyTheFixedLimitCounts() {
        market.closes("A", WEDNESDAY, 114).volumes("A", MONDAY, flat(1000, 41));
        assertThat(held(six(), WEDNESDAY)).isEmpty();
    }

    @Test
    void aFundOrAnUnderlyingIsJudgedByItsOwnHistory() {
        market.rates("R", MONDAY, flat(1, 41)).closes("A", DAY, 111);
        for (IndexBuilder<?> index : List.of(
                overlay("OVER", "A"),
                volatilityTarget("FUND", "A", "R").returns(2).start("2024-02-01"),
                pair("basket"))) assertThat(held(index, DAY)).containsExactly("price_move A");
    }

    @Test
    void swappedClosesAreOneCauseWhateverTheirVolume() {
        market.closes("A", DAY, 112.5).closes("B", DAY, 99.5).volumes("A", MONDAY, flat(1000, 40, 9000));
        assertThat(breaches(six(), DAY)).singleElement().satisfies(breach -> {
            assertThat(breach.ids()).containsExactly("A", "B");
            assertThat(breach.text()).startsWith("two closes look swapped");
        });
    }

    @Test
    void aMoveThatBothSourcesReportHoldsNothingUnlessItLooksLikeASplit() {
        market.closes("A", DAY, 118).secondCloses("A", DAY, 118);
        assertThat(held()).isEmpty();
        market.closes("A", DAY, 50).secondCloses("A", DAY, 50);
        assertThat(held()).containsExactly("price_move A");
    }

    @Test
    void manyMovesOnOneDayAreReportedTogether() {
        allTimes(0.8);
        assertThat(breaches(six(), DAY))
                .singleElement()
                .satisfies(breach -> assertThat(breach.ids()).containsExactlyInAnyOrderElementsOf(IDS));
    }

    @ParameterizedTest
    @CsvSource({"1, true", "84, true", "86, false", "114, false", "500, true", "NaN, false"})
    void anExitPriceMustBeNearTheLastClose(double price, boolean holds) {
        List<String> expected = holds ? List.of("price_move A") : List.of();
        assertThat(held(six().decided(DAY, Decision.Type.REMOVAL, "A", "", price), DAY))
                .isEqualTo(expected);
        market.action("A", DAY, EventType.TAKEOVER, NONE, price, "");
        assertThat(held()).isEqualTo(expected);
        assertThat(held(six().withDivisor(), DAY)).isEqualTo(expected);
        assertThat(held(
                        basket("TWO")
                                .weighting(Weighting.Scheme.FIXED)
                                .component("A", 0.5)
                                .component("B", 0.5)
                                .removalsExit(),
                        DAY))
                .isEqualTo(expected);
        assertThat(held(six().removals(EquityBuilder.Removals.STAY), DAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"21, false", "2, true", "24, true"})
    void aSpunOffCompanysFirstCloseMustBeNearItsStatedValue(double close, boolean holds) {
        List<String> expected = holds ? List.of("price_move KID") : List.of();
        market.usShares("KID")
                .spinOff("A", DAY, 1, 20, "KID")
                .closes("A", DAY, 80)
                .closes("KID", DAY, close);
        assertThat(held()).isEqualTo(expected);
        assertThat(held(six().reinvestingSpinOffs(), DAY)).isEqualTo(expected);
    }

    @Test
    void aFirstCloseThatComesLaterIsJudgedThen() {
        market.usShares("KID").spinOff("A", DAY_BEFORE, 1, 2, "KID").closes("KID", DAY, 20);
        assertThat(held()).containsExactly("price_move KID");
    }
}
