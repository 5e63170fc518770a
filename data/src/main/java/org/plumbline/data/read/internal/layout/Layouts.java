package org.plumbline.data.read.internal.layout;

import java.util.List;
import java.util.Optional;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.HeldGrid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instruments;

/** Finds the table in a grid, below any titles, and how it holds its data. */
public final class Layouts {
    private static final int ROWS_ABOVE_DATA = 4;

    private Layouts() {}

    /** Refuses with what would settle it when the grid cannot be understood. */
    public static Layout find(Grid grid, String where, ReadOptions options, Instruments known) {
        List<Line> head = grid.head();
        if (head.isEmpty()) throw new Refusal(where + " is empty. Check that it is the right file.");
        Layout unconfirmed = null;
        for (int at = 0; at < head.size(); at++) {
            Line line = head.get(at);
            if (!couldBeHeader(line)) continue;
            NamedColumns columns = new NamedColumns(new Table(grid, where, line, options));
            Layout layout = columns.layout().orElse(null);
            if (layout == null && columns.isWeightFile()) {
                throw new Refusal(
                        where
                                + " is a weight file, which is never imported directly. Review it with weights check and weights approve, or on the Weights screen.");
            }
            if (layout != null
                    && hasDataBelow(layout, head.subList(at + 1, Math.min(head.size(), at + 1 + ROWS_ABOVE_DATA))))
                return layout;
            if (unconfirmed == null) unconfirmed = layout;
        }
        Optional<Line> dates = head.stream().filter(Layouts::isRowOfDates).findFirst();
        if (dates.isPresent() && head.stream().filter(Layouts::isRowOfDates).count() == 1) {
            Grid turned = HeldGrid.transposed(grid, dates.get().number, where);
            Optional<DatedColumns> transposed = DatedColumns.find(turned, turned.head(), where, options);
            if (transposed.isPresent()) return transposed.get().layout("transposed", known);
        }
        Optional<DatedColumns> dated = DatedColumns.find(grid, head, where, options);
        if (dated.isPresent()) return dated.get().layout("wide", known);
        if (unconfirmed != null) return unconfirmed;
        Line likely = likelyHeader(head);
        throw unrecognised(where + ", row " + likely.number, likely, options);
    }

    /** The first of the fullest rows. */
    public static Line likelyHeader(List<Line> head) {
        return head.stream()
                .reduce((best, line) -> line.filled().size() > best.filled().size() + 1 ? line : best)
                .orElseThrow();
    }

    static Refusal unrecognised(String where, Line header, ReadOptions options) {
        String found = where + ": the columns "
                + Words.some(header.filled().stream().map(Cells::quoted).toList(), 8);
        String kind = options.get(ReadOptions.Option.KIND);
        if (kind.isEmpty()) {
            return new Refusal(
                    found
                            + " are those of no kind of file. Say which it is with --kind, and name its columns with --map, as in --map close=Last.");
        }
        return new Refusal(found + " are not those of " + kind + ", which needs "
                + String.join(", ", Kind.parse(kind).required())
                + ". Name its columns with --map, as in --map date=Day.");
    }

    public static boolean couldBeHeader(Line line) {
        List<String> cells = line.filled();
        return cells.size() > 1
                && cells.stream().limit(3).noneMatch(cell -> Cells.isNumber(cell) || Character.isDigit(cell.charAt(0)));
    }

    private static boolean hasDataBelow(Layout layout, List<Line> below) {
        Integer dates =
                layout.bindings().get(0).columns().get(layout.kind().required().get(0));
        return layout.kind() == Kind.INSTRUMENTS
                || (dates != null && below.stream().anyMatch(line -> DateText.isDateOrSerial(line.cell(dates))));
    }

    private static boolean isRowOfDates(Line line) {
        List<String> cells = line.filled();
        return cells.size() > 1
                && cells.stream().skip(1).limit(50).allMatch(DateText::isDate)
                && (cells.size() > 2 || DateText.isDate(cells.get(0)));
    }
}
