package org.plumbline.model.calendar;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
            Map.entry("XSES", HolidayRules::singapore),
            Map.entry("XMEX", HolidayRules::mexico),
            Map.entry("XJSE", HolidayRules::johannesburg),
            Map.entry("XBRU", HolidayRules::euronext),
            Map.entry("XNZE", HolidayRules::wellington),
            Map.entry("TARGET", HolidayRules::target),
            Map.entry("LUXBANKS", HolidayRules::luxembourgBanks));

    private static final String NEW_YORK = "XNYS";

    /** The other stock exchanges of the United States, and their segments. They keep New York's sessions. */
    private static final Set<String> LIKE_NEW_YORK = Set.of(
            "XNAS", "XNGS", "XNMS", "XNCM", "XASE", "ARCX", "XCHI", "XCIS", "XBOS", "XPHL", "XPSX", "BATS", "BATY",
            "EDGA", "EDGX", "IEXG", "MEMX", "EPRL", "LTSE");

    /** With those, the calendars that versions 1.0 and 1.1 did not have. */
    private static final Set<String> ADDED = Set.of("XSES", "XMEX", "XJSE", "XBRU", "XNZE");

    private final Map<String, Map<LocalDate, Session>> changes;
    private final boolean begunBeforeAdditions;
    private final Set<String> ownBeforeAdditions;
    private final Map<String, MarketCalendar> built = new ConcurrentHashMap<>();

    /** Takes the user's changes by calendar id. */
    public Calendars(Map<String, Map<LocalDate, Session>> changes) {
        this(changes, false, Set.of());
    }

    private Calendars(Map<String, Map<LocalDate, Session>> changes, boolean begunBeforeAdditions, Set<String> own) {
        this.changes = Map.copyOf(changes);
        this.begunBeforeAdditions = begunBeforeAdditions;
        this.ownBeforeAdditions = Set.copyOf(own);
    }

    /**
     * For a workspace that version 1.0 or 1.1 began, whose levels the calendars added since must not move.
     *
     * @param own the calendars that it had holidays for under those versions. One that has since been added stays its own.
     */
    public static Calendars ofEarlierWorkspace(Map<String, Map<LocalDate, Session>> changes, Set<String> own) {
        return new Calendars(
                changes, true, own.stream().filter(Calendars::isAdded).collect(Collectors.toSet()));
    }

    /** Whether a calendar is built in now, and was not in versions 1.0 and 1.1. */
    public static boolean isAdded(String id) {
        return ADDED.contains(id) || LIKE_NEW_YORK.contains(id);
    }

    /** Whether a calendar may set a price, as it does for an insolvent share. One that came after the workspace may not. */
    public boolean setsPrices(String id) {
        return has(id) && (!begunBeforeAdditions || !isAdded(id) || ownBeforeAdditions.contains(id));
    }

    /** The built-in calendars with rules of their own. */
    public static List<String> ids() {
        return RULES.keySet().stream().sorted().toList();
    }

    public static boolean exists(String id) {
        return RULES.containsKey(id) || LIKE_NEW_YORK.contains(id);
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
        return built.computeIfAbsent(id, this::build);
    }

    private MarketCalendar build(String id) {
        boolean isOwn = !exists(id) || ownBeforeAdditions.contains(id);
        Map<LocalDate, Session> days = new HashMap<>();
        String source = LIKE_NEW_YORK.contains(id) ? NEW_YORK : id;
        if (!isOwn) {
            days.putAll(OneOffDays.of(source));
            days.putAll(changes.getOrDefault(source, Map.of()));
        }
        days.putAll(changes.getOrDefault(id, Map.of()));
        return new MarketCalendar(id, isOwn ? year -> {} : requireNonNull(RULES.get(source)), days, isOwn);
    }
}
