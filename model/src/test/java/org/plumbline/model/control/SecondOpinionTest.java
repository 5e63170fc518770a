package org.plumbline.model.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.epochDay;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.control.internal.SecondOpinion;
import org.plumbline.model.control.internal.SecondOpinion.Answer;
import org.plumbline.model.market.Market;
import org.plumbline.model.testing.MarketBuilder;

class SecondOpinionTest {
    private final MarketBuilder market = new MarketBuilder().usShares("A");

    private SecondOpinion opinion() {
        return new SecondOpinion(market.build(), 0.01);
    }

    private boolean confirmsTheMove() {
        SecondOpinion opinion = opinion();
        return opinion.confirmsMove(opinion.market().provisionalHistory("A"), epochDay(MONDAY), epochDay(TUESDAY));
    }

    @ParameterizedTest
    @CsvSource({"100,100.1,true", "100,100.2,false", "1.234,1.23,true", "1.234,1.24,false", "0.014,0.01,false"})
    void closesAgreeWithinATenthOfAPercentOrWhenOneIsRoundedToTheCent(double ours, double theirs, boolean agree) {
        assertThat(SecondOpinion.agree(ours, theirs)).isEqualTo(agree);
    }

    @Test
    void aMoveIsConfirmedByItsCloseUnlessTheCloseBeforeIsContradicted() {
        market.closes("A", MONDAY, 100, 80);
        assertThat(confirmsTheMove()).isFalse();
        market.secondCloses("A", TUESDAY, 80);
        assertThat(confirmsTheMove()).isTrue();
        market.secondCloses("A", MONDAY, 81);
        assertThat(confirmsTheMove()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "50.5,false",
        "54,false",
        "46,false",
        "68.5,false",
        "70,true",
        "33,false",
        "1,false",
        "1000,false",
        "58,true",
        "118,true"
    })
    void aMoveByASplitsRatioIsNotConfirmed(double close, boolean confirmed) {
        market.closes("A", MONDAY, 100, close).secondCloses("A", MONDAY, 100, close);
        assertThat(confirmsTheMove()).isEqualTo(confirmed);
    }

    @Test
    void closesDoNotVouchForAMoveThatADividendMakes() {
        market.closes("A", MONDAY, 100, 98).secondCloses("A", MONDAY, 100, 98).dividend("A", TUESDAY, 20);
        assertThat(confirmsTheMove()).isFalse();
    }

    @Test
    void aFixingIsComparedTheOtherWayRoundAndByACrossButOnlyOnItsOwnDay() {
        market.fx("GBP/USD", MONDAY, 1.25, 1.25).secondFx("USD/GBP", MONDAY, 0.8);
        assertThat(opinion().fixing("GBP/USD", epochDay(MONDAY))).isEqualTo(Answer.CONFIRMS);
        assertThat(opinion().fixing("GBP/USD", epochDay(TUESDAY))).isEqualTo(Answer.LACKS);
        // 1.1 / 0.85 = 1.294
        market.secondFx("EUR/USD", TUESDAY, 1.1).secondFx("EUR/GBP", TUESDAY, 0.85);
        assertThat(opinion().fixing("GBP/USD", epochDay(TUESDAY))).isEqualTo(Answer.CONTRADICTS);
    }

    @ParameterizedTest
    @CsvSource({"66.7,true", "54.7,false", "41,false", "50,false"})
    void inAMarketThatFallsBy18PercentASplitIsLookedForNetOfThat(double close, boolean confirmed) {
        market.closes("A", MONDAY, 100, close).secondCloses("A", TUESDAY, close).closes("PEER", MONDAY, 100, 82);
        Market built = market.build();
        SecondOpinion opinion =
                new SecondOpinion(built, 0.01, () -> Collections.nCopies(9, built.provisionalHistory("PEER")), true);
        assertThat(opinion.confirmsMove(built.provisionalHistory("A"), epochDay(MONDAY), epochDay(TUESDAY)))
                .isEqualTo(confirmed);
    }
}
