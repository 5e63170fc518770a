package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.plumbline.model.Refusal;

/** The built-in calendars, with one workspace's changes to them. */
public final class Calendars {
    public static final LocalDate FIRST_DAY = LocalDate.of(2005, 1, 1);
    public static final LocalDate LAST_DAY = LocalDate.of(2099, 12, 31);
    /** One-off closures are recorded up to here. Later sessions are projected by rule. */
    public static final LocalDate KNOWN_UNTIL = LocalDate.of(2026, 12, 20);

    private static final Map<String, Consumer<HolidayYear>> RULES = Map.of(
            "XNYS",
            HolidayRules::newYork,
            "XLON",
            HolidayRules::london,
            "XEUR",
            HolidayRules::eurex,
            "XDUB",
            HolidayRules::dublin,
            "XHKG",
            HolidayRules::hongKong,
            "XASX",
            HolidayRules::sydney,
            "XTKS",
            HolidayRules::tokyo,
            "TARGET",
            HolidayRules::target,
            "LUXBANKS",
            HolidayRules::luxembourgBanks);

    private final Map<String, Map<LocalDate, Session>> changes;
    private final Map<String, MarketCalendar> built = new ConcurrentHashMap<>();

    /** Takes the user's changes by calendar id. */
    public Calendars(Map<String, Map<LocalDate, Session>> changes) {
        this.changes = Map.copyOf(changes);
    }

    public static List<String> ids() {
        return RULES.keySet().stream().sorted().toList();
    }

    public static boolean exists(String id) {
        return RULES.containsKey(id);
    }

    public MarketCalendar get(String id) {
        Consumer<HolidayYear> rules = RULES.get(id);
        if (rules == null)
            throw new Refusal("there is no calendar " + id + ". Use one of " + String.join(", ", ids()) + ".");
        return built.computeIfAbsent(id, key -> new MarketCalendar(id, rules, changes.getOrDefault(id, Map.of())));
    }
}
