package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.weights;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.overlay;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Market;
import org.plumbline.model.testing.BasketBuilder;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.testing.OverlayBuilder;
import org.plumbline.model.testing.RandomMarket;
import org.plumbline.model.working.Holding;

/** On a seeded market, for every formula and every kind of overlay: nothing that is dated changes an earlier level. */
class NoHindsightTest {
    private static final MarketBuilder DATA = RandomMarket.market();
    private static final Market MARKET = DATA.build();
    private static final LocalDate TO = date(RandomMarket.LAST);

    private final Random random = new Random(20);

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.plumbline.model.testing.RandomMarket#indices")
    void laterDataChangesNoLevelAndNoHolding(IndexBuilder<?> index) {
        Run original = index.run(MARKET, TO);
        for (int trial = 0; trial < 8; trial++) {
            LocalDate cut = someDay();
            Run asKnownThen = index.run(new Market(DATA.dataUntil(cut)), cut);
            assertSameBefore(asKnownThen, original, cut.plusDays(1));
            assertThat(weights(asKnownThen.day(asKnownThen.size() - 1).holdings()))
                    .isEqualTo(weights(original.day(original.floor(cut)).holdings()));
        }
    }

    @Test
    void noAmendmentOfABasketReachesBack() {
        assertAmendmentsLookAhead(
                RandomMarket.costlyBasket(),
                List.of(
                        rules -> rules.fee(0.02),
                        rules -> rules.schedule(inMonths(1, 4, 7, 10).on(3, DayOfWeek.FRIDAY)),
                        rules -> rules.component("S10", 0.3, "R", 0.03, 0),
                        BasketBuilder::carryRounded,
                        rules -> rules.open("XLON"),
                        rules -> rules.weighting(Weighting.Scheme.FIXED),
                        rules -> rules.component("S12", 0).component("S13", 0.2)));
    }

    @Test
    void noAmendmentOfAVolatilityTargetReachesBack() {
        assertAmendmentsLookAhead(
                RandomMarket.fundAndCash(),
                List.of(
                        rules -> rules.fee(0.05),
                        rules -> rules.target(0.03),
                        rules -> rules.band(0.99, 1.1),
                        rules -> rules.returns(10),
                        rules -> rules.rate("Q"),
                        rules -> rules.lags(4, 1),
                        rules -> rules.maximumWeight(0.3),
                        rules -> rules.finalDate("2024-03-28")));
    }

    static Stream<Named<EquityBuilder>> equities() {
        return Stream.of(
                Named.of("shares", RandomMarket.reviewed()), Named.of("divisor", RandomMarket.floatWeighted()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("equities")
    void noAmendmentOfSharesOrADivisorReachesBack(EquityBuilder index) {
        assertAmendmentsLookAhead(
                index,
                List.of(
                        rules -> rules.specialDividends(ReturnType.PRICE),
                        rules -> rules.shareDecimals(2),
                        rules -> rules.priceDecimals(1),
                        EquityBuilder::carryRounded,
                        rules -> rules.removals(EquityBuilder.Removals.STAY),
                        rules -> rules.removals(EquityBuilder.Removals.EXIT),
                        EquityBuilder::reinvestingSpinOffs,
                        rules -> rules.schedule(inMonths(3, 6, 9, 12)),
                        rules -> rules.schedule(inMonths(1, 2, 5, 8, 11).lead(12)),
                        rules -> rules.open("XLON"),
                        rules -> rules.weightedBy("float_shares"),
                        rules -> rules.weighting(Weighting.Scheme.FLOAT_CAP).cap(0.15),
                        EquityBuilder::withoutDividendDisadvantage));
    }

    @Test
    void noAmendmentOfASelectionPartysRulesReachesBack() {
        assertAmendmentsLookAhead(
                RandomMarket.chosen(),
                List.of(
                        rules -> rules.set(SelectionParty.FALLBACK, "last"),
                        rules -> rules.set(SelectionParty.FALLBACK, "last").fixedOnSelection(true),
                        rules -> rules.set(SelectionParty.EXTRAORDINARY, "false"),
                        rules -> rules.set(SelectionParty.FALLBACK, "last").schedule(inMonths(3, 6, 9, 12)),
                        rules -> rules.weighting(Weighting.Scheme.EQUAL).list("L")));
    }

    @Test
    void noWeightFileChangesALevelUpToItsDay() {
        EquityBuilder index = RandomMarket.chosen().set(SelectionParty.FALLBACK, "last");
        Run original = index.run(MARKET, TO);
        for (int trial = 0; trial < 8; trial++) {
            LocalDate day = original.date(original.floor(someDay()));
            Run changed = index.approved(day.toString(), Map.of("S17", 0.5, "S18", 0.5))
                    .run(MARKET, TO);
            assertSameBefore(changed, original, day.plusDays(1));
            assertThat(changed.levels()).isNotEqualTo(original.levels());
        }
    }

    static Stream<Named<OverlayBuilder>> overlays() {
        return Stream.of(
                Named.of("decrement", RandomMarket.decrement()),
                Named.of("leveraged", RandomMarket.leveraged()),
                Named.of("risk control", RandomMarket.riskControl()),
                Named.of("stacked", RandomMarket.stacked()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("overlays")
    void noAmendmentOfAnOverlayReachesBack(OverlayBuilder index) {
        assertAmendmentsLookAhead(
                index,
                List.of(
                        rules -> rules.fee(0.1),
                        rules -> rules.feePoints(5).feeDays(360),
                        rules -> rules.exposure(0.5),
                        rules -> rules.rate("Q").excessReturn(),
                        rules -> rules.spread(0.03).borrowCost(0.03).rateDays(365),
                        rules -> rules.target(0.05).windows(10),
                        rules -> rules.target(0.2).decays(0.97).lag(1).threshold(0.1),
                        rules -> rules.on("S13"),
                        rules -> rules.on(RandomMarket.costlyBasket()),
                        OverlayBuilder::carryRounded,
                        rules -> rules.end("2024-03-28")));
    }

    @Test
    void noAmendmentOfAnUnderlyingReachesBackThroughTheOverlaysOnIt() {
        LocalDate from = someDay();
        Function<EquityBuilder, Run> twoAbove =
                bottom -> overlay("TOP", RandomMarket.decrement().on(bottom))
                        .start("2023-04-03")
                        .target(0.05)
                        .windows(20)
                        .run(MARKET, TO);
        Run original = twoAbove.apply(RandomMarket.reviewed());
        Run amended = twoAbove.apply(RandomMarket.reviewed().amended(from.toString(), rules -> rules.priceDecimals(0)));
        assertSameBefore(amended, original, from);
        assertThat(amended.levels()).isNotEqualTo(original.levels());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.plumbline.model.testing.RandomMarket#indices")
    void anAmendmentThatRestatesTheRulesInForceChangesNothing(IndexBuilder<?> index) {
        Run original = index.run(MARKET, TO);
        for (int trial = 0; trial < 6; trial++)
            assertSameBefore(
                    index.amended(someDay().toString(), rules -> rules).run(MARKET, TO), original, TO.plusDays(1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.plumbline.model.testing.RandomMarket#indices")
    void noDecisionChangesALevelBeforeItsDay(IndexBuilder<?> index) {
        Run original = index.run(MARKET, TO);
        for (Decision.Type type : Decision.Type.values()) {
            LocalDate from = someDay();
            IndexBuilder<?> decided = type == Decision.Type.RATE_SUCCESSOR
                    ? index.decided(from.toString(), type, "R", "Q", 0.1)
                    : index.decided(from.toString(), type, someComponent(original, from), "FUND", 90);
            assertSameBefore(decided.run(MARKET, TO), original, from);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.plumbline.model.testing.RandomMarket#indices")
    void noDatedAttributeChangesALevelBeforeItsDay(IndexBuilder<?> index) {
        Run original = index.run(MARKET, TO);
        for (String attribute : List.of("country=JP", "currency=CHF", "exchange=XTKS")) {
            LocalDate from = someDay();
            String id = someComponent(original, from);
            // A fund in another currency is refused, but only from that day.
            LocalDate to = id.equals("FUND") && attribute.startsWith("currency") ? from.minusDays(1) : TO;
            assertSameBefore(
                    index.run(
                            RandomMarket.market()
                                    .change(id, from.toString(), attribute)
                                    .build(),
                            to),
                    original,
                    from);
        }
    }

    /** Most amendments must also change something, or the test would prove nothing. */
    private <B extends IndexBuilder<B>> void assertAmendmentsLookAhead(B index, List<UnaryOperator<B>> changes) {
        Run original = index.run(MARKET, TO);
        int moved = 0;
        for (UnaryOperator<B> change : changes) {
            LocalDate from = someDay();
            Run amended = index.amended(from.toString(), change).run(MARKET, TO);
            assertSameBefore(amended, original, from);
            if (!Arrays.equals(amended.levels(), original.levels())) moved++;
            amended.replay(
                    amended.floor(from) - 2,
                    amended.floor(from) + 5,
                    position -> true,
                    day -> assertThat(day.working().get().get(0).value())
                            .isEqualTo(amended.level(amended.indexOf(day.date()))));
        }
        assertThat(moved).isGreaterThan(changes.size() / 2);
    }

    private LocalDate someDay() {
        return date("2023-04-10").plusDays(random.nextInt(250));
    }

    /** One of the market's instruments that the index holds, or that the index under it does. */
    private String someComponent(Run run, LocalDate date) {
        int position = run.floor(date);
        Optional<Run> below = run.underlying(position);
        if (below.isPresent()) return someComponent(below.get(), date);
        List<String> held = run.day(position).holdings().stream()
                .map(Holding::id)
                .filter(id -> MARKET.data().instruments().find(id).isPresent())
                .toList();
        return held.get(random.nextInt(held.size()));
    }

    private static void assertSameBefore(Run changed, Run original, LocalDate date) {
        int count = original.floor(date.minusDays(1)) + 1;
        assertThat(changed.dates().subList(0, count))
                .as("before %s", date)
                .isEqualTo(original.dates().subList(0, count));
        assertThat(Arrays.copyOf(changed.levels(), count))
                .as("before %s", date)
                .isEqualTo(Arrays.copyOf(original.levels(), count));
    }
}
