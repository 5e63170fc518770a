package org.plumbline.data.happenings.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;

/**
 * The closes at which four eyes were on and two names worked from one account of the computer. A name is only typed, so they
 * may have been one person.
 */
record OneAccount(Archive archive, State state, Trail trail, String index) {
    /** What four eyes asks another person to close. */
    private static final Set<Topic> FIRST_PAIR = EnumSet.of(
            Topic.INTERVENTION,
            Topic.ACKNOWLEDGEMENT,
            Topic.DECISION,
            Topic.AMENDMENT,
            Topic.BACKDATED_AMENDMENT,
            Topic.WITHDRAWN_AMENDMENT,
            Topic.REVISION,
            Topic.VERSION,
            Topic.LOOSENING,
            Topic.RELEASE);

    /** Of these, what counts from when it is stored, whatever the clock said. */
    private static final Set<Topic> AT_ONCE = EnumSet.of(Topic.REVISION, Topic.VERSION, Topic.LOOSENING, Topic.RELEASE);

    List<Happening> among(List<Happening> others) {
        NavigableMap<Integer, String> policy =
                new TreeMap<>(archive.records().valuesOf(Archive.FOUR_EYES, state.entry()));
        if (!policy.containsValue("on")) return List.of();
        // By entry, the first day that rests on it.
        Map<Integer, LocalDate> deeds = new TreeMap<>();
        for (Happening made : others)
            if (FIRST_PAIR.contains(made.topic()) && made.entry() > 0)
                deeds.put(
                        made.entry(), AT_ONCE.contains(made.topic()) || isUndated(made) ? LocalDate.MIN : made.from());
        state.approvalsInForce(index).forEach((day, approval) -> deeds.putIfAbsent(approval.entry(), day));

        NavigableMap<Integer, LocalDate> closes = new TreeMap<>();
        archive.published(state, index).forwards().forEach(made -> closes.put(made.entry(), made.lastStanding()));
        archive.records().publications(state.entry(), index).forEach(made -> closes.put(made.entry(), made.to()));
        Map<Integer, Set<String>> names = new TreeMap<>();
        deeds.forEach((entry, day) -> closes.tailMap(entry, false).entrySet().stream()
                .filter(close -> !close.getValue().isBefore(day))
                .findFirst()
                .map(Map.Entry::getKey)
                .filter(close -> isOn(policy, close) && sharesAccount(entry, close))
                .ifPresent(close -> names.computeIfAbsent(close, first -> new TreeSet<>())
                        .add(trail.link(entry).actor())));
        List<Happening> all = new ArrayList<>();
        names.forEach((close, first) -> {
            LocalDate day = requireNonNull(closes.get(close));
            all.add(Happening.of(
                    Topic.ONE_ACCOUNT,
                    day,
                    day,
                    trail.link(close).actor() + " closed on what " + String.join(" and ", first)
                            + " had entered, and both worked from the account " + trail.account(close) + ".",
                    "",
                    trail.recorded(close)));
        });
        return all;
    }

    private static boolean isUndated(Happening made) {
        return made.details().values().stream().anyMatch(value -> value.date().isEmpty());
    }

    private static boolean isOn(NavigableMap<Integer, String> policy, int entry) {
        Map.Entry<Integer, String> inForce = policy.floorEntry(entry);
        return inForce != null && inForce.getValue().equals("on");
    }

    /** One name for both is an override of the check, and is listed as that. */
    private boolean sharesAccount(int deed, int close) {
        return !trail.account(close).isEmpty()
                && trail.account(deed).equals(trail.account(close))
                && !trail.link(deed).actor().equalsIgnoreCase(trail.link(close).actor());
    }
}
