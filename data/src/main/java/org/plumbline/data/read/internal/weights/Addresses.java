package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.model.internal.problem.Phrase;

/** How {@code --column} names a column, and how a finding does. */
final class Addresses {
    /** As in a spreadsheet's formula: $C is a column, and $C$12 is that column of the table whose header is in row 12. */
    private static final Pattern ADDRESS = Pattern.compile("\\$([A-Za-z]{1,3})(?:\\$(\\d{1,7}))?");

    /** A column of a table. */
    record Spot(Block block, int column) {}

    private Addresses() {}

    static String of(int column) {
        return "$" + CellReference.convertNumToColString(column);
    }

    /** Its header if no other on the sheet is the same; else its address. */
    static String of(WeightColumn column, List<Block> blocks) {
        List<Block> onSheet = blocks.stream()
                .filter(block ->
                        block.sheet().path().equals(column.block.sheet().path()))
                .toList();
        return Stream.of(column.header(), of(column.column))
                .filter(name ->
                        !name.isBlank() && find(name, onSheet).equals(List.of(new Spot(column.block, column.column))))
                .findFirst()
                .orElse(of(column.column) + "$" + column.block.row());
    }

    /** The columns that a user means by an address, a header, a letter, a date, or some words of a header. */
    static List<Spot> find(String wanted, List<Block> blocks) {
        List<Spot> spots = blocks.stream()
                .flatMap(block -> IntStream.range(0, block.width())
                        .filter(column -> !block.title(column).isEmpty()
                                || block.lines().stream()
                                        .anyMatch(line -> !line.cell(column).isEmpty()))
                        .mapToObj(column -> new Spot(block, column)))
                .toList();
        Matcher address = ADDRESS.matcher(wanted);
        if (address.matches())
            return spots.stream()
                    .filter(spot -> hasLetter(spot, address.group(1))
                            && (address.group(2) == null || spot.block().row() == Integer.parseInt(address.group(2))))
                    .toList();
        String words = " " + Vocabulary.words(wanted) + " ";
        return Stream.<Predicate<Spot>>of(
                        spot -> title(spot).equals(wanted),
                        spot -> Cells.folded(title(spot)).equals(Cells.folded(wanted)),
                        spot -> hasLetter(spot, wanted),
                        spot -> DateText.isDate(wanted)
                                && DateText.of(title(spot)).equals(DateText.of(wanted)),
                        spot -> !words.isBlank() && (" " + Vocabulary.words(title(spot)) + " ").contains(words))
                .map(matches -> spots.stream().filter(matches).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Such as {@code "Weight" (column C of sheet "Old", hidden)}, with no more than it takes to tell it from the others. */
    static Phrase describe(WeightColumn column, List<WeightColumn> all) {
        Sheet sheet = column.block.sheet();
        List<Phrase> details = new ArrayList<>();
        if (!column.header().isEmpty()) details.add(Phrase.of("column {letter}", column.letter()));
        if (all.stream()
                .anyMatch(other ->
                        other.block.sheet().path().equals(sheet.path()) && other.block.row() != column.block.row()))
            details.add(Phrase.of("row {row}", column.block.row()));
        if (all.stream().anyMatch(other -> !other.block.sheet().path().equals(sheet.path()))
                || sheet.grid().isHidden()) details.add(Phrase.of("in {sheet}", Cells.quoted(sheet.path())));
        if (column.isHidden()) details.add(Phrase.of("hidden"));
        if (column.repeatsWeightsInForce()) details.add(Phrase.of("the weights in force"));
        Phrase name = column.header().isEmpty()
                ? Phrase.of("column {letter}", column.letter())
                : Phrase.of("{header}", Cells.quoted(column.header()));
        return details.isEmpty() ? name : Phrase.of("{name} ({details})", name, Phrase.joined(", ", details));
    }

    private static String title(Spot spot) {
        return spot.block().title(spot.column());
    }

    private static boolean hasLetter(Spot spot, String letter) {
        return CellReference.convertNumToColString(spot.column()).equalsIgnoreCase(letter);
    }
}
