package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Warns where a file says of itself that it is for another rebalance or another index. */
final class WrongFile {
    private static final int QUOTED = 90;

    /** A longer text is a disclaimer, in which "do not use" is about something else. */
    private static final int STAMP_WORDS = 12;

    /** A text, and how a finding speaks of it. */
    private record Clue(Phrase source, String text, boolean isSentence) {}

    private WrongFile() {}

    /** One warning for each rebalance or index that is pointed to, from the first text that does. */
    static List<Problem> warnings(Parcel parcel, WeightColumn read, Context context) {
        Map<String, Problem> found = new LinkedHashMap<>();
        for (Clue clue : clues(parcel, read, context)) {
            Timing timing = context.timing(clue.text(), clue.isSentence());
            if (timing.is(Timing.Fit.OTHER))
                found.putIfAbsent(
                        timing.other(),
                        otherRebalance(clue.source(), timing, context.day().orElseThrow()));
            context.indices()
                    .other(clue.text())
                    .ifPresent(index -> found.putIfAbsent(index, otherIndex(clue.source(), index, context)));
            // A header that says so has a warning of its own.
            if (!clue.text().equals(read.header())
                    && saysDraft(context.indices().without(clue.text())))
                found.putIfAbsent(
                        "",
                        Problem.of(
                                        WeightFileFault.DRAFT_WEIGHTS,
                                        "{source} says that these weights are not final.",
                                        clue.source())
                                .advise("Check that it is the right file."));
        }
        return found.values().stream()
                .map(warning -> warning.at(read.block.table().place()))
                .toList();
    }

    /** Warns where rows are dated both a rebalance's own day and its selection day, so that it has two sets of weights. */
    static List<Problem> twoDates(List<LocalDate> dates, Context context) {
        return dates.stream()
                .flatMap(date -> context
                        .expectation()
                        .rebalanceOf(date)
                        .filter(day -> !day.equals(date)
                                && dates.contains(day)
                                && context.day().orElse(day).equals(day))
                        .map(day -> Problem.of(
                                        WeightFileFault.SEVERAL_WEIGHTS,
                                        "there are rows both for the rebalance of {day} and for its selection day, {date}.",
                                        day,
                                        date)
                                .advise("Check that the right ones were taken."))
                        .stream())
                .toList();
    }

    static Problem otherIndex(Phrase source, String other, Context context) {
        return Problem.of(
                        WeightFileFault.OTHER_INDEX,
                        "{source} points to the index {other}, not to {index}.",
                        source,
                        other,
                        context.expectation().index())
                .advise("Check that it is the right file.");
    }

    private static Problem otherRebalance(Phrase source, Timing timing, LocalDate day) {
        return Problem.of(
                        WeightFileFault.OTHER_REBALANCE,
                        "{source} points to {other}, but the rebalance under review is that of {day}.",
                        source,
                        timing.isRebalance()
                                ? Phrase.of("the rebalance of {day}", timing.other())
                                : Phrase.of("{date}", timing.other()),
                        day)
                .advise("Check that it is the right file.");
    }

    private static List<Clue> clues(Parcel parcel, WeightColumn read, Context context) {
        Sheet sheet = read.block.sheet();
        List<Clue> clues = new ArrayList<>();
        clues.add(new Clue(Phrase.of("the header {header}", quoted(read.header())), read.header(), false));
        read.block.titleTexts().forEach(title -> clues.add(title(title)));
        clues.add(new Clue(Phrase.of("the sheet's name {name}", quoted(sheet.name())), sheet.name(), false));
        clues.add(new Clue(
                Phrase.of("the name {name}", quoted(sheet.attachment())), Parcel.stem(sheet.attachment()), false));
        clues.add(new Clue(Phrase.of("the subject {subject}", quoted(parcel.subject())), parcel.subject(), true));
        clues.add(new Clue(Phrase.of("the file's name"), Parcel.stem(parcel.name()), false));
        for (Sheet other : parcel.sheets()) {
            if (isCoverOf(other, sheet, context)) Block.texts(other.lines()).forEach(title -> clues.add(title(title)));
        }
        IntStream.range(0, read.block.width())
                .forEach(column -> column(read, column).ifPresent(clues::add));
        margins(read).forEach(text -> clues.add(new Clue(Phrase.of("the text {text}", quoted(text)), text, true)));
        return clues;
    }

    /** Short texts below the table or beside it that speak of a rebalance. Longer ones tell its history. */
    private static Stream<String> margins(WeightColumn read) {
        Block block = read.block;
        int last = read.weighted.stream().mapToInt(line -> line.number).max().orElse(Integer.MAX_VALUE);
        int width = block.width();
        // The table ends at the first column right of the weights that has nothing in it.
        int edge = IntStream.range(read.column + 1, width)
                .filter(column -> block.title(column).isEmpty()
                        && read.weighted.stream()
                                .allMatch(line -> line.cell(column).isEmpty()))
                .findFirst()
                .orElse(width);
        return Stream.concat(block.headers().stream(), block.lines().stream())
                .filter(line -> line.number <= last || line.filled().size() <= 2)
                .map(line -> IntStream.range(line.number > last ? 0 : edge, line.width())
                        .mapToObj(column -> Cells.text(line.cell(column)))
                        .collect(Collectors.joining(" "))
                        .strip())
                .filter(text -> text.split(" +", -1).length <= STAMP_WORDS)
                .filter(text ->
                        Vocabulary.REBALANCE.isIn(text) || Vocabulary.REVIEW.isIn(text) || Vocabulary.DRAFT.is(text));
    }

    private static boolean saysDraft(String text) {
        String words = Vocabulary.words(text);
        return Vocabulary.DRAFT.isIn(text)
                && words.split(" ", -1).length <= STAMP_WORDS
                && !words.replace("not final", "").matches(".*\\b(final|replaces|supersedes)\\b.*");
    }

    /** A column that says the same in every row, under a header for a time, a portfolio or none, is as good as a title. */
    private static Optional<Clue> column(WeightColumn read, int column) {
        String header = read.block.title(column);
        List<String> cells = read.weighted.stream()
                .map(line -> Cells.text(line.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        boolean isReadElsewhere =
                column == read.column || column == read.read.dateColumn() || Headers.is("index", header);
        if (cells.size() != 1
                || isReadElsewhere
                || read.saysOld(header)
                || (read.block.naming().has(column) && read.weighted.size() < 2)) return Optional.empty();
        String cell = cells.get(0);
        boolean tells = header.isEmpty()
                || Vocabulary.DRAFT.is(cell)
                || Stream.of(Vocabulary.REBALANCE, Vocabulary.REVIEW, Vocabulary.PERIOD, Vocabulary.OWNER)
                        .anyMatch(words -> words.isIn(header));
        String text = (header + " " + cell).strip();
        return tells
                ? Optional.of(new Clue(Phrase.of("the column {text}", quoted(text)), text, true))
                : Optional.empty();
    }

    /** A cover sheet of the same workbook, which lists no instruments. */
    private static boolean isCoverOf(Sheet cover, Sheet sheet, Context context) {
        return cover.attachment().equals(sheet.attachment())
                && !cover.name().equals(sheet.name())
                && !cover.grid().isHidden()
                && Vocabulary.COVER.isIn(cover.name())
                && cover.lines().stream()
                        .flatMap(line -> line.filled().stream())
                        .noneMatch(context.expectation()::isInstrument);
    }

    private static Clue title(String text) {
        return new Clue(Phrase.of("the title {title}", quoted(text)), text, true);
    }

    private static String quoted(String text) {
        String line = text.replaceAll("\\s+", " ");
        return '"' + (line.length() > QUOTED ? line.substring(0, QUOTED - 3) + "..." : line) + '"';
    }
}
