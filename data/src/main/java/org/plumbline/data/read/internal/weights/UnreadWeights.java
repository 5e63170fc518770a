package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/** Warns of what looks like other weights than the chosen ones, but is in no form that can be read. */
record UnreadWeights(WeightColumn chosen, List<WeightColumn> candidates, Context context) {
    /** One number among any words, as in "20 pct" or "ca. 12,5". */
    private static final Pattern FIGURE = Pattern.compile("\\D*?(-?\\d+(?:[.,]\\d+)?)\\D*");

    /** A longer line of a mail is a sentence, and no row of a table. */
    private static final int ROW_WORDS = 10;

    /** In the chosen table: weights written as text, and changes to weights that are those in force. */
    List<Problem> columns() {
        Block block = chosen.block;
        List<Problem> warnings = new ArrayList<>();
        for (int column = 0; column < block.width(); column++) {
            int here = column;
            String header = block.title(column);
            if (block.naming().has(column)
                    || chosen.saysOld(header)
                    || candidates.stream().anyMatch(known -> known.column == here && known.block.equals(block)))
                continue;
            List<String> cells =
                    chosen.weighted.stream().map(line -> line.cell(here)).toList();
            double[] figures = figures(cells.stream());
            boolean isText = cells.stream()
                    .anyMatch(cell ->
                            !WeightRows.isNumber(cell) && FIGURE.matcher(cell).matches());
            boolean isBroken = cells.stream().anyMatch(Cells::isError) && isOnlyNew(header);
            if (isBroken
                    || (isText && !Vocabulary.OTHER.isIn(header) && (isOnlyNew(header) || areOtherWeights(figures))))
                warnings.add(Problem.of(
                                WeightFileFault.UNREAD_PART,
                                "the column {header} may hold the weights, but its cells are no numbers. {read} was read.",
                                header,
                                Addresses.describe(chosen, candidates))
                        .at(block.table().place())
                        .advise("If it does, ask for weights written like 0.05 or 5%."));
            else if (Vocabulary.CHANGE.isIn(header) && cancelOut(figures) && chosen.repeatsWeightsInForce())
                warnings.add(Problem.of(
                                WeightFileFault.UNREAD_PART,
                                "the weights that were read are those in force, and the column {header} was not added to them.",
                                header)
                        .at(block.table().place())
                        .advise("If it should be, ask for the new weights in full."));
        }
        return warnings;
    }

    /** Weights that run across the page, or a sheet without a table whose name says that it has the new ones. */
    Optional<Problem> on(Sheet sheet) {
        String name = sheet.name().isEmpty() ? Parcel.stem(sheet.attachment()) : sheet.name();
        if (sheet.grid().isHidden()
                || chosen.saysOld(name)
                || context.timing(name, false).is(Timing.Fit.OTHER)) return Optional.empty();
        boolean hasTable =
                candidates.stream().anyMatch(known -> known.block.sheet().path().equals(sheet.path()));
        boolean isNamed = isOnlyNew(name) || (chosen.saysNew(name) && Vocabulary.WEIGHT.isIn(name));
        if ((hasTable || !isNamed) && !runsAcross(sheet.lines())) return Optional.empty();
        return Optional.of(Problem.of(
                        WeightFileFault.UNREAD_PART,
                        "{sheet} may hold other weights than were read, but not as a column beside the instruments.",
                        sheet.where())
                .advise("If it does, ask for them with one row for each instrument."));
    }

    /** A table in a mail's text: the last figure of each line that names an instrument. */
    Optional<Problem> inText(Parcel parcel) {
        Stream<String> cells = parcel.text()
                .lines()
                .map(line -> List.of(line.split("[\\s;|]+|(?<!\\b\\d{1,3}),|,(?!\\d)", -1)))
                .filter(words -> words.size() <= ROW_WORDS && words.stream().anyMatch(context.isInstrument()))
                .flatMap(words -> words.stream().filter(WeightRows::isNumber).reduce((first, last) -> last).stream());
        if (!areOtherWeights(figures(cells))) return Optional.empty();
        return Optional.of(Problem.of(
                        WeightFileFault.UNREAD_PART,
                        "the mail's text has other weights than the attachment that was read.")
                .at(Place.inFile(parcel.name()))
                .advise("Ask which are meant."));
    }

    /** A total that the rows do not reach, though they make 100%, as where a row was taken out by hand. */
    Optional<Problem> behindTotal() {
        Block block = chosen.block;
        List<Line> totals = block.lines().stream()
                .filter(line -> Vocabulary.TOTAL.isIn(line.filled().get(0)))
                .toList();
        if (totals.size() != 1 || !chosen.read.addsUp() || !chosen.sequels.isEmpty()) return Optional.empty();
        Line total = totals.get(0);
        String cell = total.cell(chosen.column);
        boolean isOfAll = Vocabulary.TOTAL.is(total.filled().get(0))
                && chosen.weighted.stream().allMatch(line -> line.number < total.number);
        boolean differs = DoubleStream.of(figures(Stream.of(cell)))
                .flatMap(stated -> DoubleStream.of(stated, stated / 100, stated / 10_000))
                .map(stated -> Math.abs(stated - chosen.read.sum()))
                .anyMatch(gap -> gap > 0.005 && gap < 0.5);
        if (!isOfAll || !differs) return Optional.empty();
        return Optional.of(Problem.of(
                        WeightFileFault.UNREAD_PART,
                        "the total says {total}, which the rows do not add up to.",
                        Cells.text(cell))
                .at(block.table().place().row(total.number))
                .advise("Ask whether a row is missing or was changed."));
    }

    private boolean runsAcross(List<Line> lines) {
        for (Line names : lines) {
            int[] columns = IntStream.range(0, names.width())
                    .filter(column -> context.isInstrument().test(names.cell(column)))
                    .toArray();
            // A row of an ordinary table names one instrument in several ways, and has its weight with it.
            if (columns.length < 2 || names.filled().stream().anyMatch(WeightRows::isNumber)) continue;
            if (lines.stream()
                    .filter(line -> WeightRows.isNumber(line.cell(columns[0]))
                            && !chosen.saysOld(line.filled().get(0))
                            && !context.isInstrument().test(line.filled().get(0)))
                    .anyMatch(line -> areOtherWeights(figures(IntStream.range(columns[0], names.width())
                            .filter(column -> !Vocabulary.TOTAL.isIn(names.cell(column)))
                            .mapToObj(line::cell))))) return true;
        }
        return false;
    }

    /** Whether they add up like a portfolio in some unit, and are not the chosen weights over again. */
    private boolean areOtherWeights(double[] figures) {
        double[] read = chosen.read.rows().stream()
                .filter(row -> !row.remark() && row.weight() != 0)
                .mapToDouble(WeightRow::weight)
                .toArray();
        double[] given = DoubleStream.of(figures).filter(figure -> figure != 0).toArray();
        return DoubleStream.of(1, 100, 10_000)
                .filter(unit -> given.length > 1
                        && WeightRows.isWhole(DoubleStream.of(given).sum() / unit))
                .anyMatch(unit -> given.length != read.length
                        || IntStream.range(0, read.length)
                                .anyMatch(at -> Math.abs(given[at] / unit - read[at]) > 1e-6));
    }

    private static boolean cancelOut(double[] changes) {
        double moved = DoubleStream.of(changes).map(Math::abs).sum();
        return moved > 0 && Math.abs(DoubleStream.of(changes).sum()) <= 0.02 * moved;
    }

    private static boolean isOnlyNew(String text) {
        return Vocabulary.NEW.is(text) || Vocabulary.CORRECTED.is(text);
    }

    private static double[] figures(Stream<String> cells) {
        return cells.map(cell -> FIGURE.matcher(Cells.text(cell)))
                .filter(Matcher::matches)
                .mapToDouble(figure -> Double.parseDouble(figure.group(1).replace(',', '.')))
                .toArray();
    }
}
