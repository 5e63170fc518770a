package org.plumbline.data.internal.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Warns of values that are well formed, and that can hardly be meant. */
final class UnlikelyValues {
    private UnlikelyValues() {}

    /** A value of the import, at a position in its series. */
    private record Found(SeriesKey key, Facts facts, int at) {
        LocalDate date() {
            return Days.date(facts.day(at));
        }
    }

    static void warn(PendingImport plan, LocalDate today) {
        List<Found> future = new ArrayList<>();
        List<Found> fractions = new ArrayList<>();
        plan.changes.forEach((key, facts) -> {
            if (key.kind() == Kind.PRICES && key.field().equals(SeriesKey.CLOSE)) {
                for (int at = facts.size() - 1; at >= 0 && facts.day(at) > Days.of(today); at--) {
                    if (!facts.isWithdrawal(at)) future.add(new Found(key, facts, at));
                }
            }
            for (int at = 0; key.kind() == Kind.WITHHOLDING && at < facts.size(); at++) {
                // No country withholds under 1%, other than nothing at all.
                if (facts.value(at) > 0 && facts.value(at) < 1) fractions.add(new Found(key, facts, at));
            }
        });
        future.stream()
                .max(Comparator.comparing(Found::date))
                .ifPresent(latest -> plan.warn(inTheFuture(plan, latest, future.size(), today)));
        if (!fractions.isEmpty()) plan.warn(likeFractions(plan, fractions));
    }

    private static Problem inTheFuture(PendingImport plan, Found latest, int count, LocalDate today) {
        return Problem.of(
                        Fault.ASSUMED,
                        "the close of {instrument} is dated {date}, which is after today, {today}.{others}",
                        Term.instrument(latest.key().name()),
                        latest.date(),
                        today,
                        count == 1 ? Phrase.EMPTY : Phrase.of(" In all, {count} closes are.", count))
                .at(plan.placeOf(latest.facts(), latest.at()))
                .advise(
                        "The latest close sets the day to be closed. Check the year, and whether day and month are swapped.");
    }

    private static Problem likeFractions(PendingImport plan, List<Found> rates) {
        Found first = rates.get(0);
        double rate = first.facts().value(first.at());
        List<String> others = rates.stream()
                .map(found -> found.key().name())
                .distinct()
                .skip(1)
                .toList();
        return Problem.of(
                        Fault.ASSUMED,
                        "the withholding rate of {country} is read as {rate}%, and looks like a fraction.{others}",
                        first.key().name(),
                        Measure.plain(rate),
                        others.isEmpty()
                                ? Phrase.EMPTY
                                : Phrase.of(" So do those of {countries}.", Words.some(others, 6)))
                .at(plan.placeOf(first.facts(), first.at()))
                .advise("Rates are in percent: if {percent}% is meant, write that number.", Measure.brief(rate * 100));
    }
}
