package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.RowList;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.values.DateColumn;
import org.plumbline.data.read.internal.weights.Timing.Fit;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/** A column of a table, read as if it held the weights, with what speaks for and against it. */
final class WeightColumn {
    /** How far from 100% a column may add up to, and be weights with a mistake in them. */
    private static final double ROUGHLY = 0.2;

    final Block block;
    final int column;
    final WeightRows read;

    /** What a reviewer must know if this column is taken. */
    final List<Problem> warnings = new ArrayList<>();

    final List<Problem> notes = new ArrayList<>();

    /** The columns to its right in which its list goes on. Their rows are among its own. */
    final List<WeightColumn> sequels = new ArrayList<>();

    /** The lines of its own table that give an instrument a weight other than 0. */
    final List<Line> weighted;

    private final Context context;
    private final String header;
    private @Nullable Boolean repeats;

    WeightColumn(Block block, int column, Context context) {
        this.block = block;
        this.column = column;
        this.context = context;
        header = block.title(column);
        read = readVisibleFirst(ownLines());
        notes.addAll(read.notes());
        read.takeBlanksAsZero().forEach(this::remarkOnBlank);
        Set<Integer> rows = read.rows().stream()
                .filter(row -> !row.remark() && row.weight() != 0)
                .map(WeightRow::row)
                .collect(Collectors.toSet());
        weighted = block.lines().stream()
                .filter(line -> rows.contains(line.number))
                .toList();
    }

    void continueIn(WeightColumn sequel) {
        sequels.add(sequel);
        read.append(sequel.read);
        warnings.addAll(sequel.warnings);
        notes.addAll(sequel.notes);
        notes.add(Problem.of(
                        Fault.ASSUMED,
                        "the list was taken to go on in column {letter}, with which it adds up.",
                        sequel.letter())
                .at(block.table().place()));
    }

    /** Itself and its sequels. */
    Stream<WeightColumn> parts() {
        return Stream.concat(Stream.of(this), sequels.stream());
    }

    /** By its header in any of the languages, or by what it adds up to. */
    boolean couldBeWeights() {
        boolean isOther = Vocabulary.OTHER.isIn(header);
        if (!block.hasNumbers(column)) return Headers.is("weight", header) || (isNamed() && saysNew() && !isOther);
        if (isNamed()) return !isOther || read.addsUp();
        if (!knowsInstruments()) return false;
        if (isOther) return read.addsUp() && (header.contains("%") || saysNew() || Vocabulary.CHANGE.isIn(header));
        return Math.abs(read.sum() - 1) <= ROUGHLY
                || (read.sum() < 2
                        && (saysNew(header) || Mention.in(header).stream().anyMatch(Mention::isDay)));
    }

    /** The higher, the likelier. Only the order of two columns means anything. */
    int likelihood() {
        return (read.addsUp() ? 3 : block.hasNumbers(column) ? 0 : -9)
                + (isNamed() ? 2 : 0)
                + (knowsInstruments() ? 0 : -8)
                + (Vocabulary.OTHER.isIn(header) ? -2 : 0)
                + points(List.of(header), headerTiming())
                + points(List.of(block.sheet().name()), sheetTiming())
                + points(
                        List.of(block.sheet().attachment()),
                        context.timing(block.sheet().attachment(), false))
                + points(block.titleTexts(), titleTiming()) / 2;
    }

    boolean isNamed() {
        return Headers.is("weight", header) || Vocabulary.WEIGHT.isIn(header);
    }

    boolean isHidden() {
        Grid grid = block.sheet().grid();
        return grid.isHidden()
                || grid.hiddenColumns().contains(column)
                || (!grid.hiddenRows().isEmpty()
                        && read.rows().stream()
                                .filter(row -> !row.remark())
                                .allMatch(row -> grid.hiddenRows().contains(row.row())));
    }

    boolean repeatsWeightsInForce() {
        if (repeats == null) repeats = read.addsUp() && context.expectation().repeatsWeightsInForce(read.rows());
        return repeats;
    }

    boolean saysNew() {
        return names().anyMatch(this::saysNew);
    }

    /** The name of a sheet or an attachment that both stand in says nothing for either. */
    boolean saysNewerThan(WeightColumn other) {
        return names().filter(name -> other.names().noneMatch(name::equals)).anyMatch(this::saysNew);
    }

    boolean saysOld() {
        return names().anyMatch(this::saysOld);
    }

    /** Whether its header is the rebalance's date with no word that may make it some other weight of that day. */
    boolean isPlainlyDated() {
        String words =
                ForeignMonths.inEnglish(Vocabulary.words(context.indices().without(header)));
        return headerTiming().is(Fit.OWN_DAY)
                && Stream.of(words.split(" ", -1))
                        .allMatch(word -> word.matches("\\d*")
                                || (word.length() > 2 && DateText.monthStartingWith(word) > 0)
                                || Stream.of(
                                                Vocabulary.WEIGHT,
                                                Vocabulary.NEW,
                                                Vocabulary.CORRECTED,
                                                Vocabulary.REBALANCE,
                                                Vocabulary.BASIS_POINTS,
                                                Vocabulary.FILLER)
                                        .anyMatch(known -> known.is(word)));
    }

    /** A sheet's name or a title such as "Old" or "Previous weights", unless the header says that it has the new ones. */
    Optional<String> oldHeading() {
        if (saysNew(header)) return Optional.empty();
        return Stream.concat(Stream.of(block.sheet().name()), block.titleTexts().stream())
                .filter(text -> (saysOld(text) && Vocabulary.WEIGHT.isIn(text))
                        ? Vocabulary.words(text).split(" ", -1).length <= 3
                        : Vocabulary.OLD.is(text))
                .filter(text -> Stream.of(Vocabulary.NEW, Vocabulary.OTHER, Vocabulary.DRAFT)
                        .noneMatch(words -> words.isIn(text)))
                .findFirst();
    }

    boolean namesAnotherIndex() {
        return names().anyMatch(name -> context.indices().other(name).isPresent());
    }

    /** Its header's date, or else its sheet's. */
    Timing nameTiming() {
        return headerTiming().is(Fit.UNDATED) ? sheetTiming() : headerTiming();
    }

    /** The same, or else the date in its titles or in the name of its attachment. */
    Timing timing() {
        return Stream.of(
                        nameTiming(),
                        titleTiming(),
                        context.timing(block.sheet().attachment(), false))
                .filter(timing -> !timing.is(Fit.UNDATED))
                .findFirst()
                .orElse(Timing.UNDATED);
    }

    /** Whether it gives each row the same weight, as where a file has both fractions and percentages. */
    boolean agreesWith(WeightColumn other) {
        return weights().equals(other.weights());
    }

    String header() {
        return header;
    }

    String letter() {
        return CellReference.convertNumToColString(column);
    }

    private Map<List<Object>, Long> weights() {
        return read.rows().stream()
                .filter(row -> !row.remark() && row.weight() != 0)
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                row.written(),
                                Optional.ofNullable(row.rebalanceDay()),
                                row.fault(),
                                Math.round(row.weight() * 1e10)),
                        Collectors.counting()));
    }

    private Stream<String> names() {
        return Stream.of(header, block.sheet().name(), block.sheet().attachment());
    }

    boolean saysNew(String text) {
        String words = context.indices().without(text);
        return (Vocabulary.NEW.isIn(words) || Vocabulary.CORRECTED.isIn(words)) && !saysOld(text);
    }

    boolean saysOld(String text) {
        return Vocabulary.OLD.isIn(context.indices().without(text));
    }

    private int points(List<String> texts, Timing timing) {
        int points = switch (timing.fit()) {
            case OWN_DAY -> 4;
            case OWN_MONTH -> 3;
            case OTHER -> -8;
            case SELECTION_DAY, UNDATED -> 0;
        };
        if (texts.stream().anyMatch(this::saysNew))
            points += texts.stream().anyMatch(Vocabulary.CORRECTED::isIn) ? 8 : 4;
        else if (texts.stream().anyMatch(this::saysOld)) points -= 6;
        if (texts.stream().anyMatch(context.indices()::isOwn)) points += 2;
        else if (texts.stream().anyMatch(text -> context.indices().other(text).isPresent())) points -= 12;
        return points;
    }

    private Timing headerTiming() {
        return context.timing(
                DateText.isSerial(header) ? DateColumn.ofSerial(header).toString() : header, false);
    }

    private Timing sheetTiming() {
        return context.timing(block.sheet().name(), false);
    }

    private Timing titleTiming() {
        return block.titleTexts().stream()
                .map(title -> context.timing(title, true))
                .min(Comparator.comparing(Timing::fit))
                .orElse(Timing.UNDATED);
    }

    private boolean knowsInstruments() {
        return read.rows().stream().flatMap(Subtotals::texts).anyMatch(context.isInstrument());
    }

    /** Where a column says which index each row is for, the rows of other indices are left out. */
    private List<Line> ownLines() {
        List<Integer> named = new Headers.Names(block.table()).all("index");
        if (named.size() != 1 || !block.table().options().get(Option.WHERE).isEmpty()) return block.lines();
        Function<Line, String> index = line -> Cells.text(line.cell(named.get(0)));
        List<String> indices = block.lines().stream().map(index).distinct().toList();
        List<String> own = indices.stream().filter(context.indices()::isOwn).toList();
        if (own.isEmpty()) {
            indices.stream()
                    .flatMap(name -> context.indices().other(name).stream())
                    .findFirst()
                    .ifPresent(other -> warnings.add(WrongFile.otherIndex(
                                    Phrase.of("the column {header}", block.title(named.get(0))), other, context)
                            .at(block.table().place())));
            return block.lines();
        }
        // Indices that share their weight files may each have the same rows.
        String kept = own.contains(context.expectation().index())
                ? context.expectation().index()
                : own.get(0);
        List<String> others = indices.stream()
                .filter(name -> !name.isEmpty() && !name.equals(kept))
                .toList();
        if (!others.isEmpty())
            notes.add(Problem.of(Fault.PASSED_OVER, "passed over the rows for {indices}.", Words.some(others, 5))
                    .at(block.table().place()));
        return block.lines().stream()
                .filter(line -> !others.contains(index.apply(line)))
                .toList();
    }

    /** Hidden rows count only if the visible ones are no whole portfolio, as where a filter was left on. */
    private WeightRows readVisibleFirst(List<Line> lines) {
        Set<Integer> hidden = block.sheet().grid().hiddenRows();
        WeightRows all = read(lines);
        List<Integer> unseen = all.rows().stream()
                .filter(row -> hidden.contains(row.row()) && !row.remark() && row.weight() != 0)
                .map(WeightRow::row)
                .toList();
        if (unseen.isEmpty()) return all;
        WeightRows visible = read(
                lines.stream().filter(line -> !hidden.contains(line.number)).toList());
        boolean suffices = visible.addsUp() && Math.abs(visible.sum() - 1) <= Math.abs(all.sum() - 1);
        String rows = RowList.of(unseen).toString();
        Problem warning = suffices
                ? Problem.of(
                        WeightFileFault.HIDDEN_WEIGHTS,
                        "hidden rows were left out, since the others add up without them: {rows}.",
                        rows)
                : Problem.of(WeightFileFault.HIDDEN_WEIGHTS, "hidden rows were read like the others: {rows}.", rows);
        warnings.add(warning.at(block.table().place()).advise("Ask whether they should count."));
        return suffices ? visible : all;
    }

    private WeightRows read(List<Line> lines) {
        Table table = block.table();
        return new WeightRows(
                new Table(block.sheet().part(lines), table.where(), table.header(), table.options()),
                block.naming(),
                column,
                context.isInstrument());
    }

    /** A blank for cash, or for anything else that is no instrument, takes nothing out of the index. */
    private void remarkOnBlank(WeightRow row, String cell) {
        Problem taken = Problem.of(
                        WeightFileFault.BLANK_WEIGHT,
                        "{instrument} has {cell} for a weight. It was taken as 0, since the others add up to 100%.",
                        row.written(),
                        cell.isEmpty() ? Phrase.of("a blank") : Cells.quoted(cell))
                .at(block.table().place().row(row.row()));
        if (Subtotals.texts(row).anyMatch(context.isInstrument()))
            warnings.add(taken.advise("Check that it is meant to have none."));
        else notes.add(taken);
    }
}
