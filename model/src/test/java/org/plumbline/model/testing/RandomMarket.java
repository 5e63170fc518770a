package org.plumbline.model.testing;

import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.weekdays;
import static org.plumbline.model.testing.Indices.basket;
import static org.plumbline.model.testing.Indices.divisor;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.inMonths;
import static org.plumbline.model.testing.Indices.overlay;
import static org.plumbline.model.testing.Indices.shares;
import static org.plumbline.model.testing.Indices.volatilityTarget;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.market.EventType;
import org.plumbline.model.selection.internal.ComponentSessions;

/** A seeded market with every kind of event, and an index of each kind on it, for what must hold whatever the data. */
public final class RandomMarket {
    public static final String START = "2023-03-01";
    public static final String LAST = "2024-04-19";

    private static final String FIRST = "2023-01-02";
    private static final List<LocalDate> DAYS = weekdays(FIRST, 340);
    private static final List<String> SHARES =
            IntStream.rangeClosed(10, 25).mapToObj(number -> "S" + number).toList();

    private final Random random = new Random(20);
    private final MarketBuilder market = new MarketBuilder();

    private RandomMarket() {}

    /** The same each time: the shares S10 to S25, of which the last five are removed, the fund FUND, the list L, and the rates R and Q. */
    public static MarketBuilder market() {
        return new RandomMarket().filled();
    }

    public static BasketBuilder costlyBasket() {
        return basket("BASKET")
                .currency("GBP")
                .start(START)
                .fee(0.0025)
                .open("XLON", "XNYS")
                .schedule(everyMonth().onBusinessDay(1).lead(5))
                .component("S10", 0.3, "R", 0.008, 0.0005)
                .component("S11", 0.3, "Q", 0.008, 0.005)
                .component("S12", 0.2)
                .component("S21", 0.2, "R", 0, 0.001);
    }

    public static VolatilityTargetBuilder fundAndCash() {
        return volatilityTarget("FUND_AND_CASH", "FUND", "R")
                .start(START)
                .open("TARGET")
                .fee(0.01);
    }

    /** Like SuperDividend: reviews, five-day rebalances, and removed components that stay. */
    public static EquityBuilder reviewed() {
        return shares("REVIEWED")
                .start(START)
                .returning(ReturnType.NET)
                .shareDecimals(6)
                .priceDecimals(4)
                .reinvestingSpinOffs()
                .removals(EquityBuilder.Removals.STAY)
                .schedule(inMonths(1).reviewMonths(4, 7, 10).lead(5).phasedOver(5))
                .rankings(highest("dividend_yield", 14), highest("float_cap_usd", 9))
                .review("dividend_yield", 0.2);
    }

    /** Like Core: free-float shares of a list's members. */
    public static EquityBuilder floatWeighted() {
        return divisor("FLOAT")
                .start(START)
                .returning(ReturnType.NET)
                .weighting(Weighting.Scheme.FLOAT_CAP)
                .list("L")
                .divisorDecimals(6)
                .schedule(inMonths(2, 5, 8, 11).on(1, DayOfWeek.WEDNESDAY).lead(20));
    }

    /** A selection party's index with no file for May, November or February, and one off the schedule in July. */
    public static EquityBuilder chosen() {
        return divisor("CHOSEN")
                .start(START)
                .weighting(Weighting.Scheme.SUBMITTED)
                .schedule(inMonths(2, 5, 8, 11).on(1, DayOfWeek.WEDNESDAY).lead(10))
                .set(SelectionParty.EXTRAORDINARY, "true")
                .approved(START, Map.of("S10", 0.3, "S11", 0.2, "S12", 0.2, "S21", 0.2, "S22", 0.1))
                .approved("2023-07-11", Map.of("S10", 0.2, "S13", 0.3, "S14", 0.2, "S22", 0.2, "S23", 0.1))
                .approved("2023-08-02", Map.of("S11", 0.2, "S15", 0.3, "S16", 0.2, "S24", 0.2, "S25", 0.1));
    }

    /** The same files in the shares formula: they drift, are phased in, and are used again where one is missing. */
    private static EquityBuilder drifting() {
        EquityBuilder index = shares("DRIFTING")
                .start(START)
                .weighting(Weighting.Scheme.SUBMITTED)
                .schedule(inMonths(2, 5, 8, 11)
                        .on(1, DayOfWeek.WEDNESDAY)
                        .lead(10)
                        .phasedOver(3))
                .fixedOnSelection(true)
                .set(SelectionParty.EXTRAORDINARY, "true")
                .set(SelectionParty.FALLBACK, "last");
        return index.with(copy -> copy.approved = chosen().approved);
    }

    public static OverlayBuilder decrement() {
        return overlay("DECREMENT", floatWeighted()).start(START).fee(0.05).feePoints(2);
    }

    public static OverlayBuilder leveraged() {
        return overlay("LEVERAGED", "S11").start(START).exposure(2).rate("R").spread(0.01);
    }

    public static OverlayBuilder riskControl() {
        return overlay("RISK_CONTROL", "S10")
                .start(START)
                .rate("R")
                .target(0.1)
                .maximumWeight(1.5)
                .windows(5, 20)
                .decays(0.94)
                .lag(2)
                .threshold(0.03);
    }

    public static OverlayBuilder stacked() {
        return overlay("STACKED", riskControl())
                .start(START)
                .exposure(-1)
                .rate("Q")
                .borrowCost(0.01)
                .fee(0.02);
    }

    /** Each is named by its id. */
    public static Stream<Named<IndexBuilder<?>>> indices() {
        EquityBuilder quarterly = shares("")
                .start(START)
                .schedule(inMonths(3, 9).reweightMonths(6, 12).lead(5));
        return Stream.<IndexBuilder<?>>of(
                        costlyBasket(),
                        costlyBasket().id("EXITING").removalsExit(),
                        fundAndCash(),
                        reviewed(),
                        floatWeighted(),
                        chosen(),
                        drifting(),
                        reviewed().id("WAITING").set(ComponentSessions.KEY, "true"),
                        drifting().id("WAITING_FILES").set(ComponentSessions.KEY, "true"),
                        costlyBasket().id("WAITING_BASKET").set(ComponentSessions.KEY, "true"),
                        decrement(),
                        leveraged(),
                        riskControl(),
                        stacked(),
                        quarterly
                                .id("CAPPED")
                                .weighting(Weighting.Scheme.FLOAT_CAP)
                                .list("L")
                                .cap(0.15)
                                .returning(ReturnType.PRICE),
                        quarterly
                                .id("REPLACING")
                                .rankings(highest("float_cap_usd", 12))
                                .removals(EquityBuilder.Removals.REPLACE),
                        quarterly.id("FOLLOWING").withDivisor().following("L").reinvestingAtClose(),
                        quarterly.id("ONE_SHARE").withDivisor().following("L").weighting(Weighting.Scheme.PRICE))
                .map(index -> Named.of(index.id, index));
    }

    private static ScheduleBuilder everyMonth() {
        return inMonths(IntStream.rangeClosed(1, 12).boxed().toArray(Integer[]::new));
    }

    private MarketBuilder filled() {
        market.fx("EUR/USD", FIRST, path(1.1, 0.004))
                .fx("EUR/GBP", FIRST, path(0.85, 0.004))
                .fx("EUR/CHF", FIRST, path(1, 0.004))
                .rates("R", FIRST, path(3, 0.01))
                .rates("Q", FIRST, path(1, 0.01));
        market.instrument("FUND", "USD").closes("FUND", FIRST, path(100, 0.012));
        market.withholding("US", FIRST, 30)
                .withholding("DE", FIRST, 25)
                .withholding("GB", FIRST, 0)
                .withholding("JP", FIRST, 15);
        SHARES.forEach(this::addShare);
        for (int at = 0; at < DAYS.size(); at += 45)
            market.list(
                    "L",
                    on(at),
                    SHARES.stream().filter(id -> random.nextInt(5) > 0).toArray(String[]::new));
        return market.action("S21", on(120), EventType.MERGER, 0.5, NONE, "S10")
                .action("S22", on(160), EventType.TAKEOVER, NONE, 120, "")
                .removal("S23", on(200), EventType.DELISTING)
                .removal("S24", on(240), EventType.NATIONALISATION)
                .action("S25", on(300), EventType.INSOLVENCY, NONE, 1, "");
    }

    /** Its closes fall to about the theoretical price at each event, and one in thirty is missing. */
    private void addShare(String id) {
        int kind = SHARES.indexOf(id) % 3;
        market.instrument(
                id,
                unitOf(id),
                "country=" + List.of("US", "DE", "GB").get(kind),
                "exchange=" + List.of("XNYS", "XTKS", "XLON").get(kind),
                "subindustry=Sector " + random.nextInt(3));
        double[] closes = path(100, 0.012);
        double scale = 1;
        for (int at = 0; at < closes.length; at++) {
            if (at % 60 == 0)
                market.fundamental(
                        id, "float_shares", on(at), (kind == 2 ? 100 : 1) * (5e5 + random.nextInt(1_000_000)));
            if (at % 63 == 10 + kind)
                market.dividend(
                        id, on(at), Decimals.round(closes[at] * scale * (0.005 + 0.01 * random.nextDouble()), 2));
            if (at > 45 && random.nextInt(60) == 0) scale *= addEvent(id, at, closes[at] * scale);
            closes[at] = at > 45 && random.nextInt(30) == 0 ? NONE : Decimals.round(closes[at] * scale, 3);
        }
        market.closes(id, FIRST, closes);
    }

    /** Returns about its P′/P. */
    private double addEvent(String id, int at, double price) {
        double tenth = Decimals.round(price / 10, 2);
        int kind = random.nextInt(8);
        switch (kind) {
            case 0 -> market.split(id, on(at), 2);
            case 1 -> market.action(id, on(at), EventType.STOCK_DIVIDEND, 0.25, NONE, "");
            case 2 -> market.action(id, on(at), EventType.CAPITAL_REDUCTION, 2, NONE, "");
            case 3 -> market.rights(id, on(at), 0.25, 5 * tenth, NONE);
            case 4 -> market.action(id, on(at), EventType.BUYBACK, 0.2, 14 * tenth, "");
            case 5 -> market.spinOff(id, on(at), 0.5, 2 * tenth, id + "-" + at).instrument(id + "-" + at, unitOf(id));
            case 6 -> market.dividend(id, on(at), EventType.SPECIAL_DIVIDEND, tenth, "");
            default -> market.dividend(id, on(at), EventType.RETURN_OF_CAPITAL, tenth, "");
        }
        return kind == 0 ? 0.5 : kind == 1 ? 0.8 : kind == 2 ? 2 : 0.9;
    }

    private double[] path(double first, double dailyVolatility) {
        return DoubleStream.iterate(
                        first, value -> Decimals.round(value * Math.exp(dailyVolatility * random.nextGaussian()), 4))
                .limit(DAYS.size())
                .toArray();
    }

    private static String unitOf(String share) {
        return List.of("USD", "EUR", "GBp").get(SHARES.indexOf(share) % 3);
    }

    private static String on(int position) {
        return DAYS.get(position).toString();
    }
}
