package org.plumbline.model.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.FRIDAY;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.THURSDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.WEDNESDAY;
import static org.plumbline.model.testing.Fixtures.epochDay;
import static org.plumbline.model.testing.Fixtures.weekdays;
import static org.plumbline.model.testing.Indices.pair;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Days;
import org.plumbline.model.testing.MarketBuilder;

/** What is derived from a snapshot: conversions, rates with their successors, names, and an outlook. */
class MarketTest {
    private final MarketBuilder market = new MarketBuilder();

    private Conversion conversion(String from, String to) {
        return market.build().conversion(new Unit(from), new Unit(to));
    }

    @Test
    void fxIsThePairThenItsInverseThenACross() {
        market.fx("EUR/USD", MONDAY, 1.2)
                .fx("EUR/GBP", MONDAY, 0.8)
                .fx("USD/GBP", TUESDAY, 0.625, 0.5)
                .fx("GBP/USD", WEDNESDAY, 1.7);
        Conversion pence = conversion("GBp", "USD");
        assertThat(weekdays(MONDAY, 4).stream()
                        .mapToDouble(date -> pence.on(Days.of(date)))
                        .toArray())
                .containsExactly(new double[] {0.015, 0.016, 0.017, 0.017}, within(1e-15));
        assertThat(pence.fixings(epochDay(MONDAY)))
                .extracting(Conversion.Fixing::pair, Conversion.Fixing::inverted)
                .containsExactly(tuple("EUR/GBP", true), tuple("EUR/USD", false));
        assertThatThrownBy(() -> pence.on(epochDay("2024-01-05")))
                .hasMessageContainingAll("GBP/USD", "2024-01-05", "Import an fx file");
    }

    @Test
    void aCrossGoesThroughTheEuroBeforeTheDollarAndIsAsOldAsItsOlderLeg() {
        market.fx("EUR/GBP", MONDAY, 1, 1)
                .fx("EUR/JPY", MONDAY, 150)
                .fx("GBP/USD", MONDAY, 2, 2, 2)
                .fx("USD/JPY", MONDAY, 80, 90);
        Conversion pounds = conversion("GBP", "JPY");
        assertThat(new double[] {pounds.on(epochDay(MONDAY)), pounds.on(epochDay(TUESDAY))})
                .containsExactly(150, 180);
        assertThat(pounds.fixedOn(epochDay(WEDNESDAY))).isEqualTo(epochDay(TUESDAY));
    }

    @Test
    void aRateIsNotTakenForThatOfAnotherDayThatWasAskedForEarlier() {
        Conversion euros = market.fx(
                        "EUR/USD",
                        "2020-01-01",
                        DoubleStream.iterate(1, rate -> rate + 1).limit(800).toArray())
                .build()
                .conversion(new Unit("EUR"), new Unit("USD"));
        assertThat(weekdays("2020-01-01", 800).stream()
                        .mapToDouble(date -> euros.on(Days.of(date)))
                        .toArray())
                .containsExactly(IntStream.rangeClosed(1, 800).asDoubleStream().toArray());
    }

    @ParameterizedTest
    @CsvSource({"GBp, GBP, 0.01", "GBX, GBP, 0.01", "ZAc, ZAR, 0.01", "ILA, ILS, 0.01", "GBP, GBp, 100", "GBX, GBp, 1"})
    void hundredthsNeedNoFixing(String from, String to, double factor) {
        assertThat(conversion(from, to).on(epochDay(MONDAY))).isEqualTo(factor);
        assertThat(new Unit(from).convert(7, new Unit(to))).isCloseTo(7 * factor, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"usd, USD", "GBp, GBp", "gbx, GBX", "ZAC, ZAc", "gbp, ", "EURO, ", "U$D, "})
    void aCurrencyIsReadInAnyCaseUnlessItCouldBePoundsOrPence(String text, String code) {
        assertThat(Unit.parse(text).map(Unit::code)).isEqualTo(Optional.ofNullable(code));
    }

    @Test
    void aRateIsItsSuccessorPlusTheSpreadFromEachSuccessionOn() {
        market.rates("OLD", MONDAY, 1, 1, 1, 1).rates("NEW", MONDAY, 2, 2, 2, 2).rates("NEWER", MONDAY, 4, 4, 4, 4);
        Rulings rulings = pair().decided(TUESDAY, Decision.Type.RATE_SUCCESSOR, "OLD", "NEW", 0.5)
                .decided(THURSDAY, Decision.Type.RATE_SUCCESSOR, "NEW", "NEWER", NONE)
                .rulings();
        RateSeries rate = new RateSeries(market.data(), rulings, "OLD");
        assertThat(weekdays(MONDAY, 4))
                .extracting(date -> rate.percent().valueOn(Days.of(date)))
                .containsExactly(1.0, 2.5, 2.5, 4.5);
        assertThatThrownBy(() -> rate.require(epochDay("2024-01-05")))
                .hasMessageContainingAll("no OLD fixing on or before 2024-01-05", "the first is of 2024-01-08");
    }

    @Test
    void aSuccessorWithoutFixingsIsNamed() {
        RateSeries rate = new RateSeries(
                market.rates("OLD", MONDAY, 1).data(),
                pair().decided(TUESDAY, Decision.Type.RATE_SUCCESSOR, "OLD", "NEW", 0)
                        .rulings(),
                "OLD");
        assertThat(rate.require(epochDay(MONDAY))).isZero();
        assertThatThrownBy(() -> rate.require(epochDay(TUESDAY))).hasMessageContaining("no NEW fixing");
    }

    @Test
    void anIdentifierThatPassesOnIsResolvedByTheDate() {
        Instruments known = market.instrument("A", "USD", "ric=X.N")
                .instrument("B", "USD", "ric=B.N")
                .change("A", WEDNESDAY, "ric=NEW.N")
                .change("B", WEDNESDAY, "ric=X.N")
                .data()
                .instruments();
        assertThat(List.of(
                        known.idOf("X.N", epochDay(TUESDAY)),
                        known.idOf("x.n", epochDay(WEDNESDAY)),
                        known.idOf("X.N")))
                .containsExactly("A", "B", "B");
        // A name that only one has ever had names it on any day.
        assertThat(List.of(known.idOf("B.N", epochDay(FRIDAY)), known.idOf("NEW.N", epochDay(MONDAY))))
                .containsExactly("B", "A");
        assertThat(Stream.of("X.N", "B.N", "A").filter(known::hasPassedOn)).containsExactly("X.N");
        assertThat(known.everNamedBy("X.N")).containsExactly("A", "B");
    }

    @Test
    void anIsinOfTwoListingsNamesNeitherAndAFormerOneStillNamesItsInstrument() {
        market.instrument("A", "USD", "isin=SHARED").instrument("B", "EUR", "isin=SHARED");
        Instruments known = new Instruments(market.data().instruments().all(), Map.of("FORMER", "A", "SHARED", "A"));
        assertThat(known.matching("SHARED")).extracting(Instrument::id).containsExactly("A", "B");
        assertThat(known.find("SHARED")).isEmpty();
        assertThat(known.idOf("FORMER")).isEqualTo("A");
    }

    @Test
    void aChangeOfAnInstrumentLeavesItsOtherAttributes() {
        Instrument share = market.instrument("A", "USD", "name=Old", "country=US")
                .change("A", TUESDAY, "name=New")
                .change("A", THURSDAY, "currency=EUR", "country=IE")
                .data()
                .instruments()
                .all()
                .get(0);
        assertThat(Stream.of(MONDAY, TUESDAY, THURSDAY).map(date -> share.on(epochDay(date))))
                .extracting(then -> then.title() + " " + then.attribute("currency") + " " + then.country())
                .containsExactly("A (Old) USD US", "A (New) USD US", "A (New) EUR IE");
    }

    @Test
    void anOutlookTakesFreshPricesAndKnownEventsButNoLaterClose() {
        market.usShares("A")
                .instrument("B", "EUR")
                .closes("A", MONDAY, 100, 999)
                .closes("B", MONDAY, 50, 999)
                .fx("EUR/USD", MONDAY, 1, 999)
                .rates("R", MONDAY, 1, 999)
                .split("A", TUESDAY, 2);
        Outlook outlook = new Outlook(
                market.data(),
                epochDay(MONDAY),
                Map.of("A", new Series.Point(epochDay(TUESDAY), 55, Source.BUILT_IN)),
                Map.of("USDEUR", new Series.Point(epochDay(TUESDAY), 0.8, Source.BUILT_IN)));
        // One share of A at 55, and one of B at 50 euros of 1.25 dollars.
        assertThat(pair().run(new Market(outlook), null).levels())
                .containsExactly(new double[] {100, 117.5}, within(1e-9));
        assertThat(outlook.rates("R").valueOn(epochDay(TUESDAY))).isEqualTo(1);
    }
}
