package org.plumbline.model.selection.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.internal.Parameter;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Warnings;

/** The rule of {@code calendar.components}: an adjustment trades only on days when the exchanges of its instruments do. */
public final class ComponentSessions {
    public static final Parameter<Boolean> KEY = new Parameter<>("calendar.components", Boolean::valueOf);

    private static final int MOST_NAMED = 3;

    private final CalendarRule rule;
    private final Calendars calendars;
    private final Adjustment adjustment;

    /** The ids that each exchange lists on the selection day. Those without one are under the empty name. */
    private final SortedMap<String, SortedSet<String>> listed = new TreeMap<>();

    /**
     * A day on which an adjustment would have traded, but for one exchange.
     *
     * @param step which close of the adjustment had to wait, counted from 1
     * @param ids the members and selected instruments that the exchange lists
     */
    public record Closure(LocalDate date, int step, String exchange, Session session, List<String> ids) {
        /** Such as "XLON is closed on 2024-05-06; XTKS is closed on 2024-05-03, 2024-05-06". */
        public static Phrase words(List<Closure> closures) {
            Map<Map.Entry<String, Session>, List<String>> dates = new LinkedHashMap<>();
            for (Closure closure : closures)
                dates.computeIfAbsent(Map.entry(closure.exchange, closure.session), first -> new ArrayList<>())
                        .add(closure.date.toString());
            return Phrase.joined(
                    "; ",
                    dates.entrySet().stream()
                            .map(shut -> Phrase.of(
                                    "{exchange} {state} on {dates}",
                                    shut.getKey().getKey(),
                                    shut.getKey().getValue() == Session.CLOSED
                                            ? Phrase.of("is closed")
                                            : Phrase.of("closes early"),
                                    String.join(", ", shut.getValue())))
                            .toList());
        }
    }

    /** An adjustment on its real days, and why those differ from the schedule's, and its exchanges that have no calendar. */
    record Outcome(Adjustment adjustment, List<Closure> closures, List<String> assumedOpen) {}

    ComponentSessions(Definition definition, Calendars calendars, Adjustment adjustment, List<History> instruments) {
        this.rule = definition.rulesOf(adjustment).calendar();
        this.calendars = calendars;
        this.adjustment = adjustment;
        for (History history : instruments)
            listed.computeIfAbsent(
                            history.sessions(Days.of(adjustment.selectionDay())).exchange(), name -> new TreeSet<>())
                    .add(history.id());
    }

    /** Whether the key is on under the rules of a day. */
    public static boolean isOn(Definition rules) {
        return KEY.in(rules).orElse(false);
    }

    /** Whether the key is on at any time in an index's life. */
    public static boolean isEverOn(Definition definition) {
        return definition.versions().stream().anyMatch(ComponentSessions::isOn);
    }

    /** Whether the rule can move an adjustment: it is not the start, and its days are not all before holidays count. */
    public static boolean governs(Definition definition, Adjustment adjustment) {
        Definition rules = definition.rulesOf(adjustment);
        LocalDate from = rules.calendar().from();
        return isOn(rules)
                && adjustment.adjustmentDay().isAfter(definition.start())
                && (from == null || !adjustment.lastDay().isBefore(from));
    }

    /**
     * Takes as many days as the adjustment has, from its first on, leaving out those on which an exchange does not trade.
     *
     * @param calculated the index's calculation days, less market disruptions
     * @param keepsFirstDay for an extraordinary rebalance, whose day the selection party has chosen
     */
    Outcome apply(BusinessDays calculated, boolean keepsFirstDay) {
        BusinessDays trading = new BusinessDays(rule, calendars);
        List<LocalDate> closes = new ArrayList<>();
        List<Closure> closures = new ArrayList<>();
        for (LocalDate date = adjustment.adjustmentDay();
                closes.size() < adjustment.days().size();
                date = date.plusDays(1)) {
            if (!adjustment.days().contains(date) && !(calculated.isBusinessDay(date) && trading.isTradingDay(date)))
                continue;
            List<Closure> shut = keepsFirstDay && closes.isEmpty() ? List.of() : closuresOn(date, closes.size() + 1);
            if (shut.isEmpty()) closes.add(date);
            closures.addAll(shut);
        }
        return new Outcome(
                adjustment.on(closes),
                List.copyOf(closures),
                listed.keySet().stream()
                        .filter(exchange -> !exchange.isEmpty() && !calendars.has(exchange))
                        .toList());
    }

    private List<Closure> closuresOn(LocalDate date, int step) {
        if (rule.from() != null && date.isBefore(rule.from())) return List.of();
        List<Closure> closures = new ArrayList<>();
        listed.forEach((exchange, ids) -> {
            Session session = calendars.has(exchange) ? calendars.get(exchange).session(date) : Session.OPEN;
            if (session == Session.CLOSED || (session == Session.EARLY_CLOSE && rule.fullSessions()))
                closures.add(new Closure(date, step, exchange, session, List.copyOf(ids)));
        });
        return closures;
    }

    /** Once for each exchange, on the first selection day that meets it. */
    void warnOfUnknownExchanges(Warnings warnings) {
        listed.forEach((exchange, ids) -> {
            if (calendars.has(exchange)) return;
            warnings.warn(
                    "sessions of " + exchange,
                    Days.of(adjustment.selectionDay()),
                    () -> unknown(exchange, Words.some(ids, MOST_NAMED)).offer(Remedy.Action.IMPORT));
        });
    }

    private static Problem unknown(String exchange, String ids) {
        if (exchange.isEmpty())
            return Problem.of(
                            Fault.ASSUMED,
                            "no exchange is given for {instruments}, so it counts as open on every adjustment day.",
                            ids)
                    .advise("Import an instruments file with the column exchange.");
        return Problem.of(
                        Fault.ASSUMED,
                        "{exchange}, the exchange of {instruments}, has no calendar, so it counts as open on every adjustment day.",
                        exchange,
                        ids)
                .advise("Import a holidays file for it.");
    }
}
