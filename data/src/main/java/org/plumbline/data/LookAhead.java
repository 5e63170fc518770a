package org.plumbline.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Outlook;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Selection;

/**
 * What follows a close: the next opening composition, the pro-forma composition and an indicative level. None is stored.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record LookAhead(Run run, int position) {

    /** A level from fresher prices, and how many prices and fixings the file had. */
    public record Indication(Day day, int prices, int fixings) {}

    public LocalDate nextDay() {
        return run.businessDays().plus(run.date(position), 1);
    }

    /** The next calculation day at the last close's prices, with its known events applied. {@link Day#valued} is the composition. */
    public Day opening() {
        LocalDate date = run.date(position);
        if (run.market().data().lastClose() <= Days.of(date) || nextDay().equals(date.plusDays(1)))
            return run.opening(position);
        // Closes of the days in between, when the index was not calculated, must not reach the prices.
        Market market = new Market(new Outlook(run.market().data(), Days.of(date), Map.of(), Map.of()));
        return Calculator.run(List.of(run.job()), market, date, Progress.NONE)
                .get(0)
                .opening(position);
    }

    /** The selection that has been made by this close and is still to be implemented. Holdings that will be kept are none. */
    public Optional<Selection> proForma() {
        LocalDate date = run.date(position);
        return run.lastSelection(date)
                .filter(adjustment -> adjustment.lastDay().isAfter(date))
                .filter(next -> !new PartyRebalances(run).keepsHoldings(next))
                .flatMap(next -> run.selectionAt(next, position));
    }

    /** Reads prices and FX from a file or folder, and takes the latest of each series that is dated after the close as the next day's. */
    public Indication indicative(Path file) {
        return indicative(file, ReadOptions.NONE);
    }

    public Indication indicative(Path file, ReadOptions options) {
        Instruments instruments = run.market().data().instruments();
        MarketFiles reader = new MarketFiles(instruments, Progress.NONE);
        reader.read(file, options);
        if (!reader.problems().isEmpty()) throw new Refused(Problem.behind(reader.problems()));
        Map<String, Series.Point> prices = new HashMap<>();
        Map<String, Series.Point> fx = new HashMap<>();
        reader.batch().series().forEach((key, unsorted) -> {
            Facts facts = unsorted.sorted();
            int last = facts.size() - 1;
            if (last < 0 || facts.day(last) <= Days.of(run.date(position))) return;
            Series.Point point = new Series.Point(
                    Days.of(nextDay()),
                    facts.value(last),
                    new Source(reader.batch().where(facts, last), 0, 0));
            if (key.kind() == Kind.FX) fx.put(key.name() + key.field(), point);
            if (key.kind() == Kind.PRICES
                    && key.field().equals(SeriesKey.CLOSE)
                    && instruments.find(key.name()).isPresent()) prices.put(instruments.idOf(key.name()), point);
        });
        if (prices.isEmpty() && fx.isEmpty())
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "{file} has no price of a known instrument and no FX dated after {date}.",
                            Place.inFile(file.toString()),
                            run.date(position))
                    .advise("Give a file with fresher ones.")
                    .refusal();
        return new Indication(next(prices, fx), prices.size(), fx.size());
    }

    private Day next(Map<String, Series.Point> prices, Map<String, Series.Point> fx) {
        Market market = new Market(new Outlook(run.market().data(), Days.of(run.date(position)), prices, fx));
        Run ahead = Calculator.run(List.of(run.job()), market, nextDay(), Progress.NONE)
                .get(0);
        if (ahead.indexOf(nextDay()) < 0) throw ahead.noLevel(nextDay()).refusal();
        return ahead.day(ahead.size() - 1);
    }
}
