package org.plumbline.data.internal.starting;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Unit;

/**
 * The first weekday on which every member of a basket has a close, and a fixing into the basket's currency.
 *
 * @param why a sentence that says so, and what keeps it from being earlier
 */
public record BasketStart(LocalDate date, Phrase why) {
    private static final int FIRST_DAY = Days.of(Calendars.FIRST_DAY);

    /** Refuses members that have no such day. */
    static BasketStart of(List<PricedInstrument> members, Unit currency, Market market) {
        PricedInstrument youngest = Collections.max(members, Comparator.comparingInt(PricedInstrument::firstDay));
        int[] shared = IntStream.range(0, youngest.closes().size())
                .map(youngest.closes()::day)
                .filter(day -> Days.isWeekday(day)
                        && members.stream().allMatch(member -> member.closes().indexOf(day) >= 0))
                .toArray();
        if (shared.length == 0) throw noSharedDay(members, youngest).refusal();
        int last = shared[shared.length - 1];
        if (last < FIRST_DAY)
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the last day on which all have a close is {date}, and the calendars begin on {first}.",
                            Days.date(last),
                            Calendars.FIRST_DAY)
                    .advise("Import later closes.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        for (PricedInstrument member : members)
            if (Double.isNaN(
                    market.conversion(member.instrument().unit(), currency).find(last)))
                throw Problem.of(
                                Fault.MISSING_DATA,
                                "there is no {pair} fixing for {member}, and one is needed from {date}.",
                                member.instrument().unit().currency() + "/" + currency.code(),
                                member.ticker(),
                                Days.date(Math.max(shared[0], FIRST_DAY)))
                        .advise("Import that pair, or both currencies against EUR or USD, or leave the instrument out.")
                        .offer(Remedy.Action.IMPORT)
                        .refusal();
        int start = Arrays.stream(shared)
                .filter(day -> day >= FIRST_DAY
                        && members.stream()
                                .allMatch(member -> !Double.isNaN(
                                        market.conversion(member.instrument().unit(), currency)
                                                .find(day))))
                .findFirst()
                .orElseThrow();
        return new BasketStart(Days.date(start), why(start, shared, members, youngest));
    }

    private static Phrase why(int start, int[] shared, List<PricedInstrument> members, PricedInstrument youngest) {
        LocalDate date = Days.date(start);
        if (Arrays.stream(shared).anyMatch(day -> day >= FIRST_DAY && day < start))
            return Phrase.of(
                    "It starts on {date}, the first day on which all have a close and the FX that they need. The closes alone go back to {earlier}.",
                    date,
                    Days.date(shared[0]));
        if (shared[0] < start)
            return Phrase.of(
                    "It starts on {date}, the first day on which all have a close since the calendars begin, on {first}.",
                    date,
                    Calendars.FIRST_DAY);
        if (members.stream().allMatch(member -> member.firstDay() == youngest.firstDay()))
            return Phrase.of("It starts on {date}, the first day on which all have a close.", date);
        return Phrase.of(
                "It starts on {date}, the first day on which all have a close. Those of {youngest} begin last.",
                date,
                youngest.ticker());
    }

    private static Problem noSharedDay(List<PricedInstrument> members, PricedInstrument youngest) {
        List<PricedInstrument> ended = members.stream()
                .filter(member -> member.lastDay() < youngest.firstDay())
                .toList();
        Problem problem = ended.isEmpty()
                ? Problem.of(Fault.MISSING_DATA, "there is no weekday on which all have a close.")
                : Problem.of(
                        Fault.MISSING_DATA,
                        "there is no day on which all have a close: those of {ended} end by {end}, and those of {youngest} begin on {begin}.",
                        Words.some(ended.stream().map(PricedInstrument::ticker).toList(), 4),
                        Days.date(ended.stream()
                                .mapToInt(PricedInstrument::lastDay)
                                .max()
                                .orElseThrow()),
                        youngest.ticker(),
                        Days.date(youngest.firstDay()));
        return problem.advise("Leave some out, or import closes that overlap.").offer(Remedy.Action.IMPORT);
    }

    /**
     * The fewest members to leave out so that the others' closes overlap; none if all do. Of two ways that keep as many,
     * the one with the longer overlap is taken.
     */
    public static List<PricedInstrument> outsiders(List<PricedInstrument> members) {
        if (members.isEmpty() || overlap(members) >= 0) return List.of();
        Comparator<List<PricedInstrument>> better =
                Comparator.<List<PricedInstrument>>comparingInt(List::size).thenComparingInt(BasketStart::overlap);
        return members.stream()
                .map(PricedInstrument::firstDay)
                .distinct()
                .max(Comparator.comparing(day -> spanning(members, day), better))
                .map(day ->
                        members.stream().filter(member -> !spans(member, day)).toList())
                .orElse(List.of());
    }

    private static List<PricedInstrument> spanning(List<PricedInstrument> members, int day) {
        return members.stream().filter(member -> spans(member, day)).toList();
    }

    private static boolean spans(PricedInstrument member, int day) {
        return member.firstDay() <= day && day <= member.lastDay();
    }

    private static int overlap(List<PricedInstrument> members) {
        return members.stream().mapToInt(PricedInstrument::lastDay).min().orElseThrow()
                - members.stream().mapToInt(PricedInstrument::firstDay).max().orElseThrow();
    }
}
