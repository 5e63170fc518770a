package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Warns of rows that have a weight, though the file also says that they are to go. */
final class MarkedRows {
    private MarkedRows() {}

    static List<Problem> warnings(WeightColumn read, Leavers leavers, Context context) {
        Block block = read.block;
        List<Problem> warnings = new ArrayList<>();
        int width = block.width();
        for (Line line : read.weighted) {
            String instrument = block.naming().codesIn(block.table(), line).stream()
                    .findFirst()
                    .orElse(block.naming().nameIn(line));
            IntStream.range(0, width)
                    .filter(column -> !line.cell(column).isEmpty())
                    .mapToObj(column -> mark(read, line, column, context))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .or(() -> Stream.concat(
                                    block.naming().codesIn(block.table(), line).stream(),
                                    Stream.of(block.naming().nameIn(line)))
                            .flatMap(name -> leavers.headingOver(name).stream())
                            .findFirst()
                            .map(heading -> Phrase.of("it is listed under {heading}", Cells.quoted(heading))))
                    .ifPresent(mark -> warnings.add(Problem.of(
                                    WeightFileFault.MARKED_ROW,
                                    "{instrument} was read with its weight, though {mark}.",
                                    instrument,
                                    mark)
                            .at(block.table().place().row(line.number))
                            .advise("Ask whether it is meant to stay.")));
        }
        return warnings;
    }

    private static Optional<Phrase> mark(WeightColumn read, Line line, int column, Context context) {
        Block block = read.block;
        if (column == read.column || block.naming().has(column))
            return block.sheet().grid().isStruck(line.number, column)
                    ? Optional.of(Phrase.of("it is struck through"))
                    : Optional.empty();
        String cell = line.cell(column);
        String header = block.title(column);
        if (Vocabulary.REMOVAL.is(cell) && !read.saysOld(header))
            return Optional.of(Phrase.of("its row says {cell}", Cells.quoted(cell)));
        boolean replaces = Vocabulary.REPLACEMENT.isIn(header)
                ? !Cells.isNoValue(cell) && !Vocabulary.LEAVER.is(cell) && !Vocabulary.OTHER.is(cell)
                : context.isInstrument().test(cell) && read.saysNew(header);
        return replaces && block.naming().codes().stream().map(line::cell).noneMatch(cell::equals)
                ? Optional.of(Phrase.of("the column {header} has {cell} for it", header, Cells.quoted(cell)))
                : Optional.empty();
    }
}
