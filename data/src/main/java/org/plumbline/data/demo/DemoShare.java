package org.plumbline.data.demo;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.EventType;

/** One made-up instrument: a price path whose dividends and actions move it as the formulas expect. */
final class DemoShare {
    final String id;
    int first;
    int last;
    double price;
    double beta = 1;
    /** The daily volatility that it has besides the market's, as a fraction. */
    double noise = 0.01;
    /** Its dividends in a year, as a fraction of the price; 0 for none. */
    double payout;
    /** Shares traded on a usual day; 0 for no volumes. */
    double volume;

    double shares = 1;
    boolean cutsDividends;
    /** Its worth on the last day that was left without a close. */
    double lastSkipped;

    private final DemoWorld world;
    private final BitSet sessions;
    private final Map<Integer, EventType> events = new HashMap<>();
    private final Map<Integer, Double> sharesByDay = new HashMap<>();
    private final Set<Integer> withoutClose = new HashSet<>();
    private @Nullable DemoShare child;

    DemoShare(DemoWorld world, String id, String exchange, int first, double price) {
        this.world = world;
        this.id = id;
        this.sessions = world.sessions(exchange);
        this.first = first;
        this.last = world.dates.size() - 1;
        this.price = price;
    }

    /** Plans a corporate action for the first session from that day on. */
    void plan(EventType type, int day) {
        events.put(sessions.nextSetBit(day), type);
    }

    void spinOff(DemoShare company, int day) {
        child = company;
        plan(EventType.SPIN_OFF, day);
    }

    /** Its closes end before the day, or for an insolvent company some days after. */
    void remove(EventType type, int day, String ratio, String other) {
        int effective = sessions.nextSetBit(day);
        last = type == EventType.INSOLVENCY ? effective + 8 : effective - 1;
        world.files.add(Kind.ACTIONS, world.texts.get(effective), id, Words.key(type), ratio, "", "", other);
    }

    void skipCloses(int from, int to) {
        IntStream.rangeClosed(from, to).forEach(withoutClose::add);
    }

    /** Its number of shares on a day. That is known only once its prices have been written. */
    double sharesOn(int day) {
        return sharesByDay.getOrDefault(day, shares);
    }

    void write() {
        Random random = world.random;
        int payDay = first + 5 + random.nextInt(60);
        double dividend = price * payout / 4;
        double trend = Math.log(price);
        for (int day = first; day <= last; day++) {
            if (day % 250 == 0) sharesByDay.put(day, shares);
            trend += 0.0001;
            // A gentle pull to a trend keeps twenty years of prices within a plausible range.
            double move = beta * world.market[day]
                    + noise * Math.sqrt(world.storm[day]) * random.nextGaussian()
                    + 0.0006 * (trend - Math.log(price));
            if (!sessions.get(day)) continue;
            if (payout > 0 && day >= payDay) {
                dividend = cutsDividends && random.nextInt(30) == 0
                        ? 0.6 * dividend
                        : Math.max(0.85 * dividend, Math.min(1.06 * dividend, price * payout / 4));
                pay(day, Math.min(dividend, 0.05 * price), "regular");
                payDay += 65;
            }
            EventType event = events.get(day);
            if (event != null) {
                double factor = act(event, day);
                dividend *= factor;
                trend += Math.log(factor);
            }
            price *= Math.exp(move);
            if (withoutClose.contains(day)) {
                lastSkipped = price;
                continue;
            }
            world.files.add(
                    Kind.PRICES,
                    world.texts.get(day),
                    id,
                    Decimals.fixed(price, price < 20 ? 3 : 2),
                    volume == 0 ? "" : (long) (volume * (0.5 + random.nextDouble())));
        }
    }

    private void pay(int day, double amount, String type) {
        world.files.add(Kind.DIVIDENDS, world.texts.get(day), id, Decimals.fixed(amount, 4), "", type);
        price -= amount;
    }

    /** Returns the price after the event over the price before it. */
    private double act(EventType type, int day) {
        double before = price;
        switch (type) {
            case SPECIAL_DIVIDEND -> pay(day, 0.04 * price, "special");
            case SPLIT -> change(day, type, 2, Double.NaN, price / 2, 2);
            case STOCK_DIVIDEND -> change(day, type, 0.05, Double.NaN, price / 1.05, 1.05);
            case CAPITAL_REDUCTION -> change(day, type, 4, Double.NaN, price * 4, 0.25);
            case RIGHTS -> change(day, type, 0.25, 0.8 * price, 0.96 * price, 1.25);
            case BUYBACK -> change(day, type, 0.1, 1.18 * price, 0.98 * price, 0.9);
            default -> {
                DemoShare company = requireNonNull(child);
                company.price = 0.3 * price;
                company.first = day + 2;
                change(day, type, 0.5, company.price, 0.85 * price, 1);
            }
        }
        return price / before;
    }

    private void change(int day, EventType type, double ratio, double stated, double after, double multiple) {
        world.files.add(
                Kind.ACTIONS,
                world.texts.get(day),
                id,
                Words.key(type),
                Decimals.plain(ratio),
                Decimals.fixed(stated, 2),
                "",
                type == EventType.SPIN_OFF ? requireNonNull(child).id : "");
        price = after;
        shares *= multiple;
        volume *= multiple;
    }
}
