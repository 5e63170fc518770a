package org.plumbline.data.demo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.EventType;

/** The made-up companies that the SuperDividend, Factor and Core indices select from. */
final class DemoCompanies {
    static final String FIELDS =
            "shares_outstanding,float_shares,roe,roa,price_to_book,price_to_earnings,ev_to_ebitda,eps,gross_margin,negative_outlook";

    private static final int PROPERTY = 84;
    private static final int OTHERS = 36;
    private static final List<EventType> EVENTS = List.of(
            EventType.SPECIAL_DIVIDEND,
            EventType.SPLIT,
            EventType.STOCK_DIVIDEND,
            EventType.CAPITAL_REDUCTION,
            EventType.RIGHTS,
            EventType.BUYBACK);

    /** A listing country, with the price of one dollar in its unit and its parent lists. */
    private record Home(String country, String unit, String exchange, double perDollar, List<String> lists) {}

    private static final Home US = new Home("US", "USD", "XNYS", 1, List.of("GBS_US"));
    private static final List<Home> HOMES = List.of(
            US,
            new Home("GB", "GBp", "XLON", 65, List.of("GBS_UK")),
            US,
            new Home("JP", "JPY", "XTKS", 110, List.of("GBS_JP")),
            new Home("DE", "EUR", "XEUR", 0.8, List.of("GBS_DE", "GBS_EUROPE_EX_UK")),
            US,
            new Home("CH", "CHF", "XEUR", 1, List.of("GBS_CH", "GBS_EUROPE_EX_UK")),
            new Home("AU", "AUD", "XASX", 1.3, List.of("GBS_PACIFIC_EX_JP")),
            new Home("IT", "EUR", "XEUR", 0.8, List.of("GBS_IT", "GBS_EUROPE_EX_UK")),
            US,
            new Home("HK", "HKD", "XHKG", 7.8, List.of("GBS_PACIFIC_EX_JP")));

    private final DemoWorld world;
    private final List<String> subindustries;
    private final Map<DemoShare, Home> listed = new LinkedHashMap<>();

    DemoCompanies(DemoWorld world, List<String> subindustries) {
        this.world = world;
        this.subindustries = subindustries;
    }

    void write() {
        List<DemoShare> children = new ArrayList<>();
        for (int number = 0; number < PROPERTY + OTHERS; number++) {
            DemoShare share = company(number);
            int span = share.last - share.first - 400;
            for (int event = 0; event < 2; event++)
                share.plan(
                        EVENTS.get((number + 3 * event + number / 6) % EVENTS.size()),
                        share.first + 300 + world.random.nextInt(span));
            if (number % 17 == 2) children.add(child(share, share.first + span / 2 + world.random.nextInt(span / 2)));
        }
        List<DemoShare> all = List.copyOf(listed.keySet());
        // The first ten yield most and move least, so SuperDividend holds them when they go.
        all.get(0).remove(EventType.TAKEOVER, world.day("2014-06-10"), "", "");
        world.files.add(
                Kind.DECISIONS,
                "2014-06-10",
                "SRET",
                "successor",
                "Synthetic: named by the committee",
                all.get(0).id,
                all.get(40).id,
                "");
        all.get(5).remove(EventType.INSOLVENCY, world.day("2020-05-12"), "", "");
        all.get(9).remove(EventType.MERGER, world.day("2017-09-14"), "0.8", all.get(2).id);
        all.get(3).remove(EventType.DELISTING, world.day("2023-03-15"), "", "");
        all.get(PROPERTY + 4).remove(EventType.NATIONALISATION, world.day("2022-09-21"), "", "");
        all.get(PROPERTY + 5).remove(EventType.MERGER, world.day("2016-04-12"), "0.6", all.get(PROPERTY + 2).id);
        all.forEach(DemoShare::write);
        children.forEach(DemoShare::write);
        all.forEach(this::fundamentals);
        lists();
    }

    private DemoShare company(int number) {
        boolean property = number < PROPERTY;
        Home home = HOMES.get(number % HOMES.size());
        String id = String.format(
                Locale.ROOT, property ? "SYNP%02d" : "SYNC%02d", property ? number + 1 : number - PROPERTY + 1);
        double dollars = world.between(15, 90);
        DemoShare share = new DemoShare(
                world, id, home.exchange(), property ? 0 : world.day("2012-01-03"), dollars * home.perDollar());
        share.beta = number < 10 ? 0.6 : world.between(0.7, 1.2);
        share.noise = number < 10 ? 0.005 : world.between(0.007, 0.016);
        share.payout = number < 10 ? 0.09 : property ? world.between(0.025, 0.08) : world.between(0.01, 0.035);
        share.cutsDividends = property && number >= 10;
        share.shares = world.between(5e7, 9e8) * (property ? 1 : 3);
        share.volume = property ? (number % 23 == 22 ? 2e6 : world.between(2e7, 9e7)) / dollars : 0;
        // Two share classes of one company show how an exclusion reaches both.
        String company = number == PROPERTY + 15 || number == PROPERTY + 26 ? "Synthetic twin classes" : "";
        world.files.add(
                Kind.INSTRUMENTS,
                id,
                home.unit(),
                (property ? "Synthetic Property " : "Synthetic Company ") + id.substring(4),
                "",
                "",
                home.country(),
                "",
                home.exchange(),
                company,
                property && number % 12 != 11,
                number == 30,
                property ? '"' + subindustries.get(number * 7 % subindustries.size()) + '"' : "");
        listed.put(share, home);
        return share;
    }

    private DemoShare child(DemoShare parent, int day) {
        Home home = requireNonNull(listed.get(parent));
        DemoShare child = new DemoShare(world, parent.id + "S", home.exchange(), world.dates.size(), 1);
        parent.spinOff(child, day);
        world.files.add(
                Kind.INSTRUMENTS,
                child.id,
                home.unit(),
                "Synthetic spin-off of " + parent.id,
                "",
                "",
                home.country(),
                "",
                home.exchange(),
                "",
                false,
                "",
                "");
        return child;
    }

    private void fundamentals(DemoShare share) {
        double free = world.between(0.6, 1);
        for (int day = share.first; day <= share.last; day += 250 - day % 250) {
            double shares = share.sharesOn(Math.max(day, share.first + 250 - share.first % 250));
            boolean outlook = share.cutsDividends && world.random.nextInt(40) == 0;
            world.files.add(
                    Kind.FUNDAMENTALS,
                    world.texts.get(day),
                    share.id,
                    (long) shares,
                    (long) (shares * free),
                    figure(0.02, 0.2),
                    figure(0.01, 0.1),
                    figure(0.6, 3),
                    world.random.nextInt(12) == 0 ? "" : figure(-4, 35),
                    figure(8, 24),
                    figure(0.5, 8),
                    figure(0.2, 0.7),
                    outlook);
        }
    }

    private String figure(double least, double most) {
        return Decimals.fixed(world.between(least, most), 2);
    }

    private void lists() {
        for (int day = 0; day < world.dates.size(); day += 130) {
            int today = day;
            listed.forEach((share, home) -> {
                if (share.first > today || share.last < today || world.random.nextInt(25) == 0) return;
                Stream.concat(Stream.of("GBS_DM"), home.lists().stream())
                        .forEach(list -> world.files.add(Kind.LISTS, world.texts.get(today), list, share.id));
            });
        }
        world.files.add(Kind.LISTS, "2012-03-01", "FWPL", "SYNC16");
        List.of("SYNC16", "SYNC09", "SYNP20").forEach(id -> world.files.add(Kind.LISTS, "2019-09-02", "FWPL", id));
    }
}
