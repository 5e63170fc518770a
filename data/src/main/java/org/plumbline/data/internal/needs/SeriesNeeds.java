package org.plumbline.data.internal.needs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.Followed;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;

/** The single series that an index needs: interest rates, FX, and the closes of a fund or an underlying. */
record SeriesNeeds(Scope scope) {
    /** Each rate of the cash or of a replication cost, for as long as some version of the rules has it. */
    List<Need> rates() {
        Map<String, Integer> first = new TreeMap<>();
        Set<String> current = new HashSet<>();
        scope.versions().forEach((day, rules) -> {
            current.clear();
            current.add(rules.terms().rate());
            if (Formula.describe(rules).pricing() == Descriptor.Pricing.TOTAL_RETURN_LEVEL)
                rules.weighting().orElseThrow().components().forEach(component -> current.add(component.rate()));
            current.remove("");
            current.forEach(id -> first.putIfAbsent(id, day));
        });
        return first.entrySet().stream()
                .map(rate -> rate(
                        rate.getKey(),
                        rate.getValue(),
                        current.contains(rate.getKey()) ? scope.end : Integer.MIN_VALUE))
                .toList();
    }

    private Need rate(String id, int from, int to) {
        RateSeries rate = new RateSeries(scope.data, scope.job.rulings(), id);
        Tally tally = Tally.ofOne();
        tally.add(id, rate.percent(), from, to);
        String now = rate.successionOn(scope.end).map(Decision::otherId).orElse(id);
        Phrase purpose = now.equals(id)
                ? Phrase.of(
                        "The formula accrues interest at this rate.{ended}",
                        tally.endsEarly() ? " If the rate has ended, record a decision that names its successor." : "")
                : Phrase.of("The formula accrues interest at this rate, and then at its successor {rate}.", now);
        return new Need(
                Kind.RATES,
                id,
                "Rate " + id,
                tally.ofEach(Need.Status.MISSING),
                purpose,
                Days.date(from),
                tally.found(),
                BlankFile.of(Kind.RATES, id, List.of(), now.equals(id) ? tally.rows("id") : List.of()));
    }

    /** What a fund or an underlying instrument needs. An underlying index has needs of its own. */
    List<Need> followed() {
        Map<String, List<Need>> needs = new LinkedHashMap<>();
        scope.versions().forEach((day, rules) -> {
            for (Followed followed : Formula.describe(rules).follows(rules.terms()))
                if (!scope.job.underlyings().containsKey(followed.id()))
                    needs.computeIfAbsent(followed.id(), id -> of(followed, day));
        });
        scope.job
                .underlyings()
                .values()
                .forEach(below -> fx(
                                scope,
                                new TreeMap<>(Map.of(below.definition().currency(), scope.start())),
                                scope.index.unit(),
                                Phrase.of(
                                        "It converts the levels of {index}.",
                                        below.definition().id()),
                                scope.end)
                        .ifPresent(need -> needs.put(below.definition().id(), List.of(need))));
        return needs.values().stream().flatMap(List::stream).toList();
    }

    private List<Need> of(Followed followed, int day) {
        String id = scope.data.instruments().idOf(followed.id());
        List<Need> needs = new ArrayList<>(List.of(closes(id, followed, day)));
        if (!followed.needsCurrency()) return needs;
        Tally known = Tally.ofInstruments();
        Optional<History> history = scope.history(id);
        if (history.isPresent()) known.has();
        else known.lacks(id, day);
        needs.add(0, ComponentNeeds.instruments(known, List.of()));
        history.flatMap(found -> fx(
                        scope,
                        new TreeMap<>(Map.of(found.unitOn(day).currency(), day)),
                        scope.index.unit(),
                        Phrase.of("It converts closes into the index's currency."),
                        scope.end))
                .ifPresent(needs::add);
        return needs;
    }

    private Need closes(String id, Followed followed, int day) {
        Series closes = scope.data.closes(id);
        boolean unused = followed.standby()
                && scope.job.rulings().of(Decision.Type.FUND_EXPOSURE_EVENT).isEmpty();
        int position = closes.floor(day - 1) + 1 - followed.valuesBefore();
        // Where there are too few, two days for each allow for weekends and holidays.
        int from = followed.valuesBefore() == 0
                ? day
                : position >= 0 ? closes.day(position) : day - 2 * followed.valuesBefore();
        Tally tally = Tally.ofOne();
        if (closes.isEmpty()) tally.lacks(id, from);
        else if (followed.standby()) tally.has(closes.day(0), closes.lastDay());
        else if (position < 0) tally.beginsLate(id, from, closes.day(0), closes.lastDay());
        else tally.add(id, closes, from, day);
        Phrase purpose = followed.standby()
                ? Phrase.of("This fund is used only after a decision that replaces the first.")
                : followed.valuesBefore() == 0
                        ? Phrase.of("The index follows these closes.")
                        : Phrase.of(
                                "The index follows these closes, and its first volatility takes {count} before {date}.",
                                followed.valuesBefore(),
                                Days.date(day));
        return new Need(
                Kind.PRICES,
                id,
                "Closes of " + id,
                tally.ofEach(unused ? Need.Status.OPTIONAL : Need.Status.MISSING),
                purpose,
                followed.standby() ? null : Days.date(from),
                tally.found(),
                BlankFile.of(Kind.PRICES, id, List.of(), tally.rows("id")));
    }

    /** Takes the day from which each currency is needed. Empty if there is nothing to convert. */
    static Optional<Need> fx(
            Scope scope, SortedMap<String, Integer> currencies, Unit into, Phrase purpose, int neededTo) {
        Tally tally = new Tally("currencies");
        int earliest = Days.NEVER;
        for (Map.Entry<String, Integer> needed : currencies.entrySet()) {
            String currency = needed.getKey();
            if (currency.equals(into.currency())) continue;
            earliest = Math.min(earliest, needed.getValue());
            Conversion conversion = scope.market.conversion(new Unit(currency), into);
            int horizon = Days.of(Calendars.LAST_DAY);
            if (Double.isNaN(conversion.find(horizon))) tally.lacks(currency, needed.getValue());
            else
                tally.add(
                        currency,
                        firstFixing(conversion, horizon),
                        lastFixing(conversion, horizon, scope.end),
                        needed.getValue(),
                        neededTo);
        }
        if (tally.isEmpty()) return Optional.empty();
        List<Map<String, String>> rows = tally.rows("base").stream()
                .map(row -> Map.of(
                        "date",
                        row.getOrDefault("date", ""),
                        "base",
                        row.getOrDefault("base", ""),
                        "quote",
                        into.currency()))
                .toList();
        return Optional.of(new Need(
                Kind.FX,
                into.currency(),
                "FX into " + into.currency(),
                tally.ofEach(Need.Status.MISSING),
                purpose,
                Days.date(earliest),
                tally.found(),
                BlankFile.of(Kind.FX, into.currency(), List.of(), rows)));
    }

    /** A rate may be a cross of several series, so its first day is found by halving. */
    private static int firstFixing(Conversion conversion, int known) {
        int unknown = Days.of(LocalDate.of(1899, 12, 31));
        while (known - unknown > 1) {
            int middle = Math.floorDiv(known + unknown, 2);
            if (Double.isNaN(conversion.find(middle))) unknown = middle;
            else known = middle;
        }
        return known;
    }

    /** A rate that the law has fixed has no last day, and is shown up to the index's. */
    private static int lastFixing(Conversion conversion, int horizon, int end) {
        int last = conversion.fixedOn(horizon);
        return last == horizon ? end : last;
    }
}
