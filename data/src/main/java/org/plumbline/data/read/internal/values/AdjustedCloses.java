package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;

/** Undoes a vendor's adjustment for the splits in its own file, and warns of closes that look adjusted for dividends. */
record AdjustedCloses(Layout layout, Batch batch, Remarks remarks) {
    private static final String ADJUSTED = "split-adjusted";
    private static final String AS_TRADED = "as-traded";

    /** Below this size, as a logarithm, a day's move could hide a split or pass for one. */
    private static final double CLEAR_SPLIT = 0.3;

    private static final int SAMPLE = 200;

    void mend() {
        String stated = layout.table().options().get(ReadOptions.Option.CLOSES);
        if (!List.of("", ADJUSTED, AS_TRADED).contains(stated))
            throw new Refusal("--closes " + stated + " is unknown. Use " + ADJUSTED + " or " + AS_TRADED + ".");
        if (!layout.vendor().note().isEmpty() && stated.isEmpty())
            remarks.note(where() + ": " + layout.vendor().note());
        warnOfDividends();
        List<SeriesKey> splits = batch.series().keySet().stream()
                .filter(key -> key.kind() == Kind.ACTIONS)
                .sorted()
                .toList();
        if (stated.equals(ADJUSTED) && splits.isEmpty())
            remarks.warn(where() + " lists no splits, so its closes were stored as they stand.");
        for (SeriesKey key : stated.equals(AS_TRADED) ? List.<SeriesKey>of() : splits) {
            Facts ratios = series(key).current();
            Optional<Boolean> moves = movesWithItsSplit(
                    series(new SeriesKey(Kind.PRICES, key.name(), SeriesKey.CLOSE))
                            .sorted(),
                    ratios);
            if (stated.equals(ADJUSTED) || (layout.vendor().adjustsForSplits() && !moves.orElse(false)))
                undo(key.name(), ratios);
            else if (!moves.orElse(true))
                remarks.warn(where() + ": the closes of " + key.name()
                        + " do not move with its split, so they look adjusted and the split would count twice. Undo that with --closes "
                        + ADJUSTED + ".");
            else if (layout.vendor().adjustsForSplits())
                remarks.note(where() + ": the closes of " + key.name()
                        + " move with its split, so they were taken as traded, though "
                        + layout.vendor().name() + " adjusts them.");
        }
    }

    private void undo(String id, Facts ratios) {
        scale(new SeriesKey(Kind.PRICES, id, SeriesKey.CLOSE), ratios, true);
        scale(new SeriesKey(Kind.DIVIDENDS, id, "regular"), ratios, true);
        scale(new SeriesKey(Kind.PRICES, id, SeriesKey.VOLUME), ratios, false);
        remarks.note(where() + ": closes, dividends and volumes of " + id + " before "
                + Days.text(ratios.day(ratios.size() - 1)) + " were adjusted for " + Words.count(ratios.size(), "split")
                + ". That was undone. If they are as traded, give --closes " + AS_TRADED + ".");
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

    /** By the first split that is large enough to tell; empty if none is. */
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

    /** An exchange's closes have a few decimals, and adjusting gives them many. */
    private void warnOfDividends() {
        Table table = layout.table();
        if (table.titles().stream().noneMatch(title -> title.matches("(?i)(.* )?high"))) return;
        List<String> ids = batch.series().entrySet().stream()
                .filter(series -> series.getKey().field().equals(SeriesKey.CLOSE) && hasManyDecimals(series.getValue()))
                .map(series -> series.getKey().name())
                .sorted()
                .toList();
        if (!ids.isEmpty() || equalsAdjustedBeforeADividend())
            remarks.warn(
                    where() + ": the closes" + (ids.isEmpty() ? "" : " of " + Words.some(ids, 6))
                            + " look adjusted for dividends. An index needs them as traded, or it counts each dividend twice. Ask the vendor for unadjusted closes.");
    }

    /** Yahoo's single precision shows 993.6 as 993.5999755859375, which is one decimal. */
    private static boolean hasManyDecimals(Facts closes) {
        int step = Math.max(1, closes.size() / SAMPLE);
        long many = IntStream.iterate(0, at -> at < closes.size(), at -> at + step)
                .mapToDouble(closes::value)
                .filter(close -> close >= 1
                        && IntStream.of(2, 4)
                                .noneMatch(places -> Math.abs(Decimals.round(close, places) - close)
                                        <= (places == 2 ? 1.2e-7 * close : 1e-9)))
                .count();
        return closes.size() >= 3 && 4 * many * step > 3L * closes.size();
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
                        && series(new SeriesKey(Kind.PRICES, series.getKey().name(), SeriesKey.CLOSE))
                                        .sorted()
                                        .filter(at -> at == 0)
                                        .size()
                                > 0
                        && series.getValue().sorted().day(series.getValue().size() - 1)
                                > series(new SeriesKey(
                                                Kind.PRICES, series.getKey().name(), SeriesKey.CLOSE))
                                        .sorted()
                                        .day(0));
        if (adjusted < 0 || adjusted == close || layout.bindings().size() > 1 || !paysLater) return false;
        boolean[] same = {true};
        table.scan(line -> same[0] =
                !NumberText.isNumber(line.cell(close)) || line.cell(close).equals(line.cell(adjusted)));
        return same[0];
    }

    private Facts series(SeriesKey key) {
        return batch.series().getOrDefault(key, new Facts());
    }

    private String where() {
        return layout.table().where();
    }
}
