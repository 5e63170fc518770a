package org.plumbline.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.flat;
import static org.plumbline.model.testing.Fixtures.weekdays;
import static org.plumbline.model.testing.Indices.highest;
import static org.plumbline.model.testing.Indices.never;
import static org.plumbline.model.testing.Indices.shares;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.testing.EquityBuilder;
import org.plumbline.model.testing.EquityBuilder.Removals;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/**
 * Phased rebalances meet removals, replacements, lists, successors, spin-offs and amendments, by seeded chance. Prices
 * move only by what is spun off, and every exit is at the last price, so the level must stay at 100.
 */
class PhasedChangesPropertyTest {
    private static final int SEEDS = 60;
    private static final int DAYS = 32;
    private static final List<String> DATES =
            weekdays(MONDAY, DAYS).stream().map(LocalDate::toString).toList();
    private static final List<String> IDS =
            IntStream.range(10, 34).mapToObj(number -> "S" + number).toList();

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void noLeaverIsBoughtBackAndNoChangeOfMembersMovesTheLevel(boolean divisor, boolean followsList) {
        int changesInPhases = 0;
        for (int seed = 0; seed < SEEDS; seed++)
            changesInPhases += check(new Scenario(seed, divisor, followsList).run(), seed);
        assertThat(changesInPhases).isGreaterThan(SEEDS);
    }

    /** Returns how many components left before the open of a day of a rebalance. */
    private static int check(Run run, int seed) {
        int changes = 0;
        Set<String> left = new HashSet<>();
        Set<String> held = ids(run.day(0).holdings());
        for (int at = 1; at < run.size(); at++) {
            Day day = run.day(at);
            String where = "seed " + seed + " on " + day.date();
            assertThat(day.level()).as(where).isCloseTo(100, within(1e-8));
            int step = day.rebalance() == null ? 0 : day.rebalance().dayNumber();
            // A new selection may choose anyone who is not removed, such as one who was reinstated.
            if (step <= 1) left.clear();
            Set<String> opened = ids(day.valued());
            left.removeAll(opened);
            held.removeAll(opened);
            if (step > 0) {
                left.addAll(held);
                changes += held.size();
                assertThat(day.rebalance().trades())
                        .as("bought back, " + where)
                        .noneMatch(trade -> left.contains(trade.instrument().id()));
            }
            held = ids(day.holdings());
            opened.removeAll(held);
            left.addAll(opened);
            if (step > 0) checkStep(day, where);
        }
        return changes;
    }

    /** The last step reaches the targets, which add up to 1 throughout. */
    private static void checkStep(Day day, String where) {
        assertThat(day.holdings().stream().mapToDouble(Holding::target).sum())
                .as("targets, " + where)
                .isCloseTo(1, within(1e-9));
        if (day.rebalance().dayNumber() == day.rebalance().dayCount())
            assertThat(day.holdings())
                    .as(where)
                    .allSatisfy(held -> assertThat(held.weight()).isCloseTo(held.target(), within(1e-9)));
    }

    private static Set<String> ids(List<Holding> holdings) {
        return holdings.stream().map(Holding::id).collect(Collectors.toCollection(HashSet::new));
    }

    /** Ten of 24 shares, with three rebalances of two to six steps and something happening on most days. */
    private static final class Scenario {
        private final Random random;
        private final MarketBuilder market = new MarketBuilder();
        private final List<String> untouched = new ArrayList<>(IDS);
        private EquityBuilder index;

        Scenario(int seed, boolean divisor, boolean followsList) {
            random = new Random(seed * 7919L);
            Collections.shuffle(untouched, random);
            for (String id : IDS) {
                market.usShares(id).closes(id, MONDAY, flat(10 + random.nextInt(90), DAYS));
                for (int at = 0; at < DAYS; at += 8)
                    market.fundamental(id, "float_shares", DATES.get(at), 1 + random.nextInt(999));
            }
            index = shares("MIXED")
                    .removals(anyRemovals())
                    .schedule(never().dates(DATES.get(4), DATES.get(14), DATES.get(24))
                            .lead(random.nextInt(3))
                            .phasedOver(2 + random.nextInt(5)));
            if (divisor) index = index.withDivisor();
            if (random.nextBoolean() && (divisor || !followsList)) index = index.weighting(Weighting.Scheme.FLOAT_CAP);
            index = followsList ? index.following("L") : index.list("L").rankings(highest("float_shares", 10));
            market.list("L", MONDAY, followsList ? someShares() : IDS.toArray(String[]::new));
            for (int at = 1; at < DAYS; at++) {
                if (followsList && random.nextInt(4) == 0) market.list("L", DATES.get(at), someShares());
                if (untouched.size() > 8) somethingHappens(at);
            }
        }

        Run run() {
            return index.run(market);
        }

        private void somethingHappens(int at) {
            String date = DATES.get(at);
            switch (random.nextInt(10)) {
                case 0, 1 -> market.removal(untouched.remove(0), date, EventType.TAKEOVER);
                case 2 -> market.action(untouched.remove(0), date, EventType.MERGER, 0.5, NONE, untouched.get(0));
                case 3 -> {
                    String id = untouched.remove(0);
                    index = index.decided(date, Decision.Type.REMOVAL, id)
                            .decided(DATES.get(Math.min(at + 2, DAYS - 1)), Decision.Type.REINSTATEMENT, id);
                }
                case 4 ->
                    index = index.decided(date, Decision.Type.SUCCESSOR, untouched.remove(0), untouched.get(0), NONE);
                case 5 -> spinOff(untouched.remove(0), at);
                case 6 -> {
                    Removals removals = anyRemovals();
                    index = index.amended(date, rules -> rules.removals(removals));
                }
                case 7 -> index = index.amended(date, EquityBuilder::reinvestingSpinOffs);
                default -> {}
            }
        }

        /** The parent falls from 20 to 16, and gives two shares worth 2. */
        private void spinOff(String parent, int at) {
            String child = parent + "S";
            market.usShares(child)
                    .closes(parent, MONDAY, flat(20, at, flat(16, DAYS - at)))
                    .closes(child, DATES.get(at), flat(2, DAYS - at))
                    .spinOff(parent, DATES.get(at), 2, 2, child);
        }

        private Removals anyRemovals() {
            return List.of(Removals.values()).get(random.nextInt(Removals.values().length));
        }

        private String[] someShares() {
            List<String> all = new ArrayList<>(IDS);
            Collections.shuffle(all, random);
            return all.subList(0, 10 + random.nextInt(3)).toArray(String[]::new);
        }
    }
}
