package org.plumbline.data.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.MarketCalendar;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/**
 * The calendars and instruments that come with a release. A publication freezes them, so that a later release's
 * corrections do not reach it. As text, a line is a calendar's year or an instrument, with tabs between its parts.
 *
 * @param days where a calendar differs from this release's
 */
record BuiltInFacts(Map<String, Map<LocalDate, Session>> days, List<Instrument> instruments) {
    /** Adjustments are planned some thirteen months ahead. */
    private static final int YEARS_AHEAD = 2;

    static final BuiltInFacts CURRENT = new BuiltInFacts(Map.of(), BuiltIns.instruments());

    /** Release 1.0.0 froze nothing, so this is what it had where it differs. */
    static final String OF_FORMAT_1 = "day\tXHKG\t2023-09-01=open\t2023-09-08=open\n";

    /** This release's built-in calendars and instruments as text, as far as a publication up to that day needs them. */
    static String text(LocalDate to) {
        Calendars calendars = new Calendars(Map.of());
        StringBuilder text = new StringBuilder();
        for (String id : Calendars.ids()) {
            for (int year = Calendars.FIRST_DAY.getYear();
                    year
                            <= Math.min(
                                    Calendars.LAST_DAY.getYear(),
                                    Math.max(to.getYear(), Calendars.KNOWN_UNTIL.getYear()) + YEARS_AHEAD);
                    year++) {
                text.append("year\t").append(id).append('\t').append(year);
                calendars
                        .get(id)
                        .exceptions(year)
                        .forEach((date, session) ->
                                text.append('\t').append(date).append('=').append(Words.key(session)));
                text.append('\n');
            }
        }
        for (Instrument instrument : CURRENT.instruments) {
            text.append("instrument\t").append(instrument.id()).append('\t').append(instrument.unit());
            new TreeMap<>(instrument.attributes())
                    .forEach((name, value) ->
                            text.append('\t').append(name).append('=').append(value));
            text.append('\n');
        }
        return text.toString();
    }

    static BuiltInFacts parse(String text) {
        Calendars calendars = new Calendars(Map.of());
        Map<String, Map<LocalDate, Session>> days = new HashMap<>();
        List<Instrument> instruments = new ArrayList<>();
        for (String line : text.lines().toList()) {
            String[] parts = line.split("\t", -1);
            Map<String, String> pairs = Arrays.stream(parts)
                    .filter(part -> part.contains("="))
                    .map(part -> part.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            if (parts[0].equals("instrument")) {
                instruments.add(new Instrument(parts[1], new Unit(parts[2]), pairs, Source.BUILT_IN));
                continue;
            }
            MarketCalendar now = calendars.get(parts[1]);
            Map<LocalDate, Session> then = new HashMap<>();
            if (parts[0].equals("year"))
                now.exceptions(Integer.parseInt(parts[2]))
                        .keySet()
                        .forEach(date -> then.put(date, Days.isWeekday(Days.of(date)) ? Session.OPEN : Session.CLOSED));
            pairs.forEach((date, session) -> then.put(
                    LocalDate.parse(date),
                    Words.constant(Session.class, session).orElseThrow()));
            then.entrySet().removeIf(day -> now.session(day.getKey()) == day.getValue());
            if (!then.isEmpty())
                days.computeIfAbsent(parts[1], id -> new HashMap<>()).putAll(then);
        }
        return new BuiltInFacts(days, instruments.isEmpty() ? CURRENT.instruments : instruments);
    }
}
