package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.CloseDigits;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Undoes a vendor's adjustment for the splits in its own file, and warns of closes that look adjusted for dividends. */
record AdjustedCloses(Layout layout, Batch batch, Remarks remarks) {
    private static final String ADJUSTED = "split-adjusted";
    private static final String AS_TRADED = "as-traded";

    /** Below this size, as a logarithm, a day's move could hide a split or pass for one. */
    private static final double CLEAR_SPLIT = 0.3;

    void restore() {
        String stated = layout.table().options().get(Option.CLOSES);
        if (!List.of("", ADJUSTED, AS_TRADED).contains(stated))
            throw Problem.of(Fault.INVALID, "{flag} is unknown.", Flags.of(Option.CLOSES, stated))
                    .advise("Use {one} or {other}.", ADJUSTED, AS_TRADED)
                    .refusal();
        // The note is about files that list no splits.
        boolean listsSplits = layout.bindings().get(0).columns().containsKey("split");
        if (!layout.vendor().note().isEmpty() && stated.isEmpty() && !listsSplits)
            remarks.note(
                    Problem.of(Fault.ASSUMED, "{note}", layout.vendor().note()).at(place()));
        warnOfDividends();
        if (stated.equals(AS_TRADED)) return;
        List<SeriesKey> splits = batch.series().keySet().stream()
                .filter(key -> key.kind() == Kind.ACTIONS)
                .sorted()
                .toList();
        if (stated.equals(ADJUSTED) && splits.isEmpty())
            remarks.warn(Problem.of(
                    Fault.ASSUMED, "{file} lists no splits, so its closes were stored as they stand.", place()));
        for (SeriesKey key : splits) restore(key.name(), series(key).current(), stated.equals(ADJUSTED));
    }

    private void restore(String id, Facts ratios, boolean saidToBeAdjusted) {
        Optional<Boolean> moves = movesWithItsSplit(
                series(new SeriesKey(Kind.PRICES, id, SeriesKey.CLOSE)).sorted(), ratios);
        if (saidToBeAdjusted || (layout.vendor().adjustsForSplits() && !moves.orElse(false))) undo(id, ratios);
        else if (!moves.orElse(true))
            remarks.warn(Problem.of(
                            ReadFault.LOOKS_SPLIT_ADJUSTED,
                            "the closes of {id} do not move with its split, so they look adjusted and the split would count twice.",
                            Term.instrument(id))
                    .at(place().subject(id))
                    .advise("Undo that with {flag}.", Flags.of(Option.CLOSES, ADJUSTED)));
        else if (layout.vendor().adjustsForSplits())
            remarks.note(Problem.of(
                            Fault.ASSUMED,
                            "the closes of {id} move with its split, so they were taken as traded, though {vendor} adjusts them.",
                            Term.instrument(id),
                            layout.vendor().name())
                    .at(place().subject(id)));
    }

    private void undo(String id, Facts ratios) {
        scale(new SeriesKey(Kind.PRICES, id, SeriesKey.CLOSE), ratios, true);
        scale(new SeriesKey(Kind.DIVIDENDS, id, "regular"), ratios, true);
        scale(new SeriesKey(Kind.PRICES, id, SeriesKey.VOLUME), ratios, false);
        remarks.note(Problem.of(
                        ReadFault.SPLITS_UNDONE,
                        "closes, dividends and volumes of {id} before {date} were adjusted for {splits}. That was undone.",
                        Term.instrument(id),
                        Days.date(ratios.day(ratios.size() - 1)),
                        Measure.count(ratios.size(), "split"))
                .at(place().subject(id))
                .advise("If they are as traded, give {flag}.", Flags.of(Option.CLOSES, AS_TRADED)));
    }

    private void scale(SeriesKey key, Facts ratios, boolean perShare) {
        batch.series().computeIfPresent(key, (same, facts) -> {
            Facts scaled = new Facts(facts.size());
            for (int at = 0; at < facts.size(); at++) {
                double multiple = 1;
                for (int split = 0; split < ratios.size(); split++)
                    multiple *= ratios.day(split) > facts.day(at) ? ratios.value(split) : 1;
                double value = multiple == 1
                        ? facts.value(at)
                        : Decimals.significant(perShare ? facts.value(at) * multiple : facts.value(at) / multiple);
                scaled.add(facts.day(at), value, facts.text(at), Facts.place(facts.file(at), facts.row(at)));
            }
            return scaled;
        });
    }

    /** Whether the close jumps as the first split that is large enough to tell says; empty if none is that large. */
    private static Optional<Boolean> movesWithItsSplit(Facts closes, Facts ratios) {
        for (int split = 0; split < ratios.size(); split++) {
            double size = Math.log(ratios.value(split));
            int day = ratios.day(split);
            int at = IntStream.range(0, closes.size())
                    .filter(position -> closes.day(position) >= day)
                    .findFirst()
                    .orElse(0);
            if (at == 0 || Math.abs(size) < CLEAR_SPLIT) continue;
            double move = Math.log(closes.value(at) / closes.value(at - 1));
            return Optional.of(Math.abs(move + size) < Math.abs(move));
        }
        return Optional.empty();
    }

    private void warnOfDividends() {
        Table table = layout.table();
        if (table.titles().stream().noneMatch(title -> title.matches("(?i)(.* )?high"))) return;
        List<String> ids = batch.series().entrySet().stream()
                .filter(series -> series.getKey().field().equals(SeriesKey.CLOSE)
                        && CloseDigits.lookAdjusted(series.getValue().size(), series.getValue()::value))
                .map(series -> series.getKey().name())
                .sorted()
                .toList();
        if (ids.isEmpty() && !equalsAdjustedBeforeADividend()) return;
        Phrase closes = ids.isEmpty() ? Phrase.of("the closes") : Phrase.of("the closes of {ids}", Words.some(ids, 6));
        remarks.warn(Problem.of(
                        Fault.ASSUMED,
                        "{closes} look adjusted for dividends. An index needs them as traded, or it counts each dividend twice.",
                        closes)
                .at(place())
                .advise("Ask the vendor for unadjusted closes."));
    }

    /** Where the two columns agree before a dividend, both are adjusted. */
    private boolean equalsAdjustedBeforeADividend() {
        Table table = layout.table();
        Map<String, Integer> columns = layout.bindings().get(0).columns();
        int adjusted = IntStream.range(0, table.header().width())
                .filter(column -> Headers.fieldOf(table.title(column)).equals("adjusted"))
                .findFirst()
                .orElse(-1);
        int close = columns.getOrDefault(SeriesKey.CLOSE, adjusted);
        boolean paysLater = batch.series().entrySet().stream()
                .anyMatch(series -> series.getKey().kind() == Kind.DIVIDENDS
                        && paysAfterFirstClose(series.getKey().name(), series.getValue()));
        if (adjusted < 0 || adjusted == close || layout.bindings().size() > 1 || !paysLater) return false;
        boolean[] same = {true};
        table.scan(line -> same[0] =
                !NumberText.isNumber(line.cell(close)) || line.cell(close).equals(line.cell(adjusted)));
        return same[0];
    }

    private boolean paysAfterFirstClose(String id, Facts dividends) {
        Facts closes = series(new SeriesKey(Kind.PRICES, id, SeriesKey.CLOSE)).sorted();
        return closes.size() > 0 && dividends.sorted().day(dividends.size() - 1) > closes.day(0);
    }

    private Facts series(SeriesKey key) {
        return batch.series().getOrDefault(key, new Facts());
    }

    private Place place() {
        return layout.table().place();
    }
}
