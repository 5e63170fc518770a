package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;

/** Finds the tables on a sheet: by their headers, and where those are unknown or missing, by the instruments in them. */
final class Blocks {
    private final Sheet sheet;
    private final List<Line> all;
    private final ReadOptions options;
    private final Predicate<String> isInstrument;

    /** The lines from one header to the next. */
    private record Section(HeaderLines header, List<Line> headers, List<Line> titles, List<Line> lines) {}

    private Blocks(Sheet sheet, ReadOptions options, Predicate<String> isInstrument) {
        this.sheet = sheet;
        this.all = sheet.lines();
        this.options = options;
        this.isInstrument = isInstrument;
    }

    static List<Block> on(Sheet sheet, ReadOptions options, Predicate<String> isInstrument) {
        Blocks finder = new Blocks(sheet, options, isInstrument);
        return finder.joined(finder.sections()).stream()
                .flatMap(section -> finder.sideBySide(section).stream())
                .filter(block -> !block.naming().isEmpty() && !block.lines().isEmpty())
                .toList();
    }

    /** A sheet on which nothing is known, taken by the user's word: its first texts name the rows that have numbers. */
    static List<Block> assumedOn(Sheet sheet, ReadOptions options) {
        for (Line row : sheet.lines()) {
            OptionalInt names = IntStream.range(0, row.width())
                    .filter(column -> !row.cell(column).isEmpty()
                            && !WeightRows.isNumber(row.cell(column))
                            && !DateText.isDate(row.cell(column)))
                    .findFirst();
            if (hasNumber(row)
                    && names.isPresent()
                    && !row.cell(names.getAsInt()).endsWith(":")) {
                Set<String> below = sheet.lines().stream()
                        .filter(line -> line.number >= row.number && hasNumber(line) && !isTotal(line))
                        .map(line -> line.cell(names.getAsInt()))
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.toSet());
                return on(sheet, options, below::contains);
            }
        }
        return List.of();
    }

    private List<Section> sections() {
        NavigableMap<Integer, HeaderLines> starts = new TreeMap<>();
        for (int at = 0; at < all.size(); at++) {
            if (starts.isEmpty() && hasNumber(all.get(at)) && hasInstrument(all.get(at))) addUnknownHeader(at, starts);
            if (!isHeader(at, at > 0 && !starts.isEmpty())) continue;
            HeaderLines header = HeaderLines.at(all, at, isInstrument);
            int first = all.indexOf(header.lines().get(0));
            starts.put(first, header);
            at = first + header.lines().size() - 1;
        }

        List<Section> sections = new ArrayList<>();
        starts.forEach((start, header) -> {
            int end = Objects.requireNonNullElse(starts.higherKey(start), all.size());
            int from = Math.min(end, start + header.lines().size());
            int top = starts.firstKey().equals(start) ? 0 : titlesFrom(start);
            sections.add(new Section(
                    header,
                    new ArrayList<>(header.lines()),
                    all.subList(top, start),
                    new ArrayList<>(all.subList(from, end))));
        });
        return sections;
    }

    /** The titles of a later table begin below the last row of the one above. */
    private int titlesFrom(int header) {
        int top = header;
        while (top > 0
                && !(hasNumber(all.get(top - 1)) && (hasInstrument(all.get(top - 1)) || isTotal(all.get(top - 1)))))
            top--;
        return top;
    }

    private boolean isHeader(int at, boolean isBelowAnother) {
        Line line = all.get(at);
        List<String> cells = line.filled();
        if (cells.size() < 2) return false;
        boolean weighs = cells.stream().skip(1).anyMatch(cell -> cell.length() < 40 && Vocabulary.WEIGHT.isIn(cell));
        if (cells.stream().anyMatch(this::isNameHeader)) {
            if (cells.stream().anyMatch(cell -> Headers.is("weight", cell)) && !hasNumber(line)) return true;
            // A row may say "Fund" in a column for the type, so a later header needs more than that.
            return HeaderLines.isAllWords(line, isInstrument)
                    && (!isBelowAnother || weighs || isNameHeader(cells.get(0)));
        }
        if (!isBelowAnother || !HeaderLines.isAllWords(line, isInstrument)) return false;
        // A summary by sector or country is set off from the table above it.
        return (weighs && all.get(at - 1).number < line.number - 1) || startsAgain(at);
    }

    /** Whether a line of words stands over the numbers of instruments that have been listed above it already. */
    private boolean startsAgain(int at) {
        Line line = all.get(at);
        if (line.filled().get(0).endsWith(":")) return false;
        int next = at + 1;
        while (next < all.size() && all.get(next).filled().size() == 1) next++;
        if (next == all.size() || !hasNumber(all.get(next))) return false;
        Set<String> above = instrumentsIn(all.subList(0, at));
        return !Collections.disjoint(above, instrumentsIn(all.subList(next, all.size())));
    }

    private Set<String> instrumentsIn(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.filled().stream())
                .filter(isInstrument)
                .collect(Collectors.toSet());
    }

    private boolean isNameHeader(String cell) {
        return NameColumns.isHeader(cell) || options.mapping().values().stream().anyMatch(cell::equalsIgnoreCase);
    }

    /** Goes up from a row with a known instrument, to the nearest line of words that stands over its numbers. */
    private void addUnknownHeader(int known, Map<Integer, HeaderLines> starts) {
        Line row = all.get(known);
        int first = known;
        for (int at = known - 1; at >= 0; at--) {
            Line line = all.get(at);
            if (!HeaderLines.isAllWords(line, isInstrument)) {
                if (line.filled().size() > 1 || hasInstrument(line)) first = at;
            } else if (line.filled().stream().anyMatch(cell -> cell.endsWith(":"))
                    && line.filled().size() > 1) break;
            else if (IntStream.range(0, row.width())
                            .anyMatch(column -> column > 0
                                    && WeightRows.isNumber(row.cell(column))
                                    && !line.cell(column).isEmpty())
                    || line.filled().size() == row.filled().size()) {
                for (int again = at; again < all.size(); again++) {
                    if (!all.get(again).filled().equals(line.filled())) continue;
                    HeaderLines header = HeaderLines.at(all, again, isInstrument);
                    starts.put(all.indexOf(header.lines().get(0)), header);
                }
                return;
            }
        }
        starts.put(first, HeaderLines.none(row));
    }

    /** A header that is repeated goes on with the same table, unless one of the parts is a whole portfolio. */
    private List<Section> joined(List<Section> sections) {
        List<Section> joined = new ArrayList<>();
        for (Section section : sections) {
            Section last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && continues(last, section)) {
                last.headers().addAll(section.headers());
                last.lines().addAll(section.lines());
            } else joined.add(section);
        }
        return joined;
    }

    private boolean continues(Section above, Section below) {
        Line one = above.header().joined();
        Line other = below.header().joined();
        int label = HeaderLines.firstFilled(one);
        if (IntStream.range(label + 1, Math.max(one.width(), other.width()))
                .anyMatch(column -> !one.cell(column).equalsIgnoreCase(other.cell(column)))) return false;
        Block upper = sideBySide(above).get(0);
        if (new Headers.Names(upper.table()).has("rebalance_date")) return true;
        return !hasWholeColumn(upper) && !hasWholeColumn(sideBySide(below).get(0));
    }

    private boolean hasWholeColumn(Block block) {
        return !block.naming().isEmpty()
                && IntStream.range(0, block.width())
                        .filter(column -> !block.naming().has(column) && block.hasNumbers(column))
                        .filter(column -> !Vocabulary.OTHER.isIn(block.title(column)))
                        .anyMatch(
                                column -> new WeightRows(block.table(), block.naming(), column, isInstrument).addsUp());
    }

    /** Another table begins where a kind of name comes a second time, with numbers before it and after it. */
    private List<Block> sideBySide(Section section) {
        List<Line> lines = section.lines();
        Line header = section.header().joined();
        List<Integer> numbers = IntStream.range(0, header.width())
                .filter(column -> !NameColumns.isHeader(header.cell(column))
                        && lines.stream().anyMatch(line -> WeightRows.isNumber(line.cell(column))))
                .boxed()
                .toList();
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (int column = 1; column < header.width(); column++) {
            int here = column;
            boolean repeats = IntStream.range(from, column)
                    .anyMatch(earlier -> numbers.stream().anyMatch(number -> number > earlier && number < here)
                            && namesAlike(section, earlier, here));
            if (!repeats || numbers.get(numbers.size() - 1) < column) continue;
            blocks.add(block(section, from, column));
            from = column;
        }
        blocks.add(block(section, from, Integer.MAX_VALUE));
        return blocks;
    }

    private boolean namesAlike(Section section, int one, int other) {
        Line header = section.header().joined();
        String kind = NameColumns.kindOf(header.cell(one));
        if (!kind.isEmpty() && kind.equals(NameColumns.kindOf(header.cell(other)))) return true;
        if (!NameColumns.holdsInstruments(section.lines(), other, isInstrument)) return false;
        Set<String> names = section.lines().stream()
                .map(line -> line.cell(one))
                .filter(isInstrument)
                .collect(Collectors.toSet());
        return section.lines().stream().anyMatch(line -> names.contains(line.cell(other)));
    }

    /** The columns from one up to another. */
    private Block block(Section section, int from, int to) {
        List<Line> lines = section.lines().stream()
                .map(line -> within(line, from, to))
                .filter(line -> !line.isBlank())
                .toList();
        Table table = new Table(
                sheet.part(lines), sheet.where(), within(section.header().joined(), from, to), options);
        List<Line> titles = section.titles().stream()
                .map(line -> within(line, from, to))
                .filter(line -> !line.isBlank())
                .toList();
        return new Block(sheet, table, NameColumns.of(table, lines, isInstrument), section.headers(), titles, lines);
    }

    private static Line within(Line line, int from, int to) {
        if (from == 0 && to >= line.width()) return line;
        String[] cells = new String[Math.min(to, line.width())];
        Arrays.setAll(cells, column -> column < from ? "" : line.cell(column));
        return new Line(line.number, cells);
    }

    private static boolean hasNumber(Line line) {
        return line.filled().stream().anyMatch(WeightRows::isNumber);
    }

    private static boolean isTotal(Line line) {
        return Vocabulary.TOTAL.isIn(line.filled().get(0));
    }

    private boolean hasInstrument(Line line) {
        return line.filled().stream().anyMatch(isInstrument);
    }
}
