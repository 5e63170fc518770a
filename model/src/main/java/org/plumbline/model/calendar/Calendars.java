package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * The built-in calendars, with one workspace's changes to them.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Calendars {
    public static final LocalDate FIRST_DAY = LocalDate.of(2005, 1, 1);
    public static final LocalDate LAST_DAY = LocalDate.of(2099, 12, 31);
    /** One-off closures are recorded up to here. Later sessions are projected by rule. */
    public static final LocalDate KNOWN_UNTIL = LocalDate.of(2026, 12, 20);

    private static final Map<String, Consumer<HolidayYear>> RULES = Map.ofEntries(
            Map.entry("XNYS", HolidayRules::newYork),
            Map.entry("XLON", HolidayRules::london),
            Map.entry("XEUR", HolidayRules::eurex),
            Map.entry("XDUB", HolidayRules::dublin),
            Map.entry("XHKG", HolidayRules::hongKong),
            Map.entry("XASX", HolidayRules::sydney),
            Map.entry("XTKS", HolidayRules::tokyo),
            Map.entry("XETR", HolidayRules::xetra),
            Map.entry("XSWX", HolidayRules::zurich),
            Map.entry("XMIL", HolidayRules::milan),
            Map.entry("XPAR", HolidayRules::euronext),
            Map.entry("XAMS", HolidayRules::euronext),
            Map.entry("XMAD", HolidayRules::madrid),
            Map.entry("XSTO", HolidayRules::stockholm),
            Map.entry("XTSE", HolidayRules::toronto),
            Map.entry("TARGET", HolidayRules::target),
            Map.entry("LUXBANKS", HolidayRules::luxembourgBanks));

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

    /** The built-in ones and the workspace's own. */
    public List<String> names() {
        return Stream.concat(RULES.keySet().stream(), changes.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public boolean has(String id) {
        return exists(id) || changes.containsKey(id);
    }

    /** One of the workspace's own has the weekdays, less the days marked closed, plus those marked open. */
    public MarketCalendar get(String id) {
        if (!has(id))
            throw Problem.of(Fault.NOT_FOUND, "there is no calendar {calendar}.", id)
                    .advise("Use one of {calendars}, or import a holidays file for it.", String.join(", ", names()))
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        Consumer<HolidayYear> rules = RULES.getOrDefault(id, year -> {});
        return built.computeIfAbsent(id, key -> new MarketCalendar(id, rules, changes.getOrDefault(id, Map.of())));
    }
}
